// The fog demo on the GPU, and the check of what a driver's fog does.
#include "basics/random.h"
#include "checks/fog_check.h"
#include "gl/driver.h"
#include "gl/shader.h"
#include "support/check.h"
#include "support/fact.h"
#include "support/gpu.h"
#include "support/process.h"

// White in black fog, so the GPU's grey is f.
static void check_swatch(const char *settings, double distance, double factor)
{
    const Shot *shot = shoot("fog scene=swatch surface-color=1,1,1 color=0,0,0 %s", settings);
    assert_near(shot_fact(shot, "distance"), distance, 1e-9);
    assert_near(shot_fact(shot, "f"), factor, 1e-9);
    assert_near(shot->report->gpu.r, 255 * factor, 1.5);
}

TEST(glfog_and_both_shaders_give_the_textbook_values)
{
    static const char *const methods[] = {"method=glFog", "per=pixel", "per=vertex"};
    for (size_t i = 0; i < COUNT_OF(methods); i++) {
        check_swatch(phrase("%s mode=EXP density=0.5 distance=3", methods[i]).text, 3, 0.2231);
        check_swatch(phrase("%s mode=EXP2 density=0.5 distance=3", methods[i]).text, 3, 0.1054);
        check_swatch(phrase("%s start=3 end=5 distance=4", methods[i]).text, 4, 0.5);
    }
    check_swatch("start=0 end=20 position=6,0,-8 measure=planar", 8, 0.6);
    check_swatch("start=0 end=20 position=6,0,-8 measure=radial", 10, 0.5);
    check_swatch("start=0 end=20 position=6,0,-8 measure=radial per=vertex", 10, 0.5);
    check_swatch("start=0 end=1000 position=600,0,-1 distance=800 measure=radial", 1000, 0);
}

TEST(a_question_can_be_at_any_scale)
{
    static const char *const methods[] = {"method=glFog", "per=pixel", "per=vertex"};
    for (size_t i = 0; i < COUNT_OF(methods); i++) {
        const char *method = methods[i];
        check_swatch(phrase("%s start=200 end=1800 distance=1000", method).text, 1000, 0.5);
        check_swatch(phrase("%s start=0 end=10 distance=0", method).text, 0, 1);
        check_swatch(phrase("%s start=2e6 end=6e6 distance=5e6", method).text, 5e6, 0.25);
        check_swatch(phrase("%s start=0.0002 end=0.001 distance=0.0004", method).text, 0.0004,
                     0.75);
        check_swatch(phrase("%s mode=EXP density=5e-9 distance=2e8", method).text, 2e8, 0.3679);
        check_swatch(phrase("%s mode=EXP2 density=200 distance=0.01", method).text, 0.01, 0.0183);
    }
    assert_contains(shot_text(shoot("fog density=5e-9 distance=2e8")),
                    "exp(−0.000000005 × 200000000) = 0.3679");
    assert_contains(shot_text(shoot("fog start=200 end=1800")), "starts beyond this scene");
}

// The marker is on a corner of a sprite, against the sky, which has the fog's colour.
TEST(fog_shows_an_additive_sprites_square_unless_it_is_black)
{
    static const char *const methods[] = {"method=glFog", "per=pixel", "per=vertex"};
    static const char scene[] = "fog scene=sprites color=0.2,0.2,0.4 start=6 end=46";
    for (size_t i = 0; i < COUNT_OF(methods); i++) {
        // The lamp is 26 away, so f is 0.5, and the sky gains half of its own colour.
        const Shot *shot = shoot("%s %s", scene, methods[i]);
        assert_near(shot_fact(shot, "f"), 0.5, 1e-4);
        assert_pixel(shot->report->gpu, 77, 77, 153, 255);
        assert_true(report_agrees(shot->report));
        assert_pixel(shoot("%s %s cure=on", scene, methods[i])->report->gpu, 51, 51, 102, 255);
    }
    assert_pixel(shoot("%s fog=off", scene)->report->gpu, 51, 51, 102, 255);
}

TEST(solve_works_a_question_with_no_display)
{
    const char *text = succeeded(run_without_display(
        "solve fog 'new THREE.Fog(0xcccccc, 200, 1800)' distance=1000 surface-color=255,0,0"));
    assert_contains(text, "f = (1800 − 1000) / (1800 − 200) = 0.5\n");
    assert_contains(text, "R  0.5 × 255 + 0.5 × 204 = 229.5\n");
    assert_true(g_str_has_suffix(text, "\ndistance 1000\nf 0.5\nresult 0.9 0.4 0.4 1\n"));
    assert_contains(succeeded(run_without_display(
                        "solve fog start=0 end=5 position=6,0,-8 measure=radial color=0,0,1")),
                    "= −1 → 0\n");
}

