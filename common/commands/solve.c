// `rasterlab solve`: the working for a blending problem, with no display.
#include "commands/commands.h"

#include "app/api_code.h"
#include "app/blend_choices.h"
#include "app/explain.h"
#include "raster/blend_problem.h"
#include "settings/pasted.h"
#include "settings/state.h"

#include <stdio.h>

// GL's own defaults, and `blend`'s for alpha.
static BlendProblem problem = {
    .rule = {FACTOR_ONE, FACTOR_ZERO, EQUATION_ADD},
    .alpha_rule = {FACTOR_ONE, FACTOR_ONE_MINUS_SRC_ALPHA, EQUATION_ADD}};
static bool in_light;
static ColorUnits units = UNITS_ONE;
static Api api;

// clang-format off
static const Setting settings[] = {
    {.name = "src-factor", CHOICE(&problem.rule.src, blend_factors),
     .help = "Weight of each polygon"},
    {.name = "dst-factor", CHOICE(&problem.rule.dst, blend_factors),
     .help = "Weight of the buffer"},
    {.name = "equation", CHOICE(&problem.rule.equation, blend_equations),
     .help = "How the two combine"},
    {.name = "separate", SWITCH(&problem.separate),
     .help = "Blend alpha with its own factors and equation"},
    {.name = "src-alpha-factor", CHOICE(&problem.alpha_rule.src, blend_factors),
     .when = "separate=on", .help = "Weight of each polygon's alpha"},
    {.name = "dst-alpha-factor", CHOICE(&problem.alpha_rule.dst, blend_factors),
     .when = "separate=on", .help = "Weight of the buffer's alpha"},
    {.name = "alpha-equation", CHOICE(&problem.alpha_rule.equation, blend_equations),
     .when = "separate=on", .help = "How the two alphas combine"},
    {.name = "constant", COLOR(&problem.constant), .help = "For the CONSTANT factors"},
    {.name = "clear", COLOR(&problem.clear), .help = "What the buffer starts as"},
    {.name = "first", CHOICE(&problem.first, first_polygon_choices),
     .help = "opaque takes the first polygon as already in the buffer"},
    {.name = "gamma", SWITCH(&in_light), .help = "Take the colours as sRGB, and blend their light"},
    {.name = "units", CHOICE(&units, unit_choices),
     .help = "The scale of the working. It follows the colours unless it is given"},
    {.name = "api", CHOICE(&api, api_choices), .help = "Also print the state as this API writes it"},
};
// clang-format on

static const Demo solver = {.name = "solve", SETTINGS(settings)};

static const char usage[] = "rasterlab solve src-factor=F dst-factor=F [name=value ...] COLOR...";

static bool gives(char **words, const char *name)
{
    for (char **word = words; *word; word++) {
        if (state_find_word(&solver, *word) == state_find(&solver, name)) {
            return true;
        }
    }
    return false;
}

static bool read_colors(const GPtrArray *texts, bool sets_units, GArray *colors, Error *error)
{
    for (guint i = 0; i < texts->len; i++) {
        WrittenColor written;
        if (!color_parse(texts->pdata[i], 0, 1, &written, error)) {
            return error_prefix(error, "polygon %u: ", i + 1);
        }
        g_array_append_val(colors, written.color);
        units = sets_units && units == UNITS_ONE ? written.units : units;
    }
    return true;
}

static bool read_problem(char **words, GArray *colors, Error *error)
{
    state_reset(&solver);
    g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
    g_auto(GStrv) given = pasted_expand(&solver, words, texts, error);
    if (!given || !state_apply(&solver, given, (ParseContext){0}, error) ||
        !read_colors(texts, !gives(given, "units"), colors, error)) {
        return false;
    }
    const bool has_src = gives(given, "src-factor");
    if (blend_uses_factors(problem.rule.equation) && !(has_src && gives(given, "dst-factor"))) {
        return error_set(error, "solve needs %s. Usage: %s", has_src ? "dst-factor" : "src-factor",
                         usage);
    }
    return colors->len || error_set(error, "solve needs at least one colour. Usage: %s", usage);
}

