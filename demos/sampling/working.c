// The working of a sampling question, for `rasterlab solve sampling`.
#include "polygons/polygon_file.h"
#include "sampling/views.h"
#include "shared/fill_chart.h"

#include <math.h>
#include <string.h>

enum { MOST_CORNERS = 16, FARTHEST = 100 };

// It turns the same way at every corner, and goes round only once.
static bool is_convex(const Convex *shape)
{
    const double turn = convex_signed_area(shape);
    for (size_t edge = 0; edge < shape->count; edge++) {
        const Point from = shape->corners[edge];
        const Point to = shape->corners[(edge + 1) % shape->count];
        for (size_t i = 0; i < shape->count; i++) {
            if (point_distance(from, to) == 0 ||
                triangle_signed_area(from, to, shape->corners[i]) * turn < -1e-9) {
                return false;
            }
        }
    }
    return turn != 0;
}

bool sampling_read_shape(const char *text, Convex *shape, Error *error)
{
    Polygon polygon;
    PolygonDoubts doubts;
    if (!polygon_parse_with_doubts(text, strlen(text), &polygon, &doubts, error)) {
        return false;
    }
    if (doubts.count) {
        polygon_free(&polygon);
        return error_set(error,
                         "line %d may be a title or may hold a corner; put # before a title or a "
                         "remark",
                         doubts.lines[0].line);
    }
    const bool is_small = polygon.ring_count == 1 && polygon.count <= MOST_CORNERS;
    const bool is_near = box_encloses((Box){-FARTHEST, -FARTHEST, 2 * FARTHEST, 2 * FARTHEST},
                                      polygon_bounds(&polygon));
    *shape = (Convex){.count = is_small ? polygon.count : 0};
    memcpy(shape->corners, polygon.points, shape->count * sizeof(Point));
    polygon_free(&polygon);
    return (is_small && is_near && is_convex(shape)) ||
           error_set(
               error,
               "the shape must be one convex polygon of up to %d different corners, within ±%d",
               MOST_CORNERS, FARTHEST);
}

static Phrase brief(double value)
{
    return number_text(value, 5);
}

static Phrase point_text(Point point)
{
    return phrase("(%s, %s)", brief(point.x).text, brief(point.y).text);
}

static void write_corners(const char *name, const Convex *shape, Report *report)
{
    TextLine corners = {0};
    for (size_t i = 0; i < shape->count; i++) {
        if (!i || point_distance(shape->corners[i], shape->corners[i - 1]) > 1e-9) {
            text_line_add(&corners, " %s", point_text(shape->corners[i]).text);
        }
    }
    report_line(report, INK_TEXT, "%s is%s, with an area of %s.", name, text_line_of(&corners),
                brief(convex_area(shape)).text);
    text_line_clear(&corners);
}

static Phrase method_text(const Sampler *sampler)
{
    const int side = sampler->side;
    switch (sampler->method) {
    case SAMPLE_CENTRE: return phrase("one sample, at the pixel's centre");
    case SAMPLE_RESOLUTION:
        return phrase("%d×%d small pixels in each, sampled at their centres", sampler->factor,
                      sampler->factor);
    case SAMPLE_AREA: return phrase("the exact area of the shape inside the pixel");
    case SAMPLE_CONE:
        return phrase("the volume over the shape of a cone of volume 1 and radius %s",
                      brief(sampler->radius).text);
    case SAMPLE_AVERAGE:
        return sampler->at_centres
                   ? phrase("the mean of %d×%d samples, at sub-pixel centres", side, side)
                   : phrase("the mean of %d samples, from corner to corner of the pixel; "
                            "samples=%dx%d takes sub-pixel centres",
                            side * side, side, side);
    default:
        return phrase(
            "9 samples from corner to corner, weighted 1/2 at the centre and 1/16 elsewhere");
    }
}

static void write_rules(const SamplingScene *scene, const Sampler *sampler, Report *report)
{
    static const char *const rules[] = {"α1 + α2 − α1α2", "α1 + α2, up to 1",
                                        "the exact area of the two"};
    report_heading(report, "Coverage", "%s", method_text(sampler).text);
    report_line(report, INK_TEXT,
                "Pixel (x, y) runs from (x, y) to (x + 1, y + 1), with y pointing up.");
    if (sampler_side(sampler)) {
        report_line(report, INK_TEXT,
                    "A sample on the outline is inside only on a left or bottom edge.");
    }
    write_corners("The shape", &scene->shapes[0], report);
    if (scene->shapes[1].count) {
        write_corners("The second, in front,", &scene->shapes[1], report);
        report_line(report, INK_TEXT, "Together they cover %s.", rules[scene->sharing]);
    }
    if (scene->linear_light) {
        report_line(report, INK_TEXT, "Colours are mixed as light, and stored as sRGB.");
    }
}

// ---- One pixel ----

static void write_samples(const Sampler *sampler, const Convex *shape, Cell pixel, Report *report)
{
    const int side = sampler_side(sampler);
    const bool is_weighted = sampler->method == SAMPLE_POSTFILTER;
    report_table(report, is_weighted ? "sample\tis\tweight" : "sample\tis");
    for (int i = 0; i < side * side; i++) {
        const Sample sample = sampler_sample(sampler, pixel, (Cell){i % side, i / side});
        report_row(report, INK_TEXT, "%s\t%s\t%s", point_text(sample.at).text,
                   sample_is_inside(shape, sample.at) ? "● inside" : "○ outside",
                   !is_weighted        ? ""
                   : sample.weight > 1 ? "1/2"
                                       : "1/16");
    }
}

