// Every printed sum adds up from the digits that it shows. The sums are read back from the text,
// as a student with a calculator would read them.
#include "basics/random.h"
#include "settings/lesson.h"
#include "settings/setting_step.h"
#include "settings/state.h"
#include "support/check.h"
#include "support/gpu.h"
#include "support/process.h"

#include <math.h>

// ---- A calculator. Each function returns NAN for text that it cannot read. ----

static bool take(const char **at, const char *word)
{
    const char *start = *at + strspn(*at, " ");
    const bool found = g_str_has_prefix(start, word);
    *at = found ? start + strlen(word) : *at;
    return found;
}

static double read_sum(const char **at);

// NOLINTBEGIN(misc-no-recursion): brackets nest
static double read_function(const char **at, const char *name)
{
    double x[3] = {0};
    int count = 0;
    do {
        x[count++] = read_sum(at);
    } while (count < 3 && take(at, ","));
    if (!take(at, ")")) {
        return NAN;
    }
    switch (name[1]) {
    case 'x': return exp(x[0]);
    case 'i': return fmin(x[0], x[1]);
    case 'a': return fmax(x[0], x[1]);
    case 'z': return fabs(x[2]);
    default: return sqrt(x[0] * x[0] + x[1] * x[1] + x[2] * x[2]);
    }
}

static double read_atom(const char **at)
{
    static const char *const functions[] = {"exp(", "min(", "max(", "|z| of (", "length of ("};
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        if (take(at, functions[i])) {
            return read_function(at, functions[i]);
        }
    }
    const bool halved = take(at, "½ [");
    if (halved || take(at, "(")) {
        const double inside = read_sum(at);
        return !take(at, halved ? "]" : ")") ? NAN : halved ? inside / 2 : inside;
    }
    *at += strspn(*at, " ");
    if (!g_ascii_isdigit(**at)) {
        return NAN;
    }
    char *end = NULL;
    const double value = g_ascii_strtod(*at, &end);
    *at = end;
    return take(at, "ms") ? value / 1000 : value;
}

static double read_factor(const char **at)
{
    if (take(at, "−") || take(at, "-")) {
        return -read_factor(at);
    }
    const double base = read_atom(at);
    return take(at, "²") ? base * base : take(at, "^") ? pow(base, read_atom(at)) : base;
}

static double read_product(const char **at)
{
    double value = read_factor(at);
    for (bool times; (times = take(at, "×")) || take(at, "/") || take(at, "÷");) {
        value = times ? value * read_factor(at) : value / read_factor(at);
    }
    return value;
}

static double read_sum(const char **at)
{
    double value = read_product(at);
    for (bool plus; (plus = take(at, "+")) || take(at, "−");) {
        value += plus ? read_product(at) : -read_product(at);
    }
    return value;
}
// NOLINTEND(misc-no-recursion)

// The value of the sum that `text` ends with, after any words that introduce it.
static double value_at_end(const char *text)
{
    for (const char *start = text; start; start = strchr(start + 1, ' ')) {
        if (g_regex_match_simple("^ *[+×/÷−] ", start, 0, 0)) {
            return NAN; // an operand before this was a name
        }
        const char *at = start;
        const double value = read_sum(&at);
        if (!*at && !isnan(value)) {
            return g_regex_match_simple("^ *[−-]?[0-9.]+$", start, 0, 0) ? NAN : value;
        }
        if (!*start) {
            break;
        }
    }
    return NAN;
}

// Returns how many sums the text holds.
static int check_sums(const char *text, const char *where)
{
    // "3 wire × 255" counts samples of the wire.
    g_autoptr(GRegex) counted = g_regex_new("(?<=[0-9]) [a-z]+( [a-z]+)? ×", 0, 0, NULL);
    g_autofree char *plain = g_regex_replace_literal(counted, text, -1, 0, " ×", 0, NULL);
    g_auto(GStrv) cells = g_regex_split_simple("\n|  +", plain, 0, 0);
    int sums = 0;
    for (char **cell = cells; *cell; cell++) {
        g_auto(GStrv) sides = g_strsplit(*cell, " = ", -1);
        for (char **side = sides; *side && side[1]; side++) {
            const double left = value_at_end(*side);
            const char *at = side[1];
            const double right = read_sum(&at);
            if (!isfinite(left) || isnan(right)) {
                continue;
            }
            // Trailing zeros are not printed, so "0.3" is held to two places at least.
            const char *point = memchr(side[1], '.', at - side[1]);
            const int shown = point ? (int)strspn(point + 1, "0123456789") : 0;
            const int places = MAX(shown, strstr(*side, "÷") ? 1 : 2);
            REQUIRE(fabs(left - right) <= 0.500001 * pow(10, -places), "%s: '%s' comes to %.9g",
                    where, *cell, left);
            sums++;
        }
    }
    return sums;
}

