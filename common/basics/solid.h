// Triangle meshes in memory. Front faces wind anticlockwise, as GL expects by default.
#pragma once

#include "basics/color.h"
#include "basics/plane.h"
#include "basics/vec3.h"

#include <stddef.h>

typedef struct {
    Vec3 position, normal;
    float u, v;
    Rgba color;
} Vertex;

// Start one as `Solid solid = {0};`, add to it, and release it with solid_free.
typedef struct {
    Vertex *vertices;
    uint32_t *indices; // three a triangle
    size_t vertex_count, index_count;
    size_t vertex_capacity, index_capacity;
} Solid;

uint32_t solid_add_vertex(Solid *solid, Vertex vertex);
void solid_add_triangle(Solid *solid, uint32_t a, uint32_t b, uint32_t c);
// A flat triangle or quadrilateral with vertices of its own, corners anticlockwise.
void solid_add_facet(Solid *solid, const Vec3 corners[3], Rgba color);
void solid_add_quad(Solid *solid, const Vec3 corners[4], Rgba color);

// A grid over u and v in 0..1, facing the side from which u runs right and v up.
// `vertex_at` gives position and normal; `shape` is passed through to it.
typedef Vertex SurfaceFunction(float u, float v, float shape);
void solid_add_surface(Solid *solid, Size grid, SurfaceFunction *vertex_at, float shape);

// Adds `part`, scaled, moved and coloured, and releases it. This builds a scene as one mesh.
void solid_add_part(Solid *solid, Solid part, Vec3 scale, Vec3 position, Rgba color);

void solid_corners(const Solid *solid, size_t triangle, Vec3 corners[3]);
// Of length 1, on the side from which the corners run anticlockwise.
Vec3 triangle_normal(const Vec3 corners[3]);
void solid_free(Solid *solid);