TEST(the_probe_prints_distance_and_f_on_lines_of_their_own)
{
    assert_contains(succeeded(run_rasterlab("fog density=0.5 distance=3 --probe 320,240")),
                    "\ndistance 3\nf 0.2231\nformula ");
}

TEST(a_position_must_be_three_numbers_in_front_of_the_eye)
{
    refused(run_without_display("fog position=6,0 --probe 1,1"), "X,Y,Z");
    refused(run_without_display("fog position=6,0,8 --probe 1,1"), "looks along -z");
    refused(run_without_display("fog position=2e9,0,-8 --probe 1,1"), "to 1000000000");
}

TEST(start_equal_to_end_is_a_wall_with_a_note)
{
    for (int shader = 0; shader < 2; shader++) {
        const char *method = shader ? "shader" : "glFog";
        check_swatch(phrase("method=%s start=4 end=4 distance=3.5", method).text, 3.5, 1);
        check_swatch(phrase("method=%s start=4 end=4 distance=4", method).text, 4, 0);
        const char *text = shot_text(shoot("fog method=%s start=30 end=30", method));
        assert_contains(text, "note: start = end");
        assert_lacks(text, "nan");
    }
}

TEST(the_background_is_not_fogged)
{
    const Shot *shot = shoot("fog density=2 color=1,0,0 background=black --probe 160,239");
    assert_pixel(shot->report->gpu, 0, 0, 0, 255);
    assert_pixel(*image_at(&shot->image, 160, 0), 255, 0, 0, 255);
    assert_lacks(shot_text(shot), "\nf ");
}

TEST(the_wireframe_is_cued_from_three_to_five)
{
    const Shot *shot = shoot("fog scene=wireframe");
    assert_contains(shot_code(shot), "glFogf(GL_FOG_START, 3);");
    assert_contains(shot_code(shot), "glFogf(GL_FOG_END, 5);");
    assert_near(shot->report->gpu.g, 255 * (5 - shot_fact(shot, "distance")) / 2, 1.5);
}

TEST(only_radial_fog_is_even_around_the_ring)
{
    const char *ring = "fog scene=ring --size 400x200";
    assert_near(shot_fact(shoot("%s measure=radial --probe 200,100", ring), "distance"), 10, 0.02);
    assert_near(shot_fact(shoot("%s measure=radial --probe 33,100", ring), "distance"), 10, 0.02);
    // With a field of view of 62°, that pixel is 45° to the left.
    assert_near(shot_fact(shoot("%s measure=planar --probe 33,100", ring), "distance"), 7.07, 0.02);
}

TEST(fog_per_vertex_is_wrong_until_the_ground_is_divided)
{
    const char *road = "fog --probe 180,10";
    const int right = shoot("%s per=pixel divisions=1", road)->report->gpu.r;
    assert_true(shoot("%s per=vertex divisions=1", road)->report->gpu.r > right + 50);
    assert_near(shoot("%s per=vertex divisions=64", road)->report->gpu.r, right, 2);
}

TEST(the_code_panel_shows_the_shader_in_use)
{
    assert_contains(shot_code(shoot("fog per=pixel")), "gl_FragColor");
    assert_contains(shot_code(shoot("fog per=vertex")), "gl_Position");
}

static const Demo *random_settings(Random *random, int round)
{
    static const char *const scenes[] = {"avenue", "wireframe", "ring", "avenue", "swatch"};
    static const char *const modes[] = {"LINEAR", "EXP", "EXP2"};
    static const int reaches[] = {80, 6, 14, 80, 6};
    const int reach = reaches[round % 5];
    g_autoptr(GString) line = g_string_new("fog");
    g_string_append_printf(line, " scene=%s mode=%s", scenes[round % 5], modes[round % 3]);
    g_string_append_printf(line, " density=%.3f", random_between(random, 0, 2.5 / reach));
    g_string_append_printf(line, " start=%d", random_below(random, reach / 2));
    g_string_append_printf(line, " end=%d", reach - random_below(random, reach / 3));
    g_string_append_printf(line, " color=#%06x", random_below(random, 1 << 24));
    g_string_append_printf(line, " method=%s", random_below(random, 2) ? "glFog" : "shader");
    g_string_append_printf(line, " per=%s", random_below(random, 2) ? "pixel" : "vertex");
    g_string_append_printf(line, " measure=%s", random_below(random, 2) ? "planar" : "radial");
    g_string_append_printf(line, " hint=%s", random_below(random, 2) ? "FASTEST" : "NICEST");
    g_string_append_printf(line, " divisions=%d", 1 << random_below(random, 6));
    g_string_append_printf(line, " orbit=%d", random_below(random, 360) - 180);
    g_string_append_printf(line, ",%d", random_below(random, 30));
    return demo_from("%s", line->str);
}

