// The settings, a row each, with the selected one's help underneath.
#include "panels/painters.h"
#include "ui/scroller.h"

#include <math.h>

static const double row_height = 1.4; // ems
// The least room for what stands before a value, in ems.
static const double control_needs[] = {
    [ROW_SWITCH] = 2.3, [ROW_SLIDER] = 3, [ROW_COLOR] = 1.3, [ROW_BUTTON] = 0};

static const char general_help[] =
    "A setting's letter changes it, and so do the arrow keys. Enter lets you type a value.";

void paint_key_cap(const Canvas *canvas, Box row, char key)
{
    if (key) {
        const double side = 1.25 * canvas->em;
        const Box cap = {row.x, row.y + (row.height - side) / 2, side, side};
        canvas_fill(canvas, cap, INK_FAINT);
        text_draw_in(canvas, cap, (const char[]){key, '\0'},
                     (TextStyle){.face = FACE_CODE_BOLD, .centred = true});
    }
}

void paint_slider(const Canvas *canvas, Hit slider, double fraction)
{
    const double em = canvas->em;
    const Box box = slider.box;
    const double middle = box_centre(box).y;
    const double knob = box.x + clamp(fraction, 0, 1) * box.width;
    canvas_fill(canvas, (Box){box.x, middle - 0.12 * em, box.width, 0.24 * em}, INK_FAINT);
    canvas_fill(canvas, (Box){box.x, middle - 0.12 * em, knob - box.x, 0.24 * em}, INK_ACCENT);
    canvas_fill(canvas, (Box){knob - 0.22 * em, middle - 0.45 * em, 0.44 * em, 0.9 * em},
                INK_ACCENT);
    slider.visible = (Box){box.x - 0.4 * em, box.y, box.width + 0.8 * em, box.height};
    canvas_hit(canvas, slider);
}

static void paint_switch(const Canvas *canvas, Box box, bool on)
{
    const double em = canvas->em;
    const Box track = {box.x, box_centre(box).y - 0.45 * em, 1.8 * em, 0.9 * em};
    canvas_fill(canvas, track, on ? INK_ACCENT : INK_FAINT);
    canvas_fill(
        canvas,
        box_inset((Box){track.x + (on ? 0.9 * em : 0), track.y, 0.9 * em, 0.9 * em}, 0.15 * em),
        on ? INK_PANEL : INK_DIM);
}

// Draws what stands before the value's text, and returns its width.
static double paint_control(const Canvas *canvas, Box box, const SettingRow *row)
{
    const double em = canvas->em;
    const bool acts_at_once = row->kind == ROW_SWITCH || row->kind == ROW_BUTTON;
    canvas_hit(canvas, (Hit){acts_at_once ? HIT_SETTING_KEY : HIT_VALUE, row->setting, .box = box});
    if (row->kind == ROW_SWITCH) {
        paint_switch(canvas, box, row->fraction > 0);
        return 2.3 * em;
    }
    if (row->kind == ROW_COLOR) {
        canvas_swatch(canvas, (Box){box.x, box.y + 0.25 * em, 0.9 * em, 0.9 * em}, row->color);
        return 1.3 * em;
    }
    if (row->kind == ROW_SLIDER) {
        const double text = text_measure(canvas, row->value.text, (TextStyle){.face = FACE_CODE}).x;
        const double length = fmax(em, box.width - fmax(text, 4.3 * em) - 1.2 * em);
        const Box track = {box.x + 0.2 * em, box.y, length, box.height};
        paint_slider(canvas, (Hit){HIT_SLIDER, row->setting, .box = track}, row->fraction);
        return length + em;
    }
    return 0;
}

