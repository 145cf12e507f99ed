#include "commands/screenshots.h"

#include "io/image_file.h"

bool write_screenshot(Session *session, const char *path, Error *error)
{
    session->unhurried = true;
    session_present(session);
    if (session->message_is_error) {
        return error_set(error, "%s", session->message.message);
    }
    Image image = screen_image(&session->screen);
    const bool written = image_save_png(&image, path, error);
    image_free(&image);
    return written;
}
