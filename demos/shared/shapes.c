#include "shared/shapes.h"

#include <math.h>

// A point of a surface of revolution, from its profile in (distance from the axis, height).
static Vertex revolve(float u, Point position, Point normal)
{
    const double x = sin(2 * PI * u);
    const double z = cos(2 * PI * u);
    return (Vertex){.position = {position.x * x, position.y, position.x * z},
                    .normal = vec3_normalize((Vec3){normal.x * x, normal.y, normal.x * z})};
}

static Vertex sphere_at(float u, float v, float radius)
{
    const Point outwards = {sin(PI * v), -cos(PI * v)};
    return revolve(u, point_scale(outwards, radius), outwards);
}

static Vertex torus_at(float u, float v, float thickness)
{
    const Point outwards = {cos(2 * PI * v), sin(2 * PI * v)};
    return revolve(u, point_add((Point){1, 0}, point_scale(outwards, thickness)), outwards);
}

static Vertex wall_at(float u, float v, float top_radius)
{
    return revolve(u, (Point){1 + (top_radius - 1) * v, 2 * v - 1}, (Point){2, 1 - top_radius});
}

static Vertex cap_at(float u, float v, float height)
{
    return revolve(u, (Point){height > 0 ? 1 - v : v, height}, (Point){0, height});
}

static Vertex floor_at(float u, float v, float height)
{
    return (Vertex){.position = {2 * u - 1, height, 1 - 2 * v}, .normal = {0, 1, 0}};
}

static Solid surface(Size grid, SurfaceFunction *vertex_at, float shape)
{
    Solid solid = {0};
    solid_add_surface(&solid, grid, vertex_at, shape);
    return solid;
}

Solid shape_cube(void)
{
    static const Vec3 axes[] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    Solid cube = {0};
    for (int face = 0; face < 6; face++) {
        const Vec3 out = vec3_scale(axes[face % 3], face < 3 ? 1 : -1);
        const Vec3 right = axes[(face + 1) % 3];
        const Vec3 up = vec3_cross(out, right);
        const Vec3 low = vec3_subtract(out, up);
        const Vec3 high = vec3_add(out, up);
        solid_add_quad(&cube,
                       (const Vec3[]){vec3_subtract(low, right), vec3_add(low, right),
                                      vec3_add(high, right), vec3_subtract(high, right)},
                       rgba_splat(1));
    }
    return cube;
}

Solid shape_sphere(int slices)
{
    return surface((Size){slices, slices / 2}, sphere_at, 1);
}

Solid shape_cylinder(int slices)
{
    Solid cylinder = surface((Size){slices, 1}, wall_at, 1);
    solid_add_surface(&cylinder, (Size){slices, 1}, cap_at, -1);
    solid_add_surface(&cylinder, (Size){slices, 1}, cap_at, 1);
    return cylinder;
}

Solid shape_cone(int slices)
{
    Solid cone = surface((Size){slices, 1}, wall_at, 0);
    solid_add_surface(&cone, (Size){slices, 1}, cap_at, -1);
    return cone;
}

Solid shape_torus(int slices, float thickness)
{
    return surface((Size){slices, slices / 2}, torus_at, thickness);
}

Solid shape_floor(Size cells)
{
    return surface(cells, floor_at, 0);
}
