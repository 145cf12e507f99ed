// The built-in pictures, computed rather than stored.
#pragma once

#include "app/setting.h"
#include "gl/texture.h"

// Fills an image from a function of position, where y runs 0..1 upwards and x runs 0..aspect.
typedef Rgba PictureFunction(Point at);
Image picture_paint(Size size, PictureFunction *color_at);
// The same into a square texture, unless it has been painted already.
const Texture *picture_texture(Texture *texture, int side, PictureFunction *color_at,
                               bool premultiplied);

// 0 below `from`, 1 above `to`, and a smooth ramp between.
float picture_ramp(double from, double to, double value);
// Porter and Duff's "over" for straight alpha.
Rgba picture_over(Rgba top, Rgba bottom);

typedef struct {
    Size size;
    PictureFunction *color_at;
    bool has_alpha;
    Image image;
} BuiltInPicture;

// The opaque ones are 3:2, and unlike each other, so that each can be picked out of a mix.
extern const Choice picture_names[9];
// NULL if there is none of this name. It needs no GL.
const BuiltInPicture *picture_named(const char *name);

// Where the disc is in the picture named "disc", from 0 to 1.
extern const Point picture_disc_centre;
extern const double picture_disc_radius;
