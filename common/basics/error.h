// Why something failed, in one line for the user.
#pragma once

#include <stdbool.h>

// Lets the compiler check printf-style arguments. To MinGW's gcc, "printf" means Microsoft's old
// one, which has no %zu; GLib's and MinGW's own are the standard one.
#if defined(__MINGW32__) && !defined(__clang__)
#define PRINTF_STYLE gnu_printf
#else
#define PRINTF_STYLE printf
#endif
#define PRINTF_LIKE(format_index)                                                                  \
    __attribute__((format(PRINTF_STYLE, format_index, (format_index) + 1)))

enum { ERROR_CAPACITY = 1024 };

typedef struct {
    char message[ERROR_CAPACITY];
} Error;

// Both return false, so that a check can end with `return error_set(...)`.
bool error_set(Error *error, const char *format, ...) PRINTF_LIKE(2);
bool error_prefix(Error *error, const char *format, ...) PRINTF_LIKE(2);
