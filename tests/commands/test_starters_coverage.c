// The starters that decide which pixels a shape covers, against areas, counts and Cairo.
#include "support/check.h"
#include "support/process.h"
#include "support/starter.h"

#include <cairo.h>

// A picture of white on black, in which each pixel is `zoom` of the window's wide.
typedef struct {
    int left, bottom, columns, rows, zoom;
} Patch;

typedef struct {
    double ink; // in whole white pixels
    int greys;
} Tally;

static double brightness(const Starter *starter, Patch patch, double x, double y)
{
    return starter_pixel(starter, patch.left + x * patch.zoom, patch.bottom + y * patch.zoom).r;
}

static Tally tally(const Starter *starter, Patch patch)
{
    Tally sum = {0};
    for (int y = 0; y < patch.rows; y++) {
        for (int x = 0; x < patch.columns; x++) {
            const double value = brightness(starter, patch, x + 0.5, y + 0.5);
            sum.ink += value;
            sum.greys += value > 0.02 && value < 0.98;
        }
    }
    return sum;
}

static double on_wheel(const Starter *starter, Patch wheel, double radius, double degrees)
{
    return brightness(starter, wheel, wheel.columns / 2.0 + radius * cos(degrees * G_PI / 180),
                      wheel.rows / 2.0 + radius * sin(degrees * G_PI / 180));
}

TEST(smooth_shades_lines_only_with_smoothing_and_blending)
{
    Starter *smooth = starter_open("smooth", "");
    const Patch plain = {16, 60, 48, 48, 8}, chosen = {400, 60, 48, 48, 8};
    const double length = 12 * 0.7 * 24;
    // A plain line has one pixel for each step along its longer axis.
    const double steps = length / 3 * (cos(G_PI / 18) + cos(G_PI * 4 / 18) + cos(G_PI * 2 / 18));
    assert_near(tally(smooth, plain).ink, steps, 12);
    assert_int_equal(tally(smooth, plain).greys, 0);
    assert_near(tally(smooth, chosen).ink, length, 0.15 * length);
    assert_true(tally(smooth, chosen).greys > length);
    starter_press(smooth, "b");
    assert_int_equal(tally(smooth, chosen).greys, 0);
    starter_press(smooth, "bs");
    assert_int_equal(tally(smooth, chosen).greys, 0);
    assert_near(tally(smooth, chosen).ink, steps, 12);
    starter_press(smooth, "sww");
    assert_near(tally(smooth, chosen).ink, 3 * length, 0.15 * 3 * length);
    assert_true(on_wheel(smooth, chosen, 18, 10) > 0.9 && on_wheel(smooth, chosen, 18, 24) == 0);
    starter_press(smooth, "rrrrrrr");
    starter_resize(smooth, 480, 700);
    const Patch smaller = {240, 70, 48, 48, 5};
    assert_true(on_wheel(smooth, smaller, 18, 24) > 0.9 && on_wheel(smooth, smaller, 18, 10) == 0);
    starter_close(smooth);
}

static const Patch msaa_wheel = {400 + 4 * 12, 100 + 4 * 22, 72, 72, 4};
static const Patch msaa_stripes = {400 + 4 * 12, 100 + 4 * 2, 72, 16, 4};

static void assert_supersampled(const Starter *msaa)
{
    const double area = 14 * 36 * 36 * sin(G_PI / 28) / 2;
    assert_near(tally(msaa, msaa_wheel).ink, area, 0.01 * area);
    assert_near(tally(msaa, msaa_stripes).ink, 72 * 16 / 2.0, 10);
    // Each row has 38 edges. The samples span 3/4 of a pixel, so that share of them is grey.
    assert_near(tally(msaa, msaa_stripes).greys, 0.75 * 38 * 16, 30);
}

TEST(msaa_mends_edges_and_only_supersampling_mends_the_texture)
{
    NEEDS_MODE("GLUT_MULTISAMPLE");
    Starter *msaa = starter_open("msaa", "");
    const double edges = 14 * 2 * 36; // their total length
    assert_contains(msaa->text, "method: multisampling");
    assert_near(tally(msaa, msaa_wheel).greys, 0.8 * edges, 0.2 * edges);
    assert_int_equal(tally(msaa, msaa_stripes).greys, 0);
    assert_int_equal(tally(msaa, (Patch){16, 100, 96, 96, 4}).greys, 0);
    starter_press(msaa, "m");
    assert_supersampled(msaa);
    starter_press(msaa, "a");
    assert_int_equal(tally(msaa, msaa_wheel).greys + tally(msaa, msaa_stripes).greys, 0);
    // The first spoke is 6.4 degrees wide, and starts at 3.
    assert_true(on_wheel(msaa, msaa_wheel, 32, 6) == 1 && on_wheel(msaa, msaa_wheel, 32, 14) == 0);
    starter_press(msaa, "rrrrrrrr");
    starter_resize(msaa, 600, 700);
    const Patch smaller = {300 + 3 * 12, 100 + 3 * 22, 72, 72, 3};
    assert_true(on_wheel(msaa, smaller, 32, 6) == 0 && on_wheel(msaa, smaller, 32, 14) == 1);
    starter_close(msaa);
}

