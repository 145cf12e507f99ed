// `rasterlab handout`: a lesson as a PDF, a page a step.
#include "commands/commands.h"

#include "panels/handout_page.h"
#include "session/session.h"
#include "settings/catalog.h"
#include "settings/state.h"
#include "window/window.h"

#include <stdio.h>

static const char usage[] = "rasterlab handout FILE.lesson -o FILE.pdf [--notes]";

// A beat is laid out as on a screen of this size. No page's stage is larger than the window, whose
// accumulation buffer it uses.
static const Size slide_size = {1280, 720};
static const Size window_size = {1280, 1000};

typedef struct {
    Paper *paper;
    Session *session;
    bool with_notes;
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

static void print_beats(const Handout *handout, const Layout *page, int step)
{
    Session *session = handout->session;
    const int count = lesson_beat_count(session_lesson(session), step);
    for (int beat = 1; beat <= count; beat++) {
        session_go_to_beat(session, step, beat);
        g_autoptr(View) view = session_view_new(session);
        const Layout layout = session_stage_lecture(session, &handout->paper->canvas, view);
        if (view->live.report) {
            handout_paint_beat(handout->paper, page, &layout, view);
        }
    }
}

static bool add_page(const Handout *handout, int step, Error *error)
{
    Session *session = handout->session;
    session_go_to_step(session, step);
    g_autofree char *command = state_command("rasterlab", session->demo, session->time, NULL);
    g_autofree char *notes = handout->with_notes ? notes_of(session_lesson(session), step) : NULL;
    const PageFoot foot = {command, notes ? notes : ""};
    g_autoptr(View) view = session_view_new(session);
    const Layout page = handout_layout(handout->paper, view, foot);
    handout_paint_frame(handout->paper, &page, view, foot);
    if (view->slide) {
        print_beats(handout, &page, step);
    } else if (session_draw_view(session, &page, view)) {
        handout_paint_panels(handout->paper, &page, view);
    }
    paper_end_page(handout->paper);
    return !session->message_is_error || error_set(error, "%s", session->message.message);
}

static Status write_handout(Session *session, const char *name, const Arguments *arguments)
{
    Error error;
    g_autofree char *title = g_path_get_basename(name);
    g_autoptr(Paper) paper = paper_new(PAPER_LANDSCAPE, title);
    const Handout handout = {paper, session, arguments->given & OPTION_NOTES};
    session->unhurried = true;
    bool written = window_open(window_size, false, &error);
    for (int step = 1; written && step <= lesson_length(session_lesson(session)); step++) {
        written = add_page(&handout, step, &error);
    }
    return written && paper_save(paper, arguments->output, &error)
               ? STATUS_OK
               : command_fail(STATUS_FAILED, &error);
}

Status command_handout(const Arguments *arguments)
{
    if (arguments->given & OPTION_HELP) {
        printf("Writes a page for each step, with all of its beats.\n\nUsage: %s\n\n"
               "A demo's name in place of the lesson writes that demo's tour.\n"
               "With --notes, each page also has the lecturer's notes.\n",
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
