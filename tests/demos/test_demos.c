// What must hold for every demo. A new one is covered by being in demos/.
#include "basics/random.h"
#include "gl/call_text.h"
#include "gl/driver.h"
#include "settings/lesson.h"
#include "settings/setting_step.h"
#include "settings/state.h"
#include "support/check.h"
#include "support/gpu.h"
#include "support/process.h"
#include "ui/sketch_data.h"

static const Size small = {192, 144};

#define EACH_DEMO(demo)                                                                            \
    const Demo *demo;                                                                              \
    for (int index = 0; ((demo) = demo_under_test(index)); index++)

// Step 0 is the defaults. Returns the step's time.
static double go_to(const Demo *demo, int step)
{
    state_reset(demo);
    if (!step) {
        return 0;
    }
    state_restore(demo, lesson_step(lesson_tour(demo), step)->state);
    return lesson_step(lesson_tour(demo), step)->time;
}

static int steps_of(const Demo *demo)
{
    return lesson_length(lesson_tour(demo));
}

TEST(tours_have_five_to_ten_captioned_steps_of_their_own_demo)
{
    EACH_DEMO (demo) {
        assert_in_range(steps_of(demo), 5, 10);
        for (int number = 1; number <= steps_of(demo); number++) {
            const Beat *step = lesson_step(lesson_tour(demo), number);
            REQUIRE(step->demo == demo && step->caption->len > 20, "%s step %d", demo->name,
                    number);
        }
    }
}

TEST(settings_have_help_and_no_two_on_show_share_a_key)
{
    EACH_DEMO (demo) {
        for (int step = 0; step <= steps_of(demo); step++) {
            go_to(demo, step);
            bool taken[128] = {['q'] = true};
            for (size_t i = 0; i < demo->setting_count; i++) {
                const Setting *setting = &demo->settings[i];
                REQUIRE(setting->help && state_find(demo, setting->name) == setting, "%s %s",
                        demo->name, setting->name);
                if (setting->key && state_shows(demo, setting)) {
                    REQUIRE(g_ascii_islower(setting->key) && !taken[(int)setting->key],
                            "%s: the key of %s is taken", demo->name, setting->name);
                    taken[(int)setting->key] = true;
                }
            }
        }
    }
}

TEST(every_step_draws_without_gl_error_and_its_formula_agrees_with_the_gpu)
{
    EACH_DEMO (demo) {
        for (int step = 0; step <= steps_of(demo); step++) {
            const Shot *shot = shoot_as_set(demo, (Size){320, 240}, go_to(demo, step));
            REQUIRE(!shot->report->has_formula || report_agrees(shot->report), "%s step %d:\n%s",
                    demo->name, step, shot_text(shot));
            REQUIRE(step || !image_is_flat(&shot->image), "%s opens blank", demo->name);
            assert_lacks(shot_text(shot), "nan");
            assert_lacks(shot_code(shot), "not built in");
        }
    }
}

static void check_calls(const Demo *demo, const Record *calls)
{
    int open = 0;
    for (size_t i = 0; i < record_length(calls); i++) {
        const Call call = record_at(calls, i);
        const CallRole role = call.type->role;
        open += role == ROLE_FOLD || role == ROLE_MESH || role == ROLE_LOOP;
        open -= role == ROLE_UNFOLD || role == ROLE_LOOP_END;
        assert_true(open >= 0);
        for (int which = 0; which < call.type->argument_count; which++) {
            if (call.type->kinds[which] <= ARGUMENT_BITS) {
                g_autoptr(GString) text = g_string_new("");
                call_append_argument(text, call.type->kinds[which], call.arguments[which],
                                     CALL_FOR_READING);
                REQUIRE(g_str_has_prefix(text->str, "GL_"),
                        "%s: %s's %s needs a name in enum_names.c", demo->name, call.type->name,
                        text->str);
            }
        }
    }
    REQUIRE(open == 0, "%s leaves a fold or loop open", demo->name);
}

TEST(every_step_closes_what_it_opens_and_names_its_constants)
{
    EACH_DEMO (demo) {
        for (int step = 0; step <= steps_of(demo); step++) {
            check_calls(demo, shoot_as_set(demo, small, go_to(demo, step))->calls);
            assert_int_equal(driver_integer(GL_MODELVIEW_STACK_DEPTH), 1);
            assert_int_equal(driver_integer(GL_PROJECTION_STACK_DEPTH), 1);
            assert_int_equal(driver_integer(GL_ATTRIB_STACK_DEPTH), 0);
        }
    }
}

