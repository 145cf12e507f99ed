// The blending arithmetic and the exercises built on it, against values worked by hand.
#include "basics/plane.h"
#include "basics/random.h"
#include "exercise/marking.h"
#include "support/check.h"

static const Rgba src = {0.8F, 0.4F, 0.2F, 0.25F};
static const Rgba dst = {0.1F, 0.5F, 0.9F, 0.6F};
static const Rgba constant = {0.3F, 0.7F, 0.15F, 0.45F};
static const Rgba three[] = {{1, 0, 0, 0.75F}, {0, 1, 0, 0.5F}, {0, 0, 1, 0.2F}};
static const BlendRule under = {FACTOR_ONE_MINUS_DST_ALPHA, FACTOR_ONE, EQUATION_ADD};

static BlendWorking blend(BlendFactor src_factor, BlendFactor dst_factor, BlendEquation equation)
{
    const BlendState state = blend_state((BlendRule){src_factor, dst_factor, equation}, constant);
    return blend_apply(&state, src, dst);
}

TEST(each_factor_is_as_the_specifications_table_has_it)
{
    static const struct {
        BlendFactor factor;
        Rgba weights;
    } table[] = {
        {FACTOR_ZERO, {0, 0, 0, 0}},
        {FACTOR_ONE, {1, 1, 1, 1}},
        {FACTOR_SRC_COLOR, {0.8F, 0.4F, 0.2F, 0.25F}},
        {FACTOR_ONE_MINUS_SRC_COLOR, {0.2F, 0.6F, 0.8F, 0.75F}},
        {FACTOR_DST_COLOR, {0.1F, 0.5F, 0.9F, 0.6F}},
        {FACTOR_ONE_MINUS_DST_COLOR, {0.9F, 0.5F, 0.1F, 0.4F}},
        {FACTOR_SRC_ALPHA, {0.25F, 0.25F, 0.25F, 0.25F}},
        {FACTOR_ONE_MINUS_SRC_ALPHA, {0.75F, 0.75F, 0.75F, 0.75F}},
        {FACTOR_DST_ALPHA, {0.6F, 0.6F, 0.6F, 0.6F}},
        {FACTOR_ONE_MINUS_DST_ALPHA, {0.4F, 0.4F, 0.4F, 0.4F}},
        {FACTOR_CONSTANT_COLOR, {0.3F, 0.7F, 0.15F, 0.45F}},
        {FACTOR_ONE_MINUS_CONSTANT_COLOR, {0.7F, 0.3F, 0.85F, 0.55F}},
        {FACTOR_CONSTANT_ALPHA, {0.45F, 0.45F, 0.45F, 0.45F}},
        {FACTOR_ONE_MINUS_CONSTANT_ALPHA, {0.55F, 0.55F, 0.55F, 0.55F}},
        {FACTOR_SRC_ALPHA_SATURATE, {0.25F, 0.25F, 0.25F, 1}},
    };
    for (size_t i = 0; i < COUNT_OF(table); i++) {
        const BlendWorking working = blend(table[i].factor, table[i].factor, EQUATION_ADD);
        check_rgba(working.src_factor, table[i].weights, HERE);
        check_rgba(working.dst_factor, table[i].weights, HERE);
    }
}

TEST(the_equations_combine_and_clamp)
{
    assert_rgba(blend(FACTOR_SRC_ALPHA, FACTOR_ONE_MINUS_SRC_ALPHA, EQUATION_ADD).result, 0.275F,
                0.475F, 0.725F, 0.5125F);
    assert_rgba(blend(FACTOR_ZERO, FACTOR_SRC_COLOR, EQUATION_ADD).result, 0.08F, 0.2F, 0.18F,
                0.15F);
    assert_rgba(blend(FACTOR_ONE, FACTOR_ONE, EQUATION_SUBTRACT).result, 0.7F, 0, 0, 0);
    assert_rgba(blend(FACTOR_ONE, FACTOR_ONE, EQUATION_REVERSE_SUBTRACT).result, 0, 0.1F, 0.7F,
                0.35F);
    const BlendWorking sum = blend(FACTOR_ONE, FACTOR_ONE, EQUATION_ADD);
    assert_rgba(sum.result, 0.9F, 0.9F, 1, 0.85F);
    assert_true(blend_was_clamped(&sum, 2));
    assert_false(blend_was_clamped(&sum, 0));
}

TEST(min_and_max_ignore_the_factors)
{
    assert_rgba(blend(FACTOR_ZERO, FACTOR_ZERO, EQUATION_MIN).result, 0.1F, 0.4F, 0.2F, 0.25F);
    assert_rgba(blend(FACTOR_ZERO, FACTOR_ZERO, EQUATION_MAX).result, 0.8F, 0.5F, 0.9F, 0.6F);
}

