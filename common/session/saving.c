// The keys that save something. A failure is shown, and the class goes on.
#include "session/session.h"

#include "export/export.h"
#include "io/image_file.h"
#include "io/save.h"
#include "settings/notebook.h"
#include "settings/state.h"

#include <stdlib.h>
#include <string.h>

static void save_as_new(Session *session, const char *stem, const char *extension, const char *data,
                        size_t size)
{
    SavedFile saved;
    Error error;
    if (save_fresh(stem, extension, data, size, &saved, &error)) {
        save_describe(&saved, "Saved", &session->message);
        session->message_is_error = false;
    } else {
        session_tell(session, false, "Not saved. %s", error.message);
    }
}

void session_save_png(Session *session)
{
    session_present_whole(session);
    Image image = screen_image(&session->screen);
    Bytes png = {0};
    Error error;
    if (image_encode_png(&image, &png, &error)) {
        save_as_new(session, session->demo ? session->demo->name : "gallery", "png", png.data,
                    png.size);
    } else {
        session_tell(session, false, "Not saved. %s", error.message);
    }
    free(png.data);
    image_free(&image);
}

void session_save_c(Session *session)
{
    session_present_whole(session);
    const Size size = {session->shot.frame.width, session->shot.frame.height};
    Error error;
    g_autofree char *program = export_demo(session->demo, size, session->time, &error);
    if (program) {
        save_as_new(session, session->demo->name, "c", program, strlen(program));
    } else {
        session_tell(session, false, "Not saved. %s", error.message);
    }
    session_invalidate(session, STALE_PICTURE);
}

void session_save_starter(Session *session)
{
    Error error;
    const char *text = starter_text(session->demo, &error);
    if (text) {
        g_autofree char *stem = g_strconcat(session->demo->name, "-starter", NULL);
        save_as_new(session, stem, "c", text, strlen(text));
    } else {
        session_tell(session, false, "Not saved. %s", error.message);
    }
}

// The caption, and those of the beat's named lines that still hold.
static char *words_for_step(Session *session, const char *caption)
{
    GString *words = g_string_new("");
    g_auto(GStrv) paragraphs = g_strsplit(caption, "\n", -1);
    for (char **paragraph = paragraphs; *paragraph; paragraph++) {
        g_string_append_printf(words, "%s> %s\n", words->len ? ">\n" : "", *paragraph);
    }
    const Beat *beat = session_beat(session);
    if (!beat || !beat->for_lecture) {
        return g_string_free(words, FALSE);
    }
    bool is_as_written = !session->other.frozen;
    for (size_t i = 0; i < state_setting_count(beat->demo); i++) {
        is_as_written &= !state_differs(beat->demo, beat->state, state_setting(beat->demo, i));
    }
    g_autofree char *offered = g_strstrip(g_strdup(beat->caption->str));
    g_string_append(words, "view: lecture\n");
    for (guint i = 0; i < beat->cues->len; i++) {
        const Cue *cue = beat->cues->pdata[i];
        const bool goes_with_caption = cue->kind <= CUE_NOTE;
        const bool goes_with_settings =
            cue->kind == CUE_TITLES || cue->kind == CUE_LABEL || cue->kind == CUE_COVER;
        if (cue->kind != CUE_VIEW && (!goes_with_caption || g_str_equal(caption, offered)) &&
            (!goes_with_settings || is_as_written)) {
            g_string_append_printf(words, "%s\n", cue->line);
        }
    }
    return g_string_free(words, FALSE);
}

bool session_save_step(Session *session, const char *caption, Error *error)
{
    // A ready lecture may be built in, or installed where the user cannot write.
    const Lesson *lecture = session->lecture;
    if (!session->notebook && lecture && lesson_may_grow(lecture)) {
        session->notebook = g_strdup(lecture->path);
    }
    session_note_comparison(session);
    g_autofree char *words = words_for_step(session, caption);
    if (!notebook_add(&session->notebook, session->demo, session->time, words, error)) {
        return error_prefix(error, "Not saved. ");
    }
    session_tell(session, true, "%s. End goes to it.", error->message);
    if (lecture && g_str_equal(session->notebook, lecture->path)) {
        lectures_reload(session);
        if (*session->watch.fault.message) {
            session_tell(session, false, "%s. It can be shown once this is mended: %s",
                         error->message, session->watch.fault.message);
        }
    }
    return true;
}
