#include "fog/models.h"

#include "basics/random.h"
#include "shared/shapes.h"

#include <math.h>

enum { GATE_COUNT = 6, RING_PANELS = 60 };

static const float land_reach = FOG_LAND_REACH;
static const float road_reach = 3;
static const float first_gate = 15, gate_spacing = 13;
static const Rgba gate_red = {1, 0.2F, 0.1F, 1};

static Solid sunlit(Solid solid)
{
    const Vec3 sun = vec3_normalize((Vec3){-0.55F, 0.65F, 0.55F});
    for (size_t i = 0; i < solid.vertex_count; i++) {
        Vertex *vertex = &solid.vertices[i];
        const float light = 0.45F + 0.7F * fmaxf(0, vec3_dot(vertex->normal, sun));
        vertex->color = rgba_clamp(rgba_multiply(vertex->color, (Rgba){light, light, light, 1}));
    }
    return solid;
}

// ---- The avenue ----

static void add_ground(Solid *scene, int divisions)
{
    const float field = (land_reach - road_reach) / 2;
    solid_add_part(scene, shape_floor((Size){1, divisions}), (Vec3){road_reach, 1, land_reach},
                   (Vec3){0, 0, 0}, (Rgba){0.22F, 0.21F, 0.24F, 1});
    for (int side = -1; side <= 1; side += 2) {
        solid_add_part(scene, shape_floor((Size){(divisions + 1) / 2, divisions}),
                       (Vec3){field, 1, land_reach}, (Vec3){side * (road_reach + field), 0, 0},
                       (Rgba){0.3F, 0.58F, 0.14F, 1});
    }
    for (int z = 26; z > -70; z -= 4) {
        solid_add_part(scene, shape_floor((Size){1, 1}), (Vec3){0.12F, 1, 1}, (Vec3){0, 0.02F, z},
                       (Rgba){1, 0.85F, 0.2F, 1});
    }
}

static Vec3 gate_post(int gate, int side)
{
    return (Vec3){side * (road_reach + 0.7F), 3, first_gate - gate * gate_spacing};
}

static void add_gates(Solid *scene)
{
    for (int gate = 0; gate < GATE_COUNT; gate++) {
        const float z = gate_post(gate, 1).z;
        solid_add_part(scene, shape_cube(), (Vec3){0.35F, 3, 0.35F}, gate_post(gate, -1), gate_red);
        solid_add_part(scene, shape_cube(), (Vec3){0.35F, 3, 0.35F}, gate_post(gate, 1), gate_red);
        solid_add_part(scene, shape_cube(), (Vec3){4.8F, 0.3F, 0.45F}, (Vec3){0, 6.3F, z},
                       gate_red);
    }
    // The tower where the road ends.
    solid_add_part(scene, shape_cube(), (Vec3){4, 6, 4}, (Vec3){0, 6, -66},
                   (Rgba){1, 0.85F, 0.55F, 1});
    solid_add_part(scene, shape_cone(8), (Vec3){6.5F, 3, 6.5F}, (Vec3){0, 15, -66}, gate_red);
}

Vec3 fog_model_landmark(void)
{
    return vec3_add(gate_post(1, 1), (Vec3){0, 0, 0.35F});
}

Vec3 fog_model_crossbar(int gate)
{
    return (Vec3){gate ? 2 : -2, 6.3F, gate_post(gate, 1).z + 0.45F};
}

static Solid build_fir(void)
{
    Solid fir = {0};
    solid_add_part(&fir, shape_cone(7), (Vec3){0.05F, 0.4F, 0.05F}, (Vec3){0, 0.4F, 0},
                   (Rgba){0.4F, 0.24F, 0.12F, 1});
    for (int tier = 0; tier < 2; tier++) {
        const float radius = 0.26F - 0.07F * tier;
        solid_add_part(&fir, shape_cone(7), (Vec3){radius, 0.27F, radius},
                       (Vec3){0, 0.45F + 0.28F * tier, 0}, (Rgba){0.05F, 0.4F, 0.17F, 1});
    }
    return fir;
}

static void add_trees(Solid *scene)
{
    Random random = {3};
    for (int i = 0; i < 36; i++) {
        // Two rows line the road, and the rest stand about the fields.
        const bool in_row = i < 18;
        const int place = i % 18 / 2;
        const float out = in_row ? 9 : random_between(&random, 16, 48);
        const float height = random_between(&random, 6.5, 9.5);
        const Vec3 foot = {i % 2 ? out : -out, 0, (in_row ? 14 : 4) - place * (in_row ? 9 : 7)};
        solid_add_part(scene, build_fir(), (Vec3){height, height, height}, foot, rgba_splat(1));
    }
}

