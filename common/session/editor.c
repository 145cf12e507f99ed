// Typing a value for the selected setting.
#include "session/session.h"

#include "settings/setting_step.h"
#include "settings/state.h"

static const Setting *edited(const Session *session)
{
    return state_setting(session->demo, session->selected);
}

void editor_show_value(Session *session)
{
    g_autofree char *value = setting_format(edited(session));
    g_autofree char *valid = g_utf8_make_valid(value, -1);
    g_string_assign(session->editor.typed, setting_is_unset(edited(session)) ? "" : valid);
    session->editor.untouched = true;
    session->editor.error.message[0] = '\0';
}

void editor_open(Session *session, int index)
{
    if (state_setting(session->demo, index)->type == SETTING_BUTTON) {
        session_adjust(session, index, 1, false);
        return;
    }
    session->selected = index;
    session->overlay = OVERLAY_EDITOR;
    session->screen.scrolls[PANEL_OVERLAY] = (Scroll){.follows = true};
    editor_show_value(session);
}

// A bad value leaves the editor open, with the text as typed and the reason under it.
static void accept(Session *session, const char *text)
{
    const Setting *setting = edited(session);
    g_autoptr(GBytes) before = state_save(session->demo);
    Error *error = &session->editor.error;
    if (setting_parse(setting, text, (ParseContext){0}, error) &&
        state_commit(session->demo, setting, before, error)) {
        session->overlay = OVERLAY_NONE;
        session_invalidate(session, STALE_SETTINGS);
    }
}

void editor_choose(Session *session, int choice)
{
    accept(session, edited(session)->choices[choice].name);
}

static void finish(Session *session)
{
    g_autofree char *text = g_strstrip(g_strdup(session->editor.typed->str));
    if (session->editor.untouched) {
        session->overlay = OVERLAY_NONE;
    } else {
        accept(session, !*text && edited(session)->none ? edited(session)->none : text);
    }
}

static void type(Editor *editor, int key)
{
    GString *typed = editor->typed;
    if (key == KEY_BACKSPACE) {
        const char *last = g_utf8_find_prev_char(typed->str, typed->str + typed->len);
        g_string_truncate(typed, last ? (gsize)(last - typed->str) : 0);
    } else if (editor->untouched || typed->len < SETTING_TEXT_CAPACITY) {
        g_string_truncate(typed, editor->untouched ? 0 : typed->len);
        g_string_append_unichar(typed, (gunichar)key);
    }
    editor->untouched = false;
    editor->error.message[0] = '\0';
}

bool editor_key(Session *session, int key)
{
    if (key == KEY_ENTER) {
        finish(session);
    } else if (key == KEY_BACKSPACE || (key < KEY_F1 && g_unichar_isprint((gunichar)key))) {
        type(&session->editor, key);
    } else if (key >= KEY_UP && key <= KEY_RIGHT) {
        if (session->editor.untouched && setting_can_step(edited(session))) {
            const int direction = key == KEY_DOWN || key == KEY_RIGHT ? 1 : -1;
            session_adjust(session, session->selected, direction, false);
            session->screen.scrolls[PANEL_OVERLAY].follows = true;
            editor_show_value(session);
        }
    } else {
        session->overlay = OVERLAY_NONE;
        return key == KEY_ESCAPE;
    }
    return true;
}
