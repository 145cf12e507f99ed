#include "shared/pictures.h"

#include "basics/random.h"

#include <math.h>

static const double edge = 0.003; // about a pixel, to keep outlines smooth

// point_distance guards against overflow, which takes longer than all the rest of a pixel.
static double distance_to(Point at, double x, double y)
{
    return sqrt((at.x - x) * (at.x - x) + (at.y - y) * (at.y - y));
}

float picture_ramp(double from, double to, double value)
{
    const double t = (value - from) / (to - from);
    return t <= 0 ? 0 : t >= 1 ? 1 : t * t * (3 - 2 * t);
}

Rgba picture_over(Rgba top, Rgba bottom)
{
    if (top.a <= 0) {
        return bottom;
    }
    const float alpha = top.a + bottom.a * (1 - top.a);
    Rgba color = rgba_mix(bottom, top, top.a / alpha);
    color.a = alpha;
    return color;
}

Image picture_paint(Size size, PictureFunction *color_at)
{
    const Image image = image_new(size.width, size.height);
    for (int y = 0; y < size.height; y++) {
        for (int x = 0; x < size.width; x++) {
            const Point at = {(x + 0.5) / size.height, (y + 0.5) / size.height};
            *image_at(&image, x, y) = rgba_to_pixel(color_at(at));
        }
    }
    return image;
}

const Texture *picture_texture(Texture *texture, int side, PictureFunction *color_at,
                               bool premultiplied)
{
    if (!texture->id) {
        Image image = picture_paint((Size){side, side}, color_at);
        if (premultiplied) {
            image_premultiply(&image);
        }
        texture_upload(texture, &image);
        image_free(&image);
    }
    return texture;
}

static Rgba land_and_sky(Point at)
{
    static const Rgba hills[] = {
        {0.42F, 0.40F, 0.62F, 1}, {0.20F, 0.36F, 0.42F, 1}, {0.08F, 0.24F, 0.16F, 1}};
    Rgba color = rgba_mix((Rgba){1, 0.72F, 0.42F, 1}, (Rgba){0.12F, 0.32F, 0.72F, 1},
                          picture_ramp(0.35, 1, at.y));
    const double from_sun = distance_to(at, 1.2, 0.62);
    color = rgba_mix(
        color, (Rgba){1, 0.96F, 0.75F, 1},
        fmaxf(picture_ramp(0.07 + edge, 0.07, from_sun), 0.5F * picture_ramp(0.3, 0, from_sun)));
    for (int i = 0; i < (int)COUNT_OF(hills); i++) {
        double ridge = 0.5 - 0.08 * i;
        if (fabs(at.y - ridge) < 0.08 + edge) { // further away, its ups and downs cannot matter
            ridge += 0.06 * sinf(at.x * (4 + i) + 2.2 * i) + 0.02 * sinf(at.x * 13 + 5 * i);
        }
        color = rgba_mix(color, hills[i], picture_ramp(ridge + edge, ridge, at.y));
    }
    return color;
}

static Rgba landscape_at(Point at)
{
    const double shore = 0.27;
    if (at.y >= shore) {
        return land_and_sky(at);
    }
    const Point mirrored = {at.x + 0.008 * sinf(at.y * 190), shore + 1.7 * (shore - at.y)};
    return rgba_mix(land_and_sky(mirrored), (Rgba){0.1F, 0.25F, 0.45F, 1}, 0.35F);
}

static Rgba envelope_at(Point at)
{
    static const Rgba stripes[] = {{0.95F, 0.15F, 0.1F, 1}, {1, 0.9F, 0.2F, 0.45F}};
    const double radius = 0.3;
    const double up = (at.y - 0.64) / radius;
    if (up >= 1 || up < -1.35) {
        return (Rgba){0};
    }
    // A sphere on top, and below it the cone that touches the sphere.
    const double half_width = radius * (up > -0.6 ? sqrt(1 - up * up) : 1.25 + 0.75 * up);
    const double across = clamp((at.x - 0.5) / half_width, -1, 1);
    const float stripe = picture_ramp(-0.1, 0.1, cos(asin(across) * 7));
    Rgba color = rgba_mix(stripes[1], stripes[0], stripe);
    const float alpha = color.a * picture_ramp(half_width, half_width - edge, fabs(at.x - 0.5));
    color = rgba_scale(color, 1 - 0.3 * (across + 0.3) * (across + 0.3));
    color.a = alpha;
    return color;
}

static Rgba balloon_at(Point at)
{
    static const Point puffs[] = {{0.22, 0.3}, {0.42, 0.24}, {0.62, 0.27}, {0.79, 0.35}};
    float cloud = 0;
    for (size_t i = 0; i < COUNT_OF(puffs); i++) {
        cloud +=
            (1 - cloud) * 0.7F * picture_ramp(0.2, 0.02, distance_to(at, puffs[i].x, puffs[i].y));
    }
    // Invisible texels are white, like the cloud, which shows when a blend ignores alpha.
    Rgba color = {1, 1, 1, cloud};
    const double off_centre = fabs(at.x - 0.5);
    const bool rope = at.y > 0.14 && at.y < 0.24 && fabs(off_centre - 0.3 * at.y) < 0.004;
    const bool basket = at.y > 0.07 && at.y <= 0.15 && off_centre < 0.05;
    if (rope || basket) {
        color = (Rgba){0.4F, 0.24F, 0.1F, 1};
    }
    return picture_over(envelope_at(at), color);
}

static float disc_at(Point at, Point centre, double radius)
{
    return picture_ramp(radius + edge, radius - edge, distance_to(at, centre.x, centre.y));
}

