#include "shadows/scenes.h"

#include "gl/recorded.h"
#include "shared/scenery.h"

const Box shadows_floor = {-5, -3, 10, 6};
const Rgba shadows_floor_color = {0.96F, 0.9F, 0.76F, 1};
const Rgba shadows_shade = {0.38F, 0.38F, 0.48F, 1};
Mesh shadows_things = {.name = "occluder", .colored = true};

Occluder shadows_occluder(ShadowsScene scene, float height)
{
    static const Convex triangle = {{{0.6, -1.2}, {0.6, 1.2}, {-1.6, 0}}, 3};
    static const Convex table = {{{0.8, -0.8}, {0.8, 0.8}, {-1, 0.8}, {-1, -0.8}}, 4};
    return (Occluder){scene == SHADOWS_TRIANGLE ? triangle : table, height};
}

// It has a face each way, since back faces are culled.
static void add_triangle(Solid *scene, const Occluder *occluder)
{
    for (int i = 0; i < 3; i++) {
        const Point corner = occluder->outline.corners[i];
        solid_add_vertex(scene, (Vertex){{corner.x, occluder->height, corner.y},
                                         {0, 1, 0},
                                         .color = {0.9F, 0.2F, 0.12F, 1}});
    }
    solid_add_triangle(scene, 0, 1, 2);
    solid_add_triangle(scene, 2, 1, 0);
}

static void add_legs(Solid *scene, Box top, float height, Rgba color)
{
    for (int leg = 0; leg < 4; leg++) {
        const float x = top.x + (leg % 2 ? top.width - 0.1 : 0.1);
        const float z = top.y + (leg < 2 ? top.height - 0.1 : 0.1);
        scenery_rod(scene, (Vec3){x, 0, z}, (Vec3){x, height, z}, 0.06F, color);
    }
}

static void add_table(Solid *scene, const Occluder *top)
{
    const Rgba red = {0.8F, 0.2F, 0.12F, 1};
    const Point low = top->outline.corners[3];
    const Point high = top->outline.corners[1];
    scenery_box(scene, (Vec3){low.x, top->height - 0.06, low.y},
                (Vec3){high.x, top->height, high.y}, red);
    add_legs(scene, (Box){low.x, low.y, high.x - low.x, high.y - low.y}, top->height - 0.03, red);
}

static void add_chair(Solid *scene, Box seat)
{
    const Rgba blue = {0.15F, 0.42F, 0.85F, 1};
    const float front = seat.y + seat.height;
    add_legs(scene, seat, 0.7F, blue);
    for (int slat = 0; slat < 4; slat++) {
        const float z = seat.y + slat * (seat.height - 0.16) / 3;
        scenery_box(scene, (Vec3){seat.x, 0.7F, z}, (Vec3){seat.x + seat.width, 0.75F, z + 0.16F},
                    blue);
        scenery_box(scene, (Vec3){seat.x, 0.75F, z}, (Vec3){seat.x + 0.06F, 1.6F, z + 0.16F}, blue);
    }
    scenery_box(scene, (Vec3){seat.x - 0.02F, 1.6F, seat.y}, (Vec3){seat.x + 0.08F, 1.75F, front},
                blue);
}

static void add_garden(Solid *scene, const Occluder *table)
{
    add_table(scene, table);
    add_chair(scene, (Box){-2.9, -0.4, 1, 1.1});
    scenery_ball(scene, (Vec3){2.7F, 0.45F, 1.9F}, 0.45F, (Rgba){1, 0.7F, 0.1F, 1});
    scenery_ring(scene, (Vec3){-1.7F, 0.56F, 1.7F}, 0.5F, 0.12F, (Rgba){0.7F, 0.3F, 0.85F, 1});
    scenery_rod(scene, (Vec3){2.3F, 0, -1.9F}, (Vec3){2.3F, 0.5F, -1.9F}, 0.08F,
                (Rgba){0.4F, 0.22F, 0.1F, 1});
    solid_add_part(scene, shape_cone(20), (Vec3){0.5F, 0.6F, 0.5F}, (Vec3){2.3F, 1, -1.9F},
                   (Rgba){0.12F, 0.6F, 0.25F, 1});
}

void shadows_prepare_things(ShadowsScene scene, float height)
{
    static ShadowsScene built_scene;
    static float built_height;
    if (scene == built_scene && height == built_height) {
        return;
    }
    built_scene = scene;
    built_height = height;
    const Occluder occluder = shadows_occluder(scene, height);
    Solid things = {0};
    (scene == SHADOWS_TRIANGLE ? add_triangle : add_garden)(&things, &occluder);
    mesh_replace(&shadows_things, things);
}

void shadows_draw_light(SquareLight light, Vec3 point)
{
    const Vec3 centre = light.centre;
    const float half = (float)light.size / 2;
    fold_begin("light");
    glPushAttrib(GL_ENABLE_BIT);
    glDisable(GL_LIGHTING);
    glDisable(GL_DEPTH_TEST);
    glDisable(GL_CULL_FACE);
    glTranslatef(0, centre.y, 0);
    glRotatef(90, 1, 0, 0);
    glColor3f(1, 0.95F, 0.5F);
    glRectf(centre.x - half, centre.z - half, centre.x + half, centre.z + half);
    glColor3f(0.8F, 0.1F, 0);
    glRectf(point.x - 0.1F, point.z - 0.1F, point.x + 0.1F, point.z + 0.1F);
    glPopAttrib();
    fold_end();
}

Orbit shadows_camera(const Frame *view, Point angles)
{
    angles.y = clamp(angles.y, SHADOWS_LOWEST_EYE, 89);
    const Orbit orbit = {angles, {0.2F, 1.2F, 0}, .distance = 20, .z_near = 5, .z_far = 40};
    return orbit_fit(view, orbit, (Point){3.9, 3.2});
}
