#include "panels/handout_rows.h"

#include "panels/painters.h"

#include <math.h>

// A row is laid out in a screen's pixels, so that demos draw as they do there, and then reduced.
static const double reduction = 0.54;
static const Point one_picture = {670, 450};
static const Point two_pictures = {1060, 430};
static const double row_em = 27; // for labels and evidence: 6.4 points
static const double caption_scale = 1.35;
static const double gap = 22;
static const double figure_height = 12, large_figure_height = 17, most_report_height = 24; // ems

static Canvas row_canvas(const Paper *paper)
{
    Canvas canvas = paper->canvas;
    canvas.em = row_em;
    canvas.clip = (Box){-gap, -gap, paper->page.width / reduction + 2 * gap,
                        (paper->page.height - 1.5 * paper->canvas.em) / reduction};
    return canvas;
}

Layout handout_row_layout(const Paper *paper, const View *view)
{
    const Point picture = view_is_side_by_side(view) ? two_pictures : one_picture;
    const bool has_picture =
        !view->slide || view->slide->place != PLACE_ALONE || !view->slide->has_evidence;
    const double left = has_picture ? picture.x + gap : 0;
    return (Layout){.stage = {0, 0, picture.x, picture.y},
                    .caption = {left, 0, floor(paper->page.width / reduction) - left, 0},
                    .narrow = view_is_side_by_side(view),
                    .lecture_em = row_em,
                    .evidence_runs_across = true};
}

static double evidence_height(const Canvas *canvas, Box spare, const View *view)
{
    if (!view->slide) {
        const double checks = (view->other.report ? 3 : 1) * REPORT_LINE * row_em;
        const double needs = report_height(canvas, spare.width, view->live.report) + checks;
        return ceil(fmin(fmax(needs, spare.height), most_report_height * row_em));
    }
    if (!view->slide->cards->len) {
        return 0;
    }
    const bool is_large = view->slide->place == PLACE_LARGE || view->slide->place == PLACE_ALONE;
    spare.height = fmax(spare.height, (is_large ? large_figure_height : figure_height) * row_em);
    return ceil(cards_height(canvas, spare, view->slide->cards));
}

// Paper cannot scroll, so a very long caption is set smaller.
static double scale_of_caption(const Canvas *canvas, Box box, const View *view)
{
    const Canvas measurer = canvas_measurer(canvas);
    double scale = caption_scale;
    while (scale > 0.5 &&
           paint_caption_text(&measurer, box, view, scale) > canvas->clip.height / 3) {
        scale *= 0.9;
    }
    return scale;
}

// Returns the height.
static double paint_beat(const Canvas *canvas, Layout row, double top, const View *view)
{
    row.stage.y = row.caption.y = top;
    const double caption =
        paint_caption_text(canvas, row.caption, view, scale_of_caption(canvas, row.caption, view));
    const double above = caption > 0 ? ceil(caption) + gap / 2 : 0;
    row.report = (Box){row.caption.x, top + above, row.caption.width, row.stage.height - above};
    row.report.height = evidence_height(canvas, row.report, view);
    const bool has_picture = row.caption.x > 0;
    if (!has_picture) {
        const Canvas measurer = canvas_measurer(canvas);
        row.report.height += paint_verdict(&measurer, row.report, view);
    }
    const double height = fmax(has_picture ? row.stage.height : 0, above + row.report.height);
    row.body = row.window = (Box){0, top, row.caption.x + row.caption.width, height};
    if (!canvas->measuring && view->slide) {
        paint_lecture_body(canvas, &row, view);
    } else if (!canvas->measuring) {
        paint_stage(canvas, &row, view);
        paint_report(canvas, row.report, view->live.report, view->other.report);
    }
    return height;
}

static double paint_heading(const Canvas *canvas, double width, const View *view,
                            const char *command)
{
    canvas_fill(canvas, (Box){0, 0, width, 3}, INK_DIM);
    const Point title = text_draw(
        canvas, (Point){0, gap / 2}, phrase("%d. %s", view->step_number, view->title).text,
        (TextStyle){.face = FACE_BOLD, .scale = 1.45, .width = width / 2});
    const double left = fmax(title.x, one_picture.x) + gap;
    const TextStyle code = handout_fitted(
        canvas, command, (TextStyle){INK_DIM, FACE_CODE, 1, width - left}, 6 * row_em);
    const double lines = text_draw(canvas, (Point){left, gap}, command, code).y;
    return ceil(fmax(title.y + gap, lines + 1.5 * gap));
}

static double paint_row(const Canvas *canvas, const Layout *row, const View *view, PageFoot foot)
{
    const double width = row->caption.x + row->caption.width;
    double y = view->beat == 1 ? paint_heading(canvas, width, view, foot.command) : 0;
    y += paint_beat(canvas, *row, y, view);
    if (view->beat == view->beat_count && *foot.notes) {
        const TextStyle style = {.scale = 1.2, .width = width, .marked_up = true};
        y += gap / 2;
        y += text_draw(canvas, (Point){0, y}, foot.notes,
                       handout_fitted(canvas, foot.notes, style, canvas->clip.height / 4))
                 .y;
    }
    return y;
}

static void start_page(Rows *rows)
{
    const Paper *paper = rows->paper;
    if (rows->page++) {
        paper_end_page(rows->paper);
    }
    rows->used = 0;
    text_draw(&paper->canvas,
              (Point){paper->page.x, paper->page.y + paper->page.height - 0.5 * paper->canvas.em},
              phrase("Page %d  ·  %s", rows->page, rows->title).text,
              (TextStyle){INK_DIM, .scale = 0.75});
}

void handout_add_row(Rows *rows, const Layout *row, const View *view, PageFoot foot)
{
    const Canvas canvas = row_canvas(rows->paper);
    const Canvas measurer = canvas_measurer(&canvas);
    const double height = paint_row(&measurer, row, view, foot);
    if (!rows->page || rows->used + height > canvas.clip.height) {
        start_page(rows);
    }
    const Box page = rows->paper->page;
    cairo_save(canvas.cairo);
    cairo_translate(canvas.cairo, page.x, page.y + reduction * rows->used);
    cairo_scale(canvas.cairo, reduction, reduction);
    paint_row(&canvas, row, view, foot);
    cairo_restore(canvas.cairo);
    rows->used += height + gap;
}
