// Exact coverage, against areas known from geometry.
#include "support/check.h"

#include "basics/random.h"
#include "raster/coverage.h"

enum { GRID = 8, TRIALS = 200 };
static const double exact = 1e-12;

static Point random_point(Random *random)
{
    const double x = random_between(random, 1, GRID - 1);
    return (Point){x, random_between(random, 1, GRID - 1)};
}

static double total_coverage(const Point *corners, size_t count)
{
    double total = 0;
    for (int i = 0; i < GRID * GRID; i++) {
        total += coverage_of_pixel(corners, count, (Cell){i % GRID, i / GRID});
    }
    return total;
}

TEST(a_triangle_covers_known_fractions_in_either_direction)
{
    const Point corners[2][3] = {{{0, 0}, {4, 0}, {0, 2}}, {{0, 0}, {0, 2}, {4, 0}}};
    for (int i = 0; i < 2; i++) {
        assert_near(coverage_of_pixel(corners[i], 3, (Cell){0, 0}), 1, exact);
        assert_near(coverage_of_pixel(corners[i], 3, (Cell){2, 0}), 0.75, exact);
        assert_near(coverage_of_pixel(corners[i], 3, (Cell){3, 0}), 0.25, exact);
        assert_near(coverage_of_pixel(corners[i], 3, (Cell){2, 1}), 0, exact);
        assert_near(coverage_in_box(corners[i], 3, (Box){-1, -1, 3, 9}), 3, exact);
    }
}

TEST(a_concave_polygon_leaves_its_notch_uncovered)
{
    const Point u[] = {{0, 0}, {3, 0}, {3, 3}, {2, 3}, {2, 0.5}, {1, 0.5}, {1, 3}, {0, 3}};
    assert_near(coverage_of_pixel(u, COUNT_OF(u), (Cell){1, 0}), 0.5, exact);
    assert_near(coverage_of_pixel(u, COUNT_OF(u), (Cell){1, 1}), 0, exact);
    assert_near(total_coverage(u, COUNT_OF(u)), 6.5, exact);
}

TEST(coverage_sums_to_the_shapes_area)
{
    Random random = {1};
    for (int trial = 0; trial < TRIALS; trial++) {
        Point p[3];
        for (int i = 0; i < 3; i++) {
            p[i] = random_point(&random);
        }
        const double a = point_distance(p[0], p[1]);
        const double b = point_distance(p[1], p[2]);
        const double c = point_distance(p[2], p[0]);
        const double s = (a + b + c) / 2;
        assert_near(total_coverage(p, 3), sqrt(s * (s - a) * (s - b) * (s - c)), 1e-8); // Heron

        const double width = random_between(&random, 0.01, 2);
        const Convex line = convex_from_line(p[0], p[1], width);
        assert_near(total_coverage(line.corners, line.count), a * width, 1e-10);
    }
}

TEST(a_square_and_a_diamond_share_an_octagon)
{
    const Convex square = convex_from_box((Box){-1, -1, 2, 2});
    const Convex diamond = {{{1.5, 0}, {0, -1.5}, {-1.5, 0}, {0, 1.5}}, 4};
    const Convex both[] = {convex_clip(&square, &diamond), convex_clip(&diamond, &square)};
    for (size_t i = 0; i < COUNT_OF(both); i++) {
        assert_int_equal(both[i].count, 8);
        assert_near(convex_area(&both[i]), 3.5, exact);
    }
}

TEST(shapes_without_area_cover_nothing)
{
    const Convex dot = convex_from_line((Point){1, 1}, (Point){1, 1}, 2);
    const Convex flat = {{{0, 0}, {1, 1}, {2, 2}}, 3};
    const Convex square = convex_from_box((Box){0, 0, 2, 2});
    const Convex piece = convex_clip(&square, &flat);
    assert_near(total_coverage(dot.corners, dot.count), 0, 0);
    assert_near(total_coverage(flat.corners, flat.count), 0, 0);
    assert_near(convex_area(&piece), 0, 0);
}

int main(void)
{
    return run_every_test(NULL);
}
