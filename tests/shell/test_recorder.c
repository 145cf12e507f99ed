// The stage, the recorder, the code panel's lines and the pixel trace, on pictures made here.
#include "basics/random.h"
#include "content/listing.h"
#include "gl/camera.h"
#include "gl/mesh.h"
#include "gl/trace.h"
#include "shared/shapes.h"
#include "support/check.h"
#include "support/gpu.h"
#include "transparency/stipple.h"

static History history;

static void explain(const Probe *probe, Report *report)
{
    (void)report;
    history_free(&history);
    history = trace_pixel(probe->calls, probe->frame, probe->pixel);
}

static Shot *take(void (*draw)(const Frame *frame))
{
    return shoot_as_set(&(Demo){"test", .draw = draw, .explain = explain}, (Size){33, 33}, 0);
}

static void draw_plain(const Frame *frame)
{
    (void)frame;
    glRectf(-0.5F, -0.5F, 0.5F, 0.5F);
}

static void leave_a_mess(const Frame *frame)
{
    static const GLenum switches[] = {GL_BLEND,        GL_CULL_FACE,    GL_DEPTH_TEST,
                                      GL_ALPHA_TEST,   GL_FOG,          GL_LIGHTING,
                                      GL_SCISSOR_TEST, GL_STENCIL_TEST, GL_POLYGON_STIPPLE};
    glColor4f(0.3F, 0.2F, 0.1F, 0.4F);
    draw_plain(frame);
    for (size_t i = 0; i < COUNT_OF(switches); i++) {
        glEnable(switches[i]);
    }
    glClearColor(1, 0, 1, 1);
    glColorMask(GL_FALSE, GL_TRUE, GL_FALSE, GL_TRUE);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glViewport(0, 0, 4, 4);
    glTranslatef(5, 0, 0);
    glMatrixMode(GL_PROJECTION);
    glScalef(0, 0, 0);
    glColor4f(0, 1, 0, 0.5F);
}

TEST(a_picture_starts_from_the_default_state_whatever_came_before)
{
    take(leave_a_mess);
    const Image *image = &take(draw_plain)->image;
    assert_pixel(*image_at(image, 16, 16), 255, 255, 255, 255);
    assert_pixel(*image_at(image, 23, 23), 255, 255, 255, 255);
    assert_pixel(*image_at(image, 2, 2), 0, 0, 0, 0);
}

static void draw_with_folds(const Frame *frame)
{
    GLfloat color[] = {0.25F, 0.5F, 0, 1};
    camera_pixels(frame);
    glFogfv(GL_FOG_COLOR, color);
    color[0] = 9; // the record must have kept what the call saw
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    loop_begin("pass", 1);
    for (int pass = 0; pass < 3; pass++) {
        loop_pass();
        glLineWidth(1 + pass);
        for (int tree = 0; tree < 2; tree++) {
            fold_begin("tree");
            draw_plain(frame);
            fold_end();
        }
    }
    loop_end();
    glBegin(GL_POINTS);
    glVertex2f(1, 1);
    glEnd();
}

TEST(the_panel_shows_the_calls_that_ran_with_geometry_folded)
{
    assert_string_equal(shot_code(take(draw_with_folds)),
                        "// ▸ camera\n"
                        "glFogfv(GL_FOG_COLOR, (GLfloat[]){0.25, 0.5, 0, 1});\n"
                        "glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);\n"
                        "for (int pass = 0; pass < 3; pass++) {\n"
                        "// as run when pass = 1\n"
                        "glLineWidth(2);\n"
                        "// ▸ tree × 2\n"
                        "}\n"
                        "// ▸ GL_POINTS, 1 vertex\n");
}

TEST(only_the_lines_that_changed_are_marked)
{
    g_autoptr(GArray) before = listing_new(shoot("blend"));
    g_autoptr(GArray) after = listing_new(shoot("blend src-factor=CONSTANT_ALPHA"));
    listing_mark_changes(after, before);
    for (guint i = 0; i < after->len; i++) {
        const CodeLine *line = &g_array_index(after, CodeLine, i);
        assert_int_equal(line->marked, g_str_has_prefix(line->text, "glBlendFunc") ||
                                           g_str_has_prefix(line->text, "glBlendColor"));
    }
    assert_int_equal(after->len, before->len + 1);
}

static Mesh cube = {.name = "cube", .build = shape_cube};

static void draw_see_through_cube(const Frame *frame)
{
    camera_orbit(frame, &(Orbit){{20, 10}, {0}, 5, 40, 1, 10});
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glColor4f(0.25F, 0, 0, 0.5F);
    mesh_draw(&cube);
}

