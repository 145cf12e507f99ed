#include "msaa/scene.h"

#include "gl/camera.h"
#include "gl/mesh.h"
#include "gl/recorded.h"
#include "gl/shader.h"

#include <math.h>

const Rgba msaa_sky = {0.04F, 0.06F, 0.14F, 1};

static const Vec3 centre = {0, 1.35F, 0};
static const float distance = 10;
static const double reach = 2.35; // from the centre to the pane's nearer sides

static const Vec3 board_middle = {-1, 2.15F, -0.6F};
static const Vec3 fence_middle = {-0.9F, 0.58F, 1};
static const Vec3 cube_middle = {1.05F, 0.62F, 0.6F};
static const Vec3 mast_top = {1.1F, 3.3F, -0.7F};

const char *msaa_surface_name(MsaaSurface surface)
{
    static const char *const names[] = {"floor", "wire", "cube", "spike", "rings", "fence", "sky"};
    return names[surface];
}

// ---- Its triangles. Each has one colour, so that any shade between two is antialiasing. ----

// Surface n ends before triangle ends[n].
static size_t ends[SURFACE_SKY];

static void add_triangle(Solid *solid, const Vec3 corners[3], Vec3 origin, Rgba color)
{
    const uint32_t first = (uint32_t)solid->vertex_count;
    for (int i = 0; i < 3; i++) {
        solid_add_vertex(solid, (Vertex){vec3_add(origin, corners[i]), .u = corners[i].x,
                                         .v = corners[i].y, .color = color});
    }
    solid_add_triangle(solid, first, first + 1, first + 2);
}

// It reaches `across` and `up` each way from its middle.
static void add_panel(Solid *solid, Vec3 middle, Vec3 across, Vec3 up, Rgba color)
{
    const Vec3 rising = vec3_add(across, up);
    const Vec3 falling = vec3_subtract(across, up);
    add_triangle(solid, (Vec3[]){vec3_scale(rising, -1), falling, rising}, middle, color);
    add_triangle(solid, (Vec3[]){rising, vec3_scale(falling, -1), vec3_scale(rising, -1)}, middle,
                 color);
}

static Rgba lit(Rgba color, Vec3 outwards)
{
    const float facing = vec3_dot(vec3_normalize(outwards), vec3_normalize((Vec3){-1, 3, 2}));
    return rgba_with_channel(rgba_scale(color, 0.75F + 0.25F * facing), 3, 1);
}

// Two ribbons at right angles, so that it has some width from every side.
static void add_wire(Solid *solid, Vec3 from, Vec3 to)
{
    const Vec3 half = vec3_scale(vec3_subtract(to, from), 0.5F);
    Vec3 side = {0, 0, 1};
    for (int ribbon = 0; ribbon < 2; ribbon++) {
        side = vec3_scale(vec3_normalize(vec3_cross(half, side)), 0.016F);
        add_panel(solid, vec3_add(from, half), side, half, (Rgba){1, 1, 1, 1});
    }
}

static void add_cube(Solid *solid, float size)
{
    const Vec3 axes[] = {{size, 0, 0}, {0, size, 0}, {0, 0, size}};
    for (int face = 0; face < 6; face++) {
        const Vec3 outwards = vec3_scale(axes[face % 3], face < 3 ? 1 : -1);
        add_panel(solid, vec3_add(cube_middle, outwards), axes[(face + 1) % 3],
                  axes[(face + 2) % 3], lit((Rgba){0.1F, 0.4F, 1, 1}, outwards));
    }
}

// An octahedron whose points come out through the cube's faces.
static void add_spike(Solid *solid, float size)
{
    for (int face = 0; face < 8; face++) {
        const Vec3 to = {face & 1 ? size : -size, face & 2 ? size : -0.6F, face & 4 ? size : -size};
        add_triangle(solid, (Vec3[]){{to.x, 0, 0}, {0, to.y, 0}, {0, 0, to.z}}, cube_middle,
                     lit((Rgba){1, 0.8F, 0.15F, 1}, to));
    }
}

