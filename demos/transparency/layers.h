// Translucent surfaces at one pixel: the screen door's masks, and the order that is right.
#pragma once

#include "basics/plane.h"
#include "raster/history.h"

enum { SCREEN_DOOR_SIDE = 32, SCREEN_DOOR_VARIANTS = 16 };

// As glPolygonStipple takes it: rows from the bottom, the leftmost pixel in a byte's top bit.
typedef struct {
    uint8_t bits[SCREEN_DOOR_SIDE * SCREEN_DOOR_SIDE / 8];
} ScreenDoor;

// Keeps `alpha` of the pixels, to the nearest 64th, spread evenly. At alpha 0.5 any two of the
// variants share just a quarter of the pixels, as two independent layers should.
ScreenDoor screen_door(float alpha, int variant);
// The pattern repeats every 8 pixels. A pixel is kept if its rank, 0..63, is below the number kept.
int screen_door_rank(Cell pixel, int variant);
int screen_door_ranks_kept(float alpha);

// The nearest layer is number 1.
typedef struct {
    int first, last;
} LayerRange;

// What depth peeling should give, from a history of ordinary drawing in any order: its fragments
// nearest first, each under those before it, and then the background. It stops at an opaque
// fragment, and keeps only the layers in `range`. A fragment that was added to the buffer (dst × 1)
// is a highlight, and counts only on the nearest surface. Release the result with history_free.
History layers_nearest_first(const History *drawn, LayerRange range, bool premultiplied);