static void write_piece(const Convex *shape, Box box, Report *report)
{
    const Convex square = convex_from_box(box);
    const Convex piece = convex_clip(shape, &square);
    if (convex_area(&piece) > 0) {
        write_corners("The clipped piece", &piece, report);
    }
}

static double covered(PixelShares shares)
{
    return shares.first + shares.second;
}

static double write_pixel(const SamplingScene *scene, const Sampler *sampler, Cell pixel,
                          Report *report)
{
    const int shapes = scene->shapes[1].count ? 2 : 1;
    for (int i = 0; i < shapes; i++) {
        const Convex *shape = &scene->shapes[i];
        report_heading(report, phrase("\nPixel (%d, %d)", pixel.x, pixel.y).text, "%s",
                       shapes > 1 ? phrase("α%d", i + 1).text : "");
        if (sampler_side(sampler)) {
            write_samples(sampler, shape, pixel, report);
        } else if (sampler->method == SAMPLE_AREA) {
            write_piece(shape, sampler_pixel_box(sampler, pixel), report);
        }
        report_line(report, INK_TEXT, "%s", sampling_coverage_sum(sampler, shape, pixel).text);
    }
    const PixelShares shares = sampling_shares(scene, sampler, pixel);
    if (shapes > 1) {
        report_line(report, INK_TEXT, "%s × first + %s × second + %s × background = %s",
                    brief(shares.first).text, brief(shares.second).text,
                    brief(1 - covered(shares)).text,
                    sampling_levels_text(sampling_mix(scene, shares)).text);
    } else {
        sampling_explain_mix(scene, shares.first, report);
    }
    return covered(shares);
}

// ---- Every pixel ----

static const SamplingScene *charted_scene;
static const Sampler *charted_sampler;

static Phrase chart_coverage(Cell pixel)
{
    return number_text(covered(sampling_shares(charted_scene, charted_sampler, pixel)), 4);
}

static Phrase chart_color(Cell pixel)
{
    const Rgba color =
        sampling_mix(charted_scene, sampling_shares(charted_scene, charted_sampler, pixel));
    Phrase levels = sampling_levels_text(color);
    for (char *blank; (blank = strchr(levels.text, ' '));) {
        *blank = ',';
    }
    return levels;
}

// Every pixel that the shapes can reach. A sample on a border, or a cone, reaches next door.
static Chart chart_round(const SamplingScene *scene, const Sampler *sampler)
{
    const double reach = sampler->method == SAMPLE_CONE   ? sampler->radius - 0.5
                         : sampler_shares_border(sampler) ? 1e-6
                                                          : 0;
    Box bounds = {scene->shapes[0].corners[0].x, scene->shapes[0].corners[0].y};
    for (size_t shape = 0; shape < SAMPLING_MOST_SHAPES; shape++) {
        for (size_t i = 0; i < scene->shapes[shape].count; i++) {
            const Point corner = scene->shapes[shape].corners[i];
            bounds = box_union(bounds, (Box){corner.x, corner.y});
        }
    }
    bounds = box_inset(bounds, -reach);
    const int density = sampler_density(sampler);
    const Cell first = {(int)floor(bounds.x * density), (int)floor(bounds.y * density)};
    return (Chart){first,
                   {(int)fmax(first.x, ceil((bounds.x + bounds.width) * density - 1e-9) - 1),
                    (int)fmax(first.y, ceil((bounds.y + bounds.height) * density - 1e-9) - 1)}};
}

static double write_picture(const SamplingScene *scene, const Sampler *sampler, Report *report)
{
    const Chart chart = chart_round(scene, sampler);
    const int density = sampler_density(sampler);
    double total = 0;
    bool has_heading = false;
    for (int y = chart.last.y; y >= chart.first.y; y--) {
        for (int x = chart.first.x; x <= chart.last.x; x++) {
            const double coverage = covered(sampling_shares(scene, sampler, (Cell){x, y}));
            total += coverage / (density * density);
            if (coverage < 1e-9 || coverage > 1 - 1e-9) {
                continue;
            }
            if (!has_heading) {
                report_heading(report, "\nPartly covered", "pixel=X,Y gives one of these in full");
                has_heading = true;
            }
            const Convex *second = &scene->shapes[1];
            report_row(report, INK_TEXT, "(%d, %d)\t%s\t%s", x, y,
                       sampling_coverage_sum(sampler, &scene->shapes[0], (Cell){x, y}).text,
                       second->count ? sampling_coverage_sum(sampler, second, (Cell){x, y}).text
                                     : "");
        }
    }
    charted_scene = scene;
    charted_sampler = sampler;
    report_heading(report,
                   density > 1 ? "\nCoverage of each small pixel" : "\nCoverage of each pixel",
                   "%s", "");
    chart_write(chart, chart_coverage, report);
    report_heading(report, "\nColour", "from 0 to 255");
    chart_write(chart, chart_color, report);
    report_heading(report, "\nTotal coverage", "%s", brief(total).text);
    return total;
}

void sampling_write_working(const SamplingScene *scene, Sampler sampler, Point pixel,
                            Report *report)
{
    write_rules(scene, &sampler, report);
    if (!isnan(pixel.x) && sampler.method == SAMPLE_RESOLUTION) {
        sampler = (Sampler){SAMPLE_AVERAGE, .side = sampler.factor, .at_centres = true};
    }
    const double result =
        isnan(pixel.x) ? write_picture(scene, &sampler, report)
                       : write_pixel(scene, &sampler, (Cell){(int)pixel.x, (int)pixel.y}, report);
    report_fact(report, "\nresult %s", number_text(result, 6).text);
}
