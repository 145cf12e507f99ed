// Lays the workbench out, and paints it with the demos' panels. A program's picture is often
// square and its lines are long, so the picture has the left of the window to itself.
#include "workbench/workbench.h"

#include "panels/painters.h"
#include "program/explanation.h"
#include "session/keys.h"

#include <math.h>

static const KeyHint own_keys[] = {
    {"F1", "help", KEY_F1, true},
    {"F9", "switch input", KEY_F9, true},
    {"Space", "pause", ' ', true},
    {"← →", "step through the draws", KEY_LEFT, true},
    {"PgUp PgDn", "step by a tenth of the frame", 0, false},
    {"Home", "the first draw", KEY_HOME, false},
    {"End", "the whole frame", KEY_END, false},
    {"↑ ↓", "choose a row", KEY_UP, true},
    {"Enter", "step to the chosen row's draw", KEY_ENTER, false},
    {"1, 2, ...", "open the tour step that a hint offers", 0, false},
    {"r", "restart", 'r', true},
    {"F3", "magnify", KEY_F3, true},
    {"F4", "picture only", KEY_F4, false},
    {"F11", "full screen", KEY_F11, false},
    {"mouse", "click to probe, wheel to magnify", 0, false},
    {"+", "larger text", '+', false},
    {"−", "smaller text", '-', false},
    {"q", "quit", 'q', true},
};

static const KeyHint passing_keys[] = {
    {"F9", "take the keys and the mouse back. Every other key goes to your program.", KEY_F9, true},
};

typedef struct {
    Layout layout;
    Box controls;
} Places;

static Places lay_out(const Workbench *workbench, const View *view)
{
    const Canvas *canvas = &workbench->screen.canvas;
    Places places = {layout_compute(canvas, workbench->window, view)};
    Layout *layout = &places.layout;
    if (view->stage_only) {
        return places;
    }
    const Box body = layout->body;
    const double gap = round(0.5 * canvas->em);
    if (layout->side.y == body.y) {
        const double split = round(0.44 * body.width);
        const double code = round(0.36 * body.height);
        const double width = fmax(1, body.width - split - gap);
        layout->stage = (Box){body.x, body.y, fmax(1, split), body.height};
        layout->side = (Box){body.x + split + gap, body.y, width, code};
        layout->report =
            (Box){layout->side.x, body.y + code + gap, width, fmax(1, body.height - code - gap)};
    }
    const double height = fmin(controls_height(canvas), floor(layout->stage.height / 2));
    places.controls = layout->stage;
    places.controls.y += layout->stage.height - height;
    places.controls.height = height;
    layout->stage.height = fmax(1, layout->stage.height - height - gap);
    return places;
}

static const char *caption_for(const Workbench *workbench)
{
    const Runner *runner = workbench->runner;
    if (runner_is_building(runner)) {
        return "Building your program...";
    }
    if (runner->failure) {
        return runner->picture.pixels ? "This is the last good picture. Mend the error, and save."
                                      : "Mend the error, and save the file.";
    }
    if (runner->state.condition != PROGRAM_RUNS) {
        return workbench->input_is_programs
                   ? "Save the file to run it again, or press F9 and then r."
                   : "Save the file to run it again, or press r.";
    }
    if (workbench->input_is_programs) {
        return "Your program has the keys and the mouse. Press F9 to click on pixels again.";
    }
    if (runner->step) {
        return "The frame is stopped after the marked line. End shows all of it, and Space runs "
               "on.";
    }
    return "Click a pixel to see which lines gave it its colour. Saving the file builds it again.";
}

static char *trouble_text(const Runner *runner)
{
    const Build *failure = runner->failure;
    if (failure && failure->fault_at.file) {
        return g_strdup_printf("%s:%d: %s", file_label(failure->fault_at.file).text,
                               failure->fault_at.line, failure->fault);
    }
    if (failure) {
        return g_strdup_printf("%s: %s", file_label(runner->recipe.sources[0]).text,
                               failure->fault);
    }
    g_autofree char *ending = ending_text(runner);
    return ending ? g_strconcat(ending, ".", NULL) : g_strdup("");
}

static Site site_to_show(const Workbench *workbench)
{
    const Runner *runner = workbench->runner;
    const Findings *findings = runner->findings;
    const int chosen = workbench_chosen_visit(workbench);
    if (runner->state.condition != PROGRAM_RUNS && (!findings || !runner->child)) {
        return runner->state.site;
    }
    if (findings && runner->step && !workbench->chosen_row) {
        return findings->step_site;
    }
    return findings && chosen >= 0 ? findings->visits[chosen].site : 0;
}

