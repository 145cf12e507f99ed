#include "blend/diagrams.h"

#include "app/blend_choices.h"
#include "blend/presets.h"
#include "raster/coverage.h"
#include "shared/diagram_parts.h"

#include <math.h>

static Convex disc_at(Point centre, double radius)
{
    enum { SIDES = CONVEX_CAPACITY - 4 };
    Convex disc = {.count = SIDES};
    for (int i = 0; i < SIDES; i++) {
        const double angle = 2 * PI * i / SIDES;
        disc.corners[i] = point_add(centre, point_scale((Point){cos(angle), sin(angle)}, radius));
    }
    return disc;
}

void diagram_usual_pairs(Rgba src, Rgba dst, Rgba background, Report *report)
{
    static const struct {
        const char *job;
        Preset preset;
    } pairs[] = {{"see-through", PRESET_TRANSPARENCY},
                 {"brighten", PRESET_ADD},
                 {"darken", PRESET_MULTIPLY}};
    Sketch *figure = report_figure(report, "", (Box){0, -1, 12, 4.4});
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        const BlendRule rule = preset_rules[pairs[i].preset];
        const BlendState state = blend_state(rule, (Rgba){0});
        const Box tile = {4.0 * (double)i + 0.1, 0, 3.8, 2.8};
        const Box rectangle = {tile.x + 0.25, 0.45, 2.2, 1.9};
        const Point centre = {tile.x + 2.45, 1.4};
        const double radius = 1.1;
        const Convex disc = disc_at(centre, radius);
        const Convex window = convex_from_box(rectangle);
        const Convex overlap = convex_clip(&disc, &window);
        sketch_box(figure, tile, diagram_solid(background));
        sketch_circle(figure, centre, radius,
                      diagram_solid(blend_apply(&state, src, background).result));
        sketch_box(figure, rectangle, diagram_solid(dst));
        sketch_polygon(figure, overlap.corners, overlap.count,
                       diagram_solid(blend_apply(&state, src, dst).result));
        const double middle = box_centre(tile).x;
        sketch_label(figure, (Point){middle, tile.height}, SIDE_ABOVE, INK_HIGHLIGHT, "%s",
                     pairs[i].job);
        sketch_text_in(figure, (Box){tile.x, -1, tile.width, 1}, INK_TEXT, "%s,\n%s",
                       blend_factor_name(rule.src), blend_factor_name(rule.dst));
    }
}

static void draw_layer(Sketch *figure, double bottom, double depth, Pen pen, const char *name)
{
    if (depth > 0.001) {
        const Box layer = {0, bottom, 0.4, depth};
        sketch_box(figure, layer, pen);
        sketch_label(figure, (Point){layer.width, box_centre(layer).y}, SIDE_RIGHT, INK_TEXT,
                     "%s: %s", name, number_brief(depth).text);
    }
}

void diagram_room(const BlendWorking *working, Report *report)
{
    const double full = working->dst.a;
    const double fits = fmin(working->src.a, 1 - full);
    const double top = fmax(1, full + working->src.a);
    Sketch *figure = report_figure(report, "One pixel", (Box){-0.05, -0.05, 1.25, top + 0.1});
    draw_layer(figure, 0, full, diagram_solid(working->dst), "destination");
    draw_layer(figure, full, fits, diagram_solid(working->src), "source");
    draw_layer(figure, 1, working->src.a - fits,
               (Pen){.color = diagram_solid(working->src).color, .weight = 1.5F, .dashed = true},
               "does not fit");
    const Point jar[] = {{0, 1}, {0, 0}, {0.4, 0}, {0.4, 1}};
    sketch_path(figure, jar, COUNT_OF(jar), (Pen){INK_TEXT, .weight = 2.5F});
}
