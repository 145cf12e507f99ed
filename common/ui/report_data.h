// What a report holds, for the shell and the code that paints it.
#pragma once

#include "io/color_text.h"
#include "ui/report.h"

#include <glib.h>

enum { REPORT_MOST_COLUMNS = 3, REPORT_MOST_SOURCES = 3, REPORT_USUAL_TOLERANCE = 2 };

typedef enum { BLOCK_HEADING, BLOCK_LINE, BLOCK_TABLE, BLOCK_ROW, BLOCK_FIGURE } BlockKind;

typedef struct {
    BlockKind kind;
    Ink ink;
    char **cells; // a heading's title and text, a line's text, a row's or header's cells, or NULL
    bool has_swatch;
    Rgba swatch;
    int number; // from 1, for a row that can be clicked
    Sketch *figure;
    const char *part;
} Block;

typedef struct {
    GArray *blocks;
    double width;
} Column;

// A spot, a value or an extra.
typedef struct {
    const char *name;
    Point spot;
    char *value;
    Report *extra;
} Named;

struct Report {
    Column columns[REPORT_MOST_COLUMNS];
    int column_count;
    char *verdict; // with its tick or cross; may be NULL
    bool is_right;
    GPtrArray *facts, *notes, *fallbacks;
    Sketch *overlay;
    SourceView sources[REPORT_MOST_SOURCES];
    char *source_texts[REPORT_MOST_SOURCES]; // the copies that `sources` point to
    int source_count;
    ColorUnits units; // of the colours in a pixel's history
    bool shows_alpha;
    bool is_narrow, is_printed;

    const char *part;                // the one being written
    const GPtrArray *asked;          // names, while the report is being written; may be NULL
    GArray *spots, *values, *extras; // Named

    bool has_formula;
    Pixel formula;
    int tolerance;
    Phrase tolerance_reason;
    bool is_unanswered;
    bool has_gpu; // false for a report about no picture, such as `solve`'s
    Cell pixel;
    Pixel gpu;
};

Report *report_new(Size stage);
void report_free(Report *report);
bool report_agrees(const Report *report);
// The first of this name in one of a report's lists, or NULL.
const Named *named_find(const GArray *list, const char *name);

// The report as --probe prints it. Release with g_free.
char *report_text(const Report *report);
// The rows of the table that starts at block `first` end before the index returned.
guint column_table_end(const Column *column, guint first);
int column_figure_count(const Column *column);
