#include "io/errand.h"

#include <glib.h>
#include <string.h>

// Shared between an errand and the thread, and freed by the last to let go.
typedef struct {
    const FileReader *reader;
    char *path;
    void *result; // NULL once it has been collected
    Error error;
    bool succeeded, has_ended;
    GMutex lock;
    GCond ending;
} Reading;

struct Errand {
    bool takes_kept;
    Reading *under_way;
    GHashTable *read;       // paths, since it began
    GHashTable *read_since; // likewise, since it last noted progress
};

static struct {
    Errand *errand;
    gint64 deadline; // 0 for none
    bool gave_way;
} present_try;

static void clear_reading(gpointer item)
{
    Reading *reading = item;
    if (reading->result) {
        reading->reader->release(reading->result);
    }
    g_free(reading->result);
    g_free(reading->path);
    g_mutex_clear(&reading->lock);
    g_cond_clear(&reading->ending);
}

static void let_go(Reading *reading)
{
    g_atomic_rc_box_release_full(reading, clear_reading);
}

static gpointer run(gpointer item)
{
    Reading *reading = item;
    reading->succeeded = reading->reader->read(reading->path, reading->result, &reading->error);
    g_mutex_lock(&reading->lock);
    reading->has_ended = true;
    g_cond_signal(&reading->ending);
    g_mutex_unlock(&reading->lock);
    let_go(reading);
    return NULL;
}

static Reading *start(const FileReader *reader, const char *path, bool in_background)
{
    Reading *reading = g_atomic_rc_box_new0(Reading);
    reading->reader = reader;
    reading->path = g_strdup(path);
    reading->result = g_malloc0(reader->result_size);
    g_mutex_init(&reading->lock);
    g_cond_init(&reading->ending);
    Reading *share = g_atomic_rc_box_acquire(reading);
    GThread *thread = in_background ? g_thread_try_new("file", run, share, NULL) : NULL;
    if (thread) {
        g_thread_unref(thread);
    } else {
        run(share);
    }
    return reading;
}

static bool wait_for(Reading *reading, gint64 deadline)
{
    g_mutex_lock(&reading->lock);
    for (bool has_time = true; has_time && !reading->has_ended;) {
        if (deadline) {
            has_time = g_cond_wait_until(&reading->ending, &reading->lock, deadline);
        } else {
            g_cond_wait(&reading->ending, &reading->lock);
        }
    }
    const bool has_ended = reading->has_ended;
    g_mutex_unlock(&reading->lock);
    return has_ended;
}

static bool collect(Reading *reading, void *result, Error *error)
{
    const bool succeeded = reading->succeeded;
    if (succeeded) {
        memcpy(result, reading->result, reading->reader->result_size);
        g_clear_pointer(&reading->result, g_free);
    } else {
        *error = reading->error;
    }
    let_go(reading);
    return succeeded;
}

bool errand_read(const FileReader *reader, const char *path, void *result, Error *error)
{
    Errand *errand = present_try.errand;
    // A second reading means that it failed, or that more files are wanted than can be kept. To
    // give way again would go round in circles.
    if (!errand || (!present_try.gave_way && g_hash_table_contains(errand->read_since, path))) {
        return collect(start(reader, path, false), result, error);
    }
    const Reading *old = errand->under_way;
    if (!present_try.gave_way && !(old && old->reader == reader && g_str_equal(old->path, path))) {
        g_clear_pointer(&errand->under_way, let_go);
        errand->under_way = start(reader, path, present_try.deadline != 0);
        present_try.gave_way =
            present_try.deadline && g_get_monotonic_time() >= present_try.deadline;
    }
    if (present_try.gave_way || !wait_for(errand->under_way, present_try.deadline)) {
        present_try.gave_way = true;
        return error_set(error, "%s is still being read", path);
    }
    g_hash_table_add(errand->read_since, g_strdup(path));
    const bool succeeded = collect(g_steal_pointer(&errand->under_way), result, error);
    if (succeeded) {
        g_hash_table_add(errand->read, g_strdup(path));
    }
    return succeeded;
}

bool errand_takes_kept(const char *path)
{
    const Errand *errand = present_try.errand;
    return errand && (errand->takes_kept || g_hash_table_contains(errand->read, path));
}

Errand *errand_new(bool takes_kept)
{
    Errand *errand = g_new(Errand, 1);
    *errand =
        (Errand){takes_kept, NULL, g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                 g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
    return errand;
}

void errand_free(Errand *errand)
{
    if (errand) {
        g_clear_pointer(&errand->under_way, let_go);
        g_hash_table_unref(errand->read);
        g_hash_table_unref(errand->read_since);
        g_free(errand);
    }
}

void errand_begin_try(Errand *errand, int patience_microseconds)
{
    present_try.errand = errand;
    present_try.deadline =
        patience_microseconds ? g_get_monotonic_time() + patience_microseconds : 0;
    present_try.gave_way = false;
}

bool errand_gave_way(void)
{
    return present_try.gave_way;
}

void errand_end_try(void)
{
    present_try.errand = NULL;
    present_try.gave_way = false;
}

void errand_note_progress(Errand *errand)
{
    g_hash_table_remove_all(errand->read_since);
}
