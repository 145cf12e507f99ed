// The keys that save something. A failure is shown, and the class goes on.
#include "app/session.h"

#include "app/notebook.h"
#include "export/export.h"
#include "io/image_file.h"

#include <stdlib.h>
#include <string.h>

static void save_fresh(Session *session, const char *extension, const char *data, size_t size)
{
    const char *stem = session->demo ? session->demo->name : "gallery";
    Path path;
    Error error;
    if (file_write_fresh(stem, extension, data, size, &path, &error)) {
        session_tell(session, true, "Saved %s", path.text);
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
        save_fresh(session, "png", png.data, png.size);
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
        save_fresh(session, "c", program, strlen(program));
    } else {
        session_tell(session, false, "Not saved. %s", error.message);
    }
    session_invalidate(session, STALE_PICTURE);
}

void session_save_step(Session *session)
{
    if (!session->notebook && session->lecture) {
        session->notebook = g_strdup(session->lecture->path);
    }
    Error error;
    if (notebook_add(&session->notebook, session->demo, session->time, &error)) {
        session_tell(session, true, "Added this step to %s", session->notebook);
    } else {
        session_tell(session, false, "Not saved. %s", error.message);
    }
}
