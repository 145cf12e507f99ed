// Whole files in and out, with errors that name the file and the cause.
#pragma once

#include "io/error.h"

#include <stddef.h>

enum { MEGABYTE = 1024 * 1024, PATH_CAPACITY = 4096 };

typedef struct {
    char *data; // followed by a zero byte; release with free
    size_t size;
} Bytes;

typedef struct {
    char text[PATH_CAPACITY];
} Path;

// Refuses a file of more than `limit` bytes, before reading it where its size is known.
bool file_read(const char *path, size_t limit, Bytes *bytes, Error *error);
// If this fails, a file already at `path` is left as it was.
bool file_write(const char *path, const char *data, size_t size, Error *error);
// Writes "rasterlab-STEM-001.EXTENSION" in the working folder, or the next number that is free.
bool file_write_fresh(const char *stem, const char *extension, const char *data, size_t size,
                      Path *saved_as, Error *error);
