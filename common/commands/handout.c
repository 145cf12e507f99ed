// `rasterlab handout`: a lesson as a PDF, with a page for each step or a row for each beat.
#include "commands/commands.h"

#include "commands/progress.h"
#include "content/instructions.h"
#include "panels/handout_rows.h"
#include "session/session.h"
#include "settings/catalog.h"
#include "settings/state.h"
#include "window/window.h"

#include <stdio.h>

static const char usage[] = "rasterlab handout FILE.lesson -o FILE.pdf [--compact] [--notes]";

// A beat is laid out as on a screen of this size. No page's stage is larger than the window, whose
// accumulation buffer it uses.
static const Size slide_size = {1280, 720};
static const Size window_size = {1280, 1000};

typedef struct {
    Paper *paper;
    Session *session;
    const char *folder; // the lesson's
    bool with_notes;
    Rows *rows; // NULL unless it is compact
} Handout;

static char *notes_of(const Lesson *lesson, int step)
{
    GString *notes = g_string_new("");
    for (int number = 1; number <= lesson_beat_count(lesson, step); number++) {
        const GPtrArray *cues = lesson_beat(lesson, step, number)->cues;
        const char *gap = notes->len ? "\n" : "";
        for (guint i = 0; i < cues->len; i++) {
            const Cue *cue = cues->pdata[i];
            if (cue->kind == CUE_NOTE) {
                g_string_append_printf(notes, "%s%s", gap, cue->texts[0]);
                gap = " ";
            }
        }
    }
    return g_string_free(notes, FALSE);
}

// Call it again once the pictures are drawn, since that writes the view's words afresh.
static void suit_to_paper(Session *session, View *view)
{
    view->is_on_paper = true;
    instructions_remove_from_view(view);
    if (view->live.report) {
        instructions_remove_from_report(session->shot.report);
    }
    if (view->other.report) {
        instructions_remove_from_report(session->other.shot.report);
    }
}

static void print_beats(const Handout *handout, const Layout *page, int step)
{
    Session *session = handout->session;
    const int count = lesson_beat_count(session_lesson(session), step);
    for (int beat = 1; beat <= count; beat++) {
        session_go_to_beat(session, step, beat);
        g_autoptr(View) view = session_view_new(session);
        view->is_on_paper = true;
        const Layout layout = session_stage_lecture(session, &handout->paper->canvas, view);
        suit_to_paper(session, view);
        if (view->live.report) {
            handout_paint_beat(handout->paper, page, &layout, view);
        }
    }
}

static void add_page(const Handout *handout, int step, PageFoot foot)
{
    Session *session = handout->session;
    g_autoptr(View) view = session_view_new(session);
    suit_to_paper(session, view);
    const Layout page = handout_layout(handout->paper, view, foot);
    handout_paint_frame(handout->paper, &page, view, foot);
    if (view->slide) {
        print_beats(handout, &page, step);
    } else if (session_draw_view(session, &page, view)) {
        suit_to_paper(session, view);
        handout_paint_panels(handout->paper, &page, view);
    }
    paper_end_page(handout->paper);
}

static void add_rows(const Handout *handout, int step, PageFoot foot)
{
    Session *session = handout->session;
    for (int beat = 1; beat <= lesson_beat_count(session_lesson(session), step); beat++) {
        session_go_to_beat(session, step, beat);
        g_autoptr(View) view = session_view_new(session);
        const Layout row = handout_row_layout(handout->paper, view);
        if (session_draw_view(session, &row, view)) {
            suit_to_paper(session, view);
            handout_add_row(handout->rows, &row, view, foot);
        }
    }
}

static bool add_step(const Handout *handout, int step, Error *error)
{
    Session *session = handout->session;
    session_go_to_step(session, step);
    g_autofree char *command =
        state_command_for_others(session->demo, session->time, handout->folder);
    g_autofree char *notes = handout->with_notes ? notes_of(session_lesson(session), step) : NULL;
    (handout->rows ? add_rows : add_page)(handout, step, (PageFoot){command, notes ? notes : ""});
    return !session->message_is_error || error_set(error, "%s", session->message.message);
}

static Status write_handout(Session *session, const char *name, const Arguments *arguments)
{
    Error error;
    const bool is_compact = arguments->given & OPTION_COMPACT;
    g_autofree char *title = g_filename_display_basename(name);
    g_autofree char *path = g_canonicalize_filename(name, NULL);
    g_autofree char *folder = g_path_get_dirname(path);
    g_autoptr(Paper) paper = paper_new(is_compact ? PAPER_PORTRAIT : PAPER_LANDSCAPE, title);
    Rows rows = {paper, title};
    const Handout handout = {paper, session, folder, arguments->given & OPTION_NOTES,
                             is_compact ? &rows : NULL};
    const int steps = lesson_length(session_lesson(session));
    session->unhurried = true;
    bool written = window_open(window_size, false, &error);
    for (int step = 1; written && step <= steps; step++) {
        progress_show(step - 1, steps, "step %d of %d", step, steps);
        written = add_step(&handout, step, &error);
    }
    if (!written || !paper_save(paper, arguments->output, &error)) {
        return command_fail(STATUS_FAILED, &error);
    }
    const int pages = is_compact ? rows.page : steps;
    progress_finish("Wrote %d page%s to %s.%s", pages, pages == 1 ? "" : "s", arguments->output,
                    is_compact || pages == 1 ? "" : " With --compact, a page has several steps.");
    return STATUS_OK;
}

Status command_handout(const Arguments *arguments)
{
    if (arguments->given & OPTION_HELP) {
        printf("Writes a page for each step, with all of its beats.\n\nUsage: %s\n\n"
               "A demo's name in place of the lesson writes that demo's tour.\n"
               "With --compact, a page has several steps, and the pictures are small.\n"
               "With --notes, each step also has the lecturer's notes.\n",
               usage);
        return STATUS_OK;
    }
    Error error;
    const char *name = arguments->words[1];
    if (!name || arguments->words[2] || !arguments->output) {
        error_set(&error, "handout needs %s. Usage: %s",
                  name && !arguments->words[2] ? "-o" : "one lesson", usage);
        return command_fail(STATUS_BAD_INPUT, &error);
    }
    const Demo *demo = catalog_find(name, &error);
    Lesson *lesson = demo ? NULL : command_load_lesson(name);
    if (!demo && !lesson) {
        return STATUS_BAD_INPUT;
    }
    g_autoptr(Session) session = session_new(slide_size, lesson);
    session_open(session, demo);
    return write_handout(session, name, arguments);
}
