// cmocka, and assertions about colours and text.
#pragma once

#include "basics/color.h"

#include <glib.h>
#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

// Defines a test and adds it to those that run_every_test runs, in the order of their lines.
// Constructors' priorities up to 100 are the compiler's own.
#define TEST(name)                                                                                 \
    static void name(void **state);                                                                \
    __attribute__((constructor(100 + __LINE__))) static void add_##name(void)                      \
    {                                                                                              \
        add_test((struct CMUnitTest)cmocka_unit_test(name));                                       \
    }                                                                                              \
    static void name(__attribute__((unused)) void **state)

void add_test(struct CMUnitTest test);
// For `main` to return. `set_up` runs once, before the tests, and may be NULL.
int run_every_test(CMFixtureFunction set_up);

// The abort is never reached. It tells the static analyser that a failure does not return.
#define FAIL(...)                                                                                  \
    do {                                                                                           \
        fail_msg(__VA_ARGS__);                                                                     \
        abort();                                                                                   \
    } while (0)

#define REQUIRE(condition, ...)                                                                    \
    do {                                                                                           \
        if (!(condition)) {                                                                        \
            FAIL(__VA_ARGS__);                                                                     \
        }                                                                                          \
    } while (0)

// tests/run.sh shows the reason.
#define SKIP(reason)                                                                               \
    do {                                                                                           \
        print_message("[  BECAUSE ] %s\n", reason);                                                \
        skip();                                                                                    \
    } while (0)

#if defined(__APPLE__) || defined(_WIN32)
#define NEEDS_LINUX(reason) SKIP(reason)
#else
#define NEEDS_LINUX(reason) (void)(reason)
#endif

#define HERE __FILE__, __LINE__
#define assert_near(got, wanted, tolerance) check_near(got, wanted, tolerance, HERE)
#define assert_rgba(got, ...) check_rgba(got, (Rgba){__VA_ARGS__}, HERE)
// Within 2/255.
#define assert_pixel(got, ...) check_pixel(got, (Pixel){__VA_ARGS__}, HERE)
#define assert_contains(text, part) check_contains(text, part, true, HERE)
#define assert_lacks(text, part) check_contains(text, part, false, HERE)

void check_near(double got, double wanted, double tolerance, const char *file, int line);
void check_rgba(Rgba got, Rgba wanted, const char *file, int line);
void check_pixel(Pixel got, Pixel wanted, const char *file, int line);
void check_contains(const char *text, const char *part, bool wanted, const char *file, int line);
