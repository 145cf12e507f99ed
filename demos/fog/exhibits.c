#include "fog/exhibits.h"

#include "app/explain.h"
#include "fog/models.h"
#include "fog/sprites.h"

#include <math.h>

// clang-format off
const Exhibit fog_exhibits[] = {
    {"near", EXHIBIT_SPOT, "The nearest gate or lamp, the wireframe's front, or the wall ahead"},
    {"far", EXHIBIT_SPOT, "A far gate or lamp, the wireframe's back, or the wall at one side"},
    {"opposite", EXHIBIT_SPOT, "The wall at the other side"},
    {"hill", EXHIBIT_SPOT, "A distant hill"},
    {"sky", EXHIBIT_SPOT, "The background"},
    {"road", EXHIBIT_SPOT, "The road just ahead"},
    {"near-d", EXHIBIT_VALUE, "The distance that the fog uses at the spot near"},
    {"far-d", EXHIBIT_VALUE, "The same at the spot far"},
    {"near-f", EXHIBIT_VALUE, "The equation's f at the spot near"},
    {"far-f", EXHIBIT_VALUE, "The same at the spot far"},
    {"f", EXHIBIT_VALUE, "f at the probed pixel"},
    {"shares", EXHIBIT_MARKS, "Under the swatch, a bar of how much each colour gives"},
    {"factor", EXHIBIT_TEXT, "The working for f at the probed pixel"},
    {"colors", EXHIBIT_TEXT, "The probed pixel's own colour, the fog's, and their mix"},
    {"plot", EXHIBIT_FIGURE, "The three equations, with the probed pixel as a dot"},
    {"curve", EXHIBIT_FIGURE, "The equation in use, with its settings marked"},
    {"crossing", EXHIBIT_FIGURE, "EXP and EXP2, and where they cross"},
    {"vertices", EXHIBIT_FIGURE, "f along the road, found at its vertices or at every pixel"},
    {"plan", EXHIBIT_FIGURE, "The ring from above, with the distances that the fog uses"},
};
// clang-format on

typedef struct {
    Vec3 world, eye;
    double distance, factor;
} Place;

static Place place_at(const FogAsDrawn *drawn, const Orbit *orbit, Vec3 world)
{
    const EyeSpace space = orbit_eye_space(orbit);
    const Vec3 eye = eye_space_from_world(&space, world);
    const double distance = fog_distance(eye, drawn->behaviour.measure);
    return (Place){world, eye, distance, drawn->enabled ? fog_factor(&drawn->fog, distance) : 1};
}

// The point of the wall that is seen this far across the picture, from −1 to 1.
static Vec3 on_wall(const Orbit *orbit, const Frame *frame, double across)
{
    const double slope =
        across * tan(radians(orbit->field_of_view) / 2) * frame->width / frame->height;
    const EyeSpace space = orbit_eye_space(orbit);
    const Vec3 ray = vec3_subtract(vec3_scale(space.right, slope), space.back);
    return vec3_scale(vec3_normalize((Vec3){ray.x, 0, ray.z}), FOG_RING_RADIUS);
}

static void find_places(const FogAsDrawn *drawn, const FogScene *scene, const Frame *frame,
                        Place places[2])
{
    const Orbit orbit = fog_scene_orbit(scene);
    const Vec3 towards_eye = vec3_normalize(orbit_eye(&orbit));
    for (int i = 0; i < 2; i++) {
        const Vec3 world = scene->kind == FOG_AVENUE    ? fog_model_crossbar(2 * i)
                           : scene->kind == FOG_SPRITES ? fog_lamp(3 * i)
                           : scene->kind == FOG_RING
                               ? on_wall(&orbit, frame, 0.85 * i)
                               : fog_model_corner_towards(vec3_scale(towards_eye, i ? -1 : 1));
        places[i] = place_at(drawn, &orbit, world);
    }
}

static Sketch *plot_factor(Report *report, double from, double to)
{
    return report_plot(report, (PlotAxes){"f", "distance", from, to, 0, 1});
}

static void mark_distance(Sketch *plot, double distance, Side side, double height, const char *name)
{
    sketch_line(plot, (Point){distance, 0}, (Point){distance, 1},
                (Pen){INK_HIGHLIGHT, .dashed = true});
    sketch_label(plot, (Point){distance, height}, side, INK_HIGHLIGHT, "%s", name);
}

