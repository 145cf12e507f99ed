#include "sampling/views.h"

#include <math.h>

enum { FINEST_DOTTED_GRID = 16 };

static Phrase method_name(const Sampler *sampler)
{
    switch (sampler->method) {
    case SAMPLE_CENTRE: return phrase("One sample at the centre");
    case SAMPLE_RESOLUTION: return phrase("%d × the resolution", sampler->factor);
    case SAMPLE_AREA: return phrase("Area sampling");
    case SAMPLE_CONE: return phrase("Cone filter");
    case SAMPLE_AVERAGE:
        return sampler->at_centres ? phrase("%d×%d sub-pixel centres", sampler->side, sampler->side)
               : sampler->side == 2 ? phrase("4 samples at the corners")
                                    : phrase("%d samples averaged", sampler->side * sampler->side);
    default: return phrase("9 samples postfiltered");
    }
}

// Colours of middling brightness, which show on black and on white.
Pen sampling_outline_pen(int shape)
{
    return shape ? (Pen){.color = {0, 0.75F, 0.3F, 1}, .weight = 1.5F, .dashed = true}
                 : (Pen){.color = {1, 0.25F, 0.15F, 1}, .weight = 1.5F};
}

static Phrase title_of(const SamplingPanel *panel)
{
    const SamplingScene *scene = &panel->scene;
    const char *light = scene->linear_light ? ", linear light" : "";
    if (scene->sharing == SHARING_EXACT) {
        return phrase("Exact areas%s", light);
    }
    const char *rule = scene->sharing == SHARING_ADD ? ", α1 + α2" : ", α1 + α2 − α1α2";
    const bool shares = scene->shapes[1].count && sampler_side(&panel->sampler) != 1;
    return phrase("%s%s%s", method_name(&panel->sampler).text, shares ? rule : "", light);
}

// Left out where the dots would hide the picture.
static bool dot_samples(const SamplingPanel *panel, Cell pixel, Sketch *overlay)
{
    const int side = sampler_side(&panel->sampler);
    const bool shares_border = sampler_shares_border(&panel->sampler);
    const int across =
        panel->scene.grid * sampler_density(&panel->sampler) * (side - shares_border);
    if (side == 0 || across > FINEST_DOTTED_GRID) {
        return false;
    }
    for (int i = 0; i < side * side; i++) {
        const Point at = sampler_sample(&panel->sampler, pixel, (Cell){i % side, i / side}).at;
        sketch_dot(overlay, sampling_to_stage(panel, at),
                   sampling_hits(&panel->scene, at) ? DOT_DISC : DOT_RING,
                   (Pen){.color = {0, 0.6F, 0.9F, 1}, .weight = across > 8 ? 0.5F : 1});
    }
    return true;
}

static void mark_pixel(const SamplingSetup *setup, const SamplingPanel *panel, Cell pixel,
                       Sketch *overlay)
{
    const bool dotted = setup->outline && dot_samples(panel, pixel, overlay);
    if (setup->values == SAMPLING_NO_VALUES) {
        return;
    }
    const PixelShares shares = sampling_shares(&panel->scene, &panel->sampler, pixel);
    const Rgba color = sampling_mix(&panel->scene, shares);
    const Pixel shown = rgba_to_pixel(color);
    const double grey = 0.2126 * shown.r + 0.7152 * shown.g + 0.0722 * shown.b;
    const double percent = 100 * (shares.first + shares.second);
    const Box box = sampler_pixel_box(&panel->sampler, pixel);
    const Point corner = sampling_to_stage(panel, (Point){box.x, box.y});
    const double size = box.width * panel->box.width / setup->grid;
    if (percent >= 0.5) {
        const bool is_grey = setup->values == SAMPLING_GREYS;
        const Box room = {corner.x, corner.y, size, dotted ? size / 2 : size};
        sketch_text_on(overlay, room, color, "%s%s", number_text(is_grey ? grey : percent, 0).text,
                       is_grey || setup->grid > 6 ? "" : "%");
    }
}

static void outline_shapes(const SamplingSetup *setup, const SamplingPanel *panel, bool has_handles,
                           Sketch *overlay)
{
    const Convex whole = convex_from_box((Box){0, 0, setup->grid, setup->grid});
    for (int which = 0; which < SAMPLING_MOST_SHAPES; which++) {
        Convex shape = convex_clip(&panel->scene.shapes[which], &whole);
        for (size_t i = 0; i < shape.count; i++) {
            shape.corners[i] = sampling_to_stage(panel, shape.corners[i]);
        }
        sketch_polygon(overlay, shape.corners, shape.count, sampling_outline_pen(which));
    }
    for (int i = 0; has_handles && i < sampling_corner_count(setup); i++) {
        const Point at = setup->corners[i];
        if (fmin(at.x, at.y) >= 0 && fmax(at.x, at.y) <= setup->grid) {
            sketch_dot(overlay, sampling_to_stage(panel, at), DOT_SQUARE,
                       sampling_outline_pen(i >= 3));
        }
    }
}

void sampling_overlay(const SamplingSetup *setup, const SamplingPanel *panel, Report *report)
{
    Sketch *overlay = report_overlay(report);
    const Box box = panel->box;
    const int across = setup->grid * sampler_density(&panel->sampler);
    sketch_label(overlay, (Point){box_centre(box).x, box.y + box.height}, SIDE_ABOVE, INK_TEXT,
                 "%s", title_of(panel).text);
    if (setup->outline) {
        sketch_grid(overlay, box, (Size){across, across}, (Pen){.color = {0.5F, 0.5F, 0.5F, 0.5F}});
        outline_shapes(setup, panel, setup->shapes != SAMPLING_MOVING && !report_is_staged(report),
                       overlay);
    }
    for (int i = 0; across <= FINEST_DOTTED_GRID && i < across * across; i++) {
        mark_pixel(setup, panel, (Cell){i % across, i / across}, overlay);
    }
}

void sampling_frame_pixel(const SamplingPanel *panel, Cell pixel, Sketch *overlay)
{
    const Box box = sampler_pixel_box(&panel->sampler, pixel);
    const Point corner = sampling_to_stage(panel, (Point){box.x, box.y});
    const double size = box.width * panel->box.width / panel->scene.grid;
    sketch_box(overlay, (Box){corner.x, corner.y, size, size},
               (Pen){INK_HIGHLIGHT, .weight = 1.8F});
}
