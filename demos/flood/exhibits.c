// What a lesson can point at and show of the flood demo.
#include "flood/diagrams.h"
#include "flood/report.h"

enum { MOST_SEARCHED = 1200 }; // cells
enum { KEY_PATCHES = 4 };

const Exhibit flood_exhibits[] = {
    {"seed", EXHIBIT_SPOT, "The seed"},
    {"current", EXHIBIT_SPOT, "The cells of the last step"},
    {"waiting", EXHIBIT_SPOT, "The middle entry of the stack or queue"},
    {"wall", EXHIBIT_SPOT, "The first wall to the left of the seed"},
    {"run-end", EXHIBIT_SPOT, "The cell just inside that wall"},
    {"red", EXHIBIT_SPOT, "The first red cell in the seed's row, before the fill"},
    {"lookalike", EXHIBIT_SPOT, "A cell in that row that had the fill colour from the start"},
    {"missed", EXHIBIT_SPOT, "The last cell in that row that still has the seed's colour"},
    {"beyond", EXHIBIT_SPOT, "The first cell to the right of the seed that is not painted"},
    {"leak", EXHIBIT_SPOT, "Where the fill went between two walls that touch at a corner"},
    {"waiting", EXHIBIT_VALUE, "How many entries are waiting"},
    {"tested", EXHIBIT_VALUE, "How many tests the painted cells have had, on a small grid"},
    {"counts", EXHIBIT_TEXT, "Every algorithm's totals"},
    {"memory", EXHIBIT_FIGURE, "The most entries that wait, in this algorithm and those before it"},
    {"tests", EXHIBIT_FIGURE, "The tests that those algorithms make"},
    {"call-stack", EXHIBIT_FIGURE,
     "The memory that the waiting calls need, and what systems allow"},
    {"tally", EXHIBIT_FIGURE, "How many cells were tested once, twice, and so on"},
    {"three-tests", EXHIBIT_FIGURE, "The three times that the span fill tests a cell"},
    {"overhang", EXHIBIT_FIGURE, "Where the faster span fill looks back"},
    {"no-cursor", EXHIBIT_MARKS, "Leaves out the box round the last step"},
    {"seed-only", EXHIBIT_MARKS, "Leaves out that box and the waiting entries"},
    {"neighbours", EXHIBIT_MARKS, "An arrow from the seed to each neighbour"},
    {"runs", EXHIBIT_MARKS, "Outlines the run that each waiting cell ends"},
    {"was-red", EXHIBIT_MARKS, "Outlines the red cells that have been painted over"},
    {"key", EXHIBIT_MARKS,
     "With view=heat, a key to the colours, in place of those two rows' numbers"},
    {"leaks", EXHIBIT_MARKS, "An arrow wherever the fill went between two walls"},
    {"two-rows", EXHIBIT_MARKS, "With view=heat, black walls, and numbers in only two rows"},
    {"levels", EXHIBIT_MARKS,
     "Under the grid, the first greys to the right of the seed, and which are painted"},
};

static void name_row(const FloodJob *job, const FloodRun *run, Board board, Report *report)
{
    const Image *before = flood_picture(job);
    const Cell seed = flood_seed(job);
    Cell missed = {-1, seed.y};
    for (int x = 0; x < before->width; x++) {
        const Pixel was = *image_at(before, x, seed.y);
        const Point centre = board_centre_of(board, (Cell){x, seed.y});
        if (was.r > 2 * was.g) {
            report_spot(report, "red", centre);
        } else if (!pixel_distance(was, run->flood.color)) {
            report_spot(report, "lookalike", centre);
        } else if (x > seed.x && !pixel_distance(was, rgba_to_pixel(job->boundary))) {
            break;
        } else if (!pixel_distance(*image_at(&run->flood.image, x, seed.y),
                                   *image_at(before, seed.x, seed.y))) {
            missed.x = x;
        }
    }
    if (missed.x >= 0) {
        report_spot(report, "missed", board_centre_of(board, missed));
    }
}

static bool is_painted(const FloodRun *run, int x, int y)
{
    const Image *image = &run->flood.image;
    return image_contains(image, x, y) && run->flood.painted[y * image->width + x];
}

// Only diagonal steps that lead away from the seed.
static void mark_leaks(const FloodRun *run, Cell seed, Board board, Report *report)
{
    for (int i = 0; i < 4 * board.cells.width * board.cells.height; i++) {
        const Cell from = {i / 4 % board.cells.width, i / 4 / board.cells.width};
        const Cell to = {from.x + (i & 1 ? -1 : 1), from.y + (i & 2 ? -1 : 1)};
        const Point ends[] = {board_centre_of(board, from), board_centre_of(board, to)};
        const Point start = board_centre_of(board, seed);
        if (is_painted(run, from.x, from.y) && is_painted(run, to.x, to.y) &&
            !is_painted(run, from.x, to.y) && !is_painted(run, to.x, from.y) &&
            point_distance(start, ends[1]) > point_distance(start, ends[0])) {
            report_spot(report, "leak", point_scale(point_add(ends[0], ends[1]), 0.5));
            if (report_is_asked(report, "leaks")) {
                sketch_arrow(report_overlay(report), ends[0], ends[1],
                             (Pen){.color = {0.9F, 0.05F, 0.2F, 1}, .weight = 2});
            }
        }
    }
}

