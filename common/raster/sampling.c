#include "raster/sampling.h"

#include <math.h>

// The demo's code panel shows these six functions, so their lines are short.

static double sample_centre(const Convex *shape, Box pixel)
{
    // All or nothing, however much is covered.
    const Point centre = box_centre(pixel);
    return sample_is_inside(shape, centre) ? 1 : 0;
}

static double sample_area(const Convex *shape, Box pixel)
{
    // Every part of the pixel counts the same.
    const Convex square = convex_from_box(pixel);
    const Convex piece = convex_clip(shape, &square);
    return convex_area(&piece) / convex_area(&square);
}

static double sample_cone(const Convex *shape, Box pixel, double radius)
{
    // An area's weight is the cone's height:
    // most at the centre, 0 at the radius.
    const Point apex = box_centre(pixel);
    return sample_cone_volume(shape, apex, radius);
}

static double sample_average(const Convex *shape, Point corner, int side)
{
    const double step = 1.0 / (side - 1);
    int hits = 0;
    for (int j = 0; j < side; j++) {
        for (int i = 0; i < side; i++) {
            const Point offset = {i * step, j * step};
            const Point at = point_add(corner, offset);
            hits += sample_is_inside(shape, at);
        }
    }
    return (double)hits / (side * side);
}

static double sample_subpixels(const Convex *shape, Point corner, int side)
{
    // One sample at the centre of each sub-pixel.
    int hits = 0;
    for (int j = 0; j < side; j++) {
        for (int i = 0; i < side; i++) {
            const double x = corner.x + (i + 0.5) / side;
            const double y = corner.y + (j + 0.5) / side;
            hits += sample_is_inside(shape, (Point){x, y});
        }
    }
    return (double)hits / (side * side);
}

static double sample_postfilter(const Convex *shape, Point corner)
{
    double sum = 0;
    for (int j = 0; j < 3; j++) {
        for (int i = 0; i < 3; i++) {
            const bool middle = i == 1 && j == 1;
            const double weight = middle ? 0.5 : 1.0 / 16;
            const Point offset = {i * 0.5, j * 0.5};
            const Point at = point_add(corner, offset);
            sum += weight * sample_is_inside(shape, at);
        }
    }
    return sum;
}

bool sample_is_inside(const Convex *shape, Point point)
{
    const double turn = convex_signed_area(shape);
    for (size_t i = 0; i < shape->count; i++) {
        const size_t next = (i + 1) % shape->count;
        const Point from = shape->corners[turn > 0 ? i : next];
        const Point to = shape->corners[turn > 0 ? next : i];
        const double side = triangle_signed_area(from, to, point);
        const bool owns_edge = to.y < from.y || (to.y == from.y && to.x > from.x);
        // A sample at a third of a pixel has been rounded, and may only just miss the edge it is
        // on.
        if (fabs(side) < 1e-11 ? !owns_edge : side < 0) {
            return false;
        }
    }
    return turn != 0;
}

// The volume, under a cone of height 1, of the right triangle that runs `out` from the cone's
// centre and then `along` sideways. It is the integral of 1 - r / radius in polar coordinates.
static double cone_over_right_triangle(double out, double along, double radius)
{
    if (fabs(out) < 1e-12) {
        return 0;
    }
    const double to_rim = sqrt(fmax(0, radius * radius - out * out));
    const double within = clamp(along, -to_rim, to_rim);
    const double moment = within * hypot(out, within) + out * out * asinh(within / fabs(out));
    const double angle_past_rim = atan(along / out) - atan(within / out);
    return out * (within / 2 - moment / (6 * radius)) + angle_past_rim * radius * radius / 6;
}

