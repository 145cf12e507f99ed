// The four effects, measured in the demos' pixels against geometry.
#include "accum/scenes.h"
#include "gl/stage.h"
#include "motion/scenes.h"
#include "raster/coverage.h"
#include "settings/state.h"
#include "shared/scenery.h"
#include "support/check.h"
#include "support/gpu.h"
#include "ui/sketch_data.h"

// ---- accum. On a 2:1 stage its near window, at distance 1, is 0.6 high. ----

static void draw_plainly(const Frame *frame)
{
    scenery_set_up((Rgba){0.3F, 0.58F, 0.95F, 1});
    glClear(GL_COLOR_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.3 * frame->width / frame->height, 0.3 * frame->width / frame->height, -0.3, 0.3, 1,
              100);
    glMatrixMode(GL_MODELVIEW);
    mesh_draw(&accum_bridge);
}

TEST(one_unjittered_pass_equals_the_plain_render)
{
    static Target stage = {.name = "plain"};
    static const char *const ways[] = {"jitter=0", "pattern=grid", "jitter=0 buffer=fbo",
                                       "jitter=0 buffer=fbo8", "jitter=0 method=camera"};
    Image plain = {0};
    assert_true(
        stage_draw(&stage, &(Frame){.width = 256, .height = 128}, draw_plainly, NULL, &plain));
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        const Shot *shot = shoot("accum passes=1 %s --size 256x128", ways[i]);
        REQUIRE(!count_differences(&shot->image, &plain, 0), "%s", ways[i]);
    }
    image_free(&plain);
}

// Root-mean-square, in grey levels, over the pixels that the triangle's edges cross.
static double coverage_error(const char *settings)
{
    const Image *image = &shoot("accum scene=triangle %s --size 120x60", settings)->image;
    Point corners[3];
    for (int i = 0; i < 3; i++) {
        const Vec3 corner = accum_triangle_corners[i];
        corners[i] = (Point){60 + 100 * corner.x / -corner.z, 30 + 100 * corner.y / -corner.z};
    }
    double squares = 0;
    int edge_pixels = 0;
    for (int y = 0; y < image->height; y++) {
        for (int x = 0; x < image->width; x++) {
            const double exact = coverage_of_pixel(corners, 3, (Cell){x, y});
            squares += pow(image_at(image, x, y)->g - 255 * exact, 2);
            edge_pixels += exact > 1e-6 && exact < 1 - 1e-6;
        }
    }
    return sqrt(squares / edge_pixels);
}

TEST(jittered_edges_approach_exact_coverage)
{
    static const char *const patterns[] = {"grid", "low-discrepancy", "random"};
    static const double finally[] = {2.5, 2.5, 8};
    for (size_t i = 0; i < COUNT_OF(patterns); i++) {
        double error = INFINITY;
        for (int passes = 1; passes <= 256; passes *= 16) {
            const double next =
                coverage_error(phrase("pattern=%s passes=%d", patterns[i], passes).text);
            REQUIRE(next < error / 2, "%s: %g after %g", patterns[i], next, error);
            error = next;
        }
        REQUIRE(error < finally[i], "%s: %g", patterns[i], error);
    }
    assert_true(coverage_error("pattern=redbook passes=8") < 20);
}

static double shot_fact(const Shot *shot, const char *name)
{
    const char *line = strstr(shot_text(shot), phrase("\n%s ", name).text);
    REQUIRE(line, "no %s in\n%s", name, shot_text(shot));
    return strtod(line + strlen(name) + 2, NULL);
}

// The plot is for edges at all angles, and the triangle has only three.
TEST(the_error_plot_foretells_the_pictures_error)
{
    const double foretold = shot_fact(shoot("accum pattern=low-discrepancy passes=16"), "error");
    assert_near(coverage_error("pattern=low-discrepancy passes=16"), foretold, 0.5 * foretold);
}

typedef struct {
    int ball, far_tower;
} Places;

// The left edges of the blue ball, and of the far tower where it is red against the sky.
static Places places_in(const char *settings)
{
    const Image *image = &shoot("accum passes=1 %s --size 1000x500", settings)->image;
    Places places = {0};
    for (int x = image->width - 1; x >= 0; x--) {
        for (int y = 0; y < 280; y++) {
            const Pixel pixel = *image_at(image, x, y);
            places.ball = y < 250 && pixel.b > 4 * pixel.r ? x : places.ball;
            places.far_tower = x > 780 && y > 260 && pixel.r > 3 * pixel.g ? x : places.far_tower;
        }
    }
    return places;
}

