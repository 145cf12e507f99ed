// The cull demo on the GPU, and the mathematics behind its counts.
#include "basics/random.h"
#include "cull/facing.h"
#include "gl/camera.h"
#include "gl/target.h"
#include "support/check.h"
#include "support/fact.h"
#include "support/gpu.h"
#include "support/process.h"

static const char *const closed_shapes[] = {"cube", "torus", "letter"};

// ---- The mathematics ----

TEST(facing_follows_the_sign_of_the_area_and_the_front_face)
{
    const CullRules usual = {true, CULL_BACK, WINDING_CCW};
    assert_true(cull_is_front(&usual, 1) && !cull_is_front(&usual, -1));
    assert_true(!cull_removes(&usual, 1) && cull_removes(&usual, -1));
    assert_true(cull_removes(&(CullRules){true, CULL_BACK, WINDING_CW}, 1));
    assert_true(cull_removes(&(CullRules){true, CULL_FRONT, WINDING_CCW}, 1));
    assert_true(cull_removes(&(CullRules){true, CULL_FRONT_AND_BACK, WINDING_CW}, -1));
    assert_false(cull_removes(&(CullRules){false, CULL_FRONT_AND_BACK, WINDING_CCW}, 1));
}

static Vec3 random_point(Random *random, double reach)
{
    const float x = random_between(random, -reach, reach);
    const float y = random_between(random, -reach, reach);
    return (Vec3){x, y, random_between(random, -reach, reach)};
}

TEST(the_winding_in_space_has_the_sign_of_the_projected_area)
{
    Random random = {1};
    for (int round = 0; round < 500; round++) {
        Vec3 corners[3];
        Point projected[3];
        for (int i = 0; i < 3; i++) {
            corners[i] = vec3_add(random_point(&random, 3), (Vec3){0, 0, -4});
            projected[i] = (Point){corners[i].x / -corners[i].z, corners[i].y / -corners[i].z};
        }
        assert_true(cull_winding(corners) *
                        triangle_signed_area(projected[0], projected[1], projected[2]) >
                    0);
    }
}

TEST(a_sphere_is_kept_until_it_clears_a_plane)
{
    const ViewFrustum frustum = {90, 1, 1, 10}; // its sides are at 45°, so 1 away is √2 across
    assert_false(cull_sphere_is_outside(&frustum, (Vec3){6.4F, 0, -5}, 1));
    assert_true(cull_sphere_is_outside(&frustum, (Vec3){6.43F, 0, -5}, 1));
    assert_true(cull_sphere_is_outside(&frustum, (Vec3){0, -6.43F, -5}, 1));
    assert_false(cull_sphere_is_outside(&frustum, (Vec3){0, 0, -10.9F}, 1));
    assert_true(cull_sphere_is_outside(&frustum, (Vec3){0, 0, -11.1F}, 1));
    assert_false(cull_sphere_is_outside(&frustum, (Vec3){0, 0, -0.1F}, 1));
    assert_true(cull_sphere_is_outside(&frustum, (Vec3){0, 0, 0.1F}, 1));
}

TEST(eye_coordinates_put_the_eye_at_the_origin_looking_along_minus_z)
{
    const EyeSpace from_the_right = orbit_eye_space(&(Orbit){{90, 0}, .distance = 5});
    const Vec3 seen = eye_space_from_world(&from_the_right, (Vec3){1, 2, 3});
    assert_near(vec3_length(vec3_subtract(seen, (Vec3){-3, 2, -4})), 0, 1e-6);
    const Vec3 back = eye_space_to_world(&from_the_right, seen);
    assert_near(vec3_length(vec3_subtract(back, (Vec3){1, 2, 3})), 0, 1e-6);
}

// ---- The demo ----

// How many pixels differ between two states, in the main view alone.
static size_t difference(const char *common, const char *first, const char *second)
{
    Image before = image_copy(&shoot("cull side-view=off %s %s", common, first)->image);
    const size_t count =
        count_differences(&before, &shoot("cull side-view=off %s %s", common, second)->image, 1);
    image_free(&before);
    return count;
}

