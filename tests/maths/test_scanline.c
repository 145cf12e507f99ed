// The scanline fill against worked examples, and against a test of every pixel in whole numbers.
#include "basics/random.h"
#include "fill/scanline_fast.h"
#include "support/check.h"

static const Pixel ink = {1, 2, 3, 4};

// By the plain fill, having checked that its twin paints the same.
static Image filled(Scanline scan, const Polygon *polygon, Size size)
{
    scan.image = image_new(size.width, size.height);
    scan.color = ink;
    Scanline twin = scan;
    twin.image = image_new(size.width, size.height);
    scanline_fast(twin, polygon);
    scanline_fill(&scan, polygon);
    scanline_free(&scan);
    assert_memory_equal(twin.image.pixels, scan.image.pixels, image_area(&scan.image) * sizeof ink);
    image_free(&twin.image);
    return scan.image;
}

// The cells filled on each row of an 8 × 6 grid, from the bottom up, as digits.
static void check_rows(Scanline scan, const Point *points, size_t count, const char *wanted)
{
    Polygon polygon = polygon_of(points, count);
    Image image = filled(scan, &polygon, (Size){8, 6});
    char rows[] = "000000";
    for (size_t i = 0; i < image_area(&image); i++) {
        rows[i / 8] += image.pixels[i].a != 0;
    }
    assert_string_equal(rows, wanted);
    image_free(&image);
    polygon_free(&polygon);
}

static const Point diamond[] = {{2, 0}, {4, 2}, {2, 4}, {0, 2}};
static const Point ell[] = {{0, 0}, {4, 0}, {4, 2}, {2, 2}, {2, 4}, {0, 4}};
static const Point lower_half[] = {{0, 0}, {5, 0}, {5, 5}};
static const Point upper_half[] = {{0, 0}, {5, 5}, {0, 5}};

TEST(the_textbook_examples)
{
    check_rows((Scanline){0}, diamond, 4, "024200");
    check_rows((Scanline){0}, ell, 6, "442200");
    check_rows((Scanline){0}, lower_half, 3, "543210");
    check_rows((Scanline){0}, upper_half, 3, "012340");
}

TEST(each_broken_rule_does_its_own_harm)
{
    // Row 2 crosses at 0, 0, 4, 4, and the pairs are empty.
    check_rows((Scanline){.keeps_upper_end = true}, diamond, 4, "020200");
    // Row 0 crosses at 0, 0, 4 and row 2 at 0, 2, 4: the third crossing starts a streak.
    check_rows((Scanline){.keeps_horizontal = true}, ell, 6, "446260");
    // The diagonal, which the lower half has already.
    check_rows((Scanline){.keeps_right_end = true}, upper_half, 3, "123450");
}

// Counts the edges to the right of the pixel, where the fill counts those to its left.
// Coordinates are doubled, so that pixel centres are whole too.
static int exact_winding(const Polygon *polygon, int64_t x, int64_t y)
{
    int winding = 0;
    for (size_t ring = 0, start = 0; ring < polygon->ring_count; ring++) {
        const size_t end = polygon->ring_ends[ring];
        for (size_t i = start, j = end - 1; i < end; j = i++) {
            const int64_t ax = 2 * (int64_t)polygon->points[j].x - x;
            const int64_t ay = 2 * (int64_t)polygon->points[j].y - y;
            const int64_t bx = 2 * (int64_t)polygon->points[i].x - x;
            const int64_t by = 2 * (int64_t)polygon->points[i].y - y;
            winding += ay <= 0 && by > 0 && ax * by > bx * ay;
            winding -= by <= 0 && ay > 0 && ax * by < bx * ay;
        }
        start = end;
    }
    return winding;
}

static void check_every_pixel(const Polygon *polygon, Size size, int round)
{
    const FillRule rule = round % 2 ? RULE_NONZERO : RULE_EVEN_ODD;
    const int centre = round / 2 % 2;
    Image image = filled((Scanline){.rule = rule, .sample = centre / 2.0}, polygon, size);
    for (int y = 0; y < size.height; y++) {
        for (int x = 0; x < size.width; x++) {
            const int winding = exact_winding(polygon, 2 * x + centre, 2 * y + centre);
            const bool inside = rule == RULE_NONZERO ? winding != 0 : winding % 2 != 0;
            REQUIRE(inside == (image_at(&image, x, y)->a != 0), "round %d at %d,%d", round, x, y);
        }
    }
    image_free(&image);
}

static Polygon random_polygon(Random *random, int rings, int vertices, int low, int high)
{
    Polygon polygon = {0};
    for (int i = 1; i <= rings * vertices; i++) {
        const int x = low + random_below(random, high - low);
        polygon_add(&polygon, (Point){x, low + random_below(random, high - low)});
        if (i % vertices == 0) {
            polygon_close_ring(&polygon);
        }
    }
    return polygon;
}

TEST(random_polygons_match_brute_force_with_ties_holes_and_clipping)
{
    Random random = {1};
    for (int round = 0; round < 2000; round++) {
        const Size size = {1 + round % 37, 1 + round % 29};
        Polygon polygon =
            random_polygon(&random, 1 + round % 3, 3 + round % 11, -8, 8 + round % 41);
        check_every_pixel(&polygon, size, round);
        const Cell at = {round % 13, round % 17};
        assert_int_equal(polygon_winding(&polygon, (Point){at.x, at.y}),
                         exact_winding(&polygon, 2LL * at.x, 2LL * at.y));
        polygon_free(&polygon);
    }
}

