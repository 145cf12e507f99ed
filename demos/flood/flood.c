// Filling from a seed: paint a cell, then its neighbours, then theirs, until a wall stops each.
// The algorithms differ in what they remember about the cells still to visit: a stack of calls, a
// queue of cells, or a stack of whole runs.
//
// They are in common/fill/flood.c. This file runs one up to a chosen step, uploads its raster as
// a texture, and shows its source with that step's line marked.
#include "app/solver.h"
#include "fill/flood_fast.h"
#include "flood/export.h"
#include "flood/report.h"
#include "flood/working.h"

#include <math.h>

typedef enum { VIEW_FILL, VIEW_HEAT } FloodView;

static FloodJob job = {.image = {"rooms"},
                       .grid = {24, 14},
                       .seed = {NAN, NAN},
                       .connect = 4,
                       .color = {0.4F, 0.698F, 1, 1},
                       .boundary = {0, 0, 0, 1}};
static Playback playback = {.progress = 0.3F, .speed = 32};
static FloodView view;

// clang-format off
static const Choice algorithms[] = {
    {"recursive", FLOOD_RECURSIVE}, {"queue", FLOOD_QUEUE}, {"span", FLOOD_SPAN},
    {"fast-span", FLOOD_FAST_SPAN}, {"boundary", FLOOD_BOUNDARY},
    {"dfs", FLOOD_RECURSIVE, .unlisted = true}, {"bfs", FLOOD_QUEUE, .unlisted = true},
    {"scanline", FLOOD_SPAN, .unlisted = true}, {"fast", FLOOD_FAST_SPAN, .unlisted = true},
};
// clang-format on

static const FloodRun *shown;

static Board board_for(const Frame *frame)
{
    const Image *image = flood_picture(&job);
    Board board =
        board_above_notes(frame, (Size){image->width, image->height}, flood_convention_count(&job));
    board.origin = job.origin;
    return board;
}

// ---- The picture ----

static Pixel color_of(Cell cell)
{
    const Pixel *pixel = image_at(&shown->flood.image, cell.x, cell.y);
    const size_t index = (size_t)(pixel - shown->flood.image.pixels);
    if (view != VIEW_HEAT && pixel->a == 255) {
        return *pixel;
    }
    Rgba color = pixel_to_rgba(*pixel);
    color = rgba_mix((Rgba){0.8F, 0.8F, 0.8F, 1}, color, color.a); // grey shows through
    if (view == VIEW_HEAT) {
        // Cells that were tested but not painted are dimmed, so that the walls still show.
        const Rgba heat = pixel_to_rgba(flood_heat_color(shown->tests[index]));
        color = shown->flood.painted[index] ? heat
                : shown->tests[index]       ? rgba_scale(heat, 0.25F)
                                            : color;
    }
    color.a = 1;
    return rgba_to_pixel(color);
}

static void prepare(const Frame *frame)
{
    shown = flood_run_to(&job, playback.step);
    board_upload(board_for(frame), color_of);
}

static void draw(const Frame *frame)
{
    board_draw(frame, board_for(frame));
}

static bool mask(Image *image, Error *error)
{
    if (flood_picture_fault(&job)) {
        return error_set(error, "%s", flood_picture_fault(&job));
    }
    Flood flood = flood_settings(&job);
    flood.image = *flood_picture(&job);
    board_clear_mask(image, (Size){flood.image.width, flood.image.height});
    flood_fast(&flood, flood_seed(&job), image, (Pixel){255, 255, 255, 255});
    board_orient(image, job.origin);
    return true;
}

// ---- The explanation ----

static bool recurses(void)
{
    return job.algorithm == FLOOD_RECURSIVE || job.algorithm == FLOOD_BOUNDARY;
}

static bool is_too_deep(const FloodRun *run)
{
    return recurses() && run->so_far.peak > FLOOD_DEEPEST;
}

static void show_source(const FloodRun *run, Report *report)
{
    static const char path[] = "common/fill/flood.c";
    static const char *const functions[FLOOD_ALGORITHM_COUNT] = {"fill", "queue_fill", "span_fill",
                                                                 "fast_span_fill", "fill"};
    if (job.algorithm == FLOOD_BOUNDARY) {
        report_source(report, (SourceView){"WHAT INSIDE MEANS HERE", path, "boundary_inside"});
    }
    const int line = run->finished ? 0 : run->last.line;
    if (is_too_deep(run)) {
        report_source(report,
                      (SourceView){"TOO DEEP, SO THIS TOOK OVER", path, "fill_with_stack", line});
    } else {
        const bool in_order = recurses() && flood_settings(&job).order;
        const char *function = in_order ? "fill_in_order" : functions[job.algorithm];
        report_source(report, (SourceView){"THE CODE THAT IS RUNNING", path, function, line});
    }
}

