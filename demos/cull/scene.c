#include "cull/scene.h"

#include "cull/models.h"
#include "gl/recorded.h"

#include <math.h>

const Rgba cull_background = {0.04F, 0.04F, 0.06F, 1};

static const Vec3 light = {-0.36F, 0.48F, 0.8F};
static const float ambient = 0.4F;
static const double field_lowest = 12, field_highest = 40; // degrees that its camera looks down

static Mesh meshes[] = {
    [CULL_TRIANGLE] = {.name = "triangle"},
    [CULL_CUBE] = {.name = "cube", .build = cull_model_cube},
    [CULL_TORUS] = {.name = "torus", .build = cull_model_torus},
    [CULL_LETTER] = {.name = "letter", .build = cull_model_letter},
    [CULL_OPEN] = {.name = "bowl", .build = cull_model_bowl},
    [CULL_FAULTY] = {.name = "ball", .build = cull_model_faulty},
    [CULL_FIELD] = {.name = "gem", .build = cull_model_gem},
};

Mesh *cull_mesh(const CullScene *scene)
{
    return &meshes[scene->shape];
}

bool cull_has_eye(const CullScene *scene)
{
    return scene->shape == CULL_TRIANGLE && !isnan(scene->eye.x);
}

bool cull_is_scaled(const CullScene *scene)
{
    const Vec3 by = scene->mirror;
    return scene->shape != CULL_FIELD && (by.x != 1 || by.y != 1 || by.z != 1);
}

Vec3 cull_scale(const CullScene *scene)
{
    const Vec3 by = cull_is_scaled(scene) ? scene->mirror : (Vec3){1, 1, 1};
    const float largest = fmaxf(fabsf(by.x), fmaxf(fabsf(by.y), fabsf(by.z)));
    return scene->shape == CULL_TRIANGLE ? by
                                         : (Vec3){by.x / largest, by.y / largest, by.z / largest};
}

Vec3 cull_scaled(const CullScene *scene, Vec3 point)
{
    const Vec3 scale = cull_scale(scene);
    return (Vec3){point.x * scale.x, point.y * scale.y, point.z * scale.z};
}

// The middle of a triangle that the usual view shows well, or of its edge in wireframe.
Vec3 cull_landmark(const CullScene *scene)
{
    static const size_t triangles[] = {[CULL_CUBE] = 4,   [CULL_TORUS] = 38,  [CULL_LETTER] = 2,
                                       [CULL_OPEN] = 146, [CULL_FAULTY] = 63, [CULL_FIELD] = 25};
    Vec3 corners[3];
    solid_corners(mesh_solid(cull_mesh(scene)), triangles[scene->shape], corners);
    const Vec3 edge = vec3_add(corners[0], corners[1]);
    const Vec3 at = scene->style == GL_LINE ? vec3_scale(edge, 0.5F)
                                            : vec3_scale(vec3_add(edge, corners[2]), 1.0F / 3);
    return scene->shape == CULL_FIELD ? vec3_add(at, (Vec3){-4, 0, -8}) : cull_scaled(scene, at);
}

// ---- Cameras ----

// The eye stays above the middle of the field, and turns on the spot.
static Orbit field_orbit(Point angles)
{
    const Point looking = {angles.x, clamp(angles.y / 2, field_lowest, field_highest)};
    Orbit orbit = {looking, .distance = 1, .field_of_view = 50, .z_near = 0.5F, .z_far = 24};
    orbit.centre = vec3_subtract((Vec3){0, 3, 0}, orbit_eye(&orbit));
    return orbit;
}

// In a tall viewport the field of view widens, so that the shape still fits across it.
static Orbit shape_orbit(Point angles, double aspect)
{
    const double half_angle = atan(0.3 / clamp(aspect, 0.1, 1));
    const Point looking = {angles.x, clamp(angles.y, -89, 89)};
    return (Orbit){looking, {0, 0, 0}, 6, 2 * half_angle / radians(1), 3, 9};
}

