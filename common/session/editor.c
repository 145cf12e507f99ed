// The box for typing: a value for the selected setting, or a caption for the step that F8 adds.
#include "session/session.h"

#include "io/folder.h"
#include "settings/setting_step.h"
#include "settings/state.h"

// NULL for a caption.
static const Setting *edited(const Session *session)
{
    return session->editor.is_for_caption ? NULL : state_setting(session->demo, session->selected);
}

static void add_files(GPtrArray *choices, const Setting *setting, const char *start)
{
    g_autoptr(GPtrArray) files = folder_list(start, setting->suffixes);
    for (guint i = 0; i < files->len; i++) {
        // A file with a built-in's name needs its folder.
        const bool clashes =
            choice_by_name(setting->choices, setting->choice_count, files->pdata[i]);
        g_ptr_array_add(choices, g_strconcat(clashes ? "./" : "", files->pdata[i], NULL));
    }
}

// For a file, only those that the text so far could become.
static void list_choices(Session *session)
{
    Editor *editor = &session->editor;
    const Setting *setting = edited(session);
    const bool is_file = setting && setting->type == SETTING_FILE;
    const char *start = is_file && !editor->box.untouched ? editor->box.text->str : "";
    g_ptr_array_set_size(editor->choices, 0);
    for (size_t i = 0; setting && i < setting->choice_count; i++) {
        const Choice *choice = &setting->choices[i];
        if (!choice->unlisted && g_str_has_prefix(choice->name, start)) {
            g_ptr_array_add(editor->choices, g_strdup(choice->name));
        }
    }
    if (is_file) {
        add_files(editor->choices, setting, start);
    }
}

void editor_show_value(Session *session)
{
    g_autofree char *value = setting_format(edited(session));
    text_box_offer(&session->editor.box, setting_is_unset(edited(session)) ? "" : value);
    session->editor.error.message[0] = '\0';
    list_choices(session);
}

static void open_box(Session *session, bool is_for_caption)
{
    Editor *editor = &session->editor;
    editor->is_for_caption = is_for_caption;
    editor->error.message[0] = '\0';
    g_bytes_unref(editor->before);
    editor->before = state_save(session->demo);
    session->overlay = OVERLAY_EDITOR;
    session->screen.scrolls[PANEL_OVERLAY] = (Scroll){.follows = true};
}

void editor_open(Session *session, int index)
{
    if (state_setting(session->demo, index)->type == SETTING_BUTTON) {
        session_adjust(session, index, 1, false);
        return;
    }
    session->selected = index;
    open_box(session, false);
    editor_show_value(session);
}

void editor_ask_for_caption(Session *session)
{
    const Beat *beat = session_beat(session);
    g_autofree char *present = g_strchomp(g_strdup(beat ? beat->caption->str : ""));
    open_box(session, true);
    text_box_offer(&session->editor.box, present);
    list_choices(session);
}

void editor_give_way(Session *session)
{
    g_clear_pointer(&session->editor.errand, errand_free);
    g_clear_pointer(&session->editor.entered, g_free);
}

// A bad value leaves the editor open, with the text as typed and the reason under it.
static void try_entered(Session *session)
{
    Editor *editor = &session->editor;
    errand_begin_try(editor->errand, instalment_patience());
    const bool accepted =
        state_type(session->demo, edited(session), editor->entered, &editor->error);
    const bool must_wait = !accepted && errand_gave_way();
    errand_end_try();
    if (must_wait) {
        editor->error.message[0] = '\0';
        return;
    }
    editor_give_way(session);
    if (accepted) {
        session->overlay = OVERLAY_NONE;
        session_invalidate(session, STALE_SETTINGS);
    }
}

static void accept(Session *session, const char *text)
{
    editor_give_way(session);
    session->editor.entered = g_strdup(text);
    session->editor.errand = errand_new(false);
    try_entered(session);
}