static void explain(const Probe *probe, Report *report)
{
    const FloodRun *run = flood_run_to(&job, playback.step);
    const Board board = board_for(probe->frame);
    Sketch *overlay = report_overlay(report);
    // A key's labels must show, so a lesson cannot hide this one along with them.
    if (report_is_asked(report, "key") || report_is_asked(report, "levels")) {
        report_fact(report, "%s", flood_sentence(&job, run).text);
    } else {
        board_announce(board, report, flood_sentence(&job, run));
    }
    board_rule(board, overlay);
    if (view == VIEW_FILL) {
        flood_sketch_symbols(&job, board, color_of, overlay);
    }
    flood_sketch_state(&job, run, board, report);
    if (view == VIEW_HEAT) {
        flood_sketch_tests(run, board, report);
    }

    flood_report_waiting(&job, run, report);
    report_column(report, report_is_narrow(report) ? 2.4 : 2.05);
    flood_report_counts(&job, run, algorithms, report);
    if (!report_is_narrow(report)) {
        report_column(report, 0.95);
    }
    if (is_too_deep(run)) {
        report_line(report, INK_HIGHLIGHT, "Our own stack took over at %d calls.", FLOOD_DEEPEST);
    }
    report_line(report, INK_ACCENT,
                "Click:\u00A0seed. Drag:\u00A0walls. Right-drag: rub\u00A0out.");
    Cell cell;
    if (board_cell_probed(board, probe, &cell)) {
        const int index = cell.y * board.cells.width + cell.x;
        report_line(report, INK_DIM, "(%d, %d): %s, %s", cell.x, cell.y,
                    board_count(run->tests[index], "test").text,
                    run->flood.painted[index] ? "painted" : "not painted");
    }
    flood_note_conventions(&job, report);
    Error warning;
    if (flood_warns(&job, &warning)) {
        report_note(report, "%s", warning.message);
    }
    if (flood_picture_fault(&job)) {
        report_note(report, "%s", flood_picture_fault(&job));
    } else if (flood_walls_are_full(&job)) {
        report_note(report, "No more cells can be painted. Draw larger mazes as an image file.");
    }
    flood_exhibit(&job, run, algorithms, board, report);
    show_source(run, report);
}

static Point marker(const Frame *frame)
{
    return board_centre_of(board_for(frame), flood_seed(&job));
}

static bool export_algorithm(Program *program, Error *error)
{
    return flood_export(&job, program, error);
}

// ---- Settings and the mouse ----

static bool pointer(const Frame *frame, const Pointer *pointer)
{
    const Board board = board_for(frame);
    Cell cell;
    Cell previous;
    const bool is_on_board = board_cell_at(board, pointer->at, &cell);
    board_cell_at(board, pointer->previous, &previous);
    if (pointer->action == POINTER_DRAG) {
        flood_draw_wall(&job, previous, cell, pointer->secondary);
    } else if (pointer->action == POINTER_CLICK && is_on_board && pointer->secondary) {
        const Pixel here = *image_at(flood_picture(&job), cell.x, cell.y);
        flood_draw_wall(&job, cell, cell, pixel_distance(here, flood_settings(&job).boundary) == 0);
    } else if (pointer->action == POINTER_CLICK && is_on_board) {
        job.seed = (Point){cell.x, cell.y};
    }
    return is_on_board;
}

static void cells_given(void)
{
    job.seed = (Point){NAN, NAN};
    job.walls.text[0] = job.gaps.text[0] = job.boundary_symbol.text[0] = '\0';
}

static void image_chosen(void)
{
    job.cells.text[0] = '\0';
    cells_given();
}

static void order_given(void)
{
    NeighbourOrder order;
    Error unused;
    if (order_parse(job.order.text, job.origin, &order, &unused) && order.named == ORDER_ALL) {
        job.connect = ORDER_ALL;
    }
}

static bool warns(Error *warning)
{
    return flood_warns(&job, warning);
}

static int step_count(void)
{
    return flood_step_count(&job);
}

static void settle(void)
{
    playback_settle(&playback, flood_key(&job, job.algorithm), step_count());
}

