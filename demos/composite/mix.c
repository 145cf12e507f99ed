#include "composite/mix.h"

#include "app/explain.h"
#include "composite/exhibits.h"

#include <math.h>

Photo mix_photos[] = {PHOTO("image1"), PHOTO("image2"), PHOTO("image3"),
                      PHOTO("image4"), PHOTO("image5"), PHOTO("image6")};

static double margin(const Frame *frame)
{
    return 0.012 * fmin(frame->width, frame->height);
}

static int input_columns(int count)
{
    return count > 3 ? 2 : 1;
}

static double inputs_width(const Frame *frame, int count)
{
    return frame->width * (input_columns(count) == 1 ? 0.28 : 0.36);
}

static Box fitted(const Frame *frame, Box room)
{
    return box_fit(box_inset(room, margin(frame)), photo_aspect(&mix_photos[0]));
}

static Box input_box(const Frame *frame, int picture, int count)
{
    const int columns = input_columns(count);
    const int rows = (count + columns - 1) / columns;
    const int rows_below = rows - 1 - picture / columns;
    const Point cell = {inputs_width(frame, count) / columns, (double)frame->height / rows};
    // Never taller than in a column of three, so that they keep their size from view to view.
    const double height = fmin(cell.y, frame->height / 3.0);
    const double bottom = rows_below * cell.y + (cell.y - height) / 2;
    return fitted(frame, (Box){picture % columns * cell.x, bottom, cell.x, height});
}

Box mix_result_box(const Frame *frame, int count)
{
    const double left = inputs_width(frame, count);
    return fitted(frame, (Box){left, 0, frame->width - left, frame->height});
}

void mix_draw_inputs(const Frame *frame, int count)
{
    fold_begin("the small copies");
    for (int i = 0; i < count; i++) {
        photo_cover_small(&mix_photos[i], input_box(frame, i, count));
    }
    fold_end();
}

void mix_explain(const Probe *probe, const double *weights, int count, Report *report)
{
    explain_pixel(probe, report);
    explain_alpha_mask(report);
    const bool is_question = report_is_asked(report, "unweighed");
    if (is_question) {
        sketch_box(report_overlay(report), mix_result_box(probe->frame, count),
                   (Pen){INK_PANEL, .fill = 1});
    }
    for (int i = 0; i < count; i++) {
        const Box box = input_box(probe->frame, i, count);
        sketch_label(report_overlay(report), (Point){box_centre(box).x, box.y}, SIDE_CENTRE,
                     INK_TEXT, "%s %s", input_columns(count) == 1 ? "weight" : "×",
                     is_question ? "?" : number_text(weights[i], 3).text);
        report_fact(report, "weight %d %s", i + 1, number_text(weights[i], 4).text);
        photo_explain(&mix_photos[i], phrase("image%d", i + 1).text, false, report);
    }
}

// A picture's own alpha, and then what each later picture leaves of it: "1/3 × 2/3".
static Phrase weight_working(const Mix *mix, int picture)
{
    const long own = lroundf(1 / mix_alpha(mix->rule, picture, mix->count));
    Phrase working = own == 1 ? phrase("1") : phrase("1/%ld", own);
    for (int later = picture + 1; later < mix->count && mix->rule != MIX_ADD; later++) {
        const long parts = lroundf(1 / mix_alpha(mix->rule, later, mix->count));
        working = phrase("%s × %ld/%ld", working.text, parts - 1, parts);
    }
    return working;
}

void mix_exhibit_weights(const Mix *mix, Report *report)
{
    Report *table = report_extra(report, "weights");
    if (!table) {
        return;
    }
    report_table(table, "picture\tweight");
    for (int i = 0; i < mix->count; i++) {
        report_row(table, INK_TEXT, "%d\t%s\t= %s", i + 1, weight_working(mix, i).text,
                   number_text(mix_weight(mix->rule, i, mix->count), 3).text);
    }
}
