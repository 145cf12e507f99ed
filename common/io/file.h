// Reads whole files, with errors that name the file and the cause.
#pragma once

#include "basics/error.h"

#include <stddef.h>

enum { MEGABYTE = 1024 * 1024 };

typedef struct {
    char *data; // followed by a zero byte; release with free
    size_t size;
} Bytes;

// Refuses a file of more than `limit` bytes, before reading it where its size is known.
bool file_read(const char *path, size_t limit, Bytes *bytes, Error *error);
