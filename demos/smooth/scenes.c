#include "smooth/scenes.h"

#include "basics/solid.h"
#include "gl/recorded.h"
#include "gl/shader.h"

#include <math.h>

static const Rgba white = {1, 1, 1, 1};
static const Rgba blue = {0.25F, 0.6F, 1, 1};
static const Rgba amber = {1, 0.6F, 0.1F, 1};

// ---- The scenes, which reach about 1 from the origin ----

static Point polar(double radius, double degrees)
{
    return (Point){radius * cos(radians(degrees)), radius * sin(radians(degrees))};
}

static void add(SmoothScene *scene, const char *noun, SmoothShape shape, Rgba color, float depth)
{
    scene->items[scene->count] =
        (SmoothItem){phrase("%s %d", noun, scene->count + 1), shape, color, depth};
    scene->count++;
}

static void add_points(SmoothScene *scene)
{
    scene->name = "points";
    add(scene, "point", (SmoothShape){OUTLINE_POINT, {{0, 0}}}, white, 0.5F);
    for (int i = 0; i < 6; i++) {
        add(scene, "point", (SmoothShape){OUTLINE_POINT, {polar(0.78, 60 * i)}},
            i % 2 ? amber : blue, 0.5F);
    }
}

// The first line is level until the scene is turned.
static void add_star(SmoothScene *scene)
{
    scene->name = "star";
    for (int i = 0; i < 5; i++) {
        const SmoothShape line = {OUTLINE_LINE, {polar(1, 18 + 144 * i), polar(1, 162 + 144 * i)}};
        add(scene, "line", line, (Rgba){0.55F, 0.75F, 1, 1}, 0.5F);
    }
    scene->landmark = polar(sin(radians(18)) / cos(radians(36)), 54); // where two cross
}

static void add_fan(SmoothScene *scene)
{
    scene->name = "fan";
    for (int i = 0; i < SMOOTH_MOST_ITEMS; i++) {
        const double degrees = 360.0 * i / SMOOTH_MOST_ITEMS;
        add(scene, "line", (SmoothShape){OUTLINE_LINE, {polar(0.25, degrees), polar(1, degrees)}},
            white, 0.5F);
    }
    scene->landmark = (Point){0.7, 0};
}

// The shared edge runs through the origin, so it halves the middle pixel at every angle.
static void add_square(SmoothScene *scene)
{
    scene->name = "polygons";
    const Point at[] = {polar(0.8, 45), polar(0.8, 135), polar(0.8, 225), polar(0.8, 315)};
    add(scene, "triangle", (SmoothShape){OUTLINE_TRIANGLE, {at[0], at[1], at[2]}}, white, 0.25F);
    add(scene, "triangle", (SmoothShape){OUTLINE_TRIANGLE, {at[2], at[3], at[0]}}, white, 0.25F);
    const SmoothShape behind = {OUTLINE_TRIANGLE, {{0.1, -0.3}, {0.7, -0.9}, {1.1, 0.3}}};
    add(scene, "triangle", behind, blue, 0.75F);
}

// Corner 0 is the top of an icosahedron, 11 its foot, and the rest zigzag round its waist.
static Vec3 solid_corner(int index, double degrees)
{
    const double latitude = index == 0 ? 90 : index == 11 ? -90 : index % 2 ? 26.565 : -26.565;
    const Point up = polar(1, latitude);
    const Point around = polar(up.x, 36 * index + degrees);
    const Point tilt = polar(1, 20);
    return (Vec3){around.x, up.y * tilt.x - around.y * tilt.y, up.y * tilt.y + around.y * tilt.x};
}

// Only the faces that look towards the viewer, each lit and given the depth of its middle.
static void add_solid(SmoothScene *scene, double degrees)
{
    scene->name = "solid";
    const Vec3 light = vec3_normalize((Vec3){-1, 1, 2});
    for (int face = 0; face < 20; face++) {
        const int first = face % 10;
        const int third = face < 10 ? (first + 1) % 10 + 1 : first % 2 ? 11 : 0;
        const Vec3 at[] = {solid_corner(first + 1, degrees),
                           solid_corner((first + 2) % 10 + 1, degrees),
                           solid_corner(third, degrees)};
        const Vec3 normal = vec3_normalize(vec3_add(vec3_add(at[0], at[1]), at[2]));
        if (normal.z > 0.01F) {
            const SmoothShape shape = {
                OUTLINE_TRIANGLE, {{at[0].x, at[0].y}, {at[1].x, at[1].y}, {at[2].x, at[2].y}}};
            Rgba color = rgba_scale(amber, 0.55F + 0.45F * fmaxf(0, vec3_dot(normal, light)));
            color.a = 1;
            add(scene, "face", shape, color, roundf(90 - 80 * normal.z) / 100);
        }
    }
    const SmoothShape *edge = &scene->items[0].shape;
    scene->landmark = point_scale(point_add(edge->corners[0], edge->corners[2]), 0.5);
}

// Shapes at one depth keep their order.
static void sort(SmoothScene *scene, SmoothOrder order)
{
    const float sign = order == ORDER_FRONT_TO_BACK ? 1 : -1;
    for (int next = 1; next < scene->count; next++) {
        const SmoothItem item = scene->items[next];
        int place = next;
        for (; place > 0 && sign * scene->items[place - 1].depth > sign * item.depth; place--) {
            scene->items[place] = scene->items[place - 1];
        }
        scene->items[place] = item;
    }
}

