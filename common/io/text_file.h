// Text files as people save them, decoded in this one place.
#pragma once

#include "io/file.h"

// Returns UTF-8 with no byte-order mark and "\n" line ends, or NULL; release it with free.
// The input may be UTF-8, UTF-16, UTF-32 with a mark, or Windows-1252, with any line ends.
// No-break and other Unicode spaces become plain ones.
char *text_decode(const char *data, size_t size, Error *error);
char *text_file_read(const char *path, size_t limit, Error *error);

// Turns the full-width signs of East Asian keyboards, and the digits of any script, into ASCII.
void text_narrow(char *text);

// The iconv name of the encoding that text_decode would take these bytes to be in.
const char *text_encoding(const char *data, size_t size);
// In decoded text, the first line that reads like another script taken for Windows-1252, or 0.
// Comments do not count.
int text_first_garbled_line(const char *text);
