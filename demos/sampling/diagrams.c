#include "sampling/views.h"
#include "shared/diagram_parts.h"

#include <math.h>

static Pen grey(double level)
{
    return diagram_solid(rgba_splat((float)level));
}

static void draw_result(Sketch *figure, Box box, double coverage)
{
    sketch_box(figure, box, grey(coverage));
    sketch_box(figure, box, (Pen){INK_DIM});
    sketch_text_on(figure, box, grey(coverage).color, "%s", number_text(coverage, 2).text);
}

// ---- Weights ----

// The pixel is drawn as the unit square at `left`. A heavier sample is larger.
static void draw_weighted(Sketch *figure, double left, const SamplingScene *scene,
                          const Sampler *sampler, Cell pixel)
{
    const Point shift = {left - pixel.x, -pixel.y};
    const Convex window = convex_from_box(box_inset(sampler_pixel_box(sampler, pixel), -0.22));
    Convex piece = convex_clip(&scene->shapes[0], &window);
    for (size_t i = 0; i < piece.count; i++) {
        piece.corners[i] = point_add(piece.corners[i], shift);
    }
    sketch_polygon(
        figure, piece.corners, piece.count,
        (Pen){.color = sampling_outline_pen(0).color, .fill = 0.65F, .no_outline = true});
    sketch_box(figure, (Box){left, 0, 1, 1}, (Pen){INK_TEXT});

    int all = 0;
    for (int i = 0; i < 9; i++) {
        all += sampler_sample(sampler, pixel, (Cell){i % 3, i / 3}).weight;
    }
    for (int i = 0; i < 9; i++) {
        const Sample sample = sampler_sample(sampler, pixel, (Cell){i % 3, i / 3});
        const Point at = point_add(sample.at, shift);
        const double radius = 0.14 * sqrt((double)sample.weight / all);
        const bool is_inside = sample_is_inside(&scene->shapes[0], sample.at);
        sketch_circle(figure, at, radius, grey(is_inside));
        sketch_circle(figure, at, radius, (Pen){INK_TEXT});
        if (is_inside) {
            sketch_label(figure, (Point){at.x, at.y + radius}, SIDE_ABOVE, INK_TEXT, "1/%d",
                         all / sample.weight);
        }
    }
}

void sampling_draw_weights(const SamplingScene *scene, Cell pixel, Report *report)
{
    const Sampler samplers[] = {{SAMPLE_AVERAGE, .side = 3}, {SAMPLE_POSTFILTER}, {SAMPLE_AREA}};
    static const char *const names[] = {"equal weights", "postfiltering", "exact area"};
    Sketch *figure = report_figure(report, "", (Box){-0.25, -0.15, 4.7, 1.6});
    for (size_t i = 0; i < COUNT_OF(samplers); i++) {
        if (sampler_side(&samplers[i])) {
            const double left = 1.6 * (double)i;
            draw_weighted(figure, left, scene, &samplers[i], pixel);
            sketch_label(figure, (Point){left + 0.5, 1.23}, SIDE_ABOVE, INK_HIGHLIGHT, "%s",
                         names[i]);
        }
        const Box result = {3, 0.85 - 0.45 * (double)i, 0.4, 0.4};
        draw_result(figure, result, sampler_coverage(&samplers[i], &scene->shapes[0], pixel));
        sketch_label(figure, (Point){result.x + result.width, box_centre(result).y}, SIDE_RIGHT,
                     INK_TEXT, "%s", names[i]);
    }
}

// ---- Halves ----

static void draw_cover(Sketch *figure, Point corner, const Box *halves, int count)
{
    const Box pixel = {corner.x, corner.y, 1, 1};
    sketch_box(figure, pixel, grey(0));
    for (int i = 0; i < count; i++) {
        sketch_box(figure, (Box){corner.x + halves[i].x, corner.y, halves[i].width, 1}, grey(1));
    }
    sketch_box(figure, pixel, (Pen){INK_DIM});
}

void sampling_draw_halves(Report *report)
{
    static const char *const columns[] = {"triangle 1", "triangle 2", "both", "should be",
                                          "blending"};
    static const double lefts[] = {0, 1.4, 2.8, 4.4, 5.7};
    Sketch *figure = report_figure(report, "", (Box){-1.4, -0.05, 8.2, 2.75});
    for (size_t i = 0; i < COUNT_OF(columns); i++) {
        sketch_label(figure, (Point){lefts[i] + 0.5, 2.2}, SIDE_ABOVE, INK_TEXT, "%s", columns[i]);
    }
    for (int row = 0; row < 2; row++) {
        const double y = 1.2 * (1 - row);
        const Box halves[] = {{0, 0, 0.5, 1}, {row ? 0 : 0.5, 0, 0.5, 1}};
        const SamplingScene scene = {{convex_from_box(halves[0]), convex_from_box(halves[1])}};
        const PixelShares exact = sampling_exact(&scene, (Box){0, 0, 1, 1});
        const PixelShares blended = sampling_assume(SHARING_OVER, 0.5, 0.5);
        sketch_text_in(figure, (Box){-1.4, y, 1.3, 1}, INK_HIGHLIGHT,
                       row ? "the same\nhalf" : "different\nhalves");
        for (int shape = 0; shape < 2; shape++) {
            draw_cover(figure, (Point){lefts[shape], y}, &halves[shape], 1);
            sketch_text_in(figure, (Box){lefts[shape] + 1, y, 0.4, 1}, INK_TEXT, shape ? "=" : "+");
        }
        draw_cover(figure, (Point){lefts[2], y}, halves, 2);
        draw_result(figure, (Box){lefts[3], y, 1, 1}, exact.first + exact.second);
        draw_result(figure, (Box){lefts[4], y, 1, 1}, blended.first + blended.second);
    }
}

// ---- Beads ----

void sampling_draw_beads(Report *report)
{
    enum { WIDTH = 96, HEIGHT = 24, RUN = 16, START = 9 };
    // It climbs one pixel in every RUN, and lies wholly in one pixel at the start of each.
    const Convex line =
        convex_from_line((Point){0.5 - RUN, START - 0.5},
                         (Point){0.5 + WIDTH, START + 0.5 + (double)WIDTH / RUN}, 1);
    const SamplingScene scene = {{line}, {rgba_splat(1)}, {0, 0, 0, 1}};
    Image image = image_new(WIDTH, HEIGHT);
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
        const Cell pixel = {i % WIDTH, i / WIDTH};
        const PixelShares shares = sampling_shares(&scene, &(Sampler){SAMPLE_AREA}, pixel);
        image.pixels[i] = rgba_to_pixel(sampling_mix(&scene, shares));
    }
    const Box whole = {0, 0, WIDTH, HEIGHT};
    Sketch *figure = report_figure(report, "", whole);
    sketch_image(figure, &image, whole);
    image_free(&image);

    const Point bright = {2 * RUN + 0.5, START + 3.3};
    const Point dim = {3.5 * RUN + 0.5, START + 2.7};
    const Pen pointer = {INK_HIGHLIGHT, .weight = 1.5F};
    sketch_arrow(figure, (Point){bright.x, bright.y + 6}, bright, pointer);
    sketch_label(figure, (Point){bright.x, bright.y + 6}, SIDE_ABOVE, INK_TEXT,
                 "in one pixel, of 255: bright");
    sketch_arrow(figure, (Point){dim.x, dim.y - 6}, dim, pointer);
    sketch_label(figure, (Point){dim.x, dim.y - 6}, SIDE_BELOW, INK_TEXT,
                 "shared by two pixels, of 128 each: dim");
}
