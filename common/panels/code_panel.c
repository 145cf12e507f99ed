// The calls that drew the picture, or the source that is running.
#include "panels/painters.h"

#include <math.h>
#include <string.h>

// Lets a call that is too long break after its bracket rather than inside a name.
static char *breakable(const CodeLine *line)
{
    GString *text = g_string_new(line->text);
    if (line->kind == LINE_CODE) {
        g_string_replace(text, "(GL_", "(\u200BGL_", 0);
    }
    return g_string_free(text, FALSE);
}

static double paint_line(Canvas *canvas, Box box, const CodeLine *line)
{
    const double em = canvas->em;
    if (line->kind == LINE_TITLE) {
        return paint_panel_title(canvas, box, line->text);
    }
    const double indent = 0.6 * em + fmin(line->indent * 0.6 * em, box.width / 3);
    const bool is_comment = g_str_has_prefix(line->text, "//");
    const Ink ink = line->marked ? INK_HIGHLIGHT : is_comment ? INK_DIM : INK_TEXT;
    const TextStyle style = {ink, FACE_CODE, .width = box.width - indent - 0.5 * em,
                             .hanging = true};
    g_autofree char *text = breakable(line);
    box.height = *text ? text_measure(canvas, text, style).y + 0.08 * em : 0.5 * em;
    if (line->marked) {
        canvas_band(canvas, box, INK_HIGHLIGHT);
    }
    if (line->kind == LINE_FOLD) {
        canvas_hit(canvas, (Hit){HIT_FOLD, line->fold, .box = box});
    }
    text_draw(canvas, (Point){box.x + indent, box.y + 0.04 * em}, text, style);
    return box.height;
}

double paint_code_lines(Canvas *canvas, Box box, const GArray *code)
{
    const double top = box.y;
    for (guint i = 0; i < code->len; i++) {
        box.y += paint_line(canvas, box, &g_array_index(code, CodeLine, i));
    }
    return box.y - top + 0.3 * canvas->em;
}

double code_height(const Canvas *canvas, double width, const GArray *code)
{
    Canvas measurer = canvas_measurer(canvas);
    const Box box = {0, 0, width, 0};
    return paint_panel_title(&measurer, box, "") + paint_code_lines(&measurer, box, code);
}

void paint_code(const Canvas *canvas, Box box, const char *title, const GArray *code)
{
    canvas_fill(canvas, box, INK_PANEL);
    const double title_height = paint_panel_title(canvas, box, title);
    Box list = {box.x, box.y + title_height, box.width, fmax(0, box.height - title_height)};
    Canvas measurer = canvas_measurer(canvas);
    const double height = paint_code_lines(&measurer, list, code);
    Canvas inside = canvas_scroll(&measurer, PANEL_CODE, list, height, &list.y);
    paint_code_lines(&inside, list, code);
}
