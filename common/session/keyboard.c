// What each key does.
#include "session/session.h"

#include "app/viewing.h"
#include "settings/catalog.h"
#include "settings/setting_step.h"
#include "settings/state.h"

#include <stdlib.h>

static const double text_step = 1.1;

void session_step_setting(Session *session, int index, int direction, bool wraps)
{
    const Setting *setting = state_setting(session->demo, index);
    if (!state_shows(session->demo, setting)) {
        session_tell(session, false, "%s only applies with %s", setting->name, setting->when);
    } else if (setting_can_step(setting) || setting->type == SETTING_BUTTON) {
        session_adjust(session, index, direction, wraps);
    } else {
        editor_open(session, index);
    }
}

static void select_setting(Session *session, int direction)
{
    const int count = (int)session->demo->setting_count;
    int index = session->selected < 0 && direction < 0 ? 0 : session->selected;
    for (int tried = 0; tried < count; tried++) {
        index = wrap_int(index + direction, count);
        const Setting *setting = state_setting(session->demo, index);
        if (!setting->unlisted && state_shows(session->demo, setting)) {
            session->selected = index;
            session->screen.scrolls[PANEL_SETTINGS].follows = true;
            return;
        }
    }
}

// False if the demo has no setting to offer.
static bool ensure_selection(Session *session)
{
    if (session->selected < 0 ||
        !state_shows(session->demo, state_setting(session->demo, session->selected))) {
        select_setting(session, 1);
    }
    return session->selected >= 0;
}

// Two settings may share a letter if they are never shown together.
static void press_letter(Session *session, int key)
{
    int found = -1;
    for (int i = 0; i < (int)session->demo->setting_count; i++) {
        const Setting *setting = state_setting(session->demo, i);
        if (setting->key == g_ascii_tolower((char)key) &&
            (found < 0 || state_shows(session->demo, setting))) {
            found = i;
        }
    }
    if (found >= 0) {
        session_step_setting(session, found, g_ascii_isupper(key) ? -1 : 1, true);
    }
}

static void toggle_play(Session *session)
{
    if (session_can_play(session)) {
        viewing.play = !viewing.play;
    } else {
        session_tell(session, true, "Nothing moves with these settings.");
    }
}

// The stage alone has no covers.
static void toggle_stage_only(Session *session)
{
    const Beat *beat = session_beat(session);
    if (!session->stage_only && session_in_lecture_view(session) && beat &&
        beat_cue(beat, CUE_COVER)) {
        session_tell(session, false, "F4 would show the answer. Turn the page first, or press F9.");
    } else {
        session->stage_only = !session->stage_only;
    }
}

static void demo_key(Session *session, int key)
{
    switch (key) {
    case KEY_UP: select_setting(session, -1); break;
    case KEY_DOWN: select_setting(session, 1); break;
    case KEY_LEFT:
    case KEY_RIGHT:
        if (ensure_selection(session)) {
            session_step_setting(session, session->selected, key == KEY_RIGHT ? 1 : -1, false);
        }
        break;
    case KEY_ENTER:
        if (ensure_selection(session)) {
            editor_open(session, session->selected);
        }
        break;
    case KEY_PAGE_DOWN: places_turn_page(session, 1); break;
    case KEY_PAGE_UP: places_turn_page(session, -1); break;
    case KEY_TAB:
    case KEY_BACK_TAB: {
        const int next = catalog_index(session->demo) + (key == KEY_TAB ? 1 : -1);
        session_open(session, catalog[wrap_int(next, catalog_count)]);
        break;
    }
    case KEY_HOME: session_open(session, NULL); break;
    case KEY_END: places_go_to_end(session); break;
    case ' ': toggle_play(session); break;
    case KEY_DELETE:
    case KEY_BACKSPACE: session_reset(session); break;
    case KEY_F2: session_cycle_comparison(session); break;
    case KEY_F3: viewing.magnifier = !viewing.magnifier; break;
    case KEY_F4: toggle_stage_only(session); break;
    case KEY_F9: session_switch_view(session); break;
    case KEY_F6: session_save_c(session); break;
    case KEY_F12: session_save_starter(session); break;
    case KEY_F8: editor_ask_for_caption(session); break;
    default:
        if (key < 0x80 && g_ascii_isalpha(key)) {
            press_letter(session, key);
        }
    }
}

