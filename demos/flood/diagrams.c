#include "flood/diagrams.h"

#include "shared/diagram_parts.h"

enum { MOST_TESTS_TALLIED = 4 };

static const Rgba white = {1, 1, 1, 1};
static const Rgba orange = {0.95F, 0.5F, 0, 1};

static void chart_totals(const FloodJob *job, const Choice *names, bool of_tests, Report *report)
{
    DiagramBar bars[FLOOD_ALGORITHM_COUNT];
    size_t count = 0;
    for (FloodAlgorithm algorithm = 0; algorithm <= job->algorithm; algorithm++) {
        FillTotals totals;
        if (flood_totals(job, algorithm, &totals)) {
            bars[count++] = (DiagramBar){
                phrase("%s", choice_by_value(names, FLOOD_ALGORITHM_COUNT, algorithm)->name),
                (double)(of_tests ? totals.tests : totals.peak),
                {algorithm == job->algorithm ? INK_HIGHLIGHT : INK_DIM}};
        }
    }
    const char *title = of_tests ? "Tests in the whole fill" : "Most cells waiting at once";
    diagram_bars(report, (BarChart){title, .width = 4}, bars, count);
}

static void chart_call_stack(const Flood *flood, Report *report)
{
    const double needed = (double)(flood->count - flood->first) * FLOOD_BYTES_A_CALL / 1e6;
    const DiagramBar bars[] = {{{"these calls need"}, needed, {INK_BAD}},
                               {{"Linux allows"}, 8, {INK_DIM}},
                               {{"Windows allows"}, 1, {INK_DIM}}};
    diagram_bars(report, (BarChart){"The size of the stack", " MB", 1, 4}, bars, COUNT_OF(bars));
}

static void chart_tally(const FloodRun *run, Report *report)
{
    DiagramBar bars[MOST_TESTS_TALLIED];
    for (int i = 0; i < MOST_TESTS_TALLIED; i++) {
        bars[i] = (DiagramBar){board_count((size_t)i + 1, "test"),
                               .pen.color = pixel_to_rgba(flood_heat_color(i + 1))};
    }
    for (size_t i = 0; i < image_area(&run->flood.image); i++) {
        if (run->flood.painted[i] && run->tests[i]) {
            const int tests = clamp_int(run->tests[i], 1, MOST_TESTS_TALLIED);
            bars[tests - 1].value++;
            if (run->tests[i] > tests) {
                bars[tests - 1].name = phrase("%d or more", tests);
            }
        }
    }
    diagram_bars(report, (BarChart){"Cells with each count", " cells", .width = 4}, bars,
                 COUNT_OF(bars));
}

static void draw_cells(Sketch *figure, Box cells, Rgba color)
{
    sketch_box(figure, cells, (Pen){.color = color, .fill = 1, .no_outline = true});
    sketch_grid(figure, cells, (Size){(int)cells.width, (int)cells.height},
                (Pen){.color = {0.4F, 0.44F, 0.5F, 1}, .weight = 1.5F});
}

// The rows are painted from the bottom up, and the middle cell is tested each time.
static void show_three_tests(Rgba paint, Report *report)
{
    static const char *const causes[] = {"painting the row below", "painting its own row",
                                         "painting the row above"};
    const double pitch = 6;
    Sketch *figure = report_figure(report, NULL, (Box){0, -1, 3 * pitch - 1, 5});
    for (int row = 0; row < 3; row++) {
        const double left = row * pitch;
        draw_cells(figure, (Box){left, 0, 5, 3}, white);
        draw_cells(figure, (Box){left, 0, 5, row + 1}, paint);
        sketch_box(figure, (Box){left, row, 5, 1}, (Pen){.color = {0, 0.2F, 0.7F, 1}, .weight = 3});
        sketch_circle(figure, (Point){left + 2.5, 1.5}, 0.3, (Pen){.color = orange, .fill = 1});
        const Point from = row == 1 ? (Point){left + 1.3, 1.5} : (Point){left + 2.5, row + 0.5};
        const Point way = point_subtract((Point){left + 2.5, 1.5}, from);
        sketch_arrow(figure, from, point_add(from, point_scale(way, 0.68)),
                     (Pen){.color = {0, 0, 0, 1}, .weight = 3});
        sketch_label(figure, (Point){left + 2.5, 3}, SIDE_ABOVE, INK_HIGHLIGHT, "test %d", row + 1);
        sketch_label(figure, (Point){left + 2.5, 0}, SIDE_BELOW, INK_TEXT, "%s", causes[row]);
    }
}

static void show_overhang(Rgba paint, Report *report)
{
    const Box old = {0, 0, 7, 1};
    const Box beyond = {8, 0, 5, 1};
    Sketch *figure = report_figure(report, NULL, (Box){-2.6, -1.6, 16, 4.4});
    draw_cells(figure, (Box){0, 1, 13, 1}, paint);
    draw_cells(figure, old, paint);
    draw_cells(figure, (Box){7, 0, 1, 1}, (Rgba){0, 0, 0, 1});
    draw_cells(figure, beyond, white);
    sketch_box(figure, beyond, (Pen){.color = orange, .weight = 4});
    for (int x = 0; x < (int)beyond.width; x++) {
        sketch_arrow(figure, (Point){beyond.x + x + 0.5, 1.5}, (Point){beyond.x + x + 0.5, 0.4},
                     (Pen){.color = {0, 0, 0, 1}, .weight = 3});
    }
    sketch_label(figure, (Point){0, 1.5}, SIDE_LEFT, INK_TEXT, "the new run");
    sketch_label(figure, (Point){0, 0.5}, SIDE_LEFT, INK_TEXT, "the last run");
    diagram_span(figure, (Point){0, -0.4}, (Point){old.width, -0.4},
                 (Pen){INK_ACCENT, .weight = 2});
    diagram_span(figure, (Point){beyond.x, -0.4}, (Point){13, -0.4},
                 (Pen){INK_HIGHLIGHT, .weight = 2});
    sketch_label(figure, (Point){3.5, -0.5}, SIDE_BELOW, INK_ACCENT,
                 "known to be painted: no test");
    sketch_label(figure, (Point){10.5, -0.5}, SIDE_BELOW, INK_HIGHLIGHT,
                 "not known: test only here");
}

void flood_show_diagrams(const FloodJob *job, const FloodRun *run, const Choice *names,
                         Report *report)
{
    Report *extra;
    if ((extra = report_extra(report, "memory"))) {
        chart_totals(job, names, false, extra);
    }
    if ((extra = report_extra(report, "tests"))) {
        chart_totals(job, names, true, extra);
    }
    if ((extra = report_extra(report, "call-stack"))) {
        chart_call_stack(&run->flood, extra);
    }
    if ((extra = report_extra(report, "tally"))) {
        chart_tally(run, extra);
    }
    if ((extra = report_extra(report, "three-tests"))) {
        show_three_tests(job->color, extra);
    }
    if ((extra = report_extra(report, "overhang"))) {
        show_overhang(job->color, extra);
    }
}
