// F1: every key, and what each of this demo's settings does.
#include "panels/painters.h"
#include "ui/scroller.h"

#include <math.h>

static double paint_hints(const Canvas *canvas, Box box, const KeyHint *hints, size_t count)
{
    const double em = canvas->em;
    const double label_width = 6.8 * em;
    double y = box.y;
    for (size_t i = 0; i < count; i++) {
        const KeyHint *hint = &hints[i];
        const Point at = {box.x + 0.6 * em, y};
        const Point label =
            text_draw(canvas, at, hint->label,
                      (TextStyle){.face = FACE_BOLD, .width = label_width - 0.3 * em});
        const Point action = text_draw(canvas, (Point){at.x + label_width, y}, hint->action,
                                       (TextStyle){.width = box.width - label_width - 1.2 * em});
        const double height = fmax(label.y, action.y) + 0.15 * em;
        if (hint->key) {
            canvas_hit(canvas, (Hit){HIT_KEY, hint->key, .box = {box.x, y, box.width, height}});
        }
        scroller_row(canvas, y, height);
        y += height;
    }
    return y - box.y;
}

// In two columns, where there is room.
static double paint_keys(const Canvas *canvas, Box box, const View *view)
{
    const double title = paint_panel_title(canvas, box, "KEYS");
    const bool splits = box.width > 44 * canvas->em;
    const size_t left = splits ? (view->hint_count + 2) / 2 : view->hint_count;
    box = (Box){box.x, box.y + title, splits ? floor(box.width / 2) : box.width, 0};
    const double first = paint_hints(canvas, box, view->hints, left);
    box.x += box.width;
    return title +
           fmax(first, paint_hints(canvas, box, view->hints + left, view->hint_count - left));
}

static double paint_setting_help(const Canvas *canvas, Box box, const GArray *rows)
{
    const double em = canvas->em;
    double name_width = 0;
    for (guint i = 0; i < rows->len; i++) {
        const char *name = g_array_index(rows, SettingRow, i).name;
        name_width = fmax(name_width, text_measure(canvas, name, (TextStyle){.face = FACE_BOLD}).x);
    }
    double y = box.y + (rows->len ? paint_panel_title(canvas, box, "SETTINGS") : 0);
    for (guint i = 0; i < rows->len; i++) {
        const SettingRow *row = &g_array_index(rows, SettingRow, i);
        // In a narrow window the help goes under the name.
        const bool beside = box.width - name_width > 20 * em;
        const Point offset =
            beside ? (Point){name_width + 3 * em, 0} : (Point){2.3 * em, 1.25 * em};
        paint_key_cap(canvas, (Box){box.x + 0.6 * em, y, 0, 1.2 * em}, row->key);
        text_draw(canvas, (Point){box.x + 2.3 * em, y}, row->name, (TextStyle){.face = FACE_BOLD});
        const TextStyle style = {.width = box.width - offset.x - 0.8 * em};
        const double height =
            offset.y +
            text_draw(canvas, (Point){box.x + offset.x, y + offset.y}, row->help, style).y;
        scroller_row(canvas, y, height);
        y += height + 0.25 * em;
    }
    return y - box.y;
}

static double paint_columns(const Canvas *canvas, Box box, const View *view)
{
    if (view->rows->len && box.width < 58 * canvas->em) {
        const double settings = paint_setting_help(canvas, box, view->rows) + 0.5 * canvas->em;
        box.y += settings;
        return settings + paint_keys(canvas, box, view);
    }
    const double split = view->rows->len ? round(0.38 * box.width) : box.width;
    const double keys = paint_keys(canvas, (Box){box.x, box.y, split, 0}, view);
    const double settings =
        paint_setting_help(canvas, (Box){box.x + split, box.y, box.width - split, 0}, view->rows);
    return fmax(keys, settings);
}

void paint_help(const Canvas *canvas, const Layout *layout, const View *view)
{
    Box box = layout->body;
    canvas_hit(canvas, (Hit){HIT_OUTSIDE, .box = layout->window});
    canvas_fill(canvas, box, INK_PANEL);
    canvas_frame(canvas, box, canvas->em / 8, canvas->theme->inks[INK_ACCENT]);
    Canvas measurer = scroller_measurer(canvas);
    const double height = paint_columns(&measurer, box, view);
    const Canvas inside = scroller_open(&measurer, PANEL_OVERLAY, box, height, &box.y);
    paint_columns(&inside, box, view);
}
