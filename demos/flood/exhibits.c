// What a lesson can point at and show of the flood demo.
#include "flood/report.h"

enum { MOST_SEARCHED = 1200 }; // cells

const Exhibit flood_exhibits[] = {
    {"seed", EXHIBIT_SPOT, "The seed"},
    {"current", EXHIBIT_SPOT, "The cells of the last step"},
    {"waiting", EXHIBIT_SPOT, "The middle entry of the stack or queue"},
    {"red", EXHIBIT_SPOT, "The first red cell in the seed's row, before the fill"},
    {"lookalike", EXHIBIT_SPOT, "A cell in that row that had the fill colour from the start"},
    {"missed", EXHIBIT_SPOT, "The last cell in that row that still has the seed's colour"},
    {"beyond", EXHIBIT_SPOT, "The first cell to the right of the seed that is not painted"},
    {"leak", EXHIBIT_SPOT, "Where the fill went between two walls that touch at a corner"},
    {"waiting", EXHIBIT_VALUE, "How many entries are waiting"},
    {"counts", EXHIBIT_TEXT, "Every algorithm's totals"},
    {"memory", EXHIBIT_TEXT, "The most entries that wait, in this algorithm and those before it"},
    {"tests", EXHIBIT_TEXT, "The tests that those algorithms make"},
    {"leaks", EXHIBIT_MARKS, "An arrow wherever the fill went between two walls"},
    {"two-rows", EXHIBIT_MARKS, "With view=heat, black walls, and numbers in only two rows"},
    {"levels", EXHIBIT_MARKS, "The grey level of each band to the right of the seed"},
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

static void mark_levels(const Image *before, Cell seed, Board board, Sketch *overlay)
{
    for (int x = seed.x, count = 0; x < before->width; x++) {
        const Pixel here = *image_at(before, x, seed.y);
        if (x == seed.x || pixel_distance(here, *image_at(before, x - 1, seed.y))) {
            sketch_label(overlay, board_centre_of(board, (Cell){x, seed.y}),
                         count++ % 2 ? SIDE_BELOW : SIDE_ABOVE, INK_TEXT, "%d", here.g);
            sketch_dot(overlay, board_centre_of(board, (Cell){x, seed.y}), DOT_DISC,
                       (Pen){INK_WINDOW});
        }
    }
}

static void list_totals(const FloodJob *job, const Choice *names, bool of_tests, Report *report)
{
    report_table(report, of_tests ? "method\ttests" : "method\tmost cells stored");
    for (FloodAlgorithm algorithm = 0; algorithm <= job->algorithm; algorithm++) {
        FillTotals totals;
        if (flood_totals(job, algorithm, &totals)) {
            report_row(report, algorithm == job->algorithm ? INK_HIGHLIGHT : INK_TEXT, "%s\t%zu",
                       choice_by_value(names, FLOOD_ALGORITHM_COUNT, algorithm)->name,
                       of_tests ? totals.tests : totals.peak);
        }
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
        if (report_is_asked(report, "levels")) {
            mark_levels(flood_picture(job), seed, board, report_overlay(report));
        }
    }
    Report *extra;
    if ((extra = report_extra(report, "memory"))) {
        list_totals(job, names, false, extra);
    }
    if ((extra = report_extra(report, "tests"))) {
        list_totals(job, names, true, extra);
    }
}
