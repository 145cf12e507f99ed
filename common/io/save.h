// Writes whole files. No failure removes or changes a file that was there before.
#pragma once

#include "basics/error.h"

#include <stddef.h>

enum { PATH_CAPACITY = 4096 };

typedef struct {
    char path[PATH_CAPACITY];
    bool in_documents; // because the working folder cannot be written
} SavedFile;

// Replaces a file in one step, or writes to a pipe or a device.
bool file_write(const char *path, const char *data, size_t size, Error *error);
// Likewise, but refuses to replace a file that holds anything else.
bool file_write_new(const char *path, const char *data, size_t size, Error *error);
// False if the system would not let file_write replace this file.
bool file_may_replace(const char *path);

// Where keys save: the working folder if it can be written, or else the user's documents.
// Release with g_free.
char *save_folder(void);
// Writes "rasterlab-STEM-001.EXTENSION" there, or the next number that is free.
bool save_fresh(const char *stem, const char *extension, const char *data, size_t size,
                SavedFile *saved, Error *error);
// "VERB PATH", and why it went there if that is not the working folder.
void save_describe(const SavedFile *saved, const char *verb, Error *message);