TEST(three_polygons_step_by_step_reversed_and_on_an_opaque_buffer)
{
    BlendProblem problem = {under, .colors = three, .count = 3};
    History history = problem_history(&problem);
    assert_int_equal(history.count, 4);
    assert_rgba(history.events[1].afterwards, 1, 0, 0, 0.75F);
    assert_rgba(history.events[2].afterwards, 1, 0.25F, 0, 0.875F);
    assert_rgba(history.events[3].afterwards, 1, 0.25F, 0.125F, 0.9F);
    history_free(&history);

    problem.clear.a = 1;
    assert_rgba(problem_answer(&problem), 0, 0, 0, 1);
    const Rgba reversed[] = {three[2], three[1], three[0]};
    assert_rgba(problem_answer(&(BlendProblem){under, .colors = reversed, .count = 3}), 0.4F, 0.8F,
                1, 0.9F);
}

static Slip slip_for(BlendRule rule, FirstPolygon first, size_t count, Rgba answer)
{
    const Marking marking = problem_mark(
        &(BlendProblem){rule, .first = first, .colors = three, .count = count}, answer);
    assert_false(marking.right);
    return marking.slip;
}

TEST(a_wrong_answer_is_traced_to_its_slip)
{
    const BlendRule additive = {FACTOR_SRC_ALPHA, FACTOR_ONE, EQUATION_ADD};
    const BlendRule sum = {FACTOR_ONE, FACTOR_ONE, EQUATION_ADD};
    // Green × 1 + red × 0.5.
    assert_int_equal(slip_for(additive, FIRST_OPAQUE, 2, (Rgba){0.5F, 1, 0, 0.875F}),
                     SLIP_FACTORS_SWAPPED);
    assert_int_equal(slip_for(sum, FIRST_BLENDED, 2, (Rgba){1, 1, 0, 1.25F}), SLIP_NO_CLAMP);
    // Both later factors taken as 1 − 0.75, or every factor as 1 − 0.
    assert_int_equal(slip_for(under, FIRST_BLENDED, 3, (Rgba){1, 0.25F, 0.25F, 0.75F}),
                     SLIP_ALPHA_NOT_UPDATED);
    assert_int_equal(slip_for(under, FIRST_BLENDED, 3, (Rgba){1, 1, 1, 0}), SLIP_ALPHA_NOT_UPDATED);
    assert_int_equal(slip_for(additive, FIRST_BLENDED, 2, (Rgba){1, 0.5F, 0, 1}),
                     SLIP_FIRST_POLYGON);
    assert_int_equal(slip_for(under, FIRST_BLENDED, 3, (Rgba){0.4F, 0.8F, 1, 0.9F}),
                     SLIP_ORDER_REVERSED);
    assert_int_equal(slip_for(under, FIRST_BLENDED, 3, (Rgba){0.3F, 0.3F, 0.3F, 0.3F}),
                     SLIP_UNKNOWN);
}

TEST(marking_names_the_channel_and_allows_two_decimal_places)
{
    const BlendProblem problem = {under, .colors = three, .count = 3};
    assert_true(problem_mark(&problem, (Rgba){1, 0.25F, 0.13F, 0.9F}).right);
    assert_true(problem_mark(&problem, (Rgba){1, 0.25F, 0.12F, 0.9F}).right);
    const Marking marking = problem_mark(&problem, (Rgba){1, 0.25F, 0.14F, 0.9F});
    assert_memory_equal(marking.channel_wrong, ((bool[]){false, false, true, false}),
                        sizeof marking.channel_wrong);
}

TEST(random_problems_fit_on_paper_and_are_not_trivial)
{
    g_autoptr(GHashTable) different = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (int seed = 0; seed < 500; seed++) {
        Rgba colors[PROBLEM_RANDOM_COLORS];
        const BlendProblem problem = problem_random(seed, colors);
        const Rgba answer = problem_answer(&problem);
        for (int channel = 0; channel < CHANNEL_COUNT; channel++) {
            assert_near(remainder(16 * rgba_channel(answer, channel), 1), 0, 0);
        }
        for (int i = 0; i < PROBLEM_RANDOM_COLORS; i++) {
            assert_true(rgba_distance(answer, colors[i]) > 0.05);
        }
        assert_true(fmodf(answer.r, 1) + fmodf(answer.g, 1) + fmodf(answer.b, 1) > 0);
        g_hash_table_add(different, g_base64_encode((const guchar *)colors, sizeof colors));
    }
    assert_true(g_hash_table_size(different) > 200);
}

// SplitMix64's first three outputs for seed 0 are 0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4 and
// 0x06C45D188009454F.
TEST(the_generator_is_the_published_one)
{
    Random random = {0};
    assert_int_equal(random_next(&random), 0xE220A839U);
    assert_int_equal(random_next(&random), 0x6E789E6AU);
    assert_int_equal(random_next(&random), 0x06C45D18U);
}

int main(void)
{
    return run_every_test(NULL);
}
