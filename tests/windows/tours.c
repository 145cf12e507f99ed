// Every step of every tour gives the same stage on Windows as on Linux.
#include "settings/catalog.h"
#include "settings/lesson.h"
#include "windows/wine.h"

// Wine gives freeglut no accumulation buffer, so the Linux build goes without its own.
static void compare_step(const Demo *demo, int step)
{
    g_autofree char *words =
        g_strdup_printf("%s --step %d --size 320x240 --stage", demo->name, step);
    succeeded(run_shell("rm -f linux.png windows.png; " PROGRAM "%s windows.png & "
                        "RASTERLAB_WITHOUT=accum \"$RASTERLAB\" %s linux.png; on_linux=$?; "
                        "wait $! && exit $on_linux",
                        words, words));
    const size_t count = differing_pixels("windows.png", "linux.png");
    REQUIRE(count == 0, "%s: %zu pixels differ", words, count);
}

static void compare_tour(void **state)
{
    const Demo *demo = catalog[GPOINTER_TO_INT(*state)];
    const Lesson *tour = lesson_tour(demo);
    assert_true(lesson_length(tour) > 0);
    for (int step = 1; step <= lesson_length(tour); step++) {
        compare_step(demo, step);
    }
}

void add_tour_tests(void)
{
    for (int i = 0; i < catalog_count; i++) {
        add_test((struct CMUnitTest){catalog[i]->name, compare_tour,
                                     .initial_state = GINT_TO_POINTER(i)});
    }
}