// NULL until a build has read the file.
static GArray *code_for(Workbench *workbench, Phrase *title)
{
    const Runner *runner = workbench->runner;
    const Build *build = runner->failure ? runner->failure : runner->build;
    if (!build) {
        return NULL;
    }
    const SourcePlace *wanted =
        runner->failure ? &build->fault_at : build_place(build, site_to_show(workbench));
    const bool has_line = wanted && wanted->file;
    const SourcePlace place = has_line ? *wanted : (SourcePlace){build->sites.files->pdata[0]};
    if (has_line &&
        (place.file != workbench->marked.file || place.line != workbench->marked.line)) {
        workbench->marked = place;
        workbench->screen.scrolls[PANEL_CODE].follows = true;
    }
    *title = file_label(place.file);
    return source_lines_new(build, place, runner->failure ? build->fault : NULL);
}

static void paint_picture(Workbench *workbench, const Layout *layout, View *view)
{
    const Canvas *canvas = &workbench->screen.canvas;
    const Image *image = view->live.image;
    view->zoom =
        (int)fmin(layout->stage.width / image->width, layout->stage.height / image->height);
    const guint first_hit = canvas->hits->len;
    paint_stage(canvas, layout, view);
    for (guint i = first_hit; i < canvas->hits->len; i++) {
        const Hit *hit = &g_array_index(canvas->hits, Hit, i);
        workbench->picture_box = hit->kind == HIT_STAGE ? hit->box : workbench->picture_box;
    }
    if (workbench->input_is_programs) {
        canvas_frame(canvas, workbench->picture_box, canvas->em / 5,
                     canvas->theme->inks[INK_ACCENT]);
    }
}

static void paint_body(Workbench *workbench, const Places *places, View *view)
{
    const Canvas *canvas = &workbench->screen.canvas;
    const Layout *layout = &places->layout;
    if (view->live.report) {
        paint_picture(workbench, layout, view);
    }
    if (view->stage_only) {
        return;
    }
    paint_controls(canvas, places->controls, workbench);
    if (view->live.report) {
        paint_report(canvas, layout->report, view->live.report, NULL);
    }
    Phrase title;
    g_autoptr(GArray) code = code_for(workbench, &title);
    if (code) {
        paint_code(canvas, layout->side, title.text, code);
    }
}

void workbench_present(Workbench *workbench)
{
    const Runner *runner = workbench->runner;
    const Image *picture = runner_picture(runner);
    Report *report =
        picture ? explanation_new(runner, MAX(0, workbench_chosen_visit(workbench))) : NULL;
    const Phrase title = file_label(runner->recipe.sources[0]);
    const bool passes_keys = workbench->input_is_programs && !workbench->shows_help;
    g_autofree char *caption = g_strdup(caption_for(workbench));
    g_autofree char *trouble = trouble_text(runner);
    g_autoptr(GArray) no_settings = g_array_new(FALSE, FALSE, sizeof(SettingRow));
    View view = {
        .title = title.text,
        .caption = caption,
        .place = picture ? phrase("%d × %d", picture->width, picture->height) : (Phrase){""},
        .hints = passes_keys ? passing_keys : own_keys,
        .hint_count = passes_keys ? COUNT_OF(passing_keys) : COUNT_OF(own_keys),
        .message = workbench->message.message,
        .message_is_error = workbench->message_is_error,
        .fault = trouble,
        .stage_only = workbench->stage_only && !workbench->shows_help,
        .report_lines = USUAL_REPORT_LINES,
        .rows = no_settings,
        .live = {picture, report},
        .has_magnifier = workbench->has_magnifier,
        .lens_size = workbench->lens_size,
    };
    Screen *screen = &workbench->screen;
    screen_prepare(screen, workbench->window, workbench->theme, workbench->text_scale);
    const Canvas *canvas = &screen->canvas;
    const Places places = lay_out(workbench, &view);
    g_array_set_size(canvas->hits, 0);
    canvas_fill(canvas, canvas->clip, INK_WINDOW);
    if (!view.stage_only) {
        paint_chrome(canvas, &places.layout, &view);
    }
    if (workbench->shows_help) {
        paint_help(canvas, &places.layout, &view);
    } else {
        paint_body(workbench, &places, &view);
        paint_message(canvas, places.layout.stage, &view);
    }
    if (runner->menu) {
        paint_program_menu(canvas, workbench);
    }
    screen_finish(screen);
    report_free(report);
}
