// Filling a polygon a row at a time. Each row crosses the outline an even number of times, and the
// cells between the first and second crossing, the third and fourth, and so on are inside.
//
// The algorithm is in common/fill/scanline.c. This file runs it up to a chosen step, uploads its
// raster as a texture, and shows its source with that step's line marked.
#include "app/demo.h"
#include "io/polygon_file.h"
#include "io/save.h"
#include "scanline/export.h"
#include "scanline/outline.h"
#include "scanline/report.h"

#include <stdlib.h>
#include <string.h>

static ScanJob job = {.polygon = {"concave"},
                      .grid = {24, 14},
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
    board_upload(board_on(frame, job.grid), color_of);
}

static void draw(const Frame *frame)
{
    board_draw(frame, board_on(frame, job.grid));
}

static bool mask(Image *image, Error *error)
{
    if (scan_polygon_fault(&job)) {
        return error_set(error, "%s", scan_polygon_fault(&job));
    }
    board_clear_mask(image, job.grid);
    scan_paint_white(&job, image);
    return true;
}

// ---- The explanation ----

// The check on the fill: the slow way, which tries every edge for this one cell.
static void explain_cell(const ScanRun *run, Cell cell, Report *report)
{
    const Polygon *whole = scan_polygon(&job);
    const size_t parts = scan_part_count(&job);
    const Point sample = {cell.x + run->scan.sample, cell.y + run->scan.sample};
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
    report_line(report, INK_DIM, "cell (%d, %d) is %s", cell.x, cell.y,
                times ? "inside" : "outside");
    const bool is_settled = run->finished || (parts == 1 && cell.y < run->scan.y);
    if (is_settled && job.drop_horizontal && job.drop_upper && job.drop_right) {
        report_formula(report, pixel_to_rgba(scan_color(times, last_part)));
    }
}

static void explain(const Probe *probe, Report *report)
{
    const ScanRun *run = scan_run_to(&job, playback.step);
    const Board board = board_on(probe->frame, job.grid);
    board_announce(board, report, scan_sentence(&job, run));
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
    return board_centre_of(board_on(frame, job.grid), cell);
}

static bool export_algorithm(Program *program, Error *error)
{
    return scan_export(&job, program, error);
}

// ---- Settings and the mouse ----

static bool pointer(const Frame *frame, const Pointer *pointer)
{
    return outline_edit(&job, board_on(frame, job.grid), pointer);
}

static bool save_polygon(Error *message)
{
    const Bytes text = polygon_format(scan_polygon(&job));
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
    job.rings = strncmp(job.polygon.text, "shared", strlen("shared")) == 0 ? RINGS_SEPARATE
                                                                           : RINGS_TOGETHER;
}

static int step_count(void)
{
    return scan_step_count(&job);
}

static void settle(void)
{
    playback_settle(&playback, step_count());
}

static bool advance(double seconds)
{
    return playback_advance(&playback, step_count(), seconds);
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
static const Choice ring_choices[] = {{"together", RINGS_TOGETHER}, {"separate", RINGS_SEPARATE}};

static const Setting settings[] = {
    PLAYBACK_SETTINGS(playback, step_count),
    {.name = "polygon", .key = 'o', NAME_OR_FILE(&job.polygon, scan_shapes, scan_check_file),
     .suffixes = "txt csv tsv dat poly",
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
    {.name = "grid", .key = 'g', SIZE(&job.grid, 1, 8192), .help = "The raster's size in cells"},
    {.name = "fit", .key = 'f', SWITCH(&job.fit),
     .help = "Scale the polygon to the grid; off uses its coordinates as given, and clips"},
    {.name = "rings", .key = 'n', CHOICE(&job.rings, ring_choices),
     .help = "Rings make one polygon with holes, or are filled one after another"},
    {.name = "gpu", .key = 'd', SWITCH(&compares_with_gpu), .when = "sample=centre",
     .help = "Mark the cells that the GPU's rasteriser fills differently"},
    {.name = "vertices", .key = 'x', TEXT(&job.vertices, scan_check_vertices),
     .example = "2,0 4,2 2,4 0,2",
     .help = "X,Y X,Y ... in place of polygon; a semicolon parts rings"},
    {.name = "save", .key = 'w', BUTTON(save_polygon), .help = "Write the polygon to a new file"},
};
// clang-format on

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
    .gallery_with = "polygon=star grid=48x28 fit=on progress=0.8",
    .report_lines = 10,
    .wide_code = true,
};
