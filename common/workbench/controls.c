// The switches under the picture, and the program's own pop-up menu.
#include "workbench/workbench.h"

#include "panels/painters.h"
#include "session/keys.h"

#include <math.h>

static const double row_height = 1.7, margin = 0.5; // ems

double controls_height(const Canvas *canvas)
{
    return round((2 * row_height + margin) * canvas->em);
}

// These two draw at the left of `row`, and move it on.
static void paint_words(const Canvas *canvas, Box *row, const char *text, TextStyle style)
{
    row->x += text_draw_in(canvas, *row, text, style).x + margin * canvas->em;
}

// `key` is what a click stands for. The one that is in force is filled in.
static void paint_choice(const Canvas *canvas, Box *row, const char *text, bool is_on, int key)
{
    const TextStyle style = {is_on ? INK_PANEL : INK_DIM, FACE_BOLD, .centred = true};
    Box box = box_inset(*row, 0.12 * canvas->em);
    box.x = round(row->x);
    box.width = round(text_measure(canvas, text, style).x + canvas->em);
    canvas_fill(canvas, box, is_on ? INK_ACCENT : INK_BAND);
    text_draw_in(canvas, box, text, style);
    canvas_hit(canvas, (Hit){HIT_KEY, key, .box = box});
    row->x += box.width;
}

static void paint_stepper(const Canvas *canvas, Box row, double right, const Runner *runner)
{
    const Findings *findings = runner->findings;
    const int count = findings ? findings->step_count : 0;
    if (!count) {
        return;
    }
    const int step = runner->step ? runner->step : count;
    const TextStyle style = {0};
    const double width = text_measure(canvas, phrase("draw %d of %d", count, count).text, style).x;
    text_draw_in(canvas, row, phrase("draw %d of %d", step, count).text, style);
    row.x += width + canvas->em;
    row.width = right - row.x - margin * canvas->em;
    if (row.width > 2 * canvas->em) {
        paint_slider(canvas, (Hit){HIT_SLIDER, .box = row},
                     count > 1 ? (step - 1.0) / (count - 1) : 1);
    }
}

void paint_controls(const Canvas *canvas, Box box, const Workbench *workbench)
{
    const double em = canvas->em;
    const Canvas panel = canvas_clip(canvas, box);
    const bool is_paused = workbench->runner->is_paused;
    canvas_fill(&panel, box, INK_PANEL);
    const Box first = {box.x + margin * em, box.y + margin * em / 2, box.width, row_height * em};
    Box row = first;
    paint_words(&panel, &row, "F9", (TextStyle){.face = FACE_BOLD});
    paint_words(&panel, &row, box.width > 29 * em ? "Keys and mouse go to" : "Input",
                (TextStyle){0});
    paint_choice(&panel, &row, "Rasterlab", !workbench->input_is_programs, KEY_F9);
    paint_choice(&panel, &row, "your program", workbench->input_is_programs, KEY_F9);

    row = first;
    row.y += row_height * em;
    paint_choice(&panel, &row, "running", !is_paused, ' ');
    paint_choice(&panel, &row, "paused", is_paused, ' ');
    row.x += em;
    paint_stepper(&panel, row, box.x + box.width - margin * em, workbench->runner);
}

static char *menu_text(const MenuLine *line)
{
    g_autofree char *label = g_utf8_make_valid(line->label, -1);
    return g_strdup_printf("%*s%s", 3 * CLAMP(line->depth, 0, 8), "",
                           g_strdelimit(label, "\n", ' '));
}

// A long menu takes several columns.
void paint_program_menu(const Canvas *canvas, const Workbench *workbench)
{
    const GArray *menu = workbench->runner->menu;
    const double em = canvas->em;
    const double height = round(1.45 * em);
    double width = 0;
    for (guint i = 0; i < menu->len; i++) {
        g_autofree char *text = menu_text(&g_array_index(menu, MenuLine, i));
        width = fmax(
            width, round(text_measure(canvas, text, (TextStyle){.face = FACE_BOLD}).x + 1.5 * em));
    }
    const guint fitting = MIN(menu->len, (guint)(canvas->clip.height / height));
    const guint rows = fitting ? fitting : 1;
    const guint columns = (menu->len + rows - 1) / rows;
    Box box = {0, 0, columns * width, rows * height};
    box.x = fmax(0, fmin(workbench->menu_corner.x + 2, canvas->clip.width - box.width));
    box.y = fmax(0, fmin(workbench->menu_corner.y + 2, canvas->clip.height - box.height));
    canvas_hit(canvas, (Hit){HIT_OUTSIDE, .box = canvas->clip});
    canvas_fill(canvas, box, INK_PANEL);
    for (guint i = 0; i < menu->len; i++) {
        const MenuLine *line = &g_array_index(menu, MenuLine, i);
        const guint column = i / rows;
        Box row = {box.x + column * width, box.y + i % rows * height, width, height};
        canvas_hit(canvas, (Hit){line->is_heading ? HIT_SETTING : HIT_CHOICE, (int)i, .box = row});
        if (!line->is_heading && box_contains(row, workbench->pointer)) {
            canvas_fill(canvas, row, INK_FAINT);
        }
        row.x += 0.75 * em;
        g_autofree char *text = menu_text(line);
        text_draw_in(canvas, row, text,
                     line->is_heading ? (TextStyle){INK_DIM, FACE_BOLD} : (TextStyle){0});
    }
    canvas_frame(canvas, box, em / 8, canvas->theme->inks[INK_ACCENT]);
}
