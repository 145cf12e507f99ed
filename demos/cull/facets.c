#include "cull/facets.h"

#include "basics/memory.h"
#include "cull/working.h"

#include <math.h>

static Point flat(Vec3 point)
{
    return (Point){point.x, point.y};
}

double cull_facet_area(const CullFacet *facet)
{
    return triangle_signed_area(flat(facet->window[0]), flat(facet->window[1]),
                                flat(facet->window[2]));
}

static void judge(const CullScene *scene, CullFacet *facet, double winding, Vec3 normal)
{
    facet->front = cull_is_front(&scene->rules, winding);
    facet->culled = cull_removes(&scene->rules, winding);
    facet->color = cull_shade(cull_tint(scene, facet->front), normal);
}

static CullFacet follow_triangle(const CullScene *scene, const CullView *view)
{
    CullFacet facet = {.projected = true};
    const CullGrid grid = cull_grid(scene);
    for (int i = 0; i < 3; i++) {
        facet.corners[i] = cull_scaled(scene, scene->corners[i]);
        const Point pixel = cull_grid_to_stage(&grid, &view->frame, flat(facet.corners[i]));
        facet.window[i] = (Vec3){pixel.x, pixel.y, 0.5F};
    }
    judge(scene, &facet, cull_working(scene).winding, (Vec3){0, 0, 1});
    return facet;
}

static Vec3 project(const CullView *view, Point slopes, Vec3 point)
{
    const ViewFrustum *frustum = &view->frustum;
    const double ahead = -point.z;
    return (Vec3){view->frame.width * (1 + point.x / (ahead * slopes.x)) / 2,
                  view->frame.height * (1 + point.y / (ahead * slopes.y)) / 2,
                  frustum->z_far * (1 - frustum->z_near / ahead) /
                      (frustum->z_far - frustum->z_near)};
}

static void follow_object(const CullScene *scene, const CullView *view, Vec3 position,
                          CullFacets *facets)
{
    const Solid *solid = mesh_solid(cull_mesh(scene));
    const Point slopes = cull_frustum_slopes(&view->frustum);
    for (size_t triangle = 0; triangle < solid->index_count / 3; triangle++) {
        CullFacet *facet = &facets->items[facets->count++];
        solid_corners(solid, triangle, facet->corners);
        facet->projected = true;
        for (int i = 0; i < 3; i++) {
            const Vec3 mirrored = cull_scaled(scene, facet->corners[i]);
            facet->corners[i] = eye_space_from_world(&view->eye, vec3_add(position, mirrored));
            facet->projected = facet->projected && -facet->corners[i].z >= view->frustum.z_near;
            if (facet->projected) {
                facet->window[i] = project(view, slopes, facet->corners[i]);
            }
        }
        const double winding =
            cull_has_eye(scene) ? cull_working(scene).winding : cull_winding(facet->corners);
        judge(scene, facet, winding, triangle_normal(facet->corners));
    }
}

CullFacets cull_facets(const CullScene *scene, const CullView *view)
{
    const CullObjects objects = cull_objects(scene, view);
    const size_t each = mesh_solid(cull_mesh(scene))->index_count / 3;
    CullFacets facets = {memory_new((size_t)objects.sent * each + 1, sizeof(CullFacet))};
    for (int i = 0; i < objects.count; i++) {
        if (scene->shape == CULL_TRIANGLE && !cull_has_eye(scene)) {
            facets.items[facets.count++] = follow_triangle(scene, view);
        } else if (objects.items[i].sent) {
            follow_object(scene, view, objects.items[i].position, &facets);
        }
    }
    for (size_t i = 0; i < facets.count; i++) {
        facets.culled += facets.items[i].culled;
    }
    return facets;
}

FacetCover cull_facet_cover(const CullFacet *facet, Cell pixel, double *depth)
{
    const double doubt = 1.0 / 16; // GL may snap corners to a grid this coarse
    const double area = facet->projected ? cull_facet_area(facet) : 0;
    if (area == 0) {
        return FACET_MISSES;
    }
    const Point centre = {pixel.x + 0.5, pixel.y + 0.5};
    double inside_by = INFINITY;
    *depth = 0;
    for (int i = 0; i < 3 && inside_by >= -doubt; i++) {
        const Point from = flat(facet->window[(i + 1) % 3]);
        const Point to = flat(facet->window[(i + 2) % 3]);
        const double weight = triangle_signed_area(from, to, centre) / area;
        inside_by = fmin(inside_by, weight * 2 * fabs(area) / point_distance(from, to));
        *depth += weight * facet->window[i].z;
    }
    return inside_by < -doubt ? FACET_MISSES : inside_by > doubt ? FACET_COVERS : FACET_GRAZES;
}
