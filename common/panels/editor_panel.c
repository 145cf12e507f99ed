// One setting, opened: a field to type in, with its choices or colour sliders below. It covers
// only the side panels, so the picture and the arithmetic follow each change.
#include "panels/painters.h"
#include "ui/scroller.h"

#include <math.h>
#include <string.h>

static double paint_paragraph(const Canvas *canvas, Box box, const char *text, Ink ink)
{
    const TextStyle style = {.ink = ink, .width = box.width - 1.2 * canvas->em};
    const double height =
        text_draw(canvas, (Point){box.x + 0.6 * canvas->em, box.y}, text, style).y;
    scroller_row(canvas, box.y, height);
    return height + 0.5 * canvas->em;
}

// Walks from `from` for at most `*room` columns, which it uses up.
static const char *walk(const char *from, const char *end, int *room)
{
    const bool is_forwards = end > from;
    while (from != end) {
        const char *next = is_forwards ? g_utf8_find_next_char(from, NULL) : g_utf8_prev_char(from);
        const int columns = 1 + g_unichar_iswide(g_utf8_get_char(is_forwards ? from : next));
        if (columns > *room) {
            break;
        }
        *room -= columns;
        from = next;
    }
    return from;
}

static double paint_field(const Canvas *canvas, Box box, const EditorView *editor)
{
    const double em = canvas->em;
    const TextStyle style = {INK_TEXT, FACE_CODE, 1.15};
    const Box field = {box.x + 0.7 * em, box.y + 0.1 * em, box.width - 1.4 * em, 2 * em};
    canvas_fill(canvas, field, INK_WINDOW);
    canvas_frame(canvas, field, em / 12, canvas->theme->inks[INK_ACCENT]);

    // As much as fits around the cursor.
    const char *start = editor->typed;
    const char *cursor = start + editor->cursor;
    const char *end = cursor + strlen(cursor);
    const int columns = MAX(0, (int)((field.width - em) / text_measure(canvas, "0", style).x) - 2);
    int room = columns / 4;
    const char *last = walk(cursor, end, &room);
    room += columns - columns / 4;
    const char *first = walk(cursor, start, &room);
    last = walk(last, end, &room);
    g_autoptr(GString) before = g_string_new(first > start ? "…" : "");
    g_string_replace(g_string_append_len(before, first, cursor - first), "\n", "↩", 0);
    g_autoptr(GString) shown =
        g_string_append_len(g_string_new(before->str), cursor, last - cursor);
    g_string_replace(g_string_append(shown, last < end ? "…" : ""), "\n", "↩", 0);

    const Box line = {field.x + 0.4 * em, field.y + 0.25 * em,
                      text_measure(canvas, shown->str, style).x, 1.5 * em};
    if (editor->untouched) {
        canvas_fill(canvas, line, INK_FAINT);
    }
    text_draw_in(canvas, line, shown->str, style);
    const double caret = line.x + text_measure(canvas, before->str, style).x;
    canvas_fill(canvas, (Box){caret, line.y, fmax(1, em / 8), line.height}, INK_HIGHLIGHT);
    scroller_row(canvas, field.y, field.height);
    return 2.6 * em;
}

static double paint_channels(const Canvas *canvas, Box box, const SettingRow *row)
{
    const double em = canvas->em;
    for (int channel = 0; channel < CHANNEL_COUNT; channel++) {
        const double y = box.y + channel * 1.8 * em;
        scroller_row(canvas, y, 1.8 * em);
        const float value = rgba_channel(row->color, channel);
        text_draw_in(canvas, (Box){box.x + 0.7 * em, y, 0, 1.8 * em},
                     phrase("%c", channel_letter(channel)).text, (TextStyle){.face = FACE_BOLD});
        const Box track = {box.x + 2.4 * em, y, fmax(1, box.width - 7.5 * em), 1.8 * em};
        paint_slider(canvas, (Hit){HIT_SLIDER, row->setting, channel, .box = track}, value);
        text_draw_in(canvas, (Box){track.x + track.width + em, y, 0, 1.8 * em},
                     number_text(value, 3).text, (TextStyle){.face = FACE_CODE});
    }
    return CHANNEL_COUNT * 1.8 * em;
}

static double paint_choices(Canvas *canvas, Box box, const EditorView *editor)
{
    const double em = canvas->em;
    Box line = {box.x, box.y, box.width, 1.5 * em};
    for (guint i = 0; i < editor->choices->len; i++, line.y += line.height) {
        if ((int)i == editor->chosen) {
            canvas_band(canvas, line, INK_ACCENT);
        }
        scroller_row(canvas, line.y, line.height);
        // A folder may hold thousands of files.
        if (!canvas->measuring && box_overlaps(line, canvas->clip)) {
            canvas_hit(canvas, (Hit){HIT_CHOICE, (int)i, .box = line});
            text_draw_in(
                canvas, (Box){line.x + em, line.y, 0, line.height}, editor->choices->pdata[i],
                (TextStyle){.face = FACE_CODE, .width = line.width - 2 * em, .one_line = true});
        }
    }
    return line.y - box.y;
}

static double paint_entry(const Canvas *canvas, Box box, const EditorView *editor)
{
    const double top = box.y;
    box.y += paint_panel_title(canvas, box, editor->title);
    box.y += paint_paragraph(canvas, box, editor->help, INK_TEXT);
    box.y += paint_field(canvas, box, editor);
    if (*editor->error) {
        g_autofree char *text = g_strconcat("✗ ", editor->error, NULL);
        box.y += paint_paragraph(canvas, box, text, INK_BAD);
    } else {
        box.y += paint_paragraph(canvas, box, editor->advice.text, INK_DIM);
    }
    if (editor->is_prose) {
        box.y += paint_paragraph(canvas, box, editor->typed, INK_TEXT);
    }
    if (editor->color) {
        box.y += paint_channels(canvas, box, editor->color);
    }
    return box.y - top;
}

static void paint_choice_list(const Canvas *canvas, Box box, const EditorView *editor)
{
    Canvas measurer = scroller_measurer(canvas);
    const double height = paint_choices(&measurer, box, editor);
    Canvas inside = scroller_open(&measurer, PANEL_OVERLAY, box, height, &box.y);
    paint_choices(&inside, box, editor);
}

static double paint_contents(Canvas *canvas, Box box, const EditorView *editor, bool with_choices)
{
    const double entry = paint_entry(canvas, box, editor);
    box.y += entry;
    return entry + (with_choices ? paint_choices(canvas, box, editor) : 0);
}

void paint_editor(const Canvas *canvas, const Layout *layout, const EditorView *editor)
{
    Box box = layout->side;
    canvas_hit(canvas, (Hit){HIT_OUTSIDE, .box = layout->window});
    canvas_hit(canvas, (Hit){HIT_NOTHING, .box = box});
    canvas_fill(canvas, box, INK_PANEL);
    canvas_frame(canvas, box, canvas->em / 8, canvas->theme->inks[INK_ACCENT]);
    // In a wide box the choices stand beside the field, which then stays in view.
    const bool beside = editor->choices->len && box.width >= 40 * canvas->em;
    if (beside) {
        box.width = floor(box.width / 2);
        paint_choice_list(canvas, (Box){box.x + box.width, box.y, box.width, box.height}, editor);
    }
    Canvas measurer = scroller_measurer(canvas);
    const double height = paint_contents(&measurer, box, editor, !beside);
    Canvas inside =
        scroller_open(&measurer, beside ? PANEL_SETTINGS : PANEL_OVERLAY, box, height, &box.y);
    paint_contents(&inside, box, editor, !beside);
}