static void add_surface(Solid *solid, MsaaSurface surface)
{
    switch (surface) {
    case SURFACE_FLOOR:
        add_panel(solid, (Vec3){0, 0, 0}, (Vec3){2, 0, 0}, (Vec3){0, 0, -1.3F},
                  (Rgba){0.2F, 0.51F, 0.35F, 1});
        break;
    case SURFACE_WIRE:
        for (int i = 0; i < 5; i++) {
            add_wire(solid, mast_top, (Vec3){0.15F + 0.45F * (float)i, 0, -1.1F});
        }
        break;
    case SURFACE_CUBE: add_cube(solid, 0.55F); break;
    case SURFACE_SPIKE: add_spike(solid, 1); break;
    case SURFACE_PATTERN:
        add_panel(solid, board_middle, (Vec3){0.95F, 0, 0}, (Vec3){0, 0.95F, 0}, rgba_splat(1));
        break;
    case SURFACE_FENCE:
        add_panel(solid, fence_middle, (Vec3){1, 0, 0}, (Vec3){0, fence_middle.y, 0},
                  (Rgba){1, 0.75F, 0.7F, 1});
        break;
    case SURFACE_SKY: break;
    }
}

static Solid build(void)
{
    Solid solid = {0};
    for (MsaaSurface surface = 0; surface < SURFACE_SKY; surface++) {
        add_surface(&solid, surface);
        ends[surface] = solid.index_count / 3;
    }
    return solid;
}

static Mesh mesh = {.name = "yard", .build = build, .colored = true, .textured = true};
static Shader shader = {.name = "surface", .fragment = "demos/msaa/surface.frag"};

static double pixels_per_unit(MsaaView view)
{
    return fmin(view.pane.width, view.pane.height) / (2 * reach);
}

static Orbit orbit_of(MsaaView view)
{
    const Orbit orbit = {view.angles, centre, distance, .z_near = distance - 4, distance + 4};
    return orbit_fit(&(Frame){view.pane.width, view.pane.height}, orbit, (Point){reach, reach});
}

// ---- On the GPU ----

void msaa_scene_clear(void)
{
    fold_begin("sky");
    glClearColor(msaa_sky.r, msaa_sky.g, msaa_sky.b, msaa_sky.a);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    fold_end();
}

static void set_camera(MsaaView view, Point shift)
{
    const Orbit orbit = orbit_of(view);
    const Vec3 eye = orbit_eye(&orbit);
    const double pixel = orbit.z_near / distance / pixels_per_unit(view); // on the near plane
    const Point half = {view.pane.width / 2.0, view.pane.height / 2.0};
    fold_begin("camera");
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(pixel * (-half.x - shift.x), pixel * (half.x - shift.x), pixel * (-half.y - shift.y),
              pixel * (half.y - shift.y), orbit.z_near, orbit.z_far);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    gluLookAt(eye.x, eye.y, eye.z, centre.x, centre.y, centre.z, 0, 1, 0);
    fold_end();
}

static void draw_surfaces(MsaaSurface first, MsaaSurface last)
{
    mesh_solid(&mesh);
    const size_t start = first ? ends[first - 1] : 0;
    mesh_draw_triangles(&mesh, start, ends[last] - start);
}

void msaa_scene_draw_solids(MsaaView view, Point shift)
{
    const GLuint program = shader_program(&shader);
    fold_begin("solids and rings");
    set_camera(view, shift);
    glEnable(GL_DEPTH_TEST);
    draw_surfaces(SURFACE_FLOOR, SURFACE_SPIKE);
    if (program) {
        glUseProgram(program);
        glUniform1f(glGetUniformLocation(program, "pixels_per_unit"), pixels_per_unit(view));
        glUniform2f(glGetUniformLocation(program, "to_centre"), shift.x, shift.y);
        glUniform1i(glGetUniformLocation(program, "is_fence"), false);
    }
    draw_surfaces(SURFACE_PATTERN, SURFACE_PATTERN);
    fold_end();
}

