#include "io/file.h"

#include "raster/memory.h"

#include <errno.h>
#include <glib.h>
#include <glib/gstdio.h>
#include <stdio.h>
#include <stdlib.h>

enum { READ_CHUNK = 64 * 1024, MOST_FRESH_NAMES = 100000, MOST_LINKS = 40 };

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

static bool cannot_write(const char *path, int cause, Error *error)
{
    return error_set(error, "%s: cannot write it: %s", path, g_strerror(cause));
}

// Returns 0 or the errno.
static int write_in_mode(const char *path, const char *mode, const char *data, size_t size)
{
    FILE *file = g_fopen(path, mode);
    if (!file) {
        return errno;
    }
    const int cause = fwrite(data, 1, size, file) == size ? 0 : errno;
    return fclose(file) == 0 || cause ? cause : errno;
}

// Renaming over a link would replace the link, so the file that it leads to is written instead.
static char *follow_links(const char *path)
{
    char *followed = g_strdup(path);
    for (int hops = 0; hops < MOST_LINKS; hops++) {
        g_autofree char *link = g_file_read_link(followed, NULL);
        if (!link) {
            break;
        }
        g_autofree char *folder = g_path_get_dirname(followed);
        g_free(followed);
        followed = g_path_is_absolute(link) ? g_strdup(link) : g_build_filename(folder, link, NULL);
    }
    return followed;
}

bool file_write(const char *path, const char *data, size_t size, Error *error)
{
    GStatBuf status;
    const bool exists = g_stat(path, &status) == 0;
    if (exists && !g_file_test(path, G_FILE_TEST_IS_REGULAR)) { // a pipe or a device
        const int cause = write_in_mode(path, "wb", data, size);
        return !cause || cannot_write(path, cause, error);
    }
    if (exists && g_access(path, 2 /* W_OK */) != 0) {
        return cannot_write(path, errno, error);
    }
    g_autofree char *real = follow_links(path);
    g_autofree char *draft = g_strdup_printf("%s.%08x", real, g_random_int());
    int cause = write_in_mode(draft, "wbx", data, size);
    if (!cause && exists) {
        g_chmod(draft, status.st_mode & 0777);
    }
    if (!cause && g_rename(draft, real) != 0) {
        cause = errno;
    }
    if (cause && cause != EEXIST) {
        g_remove(draft);
    }
    return !cause || cannot_write(path, cause, error);
}

bool file_write_fresh(const char *stem, const char *extension, const char *data, size_t size,
                      Path *saved_as, Error *error)
{
    int cause = EEXIST;
    for (int number = 1; cause == EEXIST && number < MOST_FRESH_NAMES; number++) {
        g_autofree char *name = g_strdup_printf("rasterlab-%s-%03d.%s", stem, number, extension);
        g_autofree char *path = g_canonicalize_filename(name, NULL);
        g_strlcpy(saved_as->text, path, sizeof saved_as->text);
        cause = write_in_mode(name, "wbx", data, size);
        if (cause && cause != EEXIST) {
            g_remove(name);
        }
    }
    return !cause || cannot_write(saved_as->text, cause, error);
}
