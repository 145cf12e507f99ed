// Ways to estimate how much of a pixel a shape covers. Each gives a number from 0 to 1.
#pragma once

#include "raster/coverage.h"

typedef enum {
    SAMPLE_CENTRE,
    SAMPLE_RESOLUTION,
    SAMPLE_AREA,
    SAMPLE_CONE,
    SAMPLE_AVERAGE,
    SAMPLE_POSTFILTER,
    SAMPLE_METHOD_COUNT,
} SampleMethod;

typedef struct {
    SampleMethod method;
    int factor;      // SAMPLE_RESOLUTION: how many small pixels fit along a large one
    int side;        // SAMPLE_AVERAGE: samples along each side of the pixel, at least 2
    double radius;   // SAMPLE_CONE: in pixels
    bool at_centres; // SAMPLE_AVERAGE: of side × side sub-pixels, rather than from corner to corner
} Sampler;

// A point on the outline is inside on a left or bottom edge only, so neighbours never share it.
bool sample_is_inside(const Convex *shape, Point point);
// The part of a square pixel of any size that the shape covers.
double sample_exact_area(const Convex *shape, Box pixel);
// The volume that stands on `shape` of a cone whose whole volume is 1.
double sample_cone_volume(const Convex *shape, Point centre, double radius);

// The sampler's pixels in each unit of length: 1, except at a higher resolution.
int sampler_density(const Sampler *sampler);
Box sampler_pixel_box(const Sampler *sampler, Cell pixel);
double sampler_coverage(const Sampler *sampler, const Convex *shape, Cell pixel);

// The square of point samples that a sampler takes in each pixel, for showing the working.
typedef struct {
    Point at;
    int weight; // out of the sum of all the weights
} Sample;

int sampler_side(const Sampler *sampler); // 0 for the methods that measure areas
// Whether samples lie on the border, where the neighbouring pixels take them too.
bool sampler_shares_border(const Sampler *sampler);
Sample sampler_sample(const Sampler *sampler, Cell pixel, Cell which);
