// A lesson may show any exhibit with any settings, and a lecturer may change those as it shows.
// EXHIBITS_SEED picks another run.
#include "basics/random.h"
#include "settings/setting_step.h"
#include "settings/state.h"
#include "support/check.h"
#include "support/gpu.h"
#include "support/process.h"
#include "support/sitting.h"
#include "ui/sketch_data.h"

#include <glib/gstdio.h>
#include <math.h>
#include <string.h>

enum { CHANGES_A_STEP = 4 };

static void check_text(const char *text, const char *where)
{
    REQUIRE(!text || !g_regex_match_simple("\\b(nan|inf)\\b", text, 0, 0), "\"%s\" in %s", text,
            where);
}

static void check_sketch(const Sketch *sketch, const char *where)
{
    check_text(sketch->title, where);
    for (guint i = 0; i < sketch->marks->len; i++) {
        const Mark *mark = &g_array_index(sketch->marks, Mark, i);
        check_text(mark->text, where);
        for (size_t at = 0; at < mark->count; at++) {
            REQUIRE(isfinite(mark->points[at].x) && isfinite(mark->points[at].y),
                    "mark %u is nowhere in %s", i, where);
        }
    }
}

static void check_blocks(const Report *report, const char *where)
{
    for (int column = 0; column < report->column_count; column++) {
        const GArray *blocks = report->columns[column].blocks;
        for (guint i = 0; i < blocks->len; i++) {
            const Block *block = &g_array_index(blocks, Block, i);
            for (char **cell = block->cells; cell && *cell; cell++) {
                check_text(*cell, where);
            }
            if (block->figure) {
                check_sketch(block->figure, where);
            }
        }
    }
}

static void check_every_exhibit(Session *session)
{
    const Demo *demo = session->demo;
    g_autofree char *command = session_command(session, "rasterlab");
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    for (size_t i = 0; i < demo->exhibit_count; i++) {
        g_ptr_array_add(names, g_strdup(demo->exhibits[i].name));
    }
    g_auto(Shot) shot = {.asked = names};
    Error error;
    assert_true(shot_draw(&shot, demo, (Size){160, 120}, 0, PACE_FIRST, &error));
    shot_explain(&shot, demo, shot_marker(&shot, demo));
    const Report *report = shot.report;
    check_blocks(report, command);
    if (report->overlay) {
        check_sketch(report->overlay, command);
    }
    for (guint i = 0; i < report->values->len; i++) {
        check_text(g_array_index(report->values, Named, i).value, command);
    }
    for (guint i = 0; i < report->extras->len; i++) {
        const Named *named = &g_array_index(report->extras, Named, i);
        g_autofree char *where = g_strdup_printf("%s of %s", named->name, command);
        check_blocks(named->extra, where);
    }
}

// Faults gather at the ends of a slider, so two changes in three go there.
static void change_a_setting(const Demo *demo, Random *random)
{
    const Setting *setting = &demo->settings[random_below(random, (int)demo->setting_count)];
    if (!state_shows(demo, setting) || !setting_can_step(setting)) {
        return;
    }
    g_autoptr(GBytes) before = state_save(demo);
    if (setting->type == SETTING_NUMBER || setting->type == SETTING_INTEGER) {
        setting_slide(setting, 0, clamp(random_between(random, -1, 2), 0, 1));
    } else {
        setting_step(setting, random_below(random, 2) ? 1 : -1, true);
    }
    Error refusal;
    state_commit(demo, setting, before, &refusal);
}

TEST(every_exhibit_is_made_of_real_numbers_whatever_the_settings)
{
    const char *seed = g_getenv("EXHIBITS_SEED");
    Random random = {seed ? g_ascii_strtoull(seed, NULL, 10) : 1};
    for (int i = 0; demo_under_test(i); i++) {
        g_autoptr(Session) session = open_demo(demo_under_test(i)->name);
        const Lesson *tour = session_lesson(session);
        for (int step = 1; step <= lesson_length(tour); step++) {
            session_go_to_beat(session, step,
                               1 + random_below(&random, lesson_beat_count(tour, step)));
            for (int change = 0; change < CHANGES_A_STEP; change++) {
                change_a_setting(session->demo, &random);
                check_every_exhibit(session);
            }
            session_invalidate(session, STALE_SETTINGS);
            check_text(words_on_screen(session), session->demo->name);
        }
    }
}

// The edge from (0, 0) to (1, 3) crosses row 1 at 1/3 and row 2 at 2/3, which is not 0.33 + 0.33.
TEST(the_next_rows_crossing_is_right_and_adds_up_as_it_is_shown)
{
    assert_int_equal(g_chdir(scratch_folder()), 0);
    int rows_seen = 0;
    for (int step = 1; step < 16; step++) {
        g_autofree char *lesson = g_strdup_printf(
            "scanline vertices='(0,0) (9,0) (1,3)' sample=integer step=%d\nshow: next-row\n", step);
        scratch_write("slope.lesson", lesson);
        g_autoptr(Session) session = open_lesson("slope.lesson");
        const char *words = words_on_screen(session);
        if (strstr(words, "row 1\n1/slope\nrow 2\n")) {
            assert_contains(words, "0.333\n+ 0.333\n= 0.67\n");
            rows_seen++;
        }
    }
    assert_true(rows_seen > 0);
}

int main(void)
{
    return run_every_test(gpu_start);
}
