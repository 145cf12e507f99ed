// Colours as GL computes with them (Rgba, 0..1) and as it stores them (Pixel, 0..255).
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum { CHANNEL_COUNT = 4 };

typedef struct {
    float r, g, b, a;
} Rgba;

typedef struct {
    uint8_t r, g, b, a;
} Pixel;

// Channels are numbered R, G, B, A from 0.
float rgba_channel(Rgba color, int channel);
Rgba rgba_with_channel(Rgba color, int channel, float value);
char channel_letter(int channel);

Rgba rgba_splat(float value);
Rgba rgba_add(Rgba left, Rgba right);
Rgba rgba_subtract(Rgba left, Rgba right);
Rgba rgba_multiply(Rgba left, Rgba right);
Rgba rgba_scale(Rgba color, float factor);
Rgba rgba_clamp(Rgba color);
Rgba rgba_premultiply(Rgba color);

// The largest difference in any one channel.
float rgba_distance(Rgba left, Rgba right);
int pixel_distance(Pixel left, Pixel right);

Pixel rgba_to_pixel(Rgba color);
Rgba pixel_to_rgba(Pixel pixel);

// The sRGB curve of IEC 61966-2-1.
double srgb_to_light(double stored);
double srgb_from_light(double light);
// The same for R, G and B. Alpha is a share of the pixel, which the curve leaves alone.
Rgba rgba_to_light(Rgba stored);
Rgba rgba_from_light(Rgba light);

// Inline, since painting a picture calls it several times a pixel.
static inline Rgba rgba_mix(Rgba from, Rgba to, float amount)
{
    const float rest = 1 - amount;
    return (Rgba){from.r * rest + to.r * amount, from.g * rest + to.g * amount,
                  from.b * rest + to.b * amount, from.a * rest + to.a * amount};
}
