#include "sampling/views.h"

#include <math.h>

static void draw_pieces(Sketch *figure, const SamplingScene *scene, Box within, float fill)
{
    const Convex window = convex_from_box(within);
    for (int i = 0; i < SAMPLING_MOST_SHAPES; i++) {
        const Convex piece = convex_clip(&scene->shapes[i], &window);
        Pen pen = sampling_outline_pen(i);
        if (scene->shapes[1].count) { // two shapes are told apart by their outlines' colours
            pen.fill = 1.5F * fill;
        } else {
            sketch_polygon(figure, piece.corners, piece.count,
                           (Pen){INK_TEXT, .fill = fill, .no_outline = true});
        }
        sketch_polygon(figure, piece.corners, piece.count, pen);
    }
}

static void draw_samples(Sketch *figure, const SamplingPanel *panel, Cell pixel)
{
    const int side = sampler_side(&panel->sampler);
    const bool is_weighted = panel->sampler.method == SAMPLE_POSTFILTER;
    for (int i = 0; i < side * side; i++) {
        const Sample sample = sampler_sample(&panel->sampler, pixel, (Cell){i % side, i / side});
        const bool hit = sampling_hits(&panel->scene, sample.at);
        const float size = side <= 5 ? 1.6F : 7.0F / (float)side;
        sketch_dot(figure, sample.at, hit ? DOT_DISC : DOT_RING,
                   (Pen){hit ? INK_TEXT : INK_DIM, .weight = size});
        if (is_weighted) {
            sketch_label(figure, sample.at, SIDE_BELOW, hit ? INK_TEXT : INK_DIM, "%s",
                         sample.weight > 1 ? "1/2" : "1/16");
        }
    }
}

// In each of the nine pixels under the cone, the part of its volume that stands on the shape.
static void draw_cone(Sketch *figure, const SamplingPanel *panel, Box around)
{
    const Point centre = box_centre(around);
    const double radius = panel->sampler.radius;
    for (int ring = 1; ring <= 4; ring++) {
        sketch_circle(figure, centre, radius * ring / 4,
                      (Pen){INK_ACCENT, .fill = 0.14F, .no_outline = ring < 4});
    }
    for (int i = 0; i < 9; i++) {
        const Cell offset = {i % 3, i / 3};
        const Box cell = {around.x + offset.x, around.y + offset.y, 1, 1};
        const Convex square = convex_from_box(cell);
        const Convex piece = convex_clip(&panel->scene.shapes[0], &square);
        const double volume = sample_cone_volume(&piece, centre, radius);
        if (volume >= 0.0005) {
            const Phrase text = number_text(volume, 3); // with no leading 0, to fit a small window
            sketch_label(figure, box_centre(cell), SIDE_CENTRE, INK_TEXT, "%s",
                         text.text + (*text.text == '0'));
        }
    }
}

void sampling_figure(const SamplingPanel *panel, Cell pixel, Report *report)
{
    const Box box = sampler_pixel_box(&panel->sampler, pixel);
    const Phrase title =
        phrase("%s (%d, %d)", box.width < 1 ? "Small pixel" : "Pixel", pixel.x, pixel.y);
    if (panel->sampler.method == SAMPLE_CONE) {
        const Box around = box_inset(box, -1);
        Sketch *figure = report_figure(report, title.text, around);
        sketch_grid(figure, around, (Size){3, 3}, (Pen){INK_FAINT});
        draw_pieces(figure, &panel->scene, around, 0.25F);
        sketch_box(figure, box, (Pen){INK_TEXT});
        draw_cone(figure, panel, around);
        return;
    }
    const bool has_weights = panel->sampler.method == SAMPLE_POSTFILTER;
    Box bounds = box_inset(box, -(has_weights ? 0.2 : 0.08) * box.width);
    bounds.y -= has_weights ? 0.1 : 0;
    Sketch *figure = report_figure(report, title.text, bounds);
    sketch_box(figure, box, (Pen){INK_DIM});
    draw_pieces(figure, &panel->scene, box, 0.3F);
    draw_samples(figure, panel, pixel);
}

void sampling_plot_filters(double radius, Report *report)
{
    const Point box[] = {{-1.5, 0}, {-0.5, 0}, {-0.5, 1}, {0.5, 1}, {0.5, 0}, {1.5, 0}};
    const double peak = 3 / (PI * radius * radius); // so that the cone's volume is 1
    const Point cone[] = {{-1.5, 0}, {-radius, 0}, {0, peak}, {radius, 0}, {1.5, 0}};
    Sketch *plot = report_plot(
        report, (PlotAxes){"Weight", "pixels from the centre", -1.5, 1.5, 0, 1.2 * fmax(1, peak)});
    sketch_box(plot, (Box){-0.5, 0, 1, 1.2 * fmax(1, peak)},
               (Pen){.fill = 0.1F, .no_outline = true});
    sketch_label(plot, (Point){0, 1.1 * fmax(1, peak)}, SIDE_CENTRE, INK_TEXT, "this pixel");
    for (int side = -1; side <= 1; side += 2) {
        sketch_label(plot, (Point){side, 1.1 * fmax(1, peak)}, SIDE_CENTRE, INK_DIM, "next pixel");
    }
    plot_series(plot, "cone", cone, COUNT_OF(cone), SERIES_BOLD_LINE);
    plot_series(plot, "area", box, COUNT_OF(box), SERIES_LINE);
}
