#include "fog/sprites.h"

#include "gl/recorded.h"
#include "shared/shapes.h"

#include <math.h>

static const float reach = 3; // from a sprite's middle to its side

Vec3 fog_lamp(int lamp)
{
    static const Vec3 lamps[FOG_LAMP_COUNT] = {
        {-5.6F, 6, 10}, {7.2F, 6, 4}, {-4, 6, -30}, {3.8F, 6, -16}};
    return lamps[lamp];
}

Solid fog_model_street(void)
{
    Solid street = {0};
    const Size cells = {8, 32};
    for (int side = -1; side <= 1; side++) {
        solid_add_part(&street, shape_floor(cells), (Vec3){side ? 60 : 3, 1, 120},
                       (Vec3){63 * side, 0, 0},
                       side ? (Rgba){0.02F, 0.07F, 0.03F, 1} : (Rgba){0.07F, 0.07F, 0.08F, 1});
    }
    for (int z = 26; z > -70; z -= 4) {
        solid_add_part(&street, shape_floor((Size){1, 1}), (Vec3){0.12F, 1, 1}, (Vec3){0, 0.02F, z},
                       (Rgba){0.7F, 0.6F, 0.2F, 1});
    }
    for (int lamp = 0; lamp < FOG_LAMP_COUNT; lamp++) {
        const Vec3 top = fog_lamp(lamp);
        const float half = (top.y - 0.4F) / 2;
        solid_add_part(&street, shape_cube(), (Vec3){0.14F, half, 0.14F},
                       (Vec3){top.x, half, top.z}, (Rgba){0, 0, 0, 1});
    }
    return street;
}

// A program would take the glow from a texture. Here the vertices of a fine grid hold it, so that
// the fog's shaders need no texture.
static Solid build_glow(void)
{
    enum { CELLS = 24 };
    Solid glow = {0};
    for (int row = 0; row <= CELLS; row++) {
        for (int column = 0; column <= CELLS; column++) {
            const Point at = {2.0 * column / CELLS - 1, 2.0 * row / CELLS - 1};
            const float level = 1.6 * pow(fmax(0, 1 - hypot(at.x, at.y) / 0.9), 1.7);
            const Vertex vertex = {{reach * at.x, reach * at.y, 0},
                                   .color =
                                       rgba_clamp((Rgba){level, 0.75F * level, 0.35F * level, 1})};
            const uint32_t here = solid_add_vertex(&glow, vertex);
            if (row && column) {
                solid_add_triangle(&glow, here - CELLS - 2, here - CELLS - 1, here);
                solid_add_triangle(&glow, here - CELLS - 2, here, here - 1);
            }
        }
    }
    return glow;
}

static Mesh glow = {.name = "glow", .build = build_glow, .colored = true};

void fog_sprites_draw(const FogScene *scene)
{
    const Point angles = fog_scene_orbit(scene).angles;
    fold_begin("sprite");
    loop_begin("lamp", 0);
    for (int lamp = 0; lamp < FOG_LAMP_COUNT; lamp++) {
        const Vec3 at = fog_lamp(lamp);
        loop_pass();
        glPushMatrix();
        glTranslatef(at.x, at.y, at.z);
        glRotatef(angles.x, 0, 1, 0); // these two turn it to face the eye
        glRotatef(-angles.y, 1, 0, 0);
        mesh_draw(&glow);
        glPopMatrix();
    }
    loop_end();
    fold_end();
}

static Vec3 on_sprite(const Orbit *orbit, int lamp, float across)
{
    const EyeSpace eye = orbit_eye_space(orbit);
    return vec3_add(fog_lamp(lamp), vec3_scale(vec3_add(eye.right, eye.up), across * reach));
}

Vec3 fog_lamp_corner(const FogScene *scene, int lamp)
{
    const Orbit orbit = fog_scene_orbit(scene);
    return on_sprite(&orbit, lamp, 0.8F);
}

int fog_lamp_at(const FogScene *scene, const Frame *frame, Cell pixel)
{
    const Orbit orbit = fog_scene_orbit(scene);
    int nearest = -1;
    double widest = 0;
    for (int lamp = 0; lamp < FOG_LAMP_COUNT; lamp++) {
        Point low;
        Point high;
        if (orbit_to_stage(frame, &orbit, on_sprite(&orbit, lamp, -1), &low) &&
            orbit_to_stage(frame, &orbit, on_sprite(&orbit, lamp, 1), &high) &&
            high.x - low.x > widest &&
            box_contains((Box){low.x, low.y, high.x - low.x, high.y - low.y},
                         (Point){pixel.x + 0.5, pixel.y + 0.5})) {
            nearest = lamp;
            widest = high.x - low.x;
        }
    }
    return nearest;
}