void msaa_scene_draw_fence(void)
{
    const GLuint program = shader_program(&shader);
    fold_begin("fence");
    if (program) {
        glUniform1i(glGetUniformLocation(program, "is_fence"), true);
    }
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_FALSE); // the picture stays opaque
    draw_surfaces(SURFACE_FENCE, SURFACE_FENCE);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glUseProgram(0);
    glDisable(GL_ALPHA_TEST);
    glDisable(GL_SAMPLE_ALPHA_TO_COVERAGE);
    glDisable(GL_DEPTH_TEST);
    fold_end();
}

// ---- On the CPU ----

// The whole scene is always between the near and far planes.
static Point project(MsaaView view, Vec3 world)
{
    const Orbit orbit = orbit_of(view);
    Point pixel = {0, 0};
    orbit_to_stage(&(Frame){view.pane.width, view.pane.height}, &orbit, world, &pixel);
    return pixel;
}

void msaa_scene_project(MsaaView view, MsaaFaces *faces)
{
    const Solid *solid = mesh_solid(&mesh);
    const Orbit orbit = orbit_of(view);
    const EyeSpace eye = orbit_eye_space(&orbit);
    faces->count = 0;
    faces->pixels_per_unit = pixels_per_unit(view);
    MsaaSurface surface = 0;
    for (size_t index = 0; index < solid->index_count / 3 && index < MSAA_MOST_FACES; index++) {
        surface += index == ends[surface];
        MsaaFace face = {.surface = surface};
        for (int i = 0; i < 3; i++) {
            const Vertex *vertex = &solid->vertices[solid->indices[3 * index + i]];
            face.triangle.corners[i] = project(view, vertex->position);
            face.triangle.nearness[i] = -1 / eye_space_from_world(&eye, vertex->position).z;
            face.triangle.texture[i] = (Point){vertex->u, vertex->v};
            face.color = vertex->color;
        }
        const Point *at = face.triangle.corners;
        if (fabs(triangle_signed_area(at[0], at[1], at[2])) > 1e-9) {
            faces->faces[faces->count++] = face;
        }
    }
}

static double from_slat(double along)
{
    return fabs(1.6 * along - floor(1.6 * along) - 0.5);
}

// The same arithmetic as demos/msaa/surface.frag.
Rgba msaa_scene_shade(const MsaaFaces *faces, const MsaaFace *face, Point at)
{
    if (face->surface < SURFACE_PATTERN) {
        return face->color;
    }
    const Point on = screen_texture_at(&face->triangle, at);
    if (face->surface == SURFACE_PATTERN) {
        const float grey =
            (float)(0.5 + 0.5 * cos(4.4 * faces->pixels_per_unit * (on.x * on.x + on.y * on.y)));
        return (Rgba){grey, grey, grey, 1};
    }
    const double inside = 0.12 - fmin(from_slat(on.x + on.y), from_slat(on.x - on.y));
    return rgba_with_channel(face->color, 3,
                             (float)clamp(0.5 + inside * 0.4 * faces->pixels_per_unit, 0, 1));
}

Point msaa_scene_locate(MsaaView view, MsaaSight sight)
{
    const Vec3 places[] = {
        [SIGHT_EDGE] = {0, 0, 1.3F},
        [SIGHT_WIRE] = vec3_add(vec3_scale(mast_top, 0.7F), (Vec3){0.585F, 0, -0.33F}),
        [SIGHT_CROSSING] = vec3_add(cube_middle, (Vec3){0.22F, 0.23F, 0.55F}),
        [SIGHT_PATTERN] = vec3_add(board_middle, (Vec3){0.68F, 0, 0}),
        [SIGHT_FENCE] = vec3_add(fence_middle, (Vec3){-0.3F, 0.2F, 0}),
        [SIGHT_BOARD] = board_middle,
    };
    return project(view, places[sight]);
}
