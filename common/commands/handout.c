// `rasterlab handout`: a lesson as a PDF, a page a step.
#include "commands/commands.h"

#include "app/viewing.h"
#include "panels/handout_page.h"
#include "session/listing.h"
#include "settings/catalog.h"
#include "settings/state.h"
#include "window/window.h"

#include <stdio.h>

static const char usage[] = "rasterlab handout FILE.lesson -o FILE.pdf";

// Room for any page's stage, since the accumulation buffer is the window's.
static const Size window_size = {1200, 1000};

static bool add_page(Paper *paper, const Lesson *lesson, int number, Error *error)
{
    const Step *step = lesson_step(lesson, number);
    const Demo *demo = step->demo;
    state_restore(demo, step->state);
    g_autofree char *command = state_command("rasterlab", demo, step->time, NULL);
    g_autofree char *caption = g_strchomp(g_strdup(step->caption->str));
    View view = {
        .title = demo->title,
        .caption = caption,
        .step = phrase("step %d of %d", number, lesson_length(lesson)),
        .report_lines = demo->report_lines ? demo->report_lines : USUAL_REPORT_LINES,
        .wide_code = demo->wide_code,
        .magnifier_size = viewing.magnifier ? viewing.magnifier_size : 0,
    };
    const Layout layout = handout_layout(paper, &view, command);
    const Size room = {(int)layout.stage.width, (int)layout.stage.height};

    g_auto(Shot) shot = {0};
    if (!shot_draw(&shot, demo, shot_stage_size(demo, room, &view.zoom), step->time, PACE_WHOLE,
                   error)) {
        return false;
    }
    shot_explain(&shot, demo, shot_marker(&shot, demo));
    g_autoptr(GArray) code = listing_new(&shot);
    view.live = (Picture){&shot.image, shot.report};
    view.code = code;
    view.code_title = listing_title(&shot);
    handout_paint(paper, &layout, &view, command);
    paper_end_page(paper);
    return true;
}

static Status write_handout(const Lesson *lesson, const char *name, const char *path)
{
    Error error;
    g_autofree char *title = g_path_get_basename(name);
    g_autoptr(Paper) paper = paper_new(PAPER_LANDSCAPE, title);
    bool written = window_open(window_size, false, &error);
    for (int number = 1; written && number <= lesson_length(lesson); number++) {
        written = add_page(paper, lesson, number, &error);
    }
    return written && paper_save(paper, path, &error) ? STATUS_OK
                                                      : command_fail(STATUS_FAILED, &error);
}

Status command_handout(const Arguments *arguments)
{
    if (arguments->given & OPTION_HELP) {
        printf("Writes a page for each step: picture, calls and caption.\n\nUsage: %s\n\n"
               "A demo's name in place of the lesson writes that demo's tour.\n",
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
    if (demo) {
        return write_handout(lesson_tour(demo), name, arguments->output);
    }
    g_autoptr(Lesson) lesson = command_load_lesson(name);
    return lesson ? write_handout(lesson, name, arguments->output) : STATUS_BAD_INPUT;
}
