#include "cull/models.h"

#include "shared/shapes.h"

#include <math.h>

static const Rgba white = {1, 1, 1, 1};

// Releases `smooth`.
static Solid faceted(Solid smooth, float scale)
{
    Solid solid = {0};
    for (size_t triangle = 0; triangle < smooth.index_count / 3; triangle++) {
        Vec3 corners[3];
        solid_corners(&smooth, triangle, corners);
        for (int i = 0; i < 3; i++) {
            corners[i] = vec3_scale(corners[i], scale);
        }
        solid_add_facet(&solid, corners, white);
    }
    solid_free(&smooth);
    return solid;
}

Solid cull_model_cube(void)
{
    return faceted(shape_cube(), 0.85F);
}

Solid cull_model_torus(void)
{
    return faceted(shape_torus(18, 0.45F), 1.05F);
}

Solid cull_model_gem(void)
{
    return faceted(shape_sphere(8), 1);
}

static bool letter_has(Vec3 cell)
{
    static const char *const rows[] = {"#..", "#..", "##.", "#..", "###"}; // from the bottom
    return cell.z == 0 && cell.x >= 0 && cell.x < 3 && cell.y >= 0 && cell.y < 5 &&
           rows[(int)cell.y][(int)cell.x] == '#';
}

// Cubes, less the faces that they share.
Solid cull_model_letter(void)
{
    Solid cube = shape_cube();
    Solid letter = {0};
    for (int i = 0; i < 15; i++) {
        const int row = i / 3;
        const Vec3 cell = {i % 3, row, 0};
        const Vec3 centre = {2 * cell.x - 2, 2 * cell.y - 4, 0};
        for (size_t triangle = 0; letter_has(cell) && triangle < cube.index_count / 3; triangle++) {
            Vec3 corners[3];
            solid_corners(&cube, triangle, corners);
            if (!letter_has(vec3_add(cell, triangle_normal(corners)))) {
                for (int corner = 0; corner < 3; corner++) {
                    corners[corner] = vec3_add(corners[corner], centre);
                }
                solid_add_facet(&letter, corners, white);
            }
        }
    }
    solid_free(&cube);
    return faceted(letter, 0.25F);
}

static Vertex bowl_at(float u, float v, float radius)
{
    const double out = radius * sin(0.55 * PI * v);
    const double height = 0.55 - radius * cos(0.55 * PI * v);
    return (Vertex){.position = {out * sin(2 * PI * u), height, out * cos(2 * PI * u)}};
}

Solid cull_model_bowl(void)
{
    Solid bowl = {0};
    solid_add_surface(&bowl, (Size){18, 6}, bowl_at, 1.3F);
    return faceted(bowl, 1);
}

Solid cull_model_faulty(void)
{
    static const size_t wrong[] = {40, 63, 87, 91, 100, 116};
    Solid ball = shape_sphere(12);
    for (size_t i = 0; i < COUNT_OF(wrong); i++) {
        uint32_t *corners = &ball.indices[3 * wrong[i]];
        const uint32_t second = corners[1];
        corners[1] = corners[2];
        corners[2] = second;
    }
    return faceted(ball, 1.4F);
}