static Phrase random_orbit(Random *random)
{
    const int around = random_below(random, 360) - 180;
    return phrase("orbit=%d,%d", around, random_below(random, 160) - 80);
}

TEST(culling_leaves_a_closed_mesh_unchanged_and_halves_its_fragments)
{
    Random random = {2};
    for (int round = 0; round < 9; round++) {
        const Phrase view =
            phrase("shape=%s %s", closed_shapes[round % 3], random_orbit(&random).text);
        // On the outline, a back face can tie with its neighbour in depth.
        assert_in_range(difference(view.text, "culling=on", "culling=off"), 0, 4);
        const double all =
            shot_fact(shoot("cull %s depth-test=off culling=off", view.text), "fragments");
        const double left = shot_fact(shoot("cull %s depth-test=off", view.text), "fragments");
        assert_true(all > 2000);
        assert_near(left / all, 0.5, 0.005);
    }
}

TEST(the_query_counts_the_pixels_of_a_convex_shape)
{
    const Shot *shot = shoot("cull shape=cube side-view=off");
    int covered = 0;
    for (size_t i = 0; i < image_area(&shot->image); i++) {
        covered += pixel_distance(shot->image.pixels[i], shot->image.pixels[0]) > 0;
    }
    assert_near(shot_fact(shot, "fragments"), covered, 0);
    assert_near(shot_fact(shot, "fragments-made"), covered, 0);
}

TEST(culling_changes_wireframes_open_meshes_and_faulty_ones)
{
    assert_true(difference("shape=torus style=wireframe", "culling=on", "culling=off") > 500);
    assert_true(difference("shape=open", "culling=on", "culling=off") > 5000);
    assert_true(difference("shape=faulty", "culling=on", "culling=off") > 500);
}

TEST(culling_stands_in_for_the_depth_test_only_on_a_convex_shape)
{
    assert_int_equal(difference("shape=cube", "depth-test=on", "depth-test=off"), 0);
    assert_true(difference("shape=torus orbit=25,12", "depth-test=on", "depth-test=off") > 500);
}

static bool is_blue(Pixel pixel)
{
    return pixel.b > pixel.r + 50;
}

static bool is_amber(Pixel pixel)
{
    return pixel.r > pixel.b + 50;
}

TEST(the_triangle_is_tinted_and_culled_by_its_signed_area)
{
    const char *anticlockwise = "cull vertex1=0,0 vertex2=4,0 vertex3=0,3";
    const char *clockwise = "cull vertex1=0,0 vertex2=0,3 vertex3=4,0";
    assert_near(shot_fact(shoot("%s", anticlockwise), "area"), 6, 0);
    assert_near(shot_fact(shoot("%s", clockwise), "area"), -6, 0);
    assert_true(is_blue(shoot("%s", anticlockwise)->report->gpu));
    assert_true(is_amber(shoot("%s culling=off", clockwise)->report->gpu));
    assert_true(is_blue(shoot("%s front=CW", clockwise)->report->gpu));
    assert_true(is_amber(shoot("%s face=FRONT", clockwise)->report->gpu));
    assert_near(shot_fact(shoot("%s", clockwise), "fragments"), 0, 0);
    assert_near(
        shot_fact(shoot("%s face=FRONT_AND_BACK style=wireframe", anticlockwise), "fragments"), 0,
        0);
    assert_near(shot_fact(shoot("cull vertex1=1,1 vertex2=1,1 vertex3=1,1"), "fragments"), 0, 0);
}

