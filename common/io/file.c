#include "io/file.h"

#include "basics/memory.h"

#include <errno.h>
#include <glib.h>
#include <glib/gstdio.h>
#include <stdio.h>
#include <stdlib.h>

enum { READ_CHUNK = 64 * 1024 };

static bool too_large(const char *path, size_t limit, Error *error)
{
    return error_set(error, "%s: the file is larger than the limit of %zu MB", path,
                     limit / MEGABYTE);
}

// Reads in chunks, because a pipe has no size to ask for.
static int read_up_to(FILE *file, size_t limit, Bytes *bytes)
{
    size_t capacity = 0;
    size_t got = 0;
    do {
        bytes->data = memory_reserve(bytes->data, &capacity, bytes->size + READ_CHUNK + 1, 1);
        got = fread(bytes->data + bytes->size, 1, READ_CHUNK, file);
        bytes->size += got;
    } while (got == READ_CHUNK && bytes->size <= limit);
    bytes->data[bytes->size] = '\0';
    return ferror(file) ? errno : 0;
}

bool file_read(const char *path, size_t limit, Bytes *bytes, Error *error)
{
    *bytes = (Bytes){0};
    GStatBuf status;
    if (g_stat(path, &status) == 0 && (guint64)status.st_size > limit) {
        return too_large(path, limit, error);
    }
    FILE *file = g_fopen(path, "rb");
    const int cause = file ? read_up_to(file, limit, bytes) : errno;
    if (file) {
        fclose(file);
    }
    if (file && !cause && bytes->size <= limit) {
        return true;
    }
    free(bytes->data);
    *bytes = (Bytes){0};
    return cause ? error_set(error, "%s: cannot read it: %s", path, g_strerror(cause))
                 : too_large(path, limit, error);
}
