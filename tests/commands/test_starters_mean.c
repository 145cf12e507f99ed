// The starters that average passes, with an accumulation buffer and without one. The expected
// values come from rays and from optics, with no matrices.
#include "support/check.h"
#include "support/process.h"
#include "support/starter.h"

static bool has_accum;

static Starter *open_on_this_desktop(const char *demo)
{
    if (has_accum) {
        NEEDS_MODE("GLUT_ACCUM");
    }
    // Mesa's glAccum follows the specification only without this extension.
    Starter *starter = starter_open(
        demo, has_accum ? "MESA_EXTENSION_OVERRIDE=-GL_EXT_framebuffer_sRGB" : without_accum);
    assert_int_equal(starter->accum_bits > 0, has_accum);
    return starter;
}

typedef struct {
    double x, height, z; // of the eye, which looks at the point (0, aim_height, 0)
    double aim_height;
} Eye;

// The floor's x and z along the ray that goes `right` and `up` for each unit ahead.
static Point floor_seen(Eye eye, double right, double up)
{
    const double away = hypot(eye.x, eye.z);
    const double dip = atan2(eye.height - eye.aim_height, away);
    const double length = eye.height / (sin(dip) - up * cos(dip));
    const double ahead = length * (cos(dip) + up * sin(dip)), aside = length * right;
    return (Point){eye.x + (aside * eye.z - ahead * eye.x) / away,
                   eye.z - (aside * eye.x + ahead * eye.z) / away};
}

static double tiles_seen(int x, int y, int per_side, int spread)
{
    double sum = 0;
    for (int i = 0; i < per_side * per_side; i++) {
        const div_t cell = div(i, per_side);
        const double across = x + 0.5 + spread * ((cell.rem + 0.5) / per_side - 0.5);
        const double up = y + 0.5 + spread * ((cell.quot + 0.5) / per_side - 0.5);
        const Point at = floor_seen((Eye){1.3, 2, 5, 0.7}, (across - 48) / 120, (up - 48) / 120);
        sum += (int)(floor(at.x) + floor(at.y)) % 2 ? 0.2 : 0.9;
    }
    return sum / (per_side * per_side);
}

// Over the 20 rows below the teapot, in a picture whose bottom left is at `corner`.
static void assert_tiles(const Starter *accum, Point corner, int zoom, int per_side, int spread)
{
    double error = 0;
    for (int y = 0; y < 20; y++) {
        for (int x = 0; x < 96; x++) {
            const Rgba shown = starter_pixel(accum, corner.x + zoom * x, corner.y + zoom * y);
            error += fabs(shown.r - tiles_seen(x, y, per_side, spread));
        }
    }
    assert_near(error / (20 * 96), 0, 0.004);
}

TEST(accum_averages_a_grid_of_views_within_each_pixel)
{
    Starter *accum = open_on_this_desktop("accum");
    assert_tiles(accum, (Point){12, 60}, 4, 1, 1);
    assert_tiles(accum, (Point){404, 60}, 4, 4, 1);
    starter_press(accum, "ss");
    assert_tiles(accum, (Point){404, 60}, 4, 4, 4);
    starter_press(accum, "ppp");
    starter_resize(accum, 600, 700);
    assert_tiles(accum, (Point){304, 70}, 3, 2, 4);
    starter_close(accum);
}

// The share of the exposure for which the fast ball, 1.1 wide, covers x on its own path.
static double exposure(double x, double centre, double travel)
{
    const double covered = MIN(x + 0.55, centre + travel / 2) - MAX(x - 0.55, centre - travel / 2);
    return MAX(0, covered) / travel;
}

static void assert_streak(const Starter *motion, double centre, double travel, int passes)
{
    for (int i = -38; i <= 38; i++) {
        assert_near(starter_flat(motion, i / 10.0, -2).r, exposure(i / 10.0, centre, travel),
                    1.0 / passes + 0.02);
    }
    assert_rgb(starter_flat(motion, 0.5, 1), 0.3, 0.7, 1); // the still ball stays sharp
    assert_rgb(starter_flat(motion, 0.6, 1), 0, 0, 0);
}

TEST(motion_smears_a_ball_over_the_distance_that_it_travels)
{
    Starter *motion = open_on_this_desktop("motion");
    assert_streak(motion, 0, 1.8, 16);
    starter_resize(motion, 480, 400);
    starter_press(motion, "sn");
    assert_streak(motion, 1.8, 0.9, 16);
    starter_press(motion, "pp"); // one pass
    assert_rgb(starter_flat(motion, 1.3, -2), 1, 0.3, 0.2);
    assert_rgb(starter_flat(motion, 1.2, -2), 0, 0, 0);
    starter_press(motion, " ");
    for (int looks = 0; strstr(motion->text, "This is frame 1."); looks++) {
        REQUIRE(looks < 1000, "it does not play");
        starter_press(motion, "z");
    }
    starter_close(motion);
}

