#include "sampling/setup.h"

#include <math.h>

// On a grid of 12, and scaled to any other.
static const struct {
    int corner_count;
    Point corners[SAMPLING_CORNERS];
    Point probe;
} poses[] = {
    [SAMPLING_LINE] = {2, {{1.2, 3.1}, {10.9, 8.3}}, {5.5, 6.5}},
    [SAMPLING_TRIANGLE] = {3, {{1.3, 1.6}, {10.8, 3.4}, {4.4, 10.7}}, {7.5, 7.5}},
    [SAMPLING_MOVING] = {1, {{0, 6}}, {0.1, 6}},
    [SAMPLING_ABUTTING] = {4, {{1.5, 1.5}, {10.8, 2.1}, {10.5, 10.5}, {1.2, 9.6}}, {7.5, 7.5}},
    [SAMPLING_OVERLAPPING] =
        {6,
         {{0.9, 2.4}, {8.7, 0.9}, {6.9, 10.8}, {2.4, 4.5}, {11.1, 10.2}, {1.5, 11.1}},
         {7.5, 7.5}},
};

void sampling_pose(SamplingSetup *setup)
{
    const double scale = setup->grid / 12.0;
    for (int i = 0; i < SAMPLING_CORNERS; i++) {
        const Point hundredths = point_scale(poses[setup->shapes].corners[i], 100 * scale);
        setup->corners[i] = (Point){round(hundredths.x) / 100, round(hundredths.y) / 100};
    }
    const Point probe = point_scale(poses[setup->shapes].probe, scale);
    setup->pixel = (Point){floor(probe.x), floor(probe.y)};
    if (setup->shapes == SAMPLING_MOVING) {
        setup->corners[0] = point_add(setup->pixel, (Point){0.5, 0.5});
    }
}

int sampling_corner_count(const SamplingSetup *setup)
{
    return poses[setup->shapes].corner_count;
}

Convex sampling_square(const SamplingSetup *setup, double distance)
{
    const double run = setup->grid - 1; // from the first pixel's centre to the last's
    const double x = 0.5 + fabs(remainder(setup->corners[0].x - 0.5 + distance, 2 * run));
    const double size = setup->size;
    return convex_from_box((Box){x - size / 2, setup->corners[0].y - size / 2, size, size});
}

bool sampling_hits(const SamplingScene *scene, Point on_grid)
{
    return sample_is_inside(&scene->shapes[0], on_grid) ||
           sample_is_inside(&scene->shapes[1], on_grid);
}

Sampler sampling_sampler(const SamplingSetup *setup, SampleMethod method)
{
    return (Sampler){method, setup->factor, (int)setup->side % SAMPLING_AT_CENTRES, setup->radius,
                     setup->side > SAMPLING_AT_CENTRES};
}

SamplingScene sampling_scene(const SamplingSetup *setup, double time)
{
    const Point *at = setup->corners;
    SamplingScene scene = {.shapes = {{{at[0], at[1], at[2]}, 3}},
                           .colors = {setup->colors[0], setup->colors[1]},
                           .background = setup->background,
                           .sharing =
                               sampling_corner_count(setup) > 3 ? setup->sharing : SHARING_OVER,
                           .linear_light = setup->gamma,
                           .grid = setup->grid};
    switch (setup->shapes) {
    case SAMPLING_LINE: scene.shapes[0] = convex_from_line(at[0], at[1], setup->width); break;
    case SAMPLING_TRIANGLE: break;
    case SAMPLING_MOVING: scene.shapes[0] = sampling_square(setup, time * setup->speed); break;
    case SAMPLING_ABUTTING: scene.shapes[1] = (Convex){{at[0], at[2], at[3]}, 3}; break;
    case SAMPLING_OVERLAPPING: scene.shapes[1] = (Convex){{at[3], at[4], at[5]}, 3}; break;
    }
    return scene;
}

SamplingPanels sampling_panels(const SamplingSetup *setup, const Frame *frame)
{
    const bool is_alone = setup->before == SAMPLING_NO_PANEL || frame->is_compared;
    SamplingPanels all = {.count = is_alone ? 1 : 2};
    const double slot = (double)frame->width / all.count;
    const double height = 0.92 * frame->height; // the rest is for the titles
    const double room = fmax(1, floor(fmin(0.95 * slot, 0.99 * height)));
    const double size = room >= setup->grid ? room - fmod(room, setup->grid) : room;
    for (int i = 0; i < all.count; i++) {
        all.panels[i] = (SamplingPanel){
            sampling_scene(setup, frame->time),
            sampling_sampler(setup, setup->method),
            {floor(i * slot + (slot - size) / 2), floor((height - size) / 2), size, size}};
    }
    if (all.count == 2) {
        all.panels[0].sampler.method = setup->before;
        all.panels[0].scene.sharing = SHARING_OVER;
        all.panels[0].scene.linear_light = false;
    }
    return all;
}

const SamplingPanel *sampling_nearest_panel(const SamplingPanels *all, Point on_stage)
{
    const SamplingPanel *first = &all->panels[0];
    const SamplingPanel *last = &all->panels[all->count - 1];
    return on_stage.x < (first->box.x + first->box.width + last->box.x) / 2 ? first : last;
}

Point sampling_to_stage(const SamplingPanel *panel, Point on_grid)
{
    return point_add((Point){panel->box.x, panel->box.y},
                     point_scale(on_grid, panel->box.width / panel->scene.grid));
}

Point sampling_to_grid(const SamplingPanel *panel, Point on_stage)
{
    return point_scale(point_subtract(on_stage, (Point){panel->box.x, panel->box.y}),
                       panel->scene.grid / panel->box.width);
}
