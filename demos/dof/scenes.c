#include "dof/scenes.h"

#include "shared/scenery.h"

const Rgba dof_sky = {0.05F, 0.07F, 0.16F, 1};
const float dof_eye_height = 1.05F;

// The middles of their heads.
static const Vec3 pawns[DOF_PAWNS] = {
    {-0.85F, -0.35F, -2.7F}, {0.95F, -0.35F, -3.6F}, {-0.2F, -0.35F, -5}, {0.75F, -0.35F, -7},
    {-1.5F, -0.35F, -9},     {2.1F, -0.35F, -12},    {-5.6F, -0.35F, -13}};

static const Vec3 cards[DOF_CARDS] = {{-0.75F, 0, -2.5F}, {0, 0, -5}, {3, 0, -10}};
const double dof_card_reach = 0.08;
const Vec3 dof_middle_lamp = {0, 0.48F, -16};
const float dof_lamp_reach = 0.13F;

static void add_pawn(Solid *scene, Vec3 head, Rgba color)
{
    solid_add_part(scene, shape_sphere(16), (Vec3){0.13F, 0.13F, 0.13F}, head, color);
    solid_add_part(scene, shape_cone(16), (Vec3){0.15F, 0.04F, 0.15F},
                   vec3_add(head, (Vec3){0, -0.12F, 0}), color);
    solid_add_part(scene, shape_cone(16), (Vec3){0.17F, 0.35F, 0.17F},
                   vec3_add(head, (Vec3){0, -0.28F, 0}), color);
    solid_add_part(scene, shape_cylinder(16), (Vec3){0.21F, 0.035F, 0.21F},
                   vec3_add(head, (Vec3){0, -0.665F, 0}), color);
}

static Solid build_chess(void)
{
    static const Rgba colors[DOF_PAWNS] = {{0.95F, 0.15F, 0.12F, 1}, {0.15F, 0.45F, 1, 1},
                                           {1, 0.78F, 0.1F, 1},      {0.1F, 0.8F, 0.35F, 1},
                                           {0.85F, 0.3F, 0.95F, 1},  {1, 0.5F, 0.1F, 1},
                                           {0.1F, 0.85F, 0.9F, 1}};
    Solid scene = {0};
    for (int i = 0; i < DOF_PAWNS; i++) {
        add_pawn(&scene, pawns[i], colors[i]);
    }
    Solid board = {0};
    scenery_chequers(&board, (Box){-7.6, -15, 15.2, 14.4}, 0.8, (Rgba){0.92F, 0.88F, 0.78F, 1},
                     (Rgba){0.2F, 0.15F, 0.14F, 1});
    solid_add_part(&scene, board, (Vec3){1, 1, 1}, (Vec3){0, -dof_eye_height, 0}, rgba_splat(1));
    // A string of lamps. Out of focus, each takes the shape of the lens.
    for (int lamp = -6; lamp <= 6; lamp++) {
        const Box middle = {1.15 * lamp, dof_middle_lamp.y + 0.02 * lamp * lamp, 0, 0};
        const Box bulb = box_inset(middle, -dof_lamp_reach);
        scenery_backdrop(&scene, bulb, -16, (Rgba){1, 0.9F, 0.6F, 1}, (Rgba){1, 0.9F, 0.6F, 1});
    }
    return scene;
}

static Solid build_cards(void)
{
    Solid scene = {0};
    for (int i = 0; i < DOF_CARDS; i++) {
        const double half = dof_card_reach * -cards[i].z;
        scenery_backdrop(&scene, (Box){cards[i].x - half, -half, 2 * half, 2 * half}, cards[i].z,
                         rgba_splat(1), rgba_splat(1));
    }
    return scene;
}

static Mesh chess_mesh = {.name = "pawns", .build = build_chess, .colored = true};
static Mesh cards_mesh = {.name = "cards", .build = build_cards, .colored = true};

const DofScene dof_chess = {&chess_mesh, pawns, DOF_PAWNS, 0.8};
const DofScene dof_cards = {&cards_mesh, cards, DOF_CARDS, 0.5};
