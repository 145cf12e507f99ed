// The explanation under the stage. Its columns stand side by side, or one above another.
#include "ui/report_painters.h"
#include "ui/scroller.h"

#include <math.h>

static const double smallest_figure = 6, stacked_figure = 9;     // ems high
static const double narrowest_column = 7, narrowest_figure = 10; // ems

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
        (title.x < 0.4 * room && text_widest_word(canvas, block->cells[1], (TextStyle){0},
                                                  0.5 * room) < room - title.x - 0.8 * em) ||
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
        const double start = box.y;
        switch (block->kind) {
        case BLOCK_HEADING: box.y += paint_heading(canvas, box, block); break;
        case BLOCK_LINE: box.y += paint_line(canvas, box, block); break;
        case BLOCK_TABLE:
            box.y += i && block[-1].kind == BLOCK_ROW ? 0.35 * canvas->em : 0;
            box.y += paint_table(canvas, box, column, i);
            break;
        case BLOCK_ROW: break;
        case BLOCK_FIGURE:
            if (!canvas->measuring) {
                paint_figure(canvas, (Box){box.x, box.y, box.width, figure_height}, block->figure);
            }
            box.y += figure_height;
            break;
        }
        if (block->kind != BLOCK_TABLE && block->kind != BLOCK_ROW) {
            scroller_row(canvas, start, box.y - start);
        }
    }
    return box.y - top;
}

static double column_needs(const Canvas *canvas, const Column *column, Fitting fitting)
{
    const double em = canvas->em;
    double text = (narrowest_column - 1) * em;
    double tables = 0;
    for (guint i = 0; i < column->blocks->len; i++) {
        const Block *block = &g_array_index(column->blocks, Block, i);
        if (block->kind == BLOCK_TABLE) {
            tables = fmax(tables, table_width(canvas, column, i, fitting));
        } else if (block->kind == BLOCK_FIGURE) {
            text = fmax(text, (narrowest_figure - 1) * em);
        } else if (block->kind == BLOCK_HEADING) {
            text = text_widest_word(canvas, block->cells[0], (TextStyle){.face = FACE_BOLD}, text);
            text = text_widest_word(canvas, block->cells[1], (TextStyle){0}, text);
        } else if (block->kind == BLOCK_LINE) {
            text = text_widest_word(canvas, block->cells[0], (TextStyle){0}, text);
        }
    }
    return fmax(tables, ceil(text + em));
}

// Each column gets the share that the demo asks for, except that one which needs more takes it
// from those with room to spare. False if they cannot stand side by side.
static bool share_width(const Canvas *canvas, const Report *report, double width, double *widths)
{
    double weight = 0;
    for (int i = 0; i < report->column_count; i++) {
        weight += report->columns[i].width;
    }
    for (Fitting fitting = FIT_WHOLE; fitting <= FIT_WORDS; fitting++) {
        double needs[REPORT_MOST_COLUMNS] = {0};
        double lacking = 0;
        double spare = 0;
        for (int i = 0; i < report->column_count; i++) {
            needs[i] = column_needs(canvas, &report->columns[i], fitting);
            widths[i] = width * report->columns[i].width / weight;
            lacking += fmax(0, needs[i] - widths[i]);
            spare += fmax(0, widths[i] - needs[i]);
        }
        if (lacking < spare) {
            for (int i = 0; i < report->column_count; i++) {
                widths[i] = needs[i] + floor(fmax(0, widths[i] - needs[i]) * (1 - lacking / spare));
            }
            return true;
        }
    }
    return false;
}

static void paint_column(const Canvas *canvas, Box box, const Column *column, Panel panel)
{
    const int figures = column_figure_count(column);
    Canvas text_only = canvas_measurer(canvas);
    const double spare = figures ? box.height - paint_blocks(&text_only, box, column, 0) : 0;
    const double figure = fmax(spare / MAX(1, figures), smallest_figure * canvas->em);
    Canvas measurer = scroller_measurer(canvas);
    const double height = paint_blocks(&measurer, box, column, figure);
    Canvas inside = scroller_open(&measurer, panel, box, height, &box.y);
    paint_blocks(&inside, box, column, figure);
}

static double paint_stack(Canvas *canvas, Box box, const Report *report, double figure_height)
{
    const double top = box.y;
    for (int i = 0; i < report->column_count; i++) {
        box.y += i ? 0.5 * canvas->em : 0;
        box.y += paint_blocks(canvas, box, &report->columns[i], figure_height);
    }
    return box.y - top;
}

static void paint_columns(const Canvas *canvas, Box box, const Report *report)
{
    double widths[REPORT_MOST_COLUMNS] = {box.width};
    if (report->column_count == 1 || share_width(canvas, report, box.width, widths)) {
        for (int i = 0; i < report->column_count; i++) {
            box.width = widths[i];
            paint_column(canvas, box, &report->columns[i], PANEL_REPORT + i);
            box.x += box.width;
        }
        return;
    }
    const double em = canvas->em;
    const double figure = clamp(box.height - 2 * em, smallest_figure * em, stacked_figure * em);
    Canvas measurer = scroller_measurer(canvas);
    const double height = paint_stack(&measurer, box, report, figure);
    Canvas inside = scroller_open(&measurer, PANEL_REPORT, box, height, &box.y);
    paint_stack(&inside, box, report, figure);
}

double report_height(const Canvas *canvas, double width, const Report *report)
{
    Canvas measurer = canvas_measurer(canvas);
    const Box whole = {0, 0, width, 0};
    const double check = paint_check(&measurer, whole, report, "");
    double widths[REPORT_MOST_COLUMNS] = {width};
    if (report->column_count > 1 && !share_width(canvas, report, width, widths)) {
        return paint_stack(&measurer, whole, report, stacked_figure * canvas->em) + check;
    }
    double tallest = 0;
    for (int i = 0; i < report->column_count; i++) {
        tallest = fmax(tallest, paint_blocks(&measurer, (Box){0, 0, widths[i], 0},
                                             &report->columns[i], smallest_figure * canvas->em));
    }
    return tallest + check;
}

void paint_report(const Canvas *canvas, Box box, const Report *report, const Report *frozen)
{
    const Canvas panel = canvas_clip(canvas, box);
    const Canvas measurer = canvas_measurer(canvas);
    const char *side = frozen ? "B: " : "";
    const double checks =
        paint_check(&measurer, box, frozen, "A: ") + paint_check(&measurer, box, report, side);
    Box foot = {box.x, box.y + box.height - checks, box.width, checks};
    canvas_fill(&panel, foot, INK_PANEL);
    foot.y += paint_check(&panel, foot, frozen, "A: ");
    paint_check(&panel, foot, report, side);

    box.height = fmax(0, box.height - checks);
    paint_columns(&panel, box, report);
}