static Point place_in(Box pane, Point turn, Point at)
{
    const double scale = 0.4 * fmin(pane.width, pane.height);
    return (Point){pane.x + floor(pane.width / 2) + 0.5 + scale * (at.x * turn.x - at.y * turn.y),
                   floor(pane.height / 2) + 0.5 + scale * (at.x * turn.y + at.y * turn.x)};
}

SmoothScene smooth_scene(SmoothSceneName name, Box pane, double degrees, SmoothOrder order)
{
    SmoothScene scene = {0};
    switch (name) {
    case SCENE_POINTS: add_points(&scene); break;
    case SCENE_LINES: add_star(&scene); break;
    case SCENE_FAN: add_fan(&scene); break;
    case SCENE_POLYGONS: add_square(&scene); break;
    case SCENE_SOLID: add_solid(&scene, degrees); break;
    }
    const Point turn = polar(1, name == SCENE_SOLID ? 8 : degrees);
    for (int i = 0; i < scene.count; i++) {
        SmoothShape *shape = &scene.items[i].shape;
        for (int corner = 0; corner < (int)shape->outline; corner++) {
            shape->corners[corner] = place_in(pane, turn, shape->corners[corner]);
        }
    }
    scene.landmark = place_in(pane, turn, scene.landmark);
    sort(&scene, order);
    return scene;
}

bool smooth_scene_has_polygons(SmoothSceneName name)
{
    return name == SCENE_POLYGONS || name == SCENE_SOLID;
}

// ---- Drawing them ----

static void begin_item(const SmoothItem *item)
{
    fold_begin("%s", item->name.text);
    glColor3f(item->color.r, item->color.g, item->color.b);
}

// With no near and far planes given, z runs from 1 at the front to −1 at the back.
static void vertex(Point at, float depth)
{
    glVertex3f(at.x, at.y, 1 - 2 * depth);
}

void smooth_scene_draw(const SmoothScene *scene)
{
    static const GLenum primitives[] = {
        [OUTLINE_POINT] = GL_POINTS, [OUTLINE_LINE] = GL_LINES, [OUTLINE_TRIANGLE] = GL_TRIANGLES};
    fold_begin("%s", scene->name);
    for (const SmoothItem *item = scene->items; item < scene->items + scene->count; item++) {
        begin_item(item);
        glBegin(primitives[item->shape.outline]);
        for (int i = 0; i < (int)item->shape.outline; i++) {
            vertex(item->shape.corners[i], item->depth);
        }
        glEnd();
        fold_end();
    }
    fold_end();
}

static void describe_to_shader(GLuint program, const SmoothRegion *region)
{
    if (region->radius > 0) {
        glUniform2f(glGetUniformLocation(program, "centre"), region->centre.x, region->centre.y);
        glUniform1f(glGetUniformLocation(program, "radius"), region->radius);
        return;
    }
    const Point *at = region->polygon.corners;
    const Point last = at[region->polygon.count - 1];
    glUniform4f(glGetUniformLocation(program, "corner_x"), at[0].x, at[1].x, at[2].x, last.x);
    glUniform4f(glGetUniformLocation(program, "corner_y"), at[0].y, at[1].y, at[2].y, last.y);
}

// The shader must run for every pixel that the region touches, so it is given a box of them.
static void draw_region(GLuint program, const SmoothRegion *region, float depth)
{
    const Convex box = convex_from_box(smooth_bounds(region));
    describe_to_shader(program, region);
    glBegin(GL_QUADS);
    for (size_t i = 0; i < box.count; i++) {
        vertex(box.corners[i], depth);
    }
    glEnd();
}

void smooth_scene_draw_reference(const SmoothScene *scene, SmoothStyle style)
{
    static Shader disc = {.name = "disc_coverage", .fragment = "demos/smooth/disc.frag"};
    static Shader polygon = {.name = "coverage", .fragment = "demos/smooth/polygon.frag"};
    SmoothRegion regions[SMOOTH_MOST_REGIONS];
    smooth_regions(&scene->items[0].shape, style, regions);
    const GLuint program = shader_program(regions[0].radius > 0 ? &disc : &polygon);
    if (!program) {
        smooth_scene_draw(scene);
        return;
    }
    glUseProgram(program);
    fold_begin("%s by true coverage", scene->name);
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    glDisable(GL_POLYGON_SMOOTH); // a driver that obeys it would smooth the boxes too
    for (const SmoothItem *item = scene->items; item < scene->items + scene->count; item++) {
        const int count = smooth_regions(&item->shape, style, regions);
        begin_item(item);
        for (int i = 0; i < count; i++) {
            draw_region(program, &regions[i], item->depth);
        }
        fold_end();
    }
    fold_end();
}

Point smooth_part_covered_pixel(const SmoothShape *line)
{
    const Point way = point_subtract(line->corners[1], line->corners[0]);
    Point best = line->corners[0];
    double least = INFINITY;
    for (int percent = 14; percent <= 34; percent++) {
        const Point at = point_add(line->corners[0], point_scale(way, percent / 100.0));
        const Point centre = {floor(at.x) + 0.5, floor(at.y) + 0.5};
        const double area = triangle_signed_area(line->corners[0], line->corners[1], centre);
        const double miss = fabs(fabs(2 * area) - 0.4 * hypot(way.x, way.y));
        best = miss < least ? centre : best;
        least = fmin(miss, least);
    }
    return best;
}