// The first offset is -0.334818 of a pixel, so the picture moves the other way.
TEST(a_slid_camera_moves_near_things_more_and_a_shifted_frustum_does_not)
{
    const double offset = 3.34818;
    const Places still = places_in("jitter=0");
    const Places shifted = places_in("jitter=10 method=frustum");
    const Places slid = places_in("jitter=10 method=camera");
    assert_near(shifted.ball - still.ball, offset, 1);
    assert_near(shifted.far_tower - still.far_tower, offset, 1);
    assert_near(slid.ball - still.ball, offset * 9 / 3, 1);
    assert_near(slid.far_tower - still.far_tower, offset * 9 / 36, 1);
}

// ---- dof. The cards are at distances 2.5, 5 and 10, and at 90° a unit at distance 1 is half the
// stage's width. ----

static int count_greys(const Image *image, Cell from, Cell step, int length)
{
    int greys = 0;
    for (int i = 0; i < length; i++) {
        const int level = image_at(image, from.x + i * step.x, from.y + i * step.y)->g;
        greys += level > 0 && level < 255;
    }
    return greys;
}

// Of the blur at a card's left edge and at its top edge, in pixels.
static Size blur_of(const Image *image, int card)
{
    const Cell centre = {280 + 120 * card, 60};
    return (Size){count_greys(image, centre, (Cell){-1, 0}, 59),
                  count_greys(image, centre, (Cell){0, 1}, 59)};
}

TEST(the_focal_plane_is_sharp_and_blur_elsewhere_is_the_circle_of_confusion)
{
    static const double distances[] = {2.5, 5, 10};
    const double aperture = 0.25;
    for (int sharp = 0; sharp < 3; sharp++) {
        const double focus = distances[sharp];
        const Shot *shot = shoot(
            "dof scene=cards fov=90 passes=128 buffer=fbo aperture=%g focus=%g --size 800x120",
            aperture, focus);
        for (int card = 0; card < 3; card++) {
            // The cone from a point to the lens, cut by the focal plane and seen from the lens.
            const double on_focal_plane =
                aperture * fabs(distances[card] - focus) / distances[card];
            const double circle = 400 * on_focal_plane / focus;
            const Size blur = blur_of(&shot->image, card);
            assert_near(blur.width, circle, card == sharp ? 0 : 1.5);
            assert_near(blur.height, circle, card == sharp ? 0 : 1.5);
        }
    }
}

TEST(a_lens_jittered_one_way_blurs_only_that_way)
{
    const char *const cards = "dof scene=cards fov=90 aperture=0.25 --size 800x120";
    const Size along_x = blur_of(&shoot("%s jitter=x", cards)->image, 0);
    const Size along_y = blur_of(&shoot("%s jitter=y", cards)->image, 0);
    assert_true(along_x.height == 0 && along_y.width == 0);
    assert_near(along_x.width, 20, 1);
    assert_near(along_y.height, 20, 1);
}

TEST(both_forms_of_the_windows_edge_are_shown_and_glfrustum_gets_the_second)
{
    const Shot *shot = shoot("dof --step 8");
    assert_contains(shot_text(shot), "edge x −1, near n 1, focus f 5, eye Δ 0.2");
    assert_contains(shot_text(shot), "= −0.84");
    assert_contains(shot_text(shot), "= −1.04");
    assert_contains(shot_code(shot), "glFrustum(-1.04, 0.96,");
    assert_contains(shot_code(shoot("dof --step 8 edges-from=centre")), "glFrustum(-0.84, 1.16,");
}

TEST(the_edge_error_is_that_of_the_passes_in_the_picture)
{
    // The Red Book's offsets do not depend on the count, so the first three of eight are three.
    const double three = shot_fact(shoot("accum passes=3"), "error");
    assert_near(shot_fact(shoot("accum passes=8 pass=3"), "error"), three, 0.01);
    assert_true(shot_fact(shoot("accum passes=8"), "error") < three - 5);
    // With 200 passes, 8 bits round each share of 1.275 to 1, so white comes out as 200.
    assert_true(
        shot_fact(shoot("accum pattern=grid passes=200 buffer=fbo8 --size 16x16"), "error") > 25);
}

