// The flat shapes that `smooth` draws, in stage pixels.
#pragma once

#include "checks/smoothing_checks.h"
#include "io/number.h"
#include "smooth/shape.h"

typedef enum { SCENE_POINTS, SCENE_LINES, SCENE_FAN, SCENE_POLYGONS, SCENE_SOLID } SmoothSceneName;
typedef enum { ORDER_BACK_TO_FRONT, ORDER_FRONT_TO_BACK } SmoothOrder;

enum { SMOOTH_MOST_ITEMS = 24 };

typedef struct {
    Phrase name;
    SmoothShape shape;
    Rgba color;
    float depth; // 0 is nearest and 1 farthest
} SmoothItem;

typedef struct {
    const char *name;
    SmoothItem items[SMOOTH_MOST_ITEMS]; // in the order of drawing
    int count;
    Point landmark; // where the scene has something to show
} SmoothScene;

// It turns about the centre of the pane's middle pixel.
SmoothScene smooth_scene(SmoothSceneName name, Box pane, double degrees, SmoothOrder order);
bool smooth_scene_has_polygons(SmoothSceneName name);

// With ordinary points, lines and triangles. Recorded.
void smooth_scene_draw(const SmoothScene *scene);
// With shaders that work out true coverage, for drivers that do not. Recorded.
void smooth_scene_draw_reference(const SmoothScene *scene, SmoothStyle style);
// A pixel near the start of a line, whose centre is about 0.4 of a pixel from it.
Point smooth_part_covered_pixel(const SmoothShape *line);