static void show_curve(const FogAsDrawn *drawn, const Place *places, Report *report)
{
    const Fog *fog = &drawn->fog;
    Sketch *plot = plot_factor(report, 0, drawn->reach);
    fog_plot_mode(plot, fog, fog->mode, drawn->reach, SERIES_BOLD_LINE);
    if (fog->mode == FOG_LINEAR) {
        mark_distance(plot, fog->start, SIDE_CENTRE, 0.1, "start");
        mark_distance(plot, fog->end, SIDE_CENTRE, 0.7, "end");
    }
    for (int i = 0; places && i < 2; i++) {
        const Point at = {places[i].distance, places[i].factor};
        sketch_dot(plot, at, DOT_DISC, (Pen){INK_TEXT, .weight = 1.6F});
        sketch_label(plot, at, SIDE_RIGHT, INK_TEXT, "%s", i ? "far" : "near");
    }
}

static void show_crossing(const FogAsDrawn *drawn, Report *report)
{
    Sketch *plot = plot_factor(report, 0, drawn->reach);
    fog_plot_mode(plot, &drawn->fog, FOG_EXP, drawn->reach, SERIES_BOLD_LINE);
    fog_plot_mode(plot, &drawn->fog, FOG_EXP2, drawn->reach, SERIES_BOLD_LINE);
    if (drawn->fog.density * drawn->reach > 1) {
        const Point at = {1 / drawn->fog.density, exp(-1)};
        sketch_dot(plot, at, DOT_DISC, (Pen){INK_HIGHLIGHT, .weight = 1.6F});
        sketch_label(plot, at, SIDE_RIGHT, INK_HIGHLIGHT, "1 / %s ≈ %s",
                     number_significant(drawn->fog.density, 3).text,
                     number_text(at.x, at.x < 10 ? 2 : 0).text);
        sketch_label(plot, (Point){0.55 * at.x, 0.8}, SIDE_RIGHT, INK_GOOD, "EXP2 is clearer");
        sketch_label(plot, (Point){1.9 * at.x, 0.22}, SIDE_RIGHT, INK_GOOD, "EXP2 is\nthicker");
    }
}

// Along the middle of the road, with what is behind the eye to the left.
static void show_vertices(const FogAsDrawn *drawn, const FogScene *scene, Report *report)
{
    enum { MOST_VERTICES = 65 };
    const Orbit orbit = fog_scene_orbit(scene);
    const int count = clamp_int(scene->divisions + 1, 2, MOST_VERTICES);
    Point vertices[MOST_VERTICES] = {{0}};
    for (int i = 0; i < count; i++) {
        const float z = FOG_LAND_REACH * (1 - 2.0F * i / (count - 1));
        const Place place = place_at(drawn, &orbit, (Vec3){0, 0, z});
        vertices[i] = (Point){-place.eye.z, place.factor};
    }
    const double far = fmax(vertices[0].x, vertices[count - 1].x);
    const double near = fmin(vertices[0].x, vertices[count - 1].x);
    Sketch *plot =
        report_plot(report, (PlotAxes){"f", "distance ahead of you", near - 10, far + 10, 0, 1});
    Point exact[MOST_VERTICES + 1];
    for (int i = 0; i <= MOST_VERTICES; i++) { // half of the points on each side of the eye
        const double share = 2.0 * i / (MOST_VERTICES + 1) - 1;
        const double place = share < 0 ? -share * near : share * far;
        exact[i] = (Point){place, fog_factor(&drawn->fog, fabs(place))};
    }
    plot_series(plot, "the true f", exact, COUNT_OF(exact), SERIES_BOLD_LINE);
    plot_series(plot, "mixed from the vertices", vertices, count, SERIES_BOLD_LINE);
    for (int i = 0; i < count; i++) {
        sketch_dot(plot, vertices[i], DOT_DISC, (Pen){INK_GOOD, .weight = 1.3F});
    }
    sketch_line(plot, (Point){0, 0}, (Point){0, 1}, (Pen){INK_TEXT, .dashed = true});
    sketch_label(plot, (Point){0.05 * far, 0.95}, SIDE_RIGHT, INK_ACCENT,
                 "at your feet, it should be 1");
    for (int i = 1; i < count; i++) {
        const Point from = vertices[i - 1];
        const Point to = vertices[i];
        if ((from.x < 0) != (to.x < 0)) {
            const Point mixed = {0, from.y + (to.y - from.y) * from.x / (from.x - to.x)};
            sketch_dot(plot, mixed, DOT_RING, (Pen){INK_HIGHLIGHT, .weight = 2});
            sketch_label(plot, (Point){0, mixed.y - 0.04}, SIDE_BELOW, INK_HIGHLIGHT,
                         "but it gets %s", number_text(mixed.y, 2).text);
        }
    }
    sketch_label(plot, vertices[0], SIDE_BELOW, INK_GOOD, "vertex");
    sketch_label(plot, vertices[count - 1], SIDE_ABOVE, INK_GOOD, "vertex");
}