// Cell x follows a rounded crossing c if c < x + 1/2. Mirrored, that is the rule for a sample at
// -(x + 1/2), which exact_winding tests in whole numbers.
TEST(rounded_crossings_match_brute_force)
{
    Random random = {6};
    for (int round = 0; round < 400; round++) {
        Polygon polygon = random_polygon(&random, 1, round < 2 ? 4000 : 3 + round % 9, -6, 30);
        const FillRule rule = round % 2 ? RULE_NONZERO : RULE_EVEN_ODD;
        Image image =
            filled((Scanline){.rule = rule, .rounds_to_nearest = true}, &polygon, (Size){24, 20});
        for (size_t i = 0; i < polygon.count; i++) {
            polygon.points[i].x *= -1;
        }
        for (int i = 0; i < 24 * 20; i++) {
            const int winding = exact_winding(&polygon, -(2LL * (i % 24) + 1), 2LL * (i / 24));
            REQUIRE(fill_rule_admits(rule, winding) == (image.pixels[i].a != 0), "round %d", round);
        }
        image_free(&image);
        polygon_free(&polygon);
    }
}

TEST(the_twin_agrees_on_wide_grids_with_fractions_and_broken_rules)
{
    Random random = {5};
    for (int round = 0; round < 4800; round++) {
        const Size size = {round % 5 ? 1 + random_below(&random, 400) : 128, 1 + round % 23};
        Polygon polygon = random_polygon(&random, 1 + round % 3, 3 + round % 43, -4, 24);
        const double stretch =
            round % 3 ? 1 + random_below(&random, 20) : 20 * random_unit(&random);
        for (size_t i = 0; i < polygon.count; i++) {
            polygon.points[i].x *= stretch;
            polygon.points[i].y *= round % 11 ? 1 : 0.7;
        }
        const Scanline scan = {.rule = round & 1,
                               .sample = round & 2 ? 0.5 : 0,
                               .rounds_to_nearest = round % 96 >= 64,
                               .keeps_horizontal = round & 4,
                               .keeps_upper_end = round & 8,
                               .keeps_right_end = round & 16};
        Image image = filled(scan, &polygon, size);
        image_free(&image);
        polygon_free(&polygon);
    }
}

TEST(a_tangle_too_great_for_insertion_sort_matches_too)
{
    Random random = {2};
    for (int round = 0; round < 4; round++) {
        Polygon polygon = random_polygon(&random, 1, 4000, -5, 45);
        check_every_pixel(&polygon, (Size){40, 30}, round);
        polygon_free(&polygon);
    }
}

TEST(ties_stay_exact_from_a_billion_cells_away)
{
    Random random = {3};
    for (int round = 0; round < 400; round++) {
        // The long edge passes through (3, 2), and through many more samples.
        const Point step = {round % 7 - 3, 1 + round % 5};
        const int most = round % 3 ? 190000000 : 30000;
        const Point low = point_scale(step, -1 - random_below(&random, most));
        const Point high = point_scale(step, 1 + random_below(&random, most));
        const Point corners[] = {{low.x + 3, low.y + 2}, {high.x + 3, high.y + 2}, {1e9, 7}};
        Polygon polygon = polygon_of(corners, 3);
        check_every_pixel(&polygon, (Size){16, 16}, round);
        polygon_free(&polygon);
    }
}

TEST(triangles_that_share_edges_cover_each_cell_once_at_any_coordinates)
{
    Random random = {4};
    static const Point corners[] = {{-1, -1}, {21, -1}, {21, 21}, {-1, 21}};
    for (int round = 0; round < 300; round++) {
        const double x = random_below(&random, 200) / 10.0;
        const Point hub = {x, random_below(&random, 200) / 10.0};
        int times[400] = {0};
        for (int side = 0; side < 4; side++) {
            Polygon triangle =
                polygon_of((Point[]){hub, corners[side], corners[(side + 1) % 4]}, 3);
            Image image = filled((Scanline){.sample = round % 2 / 2.0}, &triangle, (Size){20, 20});
            for (size_t i = 0; i < COUNT_OF(times); i++) {
                times[i] += image.pixels[i].a != 0;
            }
            image_free(&image);
            polygon_free(&triangle);
        }
        for (size_t i = 0; i < COUNT_OF(times); i++) {
            assert_int_equal(times[i], 1);
        }
    }
}

TEST(a_million_vertices_on_the_widest_grid)
{
    // A comb: teeth one cell wide and two high, with a gap of one between them.
    Polygon polygon = {0};
    for (int x = 0; x < POLYGON_MOST_VERTICES / 2; x++) {
        polygon_add(&polygon, (Point){x, x % 2 ? 2 : 0});
        polygon_add(&polygon, (Point){x, x % 2 ? 0 : 2});
    }
    polygon_close_ring(&polygon);
    Image image = filled((Scanline){0}, &polygon, (Size){8192, 3});
    for (size_t i = 0; i < image_area(&image); i++) {
        assert_int_equal(image.pixels[i].a != 0, i / 8192 < 2 && i % 2 == 0);
    }
    image_free(&image);
    polygon_free(&polygon);
}

int main(void)
{
    return run_every_test(NULL);
}
