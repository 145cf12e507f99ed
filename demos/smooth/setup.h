// The settings of `smooth`, and what follows from them.
#pragma once

#include "gl/frame.h"
#include "smooth/scenes.h"

typedef enum { BLENDING_OFF, BLENDING_OVER, BLENDING_ADD, BLENDING_SATURATE } Blending;
typedef enum { RENDERER_AUTO, RENDERER_DRIVER, RENDERER_REFERENCE } Renderer;

typedef struct {
    SmoothSceneName scene;
    bool smoothing, recipe, depth_test, side_by_side;
    Blending blending;
    Renderer renderer;
    GLenum hint, polygon_mode;
    SmoothOrder order;
    float point_size, line_width, clear_alpha, angle, speed;
    int rows;
} SmoothSetup;

// Which of GL's three smoothing switches governs the scene.
Smoothed smooth_switch(const SmoothSetup *smooth);
// Whether a shader that works out true coverage stands in for the driver.
bool smooth_uses_reference(const SmoothSetup *smooth);
SmoothStyle smooth_style(const SmoothSetup *smooth);
SmoothScene smooth_scene_in(const SmoothSetup *smooth, const Frame *frame, Box pane,
                            SmoothOrder order);