TEST(msaa_supersamples_on_a_desktop_with_no_multisampling)
{
    Starter *msaa = starter_open("msaa", "GALLIUM_DRIVER=softpipe");
    assert_contains(msaa->text, "This desktop has no multisampling.");
    assert_supersampled(msaa);
    starter_close(msaa);
}

// Cairo rounds a path to 1/256, so shapes are enlarged first.
enum { FINENESS = 1000 };

static cairo_t *outline(const Point *corners, int count, Point centre, double degrees)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    cairo_t *shape = cairo_create(surface);
    cairo_surface_destroy(surface);
    cairo_scale(shape, FINENESS, FINENESS);
    cairo_save(shape);
    cairo_translate(shape, centre.x, centre.y);
    cairo_rotate(shape, degrees * G_PI / 180);
    for (int i = 0; i < count; i++) {
        cairo_line_to(shape, corners[i].x, corners[i].y);
    }
    cairo_restore(shape);
    return shape;
}

static void assert_sampled(const Starter *sampling, Patch picture, int per_side, double degrees)
{
    const Point corners[] = {{-4.6, -3.3}, {5.3, -1.4}, {-1.2, 5.4}};
    cairo_t *triangle = outline(corners, 3, (Point){6, 6}, degrees);
    for (int y = 0; y < picture.rows; y++) {
        for (int x = 0; x < picture.columns; x++) {
            double hits = 0;
            for (int i = 0; i < per_side * per_side; i++) {
                const div_t cell = div(i, per_side);
                hits += cairo_in_fill(triangle, x + (cell.rem + 0.5) / per_side,
                                      y + (cell.quot + 0.5) / per_side);
            }
            assert_near(brightness(sampling, picture, x + 0.5, y + 0.5),
                        hits / (per_side * per_side), 0.01);
        }
    }
    cairo_destroy(triangle);
}

TEST(sampling_shades_each_pixel_by_its_samples)
{
    Starter *sampling = starter_open("sampling", "");
    const Patch left = {10, 60, 12, 12, 32}, right = {406, 60, 12, 12, 32};
    assert_rgb(starter_pixel(sampling, 10 + 6.5 * 32, 60 + 6.5 * 32), 1, 0.3, 0); // a hit
    starter_press(sampling, "sr");
    assert_sampled(sampling, left, 1, 5);
    assert_sampled(sampling, right, 3, 5);
    starter_press(sampling, "nr");
    assert_sampled(sampling, right, 4, 10);
    const double regular = tally(sampling, right).ink;
    starter_press(sampling, "j");
    assert_near(tally(sampling, right).ink, (9.9 * 8.7 - 3.4 * 1.9) / 2, 1); // the true area
    assert_true(tally(sampling, right).ink != regular);
    starter_press(sampling, "j");
    starter_resize(sampling, 400, 700);
    assert_sampled(sampling, (Patch){203, 230, 12, 12, 16}, 4, 10);
    starter_close(sampling);
}

// The outline and the marks may hide part of a pixel, but never all four of its corners.
static bool is_painted(const Starter *scanline, int x, int y)
{
    bool blue = false;
    for (int corner = 0; corner < 4; corner++) {
        const Rgba color = starter_flat(scanline, -3.8 + 0.2 * (x + (corner % 2 ? 0.15 : 0.85)),
                                        -2.8 + 0.2 * (y + (corner / 2 ? 0.15 : 0.85)));
        blue = blue || color.b - color.r > 0.5;
    }
    return blue;
}

static void assert_star(const Starter *scanline, cairo_fill_rule_t rule, int rows)
{
    const Point corners[] = {{8.2, 1.1}, {19.1, 23.2}, {30.3, 1.3}, {2.4, 15.2}, {35.8, 14.9}};
    cairo_t *star = outline(corners, 5, (Point){0, 0}, 0);
    cairo_set_fill_rule(star, rule);
    for (int y = 0; y < 24; y++) {
        for (int x = 0; x < 38; x++) {
            const bool inside = y < rows && cairo_in_fill(star, x + 0.5, y + 0.5);
            REQUIRE(is_painted(scanline, x, y) == inside, "pixel %d,%d after %d rows", x, y, rows);
        }
    }
    cairo_destroy(star);
}

