// Filling a polygon a row at a time. Each row crosses the outline an even number of times, and the
// cells between the first and second crossing, the third and fourth, and so on are inside.
//
// The algorithm is in common/fill/scanline.c. This file runs it up to a chosen step, uploads its
// raster as a texture, and shows its source with that step's line marked.
#include "app/solver.h"
#include "io/save.h"
#include "polygons/polygon_file.h"
#include "scanline/export.h"
#include "scanline/grid.h"
#include "scanline/marks.h"
#include "scanline/outline.h"
#include "scanline/report.h"
#include "scanline/working.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { FARTHEST_CORNER = POLYGON_FARTHEST + 1 };

static ScanJob job = {.polygon = {"concave"},
                      .grid = {SCAN_USUAL_WIDTH, SCAN_USUAL_HEIGHT},
                      .grows = true,
                      .drop_horizontal = true,
                      .drop_upper = true,
                      .drop_right = true};
static Playback playback = {.progress = 0.68F, .speed = 4};
static bool compares_with_gpu = true;

static const ScanRun *shown;

// ---- The picture ----

static Pixel color_of(Cell cell)
{
    return scan_run_color(shown, cell);
}

static void prepare(const Frame *frame)
{
    shown = scan_run_to(&job, playback.step);
    board_upload(scan_board(&job, frame), color_of);
}

static void draw(const Frame *frame)
{
    board_draw(frame, scan_board(&job, frame));
}

static bool mask(Image *image, Error *error)
{
    if (scan_polygon_fault(&job)) {
        return error_set(error, "%s", scan_polygon_fault(&job));
    }
    scan_place_grid(&job);
    board_clear_mask(image, job.grid);
    scan_paint_white(&job, image);
    board_orient(image, job.origin);
    if (job.corner.x != 0 || job.corner.y != 0) {
        error_set(error, "The mask's %s left pixel is the cell (%.0f, %.0f).",
                  job.origin == ORIGIN_TOP_LEFT ? "top" : "bottom", job.corner.x, job.corner.y);
    }
    return true;
}

// ---- The explanation ----

// The check on the fill: the slow way, which tries every edge for this one cell.
static void explain_cell(const ScanRun *run, Cell cell, Report *report)
{
    const Polygon *whole = scan_polygon(&job);
    const size_t parts = scan_part_count(&job);
    // A crossing is rounded to this cell or an earlier one if it falls short of the cell's side.
    const double across = run->scan.rounds_to_nearest ? 0.5 - 1e-9 : run->scan.sample;
    const Point sample = {cell.x + across, cell.y + run->scan.sample};
    int times = 0;
    size_t last_part = 0;
    for (size_t part = 0; part < parts; part++) {
        size_t end = 0;
        const Polygon polygon = scan_part(&job, whole, part, &end);
        if (fill_rule_admits(job.rule, polygon_winding(&polygon, sample))) {
            times++;
            last_part = part;
        }
    }
    report_line(report, INK_DIM, "cell (%d, %d) is %s", (int)job.corner.x + cell.x,
                (int)job.corner.y + cell.y, times ? "inside" : "outside");
    const bool is_settled = run->finished || (parts == 1 && cell.y < run->scan.y);
    if (is_settled && job.drop_horizontal && job.drop_upper && job.drop_right) {
        report_formula(report, pixel_to_rgba(scan_color(times, last_part)));
    }
}

static void explain(const Probe *probe, Report *report)
{
    const ScanRun *run = scan_run_to(&job, playback.step);
    const Board board = scan_board(&job, probe->frame);
    if ((run->finished && report_is_staged(report)) || scan_marks_speak(report)) {
        report_fact(report, "%s", scan_sentence(&job, run).text);
    } else {
        board_announce(board, report, scan_sentence(&job, run));
    }
    scan_report_lists(&job, run, report);
    scan_report_overlay(&job, run, board, report);
    if (job.sample == SAMPLE_CENTRE && compares_with_gpu) {
        scan_report_difference(scan_gpu_difference(&job), board, report);
    }
    scan_exhibit(&job, run, board, report);
    Cell cell;
    if (board_cell_probed(board, probe, &cell)) {
        explain_cell(run, cell, report);
    }
    static const char path[] = "common/fill/scanline.c";
    const int line = run->finished ? 0 : run->last.line;
    report_source(report, (SourceView){"THE CODE THAT IS RUNNING", path, "scanline_fill", line});
    const char *rule = job.rule == RULE_EVEN_ODD ? "fill_even_odd" : "fill_nonzero";
    report_source(report, (SourceView){"FILLING BETWEEN CROSSINGS", path, rule, line});
}

static Point marker(const Frame *frame)
{
    const Cell cell = {job.grid.width / 4, job.grid.height / 3};
    return board_centre_of(scan_board(&job, frame), cell);
}

static bool export_algorithm(Program *program, Error *error)
{
    return scan_export(&job, program, error);
}

// ---- Settings and the mouse ----

static bool pointer(const Frame *frame, const Pointer *pointer)
{
    return outline_edit(&job, scan_board(&job, frame), pointer);
}

static bool save_polygon(Error *message)
{
    const Bytes text = polygon_format(scan_question_polygon(&job));
    SavedFile file;
    const bool saved = save_fresh("polygon", "txt", text.data, text.size, &file, message);
    free(text.data);
    if (saved) {
        save_describe(&file, "Saved", message);
    }
    return saved;
}

static void polygon_chosen(void)
{
    job.vertices.text[0] = '\0';
    job.corner = (Point){0, 0};
    job.rings = strncmp(job.polygon.text, "shared", strlen("shared")) == 0 ? RINGS_SEPARATE
                                                                           : RINGS_TOGETHER;
}

static void grid_given(void)
{
    job.grows = false;
}