// From the eye that was given, towards the triangle's middle, and wide enough to hold it.
static Orbit eye_orbit(const CullScene *scene, double aspect)
{
    Vec3 corners[3];
    Vec3 middle = {0, 0, 0};
    for (int i = 0; i < 3; i++) {
        corners[i] = cull_scaled(scene, scene->corners[i]);
        middle = vec3_add(middle, vec3_scale(corners[i], 1.0F / 3));
    }
    const Vec3 back = vec3_subtract(scene->eye, middle);
    const double above = atan2f(back.y, hypotf(back.x, back.z)) / radians(1);
    // An eye at the middle itself has no direction, so it is given one.
    const float distance = fmaxf(vec3_length(back), 1e-4F * vec3_length(middle) + 1e-9F);
    Orbit orbit = {{atan2f(back.x, back.z) / radians(1), clamp(above, -89.9, 89.9)},
                   middle,
                   distance,
                   .z_near = distance / 100,
                   .z_far = 2 * distance};
    const EyeSpace space = orbit_eye_space(&orbit);
    double slope = 1e-6;
    for (int i = 0; i < 3; i++) {
        const Vec3 seen = eye_space_from_world(&space, corners[i]);
        const double across = fmax(fabsf(seen.y), fabsf(seen.x) / aspect);
        slope = fmax(slope, across / fmaxf(-seen.z, orbit.z_near));
        orbit.z_far = fmaxf(orbit.z_far, -2 * seen.z);
    }
    orbit.field_of_view = fmin(2 * atan(1.7 * slope) / radians(1), 150);
    return orbit;
}

CullView cull_view(const CullScene *scene, const Frame *stage)
{
    const bool wants_second = scene->shape == CULL_TRIANGLE
                                  ? cull_has_eye(scene)
                                  : !stage->is_compared && scene->side_view;
    CullView view = {*stage, wants_second && stage->width > 1};
    view.frame.width = view.has_second_view ? stage->width / 2 : stage->width;
    const double aspect = (double)view.frame.width / view.frame.height;
    view.orbit = scene->shape == CULL_FIELD ? field_orbit(scene->orbit)
                 : cull_has_eye(scene)      ? eye_orbit(scene, aspect)
                                            : shape_orbit(scene->orbit, aspect);
    view.frustum =
        (ViewFrustum){view.orbit.field_of_view, aspect, view.orbit.z_near, view.orbit.z_far};
    view.eye = orbit_eye_space(&view.orbit);
    return view;
}

Point cull_dragged(const CullScene *scene, const Frame *stage, Point drag)
{
    if (scene->shape != CULL_FIELD) {
        return orbit_dragged(stage, scene->orbit, drag);
    }
    // Turning on the spot, the field should follow the hand.
    const Point angles = orbit_dragged(stage, scene->orbit, point_scale(drag, -0.5));
    return (Point){angles.x, clamp(angles.y, 2 * field_lowest, 2 * field_highest)};
}

// The usual grid runs from −4 to 4. Another has cells of 1, 2 or 5 times a power of ten.
CullGrid cull_grid(const CullScene *scene)
{
    Point low = {INFINITY, INFINITY};
    Point high = {-INFINITY, -INFINITY};
    for (int i = 0; i < 3; i++) {
        const Vec3 at = cull_scaled(scene, scene->corners[i]);
        low = (Point){fmin(low.x, at.x), fmin(low.y, at.y)};
        high = (Point){fmax(high.x, at.x), fmax(high.y, at.y)};
    }
    const double furthest = fmax(fmax(high.x, high.y), -fmin(low.x, low.y));
    const double side = fmax(high.x - low.x, high.y - low.y);
    if (furthest <= 4 && (furthest > 1 || side == 0)) {
        return (CullGrid){{0, 0}, 1, 4};
    }
    const double rough = fmax(fmax(side, 1e-4 * furthest), 1e-12) / 12;
    const double decade = pow(10, floor(log10(rough)));
    const double step = decade * (rough > 5 * decade   ? 10
                                  : rough > 2 * decade ? 5
                                  : rough > decade     ? 2
                                                       : 1);
    const Point centre = {step * round((low.x + high.x) / (2 * step)),
                          step * round((low.y + high.y) / (2 * step))};
    const double reach =
        fmax(fmax(high.x - centre.x, centre.x - low.x), fmax(high.y - centre.y, centre.y - low.y));
    return (CullGrid){centre, step, (int)fmax(2, ceil(reach / step - 1e-3))};
}

static Point grid_reach(const CullGrid *grid)
{
    const double reach = 1.15 * grid->reach * grid->step;
    return (Point){reach, reach};
}

Point cull_grid_to_stage(const CullGrid *grid, const Frame *stage, Point at)
{
    return flat_to_stage(stage, grid_reach(grid), point_subtract(at, grid->centre));
}

Point cull_grid_from_stage(const CullGrid *grid, const Frame *stage, Point pixel)
{
    return point_add(grid->centre, flat_from_stage(stage, grid_reach(grid), pixel));
}

// ---- Frustum culling. OpenGL has no call for it: the program just does not send the object. ----

