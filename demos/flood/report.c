#include "flood/report.h"
#include "shared/diagram_parts.h"

#include <math.h>

enum { MOST_MARKED = 2000, MOST_NUMBERED = 1200, SMALLEST_MARKED_CELL = 5 };
enum { KILOBYTE = 1024, USUAL_STACK = 8 * KILOBYTE * KILOBYTE };

static bool recurses(FloodAlgorithm algorithm)
{
    return algorithm == FLOOD_RECURSIVE || algorithm == FLOOD_BOUNDARY;
}

static Phrase cells_text(int left, int right, int y)
{
    return left == right ? phrase("(%d, %d)", left, y)
                         : phrase("%d to %d of row %d", left, right, y);
}

const char *flood_why_not_inside(const Flood *flood, Cell cell)
{
    if (!image_contains(&flood->image, cell.x, cell.y)) {
        return "off the grid";
    }
    const Pixel *pixel = image_at(&flood->image, cell.x, cell.y);
    if (flood->algorithm == FLOOD_BOUNDARY) {
        return pixel_distance(*pixel, flood->color) ? "the boundary" : "already the fill colour";
    }
    return flood->painted[pixel - flood->image.pixels] ? "painted already" : "another colour";
}

Phrase flood_sentence(const FloodJob *job, const FloodRun *run)
{
    const FloodStep step = run->last;
    const Phrase cells = cells_text(step.left, step.right, step.y);
    const bool queues = job->algorithm == FLOOD_QUEUE;
    if (run->finished) {
        return run->so_far.writes
                   ? phrase("Done: %s filled", board_count(run->so_far.writes, "cell").text)
               : run->so_far.steps ? phrase("Nothing to fill: the seed is %s",
                                            flood_why_not_inside(&run->flood, flood_seed(job)))
                                   : phrase("Nothing to fill: the region has this colour already");
    }
    if (!run->so_far.steps) {
        return phrase("Press s for a step, or Space to play");
    }
    switch (step.action) {
    case FLOOD_TEST:
        return phrase("Test %s: %s", cells.text,
                      step.found ? "inside"
                                 : flood_why_not_inside(&run->flood, (Cell){step.left, step.y}));
    case FLOOD_EXTEND: return phrase("Find the run's end: test %s", cells.text);
    case FLOOD_SEARCH:
        return phrase("Search %s: %s", cells.text, step.found ? "a run starts" : "nothing to fill");
    case FLOOD_PAINT: return phrase("Paint %s", cells.text);
    case FLOOD_PUSH: return phrase(queues ? "%s joins the queue" : "Push %s", cells.text);
    case FLOOD_POP: break;
    }
    return phrase(recurses(job->algorithm) ? "Return from %s: every neighbour is done"
                  : queues                 ? "%s leaves the queue"
                                           : "Pop %s",
                  cells.text);
}

static Phrase entry_text(const Flood *flood, FloodEntry entry, BoardOrigin origin)
{
    const Cell *order = flood->order ? flood->order : flood_usual_order();
    if (flood->algorithm == FLOOD_FAST_SPAN) {
        return phrase("%d to %d, row %d %s", entry.x, entry.last, entry.y,
                      order_arrow((Cell){0, entry.dy}, origin));
    }
    return phrase("(%d, %d) %s", entry.x, entry.y,
                  entry.turn ? order_arrow(order[entry.turn - 1], origin) : "");
}

void flood_report_waiting(const FloodJob *job, const FloodRun *run, Report *report)
{
    const Flood *flood = &run->flood;
    const bool queues = flood->algorithm == FLOOD_QUEUE;
    const size_t count = flood->count - flood->first;
    report_heading(report,
                   queues                       ? "Queue"
                   : recurses(flood->algorithm) ? "Calls"
                                                : "Stack",
                   "%s", count ? phrase("%zu", count).text : "none");
    for (size_t i = 0; i < count && i < report_most_rows(report); i++) {
        const FloodEntry entry = flood->entries[queues ? flood->first + i : flood->count - 1 - i];
        report_row(report, i ? INK_TEXT : INK_HIGHLIGHT, "%s",
                   entry_text(flood, entry, job->origin).text);
    }
    if (count > report_most_rows(report)) {
        report_line(report, INK_DIM, "and %zu more", count - report_most_rows(report));
    }
}

static void report_c_stack(size_t depth, Report *report)
{
    const double kilobytes = (double)depth * FLOOD_BYTES_A_CALL / KILOBYTE;
    const bool overflows = depth * FLOOD_BYTES_A_CALL > USUAL_STACK;
    report_line(report, overflows ? INK_BAD : INK_TEXT, "C stack%s: %zu calls × %d bytes ≈ %s %s",
                overflows ? " may overflow" : "", depth, FLOOD_BYTES_A_CALL,
                number_text(kilobytes < KILOBYTE ? kilobytes : kilobytes / KILOBYTE, 1).text,
                kilobytes < KILOBYTE ? "KB" : "MB");
}

