#include "io/save.h"

#include <errno.h>
#include <fcntl.h>
#include <glib.h>
#include <glib/gstdio.h>
#include <string.h>
#include <unistd.h>

#ifndef O_BINARY // only Windows tells text from bytes
#define O_BINARY 0
#endif

enum { MOST_FRESH_NAMES = 100000, MOST_LINKS = 40, LARGEST_WRITE = 1 << 24, USUAL_MODE = 0666 };

// The functions that return an int give 0, or the errno of what failed.

static bool cannot_write(const char *path, int cause, Error *error)
{
    return error_set(error, "%s: cannot write it: %s", path, g_strerror(cause));
}

static int write_all(int file, const char *data, size_t size)
{
    while (size > 0) {
        const gssize written = write(file, data, MIN(size, LARGEST_WRITE));
        if (written <= 0 && errno != EINTR) {
            return written ? errno : EIO;
        }
        data += MAX(0, written);
        size -= MAX(0, written);
    }
    return 0;
}

static int close_after(int file, int cause)
{
    return close(file) == 0 || cause ? cause : errno;
}

// O_EXCL proves that the file is new, and only then may a failure remove it.
static int create(const char *path, int mode, const char *data, size_t size)
{
    const int file = g_open(path, O_WRONLY | O_CREAT | O_EXCL | O_BINARY, mode);
    if (file < 0) {
        return errno;
    }
    int cause = write_all(file, data, size);
    // A full disk or a network drive may not complain until now. Some drives cannot sync at all.
    if (!cause && size && g_fsync(file) != 0 && errno != EINVAL && errno != ENOTSUP) {
        cause = errno;
    }
    cause = close_after(file, cause);
    if (cause) {
        g_remove(path);
    }
    return cause;
}

// Its name is short, so that it is allowed wherever the real file's is.
static char *draft_in(const char *folder)
{
    g_autofree char *name = g_strdup_printf(".rasterlab-%08x", g_random_int());
    return g_build_filename(folder, name, NULL);
}

// Renaming over a link would replace the link, so the file that it leads to is written instead.
static int follow_links(char **path)
{
#ifdef _WIN32
    (void)path; // GLib cannot tell a plain file there from a link that it failed to read
    return 0;
#else
    for (int hops = 0; hops < MOST_LINKS; hops++) {
        g_autoptr(GError) failure = NULL;
        g_autofree char *link = g_file_read_link(*path, &failure);
        if (!link) {
            const bool is_end = failure->code == G_FILE_ERROR_INVAL || // not a link
                                failure->code == G_FILE_ERROR_NOENT;
            return is_end ? 0 : EIO;
        }
        g_autofree char *folder = g_path_get_dirname(*path);
        g_free(*path);
        *path = g_path_is_absolute(link) ? g_strdup(link) : g_build_filename(folder, link, NULL);
    }
    return ELOOP;
#endif
}

// `old` is NULL if there is no file yet.
static int replace(const char *path, const struct stat *old, const char *data, size_t size)
{
    g_autofree char *real = g_strdup(path);
    int cause = follow_links(&real);
    g_autofree char *folder = g_path_get_dirname(real);
    g_autofree char *draft = draft_in(folder);
    const int mode = old ? (int)old->st_mode & 0777 : USUAL_MODE;
    cause = cause ? cause : create(draft, mode, data, size);
    if (cause) {
        return cause;
    }
    if (old) {
        g_chmod(draft, mode); // undoes the umask, on drives that have modes
    }
    if (g_rename(draft, real) != 0) {
        cause = errno;
        g_remove(draft);
    }
    return cause;
}

static int write_or_replace(const char *path, const char *data, size_t size)
{
    // Opening changes nothing. It tells whether the file may be written, and what kind it is.
    const int file = g_open(path, O_WRONLY | O_BINARY, 0);
    if (file < 0) {
        return errno == ENOENT ? replace(path, NULL, data, size) : errno;
    }
    struct stat status;
    if (fstat(file, &status) != 0) {
        return close_after(file, errno);
    }
    if (!S_ISREG(status.st_mode)) {
        return close_after(file, write_all(file, data, size));
    }
    close(file);
    return replace(path, &status, data, size);
}

bool file_write(const char *path, const char *data, size_t size, Error *error)
{
    const int cause = write_or_replace(path, data, size);
    return !cause || cannot_write(path, cause, error);
}

static bool holds(const char *path, const char *data, size_t size)
{
    g_autofree char *old = NULL;
    gsize old_size = 0;
    return g_file_get_contents(path, &old, &old_size, NULL) && old_size == size &&
           memcmp(old, data, size) == 0;
}

bool file_write_new(const char *path, const char *data, size_t size, Error *error)
{
    const int cause = create(path, USUAL_MODE, data, size);
    if (cause != EEXIST) {
        return !cause || cannot_write(path, cause, error);
    }
    GStatBuf status;
    if (g_stat(path, &status) != 0) {
        return cannot_write(path, errno, error);
    }
    if (!S_ISREG(status.st_mode) || status.st_size == 0) { // there is nothing to lose
        return file_write(path, data, size, error);
    }
    return ((size_t)status.st_size == size && holds(path, data, size)) ||
           error_set(error, "%s: it already exists, and was left as it is. Choose another name",
                     path);
}

// Finds out by trying, since access() knows nothing of Windows' permissions. A passing fault,
// such as a full disk, is no refusal: the save itself reports that.
static bool refuses_files(const char *folder)
{
    g_autofree char *draft = draft_in(folder);
    const int cause = create(draft, USUAL_MODE, "", 0);
    if (!cause) {
        g_remove(draft);
    }
    return cause == EACCES || cause == EPERM || cause == EROFS || cause == ENOENT;
}

bool file_may_replace(const char *path)
{
    g_autofree char *real = g_strdup(path);
    follow_links(&real);
    g_autofree char *folder = g_path_get_dirname(real);
    return (g_access(real, W_OK) == 0 || errno == ENOENT) && !refuses_files(folder);
}

static char *choose_folder(bool *in_documents)
{
    *in_documents = refuses_files(".");
    if (!*in_documents) {
        return g_get_current_dir();
    }
    const char *named = g_get_user_special_dir(G_USER_DIRECTORY_DOCUMENTS);
    g_autofree char *usual = g_build_filename(g_get_home_dir(), "Documents", NULL);
    const char *documents = named ? named : usual;
    return g_strdup(g_file_test(documents, G_FILE_TEST_IS_DIR) ? documents : g_get_home_dir());
}

char *save_folder(void)
{
    bool in_documents = false;
    return choose_folder(&in_documents);
}

bool save_fresh(const char *stem, const char *extension, const char *data, size_t size,
                SavedFile *saved, Error *error)
{
    g_autofree char *folder = choose_folder(&saved->in_documents);
    int cause = EEXIST;
    for (int number = 1; cause == EEXIST && number < MOST_FRESH_NAMES; number++) {
        g_autofree char *name = g_strdup_printf("rasterlab-%s-%03d.%s", stem, number, extension);
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_strlcpy(saved->path, path, sizeof saved->path);
        cause = create(path, USUAL_MODE, data, size);
    }
    return !cause || cannot_write(saved->path, cause, error);
}

void save_describe(const SavedFile *saved, const char *verb, Error *message)
{
    const char *why = "The working folder cannot be written, so this went to your documents. ";
    error_set(message, "%s%s %s", saved->in_documents ? why : "", verb, saved->path);
}