TEST(a_trace_finds_each_fragment_of_one_draw)
{
    assert_pixel(take(draw_see_through_cube)->report->gpu, 128, 0, 0, 255);
    assert_int_equal(history.count, 2);
    assert_string_equal(history.events[0].name, "cube");
    assert_true(history.events[0].depth != history.events[1].depth);
    assert_rgba(history.exact.color, 0.5F, 0, 0, 1);
}

static Random dice;
static bool stipples; // zink does not

static GLenum one_of(const GLenum *values, int count)
{
    return values[random_below(&dice, count)];
}

static void set_random_rules(void)
{
    static const GLenum tests[] = {GL_BLEND, GL_ALPHA_TEST, GL_DEPTH_TEST, GL_STENCIL_TEST,
                                   GL_POLYGON_STIPPLE};
    static const GLenum actions[] = {GL_KEEP, GL_ZERO,   GL_REPLACE,   GL_INCR,
                                     GL_DECR, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP};
    for (size_t i = 0; i < COUNT_OF(tests); i++) {
        (random_below(&dice, 2) ? glEnable : glDisable)(tests[i]);
    }
    if (!stipples) {
        glDisable(GL_POLYGON_STIPPLE);
    }
    glAlphaFunc(GL_NEVER + random_below(&dice, 8), 0.4F);
    glDepthFunc(GL_NEVER + random_below(&dice, 8));
    glDepthMask(random_below(&dice, 2));
    const GLenum comparison = GL_NEVER + random_below(&dice, 8);
    glStencilFunc(comparison, random_below(&dice, 3), 0x03);
    const GLenum on_fail = one_of(actions, COUNT_OF(actions));
    const GLenum on_depth_fail = one_of(actions, COUNT_OF(actions));
    glStencilOp(on_fail, on_depth_fail, one_of(actions, COUNT_OF(actions)));
    GLubyte pattern[128];
    for (size_t i = 0; i < sizeof pattern; i++) {
        pattern[i] = random_next(&dice);
    }
    glPolygonStipple(pattern);
}

static void draw_random_layers(const Frame *frame)
{
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    for (int layer = 0; layer < 5; layer++) {
        set_random_rules();
        const uint32_t bits = random_next(&dice);
        glColor4f(bits & 1, bits >> 1 & 1, bits >> 2 & 1, bits & 8 ? 0.75F : 0.25F);
        glLoadIdentity();
        glTranslatef(0, 0, 0.25F * (float)random_below(&dice, 3));
        draw_plain(frame);
    }
}

TEST(the_cpu_reaches_the_gpus_pixel_through_any_tests)
{
    int fates[FRAGMENT_FAILED_DEPTH + 1] = {0};
    stipples = stipple_is_obeyed();
    for (uint64_t seed = 0; seed < 16; seed++) {
        dice = (Random){seed};
        const Pixel gpu = take(draw_random_layers)->report->gpu;
        check_pixel(rgba_to_pixel(history.exact.color), gpu, HERE);
        assert_int_equal(history.count, 5);
        for (size_t i = 0; i < history.count; i++) {
            fates[history.events[i].fate]++;
        }
    }
    for (size_t fate = 0; fate < COUNT_OF(fates); fate++) {
        assert_true(fates[fate] > 0 || (fate == FRAGMENT_FAILED_STIPPLE && !stipples));
    }
}

static double volume_of(Solid solid)
{
    double volume = 0;
    for (size_t i = 0; i < solid.index_count; i += 3) {
        const Vertex *a = &solid.vertices[solid.indices[i]];
        const Vec3 b = solid.vertices[solid.indices[i + 1]].position;
        const Vec3 c = solid.vertices[solid.indices[i + 2]].position;
        assert_true(vec3_dot(a->normal, vec3_cross(vec3_subtract(b, a->position),
                                                   vec3_subtract(c, a->position))) > 0);
        volume += vec3_dot(a->position, vec3_cross(b, c)) / 6;
    }
    solid_free(&solid);
    return volume;
}

// The signed volume is right only for a closed surface that is wound outwards.
TEST(the_shapes_are_closed_and_face_outwards)
{
    assert_near(volume_of(shape_cube()), 8, 1e-5);
    assert_near(volume_of(shape_sphere(128)), 4 * PI / 3, 0.01);
    assert_near(volume_of(shape_cylinder(128)), 2 * PI, 0.01);
    assert_near(volume_of(shape_cone(128)), 2 * PI / 3, 0.01);
    assert_near(volume_of(shape_torus(128, 0.25F)), 2 * PI * PI / 16, 0.01);
}

int main(void)
{
    return run_every_test(gpu_start);
}
