#include "motion/scenes.h"

#include "shared/scenery.h"

#include <math.h>

static const Rgba dark_wood = {0.33F, 0.17F, 0.08F, 1};
static const Rgba pale_wood = {1, 0.86F, 0.55F, 1};

Orbit motion_cart_camera(const Frame *view)
{
    const Orbit orbit = {{12, 7}, {0, 0.12F, 0}, .distance = 8, .z_near = 1, .z_far = 60};
    return orbit_fit(view, orbit, (Point){1.4, 1.35});
}

static Solid build_cart(void)
{
    Solid cart = {0};
    scenery_ring(&cart, (Vec3){0, 0, 0}, 0.95F, 0.06F, pale_wood);
    scenery_ring(&cart, (Vec3){0, 0, 0}, 1.02F, 0.035F, (Rgba){0.45F, 0.47F, 0.52F, 1});
    scenery_ball(&cart, (Vec3){0, 0, 0}, 0.16F, (Rgba){0.6F, 0.35F, 0.15F, 1});
    for (int plank = 0; plank < 4; plank++) {
        const float y = 0.05F + 0.27F * plank;
        scenery_box(&cart, (Vec3){-1.9F, y, -1.8F}, (Vec3){1.6F, y + 0.25F, -0.3F},
                    rgba_mix(dark_wood, (Rgba){0.2F, 0.1F, 0.05F, 1}, 0.5F * (plank % 2)));
    }
    for (int post = 0; post < 2; post++) {
        const float x = -1.75F + 3.1F * post;
        scenery_box(&cart, (Vec3){x, 0, -0.3F}, (Vec3){x + 0.13F, 1.25F, -0.22F},
                    (Rgba){0.55F, 0.32F, 0.14F, 1});
        scenery_rod(&cart, (Vec3){1.5F, 0.1F, -0.4F - 1.3F * post},
                    (Vec3){4.5F, 0.4F, -0.4F - 1.3F * post}, 0.05F, (Rgba){0.55F, 0.32F, 0.14F, 1});
    }
    scenery_box(&cart, (Vec3){-30, -1.2F, -9}, (Vec3){30, -1.05F, 6},
                (Rgba){0.24F, 0.17F, 0.13F, 1});
    scenery_backdrop(&cart, (Box){-30, -1.1, 60, 4}, -9, (Rgba){0.6F, 0.27F, 0.16F, 1},
                     (Rgba){0.1F, 0.12F, 0.3F, 1});
    return cart;
}

Mesh motion_cart = {.name = "cart", .build = build_cart, .colored = true};
Mesh motion_spokes = {.name = "spokes", .colored = true};

void motion_prepare_spokes(int count, bool one_marked)
{
    static int built_count;
    static bool built_marked;
    if (count == built_count && one_marked == built_marked) {
        return;
    }
    built_count = count;
    built_marked = one_marked;
    Solid spokes = {0};
    for (int spoke = 0; spoke < count; spoke++) {
        const double angle = 2 * PI * spoke / count;
        const Vec3 tip = {0.94 * sin(angle), 0.94 * cos(angle), 0};
        const bool marked = one_marked && spoke == 0;
        scenery_rod(&spokes, vec3_scale(tip, 0.1F), tip, marked ? 0.07F : 0.04F,
                    marked ? (Rgba){0.1F, 0.75F, 1, 1} : pale_wood);
    }
    mesh_replace(&motion_spokes, spokes);
}

Orbit motion_table_camera(const Frame *view)
{
    const Orbit orbit = {{0, 58}, {0, -0.4F, 0}, .distance = 30, .z_near = 10, .z_far = 60};
    return orbit_fit(view, orbit, (Point){6.7, 3.2});
}

Vec3 motion_on_table(Point at)
{
    return (Vec3){at.x, 0, -at.y};
}

static Solid build_table(void)
{
    const float x = billiards_cloth.width / 2;
    const float z = billiards_cloth.height / 2;
    Solid table = {0};
    // A streak is mostly cloth, and a projector shows a dark one on a pale cloth best.
    scenery_box(&table, (Vec3){-x, -1, -z}, (Vec3){x, -0.5F, z}, (Rgba){0.86F, 1, 0.88F, 1});
    for (int side = 0; side < 2; side++) {
        const float left = side ? x : -x - 0.45F;
        const float back = side ? z : -z - 0.45F;
        scenery_box(&table, (Vec3){left, -1, -z}, (Vec3){left + 0.45F, 0, z}, dark_wood);
        scenery_box(&table, (Vec3){-x - 0.45F, -1, back}, (Vec3){x + 0.45F, 0, back + 0.45F},
                    dark_wood);
    }
    return table;
}

Mesh motion_table = {.name = "table", .build = build_table, .colored = true};

Mesh *motion_ball(int ball)
{
    static const Rgba colors[BILLIARD_BALLS] = {{0, 0.1F, 0.85F, 1},    {0.95F, 0.05F, 0.05F, 1},
                                                {1, 0.42F, 0, 1},       {0, 0.42F, 0.2F, 1},
                                                {0.6F, 0.1F, 0.85F, 1}, {0.02F, 0.02F, 0.03F, 1}};
    static Mesh balls[BILLIARD_BALLS] = {{"blue ball"},  {"red ball"},    {"orange ball"},
                                         {"green ball"}, {"violet ball"}, {"black ball"}};
    if (!balls[ball].vertex_buffer) {
        Solid solid = {0};
        scenery_ball(&solid, (Vec3){0, 0, 0}, 0.5F, colors[ball]);
        solid_add_part(&solid, shape_cone(16), (Vec3){0.46F, 0.005F, 0.46F},
                       (Vec3){0.03F, -0.49F, 0}, (Rgba){0.3F, 0.4F, 0.33F, 1}); // its shadow
        balls[ball].colored = true;
        mesh_replace(&balls[ball], solid);
    }
    return &balls[ball];
}
