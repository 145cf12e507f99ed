// Scanline polygon fill, with an edge table and an active edge list.
#pragma once

#include "basics/image.h"
#include "fill/polygon.h"

// Adding 1/slope to x row after row would gather rounding errors, and put a crossing that is
// exactly on a pixel to one side of it. So the division comes last: x = x0 + travel / dy.
typedef struct {
    double x; // where it crosses its first row
    double ymax;
    double dx, dy; // 1/slope is dx / dy
    double x0, travel;
    int vertex; // the one it starts from, in the outline's own order
    int16_t last_row;
    int16_t winding; // 1 if the outline runs down it, -1 if up
} ScanEdge;

// An entry of the active edge list. It is small, since sorting moves it about.
typedef struct {
    double x; // where the edge crosses the present row
    int edge; // in the table
    int16_t winding, last_row;
} Crossing;

typedef enum {
    SCAN_TABLE,
    SCAN_ADD,
    SCAN_DROP,
    SCAN_SORT,
    SCAN_RUN,
    SCAN_ADVANCE,
} ScanAction;

// What has just been done.
typedef struct {
    ScanAction action;
    int line;        // of scanline.c
    int left, right; // a run's first and last cells,
    size_t from, to; // and the active edges that it lies between; `to` is past the end in a streak
} ScanStep;

typedef struct Scanline Scanline;
// Called after each step. It may leave by longjmp: all that needs releasing is in the Scanline.
typedef void ScanWatch(const Scanline *scan, ScanStep step);

// Set the first group and leave the rest zero.
struct Scanline {
    Image image; // painted in place; the polygon is clipped to it
    Pixel color;
    FillRule rule;
    double sample; // pixel (x, y) is tested at (x + sample, y + sample): 0, or 0.5 as in GL
    // A crossing goes to the nearest pixel, halves to the right, rather than to the next sample.
    bool rounds_to_nearest;
    // Each of these breaks a rule, to show what the rule prevents.
    bool keeps_horizontal, keeps_upper_end, keeps_right_end;
    ScanWatch *watch;

    int y, first_row, last_row;
    ScanEdge *table;    // by the first row that each edge crosses
    size_t *row_starts; // where in the table each row's edges start, from first_row on
    Crossing *active, *spare;
    size_t active_count;
};

// Exact for whole-number vertices up to POLYGON_FARTHEST. Call scanline_free afterwards, which
// leaves the image and the settings alone.
void scanline_fill(Scanline *scan, const Polygon *polygon);
void scanline_free(Scanline *scan);

// The number of edges in the table that start below this row, from first_row to last_row + 1.
static inline size_t scanline_row_start(const Scanline *scan, int row)
{
    return scan->row_starts[row - scan->first_row];
}