void flood_report_counts(const FloodJob *job, const FloodRun *run, const Choice *names,
                         Report *report)
{
    size_t depth = 0;
    report_part(report, "counts");
    report_table(report, "whole fill\ttests\twrites\tpeak depth");
    for (FloodAlgorithm algorithm = 0; algorithm < FLOOD_ALGORITHM_COUNT; algorithm++) {
        const char *name = choice_by_value(names, FLOOD_ALGORITHM_COUNT, algorithm)->name;
        const bool is_chosen = algorithm == job->algorithm;
        FillTotals totals;
        if (flood_totals(job, algorithm, &totals)) {
            report_row(report, is_chosen ? INK_HIGHLIGHT : INK_TEXT, "%s\t%zu\t%zu\t%zu", name,
                       totals.tests, totals.writes, totals.peak);
            depth = is_chosen ? totals.peak : depth;
        } else {
            report_row(report, INK_DIM, "%s\t?\t?\t?", name);
        }
    }
    if (!run->finished) {
        report_row(report, INK_ACCENT, "so far\t%zu\t%zu\t%zu", run->so_far.tests,
                   run->so_far.writes, run->so_far.peak);
    }
    report_part(report, NULL);
    if (recurses(job->algorithm)) {
        report_c_stack(depth, report);
    }
}

static void sketch_waiting(const Flood *flood, Board board, Sketch *overlay)
{
    const Pen pen = {.color = {0.05F, 0.15F, 0.45F, 1}, .weight = 1.4F};
    const size_t count = flood->count - flood->first;
    if (!count || count > MOST_MARKED || board.cell_size < SMALLEST_MARKED_CELL) {
        return;
    }
    Point path[MOST_MARKED];
    for (size_t i = 0; i < count; i++) {
        const FloodEntry entry = flood->entries[flood->first + i];
        path[i] = board_centre_of(board, (Cell){entry.x, entry.y});
        if (!recurses(flood->algorithm)) {
            sketch_box(overlay,
                       box_inset(board_run_box(board, entry.x, entry.last, entry.y),
                                 0.24 * board.cell_size),
                       diagram_solid((Rgba){0.95F, 0.5F, 0, 1}));
        }
    }
    if (recurses(flood->algorithm)) {
        sketch_path(overlay, path, count, pen); // each call leads to the next
    }
}

// Cells that had the fill colour from the start would otherwise look painted.
static void sketch_lookalikes(const FloodRun *run, Board board, Sketch *overlay)
{
    const int count = board.cells.width * board.cells.height;
    for (int i = 0; count <= MOST_NUMBERED && i < count; i++) {
        if (!run->flood.painted[i] &&
            !pixel_distance(run->flood.image.pixels[i], run->flood.color)) {
            const Cell cell = {i % board.cells.width, i / board.cells.width};
            sketch_dot(overlay, board_centre_of(board, cell), DOT_CROSS, (Pen){INK_WINDOW});
        }
    }
}

void flood_sketch_state(const FloodJob *job, const FloodRun *run, Board board, Report *report)
{
    Sketch *overlay = report_overlay(report);
    const bool is_bare = report_is_asked(report, "seed-only");
    sketch_lookalikes(run, board, overlay);
    if (!is_bare) {
        sketch_waiting(&run->flood, board, overlay);
    }
    sketch_circle(overlay, board_centre_of(board, flood_seed(job)), fmax(4, 0.42 * board.cell_size),
                  (Pen){.color = {0, 0.45F, 0.2F, 1}, .weight = 1.8F});
    if (run->so_far.steps && !run->finished && !is_bare && !report_is_asked(report, "no-cursor")) {
        sketch_box(overlay, board_run_box(board, run->last.left, run->last.right, run->last.y),
                   (Pen){.color = {0.9F, 0.05F, 0.45F, 1}, .weight = 2.4F});
    }
}

void flood_sketch_symbols(const FloodJob *job, Board board, BoardColor *color_of, Sketch *overlay)
{
    const Legend *legend = flood_legend(job);
    const Image *before = flood_picture(job);
    const int count = legend->count ? board.cells.width * board.cells.height : 0;
    for (int i = 0; count <= MOST_MARKED && i < count; i++) {
        const Cell cell = {i % board.cells.width, i / board.cells.width};
        const Pixel ground = color_of(cell);
        sketch_text_in(overlay, board_run_box(board, cell.x, cell.x, cell.y),
                       ground.r + 3 * ground.g > 2 * UINT8_MAX ? INK_WINDOW : INK_TEXT, "%s",
                       legend_symbol(legend, before->pixels[i]));
    }
}

Pixel flood_heat_color(int tests)
{
    static const Pixel ramp[] = {{255, 255, 255, 255}, {255, 240, 170, 255}, {255, 204, 102, 255},
                                 {255, 160, 70, 255},  {248, 112, 60, 255},  {238, 84, 84, 255},
                                 {226, 80, 130, 255},  {206, 90, 180, 255},  {180, 110, 230, 255}};
    return ramp[clamp_int(tests, 0, COUNT_OF(ramp) - 1)];
}

void flood_sketch_tests(const FloodRun *run, Board board, Report *report)
{
    Sketch *overlay = report_overlay(report);
    const bool numbers_all = !report_is_asked(report, "two-rows");
    const int count = board.cells.width * board.cells.height;
    for (int i = 0; count <= MOST_NUMBERED && i < count; i++) {
        const Cell cell = {i % board.cells.width, i / board.cells.width};
        const bool is_chosen = run->flood.painted[i] && cell.y / 2 == board.cells.height / 3 &&
                               !report_is_asked(report, "key");
        if (!numbers_all && run->tests[i] && !run->flood.painted[i]) { // a wall, drawn plainly
            sketch_box(overlay, board_run_box(board, cell.x, cell.x, cell.y),
                       diagram_solid((Rgba){0, 0, 0, 1}));
        } else if (run->tests[i] && (numbers_all || is_chosen)) {
            sketch_text_in(overlay, board_run_box(board, cell.x, cell.x, cell.y),
                           run->flood.painted[i] ? INK_WINDOW : INK_TEXT, "%d", run->tests[i]);
        }
    }
}