CullObjects cull_objects(const CullScene *scene, const CullView *view)
{
    if (scene->shape != CULL_FIELD) {
        return (CullObjects){.items = {{.sent = true}}, .count = 1, .sent = 1};
    }
    CullObjects objects = {.count = 0};
    for (int row = -5; row <= 5; row++) {
        for (int column = -5; column <= 5; column++) {
            const Vec3 position = {4 * column, 0, 4 * row};
            if ((row || column) && vec3_length(position) < CULL_FIELD_RADIUS) {
                const Vec3 centre = eye_space_from_world(&view->eye, position);
                const bool skipped =
                    scene->frustum_culling && cull_sphere_is_outside(&view->frustum, centre, 1);
                objects.items[objects.count++] = (CullObject){position, !skipped};
                objects.sent += !skipped;
            }
        }
    }
    return objects;
}

// ---- Tints. With two-sided lighting, GL itself picks the material by the polygon's facing. ----

Rgba cull_tint(const CullScene *scene, bool front)
{
    const Rgba blue = {0.2F, 0.55F, 1, 1};
    const Rgba yellow = {1, 0.75F, 0.1F, 1};
    return front || !scene->tints ? blue : yellow;
}

Rgba cull_shade(Rgba tint, Vec3 normal)
{
    const float level = ambient + (1 - ambient) * fabsf(vec3_dot(normal, light));
    return rgba_multiply(tint, (Rgba){level, level, level, 1});
}

static void set_tint(GLenum side, Rgba tint)
{
    glMaterialfv(side, GL_AMBIENT_AND_DIFFUSE, (const GLfloat[]){tint.r, tint.g, tint.b, tint.a});
}

// Two lights face each other, so that a triangle is as bright from behind as from the front.
static void set_lights(void)
{
    const float diffuse = 1 - ambient;
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity(); // so that the lights move with the eye
    glEnable(GL_LIGHTING);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (const GLfloat[]){ambient, ambient, ambient, 1});
    for (GLenum lamp = GL_LIGHT0; lamp <= GL_LIGHT1; lamp++) {
        const Vec3 towards = vec3_scale(light, lamp == GL_LIGHT0 ? 1 : -1);
        glEnable(lamp);
        glLightfv(lamp, GL_POSITION, (const GLfloat[]){towards.x, towards.y, towards.z, 0});
        glLightfv(lamp, GL_DIFFUSE, (const GLfloat[]){diffuse, diffuse, diffuse, 1});
    }
}

// ---- Drawing ----

void cull_scene_prepare(const CullScene *scene)
{
    if (scene->shape == CULL_TRIANGLE) {
        Vec3 corners[3];
        for (int i = 0; i < 3; i++) {
            corners[i] = scene->corners[i];
            corners[i].z = cull_has_eye(scene) ? corners[i].z : 0;
        }
        Solid triangle = {0};
        solid_add_facet(&triangle, corners, rgba_splat(1));
        mesh_replace(cull_mesh(scene), triangle);
    }
}

void cull_scene_begin(const CullScene *scene, const CullView *view)
{
    fold_begin("view and lights");
    glClearColor(cull_background.r, cull_background.g, cull_background.b, cull_background.a);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    set_lights();
    set_tint(GL_FRONT, cull_tint(scene, true));
    set_tint(GL_BACK, cull_tint(scene, false));
    glLineWidth(clamp(round(view->frame.height / 200.0), 1, 8));
    glViewport(0, 0, view->frame.width, view->frame.height);
    const Vec3 scale = cull_scale(scene);
    if (fabsf(scale.x) != 1 || fabsf(scale.y) != 1 || fabsf(scale.z) != 1) {
        glEnable(GL_NORMALIZE); // or the scale would change the lighting
    }
    if (scene->shape == CULL_TRIANGLE && !cull_has_eye(scene)) {
        const CullGrid grid = cull_grid(scene);
        camera_flat(&view->frame, grid_reach(&grid));
        if (grid.centre.x != 0 || grid.centre.y != 0) {
            glTranslatef(-grid.centre.x, -grid.centre.y, 0);
        }
    } else {
        camera_orbit(&view->frame, &view->orbit);
    }
    fold_end();
}

void cull_scene_draw(const CullScene *scene, const CullView *view)
{
    if (scene->shape != CULL_FIELD) {
        mesh_draw(cull_mesh(scene));
        return;
    }
    const CullObjects objects = cull_objects(scene, view);
    fold_begin("%d of the %d objects", objects.sent, objects.count);
    loop_begin("object", 0);
    for (int i = 0; i < objects.count; i++) {
        const CullObject *object = &objects.items[i];
        if (object->sent) {
            loop_pass();
            glPushMatrix();
            glTranslatef(object->position.x, object->position.y, object->position.z);
            mesh_draw(cull_mesh(scene));
            glPopMatrix();
        }
    }
    loop_end();
    fold_end();
}