// The same for the same cell on every machine, 0..1.
static double chance_at(int column, int row)
{
    Random random = {(uint64_t)column * 1000 + (uint64_t)row};
    return random_unit(&random);
}

static Rgba city_at(Point at)
{
    const int tower = (int)(at.x * 7.5);
    const double roof = 0.25 + 0.45 * chance_at(tower, 999);
    if (at.y > roof) {
        const Rgba sky = rgba_mix((Rgba){0.55F, 0.15F, 0.45F, 1}, (Rgba){0.02F, 0.02F, 0.15F, 1},
                                  picture_ramp(0.15, 0.9, at.y));
        return rgba_mix(sky, (Rgba){1, 1, 0.92F, 1}, disc_at(at, (Point){0.27, 0.82}, 0.1));
    }
    const Point window = {at.x * 7.5 * 3, (roof - at.y) * 20};
    const bool is_lit = fabs(fmod(window.x, 1) - 0.5) < 0.25 && fmod(window.y, 1) > 0.5 &&
                        chance_at((int)window.x, (int)window.y) < 0.6;
    const float wall = tower % 2 ? 0.04F : 0.1F;
    return is_lit ? (Rgba){1, 0.85F, 0.35F, 1} : (Rgba){wall, wall, wall + 0.06F, 1};
}

static Rgba flower_at(Point at)
{
    const Point from = {at.x - 0.45, at.y - 0.45};
    const double distance = distance_to(from, 0, 0);
    const Rgba leaves = rgba_mix((Rgba){0, 0.12F, 0.05F, 1}, (Rgba){0.1F, 0.35F, 0.1F, 1}, at.y);
    if (distance > 0.38 + edge) {
        return leaves;
    }
    const double tip = 0.2 + 0.18 * fabs(cos(4 * atan2(from.y, from.x)));
    const Rgba petal = rgba_mix((Rgba){0.9F, 0.05F, 0.35F, 1}, (Rgba){1, 0.85F, 0.92F, 1},
                                picture_ramp(0.08, 0.38, distance));
    const Rgba color = rgba_mix(leaves, petal, picture_ramp(tip + edge, tip - edge, distance));
    return rgba_mix(color, (Rgba){1, 0.85F, 0.1F, 1}, picture_ramp(0.09 + edge, 0.09, distance));
}

static Rgba boat_at(Point at)
{
    static const Point mainsail[] = {{1.09, 0.27}, {1.4, 0.27}, {1.09, 0.9}};
    static const Point jib[] = {{0.84, 0.27}, {1.07, 0.27}, {1.07, 0.8}};
    const double sea = 0.15 + 0.012 * sin(40 * at.x);
    if (triangle_contains(mainsail, at) || triangle_contains(jib, at)) {
        return (Rgba){1, 1, 1, 1};
    }
    if (at.y > sea && at.y < 0.25 && fabs(at.x - 1.12) < 0.08 + at.y) {
        return (Rgba){0.9F, 0.15F, 0.1F, 1};
    }
    return rgba_mix((Rgba){0, 0.15F, 0.35F, 1}, (Rgba){0.1F, 0.35F + 0.2F * at.y, 0.6F, 1},
                    picture_ramp(sea - edge, sea + edge, at.y));
}

static Rgba rings_at(Point at)
{
    const double wave = cos(38 * distance_to(at, 0.75, 0.5));
    return rgba_mix((Rgba){0.1F, 0, 0.2F, 1}, (Rgba){0.2F, 0.9F, 0.8F, 1},
                    picture_ramp(0.5, 0.75, wave));
}

static Rgba tiles_at(Point at)
{
    const double wave = sin(PI * 4 * at.x) * sin(PI * 4 * at.y);
    return rgba_mix((Rgba){0.15F, 0.08F, 0, 1}, (Rgba){0.95F, 0.6F, 0.15F, 1},
                    picture_ramp(-0.01, 0.01, wave));
}

const Point picture_disc_centre = {0.62, 0.38};
const double picture_disc_radius = 0.33;

// Its colour runs on past the outline, so that filtering leaves no dark fringe.
static Rgba red_disc_at(Point at)
{
    return (Rgba){1, 0.2F, 0, disc_at(at, picture_disc_centre, picture_disc_radius)};
}

static Rgba blue_square_at(Point at)
{
    const double from_middle = fmax(fabs(at.x - 0.375), fabs(at.y - 0.625));
    return (Rgba){0, 0.4F, 1, from_middle < 0.3125};
}

const Choice picture_names[] = {{"landscape", 0}, {"city", 1},  {"flower", 2},
                                {"boat", 3},      {"rings", 4}, {"tiles", 5},
                                {"balloon", 6},   {"disc", 7},  {"square", 8}};

// Each is painted once and kept, since painting takes longer than a frame.
const BuiltInPicture *picture_named(const char *name)
{
    static BuiltInPicture pictures[COUNT_OF(picture_names)] = {{{600, 400}, landscape_at},
                                                               {{450, 300}, city_at},
                                                               {{450, 300}, flower_at},
                                                               {{450, 300}, boat_at},
                                                               {{450, 300}, rings_at},
                                                               {{450, 300}, tiles_at},
                                                               {{384, 384}, balloon_at, true},
                                                               {{256, 256}, red_disc_at, true},
                                                               {{256, 256}, blue_square_at, true}};
    const Choice *choice = choice_by_name(picture_names, COUNT_OF(picture_names), name);
    BuiltInPicture *picture = choice ? &pictures[choice->value] : NULL;
    if (picture && !picture->image.pixels) {
        picture->image = picture_paint(picture->size, picture->color_at);
    }
    return picture;
}
