// The explanation under the stage, and the check of its formula against the GPU.
#include "ui/report_painters.h"

#include <math.h>

static const double smallest_figure = 6; // ems

static double paint_heading(const Canvas *canvas, Box box, const Block *block)
{
    const double em = canvas->em;
    const double room = box.width - em;
    const TextStyle bold = {.face = FACE_BOLD, .width = room};
    const Point title = text_draw(canvas, (Point){box.x + 0.5 * em, box.y}, block->cells[0], bold);
    if (!*block->cells[1]) {
        return title.y + 0.2 * em;
    }
    const bool beside =
        title.x < 0.4 * room ||
        title.x + em + text_measure(canvas, block->cells[1], (TextStyle){0}).x < room;
    const Point offset = beside ? (Point){title.x + 0.8 * em, 0} : (Point){0, title.y};
    const Point text = text_draw(canvas, (Point){box.x + 0.5 * em + offset.x, box.y + offset.y},
                                 block->cells[1], (TextStyle){.width = room - offset.x});
    return fmax(title.y, offset.y + text.y) + 0.2 * em;
}

static double paint_line(const Canvas *canvas, Box box, const Block *block)
{
    const double em = canvas->em;
    const TextStyle style = {.ink = block->ink, .width = box.width - em};
    return text_draw(canvas, (Point){box.x + 0.5 * em, box.y + 0.06 * em}, block->cells[0], style)
               .y +
           (REPORT_LINE - 1.17) * em;
}

double paint_blocks(Canvas *canvas, Box box, const Column *column, double figure_height)
{
    const double top = box.y;
    for (guint i = 0; i < column->blocks->len; i++) {
        const Block *block = &g_array_index(column->blocks, Block, i);
        switch (block->kind) {
        case BLOCK_HEADING: box.y += paint_heading(canvas, box, block); break;
        case BLOCK_LINE: box.y += paint_line(canvas, box, block); break;
        case BLOCK_TABLE: box.y += paint_table(canvas, box, column, i); break;
        case BLOCK_ROW: break;
        case BLOCK_FIGURE:
            if (!canvas->measuring) {
                paint_figure(canvas, (Box){box.x, box.y, box.width, figure_height}, block->figure);
            }
            box.y += figure_height;
            break;
        }
    }
    return box.y - top;
}

static int figure_count(const Column *column)
{
    int figures = 0;
    for (guint i = 0; i < column->blocks->len; i++) {
        figures += g_array_index(column->blocks, Block, i).kind == BLOCK_FIGURE;
    }
    return figures;
}

static double column_width(const Report *report, int column, double width)
{
    double total = 0;
    for (int i = 0; i < report->column_count; i++) {
        total += report->columns[i].width;
    }
    return floor(width * report->columns[column].width / total);
}

static void paint_column(const Canvas *canvas, Box box, const Column *column, Panel panel)
{
    const int figures = figure_count(column);
    Canvas measurer = canvas_measurer(canvas);
    const double text = paint_blocks(&measurer, box, column, 0);
    const double figure =
        figures ? fmax((box.height - text) / figures, smallest_figure * canvas->em) : 0;
    Canvas inside = canvas_scroll(&measurer, panel, box, text + figures * figure, &box.y);
    paint_blocks(&inside, box, column, figure);
}

static Phrase verdict(const Report *report)
{
    const int gap = pixel_distance(report->formula, report->gpu);
    if (!report_agrees(report)) {
        return phrase("✗ differ by %d", gap);
    }
    if (gap > REPORT_USUAL_TOLERANCE) {
        return phrase("≈ within %d: %s", gap, report->tolerance_reason.text);
    }
    return gap ? phrase("✓ agree (±%d)", gap) : phrase("✓ agree");
}

typedef struct {
    Box box;
    Point at;
} Flow;

// Puts the text after the last, or on a new line if it does not fit there.
static void flow_text(const Canvas *canvas, Flow *flow, const char *text, TextStyle style)
{
    const double right = flow->box.x + flow->box.width;
    if (flow->at.x > flow->box.x && flow->at.x + text_measure(canvas, text, style).x > right) {
        flow->at = (Point){flow->box.x, flow->at.y + REPORT_LINE * canvas->em};
    }
    style.width = flow->box.width;
    style.one_line = true;
    flow->at.x += text_draw(canvas, flow->at, text, style).x + 1.2 * canvas->em;
}

static Phrase pixel_text(const char *label, Pixel pixel)
{
    return phrase("%s %d %d %d %d", label, pixel.r, pixel.g, pixel.b, pixel.a);
}

static double paint_check(const Canvas *canvas, Box box, const Report *report, const char *side)
{
    if (!report || !report->has_gpu) {
        return 0;
    }
    const double em = canvas->em;
    Flow flow = {{box.x + 0.5 * em, box.y, box.width - em, 0},
                 {box.x + 0.5 * em, box.y + 0.1 * em}};
    const TextStyle numbers = {.face = FACE_BOLD};
    flow_text(canvas, &flow, phrase("%s(%d, %d)", side, report->pixel.x, report->pixel.y).text,
              (TextStyle){.ink = INK_DIM});
    if (report->has_formula) {
        flow_text(canvas, &flow, pixel_text("formula", report->formula).text, numbers);
    }
    flow_text(canvas, &flow, pixel_text("GPU", report->gpu).text, numbers);
    if (report->has_formula) {
        flow_text(canvas, &flow, verdict(report).text,
                  (TextStyle){.ink = report_agrees(report) ? INK_GOOD : INK_BAD});
    }
    return flow.at.y + REPORT_LINE * em - box.y;
}

double report_height(const Canvas *canvas, double width, const Report *report)
{
    Canvas measurer = canvas_measurer(canvas);
    double tallest = 0;
    for (int i = 0; i < report->column_count; i++) {
        const Box box = {0, 0, column_width(report, i, width), 0};
        tallest = fmax(tallest, paint_blocks(&measurer, box, &report->columns[i],
                                             smallest_figure * canvas->em));
    }
    return tallest + paint_check(&measurer, (Box){0, 0, width, 0}, report, "");
}

void paint_report(const Canvas *canvas, Box box, const Report *report, const Report *frozen)
{
    const Canvas panel = canvas_clip(canvas, box);
    const Canvas measurer = canvas_measurer(canvas);
    const char *side = frozen ? "B " : "";
    const double checks =
        paint_check(&measurer, box, frozen, "A ") + paint_check(&measurer, box, report, side);
    Box foot = {box.x, box.y + box.height - checks, box.width, checks};
    canvas_fill(&panel, foot, INK_PANEL);
    foot.y += paint_check(&panel, foot, frozen, "A ");
    paint_check(&panel, foot, report, side);

    Box column = {box.x, box.y, 0, fmax(0, box.height - checks)};
    for (int i = 0; i < report->column_count; i++) {
        column.width = column_width(report, i, box.width);
        paint_column(&panel, column, &report->columns[i], PANEL_REPORT + i);
        column.x += column.width;
    }
}
