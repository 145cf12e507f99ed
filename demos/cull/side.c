// GL would cull afresh for a second camera. So the triangles are sorted on the CPU, as the first
// camera sees them, and drawn here with culling off.
#include "cull/side.h"

#include "gl/recorded.h"
#include "shared/diagram_parts.h"

#include <math.h>
#include <stdlib.h>

static const Point map_reach = {CULL_FIELD_RADIUS + 2, CULL_FIELD_RADIUS + 2};
static const Rgba backdrop = {0.11F, 0.12F, 0.15F, 1};
static const Rgba skipped_color = {0.3F, 0.31F, 0.35F, 1};
static const Rgba removed_color = {1, 0.45F, 0.45F, 1};

static Mesh kept = {.name = "kept", .colored = true};
static Mesh removed = {.name = "removed"};

static Frame side_frame(const CullView *view, const Frame *stage)
{
    return (Frame){stage->width - view->frame.width, stage->height};
}

// On the map the eye looks up the page, so left and right are as in its own view.
static Point on_map(const CullView *view, Vec3 world)
{
    const Vec3 right = view->eye.right;
    return (Point){world.x * right.x + world.z * right.z, world.x * right.z - world.z * right.x};
}

static void add_disc(Solid *solid, Point centre, Rgba color)
{
    const int sides = 10;
    for (int i = 0; i < sides; i++) {
        Vec3 corners[3] = {{centre.x, centre.y, 0}};
        for (int end = 0; end < 2; end++) {
            const double angle = 2 * PI * (i + end) / sides;
            corners[1 + end] = (Vec3){centre.x + cos(angle), centre.y + sin(angle), 0};
        }
        solid_add_facet(solid, corners, color);
    }
}

void cull_side_prepare(const CullScene *scene, const Frame *stage)
{
    const CullView view = cull_view(scene, stage);
    if (!view.has_second_view) {
        return;
    }
    Solid still_there = {0};
    Solid gone = {0};
    if (scene->shape == CULL_FIELD) {
        const CullObjects objects = cull_objects(scene, &view);
        for (int i = 0; i < objects.count; i++) {
            add_disc(&still_there, on_map(&view, objects.items[i].position),
                     objects.items[i].sent ? cull_tint(scene, true) : skipped_color);
        }
    } else if (scene->shape != CULL_TRIANGLE) { // whose second view is a diagram
        const CullFacets facets = cull_facets(scene, &view);
        for (const CullFacet *facet = facets.items; facet < facets.items + facets.count; facet++) {
            solid_add_facet(facet->culled ? &gone : &still_there, facet->corners, facet->color);
        }
        free(facets.items);
    }
    mesh_replace(&kept, still_there);
    mesh_replace(&removed, gone);
}

// The triangles are in the first camera's eye coordinates, so that camera is always to the left.
static Orbit side_orbit(const CullView *view)
{
    Orbit orbit = view->orbit;
    orbit.angles = (Point){97, 10};
    orbit.centre = (Vec3){0, 0, 0.35F - orbit.distance};
    orbit.distance *= 1.15F;
    orbit.z_far *= 2;
    return orbit;
}

static void draw_unless_empty(Mesh *mesh)
{
    if (mesh->solid.index_count) {
        mesh_draw(mesh);
    }
}

void cull_side_draw(const CullScene *scene, const Frame *stage)
{
    const CullView view = cull_view(scene, stage);
    if (!view.has_second_view) {
        return;
    }
    const Frame frame = side_frame(&view, stage);
    fold_begin("second view");
    glViewport(view.frame.width, 0, frame.width, frame.height);
    glScissor(view.frame.width, 0, frame.width, frame.height);
    glEnable(GL_SCISSOR_TEST);
    glClearColor(backdrop.r, backdrop.g, backdrop.b, backdrop.a);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glDisable(GL_CULL_FACE);
    glDisable(GL_LIGHTING);
    glEnable(GL_DEPTH_TEST);
    if (scene->shape == CULL_FIELD) {
        camera_flat(&frame, map_reach);
    } else {
        const Orbit orbit = side_orbit(&view);
        camera_orbit(&frame, &orbit);
    }
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    draw_unless_empty(&kept);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    const double boldness = scene->shape == CULL_CUBE ? 3 : 1; // many bold lines would merge
    glLineWidth(clamp(round(boldness * frame.height / 400), 1, 4 * boldness));
    glColor3f(removed_color.r, removed_color.g, removed_color.b);
    draw_unless_empty(&removed);
    glDisable(GL_SCISSOR_TEST);
    fold_end();
}

// ---- Labels ----

static Point map_to_stage(const CullView *view, const Frame *stage, Vec3 world)
{
    const Frame frame = side_frame(view, stage);
    return point_add((Point){view->frame.width, 0},
                     flat_to_stage(&frame, map_reach, on_map(view, world)));
}

// The point of the frustum's left or right plane that is `ahead` of the eye, at the objects' level.
static Vec3 on_frustum_side(const CullView *view, int side, double ahead)
{
    const EyeSpace *eye = &view->eye;
    const double across = side * cull_frustum_slopes(&view->frustum).x * ahead;
    const double up = (ahead * eye->back.y - eye->origin.y) / eye->up.y;
    return eye_space_to_world(eye, (Vec3){across, up, -ahead});
}

