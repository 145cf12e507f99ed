// `rasterlab solve`: the working for a blending problem, with no display.
#include "commands/commands.h"

#include "app/blend_choices.h"
#include "app/explain.h"
#include "raster/blend_problem.h"
#include "settings/state.h"

#include <stdio.h>
#include <string.h>

// GL's own defaults.
static BlendProblem problem = {.rule = {FACTOR_ONE, FACTOR_ZERO, EQUATION_ADD}};

static const Setting settings[] = {
    {.name = "src-factor",
     CHOICE(&problem.rule.src, blend_factors),
     .help = "Weight of each polygon"},
    {.name = "dst-factor",
     CHOICE(&problem.rule.dst, blend_factors),
     .help = "Weight of the buffer"},
    {.name = "equation",
     CHOICE(&problem.rule.equation, blend_equations),
     .help = "How the two combine"},
    {.name = "constant", COLOR(&problem.constant), .help = "For the CONSTANT factors"},
    {.name = "clear", COLOR(&problem.clear), .help = "What the buffer starts as"},
    {.name = "first",
     CHOICE(&problem.first, first_polygon_choices),
     .help = "opaque takes the first polygon as already in the buffer"},
};

static const Demo solver = {.name = "solve", SETTINGS(settings)};

static const char usage[] = "rasterlab solve src-factor=F dst-factor=F [name=value ...] COLOR...";

static bool read_color(const char *word, GArray *colors, Error *error)
{
    Rgba color;
    const Setting setting = {COLOR(&color)};
    if (!setting_parse(&setting, word, (ParseContext){0}, error)) {
        return error_prefix(error, "polygon %u: ", colors->len + 1);
    }
    g_array_append_val(colors, color);
    return true;
}

static bool read_problem(char **words, GArray *colors, Error *error)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    bool has_src = false;
    bool has_dst = false;
    for (char **word = words; *word; word++) {
        if (strchr(*word, '=')) {
            g_autofree char *name = g_strndup(*word, strcspn(*word, "="));
            has_src = has_src || state_find(&solver, name) == &settings[0];
            has_dst = has_dst || state_find(&solver, name) == &settings[1];
            g_strv_builder_add(builder, *word);
        } else if (!read_color(*word, colors, error)) {
            return false;
        }
    }
    g_auto(GStrv) assignments = g_strv_builder_end(builder);
    state_reset(&solver);
    if (!state_apply(&solver, assignments, (ParseContext){0}, error)) {
        return false;
    }
    if (blend_uses_factors(problem.rule.equation) && !(has_src && has_dst)) {
        return error_set(error, "solve needs %s. Usage: %s", has_src ? "dst-factor" : "src-factor",
                         usage);
    }
    return colors->len || error_set(error, "solve needs at least one colour. Usage: %s", usage);
}

static void print_event(const HistoryEvent *event)
{
    if (event->is_clear) {
        printf("\nThe buffer is cleared to %s.\n", rgba_text(event->afterwards).text);
        return;
    }
    printf("\n%s is %s%s\n", event->name, rgba_text(event->working.src).text,
           event->rules.blend.enabled ? ":" : ", and is taken as already in the buffer.");
    for (int channel = 0; event->rules.blend.enabled && channel < CHANNEL_COUNT; channel++) {
        printf("  %c  %s%s\n", channel_letter(channel), blend_channel_sum(event, channel).text,
               blend_was_clamped(&event->working, channel) ? " (clamped)" : "");
    }
    printf("  buffer afterwards %s\n", rgba_text(event->afterwards).text);
}

Status command_solve_blend(const Arguments *arguments, char **words)
{
    if (arguments->given & OPTION_HELP) {
        printf("Prints the working for polygons blended in turn.\n\nUsage: %s\n\nSettings:\n",
               usage);
        command_print_settings(&solver, "  ");
        return STATUS_OK;
    }
    Error error;
    g_autoptr(GArray) colors = g_array_new(FALSE, FALSE, sizeof(Rgba));
    if (!read_problem(words, colors, &error)) {
        return command_fail(STATUS_BAD_INPUT, &error);
    }
    problem.colors = &g_array_index(colors, Rgba, 0);
    problem.count = colors->len;

    const BlendState state = blend_state(problem.rule, problem.constant);
    printf("glBlendFunc(GL_%s, GL_%s) and glBlendEquation(GL_%s), so\n  %s\n",
           blend_factor_name(problem.rule.src), blend_factor_name(problem.rule.dst),
           blend_equation_name(problem.rule.equation), blend_formula(&state).text);
    if (blend_uses_constant(problem.rule)) {
        printf("  const = %s\n", rgba_text(problem.constant).text);
    }
    if (problem.rule.dst == FACTOR_SRC_ALPHA_SATURATE) {
        puts("  Plain OpenGL 2.1 refuses SRC_ALPHA_SATURATE as a destination factor.");
    }
    History history = problem_history(&problem);
    for (size_t i = 0; i < history.count; i++) {
        print_event(&history.events[i]);
    }
    const Rgba result = history.exact.color;
    printf("\nresult %s %s %s %s\n", number_text(result.r, 6).text, number_text(result.g, 6).text,
           number_text(result.b, 6).text, number_text(result.a, 6).text);
    history_free(&history);
    return STATUS_OK;
}
