// A row crosses a polygon's outline an even number of times. Sort the crossings, and the inside
// lies between the first and second, the third and fourth, and so on. Only the active edges, those
// that cross the present row, are looked at. Lines are short to fit a projector. The moves, such
// as `fill_between`, are in scanline_steps.h.
#include "fill/scanline.h"

#include "fill/scanline_steps.h"

static void fill_even_odd(Scanline *scan)
{
    for (size_t i = 0; i < scan->active_count; i += 2) {
        fill_between(scan, i, i + 1);
    }
}

static void fill_nonzero(Scanline *scan)
{
    int winding = 0;
    size_t in = 0;
    for (size_t i = 0; i < scan->active_count; i++) {
        winding += scan->active[i].winding;
        if (winding == 0) {
            fill_between(scan, in, i);
            in = i + 1;
        }
    }
    if (winding != 0) { // only if a rule is broken
        fill_between(scan, in, scan->active_count);
    }
}

void scanline_fill(Scanline *scan, const Polygon *polygon)
{
    build_edge_table(scan, polygon);
    scan->y = scan->first_row;
    while (scan->y <= scan->last_row) {
        drop_ended_edges(scan);
        add_starting_edges(scan);
        sort_by_x(scan);
        if (scan->rule == RULE_EVEN_ODD) {
            fill_even_odd(scan);
        } else {
            fill_nonzero(scan);
        }
        add_inverse_slopes(scan); // x += 1/slope
        scan->y++;
    }
}