TEST(a_wheel_that_is_blurred_smooth_is_not_said_to_turn_backwards)
{
    for (int shutter = 0; shutter <= 1; shutter++) {
        const GArray *marks = shoot("motion shutter=%d", shutter)->report->overlay->marks;
        assert_string_equal(g_array_index(marks, Mark, marks->len - 1).text,
                            shutter ? "seems a blur" : "seems −0.1 turns/s");
    }
}

TEST(a_click_focuses_on_what_is_under_it)
{
    static const struct {
        const char *settings;
        double x, focus;
    } clicks[] = {{"", 280, 2.5}, {"", 520, 10}, {"", 20, 5}, {"pass=1", 400 + 260, 10}};
    for (size_t i = 0; i < COUNT_OF(clicks); i++) {
        const Demo *demo = demo_from("dof scene=cards fov=90 %s", clicks[i].settings);
        demo->pointer(&(Frame){.width = 800, .height = 120},
                      &(Pointer){POINTER_CLICK, {clicks[i].x, 60}});
        assert_near(*state_find(demo, "focus")->variable.number, clicks[i].focus, 1e-6);
    }
}

// ---- motion ----

static size_t wheels_differ(const char *first, const char *second)
{
    const char *const instant = "motion passes=1 shutter=0 --size 240x200";
    Image before = image_copy(&shoot("%s %s", instant, first)->image);
    const size_t count = count_differences(&before, &shoot("%s %s", instant, second)->image, 8);
    image_free(&before);
    return count;
}

TEST(the_wheel_stands_still_at_two_and_a_half_turns_and_creeps_back_below)
{
    const size_t rounding = 12; // pixels on the spokes' edges
    assert_true(wheels_differ("speed=2.5", "speed=2.5 --time 0.24") <= rounding);
    assert_true(wheels_differ("speed=2.5 mark=on", "speed=2.5 mark=on --time 0.24") > 300);
    assert_true(wheels_differ("speed=2.4 --time 0.24", "speed=-0.1 --time 0.24") <= rounding);
    assert_true(wheels_differ("speed=2.4 --time 0.24", "speed=0.1 --time 0.24") > 1000);
    assert_near(shot_fact(shoot("motion passes=1 speed=2.4"), "apparent-speed"), -0.1, 1e-9);
    assert_near(shot_fact(shoot("motion passes=1 speed=2.5"), "apparent-speed"), 0, 1e-9);
}

TEST(the_picture_changes_only_at_the_simulated_rate)
{
    assert_int_equal(wheels_differ("speed=0.2 rate=5 --time 0.2", "speed=0.2 rate=5 --time 0.39"),
                     0);
    assert_true(wheels_differ("speed=0.2 rate=5 --time 0.39", "speed=0.2 rate=5 --time 0.4") >
                1000);
}

typedef struct {
    int length; // in pixels that the black ball touched
    int bumps;  // separate runs of them
} Streak;

// Along the path of the lone ball, which starts at (-4, -2.1).
static Streak streak_of(const char *settings)
{
    const Shot *shot = shoot("motion scene=billiards %s --size 536x260", settings);
    const Orbit camera = motion_table_camera(&shot->frame);
    Point from;
    Point to;
    orbit_to_stage(&shot->frame, &camera, (Vec3){-5, 0, 2.1F}, &from);
    orbit_to_stage(&shot->frame, &camera, (Vec3){3, 0, 2.1F}, &to);
    const int cloth = image_at(&shot->image, (int)to.x, (int)to.y)->r;
    Streak streak = {0};
    bool was_touched = false;
    for (int x = (int)from.x; x < (int)to.x; x++) {
        bool touched = false;
        for (int y = (int)from.y - 3; y <= (int)from.y + 3; y++) {
            touched = touched || image_at(&shot->image, x, y)->r < cloth;
        }
        streak.length += touched;
        streak.bumps += touched && !was_touched;
        was_touched = touched;
    }
    return streak;
}

TEST(a_streaks_length_is_speed_times_shutter)
{
    static const struct {
        double speed, shutter, rate;
    } cases[] = {{180, 0.5, 30}, {60, 1, 30}, {120, 0.5, 60}};
    const double ball = streak_of("shutter=0 passes=1").length;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Phrase settings = phrase("passes=48 ball-speed=%g shutter=%g rate=%g", cases[i].speed,
                                       cases[i].shutter, cases[i].rate);
        assert_near((streak_of(settings.text).length - ball) / ball,
                    cases[i].speed * cases[i].shutter / cases[i].rate, 0.15);
    }
}