static void add_hills(Solid *scene)
{
    const int count = 14;
    Random random = {5};
    for (int i = 0; i < count; i++) {
        const double angle = 2 * PI * (i + 0.5) / count;
        const float half_height = random_between(&random, 9, 16);
        solid_add_part(scene, shape_cone(9), (Vec3){30, half_height, 30},
                       (Vec3){95 * sin(angle), half_height - 0.5F, 95 * cos(angle)},
                       (Rgba){0.3F, 0.33F, 0.42F, 1});
    }
}

// Near things go first, so that the depth test saves the work of colouring what they hide.
Solid fog_model_avenue(int divisions)
{
    Solid scene = {0};
    add_gates(&scene);
    add_trees(&scene);
    add_ground(&scene, divisions);
    add_hills(&scene);
    return sunlit(scene);
}

// ---- The ring. It is unlit, so that every difference along the wall is the fog's. ----

static Vec3 on_ring(int panel, float radius, float height)
{
    const double angle = 2 * PI * (panel - 0.5) / RING_PANELS;
    return (Vec3){radius * sin(angle), height, -radius * cos(angle)};
}

Solid fog_model_ring(void)
{
    const float floor_level = -2.5F;
    const float top = 2.5F;
    const Rgba stripes[] = {gate_red, {0.1F, 0.05F, 0.2F, 1}};
    const Rgba tiles[] = {{0.15F, 0.3F, 0.45F, 1}, {0.1F, 0.2F, 0.33F, 1}};
    Solid scene = {0};
    for (int i = 0; i < RING_PANELS; i++) {
        const Vec3 panel[] = {
            on_ring(i, FOG_RING_RADIUS, floor_level), on_ring(i + 1, FOG_RING_RADIUS, floor_level),
            on_ring(i + 1, FOG_RING_RADIUS, top), on_ring(i, FOG_RING_RADIUS, top)};
        solid_add_quad(&scene, panel, stripes[i % 2]);
        for (int out = 0; out < FOG_RING_RADIUS; out++) {
            const Vec3 tile[] = {on_ring(i + 1, out, floor_level),
                                 on_ring(i + 1, out + 1, floor_level),
                                 on_ring(i, out + 1, floor_level), on_ring(i, out, floor_level)};
            solid_add_quad(&scene, tile, tiles[out % 2]);
        }
    }
    return scene;
}

// ---- The icosahedron ----

// The twelve corners are those of three golden rectangles.
static Vec3 icosahedron_corner(int index)
{
    const float one = index & 1 ? -1 : 1;
    const float golden = (index & 2 ? -1 : 1) * (1 + sqrtf(5)) / 2;
    const Vec3 corners[] = {{0, one, golden}, {one, golden, 0}, {golden, 0, one}};
    return vec3_normalize(corners[index / 4]);
}

// A thin rod, since GL only promises lines one pixel wide, and those are lost on a projector.
static void add_wire(Solid *solid, Vec3 from, Vec3 to)
{
    const int sides = 6;
    const float radius = 0.014F;
    const Vec3 outwards = vec3_normalize(vec3_add(from, to));
    const Vec3 sideways = vec3_normalize(vec3_cross(from, to));
    Vec3 rim[2];
    for (int side = 0; side < sides; side++) {
        for (int i = 0; i < 2; i++) {
            const double angle = 2 * PI * (side + i) / sides;
            rim[i] = vec3_add(vec3_scale(outwards, radius * sin(angle)),
                              vec3_scale(sideways, radius * cos(angle)));
        }
        solid_add_quad(solid,
                       (const Vec3[]){vec3_add(from, rim[0]), vec3_add(from, rim[1]),
                                      vec3_add(to, rim[1]), vec3_add(to, rim[0])},
                       rgba_splat(1));
    }
}

Solid fog_model_icosahedron(void)
{
    Solid solid = {0};
    for (int a = 0; a < 12; a++) {
        for (int b = 0; b < a; b++) {
            if (vec3_dot(icosahedron_corner(a), icosahedron_corner(b)) > 0) { // neighbours
                add_wire(&solid, icosahedron_corner(a), icosahedron_corner(b));
            }
        }
    }
    return solid;
}

Vec3 fog_model_mid_edge(void)
{
    return vec3_scale(vec3_add(icosahedron_corner(4), icosahedron_corner(8)), 0.5F);
}

Vec3 fog_model_corner_towards(Vec3 direction)
{
    Vec3 best = icosahedron_corner(0);
    for (int i = 1; i < 12; i++) {
        const Vec3 corner = icosahedron_corner(i);
        best = vec3_dot(corner, direction) > vec3_dot(best, direction) ? corner : best;
    }
    return best;
}