TEST(the_calculator_reads_what_the_reports_write)
{
    assert_near(value_at_end("R 0.55 × 0.59 + 0 × 0.41"), 0.3245, 1e-12);
    assert_near(value_at_end("exp(−(0.5 × 4)²)"), exp(-4), 1e-12);
    assert_near(value_at_end("length of (3, 0, −4)"), 5, 1e-12);
    assert_near(value_at_end("= ½ [2 × (−3) − 1 × 4]"), -5, 1e-12);
    assert_true(isnan(value_at_end("src × 0.5 + 2 × 3")));
}

TEST(small_numbers_keep_their_digits)
{
    assert_string_equal(number_significant(0.00025F, 4).text, "0.00025");
    assert_string_equal(number_significant(0.000123456, 4).text, "0.000123");
    assert_string_equal(number_significant(1.0 / 256, 4).text, "0.00390625");
    assert_string_equal(number_significant(2.0 / 3, 4).text, "0.6667");
    assert_string_equal(number_significant(cos(PI / 2), 4).text, "0");
    assert_contains(shot_code(shoot("fog density=0.00025")), "GL_FOG_DENSITY, 0.00025)");
}

TEST(operands_get_only_the_digits_that_the_result_needs)
{
    ShownSum sum = sum_shown(sum_of_products, (const double[]){0.55, 0.594321}, 2, 2);
    assert_string_equal(sum.operands[1].text, "0.594");
    assert_string_equal(sum.result.text, "0.33");
    sum = sum_shown(sum_of_products, (const double[]){0.5, -0.603219}, 2, 2);
    assert_string_equal(sum.operands[1].text, "−0.6");
    assert_string_equal(sum.result.text, "−0.3");
}

TEST(solve_adds_up)
{
    static const char *const equations[] = {"ADD", "SUBTRACT", "REVERSE_SUBTRACT", "MIN", "MAX"};
    Random random = {1};
    for (int turn = 0; turn < 15; turn++) {
        g_autoptr(GString) colors = g_string_new("");
        for (int i = 0; i < 6 * CHANNEL_COUNT; i++) {
            g_string_append_printf(colors, "%s%d/%d", i % CHANNEL_COUNT ? "," : " ",
                                   random_below(&random, 101), turn % 2 ? 100 : 255);
        }
        const char *working = succeeded(run_without_display(
            "solve src-factor=SRC_ALPHA dst-factor=ONE_MINUS_SRC_COLOR equation=%s%s",
            equations[turn % COUNT_OF(equations)], colors->str));
        assert_true(check_sums(working, colors->str) >= 5 * CHANNEL_COUNT);
    }
}

static void nudge_a_number(const Demo *demo, Random *random)
{
    for (int tries = 0; tries < 20; tries++) {
        const Setting *setting = &demo->settings[random_below(random, (int)demo->setting_count)];
        if ((setting->type == SETTING_NUMBER || setting->type == SETTING_COLOR) &&
            state_shows(demo, setting)) {
            g_autoptr(GBytes) before = state_save(demo);
            const int channel = random_below(random, 3);
            setting_slide(setting, channel, random_unit(random));
            if (setting->type == SETTING_NUMBER) { // as if typed, with more digits than a slider's
                *setting->variable.number =
                    (float)fmax(setting->minimum, 0.98765 * *setting->variable.number);
            }
            Error refusal;
            state_commit(demo, setting, before, &refusal);
            return;
        }
    }
}

TEST(the_demos_add_up_at_seeded_pixels_and_settings)
{
    static const Size size = {160, 100};
    const Demo *demo;
    for (int index = 0; (demo = demo_under_test(index)); index++) {
        Random random = {7};
        int sums = 0;
        for (int turn = 0; turn < 3 * lesson_length(lesson_tour(demo)); turn++) {
            demo_from("%s --step %d", demo->name, turn / 3 + 1);
            for (int i = 0; i < 2 * (turn % 3); i++) {
                nudge_a_number(demo, &random);
            }
            g_autofree char *command = state_command(NULL, demo, 0, NULL);
            Shot *shot = shoot_as_set(demo, size, 0);
            for (int probe = 0; probe < 4; probe++) {
                sums += check_sums(shot_text(shot), command);
                const int x = random_below(&random, shot->image.width);
                shot_explain(shot, demo, (Cell){x, random_below(&random, shot->image.height)});
            }
        }
        const bool shows_sums =
            strstr("blend composite smooth msaa sampling motion shadows fog cull", demo->name);
        REQUIRE(sums > 0 || !shows_sums, "no sum of %s was read", demo->name);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_calculator_reads_what_the_reports_write),
        cmocka_unit_test(small_numbers_keep_their_digits),
        cmocka_unit_test(operands_get_only_the_digits_that_the_result_needs),
        cmocka_unit_test(solve_adds_up),
        cmocka_unit_test(the_demos_add_up_at_seeded_pixels_and_settings),
    };
    return cmocka_run_group_tests(tests, gpu_start, NULL);
}