static void print_rule(void)
{
    const BlendState state = problem_state(&problem);
    const BlendRule rgb = state.rgb;
    const BlendRule alpha = state.alpha;
    if (problem.separate) {
        printf("glBlendFuncSeparate(GL_%s, GL_%s, GL_%s, GL_%s)\n"
               "and glBlendEquationSeparate(GL_%s, GL_%s), so\n",
               blend_factor_name(rgb.src), blend_factor_name(rgb.dst), blend_factor_name(alpha.src),
               blend_factor_name(alpha.dst), blend_equation_name(rgb.equation),
               blend_equation_name(alpha.equation));
    } else {
        printf("glBlendFunc(GL_%s, GL_%s) and glBlendEquation(GL_%s), so\n",
               blend_factor_name(rgb.src), blend_factor_name(rgb.dst),
               blend_equation_name(rgb.equation));
    }
    printf("  %s\n", blend_formula(&state).text);
    if (blend_uses_constant(rgb) || blend_uses_constant(alpha)) {
        printf("  const = %s\n", rgba_text(problem.constant).text);
    }
    if (rgb.dst == FACTOR_SRC_ALPHA_SATURATE || alpha.dst == FACTOR_SRC_ALPHA_SATURATE) {
        puts("  Plain OpenGL 2.1 refuses SRC_ALPHA_SATURATE as a destination factor.");
    }
    if (in_light) {
        puts("  R, G and B are turned from sRGB into light, in 0..1, and the sums are done there.");
    } else if (units != UNITS_ONE) {
        printf("  Colours are in %s. Inside a factor, they are divided by %d.\n",
               units == UNITS_BYTE ? "0–255" : "percent", units);
    }
    if (api != API_OPENGL) {
        printf("\n%s", api_code_for_blend(api, &state, in_light).text);
    }
}

// "(255, 255, 255, 127.5), whose light is (1, 1, 1, 0.5)"
static Phrase given_text(Rgba color)
{
    return in_light
               ? phrase("%s, whose light is %s", rgba_text_in(rgba_from_light(color), units).text,
                        rgba_text(color).text)
               : rgba_text_in(color, units);
}

static void print_event(const HistoryEvent *event)
{
    const ColorUnits sums = in_light ? UNITS_ONE : units;
    if (event->is_clear) {
        printf("\nThe buffer is cleared to %s.\n", given_text(event->afterwards).text);
        return;
    }
    printf("\n%s is %s%s\n", event->name, given_text(event->working.src).text,
           event->rules.blend.enabled ? ":" : ", and is taken as already in the buffer.");
    for (int channel = 0; event->rules.blend.enabled && channel < CHANNEL_COUNT; channel++) {
        printf("  %c  %s%s\n", channel_letter(channel),
               blend_channel_sum_in(event, channel, sums).text,
               blend_was_clamped(&event->working, channel) ? " (clamped)" : "");
    }
    printf("  buffer afterwards %s\n", rgba_text_in(event->afterwards, sums).text);
}

static void print_result(Rgba result)
{
    const Pixel bytes = rgba_to_pixel(result);
    putchar('\n');
    if (in_light) {
        printf("Turned back into sRGB, that is %s.\n", rgba_text_in(result, units).text);
    }
    if (in_light || units == UNITS_BYTE) {
        printf("Rounded, in 0–255: %d %d %d %d\n", bytes.r, bytes.g, bytes.b, bytes.a);
    }
    printf("result");
    for (int channel = 0; channel < CHANNEL_COUNT; channel++) {
        // In floats, 80 / 255 comes out wrong in the sixth place.
        const double value = rgba_channel(result, channel);
        printf(" %s",
               number_text(units == UNITS_BYTE ? round(value * 255e4) / 255e4 : value, 6).text);
    }
    putchar('\n');
}

Status command_solve_blend(const Arguments *arguments, char **words)
{
    if (arguments->given & OPTION_HELP) {
        printf("Prints the working for polygons blended in turn. Calls such as glBlendFunc and\n"
               "glColor4f can be pasted in place of settings and colours.\n\n"
               "Usage: %s\n\nSettings:\n",
               usage);
        command_print_settings(&solver, "  ");
        return STATUS_OK;
    }
    Error error;
    g_autoptr(GArray) colors = g_array_new(FALSE, FALSE, sizeof(Rgba));
    if (!read_problem(words, colors, &error)) {
        return command_fail(STATUS_BAD_INPUT, &error);
    }
    for (guint i = 0; in_light && i < colors->len; i++) {
        g_array_index(colors, Rgba, i) = rgba_to_light(g_array_index(colors, Rgba, i));
    }
    problem.clear = in_light ? rgba_to_light(problem.clear) : problem.clear;
    problem.colors = &g_array_index(colors, Rgba, 0);
    problem.count = colors->len;

    print_rule();
    History history = problem_history(&problem);
    for (size_t i = 0; i < history.count; i++) {
        print_event(&history.events[i]);
    }
    print_result(in_light ? rgba_from_light(history.exact.color) : history.exact.color);
    history_free(&history);
    return STATUS_OK;
}