static void add_sketch(GChecksum *sum, const Sketch *sketch)
{
    for (guint i = 0; sketch && i < sketch->marks->len; i++) {
        const Mark *mark = &g_array_index(sketch->marks, Mark, i);
        g_checksum_update(sum, (const guchar *)mark->points, (gssize)(mark->count * sizeof(Point)));
        g_checksum_update(sum, (const guchar *)(mark->text ? mark->text : ""), -1);
        g_checksum_update(sum, (const guchar *)mark->image.pixels,
                          (gssize)(image_area(&mark->image) * sizeof(Pixel)));
    }
}

// Of the stage, the calls and the explanation.
static Phrase fingerprint(const Demo *demo, double time)
{
    int zoom = 0;
    const Shot *shot = shoot_as_set(demo, shot_stage_size(demo, (Size){256, 192}, &zoom), time);
    g_autoptr(GChecksum) sum = g_checksum_new(G_CHECKSUM_MD5);
    g_checksum_update(sum, (const guchar *)shot->image.pixels,
                      (gssize)(image_area(&shot->image) * sizeof(Pixel)));
    g_checksum_update(sum, (const guchar *)shot_code(shot), -1);
    g_checksum_update(sum, (const guchar *)shot_text(shot), -1);
    add_sketch(sum, shot->report->overlay);
    for (int column = 0; column < shot->report->column_count; column++) {
        const GArray *blocks = shot->report->columns[column].blocks;
        for (guint i = 0; i < blocks->len; i++) {
            add_sketch(sum, g_array_index(blocks, Block, i).figure);
        }
    }
    return phrase("%s", g_checksum_get_string(sum));
}

static bool change(const Demo *demo, const Setting *setting, int direction)
{
    Error error;
    g_autoptr(GBytes) before = state_save(demo);
    if (setting_can_step(setting)) {
        setting_step(setting, direction, true);
    } else {
        const char *value = setting->example                 ? setting->example
                            : setting->type == SETTING_COLOR ? "1,0,1"
                                                             : "1,1";
        REQUIRE(setting_parse(setting, value, (ParseContext){0}, &error),
                "%s %s needs an .example: %s", demo->name, setting->name, error.message);
    }
    return state_commit(demo, setting, before, &error);
}

// `played` lets the animation run first, for a setting such as its speed.
static bool shows_now(const Demo *demo, const Setting *setting, double time, double played)
{
    g_autofree char *value = setting_format(setting);
    g_autofree char *word = g_strconcat(setting->name, "=", value, NULL);
    Error error;
    if (!state_apply(demo, (char *[]){word, NULL}, (ParseContext){0}, &error)) { // meets its `when`
        return false;
    }
    g_autoptr(GBytes) start = state_save(demo);
    const Phrase before = fingerprint(demo, time + demo_start_at(demo, played));
    for (int direction = 1; direction >= -1; direction -= 2) {
        state_restore(demo, start);
        if (change(demo, setting, direction) &&
            strcmp(before.text, fingerprint(demo, time + demo_start_at(demo, played)).text) != 0) {
            return true;
        }
    }
    return false;
}

static bool shows_at_some_step(const Demo *demo, const Setting *setting)
{
    for (int step = 0; step <= steps_of(demo); step++) {
        if (shows_now(demo, setting, go_to(demo, step), 0) ||
            ((demo->moves || demo->advance) && shows_now(demo, setting, go_to(demo, step), 0.7))) {
            return true;
        }
    }
    return false;
}

static bool shows_with_some_choice(const Demo *demo, const Setting *setting)
{
    for (const Setting *other = demo->settings; other < demo->settings + demo->setting_count;
         other++) {
        for (size_t i = 0; other->type == SETTING_CHOICE && i < other->choice_count; i++) {
            state_reset(demo);
            state_apply_line(demo, phrase("%s=%s", other->name, other->choices[i].name).text);
            if (shows_now(demo, setting, 0, 0)) {
                return true;
            }
        }
    }
    return false;
}

TEST(every_setting_changes_the_stage_the_calls_or_the_explanation)
{
    EACH_DEMO (demo) {
        for (size_t i = 0; i < demo->setting_count; i++) {
            const Setting *setting = &demo->settings[i];
            REQUIRE(setting->type == SETTING_BUTTON || shows_at_some_step(demo, setting) ||
                        shows_with_some_choice(demo, setting),
                    "%s: %s changes nothing", demo->name, setting->name);
        }
    }
}