static bool warns(Error *warning)
{
    *warning = (Error){""};
    scan_is_clipped(&job, warning);
    Error doubt;
    for (int i = 0; scan_polygon_doubt(&job, i, &doubt); i++) {
        const size_t used = strlen(warning->message);
        snprintf(warning->message + used, sizeof warning->message - used, "%s%.*s",
                 used ? "\n" : "", (int)strlen(doubt.message), doubt.message);
    }
    return *warning->message;
}

static int step_count(void)
{
    return scan_step_count(&job);
}

static void settle(void)
{
    scan_place_grid(&job);
    playback_settle(&playback, scan_key(&job), step_count());
}

static bool advance(double seconds)
{
    return playback_advance(&playback, scan_key(&job), step_count(), seconds);
}

// clang-format off
static const Choice rules[] = {
    {"even-odd", RULE_EVEN_ODD}, {"nonzero", RULE_NONZERO},
    {"odd-even", RULE_EVEN_ODD, .unlisted = true}, {"parity", RULE_EVEN_ODD, .unlisted = true},
    {"winding", RULE_NONZERO, .unlisted = true},
};
static const Choice samples[] = {
    {"integer", SAMPLE_INTEGER}, {"centre", SAMPLE_CENTRE},
    {"center", SAMPLE_CENTRE, .unlisted = true},
};
static const Choice crossings[] = {
    {"exact", CROSSINGS_EXACT}, {"nearest", CROSSINGS_NEAREST},
    {"round", CROSSINGS_NEAREST, .unlisted = true}, {"rounded", CROSSINGS_NEAREST, .unlisted = true},
};
static const Choice ring_choices[] = {{"together", RINGS_TOGETHER}, {"separate", RINGS_SEPARATE}};

static const Setting settings[] = {
    PLAYBACK_SETTINGS(playback, step_count),
    {.name = "polygon", .key = 'o', NAME_OR_FILE(&job.polygon, scan_shapes, scan_check_file),
     .suffixes = "txt csv tsv dat poly json wkt",
     .changed = polygon_chosen, .leads = true, .help = "A built-in shape, or a file of x y lines"},
    {.name = "rule", .key = 'r', CHOICE(&job.rule, rules),
     .help = "Inside is an odd number of crossings, or a winding number other than 0"},
    {.name = "sample", .key = 'a', CHOICE(&job.sample, samples),
     .help = "A cell is tested at (x, y) as in textbooks, or at (x+.5, y+.5) as in GL"},
    {.name = "drop-upper", .key = 'u', SWITCH(&job.drop_upper),
     .help = "An edge stops short of its upper end, so top edges are not drawn"},
    {.name = "drop-horizontal", .key = 'h', SWITCH(&job.drop_horizontal),
     .help = "Horizontal edges are left out of the table"},
    {.name = "drop-right", .key = 'e', SWITCH(&job.drop_right),
     .help = "A run stops short of its right crossing, so right edges are not drawn"},
    {.name = "fit", .key = 'f', SWITCH(&job.fit),
     .help = "Scale the polygon to the grid; off uses its coordinates as given"},
    {.name = "rings", .key = 'n', CHOICE(&job.rings, ring_choices),
     .help = "Rings make one polygon with holes, or are filled one after another"},
    {.name = "gpu", .key = 'd', SWITCH(&compares_with_gpu), .when = "sample=centre",
     .help = "Mark the cells that the GPU's rasteriser fills differently"},
    {.name = "vertices", .key = 'x', TEXT(&job.vertices, scan_check_vertices),
     .example = "2,0 4,2 2,4 0,2",
     .help = "X,Y X,Y ... or a pasted list, in place of polygon; a semicolon parts rings"},
    {.name = "crossings", CHOICE(&job.crossings, crossings),
     .help = "A run is the cells between two crossings, or each is first rounded to a cell"},
    ORIGIN_SETTING(&job.origin),
    // After all that a growing grid depends on, so that a saved command need not name it.
    {.name = "grid", .key = 'g', SIZE(&job.grid, 1, SCAN_LARGEST), .changed = grid_given,
     .help = "The raster's size in cells; giving it turns grow off"},
    {.name = "grow", SWITCH(&job.grows), .help = "The grid grows to hold the polygon"},
    {.name = "corner", POINT(&job.corner, -FARTHEST_CORNER, FARTHEST_CORNER), .whole = true,
     .changed = grid_given, .unlisted = true, .help = "The grid's first cell; giving it turns grow off"},
    {.name = "save", .key = 'w', BUTTON(save_polygon), .help = "Write the polygon to a new file"},
};
// clang-format on

static bool work(Report *report, Error *error)
{
    scan_place_grid(&job);
    return scan_write_working(&job, report, error);
}

static const Solver solver = {
    .summary = "the edge table, every row's active edges and the cells that are filled",
    .example = "vertices='(2,0) (4,2) (2,4) (0,2)'",
    .uses = "polygon vertices rule sample crossings origin drop-upper drop-horizontal drop-right "
            "rings grid corner fit",
    .work = work,
    .skips_settle = true,
};

const Demo scanline_demo = {
    .name = "scanline",
    .title = "Scanline polygon fill",
    .topic = "Filling",
    .summary = "Fill a polygon one row at a time",
    SETTINGS(settings),
    EXHIBITS(scan_exhibits),
    .prepare = prepare,
    .draw = draw,
    .explain = explain,
    .settle = settle,
    .pointer = pointer,
    .marker = marker,
    .advance = advance,
    .mask = mask,
    .export_algorithm = export_algorithm,
    .warns = warns,
    .solver = &solver,
    .gallery_with = "polygon=star grid=48x28 fit=on progress=0.8",
    .report_lines = 10,
    .wide_code = true,
};
