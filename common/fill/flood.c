// Five seed fills. The four flood fills paint the same cells, and differ in the order, in how
// often they test a cell and in how much they must remember. Lines are short to fit a projector.
#include "fill/flood.h"

#include "fill/flood_steps.h"

// Left, right, up, down; then the corners.
static const Cell neighbours[8] = {{-1, 0}, {1, 0}, {0, 1},   {0, -1},
                                   {-1, 1}, {1, 1}, {-1, -1}, {1, -1}};

// Flood fill asks "is this the seed's colour?". Boundary fill asks this instead.
static bool boundary_inside(const Flood *flood, Pixel here)
{
    const int slack = flood->tolerance;
    if (pixel_within(here, flood->boundary, slack)) {
        return false;
    }
    return !pixel_within(here, flood->color, 0);
}

static void call_fill(Flood *flood, int x, int y)
{
    flood_add(flood, x, x, y, 0);
}

static FloodEntry *top_call(const Flood *flood)
{
    return &flood->entries[flood->count - 1];
}

// The textbook's
//     fill(x, y): if inside(x, y) { paint(x, y); fill each neighbour; }
// with each call an entry of our own stack, since the C stack would overflow.
static void fill_recursive(Flood *flood, Cell seed)
{
    call_fill(flood, seed.x, seed.y);
    while (flood->count > 0) {
        FloodEntry *call = top_call(flood);
        if (call->turn == 0) {
            if (!INSIDE(call->x, call->y)) {
                flood->count--; // return at once
                continue;
            }
            PAINT(call->x, call->y);
        }
        if (call->turn < flood->connect) {
            const Cell to = neighbours[call->turn++];
            call_fill(flood, call->x + to.x, call->y + to.y);
        } else {
            POP(); // return to the caller
        }
    }
}

// Breadth first. A cell is painted as it joins the queue, so none joins twice.
static void fill_queue(Flood *flood, Cell seed)
{
    PAINT(seed.x, seed.y);
    ENQUEUE(seed.x, seed.y);
    while (flood->first < flood->count) {
        const FloodEntry cell = DEQUEUE();
        for (int i = 0; i < flood->connect; i++) {
            const int x = cell.x + neighbours[i].x;
            const int y = cell.y + neighbours[i].y;
            if (INSIDE(x, y)) {
                PAINT(x, y);
                ENQUEUE(x, y);
            }
        }
    }
}

// A run at a time, with one seed for each run that touches it.
static void fill_span(Flood *flood, Cell seed)
{
    const int corner = flood->connect == 8;
    PUSH(seed.x, seed.y);
    while (flood->count > 0) {
        const FloodEntry at = POP();
        if (!INSIDE(at.x, at.y)) {
            continue; // painted while it waited
        }
        const int left = RUN_LEFT(at.x, at.y);
        const int right = RUN_RIGHT(at.x, at.y);
        PAINT_RUN(left, right, at.y);
        const int last = right + corner;
        for (int y = at.y + 1; y >= at.y - 1; y -= 2) {
            int x = left - corner;
            while (FIND_INSIDE(&x, last, y)) {
                x = RUN_RIGHT(x, y);
                PUSH(x, y);
                x += 2; // past the wall
            }
        }
    }
}

// The span fill searches the row that it came from all over again. This one remembers the parent
// run, carries on away from it, and turns back only where the new run overhangs it.
static void fill_fast_span(Flood *flood, Cell seed)
{
    const int corner = flood->connect == 8;
    const int start = RUN_LEFT(seed.x, seed.y);
    const int end = RUN_RIGHT(seed.x, seed.y);
    PAINT_RUN(start, end, seed.y);
    PUSH_RANGE(start - corner, end + corner, seed.y - 1, -1);
    PUSH_RANGE(start - corner, end + corner, seed.y + 1, 1);
    while (flood->count > 0) {
        const FloodEntry range = POP();
        const int y = range.y;
        const int dy = (int)range.dy;
        const int last = range.last;
        int x = range.x;
        while (FIND_INSIDE(&x, last, y)) {
            const int left = RUN_LEFT(x, y);
            const int right = RUN_RIGHT(x, y);
            PAINT_RUN_GOING(left, right, y, dy);
            // Back, past each end of the parent:
            PUSH_RANGE(left - corner, range.x - 2 + corner, y - dy, -dy);
            PUSH_RANGE(last + 2 - corner, right + corner, y - dy, -dy);
            // Onwards:
            PUSH_RANGE(left - corner, right + corner, y + dy, dy);
            x = right + 2;
        }
    }
}

void flood_fill(Flood *flood, Cell seed)
{
    flood->old = *image_at(&flood->image, seed.x, seed.y);
    if (flood->algorithm != FLOOD_BOUNDARY && pixel_within(flood->old, flood->color, 0)) {
        return; // the region has this colour already
    }
    const size_t rows = (size_t)flood->image.height + 2;
    flood->words_a_row = (size_t)flood->image.width / 64 + 3;
    flood->open = memory_new(rows * flood->words_a_row, sizeof(uint64_t));
    flood->row_is_read = memory_new(rows, sizeof(bool));
    flood_read_row(flood, seed.y);
    switch (flood->algorithm) {
    case FLOOD_QUEUE: fill_queue(flood, seed); break;
    case FLOOD_SPAN: fill_span(flood, seed); break;
    case FLOOD_FAST_SPAN: fill_fast_span(flood, seed); break;
    default: fill_recursive(flood, seed);
    }
}

void flood_free(Flood *flood)
{
    free(flood->entries);
    free(flood->open);
    free(flood->row_is_read);
    *flood = (Flood){.image = flood->image};
}
