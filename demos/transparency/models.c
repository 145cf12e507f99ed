#include "transparency/models.h"

#include "shared/pictures.h"
#include "shared/scenery.h"

#include <math.h>

enum { ROUND_SLICES = 40, ROUGH_SLICES = 12 };

// ---- Plain shapes ----

static Solid build_pane(void)
{
    Solid pane = {0};
    solid_add_quad(&pane, (const Vec3[]){{-1, -1, 0}, {1, -1, 0}, {1, 1, 0}, {-1, 1, 0}},
                   rgba_splat(1));
    return pane;
}

static Solid build_ball(void)
{
    return shape_sphere(ROUND_SLICES);
}

static Solid build_cone(void)
{
    return shape_cone(ROUND_SLICES);
}

// Stood on its edge, by a quarter turn about x.
static Solid build_ring(void)
{
    Solid ring = shape_torus(ROUND_SLICES - 8, 0.35F);
    for (Vertex *v = ring.vertices; v < ring.vertices + ring.vertex_count; v++) {
        v->position = (Vec3){v->position.x, -v->position.z, v->position.y};
        v->normal = (Vec3){v->normal.x, -v->normal.z, v->normal.y};
    }
    return ring;
}

static Vertex turned(float u, Point profile, Point normal)
{
    const Vec3 outwards = {sin(2 * PI * u), 0, cos(2 * PI * u)};
    return (Vertex){
        .position = vec3_add(vec3_scale(outwards, profile.x), (Vec3){0, profile.y, 0}),
        .normal = vec3_normalize(vec3_add(vec3_scale(outwards, normal.x), (Vec3){0, normal.y, 0}))};
}

static Vertex stem_at(float u, float v, float foot)
{
    const double flare = foot * expf(-9 * v);
    return turned(u, (Point){0.05 + flare, v * v - 1}, (Point){2 * v, 9 * flare});
}

// `side` is 1 for the outside of the bowl, and -1 for the inside.
static Vertex bowl_at(float u, float v, float side)
{
    const double angle = 0.68 * PI * (side > 0 ? v : 1 - v);
    const Point outwards = {sin(angle), -cos(angle)};
    return turned(u, point_add((Point){0, 0.6}, point_scale(outwards, 0.6 + 0.01 * side)),
                  point_scale(outwards, side));
}

// In the order that is back to front from most places.
static Solid build_goblet(void)
{
    Solid goblet = {0};
    solid_add_surface(&goblet, (Size){ROUND_SLICES / 2, 10}, stem_at, 0.45F);
    solid_add_surface(&goblet, (Size){ROUND_SLICES, 10}, bowl_at, -1);
    solid_add_surface(&goblet, (Size){ROUND_SLICES, 14}, bowl_at, 1);
    return goblet;
}

// The far walls come first, so that with culling off they show through the near ones.
static Solid build_water(void)
{
    static const Vec3 rim[] = {{1, 1, -1}, {-1, 1, -1}, {-1, 1, 1}, {1, 1, 1}};
    Solid water = {0};
    for (size_t i = 0; i < COUNT_OF(rim); i++) {
        const Vec3 left = rim[i];
        const Vec3 right = rim[(i + 1) % COUNT_OF(rim)];
        solid_add_quad(&water,
                       (const Vec3[]){{left.x, -1, left.z}, {right.x, -1, right.z}, right, left},
                       rgba_splat(1));
    }
    solid_add_quad(&water, rim, rgba_splat(1));
    // The ripples are laid on from above, so they run down the sides as shafts of light.
    for (Vertex *v = water.vertices; v < water.vertices + water.vertex_count; v++) {
        v->u = 1.2F * v->position.x;
        v->v = 0.7F * v->position.z;
    }
    return water;
}

// ---- Scenery ----

static Solid build_table(void)
{
    Solid table = {0};
    scenery_chequers(&table, (Box){-4, -2.5, 8, 5}, 1, (Rgba){0.36F, 0.2F, 0.12F, 1},
                     (Rgba){0.16F, 0.09F, 0.07F, 1});
    return table;
}

static Solid build_meadow(void)
{
    Solid meadow = {0};
    solid_add_part(&meadow, shape_cylinder(ROUND_SLICES), (Vec3){4.2F, 0.1F, 3},
                   (Vec3){0, -0.1F, 0}, (Rgba){0.72F, 0.85F, 0.45F, 1});
    return meadow;
}

static Solid build_seabed(void)
{
    static const Vec3 rocks[] = {{-2.5F, 0, 1.2F}, {2.6F, 0, 1.3F}, {2.2F, 0, 1.45F}};
    Solid seabed = {0};
    solid_add_part(&seabed, shape_cube(), (Vec3){3.2F, 0.12F, 1.9F}, (Vec3){0, -0.12F, 0},
                   (Rgba){1, 0.88F, 0.6F, 1});
    for (int i = 0; i < (int)COUNT_OF(rocks); i++) {
        const float size = 0.4F - 0.08F * i;
        solid_add_part(&seabed, shape_sphere(ROUGH_SLICES), (Vec3){size, 0.2F, size}, rocks[i],
                       (Rgba){0.5F, 0.45F, 0.45F, 1});
    }
    return seabed;
}

static Solid build_ruins(void)
{
    static const float heights[] = {2.3F, 2.3F, 1.1F, 0.6F};
    const Rgba marble = {1, 0.97F, 0.9F, 1};
    Solid ruins = {0};
    for (int i = 0; i < (int)COUNT_OF(heights); i++) {
        solid_add_part(&ruins, shape_cylinder(ROUGH_SLICES), (Vec3){0.2F, heights[i] / 2, 0.2F},
                       (Vec3){0.9F * i, heights[i] / 2, 0}, marble);
    }
    solid_add_part(&ruins, shape_cube(), (Vec3){0.85F, 0.11F, 0.28F}, (Vec3){0.45F, 2.4F, 0},
                   marble);
    return ruins;
}