// From the eye, around the part of the objects' level that is in view, to the edge of the field.
static void outline_frustum(const CullView *view, const Frame *stage, Sketch *overlay)
{
    const EyeSpace *eye = &view->eye;
    const double tilt = cull_frustum_slopes(&view->frustum).y * eye->up.y;
    const double nearest = eye->origin.y / (eye->back.y + tilt);
    double furthest = fmin(view->frustum.z_far, eye->origin.y / fmax(1e-6, eye->back.y - tilt));
    while (furthest > nearest &&
           vec3_length(on_frustum_side(view, 1, furthest)) > CULL_FIELD_RADIUS + 3) {
        furthest -= 0.1;
    }
    Point corners[5] = {[4] = map_to_stage(view, stage, eye->origin)};
    for (int i = 0; i < 4; i++) {
        const Vec3 corner = on_frustum_side(view, i < 2 ? -1 : 1, i % 3 ? furthest : nearest);
        corners[i] = map_to_stage(view, stage, corner);
    }
    sketch_polygon(overlay, corners, COUNT_OF(corners),
                   (Pen){INK_HIGHLIGHT, .weight = 2, .fill = 0.16F});
}

static void label_map(const CullScene *scene, const CullView *view, const Frame *stage,
                      Sketch *overlay)
{
    const CullObjects objects = cull_objects(scene, view);
    for (int i = 0; i < objects.count; i++) {
        if (!objects.items[i].sent) {
            sketch_dot(overlay, map_to_stage(view, stage, objects.items[i].position), DOT_CROSS,
                       (Pen){.color = removed_color, .weight = 0.7F});
        }
    }
    outline_frustum(view, stage, overlay);
    diagram_eye(overlay, map_to_stage(view, stage, view->eye.origin), 0.045 * stage->height);
}

void cull_side_label(const CullScene *scene, const Frame *stage, Sketch *overlay)
{
    const CullView view = cull_view(scene, stage);
    if (!view.has_second_view) {
        return;
    }
    const double left = view.frame.width;
    const double width = stage->width - left;
    sketch_label(overlay, (Point){left / 2, stage->height}, SIDE_BELOW, INK_TEXT, "from the eye");
    if (scene->shape == CULL_FIELD) {
        sketch_label(overlay, (Point){stage->width, stage->height}, SIDE_BELOW, INK_TEXT,
                     "from above");
        if (scene->frustum_culling) {
            sketch_label(overlay, (Point){left + 0.15 * width, 0}, SIDE_ABOVE, INK_TEXT,
                         "× skipped");
        }
        label_map(scene, &view, stage, overlay);
        return;
    }
    sketch_label(overlay, (Point){left + width / 2, stage->height}, SIDE_BELOW, INK_TEXT,
                 "from the side%s", scene->rules.enabled ? ": red was culled" : "");
    const double size = 0.05 * width;
    const Point eye = {left + 1.4 * size, stage->height / 2.0};
    diagram_eye(overlay, eye, size);
    sketch_arrow(overlay, (Point){eye.x + 1.2 * size, eye.y}, (Point){eye.x + 2.4 * size, eye.y},
                 (Pen){.weight = 1.5F});
}

static void add_map_spots(const CullScene *scene, const CullView *view, const Frame *stage,
                          Report *report)
{
    const Vec3 ahead = vec3_normalize((Vec3){-view->eye.back.x, 0, -view->eye.back.z});
    const CullObjects objects = cull_objects(scene, view);
    Vec3 furthest = {0, 0, 0};
    for (int i = 0; i < objects.count; i++) {
        if (vec3_dot(objects.items[i].position, ahead) > vec3_dot(furthest, ahead)) {
            furthest = objects.items[i].position;
        }
    }
    report_spot(report, "kept", map_to_stage(view, stage, furthest));
    report_spot(report, "skipped", map_to_stage(view, stage, vec3_scale(furthest, -1)));
    const Vec3 inside = vec3_add(on_frustum_side(view, -1, 16), vec3_scale(view->eye.right, 1));
    report_spot(report, "frustum", map_to_stage(view, stage, inside));
}

// The culled triangle that is nearest to the eye or furthest from it stands clear of the others.
static Vec3 outermost_culled(const CullFacets *facets, const CullView *view)
{
    const float distance = view->orbit.distance;
    Vec3 best = {0, 0, -distance};
    for (const CullFacet *facet = facets->items; facet < facets->items + facets->count; facet++) {
        const Vec3 *corners = facet->corners;
        const Vec3 middle =
            vec3_scale(vec3_add(corners[0], vec3_add(corners[1], corners[2])), 1.0F / 3);
        if (facet->culled && fabsf(middle.z + distance) > fabsf(best.z + distance)) {
            best = middle;
        }
    }
    return best;
}

void cull_side_spots(const CullScene *scene, const CullFacets *facets, const Frame *stage,
                     Report *report)
{
    const CullView view = cull_view(scene, stage);
    if (view.has_second_view && scene->shape == CULL_FIELD) {
        add_map_spots(scene, &view, stage, report);
    } else if (view.has_second_view && facets->culled && scene->shape != CULL_TRIANGLE) {
        const Vec3 middle = outermost_culled(facets, &view);
        const Frame frame = side_frame(&view, stage);
        const Orbit orbit = side_orbit(&view);
        Point at;
        if (orbit_to_stage(&frame, &orbit, middle, &at)) {
            report_spot(report, "culled", point_add(at, (Point){view.frame.width, 0}));
        }
    }
}
