#include "basics/solid.h"

#include "basics/memory.h"

#include <stdlib.h>

static const Rgba white = {1, 1, 1, 1};

uint32_t solid_add_vertex(Solid *solid, Vertex vertex)
{
    solid->vertices = memory_reserve(solid->vertices, &solid->vertex_capacity,
                                     solid->vertex_count + 1, sizeof vertex);
    solid->vertices[solid->vertex_count] = vertex;
    return (uint32_t)solid->vertex_count++;
}

void solid_add_triangle(Solid *solid, uint32_t a, uint32_t b, uint32_t c)
{
    solid->indices =
        memory_reserve(solid->indices, &solid->index_capacity, solid->index_count + 3, sizeof a);
    solid->indices[solid->index_count++] = a;
    solid->indices[solid->index_count++] = b;
    solid->indices[solid->index_count++] = c;
}

Vec3 triangle_normal(const Vec3 corners[3])
{
    return vec3_normalize(
        vec3_cross(vec3_subtract(corners[1], corners[0]), vec3_subtract(corners[2], corners[0])));
}

void solid_add_facet(Solid *solid, const Vec3 corners[3], Rgba color)
{
    const Vec3 normal = triangle_normal(corners);
    const uint32_t first = (uint32_t)solid->vertex_count;
    for (int i = 0; i < 3; i++) {
        solid_add_vertex(solid, (Vertex){corners[i], normal, .color = color});
    }
    solid_add_triangle(solid, first, first + 1, first + 2);
}

void solid_add_quad(Solid *solid, const Vec3 corners[4], Rgba color)
{
    const Vec3 normal = triangle_normal(corners);
    const uint32_t first = (uint32_t)solid->vertex_count;
    for (int i = 0; i < 4; i++) {
        solid_add_vertex(solid, (Vertex){corners[i], normal, i == 1 || i == 2, i >= 2, color});
    }
    solid_add_triangle(solid, first, first + 1, first + 2);
    solid_add_triangle(solid, first, first + 2, first + 3);
}

// Rows that pinch to a point, as at a sphere's poles, would otherwise add triangles of no area.
static void add_unless_flat(Solid *solid, uint32_t a, uint32_t b, uint32_t c)
{
    const Vec3 corner = solid->vertices[a].position;
    const Vec3 twice_area = vec3_cross(vec3_subtract(solid->vertices[b].position, corner),
                                       vec3_subtract(solid->vertices[c].position, corner));
    if (vec3_length(twice_area) > 1e-7F) {
        solid_add_triangle(solid, a, b, c);
    }
}

void solid_add_surface(Solid *solid, Size grid, SurfaceFunction *vertex_at, float shape)
{
    const uint32_t stride = (uint32_t)grid.width + 1;
    for (int row = 0; row <= grid.height; row++) {
        for (int column = 0; column <= grid.width; column++) {
            const float u = (float)column / (float)grid.width;
            const float v = (float)row / (float)grid.height;
            const Vertex point = vertex_at(u, v, shape);
            const uint32_t here =
                solid_add_vertex(solid, (Vertex){point.position, point.normal, u, v, white});
            if (row > 0 && column > 0) {
                add_unless_flat(solid, here - stride - 1, here - stride, here);
                add_unless_flat(solid, here - stride - 1, here, here - 1);
            }
        }
    }
}

void solid_add_part(Solid *solid, Solid part, Vec3 scale, Vec3 position, Rgba color)
{
    const uint32_t first = (uint32_t)solid->vertex_count;
    for (size_t i = 0; i < part.vertex_count; i++) {
        Vertex vertex = part.vertices[i];
        const Vec3 p = vertex.position;
        const Vec3 n = vertex.normal;
        vertex.position = vec3_add(position, (Vec3){p.x * scale.x, p.y * scale.y, p.z * scale.z});
        vertex.normal = vec3_normalize((Vec3){n.x / scale.x, n.y / scale.y, n.z / scale.z});
        vertex.color = rgba_multiply(vertex.color, color);
        solid_add_vertex(solid, vertex);
    }
    for (size_t i = 0; i < part.index_count; i += 3) {
        const uint32_t *corner = &part.indices[i];
        solid_add_triangle(solid, first + corner[0], first + corner[1], first + corner[2]);
    }
    solid_free(&part);
}

void solid_corners(const Solid *solid, size_t triangle, Vec3 corners[3])
{
    for (size_t i = 0; i < 3; i++) {
        corners[i] = solid->vertices[solid->indices[3 * triangle + i]].position;
    }
}

void solid_free(Solid *solid)
{
    free(solid->vertices);
    free(solid->indices);
    *solid = (Solid){0};
}
