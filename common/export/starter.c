#include "export/starter.h"

#include "io/embedded.h"

#include <glib.h>

const char *starter_text(const Demo *demo, Error *error)
{
    g_autofree char *path = g_strdup_printf("demos/%s/starter.c", demo->name);
    const char *text = embedded_text(path);
    if (!text) {
        error_set(error, "%s has no starter program, because there was no %s to build in",
                  demo->name, path);
    }
    return text;
}