// One of four patches in a row under the grid, with its name.
static void draw_key_patch(Board board, int place, Pixel color, Ink ink, Phrase name,
                           Sketch *overlay)
{
    const double side = 1.1 * board.margin;
    const Box patch = {board.box.x + board.box.width * place / KEY_PATCHES,
                       board.box.y - board.margin - 1.4 * side, side, side};
    sketch_box(overlay, patch, (Pen){.color = pixel_to_rgba(color), .fill = 1});
    sketch_label(overlay, (Point){patch.x + 0.8 * side, patch.y + side / 2}, SIDE_RIGHT, ink, "%s",
                 name.text);
}

static void mark_levels(const Image *before, const FloodRun *run, Cell seed, Board board,
                        Sketch *overlay)
{
    for (int x = seed.x, count = 0; x < before->width && count < KEY_PATCHES; x++) {
        const Pixel here = *image_at(before, x, seed.y);
        if (x == seed.x || pixel_distance(here, *image_at(before, x - 1, seed.y))) {
            const bool is_taken = is_painted(run, x, seed.y);
            draw_key_patch(board, count++, here, is_taken ? INK_GOOD : INK_BAD,
                           phrase("%d %s", here.g, is_taken ? "✓" : "✗"), overlay);
        }
    }
}

static void mark_neighbours(const FloodJob *job, Board board, Sketch *overlay)
{
    const Cell seed = flood_seed(job);
    const Point from = board_centre_of(board, seed);
    for (unsigned i = 0; i < job->connect; i++) {
        const Cell way = flood_usual_order()[i];
        const Point to = board_centre_of(board, (Cell){seed.x + way.x, seed.y + way.y});
        const Point out = point_scale(point_subtract(to, from), 1 / point_distance(from, to));
        sketch_arrow(overlay, point_add(from, point_scale(out, 0.42 * board.cell_size)), to,
                     (Pen){.color = {0.9F, 0.05F, 0.2F, 1}, .weight = 3});
    }
}

static void mark_runs(const Flood *flood, Board board, Sketch *overlay)
{
    for (size_t i = flood->first; i < flood->count; i++) {
        const FloodEntry end = flood->entries[i];
        int left = end.x;
        while (image_contains(&flood->image, left - 1, end.y) &&
               !pixel_distance(*image_at(&flood->image, left - 1, end.y), flood->old)) {
            left--;
        }
        sketch_box(overlay,
                   box_inset(board_run_box(board, left, end.x, end.y), 0.08 * board.cell_size),
                   (Pen){.color = {0.95F, 0.5F, 0, 1}, .weight = 1.5F, .fill = 0.15F});
    }
}

static void mark_was_red(const Image *before, const FloodRun *run, Board board, Sketch *overlay)
{
    for (int y = 0; y < before->height; y++) {
        for (int x = 0; x < before->width; x++) {
            const Pixel was = *image_at(before, x, y);
            if (was.r > 2 * was.g && is_painted(run, x, y)) {
                sketch_box(overlay, box_inset(board_run_box(board, x, x, y), 0.1 * board.cell_size),
                           (Pen){.color = pixel_to_rgba(was)});
            }
        }
    }
}

static void mark_board(const FloodJob *job, const FloodRun *run, Board board, Report *report)
{
    Sketch *overlay = report_overlay(report);
    if (report_is_asked(report, "levels")) {
        mark_levels(flood_picture(job), run, flood_seed(job), board, overlay);
    }
    if (report_is_asked(report, "neighbours")) {
        mark_neighbours(job, board, overlay);
    }
    if (report_is_asked(report, "runs")) {
        mark_runs(&run->flood, board, overlay);
    }
    if (report_is_asked(report, "was-red")) {
        mark_was_red(flood_picture(job), run, board, overlay);
    }
    for (int tests = 1; report_is_asked(report, "key") && tests <= KEY_PATCHES; tests++) {
        draw_key_patch(board, tests - 1, flood_heat_color(tests), INK_TEXT,
                       board_count((size_t)tests, "test"), overlay);
    }
}

void flood_exhibit(const FloodJob *job, const FloodRun *run, const Choice *names, Board board,
                   Report *report)
{
    const Flood *flood = &run->flood;
    const Cell seed = flood_seed(job);
    report_spot(report, "seed", board_centre_of(board, seed));
    report_value(report, "waiting", "%zu", flood->count - flood->first);
    if (run->so_far.steps && !run->finished) {
        report_spot(report, "current",
                    box_centre(board_run_box(board, run->last.left, run->last.right, run->last.y)));
    }
    if (flood->count > flood->first) {
        const FloodEntry entry = flood->entries[(flood->first + flood->count) / 2];
        report_spot(report, "waiting", board_centre_of(board, (Cell){entry.x, entry.y}));
    }
    if (image_area(&flood->image) <= MOST_SEARCHED &&
        image_contains(&flood->image, seed.x, seed.y)) {
        name_row(job, run, board, report);
        mark_leaks(run, seed, board, report);
        Cell beyond = seed;
        while (is_painted(run, beyond.x, beyond.y)) {
            beyond.x++;
        }
        report_spot(report, "beyond", board_centre_of(board, beyond));
        size_t tested = 0;
        for (size_t i = 0; i < image_area(&flood->image); i++) {
            tested += flood->painted[i] ? run->tests[i] : 0;
        }
        report_value(report, "tested", "%zu", tested);
        Cell wall = seed;
        while (wall.x > 0 && pixel_distance(*image_at(&flood->image, wall.x, wall.y),
                                            rgba_to_pixel(job->boundary))) {
            wall.x--;
        }
        report_spot(report, "wall", board_centre_of(board, wall));
        report_spot(report, "run-end", board_centre_of(board, (Cell){wall.x + 1, wall.y}));
        mark_board(job, run, board, report);
    }
    flood_show_diagrams(job, run, names, report);
}
