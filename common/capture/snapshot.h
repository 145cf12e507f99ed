// GL's state, read out so that it can be put back. The attribute stack would not do: it cannot
// drop an entry without restoring it, and it is the program's to fill.
// What belongs to objects, such as a texture's pixels or a shader's uniforms, is left out.
#pragma once

#include <glib.h>

typedef enum {
    SNAPSHOT_PIXEL_PATH, // only what changes the result of glReadPixels
    SNAPSHOT_WHOLE,
} SnapshotPart;

typedef struct {
    SnapshotPart part;
    GArray *numbers;
} Snapshot;

// Start one as `Snapshot snapshot = {0};`.
void snapshot_take(Snapshot *snapshot, SnapshotPart part);
void snapshot_restore(const Snapshot *snapshot);
void snapshot_clear(Snapshot *snapshot);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Snapshot, snapshot_clear)
