#include "accum/scenes.h"

#include "shared/scenery.h"

static const float eye_height = 1.2F;
static const Rgba red = {0.85F, 0.16F, 0.1F, 1};
static const Rgba ink = {0.1F, 0.1F, 0.16F, 1};
static const Rgba gold = {1, 0.72F, 0.1F, 1};

const Vec3 accum_landmarks[] = {
    {-0.85F, -0.42F, -3}, {-1.6F, 2.1F, -ACCUM_MIDDLE_DISTANCE}, {13.5F, 2.1F, -36}};
const Vec3 accum_floor_edge[] = {{2, -1.2F, -6}, {2, -1.2F, -8}};
const Vec3 accum_triangle_corners[] = {{-3.3F, -1.9F, -ACCUM_MIDDLE_DISTANCE},
                                       {3.4F, -1.1F, -ACCUM_MIDDLE_DISTANCE},
                                       {-1.7F, 2.3F, -ACCUM_MIDDLE_DISTANCE}};

double accum_pixel_size(const Frame *view)
{
    return fmax(0.84 / view->width, 0.6 / view->height);
}

// `along` is 0 at the near tower and 1 at the far one, and `side` is -1 or 1.
static Vec3 on_bridge(float along, float side, float height)
{
    const Vec3 span = vec3_subtract(accum_landmarks[2], accum_landmarks[1]);
    const Vec3 at = vec3_add(accum_landmarks[1], vec3_scale(span, along));
    return (Vec3){at.x + 0.45F * side, height, at.z + 0.25F * side};
}

static void add_tower(Solid *scene, float along)
{
    for (int side = -1; side <= 1; side += 2) {
        scenery_rod(scene, on_bridge(along, side, 0), on_bridge(along, side, 3.3F), 0.09F, red);
        scenery_rod(scene, on_bridge(along, side, 2.2F), on_bridge(along, -side, 3.1F), 0.04F, red);
        // Stays, about a pixel thick where they are nearest.
        for (int stay = -4; stay <= 6; stay++) {
            scenery_rod(scene, on_bridge(along, side, 3.2F),
                        on_bridge(along + 0.04F * stay, side, 0.8F), 0.016F, ink);
        }
    }
}

// Each of these passes through the others, so no order of drawing is back to front.
static void add_knot(Solid *scene, Vec3 at)
{
    scenery_ball(scene, at, 0.2F, (Rgba){0.1F, 0.35F, 0.95F, 1});
    scenery_ring(scene, vec3_add(at, (Vec3){0.2F, 0.05F, 0.05F}), 0.24F, 0.16F, gold);
    solid_add_part(scene, shape_cone(16), (Vec3){0.2F, 0.62F, 0.2F},
                   (Vec3){at.x - 0.1F, 0.62F, at.z}, red);
}

static Solid build_bridge(void)
{
    Solid scene = {0};
    add_knot(&scene, vec3_add(accum_landmarks[0], (Vec3){0, eye_height, 0}));
    for (int tower = 0; tower < 3; tower++) {
        add_tower(&scene, 0.5F * tower);
    }
    for (int side = -1; side <= 1; side += 2) {
        scenery_rod(&scene, on_bridge(-0.25F, side, 0.8F), on_bridge(1.3F, side, 0.8F), 0.06F, red);
    }
    scenery_chequers(&scene, (Box){-26, -42, 52, 42}, 2, (Rgba){0.95F, 0.93F, 0.8F, 1},
                     (Rgba){0.1F, 0.36F, 0.25F, 1});
    scenery_backdrop(&scene, (Box){-80, -1, 160, 22}, -48, (Rgba){1, 0.93F, 0.8F, 1},
                     (Rgba){0.3F, 0.58F, 0.95F, 1});
    for (size_t i = 0; i < scene.vertex_count; i++) {
        scene.vertices[i].position.y -= eye_height;
    }
    return scene;
}

static Solid build_triangle(void)
{
    Solid triangle = {0};
    solid_add_facet(&triangle, accum_triangle_corners, rgba_splat(1));
    return triangle;
}

Mesh accum_bridge = {.name = "bridge", .build = build_bridge, .colored = true};
Mesh accum_triangle = {.name = "triangle", .build = build_triangle, .colored = true};