static double paint_row(Canvas *canvas, Box box, const SettingRow *row, double name_width)
{
    const double em = canvas->em;
    const double line = row_height * em;
    const Box name = {box.x + 2.3 * em, box.y, name_width, line};
    Box value = {name.x + name_width + 0.7 * em, box.y, 0, line};
    const double right = box.x + box.width - 0.5 * em;
    const bool differs = *row->other_value.text;

    // A value too long for its column drops to a line of its own.
    const double needs = text_measure(canvas, row->value.text, (TextStyle){.face = FACE_CODE}).x;
    if (value.x + needs + control_needs[row->kind] * em > right) {
        value = (Box){name.x, box.y + line, 0, line};
    }
    value.width = right - value.x;
    box.height = value.y + line * (differs ? 2 : 1) - box.y;

    if (!canvas->measuring && box_intersect(box, canvas->clip).height < box.height - 0.1 * em) {
        return box.height; // half a row would be a key cap with no name
    }
    if (row->selected) {
        canvas_band(canvas, box, INK_ACCENT);
    }
    canvas_hit(canvas, (Hit){HIT_SETTING, row->setting, .box = box});
    const Box cap = {box.x + 0.6 * em, box.y, 1.4 * em, line};
    canvas_hit(canvas, (Hit){HIT_SETTING_KEY, row->setting, .box = cap});
    paint_key_cap(canvas, cap, row->key);
    text_draw_in(canvas, name, row->name, (TextStyle){.ink = differs ? INK_HIGHLIGHT : INK_TEXT});

    const double control = paint_control(canvas, value, row);
    TextStyle style = {row->kind == ROW_BUTTON ? INK_ACCENT : INK_TEXT, FACE_CODE,
                       .width = value.width - control + 1, .one_line = true};
    text_draw_in(canvas, (Box){value.x + control, value.y, 0, line}, row->value.text, style);
    if (differs) {
        style = (TextStyle){INK_HIGHLIGHT, FACE_CODE, .width = right - name.x, .one_line = true};
        text_draw_in(canvas, (Box){name.x, value.y + line, 0, line},
                     phrase("≠ A: %s", row->other_value.text).text, style);
    }
    return box.height;
}

static double paint_rows(Canvas *canvas, Box box, const GArray *rows)
{
    double name_width = 0;
    for (guint i = 0; i < rows->len; i++) {
        const SettingRow *row = &g_array_index(rows, SettingRow, i);
        if (!row->hidden) {
            name_width = fmax(name_width, text_measure(canvas, row->name, (TextStyle){0}).x);
        }
    }
    const double top = box.y;
    for (guint i = 0; i < rows->len; i++) {
        const SettingRow *row = &g_array_index(rows, SettingRow, i);
        if (!row->hidden) {
            const double height = paint_row(canvas, box, row, name_width);
            scroller_row(canvas, box.y, height);
            box.y += height;
        }
    }
    return box.y - top;
}

static const char *help_for(const GArray *rows)
{
    for (guint i = 0; i < rows->len; i++) {
        if (g_array_index(rows, SettingRow, i).selected) {
            return g_array_index(rows, SettingRow, i).help;
        }
    }
    return general_help;
}

static TextStyle help_style(const Canvas *canvas, double width)
{
    return (TextStyle){.ink = INK_DIM, .width = width - 1.2 * canvas->em};
}

static double help_height(const Canvas *canvas, double width, const GArray *rows)
{
    const double needs = text_measure(canvas, help_for(rows), help_style(canvas, width)).y;
    return fmax(needs, 2.35 * canvas->em) + 0.6 * canvas->em;
}

double settings_height(const Canvas *canvas, double width, const GArray *rows)
{
    Canvas measurer = canvas_measurer(canvas);
    const Box box = {0, 0, width, 0};
    return paint_panel_title(&measurer, box, "") + paint_rows(&measurer, box, rows) +
           help_height(canvas, width, rows);
}

void paint_settings(const Canvas *canvas, Box box, const GArray *rows)
{
    const double em = canvas->em;
    canvas_fill(canvas, box, INK_PANEL);
    const Canvas panel = canvas_clip(canvas, box);
    const double title = paint_panel_title(&panel, box, "SETTINGS");
    // The help is shown whole or not at all: F1 has it too.
    double help = help_height(canvas, box.width, rows);
    const double share = help_for(rows) == general_help ? 0.3 : 0.45;
    if (help > share * box.height && box.height < settings_height(canvas, box.width, rows)) {
        help = 0;
    } else {
        text_draw(&panel, (Point){box.x + 0.6 * em, box.y + box.height - help + 0.3 * em},
                  help_for(rows), help_style(canvas, box.width));
    }

    Box list = {box.x, box.y + title, box.width, fmax(0, box.height - title - help)};
    Canvas measurer = scroller_measurer(&panel);
    const double height = paint_rows(&measurer, list, rows);
    Canvas inside = scroller_open(&measurer, PANEL_SETTINGS, list, height, &list.y);
    paint_rows(&inside, list, rows);
}
