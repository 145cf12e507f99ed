// The scene is drawn again with no fog, for the pixel's colour and depth. The depth gives a point
// in space, and the mesh is then searched for the triangle that holds it.
#include "fog/surface.h"

#include "raster/fragment.h"

#include <math.h>

static BufferPixel draw_without_fog(const FogScene *scene, const Probe *probe)
{
    const Cell pixel = probe->pixel;
    BufferPixel seen = {.depth = 1};
    if (!probe->spare) {
        return seen;
    }
    Record *record = record_switch_to(NULL);
    target_enter(probe->spare);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glEnable(GL_SCISSOR_TEST);
    glScissor(pixel.x, pixel.y, 1, 1);
    fog_scene_draw(scene, probe->frame);
    Pixel color = {0};
    glReadPixels(pixel.x, pixel.y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &color);
    glReadPixels(pixel.x, pixel.y, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &seen.depth);
    target_leave(probe->spare);
    record_switch_to(record);
    seen.color = pixel_to_rgba(color);
    return seen;
}

// A pixel's width, at distance 1 from the eye.
static double pixel_angle(const Orbit *orbit, const Frame *frame)
{
    return 2 * tan(radians(orbit->field_of_view) / 2) / frame->height;
}

Vec3 fog_unproject(const Orbit *orbit, const Frame *frame, Cell pixel, double ahead)
{
    const double size = ahead * pixel_angle(orbit, frame);
    return (Vec3){(pixel.x + 0.5 - frame->width / 2.0) * size,
                  (pixel.y + 0.5 - frame->height / 2.0) * size, -ahead};
}

// ---- The point of the mesh that is nearest to `goal`, in the scene's coordinates ----

typedef struct {
    Vec3 goal;
    double gap;
    FogSurface nearest;
} Search;

static void consider(Search *search, const Vec3 corners[3], const double weights[3])
{
    FogSurface candidate = {.found = true};
    for (int i = 0; i < 3; i++) {
        candidate.corners[i] = corners[i];
        candidate.weights[i] = weights[i];
        candidate.position = vec3_add(candidate.position, vec3_scale(corners[i], weights[i]));
    }
    const double gap = vec3_length(vec3_subtract(candidate.position, search->goal));
    if (gap < search->gap) {
        search->gap = gap;
        search->nearest = candidate;
    }
}

static void search_edges(Search *search, const Vec3 corners[3])
{
    for (int from = 0; from < 3; from++) {
        const int to = (from + 1) % 3;
        const Vec3 edge = vec3_subtract(corners[to], corners[from]);
        const double along = vec3_dot(vec3_subtract(search->goal, corners[from]), edge);
        double weights[3] = {0};
        weights[to] = along > 0 ? fmin(1, along / vec3_dot(edge, edge)) : 0;
        weights[from] = 1 - weights[to];
        consider(search, corners, weights);
    }
}

static void search_face(Search *search, const Vec3 corners[3])
{
    const Vec3 normal =
        vec3_cross(vec3_subtract(corners[1], corners[0]), vec3_subtract(corners[2], corners[0]));
    const double size = vec3_length(normal);
    if (fabsf(vec3_dot(normal, vec3_subtract(search->goal, corners[0]))) >= search->gap * size ||
        size == 0) {
        return; // even its plane is too far away
    }
    double weights[3];
    for (int i = 0; i < 3; i++) {
        const Vec3 opposite = vec3_cross(vec3_subtract(corners[(i + 1) % 3], search->goal),
                                         vec3_subtract(corners[(i + 2) % 3], search->goal));
        weights[i] = vec3_dot(opposite, normal) / (size * size);
    }
    if (weights[0] >= 0 && weights[1] >= 0 && weights[2] >= 0) {
        consider(search, corners, weights);
    } else {
        search_edges(search, corners);
    }
}

static FogSurface nearest_on(const Solid *solid, Vec3 goal)
{
    Search search = {goal, INFINITY};
    for (size_t i = 0; i < solid->index_count / 3; i++) {
        Vec3 corners[3];
        solid_corners(solid, i, corners);
        search_face(&search, corners);
    }
    search.nearest.doubt = search.gap;
    return search.nearest;
}

// ---- Any scene ----

static FogSurface swatch_at(const FogScene *scene, const Frame *frame, Cell pixel)
{
    const Point centre = {pixel.x + 0.5, pixel.y + 0.5};
    return (FogSurface){.found = box_contains(fog_patch_box(frame, FOG_PATCH_SEEN), centre),
                        .color = scene->surface,
                        .position = scene->position,
                        .corners = {scene->position, scene->position, scene->position},
                        .weights = {1, 0, 0},
                        .doubt = fog_swatch_spread(scene)};
}

FogSurface fog_surface_at(const FogScene *scene, const Probe *probe)
{
    const Frame *frame = probe->frame;
    const Cell pixel = probe->pixel;
    if (scene->kind == FOG_SWATCH) {
        return swatch_at(scene, frame, pixel);
    }
    const BufferPixel seen = draw_without_fog(scene, probe);
    if (seen.depth >= 1) {
        return (FogSurface){.found = false};
    }
    const Orbit orbit = fog_scene_orbit(scene);
    const EyeSpace eye = orbit_eye_space(&orbit);
    const Vec3 point = fog_unproject(&orbit, frame, pixel, orbit_distance_at(&orbit, seen.depth));
    FogSurface surface =
        nearest_on(mesh_solid(fog_scene_mesh(scene)), eye_space_to_world(&eye, point));
    surface.color = seen.color;
    surface.position = eye_space_from_world(&eye, surface.position);
    for (int i = 0; i < 3; i++) {
        surface.corners[i] = eye_space_from_world(&eye, surface.corners[i]);
    }
    // Vertices are snapped to a grid as coarse as a sixteenth of a pixel.
    surface.doubt += -point.z * pixel_angle(&orbit, frame) / 16;
    return surface;
}