bool editor_carry_on(Session *session)
{
    if (session->overlay != OVERLAY_EDITOR) {
        editor_give_way(session);
    } else if (session->editor.errand) {
        try_entered(session);
        moments_end_change(session);
    }
    return session->editor.errand != NULL;
}

static void continue_from(Session *session, const char *start)
{
    text_box_offer(&session->editor.box, start);
    session->editor.box.untouched = false;
    list_choices(session);
}

void editor_choose(Session *session, int choice)
{
    // A key and a click can both arrive before the next paint, so the choice may be out of date.
    const GPtrArray *choices = session->editor.choices;
    if (session->overlay != OVERLAY_EDITOR || (guint)choice >= choices->len) {
        return;
    }
    g_autofree char *name = g_strdup(choices->pdata[choice]);
    if (g_str_has_suffix(name, "/")) {
        continue_from(session, name);
    } else {
        accept(session, name);
    }
}

// Types as much as all the choices agree on.
static void complete(Session *session)
{
    const Editor *editor = &session->editor;
    const char *typed = editor->box.untouched ? "" : editor->box.text->str;
    g_autofree char *shared = NULL;
    for (guint i = 0; i < editor->choices->len; i++) {
        const char *name = editor->choices->pdata[i];
        if (g_ascii_strncasecmp(name, typed, strlen(typed)) != 0) {
            continue;
        }
        shared = shared ? shared : g_strdup(name);
        char *end = shared;
        while (*end && g_utf8_get_char(end) == g_utf8_get_char(name + (end - shared))) {
            end = g_utf8_find_next_char(end, NULL);
        }
        *end = '\0';
    }
    if (shared && *shared && strlen(shared) >= strlen(typed)) {
        continue_from(session, shared);
    }
}

static void finish(Session *session)
{
    Editor *editor = &session->editor;
    g_autofree char *text = g_strstrip(g_strdup(editor->box.text->str));
    g_autofree char *present = edited(session) ? setting_format(edited(session)) : NULL;
    if (editor->is_for_caption) {
        session->overlay =
            session_save_step(session, text, &editor->error) ? OVERLAY_NONE : OVERLAY_EDITOR;
    } else if (editor->box.untouched || g_strcmp0(text, present) == 0) {
        session->overlay = OVERLAY_NONE;
    } else {
        accept(session, !*text && edited(session)->none ? edited(session)->none : text);
    }
}

void editor_cancel(Session *session)
{
    if (!session->editor.is_for_caption) {
        state_restore(session->demo, session->editor.before);
        session_invalidate(session, STALE_SETTINGS);
    }
    session->overlay = OVERLAY_NONE;
}

void editor_travel(Session *session, int direction)
{
    if (direction > 0) {
        text_box_redo(&session->editor.box);
    } else if (!text_box_undo(&session->editor.box)) {
        editor_cancel(session);
        moments_end_change(session);
        return;
    }
    session->editor.error.message[0] = '\0';
    list_choices(session);
}

bool editor_key(Session *session, int key)
{
    Editor *editor = &session->editor;
    if (key == KEY_ENTER) {
        finish(session);
    } else if (key == KEY_ESCAPE) {
        editor_cancel(session);
    } else if (key == KEY_TAB || key == KEY_BACK_TAB) {
        complete(session);
    } else if (text_box_key(&editor->box, key)) {
        editor->error.message[0] = '\0';
        list_choices(session);
    } else if (key == KEY_UP || key == KEY_DOWN) {
        if (editor->box.untouched && edited(session) && setting_can_step(edited(session))) {
            session_adjust(session, session->selected, key == KEY_DOWN ? 1 : -1, false);
            session->screen.scrolls[PANEL_OVERLAY].follows = true;
            editor_show_value(session);
        }
    } else if (editor->box.untouched) {
        session->overlay = OVERLAY_NONE;
        return false;
    } else {
        error_set(&editor->error, "Press Enter to keep what you typed, or Esc to drop it.");
    }
    return true;
}