TEST(one_mirror_flips_the_winding_and_two_do_not)
{
    assert_near(shot_fact(shoot("cull shape=triangle mirror=-1,1,1"), "area"), -15, 0);
    assert_near(shot_fact(shoot("cull shape=triangle mirror=-1,-1,1"), "area"), 15, 0);
    const char *cube = "cull shape=cube culling=off --probe 80,120";
    assert_true(is_amber(shoot("%s mirror=-1,1,1", cube)->report->gpu));
    assert_true(is_blue(shoot("%s mirror=-1,1,1 front=CW", cube)->report->gpu));
    assert_true(is_blue(shoot("%s mirror=-1,-1,1", cube)->report->gpu));
    assert_true(is_amber(shoot("%s mirror=-1,-1,-1", cube)->report->gpu));
}

TEST(any_mirror_flips_the_winding_by_the_sign_of_its_product)
{
    assert_near(shot_fact(shoot("cull shape=triangle mirror=1,-1,1"), "area"), -15, 0);
    assert_near(shot_fact(shoot("cull shape=triangle mirror=-2,3,1"), "area"), -90, 0);
    for (int signs = 0; signs < 8; signs++) {
        const int x = signs & 1 ? -2 : 2;
        const int y = signs & 2 ? -3 : 3;
        const int z = signs & 4 ? -1 : 1;
        const Shot *shot = shoot("cull shape=cube culling=off side-view=off orbit=20,20 "
                                 "mirror=%d,%d,%d --probe 170,130",
                                 x, y, z);
        assert_true(x * y * z < 0 ? is_amber(shot->report->gpu) : is_blue(shot->report->gpu));
        assert_true(report_agrees(shot->report));
    }
    refused(run_without_display("solve cull mirror=1,0,1"), "flatten");
}

TEST(a_triangle_of_any_size_is_in_the_picture)
{
    static const struct {
        const char *corners;
        double area;
    } cases[] = {{"(0,0) (10,0) (0,6)", 30},
                 {"[(100, 100), (500, 120), (300, 400)]", 58000},
                 {"A(-0.5,-0.5), B(0.5,-0.5), C(0,0.5)", 0.5},
                 {"1000.1,0 1010.1,0 1000.1,6", 30},
                 {"{{0,0},{0.002,0},{0,0.001}}", 1e-6}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Shot *shot = shoot("cull vertices='%s'", cases[i].corners);
        assert_near(shot_fact(shot, "area"), cases[i].area, 0);
        assert_in_range(shot_fact(shot, "fragments"), 3000, 30000);
        assert_true(is_blue(shot->report->gpu) && report_agrees(shot->report));
    }
    refused(run_without_display("solve cull vertices='(0,0) (1,0)'"), "three corners");
    refused(run_without_display("solve cull vertices='(0,0) (1,0) (1,1) (0,1)'"), "three corners");
}

TEST(the_gpu_culls_just_the_triangles_whose_normals_point_away_from_the_eye)
{
    Random random = {16};
    for (int round = 0; round < 40; round++) {
        Vec3 at[4];
        Phrase words = {""};
        for (int i = 0; i < 4; i++) {
            const Vec3 point = random_point(&random, i < 3 ? 5 : 20);
            at[i] = (Vec3){roundf(point.x), roundf(point.y), roundf(point.z)};
            words =
                phrase("%s %s=%g,%g,%g", words.text, i < 3 ? phrase("vertex%d", i + 1).text : "eye",
                       at[i].x, at[i].y, at[i].z);
        }
        const Vec3 normal = vec3_cross(vec3_subtract(at[1], at[0]), vec3_subtract(at[2], at[0]));
        const double dot = vec3_dot(normal, vec3_subtract(at[3], at[0]));
        const Shot *shot = shoot("cull %s", words.text);
        assert_near(shot_fact(shot, "dot"), dot, 0);
        REQUIRE((shot_fact(shot, "fragments") > 0) == (dot > 0) && report_agrees(shot->report),
                "%s:\n%s", words.text, shot_text(shot));
    }
    assert_true(shot_fact(shoot("cull vertices='(0,0,0) (0,0,3) (3,0,0)' eye=1,9,1"), "fragments") >
                0);
    assert_near(shot_fact(shoot("cull vertices='(0,0) (3,0) (0,3)' eye=1,1,0"), "dot"), 0, 0);
}

