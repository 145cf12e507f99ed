#include "basics/color.h"

#include <math.h>

float rgba_channel(Rgba color, int channel)
{
    const float channels[CHANNEL_COUNT] = {color.r, color.g, color.b, color.a};
    return channels[channel];
}

Rgba rgba_with_channel(Rgba color, int channel, float value)
{
    float *const channels[CHANNEL_COUNT] = {&color.r, &color.g, &color.b, &color.a};
    *channels[channel] = value;
    return color;
}

char channel_letter(int channel)
{
    return "RGBA"[channel];
}

Rgba rgba_splat(float value)
{
    return (Rgba){value, value, value, value};
}

Rgba rgba_add(Rgba left, Rgba right)
{
    return (Rgba){left.r + right.r, left.g + right.g, left.b + right.b, left.a + right.a};
}

Rgba rgba_subtract(Rgba left, Rgba right)
{
    return rgba_add(left, rgba_scale(right, -1));
}

Rgba rgba_multiply(Rgba left, Rgba right)
{
    return (Rgba){left.r * right.r, left.g * right.g, left.b * right.b, left.a * right.a};
}

Rgba rgba_scale(Rgba color, float factor)
{
    return rgba_multiply(color, rgba_splat(factor));
}

static float clamp_unit(float value)
{
    return value > 0 ? (value < 1 ? value : 1) : 0;
}

Rgba rgba_clamp(Rgba color)
{
    return (Rgba){clamp_unit(color.r), clamp_unit(color.g), clamp_unit(color.b),
                  clamp_unit(color.a)};
}

Rgba rgba_premultiply(Rgba color)
{
    return (Rgba){color.r * color.a, color.g * color.a, color.b * color.a, color.a};
}

float rgba_distance(Rgba left, Rgba right)
{
    const Rgba gap = rgba_subtract(left, right);
    return fmaxf(fmaxf(fabsf(gap.r), fabsf(gap.g)), fmaxf(fabsf(gap.b), fabsf(gap.a)));
}

static int widest_gap(int widest, int left, int right)
{
    const int gap = left > right ? left - right : right - left;
    return gap > widest ? gap : widest;
}

int pixel_distance(Pixel left, Pixel right)
{
    int widest = widest_gap(0, left.r, right.r);
    widest = widest_gap(widest, left.g, right.g);
    widest = widest_gap(widest, left.b, right.b);
    return widest_gap(widest, left.a, right.a);
}

static uint8_t to_byte(float value)
{
    // The float nearest 0.9 is a shade under it. The nudge rounds 229.5 up, as on paper.
    return (uint8_t)(clamp_unit(value) * 255 + 0.5001F);
}

Pixel rgba_to_pixel(Rgba color)
{
    return (Pixel){to_byte(color.r), to_byte(color.g), to_byte(color.b), to_byte(color.a)};
}

Rgba pixel_to_rgba(Pixel pixel)
{
    return (Rgba){pixel.r / 255.0F, pixel.g / 255.0F, pixel.b / 255.0F, pixel.a / 255.0F};
}

double srgb_to_light(double stored)
{
    return stored <= 0.04045 ? stored / 12.92 : pow((stored + 0.055) / 1.055, 2.4);
}

double srgb_from_light(double light)
{
    if (light <= 0.0031308) {
        return 12.92 * light;
    }
    return 1.055 * pow(light, 1 / 2.4) - 0.055;
}

Rgba rgba_to_light(Rgba stored)
{
    return (Rgba){(float)srgb_to_light(stored.r), (float)srgb_to_light(stored.g),
                  (float)srgb_to_light(stored.b), stored.a};
}

Rgba rgba_from_light(Rgba light)
{
    return (Rgba){(float)srgb_from_light(light.r), (float)srgb_from_light(light.g),
                  (float)srgb_from_light(light.b), light.a};
}
