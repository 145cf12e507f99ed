#include "support/check.h"

enum { MOST_TESTS = 100 };

static struct CMUnitTest tests[MOST_TESTS]; // cmocka passes over the empty ones
static int test_count;

void add_test(struct CMUnitTest test)
{
    g_assert(test_count < MOST_TESTS);
    tests[test_count++] = test;
}

int run_every_test(CMFixtureFunction set_up)
{
    return cmocka_run_group_tests(tests, set_up, NULL);
}

void check_near(double got, double wanted, double tolerance, const char *file, int line)
{
    REQUIRE(fabs(got - wanted) <= tolerance, "%s:%d: %.9g is not within %g of %.9g", file, line,
            got, tolerance, wanted);
}

void check_rgba(Rgba got, Rgba wanted, const char *file, int line)
{
    for (int channel = 0; channel < CHANNEL_COUNT; channel++) {
        REQUIRE(fabsf(rgba_channel(got, channel) - rgba_channel(wanted, channel)) < 1e-5F,
                "%s:%d: (%g, %g, %g, %g) is not (%g, %g, %g, %g)", file, line, got.r, got.g, got.b,
                got.a, wanted.r, wanted.g, wanted.b, wanted.a);
    }
}

void check_pixel(Pixel got, Pixel wanted, const char *file, int line)
{
    REQUIRE(pixel_distance(got, wanted) <= 2, "%s:%d: %d %d %d %d is not %d %d %d %d", file, line,
            got.r, got.g, got.b, got.a, wanted.r, wanted.g, wanted.b, wanted.a);
}

void check_contains(const char *text, const char *part, bool wanted, const char *file, int line)
{
    REQUIRE(text && (strstr(text, part) != NULL) == wanted, "%s:%d: '%s' should%s be in:\n%.3000s",
            file, line, part, wanted ? "" : " not", text ? text : "(nothing)");
}