TEST(even_samples_leave_ghosts_and_stochastic_ones_fill_the_gap)
{
    const Streak even = streak_of("passes=2 samples=even");
    const Streak stochastic = streak_of("passes=2 samples=stochastic");
    assert_int_equal(even.bumps, 2);
    assert_true(stochastic.length > 1.5 * even.length);
}

// ---- shadows. The light is at height 4. ----

enum { LIT = 230, SHADED = 87 }; // the floor's green

// From straight above, the floor's 10 units give the scale.
static double penumbra_of(double size, double height)
{
    const Image *image = &shoot("shadows grid=16 buffer=fbo angles=0,89 light-size=%g height=%g "
                                "--size 260x160",
                                size, height)
                              ->image;
    int floor_ends[2] = {0, 0};
    int partly_lit = 0;
    bool past_umbra = false;
    for (int x = image->width - 1; x >= 0; x--) {
        const Pixel pixel = *image_at(image, x, image->height / 2);
        if (pixel.g > SHADED - 3) {
            floor_ends[0] = x;
            floor_ends[1] = MAX(floor_ends[1], x + 1);
        }
        past_umbra = past_umbra || (floor_ends[1] && pixel.g <= SHADED + 1);
        partly_lit += floor_ends[1] && !past_umbra && pixel.g < LIT - 1;
    }
    return 10.0 * partly_lit / (floor_ends[1] - floor_ends[0]);
}

TEST(the_penumbras_width_follows_similar_triangles)
{
    static const Point cases[] = {{1.2, 1.5}, {0.6, 1.5}, {0.8, 2}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const double size = cases[i].x;
        const double height = cases[i].y;
        // The outermost of 16 points are 15/16 of the light apart.
        assert_near(penumbra_of(size, height), 15.0 / 16 * size * height / (4 - height), 0.05);
    }
}

// Pixels of floor, told by their hue, that are darker than one shadow makes them.
static int darkened_twice(const char *settings)
{
    const Image *image = &shoot("shadows scene=garden grid=1 %s", settings)->image;
    int count = 0;
    for (size_t i = 0; i < image_area(image); i++) {
        count += pixel_distance(image->pixels[i], (Pixel){35, 33, 45, 255}) <= 2;
    }
    return count;
}

TEST(overlapping_parts_do_not_darken_twice)
{
    assert_int_equal(darkened_twice("stencil=on"), 0);
    assert_true(darkened_twice("stencil=off") > 50);
}

TEST(four_hard_shadows_are_shown_singly_and_differ)
{
    const Image *image = &shoot("shadows grid=2 singly=on --size 400x200")->image;
    Point centres[4] = {0};
    for (int tile = 0; tile < 4; tile++) {
        int count = 0;
        for (int i = 0; i < 100 * 100; i++) {
            const Cell at = {i % 100, i / 100};
            const Pixel pixel =
                *image_at(image, 200 + tile % 2 * 100 + at.x, 100 - tile / 2 * 100 + at.y);
            REQUIRE(pixel.b < 100 || pixel.b == 128 || pixel.b > 190, "a soft edge: %d", pixel.b);
            if (pixel_distance(pixel, (Pixel){93, SHADED, 93, 255}) <= 2) {
                centres[tile] = point_add(centres[tile], (Point){at.x, at.y});
                count++;
            }
        }
        assert_true(count > 200);
        centres[tile] = point_scale(centres[tile], 1.0 / count);
    }
    // The points go left to right, then back to front, and the shadow goes the other way.
    assert_true(centres[1].x < centres[0].x - 3 && centres[2].y > centres[0].y + 1);
}

// On zink about one probe in twenty used to list the pass before in place of this one.
TEST(the_probe_lists_each_pass_afresh_every_time)
{
    for (int round = 0; round < 30; round++) {
        const Shot *shot = shoot("motion scene=billiards passes=4 samples=stochastic");
        REQUIRE(report_agrees(shot->report), "round %d:\n%s", round, shot_text(shot));
    }
}

int main(void)
{
    return run_every_test(gpu_start);
}