TEST(a_picture_does_not_depend_on_what_was_drawn_before_it)
{
    g_autoptr(GPtrArray) forwards = g_ptr_array_new_with_free_func(g_free);
    int count = 0;
    EACH_DEMO (demo) {
        for (int step = 0; step <= steps_of(demo); step++) {
            const Image *image = &shoot_as_set(demo, small, go_to(demo, step))->image;
            g_ptr_array_add(forwards, g_memdup2(image->pixels, image_area(image) * sizeof(Pixel)));
        }
        count++;
    }
    for (guint left = forwards->len; count-- > 0;) {
        demo = demo_under_test(count);
        for (int step = steps_of(demo); step >= 0; step--) {
            const Image earlier = {small.width, small.height, forwards->pdata[--left]};
            REQUIRE(!count_differences(&shoot_as_set(demo, small, go_to(demo, step))->image,
                                       &earlier, 0),
                    "%s step %d", demo->name, step);
        }
    }
}

TEST(a_picture_refined_over_several_frames_ends_as_the_whole_one)
{
    EACH_DEMO (demo) {
        for (int step = 0; step <= steps_of(demo); step++) {
            const double time = go_to(demo, step);
            g_auto(Shot) shot = {0};
            Error error;
            for (Pace pace = PACE_FIRST; pace == PACE_FIRST || shot.refinement.unfinished;
                 pace = PACE_NEXT) {
                assert_true(shot_draw(&shot, demo, small, time, pace, &error));
                shot_explain(&shot, demo, shot_marker(&shot, demo));
                assert_in_range(shot.refinement.instalment, 0, 1000);
            }
            REQUIRE(!count_differences(&shot.image, &shoot_as_set(demo, small, time)->image, 0),
                    "%s step %d", demo->name, step);
        }
    }
}

static char *all_values(const Demo *demo)
{
    GString *text = g_string_new("");
    for (size_t i = 0; i < state_setting_count(demo); i++) {
        g_autofree char *value = setting_format(state_setting(demo, i));
        g_string_append_printf(text, "%s=%s ", state_setting(demo, i)->name, value);
    }
    return g_string_free(text, FALSE);
}

TEST(any_state_is_reopened_by_its_words)
{
    Random random = {2};
    EACH_DEMO (demo) {
        for (int round = 0; round < 60; round++) {
            go_to(demo, random_below(&random, steps_of(demo) + 1));
            for (int changes = random_below(&random, 8); changes > 0; changes--) {
                const Setting *setting =
                    &demo->settings[random_below(&random, (int)demo->setting_count)];
                if (setting->type != SETTING_BUTTON && state_shows(demo, setting)) {
                    change(demo, setting, random_below(&random, 2) ? 1 : -1);
                }
            }
            g_autofree char *wanted = all_values(demo);
            g_autoptr(GPtrArray) words = state_words(demo);
            g_ptr_array_add(words, NULL);
            Error error;
            state_reset(demo);
            REQUIRE(state_apply(demo, (char **)words->pdata, (ParseContext){0}, &error), "%s: %s",
                    demo->name, error.message);
            g_autofree char *got = all_values(demo);
            assert_string_equal(got, wanted);
        }
    }
}

// A call that calls.txt lacks would draw, but be missing from the panel, the history and the
// export.
TEST(demos_make_no_gl_call_behind_the_recorders_back)
{
    const char *symbols = succeeded(run_shell(
        "cd \"${RASTERLAB%%/*}\" && nm -u $(tr ' ' '\\n' <lists/objects | grep -o 'demos/.*') | "
        "awk 'NF { print $NF }' | sort -u"));
    assert_contains(symbols, "recorded_glEnable");
    g_auto(GStrv) names = g_strsplit(symbols, "\n", -1);
    for (char **name = names; *name; name++) {
        // On macOS every symbol has one more underscore in front.
        const bool is_foreign =
            g_regex_match_simple("^_?(__glew|glu?t?[A-Z]|g_|pango_|cairo_)", *name, 0, 0);
        const bool only_asks = g_regex_match_simple(
            "^_?(__glew|gl)(Get|Is|ReadPixels|Finish|(Gen|Delete)Queries|(Begin|End)Query)", *name,
            0, 0);
        REQUIRE(!is_foreign || only_asks, "a demo calls %s", *name);
    }
}

int main(void)
{
    return run_every_test(gpu_start);
}