TEST(the_formula_agrees_with_the_gpu_at_seeded_pixels_and_settings)
{
    const Size size = {240, 160};
    Random random = {6};
    int fogged = 0;
    int excused = 0;
    for (int round = 0; round < 45; round++) {
        const Demo *demo = random_settings(&random, round);
        Shot *shot = shoot_as_set(demo, size, 0);
        const Pixel corner = *image_at(&shot->image, 0, size.height - 1);
        for (int probes = 0, tries = 0; probes < 10 && tries < 1000; tries++) {
            const int x = random_below(&random, size.width);
            const Cell pixel = {x, random_below(&random, size.height)};
            if (probes > 0 && !pixel_distance(*image_at(&shot->image, x, pixel.y), corner)) {
                continue; // most of the wireframe is background
            }
            probes++;
            shot_explain(shot, demo, pixel);
            REQUIRE(shot->report->has_formula && report_agrees(shot->report), "round %d:\n%s",
                    round, shot_text(shot));
            fogged += shot->report->facts->len > 0;
            excused += pixel_distance(shot->report->formula, shot->report->gpu) > 2;
        }
    }
    assert_in_range(fogged, 300, 450);
    assert_in_range(excused, 0, 10);
}

// ---- The driver check, tried on fog whose behaviour is known ----

static Shader imitations[] = {
    [FOG_PER_PIXEL] = {"pixel_fog", "demos/fog/pixel.vert", "demos/fog/pixel.frag"},
    [FOG_PER_VERTEX] = {"vertex_fog", "demos/fog/vertex.vert", "demos/fog/vertex.frag"},
};
static FogBehaviour imitated;

static void start_imitation(const Fog *fog)
{
    const GLuint program = shader_program(&imitations[imitated.rate]);
    const int mode = fog->mode == FOG_LINEAR ? 0 : fog->mode == FOG_EXP || !imitated.works ? 1 : 2;
    glUseProgram(program);
    glUniform1i(glGetUniformLocation(program, "mode"), mode);
    glUniform1i(glGetUniformLocation(program, "radial"), imitated.measure == FOG_RADIAL);
    glUniform1f(glGetUniformLocation(program, "density"), fog->density);
    glUniform1f(glGetUniformLocation(program, "start"), fog->start);
    glUniform1f(glGetUniformLocation(program, "end"), fog->end);
}

static void start_no_fog(const Fog *fog)
{
    (void)fog;
}

TEST(the_check_tells_each_kind_of_fog_from_the_others)
{
    for (int kind = 0; kind < 8; kind++) {
        imitated = (FogBehaviour){kind < 4, kind & 1 ? FOG_PER_VERTEX : FOG_PER_PIXEL,
                                  kind & 2 ? FOG_RADIAL : FOG_PLANAR};
        const FogBehaviour found = fog_check_with(start_imitation, GL_DONT_CARE);
        assert_int_equal(found.works, imitated.works); // the faulty one takes EXP2 for EXP
        assert_int_equal(found.rate, imitated.rate);
        assert_int_equal(found.measure, imitated.measure);
    }
    assert_false(fog_check_with(start_no_fog, GL_NICEST).works);
}

TEST(the_check_is_right_about_the_hint_and_leaves_no_trace)
{
    assert_true(fog_check(GL_DONT_CARE).works);
    assert_false(glIsEnabled(GL_FOG));
    assert_int_equal(driver_integer(GL_FOG_HINT), GL_DONT_CARE);
    Image fastest = image_copy(&shoot("fog divisions=1 hint=FASTEST")->image);
    const bool differs =
        count_differences(&fastest, &shoot("fog divisions=1 hint=NICEST")->image, 8);
    image_free(&fastest);
    assert_int_equal(fog_check_hint_matters(), differs);
    assert_int_equal(strstr(fog_check_summary().text, "changes nothing") == NULL, differs);
}

int main(void)
{
    return run_every_test(gpu_start);
}
