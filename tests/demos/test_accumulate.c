// The accumulation loop, its three buffers and its fallbacks, as all four demos use them.
#include "accumulate/accum_buffer.h"
#include "accumulate/accumulate.h"
#include "export/export.h"
#include "gl/driver.h"
#include "gl/recorded.h"
#include "gl/stage.h"
#include "settings/lesson.h"
#include "support/check.h"
#include "support/gpu.h"
#include "support/process.h"

static const char *const demos[] = {"accum", "motion", "dof", "shadows"};

// ---- Passes of one flat colour each ----

static Accumulation job;
static Pixel (*color_of_pass)(int pass);

static void set_nothing_up(const Frame *frame)
{
    (void)frame;
}

static void clear_to_color(const Frame *frame, int pass)
{
    (void)frame;
    const Rgba color = pixel_to_rgba(color_of_pass(pass));
    glClearColor(color.r, color.g, color.b, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

static void draw_job(const Frame *frame)
{
    accumulate(frame, &job);
}

static Pixel accumulated(SumBuffer buffer, int passes, int wanted, Pixel (*colors)(int pass))
{
    static Target stage = {.name = "flat"};
    static Image image;
    Frame frame = {.width = 2, .height = 2};
    job = (Accumulation){buffer, passes, wanted, 1, set_nothing_up, clear_to_color};
    color_of_pass = colors;
    accumulate_prepare(&frame, &job);
    assert_true(stage_draw(&stage, &frame, draw_job, NULL, &image));
    assert_int_equal(driver_take_error(), GL_NO_ERROR);
    return *image_at(&image, 1, 1);
}

static Pixel white(int pass)
{
    (void)pass;
    return (Pixel){255, 255, 255, 255};
}

static Pixel greys(int pass)
{
    (void)pass;
    return (Pixel){100, 110, 3, 255};
}

// Red alternates, green counts the passes, and blue is steady.
static Pixel mixed(int pass)
{
    return (Pixel){pass % 2 ? 255 : 0, (uint8_t)pass, 77, 255};
}

TEST(white_stays_white_at_every_count)
{
    // Drawing for each pass is too slow on other drivers to try every count.
    const int stride = strncmp(driver()->renderer, "llvmpipe", 8) == 0 ? 1 : 17;
    for (SumBuffer buffer = SUM_ACCUM; buffer <= SUM_FBO; buffer++) {
        for (int passes = 1; passes <= MOST_PASSES; passes += stride) {
            const Pixel got = accumulated(buffer, passes, passes, white);
            REQUIRE(pixel_distance(got, white(0)) == 0, "buffer %d, %d passes: %d", buffer, passes,
                    got.g);
        }
    }
}

// Mesa's glAccum gives 188 for the red, unless the window is kept from being sRGB.
TEST(the_result_is_the_plain_mean)
{
    for (SumBuffer buffer = SUM_ACCUM; buffer <= SUM_FBO; buffer++) {
        for (int passes = 2; passes <= MOST_PASSES; passes *= 2) {
            assert_pixel(accumulated(buffer, passes, passes, mixed), 128, passes / 2, 77, 255);
        }
    }
}

TEST(stopping_early_gives_the_mean_so_far)
{
    for (SumBuffer buffer = SUM_ACCUM; buffer <= SUM_FBO; buffer++) {
        assert_pixel(accumulated(buffer, 8, 3, mixed), 85, 1, 77, 255);
        assert_pixel(accumulated(buffer, 256, 1, mixed), 0, 0, 77, 255);
        assert_pixel(accumulated(buffer, 256, 101, mixed), 126, 50, 77, 255);
    }
}

// 100/32 and 110/32 both round to 3, and 3/32 to nothing.
TEST(eight_bits_band)
{
    assert_pixel(accumulated(SUM_FBO8, 32, 32, greys), 96, 96, 0, 255);
    assert_pixel(accumulated(SUM_FBO, 32, 32, greys), 100, 110, 3, 255);
}

TEST(the_check_finds_what_mesa_does)
{
    const AccumCheck check = accum_buffer_check();
    if (!driver()->accumulation) {
        assert_true(!check.bits && !check.works && !check.wraps);
        assert_string_equal(accum_buffer_summary(), "none in this window");
    } else if (strstr(driver()->version, "Mesa 22")) {
        assert_string_equal(accum_buffer_summary(), "16 bits, works, wraps on overflow");
    } else {
        assert_true(check.bits > 0);
    }
}

// ---- The demos ----

static int steps_of(const char *demo)
{
    return lesson_length(lesson_tour(demo_from("%s", demo)));
}

TEST(accum_and_fbo_agree_at_every_step)
{
    for (size_t i = 0; i < COUNT_OF(demos); i++) {
        for (int step = 1; step <= steps_of(demos[i]); step++) {
            Image accum = image_copy(
                &shoot("%s --step %d buffer=accum --size 200x120", demos[i], step)->image);
            const Shot *fbo = shoot("%s --step %d buffer=fbo --size 200x120", demos[i], step);
            const size_t differences = count_differences(&accum, &fbo->image, 2);
            image_free(&accum);
            REQUIRE(!differences, "%s step %d: %zu pixels differ", demos[i], step, differences);
        }
    }
}

TEST(the_code_panel_shows_the_buffer_that_ran)
{
    const char *code = shot_code(shoot("accum buffer=fbo"));
    assert_contains(code, "glBlendFunc(GL_ONE, GL_ONE);");
    assert_contains(code, "weight_location, 0.125);");
    assert_lacks(code, "glAccum");
    if (!accum_buffer_check().works) {
        assert_lacks(shot_code(shoot("accum buffer=accum")), "glAccum");
        return;
    }
    code = shot_code(shoot("accum buffer=accum"));
    assert_contains(code, "glClear(GL_ACCUM_BUFFER_BIT);");
    assert_contains(code, "glAccum(GL_ACCUM, 0.125);\n}\nglAccum(GL_RETURN, 1);");
    assert_lacks(code, "glBindFramebuffer");
}

TEST(every_export_keeps_its_loop)
{
    for (size_t i = 0; i < COUNT_OF(demos); i++) {
        for (int step = 1; step <= steps_of(demos[i]); step++) {
            Error error;
            const Demo *demo = demo_from("%s --step %d passes=5 pass=0", demos[i], step);
            g_autofree char *program = export_demo(demo, (Size){32, 32}, 0, &error);
            assert_contains(program, "for (int pass = 0; pass < 5; pass++) {");
        }
    }
}

TEST(without_an_accumulation_buffer_it_falls_back_and_says_so)
{
    const Outcome *outcome = run_shell("RASTERLAB_WITHOUT=accum \"$RASTERLAB\" accum buffer=accum "
                                       "--size 160x120 --stage fallen.png");
    succeeded(outcome);
    assert_contains(outcome->err, "no accumulation buffer, so this is buffer=fbo");
    Image fallen = scratch_image("fallen.png");
    assert_int_equal(count_differences(&fallen, &shoot("accum --size 160x120")->image, 2), 0);
    image_free(&fallen);
}

TEST(a_stage_larger_than_the_window_falls_back)
{
    Image fbo = image_copy(&shoot("accum passes=2 buffer=fbo --size 2000x20")->image);
    const Shot *shot = shoot("accum passes=2 buffer=accum --size 2000x20");
    assert_int_equal(shot->report->fallbacks->len, 1);
    assert_int_equal(count_differences(&fbo, &shot->image, 0), 0);
    image_free(&fbo);
}

TEST(stepping_puts_the_pass_beside_the_mean_so_far)
{
    const char *const scene = "accum scene=triangle pattern=grid passes=4 jitter=8";
    const Image *stage = &shoot("%s pass=2 --size 200x100", scene)->image;
    int halves = 0;
    for (int y = 0; y < 100; y++) {
        for (int x = 0; x < 100; x++) {
            const int mean = image_at(stage, x, y)->g;
            const int second = image_at(stage, x + 100, y)->g;
            const int first = 2 * mean - second;
            REQUIRE(second == 0 || second == 255, "one pass has no greys");
            REQUIRE(abs(first) <= 4 || abs(first - 255) <= 4, "(%d, %d) is %d", x, y, mean);
            halves += abs(mean - 128) <= 2;
        }
    }
    assert_in_range(halves, 200, 600); // two edges, 50 rows high, that moved 4 pixels
}

TEST(the_probe_lists_every_pass_and_their_mean)
{
    const Shot *shot = shoot("shadows grid=2");
    const char *text = shot_text(shot);
    int total = 0;
    for (int pass = 1; pass <= 4; pass++) {
        const char *row = strstr(text, phrase("#%d", pass).text);
        REQUIRE(row, "no pass %d in\n%s", pass, text);
        total += (int)strtol(row + 2, NULL, 10);
    }
    assert_int_equal(total, 2 * 245 + 2 * 93); // the middle of the penumbra: two lit and two not
    assert_near(shot->report->gpu.r, total / 4.0, 2);
    assert_near(shot->report->formula.r, total / 4.0, 0.5);
}

TEST(many_passes_arrive_in_instalments_that_make_sense)
{
    static const char *const buffers[] = {"accum", "fbo"};
    const Size size = {96, 72};
    for (size_t i = 0; i < COUNT_OF(buffers); i++) {
        const Demo *demo = demo_from("shadows passes=256 buffer=%s", buffers[i]);
        const Shot *whole = shoot_as_set(demo, size, 0);
        g_autofree char *code = g_strdup(shot_code(whole));
        g_auto(Shot) shot = {0};
        Error error;
        for (Pace pace = PACE_FIRST; pace == PACE_FIRST || shot.refinement.unfinished;
             pace = PACE_NEXT) {
            assert_true(shot_draw(&shot, demo, size, 0, pace, &error));
            shot_explain(&shot, demo, shot_marker(&shot, demo));
            REQUIRE(report_agrees(shot.report), "%s", shot_text(&shot));
            assert_string_equal(shot_code(&shot), code);
            // Showing the window wipes its colours. Another picture may use the buffers, too.
            glClear(GL_COLOR_BUFFER_BIT);
            if (shot.refinement.instalment == 1) {
                shoot_as_set(demo, (Size){50, 50}, 0);
            }
        }
        assert_true(shot.refinement.instalment > 0);
        assert_int_equal(count_differences(&shot.image, &shoot_as_set(demo, size, 0)->image, 0), 0);
    }
}

// Slower than the first instalment allows on any driver.
static void clear_slowly(const Frame *frame, int pass)
{
    g_usleep(3000);
    clear_to_color(frame, pass);
}

static Pixel dark_then_light(int pass)
{
    return pass ? (Pixel){200, 200, 200, 255} : (Pixel){40, 40, 40, 255};
}

TEST(slow_passes_open_with_the_first_alone_and_it_is_counted_once)
{
    static Target stage = {.name = "slow"};
    Image image = {0};
    job = (Accumulation){SUM_FBO, 4, 4, 1, set_nothing_up, clear_slowly};
    color_of_pass = dark_then_light;
    for (int picture = 0; picture < 2; picture++) { // the first one has the passes timed
        Refinement refinement = {.unfinished = true};
        for (; refinement.unfinished; refinement.instalment++) {
            Frame frame = {2, 2, .refinement = &refinement};
            const bool is_glimpse = accumulate_prepare(&frame, &job);
            assert_true(stage_draw(&stage, &frame, draw_job, NULL, &image));
            const AccumulationProbe probe = accumulate_probe(&frame, &job, &image, (Cell){1, 1});
            assert_true(picture == 0 || is_glimpse == (refinement.instalment == 0));
            assert_true(!is_glimpse || probe.done == 1);
            const int mean = (40 + 200 * (probe.done - 1)) / probe.done;
            assert_pixel(*image_at(&image, 1, 1), mean, mean, mean, 255);
            assert_int_equal(probe.values[0].r, 40);
        }
        assert_pixel(*image_at(&image, 1, 1), 160, 160, 160, 255);
    }
    image_free(&image);
}

// The twin rounds at other moments, so a level may differ by one. With fbo8 the loop itself plays,
// as it does on a GPU.
TEST(once_it_is_playing_every_frame_has_the_whole_blur)
{
    static const char *const lines[] = {"",
                                        "scene=billiards",
                                        "scene=billiards ball-speed=400 samples=stochastic",
                                        "samples=stochastic passes=5 mark=on shutter=1",
                                        "passes=8 pass=3 singly=on",
                                        "buffer=fbo8"};
    static const Size sizes[] = {{320, 200}, {90, 200}};
    for (size_t i = 0; i < 2 * COUNT_OF(lines); i++) {
        const Demo *demo = demo_from("motion play=on %s", lines[i % COUNT_OF(lines)]);
        const Size size = sizes[i / COUNT_OF(lines)];
        g_auto(Shot) shot = {0};
        Error error;
        for (int frame = 0; frame < 4; frame++) {
            assert_true(shot_draw(&shot, demo, size, 0.7 * frame, PACE_FIRST, &error));
            shot_explain(&shot, demo, shot_marker(&shot, demo));
            REQUIRE(!shot.gl_error && report_agrees(shot.report), "%s", shot_text(&shot));
            if (frame > 0) {
                const Shot *plain = shoot_as_set(demo, size, 0.7 * frame);
                REQUIRE(!count_differences(&shot.image, &plain->image, 1), "%s",
                        lines[i % COUNT_OF(lines)]);
                assert_near(shot.report->formula.r, plain->report->formula.r, 0);
            }
        }
    }
}

TEST(any_stage_size_will_do)
{
    static const char *const sizes[] = {"1x1", "2x1", "3x3", "1x300", "300x1"};
    static const char *const layouts[] = {"passes=2", "passes=3 pass=2", "passes=5 singly=on"};
    for (size_t i = 0; i < COUNT_OF(demos) * COUNT_OF(sizes); i++) {
        for (size_t layout = 0; layout < COUNT_OF(layouts); layout++) {
            const Shot *shot = shoot("%s %s --size %s", demos[i % COUNT_OF(demos)], layouts[layout],
                                     sizes[i / COUNT_OF(demos)]);
            assert_lacks(shot_text(shot), "nan");
            for (size_t pixel = 0; pixel < image_area(&shot->image); pixel++) {
                assert_int_equal(shot->image.pixels[pixel].a, 255);
            }
        }
    }
}

int main(void)
{
    return run_every_test(gpu_start);
}
