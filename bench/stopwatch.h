// What the window's benchmarks share.
#pragma once

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static inline double now(void) // milliseconds
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

static inline int by_value(const void *left, const void *right)
{
    return (*(const double *)left > *(const double *)right) -
           (*(const double *)left < *(const double *)right);
}

static inline double median(double *values, size_t count)
{
    qsort(values, count, sizeof *values, by_value);
    return values[count / 2];
}

// ONLY='fog cull' in the environment narrows the demos.
static inline bool is_wanted(const char *demo)
{
    const char *only = getenv("ONLY");
    return !only || strstr(only, demo);
}