// A lens of radius r blurs a point at distance z into a disc of radius r * |1/z - 1/focus|, at
// unit distance. Across an edge, a disc of radius R moves 4R / 3pi of colour to the wrong side.
static void assert_blur(const Starter *dof, double lens_radius, double focus)
{
    const double z = 4.5, scale = dof->picture.height / 2.0 / 0.35;
    const double row = dof->picture.height / 2.0 - 1.2 * scale / z;
    const int middle = dof->picture.width / 2; // where the edge between two tiles lies
    double moved = 0;
    for (int x = middle - 30; x < middle + 30; x++) {
        const double share = (starter_pixel(dof, x, row).r - 0.2) / 0.6;
        moved += MIN(share, 1 - share);
    }
    const double radius = scale * lens_radius * fabs(1 / z - 1 / focus);
    assert_near(moved * 3 * G_PI / 4, radius, 0.1 * radius + 0.7);
}

TEST(dof_blurs_by_the_circle_of_confusion)
{
    Starter *dof = open_on_this_desktop("dof");
    assert_blur(dof, 0.2, 8);
    starter_resize(dof, 300, 500);
    starter_press(dof, "ff");
    assert_blur(dof, 0.2, 5);
    starter_press(dof, "l");
    assert_blur(dof, 0.4, 5);
    starter_press(dof, "pp"); // one pass is a pinhole
    assert_blur(dof, 0, 5);
    starter_close(dof);
}

// Whether the ray from the floor to a light at height 4.5 meets the cube around (-1, 1.5, 0).
static bool cube_hides(Point light, Point ground)
{
    double enters = 1 / 4.5, leaves = 2 / 4.5;
    const double starts[] = {ground.x + 1, ground.y};
    const double steps[] = {light.x - ground.x, light.y - ground.y};
    for (int axis = 0; axis < 2; axis++) {
        const double one = (-0.5 - starts[axis]) / steps[axis];
        const double other = (0.5 - starts[axis]) / steps[axis];
        enters = MAX(enters, MIN(one, other));
        leaves = MIN(leaves, MAX(one, other));
    }
    return enters < leaves;
}

static void assert_shadow(const Starter *shadows, double light_x, double size, int per_side)
{
    const Image *picture = &shadows->picture;
    const double scale = picture->height / 2.0 / tan(20 * G_PI / 180);
    double error = 0, shade = 0;
    for (int y = 0; y < picture->height / 2; y += 2) {
        for (int x = 0; x < picture->width / 2; x += 2) {
            const Point ground =
                floor_seen((Eye){0, 7, 9, 1.9}, (x + 0.5 - picture->width / 2.0) / scale,
                           (y + 0.5 - picture->height / 2.0) / scale);
            if (ground.y < -0.7 || ground.y > 1.6 || ground.x < -3) {
                continue; // behind the cube, or far from its shadow
            }
            double hidden = 0;
            for (int i = 0; i < per_side * per_side; i++) {
                const div_t cell = div(i, per_side);
                const Point light = {light_x + size * ((cell.rem + 0.5) / per_side - 0.5),
                                     size * ((cell.quot + 0.5) / per_side - 0.5)};
                hidden += cube_hides(light, ground) / (double)(per_side * per_side);
            }
            shade += hidden;
            error += fabs((0.9 - starter_pixel(shadows, x, y).r) / 0.7 - hidden);
        }
    }
    assert_true(shade > 100);
    assert_near(error / shade, 0, 0.03);
}

TEST(shadows_follow_the_light_and_soften_with_its_size)
{
    Starter *shadows = open_on_this_desktop("shadows");
    assert_shadow(shadows, -1.5, 1, 4);
    starter_resize(shadows, 400, 400);
    starter_press(shadows, "ddds");
    assert_shadow(shadows, 0, 2, 4);
    starter_press(shadows, "app");
    assert_shadow(shadows, -0.5, 2, 1);
    starter_close(shadows);
}

TEST(mesas_own_accumulation_gives_the_mean_in_linear_light_or_the_plain_one)
{
    Starter *motion = starter_open("motion", "");
    const double plain = 10 / 16.0; // ten of the sixteen moments have the ball at x = 0
    const double linear_light = 1.055 * pow(plain, 1 / 2.4) - 0.055;
    const double shown = starter_flat(motion, 0, -2).r;
    assert_near(MIN(fabs(shown - plain), fabs(shown - linear_light)), 0, 0.01);
    starter_close(motion);
}

int main(void)
{
    const struct CMUnitTest on_each_desktop[] = {
        cmocka_unit_test(accum_averages_a_grid_of_views_within_each_pixel),
        cmocka_unit_test(motion_smears_a_ball_over_the_distance_that_it_travels),
        cmocka_unit_test(dof_blurs_by_the_circle_of_confusion),
        cmocka_unit_test(shadows_follow_the_light_and_soften_with_its_size),
    };
    const struct CMUnitTest once[] = {
        cmocka_unit_test(mesas_own_accumulation_gives_the_mean_in_linear_light_or_the_plain_one),
    };
    int failed = cmocka_run_group_tests_name("no accumulation buffer", on_each_desktop, NULL, NULL);
    has_accum = true;
    failed += cmocka_run_group_tests_name("glAccum", on_each_desktop, NULL, NULL);
    return failed + cmocka_run_group_tests(once, NULL, NULL);
}
