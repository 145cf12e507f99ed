#include "smooth/setup.h"

// A polygon drawn as lines or points obeys their switch, and not GL_POLYGON_SMOOTH.
Smoothed smooth_switch(const SmoothSetup *smooth)
{
    if (!smooth_scene_has_polygons(smooth->scene)) {
        return smooth->scene == SCENE_POINTS ? SMOOTHED_POINTS : SMOOTHED_LINES;
    }
    return smooth->polygon_mode == GL_POINT  ? SMOOTHED_POINTS
           : smooth->polygon_mode == GL_LINE ? SMOOTHED_LINES
                                             : SMOOTHED_POLYGONS;
}

bool smooth_uses_reference(const SmoothSetup *smooth)
{
    const bool driver_fails = smoothing_check(smooth_switch(smooth))->verdict != SMOOTHING_WORKS;
    return smooth->smoothing && (smooth->renderer == RENDERER_REFERENCE ||
                                 (smooth->renderer == RENDERER_AUTO && driver_fails));
}

SmoothStyle smooth_style(const SmoothSetup *smooth)
{
    static const SmoothOutline outlines[] = {OUTLINE_POINT, OUTLINE_LINE, OUTLINE_TRIANGLE};
    return (SmoothStyle){outlines[smooth_switch(smooth)], smooth->point_size, smooth->line_width};
}

SmoothScene smooth_scene_in(const SmoothSetup *smooth, const Frame *frame, Box pane,
                            SmoothOrder order)
{
    return smooth_scene(smooth->scene, pane, smooth->angle + smooth->speed * frame->time, order);
}
