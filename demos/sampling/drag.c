#include "sampling/views.h"

#include <math.h>

// A bit for each corner that a press here takes hold of: the nearest, or all of a shape's.
static unsigned corners_at(const SamplingSetup *setup, const SamplingPanel *panel, Point at)
{
    unsigned held = 0;
    double nearest = setup->grid / 22.0;
    for (int i = 0; setup->shapes != SAMPLING_MOVING && i < sampling_corner_count(setup); i++) {
        if (point_distance(at, setup->corners[i]) < nearest) {
            nearest = point_distance(at, setup->corners[i]);
            held = 1U << i;
        }
    }
    const bool in_first = sample_is_inside(&panel->scene.shapes[0], at);
    const bool in_second = sample_is_inside(&panel->scene.shapes[1], at);
    if (held || !(in_first || in_second)) {
        return held;
    }
    if (setup->shapes == SAMPLING_OVERLAPPING) {
        return in_second ? 7U << 3 : 7U;
    }
    return (1U << sampling_corner_count(setup)) - 1;
}

// As much of `shift` as keeps the held corners on the grid, where they can be picked up again.
static Point limit_shift(const SamplingSetup *setup, unsigned held, Point shift)
{
    for (int i = 0; i < SAMPLING_CORNERS; i++) {
        if (held >> i & 1) {
            const Point at = setup->corners[i];
            shift = (Point){clamp(shift.x, fmin(0, -at.x), fmax(0, setup->grid - at.x)),
                            clamp(shift.y, fmin(0, -at.y), fmax(0, setup->grid - at.y))};
        }
    }
    return shift;
}

bool sampling_drag(SamplingSetup *setup, const Frame *frame, const Pointer *pointer)
{
    static SamplingPanel panel;
    static SamplingSetup at_press;
    static Point grip;
    static unsigned held;
    if (pointer->action == POINTER_PRESS) {
        const SamplingPanels all = sampling_panels(setup, frame);
        panel = *sampling_nearest_panel(&all, pointer->at);
        at_press = *setup;
        grip = sampling_to_grid(&panel, pointer->at);
        held = corners_at(setup, &panel, grip);
        return held != 0;
    }
    const Point pulled = point_subtract(sampling_to_grid(&panel, pointer->at), grip);
    const Point shift = limit_shift(&at_press, held, pulled);
    for (int i = 0; pointer->action == POINTER_DRAG && i < SAMPLING_CORNERS; i++) {
        if (held >> i & 1) {
            const Point moved = point_add(at_press.corners[i], shift);
            setup->corners[i] = (Point){round(100 * moved.x) / 100, round(100 * moved.y) / 100};
        }
    }
    return false;
}
