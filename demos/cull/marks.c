#include "cull/marks.h"

#include "basics/memory.h"
#include "cull/triangle.h"

#include <stdlib.h>

enum { MOST_OUTLINED = 400 }; // triangles; outlining more would be slow

const Rgba cull_inside_color = {1, 0.25F, 0.2F, 1};
static const Rgba white = {1, 1, 1, 1};

typedef struct {
    Point at[3];
} Corners;

static Corners on_stage(const CullFacet *facet)
{
    Corners corners;
    for (int i = 0; i < 3; i++) {
        corners.at[i] = (Point){facet->window[i].x, facet->window[i].y};
    }
    return corners;
}

static bool has_corner(const CullFacet *facet, Vec3 corner)
{
    for (int i = 0; i < 3; i++) {
        if (vec3_length(vec3_subtract(facet->corners[i], corner)) < 1e-4F) {
            return true;
        }
    }
    return false;
}

static bool has_edge(const CullFacet *facet, const CullFacet *of, int edge)
{
    return has_corner(facet, of->corners[edge]) && has_corner(facet, of->corners[(edge + 1) % 3]);
}

static void mark_winding(const CullFacet *facet, float weight, Sketch *overlay)
{
    if (facet->projected && !facet->culled) {
        const Corners corners = on_stage(facet);
        sketch_polygon(overlay, corners.at, 3, (Pen){.color = cull_background, .weight = 0.6F});
        cull_winding_arrow(
            overlay, corners.at, 0,
            (Pen){.color = facet->front ? white : cull_background, .weight = weight});
    }
}

static void mark_probed_winding(const CullFacets *facets, Cell pixel, Sketch *overlay)
{
    const CullFacet *probed = NULL;
    double nearest = 2;
    for (const CullFacet *facet = facets->items; facet < facets->items + facets->count; facet++) {
        double depth = 0;
        if (cull_facet_cover(facet, pixel, &depth) != FACET_MISSES && depth < nearest) {
            probed = facet;
            nearest = depth;
        }
    }
    for (size_t i = 0; probed && i < facets->count; i++) {
        const CullFacet *facet = &facets->items[i];
        if (has_edge(facet, probed, 0) || has_edge(facet, probed, 1) ||
            has_edge(facet, probed, 2)) {
            mark_winding(facet, 2.2F, overlay);
        }
    }
}

// Those of its edges that do not lie inside a flat wall.
static void draw_creases(const CullFacets *facets, const CullFacet *facet, Pen pen, Sketch *overlay)
{
    const Corners corners = on_stage(facet);
    for (int edge = 0; edge < 3; edge++) {
        bool is_flat = false;
        for (size_t i = 0; i < facets->count && !is_flat; i++) {
            const CullFacet *other = &facets->items[i];
            is_flat =
                other != facet && has_edge(other, facet, edge) &&
                vec3_dot(triangle_normal(other->corners), triangle_normal(facet->corners)) > 0.999F;
        }
        if (!is_flat) {
            sketch_line(overlay, corners.at[edge], corners.at[(edge + 1) % 3], pen);
        }
    }
}

static float depth_of(const CullFacet *facet)
{
    return facet->corners[0].z + facet->corners[1].z + facet->corners[2].z;
}

static int far_first(const void *left, const void *right)
{
    return (depth_of(left) > depth_of(right)) - (depth_of(left) < depth_of(right));
}

// The shapes are listed anticlockwise as seen from outside, and a mirror reverses that.
bool cull_shows_inside(const CullScene *scene, const CullFacet *facet)
{
    const Vec3 scale = cull_scale(scene);
    return facet->front ==
           ((scale.x * scale.y * scale.z < 0) != (scene->rules.front == WINDING_CW));
}

static void mark_lost(const CullScene *scene, const CullFacets *facets, Sketch *overlay)
{
    CullFacet *sorted = memory_new(facets->count + 1, sizeof *sorted);
    for (size_t i = 0; i < facets->count; i++) {
        sorted[i] = facets->items[i];
    }
    qsort(sorted, facets->count, sizeof *sorted, far_first);
    for (const CullFacet *facet = sorted; facet < sorted + facets->count; facet++) {
        if (facet->projected && !facet->culled && cull_shows_inside(scene, facet)) {
            const Rgba color = cull_shade(cull_inside_color, triangle_normal(facet->corners));
            sketch_polygon(overlay, on_stage(facet).at, 3,
                           (Pen){.color = color, .weight = 0.4F, .fill = 1});
        }
    }
    free(sorted);
    for (const CullFacet *facet = facets->items; facet < facets->items + facets->count; facet++) {
        if (facet->projected && facet->culled && !cull_shows_inside(scene, facet)) {
            draw_creases(facets, facet, (Pen){.color = white, .weight = 1.2F}, overlay);
        }
    }
}

// With a little room, so that the shape's own outline does not count.
static bool shows_background(const Image *stage, Point at)
{
    const int room = 2;
    for (int corner = 0; corner < 4; corner++) {
        const Cell cell = {(int)at.x + (corner & 1 ? room : -room),
                           (int)at.y + (corner & 2 ? room : -room)};
        if (!image_contains(stage, cell.x, cell.y) ||
            pixel_distance(*image_at(stage, cell.x, cell.y), rgba_to_pixel(cull_background)) > 2) {
            return false;
        }
    }
    return true;
}

static void draw_over_background(const Image *stage, Point from, Point to, Sketch *overlay)
{
    const int pieces = 12;
    const Point step = point_scale(point_subtract(to, from), 1.0 / pieces);
    for (int i = 0; i < pieces; i++) {
        const Point start = point_add(from, point_scale(step, i));
        const Point middle = point_add(start, point_scale(step, 0.5));
        if (shows_background(stage, middle)) {
            sketch_line(overlay, start, point_add(start, step), (Pen){INK_BAD, .weight = 0.8F});
        }
    }
}

static void mark_ghosts(const CullFacets *facets, const Image *stage, Sketch *overlay)
{
    for (const CullFacet *facet = facets->items; facet < facets->items + facets->count; facet++) {
        if (!facet->projected || !facet->culled) {
            continue;
        }
        const Corners corners = on_stage(facet);
        for (int edge = 0; edge < 3; edge++) {
            draw_over_background(stage, corners.at[edge], corners.at[(edge + 1) % 3], overlay);
        }
    }
}

void cull_mark(const CullScene *scene, const CullFacets *facets, const Probe *probe, Report *report)
{
    Sketch *overlay = report_overlay(report);
    if (report_is_asked(report, "lost") && facets->count <= MOST_OUTLINED) {
        mark_lost(scene, facets, overlay);
    }
    if (report_is_asked(report, "ghosts") && facets->count <= MOST_OUTLINED) {
        mark_ghosts(facets, probe->stage, overlay);
    }
    if (report_is_asked(report, "probed-winding")) {
        mark_probed_winding(facets, probe->pixel, overlay);
    }
    for (size_t i = 0; report_is_asked(report, "windings") && i < facets->count; i++) {
        mark_winding(&facets->items[i], 1.5F, overlay);
    }
}