static void solves(const char *words, const char *ending)
{
    const char *text = succeeded(run_without_display("solve cull %s", words));
    REQUIRE(g_str_has_suffix(text, ending), "%s:\n%s", words, text);
}

TEST(solve_gives_the_verdict_with_no_display)
{
    solves("vertex1=0,0 vertex2=10,0 vertex3=0,6", "\narea 30\nresult front drawn\n");
    solves("vertices='(0,0) (10,0) (0,6)' mirror=1,-1,1", "\narea -30\nresult back culled\n");
    solves("vertices='(0,0) (10,0) (0,6)' 'glFrontFace(GL_CW); glCullFace(GL_FRONT);'",
           "\nresult back drawn\n");
    solves("vertices='(0.1,0.1) (0.2,0.3) (0.4,0.7)'", "\narea 0\nresult edge-on\n");
    solves("vertices='(1,0,0) (0,1,0) (0,0,1)' eye=0,0,0",
           "\nnormal 1 1 1\ndot -1\nresult back culled\n");
    refused(run_without_display("solve cull shape=cube"), "one triangle");
}

TEST(a_dragged_corner_snaps_to_the_grid_even_in_a_mirror)
{
    const Demo *demo = demo_from("cull shape=triangle mirror=-1,1,1");
    const Frame frame = {460, 460}; // 50 pixels to a square
    const Point third = {180, 380};
    assert_false(demo->pointer(&frame, &(Pointer){POINTER_PRESS, {230, 230}}));
    assert_true(demo->pointer(&frame, &(Pointer){POINTER_PRESS, third}));
    demo->pointer(&frame, &(Pointer){POINTER_DRAG, {333, -900}, third});
    // The base is 6 long, and the corner has stopped 2 below it.
    assert_near(shot_fact(shoot_as_set(demo, (Size){460, 460}, 0), "area"), 6, 0);
}

TEST(a_cube_loses_six_triangles_from_a_corner_and_ten_square_on)
{
    assert_near(shot_fact(shoot("cull shape=cube orbit=45,35"), "triangles"), 12, 0);
    assert_near(shot_fact(shoot("cull shape=cube orbit=45,35"), "culled"), 6, 0);
    assert_near(shot_fact(shoot("cull shape=cube orbit=0,0"), "culled"), 10, 0);
    assert_near(shot_fact(shoot("cull shape=cube culling=off"), "culled"), 0, 0);
}

static int count_triangles_with_fragments(int triangles)
{
    int count = 0;
    GLuint query = 0;
    glGenQueries(1, &query);
    for (int i = 0; i < triangles; i++) {
        GLuint fragments = 0;
        glBeginQuery(GL_SAMPLES_PASSED, query);
        glDrawArrays(GL_TRIANGLES, 3 * i, 3); // these meshes share no vertices
        glEndQuery(GL_SAMPLES_PASSED);
        glGetQueryObjectuiv(query, GL_QUERY_RESULT, &fragments);
        count += fragments > 0;
    }
    glDeleteQueries(1, &query);
    return count;
}

// Replays a wireframe a triangle at a time. Even a sliver has edges, unless GL culls it.
static int triangles_kept_by_gl(const Shot *shot)
{
    static Target target = {.name = "replay"};
    assert_true(target_prepare(&target, (TargetFormat){320, 240, GL_RGBA8}));
    target_enter(&target);
    int kept = 0;
    for (size_t i = 0; i < record_length(shot->calls); i++) {
        const Call call = record_at(shot->calls, i);
        if (call.type->role == ROLE_DRAW) {
            kept += count_triangles_with_fragments(call.arguments[1].integer / 3);
        } else if (call.type->run) {
            call.type->run(call.arguments);
        }
    }
    target_leave(&target);
    return kept;
}

