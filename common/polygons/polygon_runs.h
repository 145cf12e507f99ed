// A polygon's text as runs of numbers, each with what stood around it. In "A(3, 1) B(11, 1)" the
// runs are "3, 1" and "11, 1". Which of the numbers are x and y is left to polygon_layout.c.
#pragma once

#include "polygons/polygon_lines.h"

enum { MOST_COLUMNS = 8 };

typedef struct {
    guint first, count; // among the numbers
    int line;
    Word label;           // the name before it, or before its bracket
    Axis axis;            // that the label names, or the label of its list
    int words_before;     // since the line's start, or the last run on the line
    int letters_before;   // in those words
    bool is_count;        // alone on its line
    bool is_call;         // its label is followed at once by a bracket
    bool is_bracketed;    // on its own line
    bool is_enclosed;     // by brackets that hold nothing else
    bool is_comma_joined; // as in "1,5,2,5"
    bool line_runs_on;    // its line ends in a comma, or leaves a bracket open
    bool has_words_after; // its line ends in words
    bool starts_ring;
} Run;

// The words of the last title or comment above the first vertex. They may name its columns.
typedef struct {
    Word names[MOST_COLUMNS];
    int count; // 0 if there are too many
    bool is_comment;
} Header;

// Units are left out, as in "x (cm)".
Header runs_header_of(const TokenLine *line);

typedef struct {
    GArray *numbers; // double
    GArray *runs;    // Run
    Header header;
    int line; // the one at fault, or 0 for the text as a whole
} Runs;

static inline double number_of(const Runs *runs, const Run *run, guint index)
{
    return g_array_index(runs->numbers, double, run->first + index);
}

// The words point into `text`. Call runs_clear afterwards, even on failure.
bool runs_read(const char *text, Runs *runs, Error *error);
void runs_clear(Runs *runs);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Runs, runs_clear)

// Says that there are more vertices than the limit, and returns false.
bool runs_refuse_length(Error *error);
