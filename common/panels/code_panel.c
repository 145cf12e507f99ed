// The calls that drew the picture, or the source that is running.
#include "panels/painters.h"
#include "ui/scroller.h"

#include <math.h>

// The hanging indent of a wrapped line, and the margins, in ems.
static const double hang = 2.4, left_margin = 0.6, right_margin = 0.5;

// Lets a line that is too long break after a bracket rather than inside a name.
static char *breakable(const Canvas *canvas, const CodeLine *line, double room, double *widest)
{
    const TextStyle code = {.face = FACE_CODE};
    const char *bracket = text_widest_word(canvas, line->text, code, room) > room ? "(" : "(GL_";
    g_autoptr(GString) words = g_string_new(line->text);
    g_string_replace(words, bracket, phrase("( %s", bracket + 1).text, 0);
    *widest = text_widest_word(canvas, words->str, code, room);
    GString *text = g_string_new(line->text);
    g_string_replace(text, bracket, phrase("(\u200B%s", bracket + 1).text, 0);
    return g_string_free(text, FALSE);
}

static double paint_line(Canvas *canvas, Box box, const CodeLine *line)
{
    const double em = canvas->em;
    if (line->kind == LINE_TITLE) {
        return paint_panel_title(canvas, box, line->text);
    }
    const double room = box.width - (left_margin + right_margin) * em;
    const double wanted = fmin(line->indent * 0.6 * em, box.width / 3);
    double widest = 0;
    g_autofree char *text = breakable(canvas, line, room - wanted - hang * em, &widest);
    // A very long name takes its room from the indents.
    const double indent = left_margin * em + clamp(room - hang * em - widest, 0, wanted);
    const bool is_comment = g_str_has_prefix(line->text, "//");
    const Ink ink = line->marked ? INK_HIGHLIGHT : is_comment ? INK_DIM : INK_TEXT;
    const TextStyle style = {ink, FACE_CODE, .width = box.width - indent - right_margin * em,
                             .hanging = widest + hang * em <= room + 1};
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
        const double height = paint_line(canvas, box, &g_array_index(code, CodeLine, i));
        scroller_row(canvas, box.y, height);
        box.y += height;
    }
    return box.y - top;
}

double code_height(const Canvas *canvas, double width, const GArray *code)
{
    Canvas measurer = canvas_measurer(canvas);
    const Box box = {0, 0, width, 0};
    return paint_panel_title(&measurer, box, "") + paint_code_lines(&measurer, box, code) +
           0.3 * canvas->em;
}

void paint_code(const Canvas *canvas, Box box, const char *title, const GArray *code)
{
    canvas_fill(canvas, box, INK_PANEL);
    const double title_height = paint_panel_title(canvas, box, title);
    Box list = {box.x, box.y + title_height, box.width, fmax(0, box.height - title_height)};
    Canvas measurer = scroller_measurer(canvas);
    const double height = paint_code_lines(&measurer, list, code);
    Canvas inside = scroller_open(&measurer, PANEL_CODE, list, height, &list.y);
    paint_code_lines(&inside, list, code);
}