// The eye looks up the page.
static void show_plan(const FogAsDrawn *drawn, const Place places[2], Report *report)
{
    Sketch *plan = report_figure(report, "From above", (Box){-4.5, -2.5, 15, 14.5});
    const Point eye = {0, 0};
    const Point ahead = {places[0].eye.x, -places[0].eye.z};
    const Point side = {places[1].eye.x, -places[1].eye.z};
    const Point start = drawn->behaviour.measure == FOG_PLANAR ? (Point){side.x, 0} : eye;
    sketch_circle(plan, eye, FOG_RING_RADIUS, (Pen){INK_BAD, .weight = 2});
    sketch_line(plan, (Point){-FOG_RING_RADIUS, 0}, (Point){FOG_RING_RADIUS, 0},
                (Pen){INK_DIM, .dashed = true});
    sketch_line(plan, eye, side, (Pen){INK_DIM, .dashed = true});
    sketch_arrow(plan, eye, ahead, (Pen){INK_ACCENT, .weight = 1.6F});
    sketch_arrow(plan, start, side, (Pen){INK_HIGHLIGHT, .weight = 1.6F});
    sketch_dot(plan, eye, DOT_DISC, (Pen){INK_TEXT, .weight = 1.3F});
    sketch_label(plan, eye, SIDE_BELOW, INK_TEXT, "eye");
    sketch_label(plan, (Point){-2, FOG_RING_RADIUS}, SIDE_ABOVE, INK_BAD, "wall");
    sketch_label(plan, point_scale(ahead, 0.5), SIDE_LEFT, INK_ACCENT, "%s",
                 number_text(places[0].distance, 1).text);
    sketch_label(plan, point_scale(point_add(start, side), 0.5), SIDE_LEFT, INK_HIGHLIGHT, "%s",
                 number_text(places[1].distance, 1).text);
}

static void mark_shares(const FogAsDrawn *drawn, const FogScene *scene, const Frame *frame,
                        Sketch *overlay)
{
    const double distance = fog_distance(scene->position, drawn->behaviour.measure);
    const double kept = drawn->enabled ? fog_factor(&drawn->fog, distance) : 1;
    const Box first = fog_patch_box(frame, FOG_PATCH_SURFACE);
    const double whole = FOG_PATCH_COUNT * first.width;
    for (int is_fog = 0; is_fog < 2; is_fog++) {
        const double share = is_fog ? 1 - kept : kept;
        const Box bar = {first.x + is_fog * kept * whole, 0.55 * first.y, share * whole,
                         0.3 * first.y};
        sketch_box(overlay, bar,
                   (Pen){.color = is_fog ? drawn->fog.color : scene->surface, .fill = 1});
        sketch_label(overlay, (Point){box_centre(bar).x, 0}, SIDE_ABOVE, INK_TEXT, "%s%% %s",
                     number_text(100 * share, 0).text, is_fog ? "fog colour" : "own");
    }
}

static void exhibit_places(const FogScene *scene, const Frame *frame, const Place places[2],
                           Report *report)
{
    static const char *const names[2][3] = {{"near", "near-d", "near-f"},
                                            {"far", "far-d", "far-f"}};
    const Orbit orbit = fog_scene_orbit(scene);
    for (int i = 0; i < 2; i++) {
        explain_spot(frame, &orbit, names[i][0], places[i].world, report);
        report_value(report, names[i][1], "%s", number_text(places[i].distance, 1).text);
        report_value(report, names[i][2], "%s", number_text(places[i].factor, 2).text);
    }
    if (scene->kind == FOG_RING) {
        explain_spot(frame, &orbit, "opposite", on_wall(&orbit, frame, -0.85), report);
    } else if (scene->kind == FOG_AVENUE) {
        explain_spot(frame, &orbit, "hill", (Vec3){-21, 22, -92}, report);
        explain_spot(frame, &orbit, "sky", (Vec3){10, 42, -90}, report);
        explain_spot(frame, &orbit, "road", (Vec3){1.6F, 0, 20}, report);
    }
}

void fog_exhibit(const FogAsDrawn *drawn, const FogScene *scene, const Frame *frame, Report *report)
{
    Place places[2] = {0};
    const bool has_places = scene->kind != FOG_SWATCH;
    if (has_places) {
        find_places(drawn, scene, frame, places);
        exhibit_places(scene, frame, places, report);
    } else if (report_is_asked(report, "shares")) {
        mark_shares(drawn, scene, frame, report_overlay(report));
    }
    Report *extra;
    if ((extra = report_extra(report, "curve"))) {
        show_curve(drawn, has_places ? places : NULL, extra);
    }
    if ((extra = report_extra(report, "crossing"))) {
        show_crossing(drawn, extra);
    }
    if (scene->kind == FOG_AVENUE && (extra = report_extra(report, "vertices"))) {
        show_vertices(drawn, scene, extra);
    }
    if (scene->kind == FOG_RING && (extra = report_extra(report, "plan"))) {
        show_plan(drawn, places, extra);
    }
}