TEST(scanline_fills_row_by_row_under_both_rules)
{
    Starter *scanline = starter_open("scanline", "");
    assert_star(scanline, CAIRO_FILL_RULE_EVEN_ODD, 12);
    starter_press(scanline, "   b");
    assert_star(scanline, CAIRO_FILL_RULE_EVEN_ODD, 14);
    starter_press(scanline, "f");
    assert_star(scanline, CAIRO_FILL_RULE_EVEN_ODD, 24);
    starter_press(scanline, "r");
    starter_resize(scanline, 600, 800);
    assert_star(scanline, CAIRO_FILL_RULE_WINDING, 24);
    starter_close(scanline);
}

static Rgba flood_cell(const Starter *flood, int x, int y)
{
    const double cell = flood->picture.width / 25.0;
    return starter_pixel(flood, (x + 1) * cell, flood->picture.height - (y + 4) * cell);
}

static bool is_flooded(const Starter *flood, int x, int y)
{
    return flood_cell(flood, x, y).r != flood_cell(flood, x, y).b; // neither black nor white
}

static int count_flooded(const Starter *flood)
{
    int count = 0;
    for (int i = 0; i < 24 * 14; i++) {
        count += is_flooded(flood, i % 24, i / 24);
    }
    return count;
}

TEST(flood_spreads_in_each_order_and_leaks_through_corners)
{
    Starter *flood = starter_open("flood", "");
    const int room = 13 + 14 + 12 + 13 + 14 + 20 + 19 + 17 + 11 + 13; // row by row
    const int walls = 14 + 2 + 2 + 5 + 4 + 8 + 2 + 3 + 5 + 11 + 3 + 16;
    starter_press(flood, "r "); // from 10,6: left until the wall, then up, then right
    assert_int_equal(count_flooded(flood), 5);
    assert_true(is_flooded(flood, 8, 6) && is_flooded(flood, 8, 5) && is_flooded(flood, 9, 5));
    starter_press(flood, "a");
    assert_int_equal(count_flooded(flood), 5);
    assert_true(is_flooded(flood, 11, 6) && is_flooded(flood, 10, 5) && is_flooded(flood, 10, 7));
    starter_press(flood, "f");
    assert_int_equal(count_flooded(flood), room);
    starter_press(flood, "a");
    assert_int_equal(count_flooded(flood), room);
    starter_press(flood, "n");
    assert_int_equal(count_flooded(flood), 24 * 14 - walls - 1); // one pixel is walled in
    starter_press(flood, "a");
    starter_resize(flood, 500, 700);
    assert_int_equal(count_flooded(flood), 24 * 14 - walls - 1);
    starter_close(flood);
}

static bool eye_sees_a_front_face(const Starter *cull)
{
    const Rgba color =
        starter_pixel(cull, cull->picture.width / 4.0, cull->picture.height / 2.0 + 9);
    REQUIRE(color.r != color.b, "the ball is missing");
    return color.b > color.r;
}

// Whether the side view is solid there, rather than outlined. The eye is to the left.
static bool is_solid(const Starter *cull, int left)
{
    int lit = 0;
    for (int x = left; x < left + 40; x++) {
        const Rgba color = starter_pixel(cull, x, 320);
        lit += color.r + color.b > 0;
    }
    return lit == 40;
}

TEST(cull_drops_the_half_that_winding_chooses)
{
    Starter *cull = starter_open("cull", "");
    const struct {
        const char *keys;
        bool sees_front, near_half, far_half;
    } steps[] = {
        {"r", true, true, false},  // back faces go
        {"m", true, false, true},  // a mirror turns the ball inside out
        {"f", true, true, false},  // and glFrontFace mends that
        {"c", false, false, true}, // front faces go
        {"c", true, true, true},   // nothing goes
        {"m", false, true, true},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(steps); i++) {
        starter_press(cull, steps[i].keys);
        assert_int_equal(eye_sees_a_front_face(cull), steps[i].sees_front);
        assert_int_equal(is_solid(cull, 480), steps[i].near_half);
        assert_int_equal(is_solid(cull, 680), steps[i].far_half);
    }
    // At 15 degrees the widest corners are 75 degrees round. The near plane is 0.68 wide.
    starter_resize(cull, 600, 700);
    const double edge = 150 + 300 / 0.68 * sin(75 * G_PI / 180) / (4 - cos(75 * G_PI / 180));
    assert_true(starter_pixel(cull, edge - 2, 350).r > 0 &&
                starter_pixel(cull, edge + 2, 350).r == 0);
    starter_close(cull);
}

int main(void)
{
    return run_every_test(NULL);
}
