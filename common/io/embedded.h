// The project's own text files, compiled into the program so that it runs from any folder.
#pragma once

#include <stddef.h>

typedef struct {
    const char *path; // from the project's root, such as "demos/blend/blend.lesson"
    const unsigned char *bytes;
} EmbeddedFile;

// Written by tools/embed.sh.
extern const EmbeddedFile embedded_files[];
extern const size_t embedded_file_count;

// NULL when there is no such file.
const char *embedded_text(const char *path);
