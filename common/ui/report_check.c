// The sentence at the foot of a report. It says whether the arithmetic predicts what the GPU drew,
// which is not whether the picture is a good one. So a match is quiet: no tick, and no green.
#include "ui/report_painters.h"

static Phrase pixel_text(Pixel pixel)
{
    return phrase("**%d\u00A0%d\u00A0%d\u00A0%d**", pixel.r, pixel.g, pixel.b, pixel.a);
}

static void append_prediction(GString *text, const Report *report)
{
    const int gap = pixel_distance(report->formula, report->gpu);
    const Phrase formula = pixel_text(report->formula);
    if (!report_agrees(report)) {
        g_string_append_printf(text, ", but the arithmetic predicts %s", formula.text);
    } else if (gap == 0) {
        g_string_append(text, ", as the arithmetic predicts");
    } else {
        g_string_append_printf(text, ", within %d of the predicted %s", gap, formula.text);
        if (gap > REPORT_USUAL_TOLERANCE) {
            g_string_append(text, ": ");
            markup_append_plain(text, report->tolerance_reason.text);
        }
    }
}

double paint_check(const Canvas *canvas, Box box, const Report *report, const char *side)
{
    if (!report || !report->has_gpu) {
        return 0;
    }
    const bool differs = report->has_formula && !report_agrees(report);
    const Phrase place = phrase("(%d,\u00A0%d)", report->pixel.x, report->pixel.y);
    g_autoptr(GString) text = g_string_new(differs ? "✗ " : "");
    markup_append_plain(text, side);
    if (report->is_unanswered) {
        g_string_append_printf(text, "This is not the answer: so far, the GPU has drawn %s at %s",
                               pixel_text(report->gpu).text, place.text);
    } else {
        g_string_append_printf(text, "At %s the GPU drew %s", place.text,
                               pixel_text(report->gpu).text);
    }
    if (differs || (report->has_formula && !report->is_unanswered)) {
        append_prediction(text, report);
    }
    g_string_append_c(text, '.');
    const double em = canvas->em;
    const TextStyle style = {differs ? INK_BAD : INK_DIM, .width = box.width - em,
                             .marked_up = true};
    return text_draw(canvas, (Point){box.x + 0.5 * em, box.y + 0.1 * em}, text->str, style).y +
           0.2 * em;
}