static Solid build_wreck(void)
{
    const Rgba wood = {0.62F, 0.28F, 0.1F, 1};
    Solid wreck = {0};
    solid_add_part(&wreck, shape_cylinder(ROUGH_SLICES), (Vec3){1.3F, 0.22F, 0.45F},
                   (Vec3){0, 0.2F, 0}, wood);
    solid_add_part(&wreck, shape_cube(), (Vec3){0.3F, 0.18F, 0.25F}, (Vec3){-0.6F, 0.58F, 0},
                   (Rgba){1, 0.9F, 0.7F, 1});
    solid_add_part(&wreck, shape_cylinder(ROUGH_SLICES), (Vec3){0.05F, 1.2F, 0.05F},
                   (Vec3){0.3F, 1.5F, 0}, wood);
    solid_add_part(&wreck, shape_cube(), (Vec3){0.3F, 0.17F, 0.01F}, (Vec3){0.64F, 2.5F, 0},
                   (Rgba){1, 0.15F, 0.1F, 1});
    return wreck;
}

static Solid build_fish(void)
{
    static const Vec3 shoal[] = {{0, 0, 0}, {0.7F, 0.25F, -0.2F}, {-3.2F, 0.1F, 0.1F}};
    const Rgba orange = {1, 0.45F, 0.05F, 1};
    Solid fish = {0};
    for (size_t i = 0; i < COUNT_OF(shoal); i++) {
        solid_add_part(&fish, shape_sphere(ROUGH_SLICES), (Vec3){0.25F, 0.13F, 0.07F}, shoal[i],
                       orange);
        solid_add_part(&fish, shape_sphere(ROUGH_SLICES / 2), (Vec3){0.07F, 0.15F, 0.02F},
                       vec3_add(shoal[i], (Vec3){0.28F, 0, 0}), orange);
    }
    return fish;
}

Mesh model_pane = {.name = "pane", .build = build_pane, .textured = true};
Mesh model_ball = {.name = "ball", .build = build_ball};
Mesh model_block = {.name = "block", .build = shape_cube};
Mesh model_cone = {.name = "cone", .build = build_cone};
Mesh model_ring = {.name = "ring", .build = build_ring};
Mesh model_goblet = {.name = "goblet", .build = build_goblet};
Mesh model_table = {.name = "table", .build = build_table, .colored = true};
Mesh model_meadow = {.name = "meadow", .build = build_meadow, .colored = true};
Mesh model_seabed = {.name = "seabed", .build = build_seabed, .colored = true};
Mesh model_ruins = {.name = "ruins", .build = build_ruins, .colored = true};
Mesh model_wreck = {.name = "wreck", .build = build_wreck, .colored = true};
Mesh model_fish = {.name = "fish", .build = build_fish, .colored = true};
Mesh model_water = {.name = "water", .build = build_water, .textured = true};

// ---- Textures ----

// Empty texels are black, as paint programs leave them. Filtering mixes that black into the edge.
static Rgba tree_at(Point at)
{
    static const Point clumps[] = {{0.5, 0.78},  {0.31, 0.66}, {0.69, 0.67}, {0.22, 0.47},
                                   {0.78, 0.48}, {0.4, 0.46},  {0.6, 0.47},  {0.5, 0.6}};
    Rgba color = {0};
    if (at.y < 0.5 && fabs(at.x - 0.5) < 0.05 - 0.03 * at.y) {
        color = (Rgba){0.62F, 0.45F, 0.3F, 1};
    }
    for (int i = 0; i < (int)COUNT_OF(clumps); i++) {
        const Point from = point_subtract(at, clumps[i]);
        const double radius = 0.155 + 0.015 * sin(7 * atan2(from.y, from.x) + i);
        Rgba leaves = rgba_mix((Rgba){0.6F, 0.66F, 0.55F, 1}, (Rgba){1, 1, 1, 1},
                               picture_ramp(-0.2, 0.1, from.y - 0.5 * from.x));
        leaves.a = picture_ramp(radius + 0.003, radius - 0.003, hypot(from.x, from.y));
        color = picture_over(leaves, color);
    }
    return color;
}

// Whole numbers of waves each way, so that it tiles.
static Rgba water_at(Point at)
{
    const double x = 2 * PI * at.x;
    const double y = 2 * PI * at.y;
    const double swell = sin(2 * x + 1.3 * sin(y + 1)) + sin(3 * y + 1.1 * sin(2 * x - y)) +
                         0.6 * sin(3 * x + 2 * y + 2);
    return rgba_mix((Rgba){0, 0.42F, 0.75F, 0.45F}, (Rgba){0.55F, 0.9F, 1, 0.62F},
                    powf(picture_ramp(1.3, 0, fabs(swell)), 4));
}

// Few texels, so that the soft edge is several pixels wide and shows from the back row.
const Texture *model_tree_texture(bool premultiplied)
{
    static Texture trees[] = {{.name = "tree", .filter = GL_LINEAR},
                              {.name = "premultiplied tree", .filter = GL_LINEAR}};
    return picture_texture(&trees[premultiplied], 48, tree_at, premultiplied);
}

const Texture *model_water_texture(void)
{
    static Texture ripples = {.name = "ripples", .filter = GL_LINEAR, .repeats = true};
    return picture_texture(&ripples, 128, water_at, false);
}
