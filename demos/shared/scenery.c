#include "shared/scenery.h"

#include "gl/recorded.h"

#include <math.h>

static const Vec3 towards_light = {-0.36F, 0.8F, 0.48F};

void scenery_box(Solid *scene, Vec3 low, Vec3 high, Rgba color)
{
    const Vec3 half = vec3_scale(vec3_subtract(high, low), 0.5F);
    solid_add_part(scene, shape_cube(), half, vec3_add(low, half), color);
}

void scenery_ball(Solid *scene, Vec3 centre, float radius, Rgba color)
{
    solid_add_part(scene, shape_sphere(20), (Vec3){radius, radius, radius}, centre, color);
}

void scenery_rod(Solid *scene, Vec3 from, Vec3 to, float radius, Rgba color)
{
    const uint32_t sides = 6;
    const Vec3 along = vec3_normalize(vec3_subtract(to, from));
    const Vec3 aside = fabsf(along.z) < 0.99F ? (Vec3){0, 0, 1} : (Vec3){1, 0, 0};
    const Vec3 right = vec3_normalize(vec3_cross(along, aside));
    const Vec3 up = vec3_cross(along, right);
    const uint32_t first = (uint32_t)scene->vertex_count;
    for (uint32_t side = 0; side < sides; side++) {
        const double angle = 2 * PI * side / sides;
        const Vec3 out = vec3_add(vec3_scale(right, cos(angle)), vec3_scale(up, sin(angle)));
        const Vec3 offset = vec3_scale(out, radius);
        solid_add_vertex(scene, (Vertex){vec3_add(from, offset), out, .color = color});
        solid_add_vertex(scene, (Vertex){vec3_add(to, offset), out, .color = color});
        const uint32_t here = first + 2 * side;
        const uint32_t next = first + 2 * ((side + 1) % sides);
        solid_add_triangle(scene, here, next, next + 1);
        solid_add_triangle(scene, here, next + 1, here + 1);
    }
}

static Vertex ring_at(float u, float v, float thickness)
{
    const Vec3 radial = {cos(2 * PI * u), sin(2 * PI * u), 0};
    const Vec3 out = vec3_add(vec3_scale(radial, cos(2 * PI * v)), (Vec3){0, 0, sin(2 * PI * v)});
    return (Vertex){vec3_add(radial, vec3_scale(out, thickness)), out};
}

void scenery_ring(Solid *scene, Vec3 centre, float radius, float thickness, Rgba color)
{
    Solid ring = {0};
    solid_add_surface(&ring, (Size){36, 6}, ring_at, thickness);
    solid_add_part(scene, ring, (Vec3){radius, radius, radius}, centre, color);
}

void scenery_chequers(Solid *scene, Box ground, double side, Rgba light, Rgba dark)
{
    for (int row = 0; row < lround(ground.height / side); row++) {
        for (int column = 0; column < lround(ground.width / side); column++) {
            const Vec3 at = {ground.x + (column + 0.5) * side, 0, ground.y + (row + 0.5) * side};
            solid_add_part(scene, shape_floor((Size){1, 1}), (Vec3){side / 2, 1, side / 2}, at,
                           (row + column) % 2 ? dark : light);
        }
    }
}

void scenery_backdrop(Solid *scene, Box box, float z, Rgba foot, Rgba top)
{
    const float right = box.x + box.width;
    const float high = box.y + box.height;
    solid_add_quad(
        scene,
        (const Vec3[]){{box.x, box.y, z}, {right, box.y, z}, {right, high, z}, {box.x, high, z}},
        top);
    Vertex *corners = &scene->vertices[scene->vertex_count - 4];
    for (int i = 0; i < 4; i++) {
        corners[i].normal = towards_light;
        corners[i].color = i < 2 ? foot : top;
    }
}

void scenery_set_up(Rgba background)
{
    fold_begin("light and depth test");
    glClearColor(background.r, background.g, background.b, 1);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (const GLfloat[]){0.35F, 0.35F, 0.35F, 1});
    glLightfv(GL_LIGHT0, GL_DIFFUSE, (const GLfloat[]){0.7F, 0.7F, 0.7F, 1});
    glLightfv(GL_LIGHT0, GL_POSITION,
              (const GLfloat[]){towards_light.x, towards_light.y, towards_light.z, 0});
    glMaterialfv(GL_FRONT, GL_SPECULAR, (const GLfloat[]){0.6F, 0.6F, 0.6F, 1});
    glMaterialf(GL_FRONT, GL_SHININESS, 90);
    fold_end();
}

void scenery_start_pass(Box window, double z_near, double z_far)
{
    fold_begin("empty buffers, fresh matrices");
    // Depth and stencil share their storage, so clearing both is quicker than sparing one.
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glLoadIdentity();
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    fold_end();
    glFrustum(window.x, window.x + window.width, window.y, window.y + window.height, z_near, z_far);
    glMatrixMode(GL_MODELVIEW);
}
