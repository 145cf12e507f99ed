// The seed fills, as textbooks write them. They paint the same cells, and differ in the order, in
// how often they test a cell and in how much they must remember. Lines are short to fit a
// projector. The moves that they are made of, such as `inside` and `paint`, are in flood_steps.h.
#include "fill/flood.h"

#include "fill/flood_steps.h"

// Left, right, up, down; then the corners.
static const Cell usual_order[8] = {{-1, 0}, {1, 0}, {0, 1},   {0, -1},
                                    {-1, 1}, {1, 1}, {-1, -1}, {1, -1}};
static const Cell *neighbours; // those, or the order that the job gives

// What `inside` means to a flood fill. It keeps track of what it has painted, since the new
// colour may be within tolerance of the old.
static bool flood_inside(int x, int y)
{
    const Pixel here = color_at(x, y);
    return is_near(here, flood->old) && !is_painted(x, y);
}

// What it means to a boundary fill, which is otherwise the recursive one.
static bool boundary_inside(int x, int y)
{
    const Pixel here = color_at(x, y);
    return !is_near(here, flood->boundary) && //
           !is_same(here, flood->color);
}

// NOLINTNEXTLINE(misc-no-recursion): fill_with_stack takes over at FLOOD_DEEPEST calls
static void fill(int x, int y)
{
    if (!inside(x, y)) {
        return;
    }
    paint(x, y);
    fill(x - 1, y);
    fill(x + 1, y);
    fill(x, y + 1);
    fill(x, y - 1);
    if (flood->connect == 8) {
        fill(x - 1, y + 1);
        fill(x + 1, y + 1);
        fill(x - 1, y - 1);
        fill(x + 1, y - 1);
    }
} // return to the caller
enum { LAST_LINE_OF_FILL = __LINE__ - 1 };

// The same, for a question that gives its own order.
// NOLINTNEXTLINE(misc-no-recursion): as above
static void fill_in_order(int x, int y)
{
    if (!inside(x, y)) {
        return;
    }
    paint(x, y);
    for (int i = 0; i < flood->connect; i++) {
        const Cell way = neighbours[i];
        fill_in_order(x + way.x, y + way.y);
    }
} // return to the caller
enum { LAST_LINE_OF_FILL_IN_ORDER = __LINE__ - 1 };

// The same work in the same order, with each call that has not returned on a stack of our own.
static void fill_with_stack(void)
{
    while (!is_empty()) {
        FloodEntry *call = top();
        if (call->turn == flood->connect) {
            pop(); // return to the caller
            continue;
        }
        const Cell way = neighbours[call->turn++];
        const int x = call->x + way.x;
        const int y = call->y + way.y;
        push_call(x, y);
        if (inside(x, y)) {
            paint(x, y);
        } else {
            drop_call(); // return at once
        }
    }
}

// Breadth first. A cell is painted as it joins the queue, so none joins twice.
static void queue_fill(Cell seed)
{
    paint(seed.x, seed.y);
    enqueue(seed.x, seed.y);
    while (!is_empty()) {
        const FloodEntry cell = dequeue();
        for (int i = 0; i < flood->connect; i++) {
            const int x = cell.x + neighbours[i].x;
            const int y = cell.y + neighbours[i].y;
            if (inside(x, y)) {
                paint(x, y);
                enqueue(x, y);
            }
        }
    }
}

// A run at a time, with one seed for each run that touches it above or below.
static void span_fill(Cell seed)
{
    const int corner = flood->connect == 8 ? 1 : 0;
    push(seed.x, seed.y);
    while (!is_empty()) {
        const FloodEntry at = pop();
        if (!inside(at.x, at.y)) {
            continue; // it was painted while it waited
        }
        const int left = left_end(at.x, at.y);
        const int right = right_end(at.x, at.y);
        paint_run(left, right, at.y);
        const int last = right + corner;
        for (int y = at.y + 1; y >= at.y - 1; y -= 2) {
            int x = next_inside(left - corner, last, y);
            while (x <= last) {
                x = right_end(x, y);
                push(x, y);
                x = next_inside(x + 2, last, y);
            }
        }
    }
}

// The span fill searches the row that it came from all over again. This one remembers the parent
// run, carries on away from it, and turns back only where the new run overhangs it.
static void fast_span_fill(Cell seed)
{
    const int c = flood->connect == 8 ? 1 : 0; // corners
    int left = left_end(seed.x, seed.y);
    int right = right_end(seed.x, seed.y);
    paint_run(left, right, seed.y);
    push_span(left - c, right + c, seed.y - 1, -1);
    push_span(left - c, right + c, seed.y + 1, 1);
    while (!is_empty()) {
        const FloodEntry s = pop();
        const int y = s.y, dy = (int)s.dy;
        int x = next_inside(s.x, s.last, y);
        while (x <= s.last) {
            left = left_end(x, y);
            right = right_end(x, y);
            paint_run(left, right, y);
            // Look back past both ends, then go on.
            push_span(left - c, s.x - 2 + c, y - dy, -dy);
            push_span(s.last + 2 - c, right + c, y - dy, -dy);
            push_span(left - c, right + c, y + dy, dy);
            x = next_inside(right + 2, s.last, y);
        }
    }
}

void flood_fill(Flood *job, Cell seed)
{
    flood = job;
    neighbours = job->order ? job->order : usual_order;
    if (!flood->is_resuming) {
        flood->old = color_at(seed.x, seed.y);
    }
    if (!flood->painted) {
        flood->painted = (uint8_t *)memory_new(image_area(&flood->image), 1);
    }
    if (flood->algorithm != FLOOD_BOUNDARY && is_same(flood->old, flood->color)) {
        return; // the region has this colour already
    }
    switch (flood->algorithm) {
    case FLOOD_QUEUE: queue_fill(seed); break;
    case FLOOD_SPAN: span_fill(seed); break;
    case FLOOD_FAST_SPAN: fast_span_fill(seed); break;
    default:
        if (job->order) {
            recurse_while_safe(fill_in_order, seed, LAST_LINE_OF_FILL_IN_ORDER);
        } else {
            recurse_while_safe(fill, seed, LAST_LINE_OF_FILL);
        }
        fill_with_stack(); // whatever is left
    }
}

const Cell *flood_usual_order(void)
{
    return usual_order;
}

void flood_free(Flood *job)
{
    free(job->entries);
    free(job->painted);
    job->entries = NULL;
    job->painted = NULL;
    job->first = job->count = job->capacity = job->peak = 0;
}
