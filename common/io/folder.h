// The files that a user might mean.
#pragma once

#include <glib.h>

// The paths that start with `start`, in order: files with one of the `suffixes` (parted by spaces;
// NULL for any), and then folders, which end in a slash. A hidden one needs its dot typed.
GPtrArray *folder_list(const char *start, const char *suffixes);