static Phrase random_rules(Random *random)
{
    static const char *const mirrors[] = {"none", "x", "xy", "xyz"};
    const char *face = random_below(random, 3) ? "BACK" : "FRONT";
    const char *front = random_below(random, 2) ? "CCW" : "CW";
    const char *mirror = mirrors[random_below(random, 4)];
    return phrase("face=%s front=%s mirror=%s %s", face, front, mirror, random_orbit(random).text);
}

static const char *const shapes[] = {"cube",   "torus",    "letter", "open",
                                     "faulty", "triangle", "field"};

TEST(the_count_of_culled_triangles_matches_what_gl_keeps)
{
    Random random = {3};
    for (int round = 0; round < 12; round++) {
        const Shot *shot = shoot("cull side-view=off style=wireframe depth-test=off shape=%s %s",
                                 shapes[round % 6], random_rules(&random).text);
        const double kept = shot_fact(shot, "triangles") - shot_fact(shot, "culled");
        assert_near(triangles_kept_by_gl(shot), kept, 0);
    }
}

TEST(frustum_culling_sends_fewer_objects_for_the_same_picture)
{
    Random random = {4};
    for (int round = 0; round < 8; round++) {
        const Phrase view = phrase("shape=field %s --size %s", random_orbit(&random).text,
                                   round % 2 ? "320x120" : "120x200");
        assert_int_equal(difference(view.text, "frustum-culling=on", "frustum-culling=off"), 0);
        const Shot *shot = shoot("cull %s", view.text);
        assert_in_range(shot_fact(shot, "objects-sent"), 1, shot_fact(shot, "objects") / 3);
        assert_near(shot_fact(shot, "triangles"), 48 * shot_fact(shot, "objects-sent"), 0);
    }
    assert_near(shot_fact(shoot("cull frustum-culling=off"), "objects-sent"), 68, 0);
}

static int wire_pixels(const Shot *shot)
{
    int count = 0;
    for (size_t i = 0; i < image_area(&shot->image); i++) {
        const Pixel pixel = shot->image.pixels[i];
        count += pixel.r == 255 && pixel.g == pixel.b;
    }
    return count;
}

TEST(the_side_view_shows_wire_only_for_what_was_culled)
{
    assert_int_equal(wire_pixels(shoot("cull culling=off")), 0);
    const int back = wire_pixels(shoot("cull"));
    assert_in_range(back, 200, wire_pixels(shoot("cull face=FRONT_AND_BACK")) - 200);
}

TEST(the_formula_agrees_with_the_gpu_at_seeded_pixels_and_settings)
{
    const Size size = {200, 110};
    Random random = {5};
    int under_triangles = 0;
    for (int round = 0; round < 35; round++) {
        const char *culling = random_below(&random, 3) ? "on" : "off";
        const char *depth_test = random_below(&random, 3) ? "on" : "off";
        const Demo *demo = demo_from("cull shape=%s culling=%s depth-test=%s style=%s %s",
                                     shapes[round % 7], culling, depth_test,
                                     round % 5 ? "solid" : "wireframe", random_rules(&random).text);
        Shot *shot = shoot_as_set(demo, size, 0);
        for (int probes = 0; probes < 8; probes++) {
            const int x = 20 + random_below(&random, probes < 6 ? 70 : 160);
            shot_explain(shot, demo, (Cell){x, 25 + random_below(&random, 60)});
            REQUIRE(shot->report->has_formula && report_agrees(shot->report), "round %d:\n%s",
                    round, shot_text(shot));
            under_triangles += strstr(shot_text(shot), "order  face") != NULL;
        }
    }
    assert_true(under_triangles > 70);
}

TEST(a_culled_triangle_is_said_to_make_no_fragments)
{
    const char *text = shot_text(shoot("cull shape=triangle front=CW"));
    assert_true(g_regex_match_simple("fragments saved +[0-9]+ +100%", text, 0, 0));
    assert_true(g_regex_match_simple("fragments made +0\\b", text, 0, 0));
}

int main(void)
{
    return run_every_test(gpu_start);
}
