// What a lesson can show of a demo, by name. docs/lessons.md says how a lesson asks for each.
#pragma once

typedef enum {
    EXHIBIT_SPOT,   // a place in the picture, given with report_spot
    EXHIBIT_VALUE,  // a word or number for a caption, given with report_value
    EXHIBIT_TEXT,   // lines or a table, named with report_part or written to report_extra
    EXHIBIT_FIGURE, // a plot or diagram, likewise
    EXHIBIT_MARKS,  // drawn over the picture when report_is_asked says so
} ExhibitKind;

typedef struct {
    const char *name;
    ExhibitKind kind;
    const char *help;
} Exhibit;
