#include "sampling/views.h"

static const Ink shape_inks[SAMPLING_MOST_SHAPES] = {INK_BAD, INK_GOOD};

static void draw_pieces(Sketch *figure, const SamplingScene *scene, Box within, float fill)
{
    const Convex window = convex_from_box(within);
    for (int i = 0; i < SAMPLING_MOST_SHAPES; i++) {
        const Convex piece = convex_clip(&scene->shapes[i], &window);
        sketch_polygon(figure, piece.corners, piece.count,
                       (Pen){shape_inks[i], .fill = fill, .dashed = i > 0});
    }
}

static void draw_samples(Sketch *figure, const SamplingPanel *panel, Cell pixel)
{
    const int side = sampler_side(&panel->sampler);
    const bool is_weighted = panel->sampler.method == SAMPLE_POSTFILTER;
    for (int i = 0; i < side * side; i++) {
        const Sample sample = sampler_sample(&panel->sampler, pixel, (Cell){i % side, i / side});
        const bool hit = sample_is_inside(&panel->scene.shapes[0], sample.at) ||
                         sample_is_inside(&panel->scene.shapes[1], sample.at);
        const float size = side <= 5 ? 1.3F : 7.0F / (float)side;
        sketch_dot(figure, sample.at, hit ? DOT_DISC : DOT_RING,
                   (Pen){hit ? INK_TEXT : INK_DIM, .weight = size});
        if (side == 3) {
            const char *weight = !is_weighted ? "1/9" : sample.weight > 1 ? "1/2" : "1/16";
            sketch_text_in(figure, (Box){sample.at.x - 0.25, sample.at.y - 0.3, 0.5, 0.26},
                           hit ? INK_TEXT : INK_DIM, "%s", weight);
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
            sketch_text_in(figure, cell, INK_TEXT, "%s", text.text + (*text.text == '0'));
        }
    }
}

void sampling_figure(const SamplingPanel *panel, Cell pixel, Report *report)
{
    const Box box = sampler_pixel_box(&panel->sampler, pixel);
    const Phrase title = phrase("Pixel (%d, %d)", pixel.x, pixel.y);
    if (panel->sampler.method == SAMPLE_CONE) {
        const Box around = box_inset(box, -1);
        Sketch *figure = report_figure(report, title.text, around);
        sketch_grid(figure, around, (Size){3, 3}, (Pen){INK_FAINT});
        draw_pieces(figure, &panel->scene, around, 0.25F);
        sketch_box(figure, box, (Pen){INK_TEXT});
        draw_cone(figure, panel, around);
        return;
    }
    const bool has_weights = sampler_side(&panel->sampler) == 3;
    Box bounds = box_inset(box, -(has_weights ? 0.2 : 0.08) * box.width);
    bounds.y -= has_weights ? 0.1 : 0;
    Sketch *figure = report_figure(report, title.text, bounds);
    sketch_box(figure, box, (Pen){has_weights ? INK_FAINT : INK_DIM});
    draw_pieces(figure, &panel->scene, box, 0.3F);
    draw_samples(figure, panel, pixel);
}
