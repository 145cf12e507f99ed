// The keys that save something. A failure is shown, and the class goes on.
#include "session/session.h"

#include "export/export.h"
#include "export/starter.h"
#include "io/image_file.h"
#include "io/save.h"
#include "settings/notebook.h"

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

static void finish_picture(Session *session)
{
    while (session_present(session)) {
    }
}

void session_save_png(Session *session)
{
    finish_picture(session);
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
    session_present(session);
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

void session_save_step(Session *session)
{
    // A ready lecture may be installed where the user cannot write.
    if (!session->notebook && session->lecture && file_may_replace(session->lecture->path)) {
        session->notebook = g_strdup(session->lecture->path);
    }
    session_note_comparison(session);
    Error outcome;
    const bool added = notebook_add(&session->notebook, session->demo, session->time, &outcome);
    session_tell(session, added, "%s%s", added ? "" : "Not saved. ", outcome.message);
}
