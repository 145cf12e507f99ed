#include "polygons/kept_polygons.h"

#include "io/errand.h"

#include <glib.h>

typedef struct {
    char *path;
    KeptPolygon file;
} Slot;

static Slot slots[2];
static int latest;

const KeptPolygon *kept_polygon_find(const char *path)
{
    for (int i = 0; i < (int)G_N_ELEMENTS(slots); i++) {
        if (g_strcmp0(slots[i].path, path) == 0) {
            latest = i;
            return &slots[i].file;
        }
    }
    return NULL;
}

static bool read_file(const char *path, void *result, Error *error)
{
    KeptPolygon *file = result;
    return polygon_file_read(path, &file->polygon, &file->doubts, error);
}

static void release(void *result)
{
    polygon_free(&((KeptPolygon *)result)->polygon);
}

static bool are_equal(const Polygon *left, const Polygon *right)
{
    bool equal = left->count == right->count && left->ring_count == right->ring_count;
    for (size_t i = 0; equal && i < left->ring_count; i++) {
        equal = left->ring_ends[i] == right->ring_ends[i];
    }
    for (size_t i = 0; equal && i < left->count; i++) {
        equal = left->points[i].x == right->points[i].x && left->points[i].y == right->points[i].y;
    }
    return equal;
}

const KeptPolygon *kept_polygon_load(const char *path, Error *error)
{
    static const FileReader reader = {read_file, release, sizeof(KeptPolygon)};
    static unsigned loads;
    const KeptPolygon *kept = kept_polygon_find(path);
    if (kept && errand_takes_kept(path)) {
        return kept;
    }
    KeptPolygon file;
    if (!errand_read(&reader, path, &file, error)) {
        return NULL;
    }
    // So that its steps need not be counted again.
    const bool is_unchanged = kept && !kept->doubts.count && !file.doubts.count &&
                              are_equal(&kept->polygon, &file.polygon);
    file.serial = is_unchanged ? kept->serial : ++loads;
    latest = kept ? latest : !latest;
    release(&slots[latest].file);
    char *name = g_strdup(path);
    g_free(slots[latest].path);
    slots[latest] = (Slot){name, file};
    return &slots[latest].file;
}
