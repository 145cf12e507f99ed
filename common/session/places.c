// Moving about in a tour or lesson: by the page, by a step's number, and from the overview.
#include "session/session.h"

#include "panels/layout.h"

enum { LARGEST_TYPED_STEP = 99999 };

void places_turn_page(Session *session, int direction)
{
    const Lesson *lesson = session_lesson(session);
    const int step = session->step;
    const int beat = session->beat + direction;
    if (session->lecture && !session_beat(session)) {
        session_go_to_beat(session, MAX(1, step), session->beat);
    } else if (step && beat >= 1 && beat <= lesson_beat_count(lesson, step)) {
        session_go_to_beat(session, step, beat);
    } else if (direction > 0 && step < lesson_length(lesson)) {
        session_go_to_step(session, step + 1);
    } else if (direction > 0) {
        session_tell(session, true, "%s",
                     session->lecture ? "That was the last step."
                                      : "That was the last step. Tab opens the next demo.");
    } else if (step > 1) {
        session_go_to_beat(session, step - 1, lesson_beat_count(lesson, step - 1));
    } else if (step && !session->lecture) {
        session_go_to_step(session, 0);
    }
}

void places_jump(Session *session, int step)
{
    const int length = lesson_length(session_lesson(session));
    if (step < 1 || step > length) {
        session_tell(session, false, "There is no step %d. The steps go from 1 to %d.", step,
                     length);
        return;
    }
    moments_mark_jump(session);
    session_go_to_step(session, step);
}

void places_go_to_end(Session *session)
{
    const char *notebook = session->notebook;
    const bool is_open = session->lecture && g_strcmp0(notebook, session->lecture->path) == 0;
    if (!notebook || is_open) {
        places_jump(session, lesson_length(session_lesson(session)));
        return;
    }
    moments_mark_jump(session);
    if (lectures_open(session, notebook)) {
        session_go_to_step(session, lesson_length(session->lecture));
        session_tell(session, true, "These are the steps that you added. Ctrl+B goes back.");
    }
}

bool places_number_key(Session *session, int key)
{
    const bool was_typing = session->is_typing_step;
    const int typed = was_typing ? session->typed_step : 0;
    session->is_typing_step = false;
    if (key >= '0' && key <= '9' && session_lesson(session)) {
        session->is_typing_step = true;
        session->typed_step = typed <= LARGEST_TYPED_STEP / 10 ? typed * 10 + key - '0' : typed;
        return true;
    }
    if (was_typing && key == KEY_BACKSPACE) {
        session->typed_step = typed / 10;
        session->is_typing_step = session->typed_step > 0;
    } else if (was_typing && key == KEY_ENTER) {
        places_jump(session, typed);
    }
    return was_typing && (key == KEY_BACKSPACE || key == KEY_ENTER || key == KEY_ESCAPE);
}

void places_open_overview(Session *session)
{
    if (session_lesson(session)) {
        session->overlay = OVERLAY_OVERVIEW;
        session->overview_step = MAX(1, session->step);
        session->screen.scrolls[PANEL_OVERLAY] = (Scroll){.follows = true};
    }
}

int places_card_move(const Session *session, int key)
{
    const int columns =
        gallery_columns(session->window.width, layout_em(session->window, session->text_scale));
    switch (key) {
    case KEY_RIGHT:
    case KEY_TAB: return 1;
    case KEY_LEFT:
    case KEY_BACK_TAB:
    case KEY_PAGE_UP: return -1;
    case KEY_DOWN: return columns;
    case KEY_UP: return -columns;
    default: return 0;
    }
}

bool places_overview_key(Session *session, int key)
{
    const int move = key == KEY_PAGE_DOWN ? 1 : places_card_move(session, key);
    if (move) {
        session->overview_step =
            clamp_int(session->overview_step + move, 1, lesson_length(session_lesson(session)));
        session->screen.scrolls[PANEL_OVERLAY].follows = true;
        return true;
    }
    session->overlay = OVERLAY_NONE;
    if (key == KEY_ENTER || key == ' ') {
        places_jump(session, session->overview_step);
    }
    // Backspace would reset the demo, which is not what someone who wants to leave means.
    return key == KEY_ENTER || key == ' ' || key == KEY_F10 || key == KEY_BACKSPACE;
}