static bool check(Error *error)
{
    return flood_check(&job, error);
}

static bool advance(double seconds)
{
    return playback_advance(&playback, flood_key(&job, job.algorithm), step_count(), seconds);
}

static const Choice connections[] = {{"4", 4}, {"8", 8}};
static const Choice views[] = {{"fill", VIEW_FILL}, {"heat", VIEW_HEAT}};

// clang-format off
static const Setting settings[] = {
    PLAYBACK_SETTINGS(playback, step_count),
    {.name = "algorithm", .key = 'a', CHOICE(&job.algorithm, algorithms),
     .help = "How the cells still to visit are remembered, and what stops the fill"},
    {.name = "connect", .key = 'c', CHOICE(&job.connect, connections),
     .help = "A cell's neighbours: the 4 at its sides, or those and its corners"},
    {.name = "image", .key = 'i', NAME_OR_FILE(&job.image, flood_images, flood_check_file),
     .suffixes = IMAGE_SUFFIXES " txt csv tsv json",
     .changed = image_chosen, .leads = true, .help = "A built-in, an image with one pixel a cell, or a grid as text"},
    {.name = "cells", .key = 'x', TEXT(&job.cells, flood_check_grid), .example = "0 0 1; 0 1 0",
     .changed = cells_given, .leads = true,
     .help = "A grid in place of image, top row first; a semicolon parts rows"},
    {.name = "view", .key = 'h', CHOICE(&view, views),
     .help = "heat shows how often each cell has been tested"},
    {.name = "tolerance", .key = 't', INTEGER(&job.tolerance, 0, 255), .step = 10,
     .help = "How far each channel, 0 to 255, may be from the seed's or the boundary's"},
    {.name = "seed", .key = 'e', POINT(&job.seed, -1e7, 1e7), .whole = true, .none = "auto",
     .help = "The cell to start from; a click sets it"},
    {.name = "fill-color", .key = 'f', COLOR(&job.color), .help = "What the fill paints with"},
    {.name = "boundary-color", .key = 'b', COLOR(&job.boundary),
     .help = "What stops boundary fill, and what the mouse paints walls with"},
    {.name = "boundary-symbol", TEXT(&job.boundary_symbol, NULL), .example = "0",
     .when = "algorithm=boundary", .help = "What stops boundary fill in a text grid, if not # or 1"},
    {.name = "grid", .key = 'g', SIZE(&job.grid, 1, FLOOD_LARGEST),
     .when = "image=empty|shades|corridors|noise|blank|random", .help = "The image's size in cells"},
    {.name = "order", .key = 'o', TEXT(&job.order, flood_check_order), .example = "N E S W",
     .changed = order_given, .leads = true,
     .help = "The order in which to visit the neighbours, such as N E S W"},
    ORIGIN_SETTING(&job.origin),
    {.name = "walls", TEXT(&job.walls, flood_check_cells), .unlisted = true, .example = "8,6 8,5",
     .help = "X,Y X,Y ...: cells painted in the boundary's colour; dragging adds them"},
    {.name = "gaps", TEXT(&job.gaps, flood_check_cells), .unlisted = true, .example = "1,6",
     .help = "X,Y X,Y ...: cells painted white; right-dragging adds them"},
};
// clang-format on

static bool work(Report *report, Error *error)
{
    return flood_write_working(&job, report, error);
}

static const Solver solver = {
    .summary = "every call or step of a seed fill, and the order in which it paints the cells",
    .example = "cells='0 0 1; 0 1 0; 0 0 0' seed=0,0 origin=top-left order='N E S W'",
    .uses = "image cells seed algorithm connect order origin tolerance boundary-symbol "
            "boundary-color grid walls",
    .work = work,
    .skips_settle = true,
};

const Demo flood_demo = {
    .name = "flood",
    .title = "Flood and boundary fill",
    .topic = "Filling",
    .summary = "Paint spreads from one cell up to the walls",
    SETTINGS(settings),
    EXHIBITS(flood_exhibits),
    .prepare = prepare,
    .draw = draw,
    .explain = explain,
    .settle = settle,
    .check = check,
    .pointer = pointer,
    .marker = marker,
    .advance = advance,
    .mask = mask,
    .export_algorithm = export_algorithm,
    .warns = warns,
    .solver = &solver,
    .gallery_with = "algorithm=queue progress=0.6",
    .wide_code = true,
};