double sample_cone_volume(const Convex *shape, Point centre, double radius)
{
    // Each edge makes a triangle with the centre, which is the difference of two right triangles.
    double volume = 0;
    for (size_t i = 0; i < shape->count; i++) {
        const Point from = point_subtract(shape->corners[i], centre);
        const Point to = point_subtract(shape->corners[(i + 1) % shape->count], centre);
        const double length = point_distance(from, to);
        if (length > 0) {
            const double out = (from.x * to.y - from.y * to.x) / length;
            const double start = (from.x * (to.x - from.x) + from.y * (to.y - from.y)) / length;
            volume += cone_over_right_triangle(out, start + length, radius) -
                      cone_over_right_triangle(out, start, radius);
        }
    }
    return fmin(1, fabs(volume) / (PI * radius * radius / 3));
}

int sampler_density(const Sampler *sampler)
{
    return sampler->method == SAMPLE_RESOLUTION ? sampler->factor : 1;
}

Box sampler_pixel_box(const Sampler *sampler, Cell pixel)
{
    const double density = sampler_density(sampler);
    return (Box){pixel.x / density, pixel.y / density, 1 / density, 1 / density};
}

// How far inside the nearest edge's line the point is; negative outside.
static double depth_inside(const Convex *shape, Point point)
{
    const double turn = convex_signed_area(shape);
    double depth = turn == 0 ? -INFINITY : INFINITY;
    for (size_t i = 0; i < shape->count; i++) {
        const Point from = shape->corners[i];
        const Point to = shape->corners[(i + 1) % shape->count];
        const Point edge = point_subtract(to, from);
        const double twice_area = copysign(2, turn) * triangle_signed_area(from, to, point);
        depth = fmin(depth, twice_area / sqrt(edge.x * edge.x + edge.y * edge.y));
    }
    return depth;
}

// A square's corners are less than this many widths from its centre.
static const double corner_reach = 0.71;

double sample_exact_area(const Convex *shape, Box pixel)
{
    const double depth = depth_inside(shape, box_centre(pixel));
    return fabs(depth) > corner_reach * pixel.width ? depth > 0 : sample_area(shape, pixel);
}

double sampler_coverage(const Sampler *sampler, const Convex *shape, Cell pixel)
{
    const Box box = sampler_pixel_box(sampler, pixel);
    if (sampler_side(sampler) == 1) {
        return sample_centre(shape, box);
    }
    // Most pixels are nowhere near an edge.
    const double depth = depth_inside(shape, box_centre(box));
    if (fabs(depth) > (sampler->method == SAMPLE_CONE ? sampler->radius : corner_reach)) {
        return depth > 0;
    }
    switch (sampler->method) {
    case SAMPLE_CONE: return sample_cone(shape, box, sampler->radius);
    case SAMPLE_AVERAGE:
        return (sampler->at_centres ? sample_subpixels
                                    : sample_average)(shape, (Point){box.x, box.y}, sampler->side);
    case SAMPLE_POSTFILTER: return sample_postfilter(shape, (Point){box.x, box.y});
    default: return sample_area(shape, box);
    }
}

int sampler_side(const Sampler *sampler)
{
    switch (sampler->method) {
    case SAMPLE_CENTRE:
    case SAMPLE_RESOLUTION: return 1;
    case SAMPLE_AVERAGE: return sampler->side;
    case SAMPLE_POSTFILTER: return 3;
    default: return 0;
    }
}

bool sampler_shares_border(const Sampler *sampler)
{
    return sampler->method == SAMPLE_POSTFILTER ||
           (sampler->method == SAMPLE_AVERAGE && !sampler->at_centres);
}

Sample sampler_sample(const Sampler *sampler, Cell pixel, Cell which)
{
    const int side = sampler_side(sampler);
    if (side <= 1) {
        return (Sample){box_centre(sampler_pixel_box(sampler, pixel)), 1};
    }
    if (sampler->method == SAMPLE_AVERAGE && sampler->at_centres) {
        return (Sample){{pixel.x + (which.x + 0.5) / side, pixel.y + (which.y + 0.5) / side}, 1};
    }
    const double step = 1.0 / (side - 1);
    const bool heavy = sampler->method == SAMPLE_POSTFILTER && which.x == 1 && which.y == 1;
    return (Sample){{pixel.x + which.x * step, pixel.y + which.y * step}, heavy ? 8 : 1};
}