// The lessons on offer stand in a row above the demos.
static void move_in_gallery(Session *session, int move)
{
    const int offers = session->offers ? (int)session->offers->len : 0;
    const bool is_upwards = move == places_card_move(session, KEY_UP) && move < -1;
    if (session->offer >= 0 && abs(move) == 1) {
        session->offer = wrap_int(session->offer + move, offers);
    } else if (session->offer >= 0) {
        session->offer = -1;
    } else if (is_upwards && session->card + move < 0 && offers) {
        session->offer = 0;
    } else {
        session->card = wrap_int(session->card + move, catalog_count);
    }
    session->screen.scrolls[PANEL_SETTINGS].follows = true;
}

static void gallery_key(Session *session, int key)
{
    const bool opens = key == KEY_PAGE_DOWN || key == KEY_ENTER || key == ' ';
    if (opens && session->offer >= 0) {
        lectures_take_offer(session, session->offer);
    } else if (key == KEY_PAGE_DOWN && session->lecture) {
        places_turn_page(session, 1);
    } else if (opens) {
        session_open(session, catalog[session->card]);
    } else if (places_card_move(session, key)) {
        move_in_gallery(session, places_card_move(session, key));
    }
}

// The keys that mean the same everywhere. False for any other.
static bool window_key(Session *session, int key)
{
    switch (key) {
    case 'q':
    case 'Q': session->quit = true; break;
    case '.': session->blank = true; break;
    case '+':
    case '=': session->text_scale = MIN(2, session->text_scale * text_step); break;
    case '-': session->text_scale = MAX(0.7, session->text_scale / text_step); break;
    case KEY_F7: session_save_png(session); break;
    case KEY_F11: session->fullscreen = !session->fullscreen; break;
    default: return false;
    }
    session->fit = (Fit){0};
    return true;
}

// False for a key that should close the help and then do its usual job.
static bool help_key(Session *session, int key)
{
    if (key == KEY_UP || key == KEY_DOWN) {
        session->screen.scrolls[PANEL_OVERLAY].offset +=
            (key == KEY_DOWN ? 4 : -4) * session->screen.canvas.em;
        return true;
    }
    session->overlay = OVERLAY_NONE;
    return key == KEY_F1;
}

// Where the system does not tell a key's position, this is all that another layout's keys can do.
static bool is_strange(int key)
{
    return key < KEY_F1 && (key >= 0x80 || g_ascii_ispunct(key));
}

static void advise_on_layout(Session *session, int key)
{
    session_tell(session, false, "%s",
                 key >= 0x80 && g_unichar_isalpha((gunichar)key)
                     ? "That letter has no job here. Switch the keyboard to Latin letters and "
                       "digits, or use the arrow keys and the mouse."
                     : "That key has no job here. A full stop (.) blanks the screen, a number and "
                       "Enter goes to that step, and F1 lists the other keys.");
}

static void take_key(Session *session, int key)
{
    // Clickers send F5 and Esc in turn, to start and stop a slide show.
    if (key == KEY_F5 || (key == KEY_ESCAPE && session->blank)) {
        return;
    }
    session->message.message[0] = '\0';
    if (session->blank) {
        session->blank = false;
        session->quit = key == 'q';
        return;
    }
    if (session->overlay == OVERLAY_EDITOR && editor_key(session, key)) {
        return;
    }
    if (places_number_key(session, key) || window_key(session, key) ||
        (session->overlay == OVERLAY_HELP && help_key(session, key)) ||
        (session->overlay == OVERLAY_OVERVIEW && places_overview_key(session, key))) {
        return;
    }
    if (key == KEY_F1) {
        session->overlay = OVERLAY_HELP;
        session->screen.scrolls[PANEL_OVERLAY].offset = 0;
    } else if (key == KEY_F10) {
        places_open_overview(session);
    } else if (key == KEY_JUMP_BACK) {
        moments_jump_back(session);
    } else if (key == KEY_ESCAPE) {
        session->watch.fault.message[0] = '\0';
    } else if (is_strange(key)) {
        advise_on_layout(session, key);
    } else if (session->demo) {
        demo_key(session, key);
    } else {
        gallery_key(session, key);
    }
}

void session_key(Session *session, int key)
{
    session->wait.was_interrupted = true;
    session_give_way(session);
    if ((key != KEY_UNDO && key != KEY_REDO) || session->blank) {
        moments_begin_change(session);
        take_key(session, key);
        moments_end_change(session);
        return;
    }
    session->message.message[0] = '\0';
    const int direction = key == KEY_UNDO ? -1 : 1;
    if (session->overlay == OVERLAY_EDITOR) {
        editor_travel(session, direction);
    } else {
        moments_travel(session, direction);
    }
}
