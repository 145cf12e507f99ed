// Three polygons blended in turn: the problems that `exercise problem=random` sets.
#include "worksheet/question.h"

#include "app/blend_choices.h"
#include "app/explain.h"
#include "raster/blend_problem.h"
#include "raster/coverage.h"
#include "ui/sketch_data.h"

enum { SEEDS = 100000 };

// `answer` is NULL for the question.
static Sketch *draw_overlap(const Rgba *colors, const Rgba *answer)
{
    static const Convex triangles[PROBLEM_RANDOM_COLORS] = {{{{-10, 6}, {-10, -5}, {8, 0}}, 3},
                                                            {{{10, 6}, {10, -5}, {-8, 0}}, 3},
                                                            {{{0, 7}, {-6, -7}, {6, -7}}, 3}};
    static const Point numbers[PROBLEM_RANDOM_COLORS] = {{-8, 3}, {8, 3}, {0, -5}};
    Sketch *figure = sketch_new(NULL, (Box){-10.5, -7.5, 21, 15});
    Convex overlap = triangles[0];
    for (int i = 0; i < PROBLEM_RANDOM_COLORS; i++) {
        sketch_polygon(figure, triangles[i].corners, 3,
                       (Pen){.color = colors[i], .fill = 0.25F, .no_outline = true});
        overlap = convex_clip(&overlap, &triangles[i]);
    }
    const Rgba fill = answer ? (Rgba){answer->r, answer->g, answer->b, 1} : rgba_splat(1);
    sketch_polygon(figure, overlap.corners, overlap.count, (Pen){.color = fill, .fill = 1});
    for (int i = 0; i < PROBLEM_RANDOM_COLORS; i++) {
        sketch_polygon(figure, triangles[i].corners, 3, (Pen){INK_TEXT, .weight = 0.7F});
        sketch_text_in(figure, (Box){numbers[i].x - 2, numbers[i].y - 2, 4, 4}, INK_TEXT, "%d",
                       i + 1);
    }
    if (!answer) {
        sketch_text_in(figure, (Box){-2, -2, 4, 4}, INK_TEXT, "?");
    }
    return figure;
}

// The factors of these problems are the same in every channel.
static void add_step(Question *question, size_t number, const BlendWorking *step)
{
    const Phrase src_factor = number_brief(step->src_factor.r);
    const Phrase dst_factor = number_brief(step->dst_factor.r);
    question_row(question, "%zu\t%s\t%s\t%s\t%s", number, rgba_text(step->src).text,
                 src_factor.text, dst_factor.text, rgba_text(step->result).text);
    g_string_append_printf(question->working, "\n%zu:  %s × %s + %s × %s", number,
                           rgba_text(step->src).text, src_factor.text, rgba_text(step->dst).text,
                           dst_factor.text);
    if (rgba_distance(step->unclamped, step->result) > 0) {
        g_string_append_printf(question->working, "\n     = %s, then clamped to 0..1",
                               rgba_text(step->unclamped).text);
    }
}

void question_blend(Question *question, Random *random, int turn)
{
    (void)turn;
    const int seed = random_below(random, SEEDS);
    Rgba colors[PROBLEM_RANDOM_COLORS];
    const BlendProblem problem = problem_random(seed, colors);
    const BlendState state = blend_state(problem.rule, problem.constant);
    const Rgba answer = problem_answer(&problem);

    question->title = "Blending";
    g_string_printf(question->task,
                    "An RGBA buffer is cleared to %s. Blending is on, with\n"
                    "glBlendFunc(GL_%s, GL_%s).\n"
                    "Three polygons are drawn in the order of their numbers. What does the buffer "
                    "hold where all three overlap?",
                    rgba_text(problem.clear).text, blend_factor_name(problem.rule.src),
                    blend_factor_name(problem.rule.dst));
    g_string_printf(question->working, "%s, in all four channels.", blend_formula(&state).text);
    question_row(question, "polygon\tR, G, B, A\tsrc factor\tdst factor\tbuffer afterwards");
    question->given_columns = 2;
    Rgba buffer = problem.clear;
    for (size_t i = 0; i < problem.count; i++) {
        const BlendWorking step = blend_apply(&state, colors[i], buffer);
        add_step(question, i + 1, &step);
        buffer = step.result;
    }
    question->figure = draw_overlap(colors, NULL);
    question->solved_figure = draw_overlap(colors, &answer);
    question->answer = rgba_text(answer);
    g_string_append_printf(question->command, "exercise problem=random seed=%d reveal=3", seed);
}
