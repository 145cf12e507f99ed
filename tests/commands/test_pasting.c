// Colours, constants and code, as questions and other APIs write them. Nothing here draws.
#include "app/api_code.h"
#include "app/blend_choices.h"
#include "basics/random.h"
#include "cull/api.h"
#include "io/color_text.h"
#include "settings/catalog.h"
#include "settings/choices.h"
#include "settings/lesson.h"
#include "settings/names.h"
#include "settings/state.h"
#include "support/check.h"
#include "support/process.h"

// ---- Colours ----

TEST(every_form_of_a_colour_is_read)
{
    static const struct {
        Rgba wanted;
        const char *forms[24];
    } cases[] = {
        {{0.8F, 0.2F, 0, 0.4F},
         {"0.8,0.2,0,0.4",
          "204,51,0,102",
          "(204, 51, 0, 102)",
          "204 51 0 0.4",
          "204,51,0,40%",
          "80%,20%,0,40%",
          "80 %; 20 %; 0 %; 0,4",
          "0,8;0,2;0;0,4",
          "(0,8 0,2 0 0,4)",
          "0,8, 0,2, 0, 0,4",
          "0,8,0,2,0,0,4",
          "#cc330066",
          "#C306",
          "rgba(204, 51, 0, .4)",
          "rgb(204 51 0 / 40%)",
          "glm::vec4(0.8f, 0.2f, 0.f, 0.4f);",
          "vec4(vec3(.8, .2, 0), .4)",
          "vec4<f32>(0.8, 0.2, 0.0, 0.4)",
          "[0.8, 0.2, 0, 0.4]",
          "{r: 0.8, g: 0.2, b: 0, a: 0.4}",
          "Color.argb(102, 204, 51, 0)",
          "new Color32(204, 51, 0, 102)",
          "float4(204/255.0, 51/255.0, 0, 0.4)"}},
        {{0.8F, 0.8F, 0.8F, 1},
         {"0xcccccc", "#ccc", "204,204,204", "rgba(204,204,204,1)", "204,204,204,1.0", "vec3(0.8)",
          "new THREE.Color(0xCCCCCC)", "Color(\"#cccccc\")", "RGB(0.8, 0.8, 0.8)"}},
        {{0, 0, 0, 0.2F}, {"0,0,0,51", "rgba(0,0,0,0.2)", "0,0,0,20%"}},
        {{0, 1, 0, 1}, {"0,1 0,1", "0,255,0", "0,1,0"}}, // the first is not 0.1 and 0.1
        {{1, 1, 1, 1}, {"vec4(1.0)", "0xffffffff"}},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        for (const char *const *form = cases[i].forms; *form; form++) {
            WrittenColor written;
            Error error;
            REQUIRE(color_parse(*form, 0, 1, &written, &error), "%s", error.message);
            REQUIRE(rgba_distance(written.color, cases[i].wanted) < 1e-6F, "%s gives %s", *form,
                    rgba_text(written.color).text);
        }
    }
}

TEST(an_ambiguous_colour_is_refused_with_both_readings)
{
    static const char *const cases[][3] = {
        {"255,0,0,1", "255,0,0,255", "255,0,0,1/255"},
        {"1,0,0,5", "1,0,0.5", "Color32(1,0,0,5)"},
        {"0,25,0,0", "0.25,0,0", "Color32(0,25,0,0)"},
        {"1,0,0,0,5", "1,0,0,0.5", "1,0,0.5"},
        {"1,0,0,128", "1,0,0,0.502", "Color32(1,0,0,128)"},
        {"rgba(1,0,0,0.5)", "1,0,0,0.5", "Color32(1,0,0,128)"},
        {"127,5 0 0", "127,5,0,0", "127.5,0,0"},
        {"0x80ff0000", "#80ff0000", "#ff000080"},
        {"0xf00", "#f00", "#000f00"},
        {"vec4(255,0,0,255)", "clamped", "0–255"},
    };
    WrittenColor written;
    Error error;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_false(color_parse(cases[i][0], 0, 1, &written, &error));
        const char *readings = strstr(error.message, "is ambiguous");
        REQUIRE(readings, "%s", error.message);
        assert_contains(readings, cases[i][1]);
        assert_contains(readings, cases[i][2]);
    }
    static const char *const wrong[] = {
        "",         "1,0", "256,0,0", "1.5,0,0",    "255,0.5,0",  "-1,0,0",   "50%,100,0",
        "101%,0,0", "#ff", "0x",      "hsl(0,1,1)", "vec4(1,0,0", "1e99,0,0", "{g:1,r:0,b:0}"};
    for (size_t i = 0; i < COUNT_OF(wrong); i++) {
        REQUIRE(!color_parse(wrong[i], 0, 1, &written, &error), "'%s' is accepted", wrong[i]);
    }
}

TEST(solve_works_on_the_questions_scale_and_ends_in_0_to_1)
{
    static const char over[] = "solve src-factor=SRC_ALPHA dst-factor=ONE_MINUS_SRC_ALPHA";
    const char *text =
        succeeded(run_without_display("%s first=opaque 0,0,255,255 200,0,0,102", over));
    assert_contains(text, "R  200 × 0.4 + 0 × 0.6 = 80\n");
    assert_true(g_str_has_suffix(text, " 80 0 153 194\nresult 0.313725 0 0.6 0.76\n"));
    assert_contains(succeeded(run_without_display("%s clear=0,0,100%% 50%%,0,0,40%%", over)),
                    "B  0 × 0.4 + 100 × 0.6 = 60\n");
    assert_contains(succeeded(run_without_display("%s units=0-1 255,0,0,102", over)),
                    "R  1 × 0.4 + 0 × 0.6 = 0.4\n");
    assert_contains(succeeded(run_without_display("%s src-alpha-factor=ONE "
                                                  "dst-alpha-factor=ONE_MINUS_SRC_ALPHA 1,0,0,.5",
                                                  over)),
                    "\nresult 0.5 0 0 0.5\n");
}

// ---- Names ----

static void check_spellings(const Choice *choices, size_t count, const char *prefix,
                            const char *suffix, const char *names)
{
    g_auto(GStrv) each = g_strsplit(names, " ", -1);
    for (size_t i = 0; each[i]; i++) {
        const Phrase typed = phrase("%s%s%s", prefix, each[i], suffix);
        const Choice *choice = choice_as_typed(choices, count, typed.text);
        REQUIRE(*each[i] == '?' || (choice && choice->value == choices[i].value),
                "%s is read as %s", typed.text, choice ? choice->name : "nothing");
    }
}

// Each list is in the order of blend_factors, with ? for a factor that the API lacks.
TEST(factors_are_read_as_each_api_spells_them)
{
    static const char gl[] =
        "ZERO ONE SRC_COLOR ONE_MINUS_SRC_COLOR DST_COLOR ONE_MINUS_DST_COLOR "
        "SRC_ALPHA ONE_MINUS_SRC_ALPHA DST_ALPHA ONE_MINUS_DST_ALPHA CONSTANT_COLOR "
        "ONE_MINUS_CONSTANT_COLOR CONSTANT_ALPHA ONE_MINUS_CONSTANT_ALPHA SRC_ALPHA_SATURATE";
    static const char direct3d[] =
        "ZERO ONE SRC_COLOR INV_SRC_COLOR DEST_COLOR INV_DEST_COLOR "
        "SRC_ALPHA INV_SRC_ALPHA DEST_ALPHA INV_DEST_ALPHA BLEND_FACTOR INV_BLEND_FACTOR "
        "ALPHA_FACTOR INV_ALPHA_FACTOR SRC_ALPHA_SAT";
    static const char camel[] =
        "Zero One SrcColor OneMinusSrcColor DstColor OneMinusDstColor "
        "SrcAlpha OneMinusSrcAlpha DstAlpha OneMinusDstAlpha ConstantColor OneMinusConstantColor "
        "ConstantAlpha OneMinusConstantAlpha SrcAlphaSaturate";
    static const char metal[] =
        "Zero One SourceColor OneMinusSourceColor DestinationColor "
        "OneMinusDestinationColor SourceAlpha OneMinusSourceAlpha DestinationAlpha "
        "OneMinusDestinationAlpha BlendColor OneMinusBlendColor BlendAlpha OneMinusBlendAlpha "
        "SourceAlphaSaturated";
    static const char *const cases[][3] = {
        {"gl.", "", gl},
        {"GLES20.GL_", "", gl},
        {"android.opengl.GLES30.GL_", "", gl},
        {"VK_BLEND_FACTOR_", "", gl},
        {"vk::BlendFactor::e", "", camel},
        {"D3D12_BLEND_", "", direct3d},
        {"D3D11_BLEND_", "", direct3d},
        {"", "", direct3d},
        {"D3DBLEND_", "",
         "ZERO ONE SRCCOLOR INVSRCCOLOR DESTCOLOR INVDESTCOLOR SRCALPHA "
         "INVSRCALPHA DESTALPHA INVDESTALPHA BLENDFACTOR INVBLENDFACTOR ? ? SRCALPHASAT"},
        {"MTLBlendFactor", "", metal},
        {".", "", metal},
        {"", "", camel},
        {"UnityEngine.Rendering.BlendMode.", "", camel},
        {"THREE.", "Factor", camel},
        {"\"", "\"",
         "zero one src one-minus-src dst one-minus-dst src-alpha one-minus-src-alpha "
         "dst-alpha one-minus-dst-alpha constant one-minus-constant ? ? src-alpha-saturated"},
        {"", "", "0 1 Cs 1-SRC_COLOR dst (1−dst) src.a 1-SRC_ALPHA αd 1.0-GL_DST_ALPHA"},
        {"", "", "0 1 768 769 0x0306 0x307 770 771"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        check_spellings(blend_factors, COUNT_OF(blend_factors), cases[i][0], cases[i][1],
                        cases[i][2]);
    }
    static const char *const unknown[] = {"D3D11_BLEND_SRC1_ALPHA",
                                          "one-minus-src1",
                                          "1-alpha",
                                          "gl.blendFunc(gl.DST_COLOR, gl.ZERO);",
                                          "gl.ONE, gl.ZERO",
                                          "1,0",
                                          "PorterDuff.Mode.SRC",
                                          "D3DBLEND_BOTHSRCALPHA",
                                          "2",
                                          "0.1",
                                          "1-1-SRC_ALPHA",
                                          "-SRC_ALPHA",
                                          "2*src.a",
                                          "0.5*GL.GL_ONE"};
    for (size_t i = 0; i < COUNT_OF(unknown); i++) {
        REQUIRE(!choice_as_typed(blend_factors, COUNT_OF(blend_factors), unknown[i]), "%s",
                unknown[i]);
    }
}

TEST(equations_are_read_as_each_api_spells_them)
{
    static const char camel[] = "Add Subtract ReverseSubtract Min Max";
    static const char *const cases[][3] = {
        {"gl.", "", "FUNC_ADD FUNC_SUBTRACT FUNC_REVERSE_SUBTRACT MIN MAX"},
        {"ext.", "_EXT", "? ? ? MIN MAX"},
        {"VK_BLEND_OP_", "", "ADD SUBTRACT REVERSE_SUBTRACT MIN MAX"},
        {"D3D11_BLEND_OP_", "", "ADD SUBTRACT REV_SUBTRACT MIN MAX"},
        {"D3DBLENDOP_", "", "ADD SUBTRACT REVSUBTRACT MIN MAX"},
        {"MTLBlendOperation", "", camel},
        {"BlendOp.", "", camel},
        {"THREE.", "Equation", camel},
        {"", "", "Add Sub RevSub Min Max"},
        {"'", "'", "add subtract reverse-subtract min max"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        check_spellings(blend_equations, COUNT_OF(blend_equations), cases[i][0], cases[i][1],
                        cases[i][2]);
    }
}

TEST(a_hint_never_offers_another_meaning)
{
    static const char *const cases[][2] = {
        {"INV_SRC_ALPHA", "SRC_ALPHA"},
        {"1,-1,1", "-1,-1,1"},
        {"1,1,1", "-1,1,1"},
        {"SRC1_ALPHA", "SRC_ALPHA"},
        {"unsorted", "sorted"},
        {"GEQUAL", "LEQUAL"},
        {"NEQUAL", "EQUAL"},
        {"ACW", "CW"},
        {"EXP3", "EXP2"},
        {"or", "xor"},
        {"dst-in", "src-in"},
        {"MIX", "MIN"},
        {"FUNC_RSUBTRACT", "FUNC_SUBTRACT"},
        {"FUNC_R_SUBTRACT", "FUNC_SUBTRACT"},
        {"2x3", "2x2"},
        {"color4", "color3"},
        {"nonlinear", "linear"},
        {"231", "213"},
        {"src-over", "src-out"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
        g_ptr_array_add(names, g_strdup(cases[i][1]));
        g_autofree char *hint = names_suggest(cases[i][0], names);
        REQUIRE(!strstr(hint, "Did you mean"), "%s: %s", cases[i][0], hint);
    }
}

// Were a value missing from its list, none of its neighbours there would be offered for it.
TEST(no_value_of_any_setting_is_taken_for_a_slip_of_another)
{
    for (int which = 0; which < catalog_count; which++) {
        const Demo *demo = catalog[which];
        for (size_t index = 0; index < state_setting_count(demo); index++) {
            const Setting *setting = state_setting(demo, index);
            for (size_t pair = 0; pair < setting->choice_count * setting->choice_count; pair++) {
                const Choice *typed = &setting->choices[pair / setting->choice_count];
                const Choice *other = &setting->choices[pair % setting->choice_count];
                if (g_str_equal(phrase("%ss", typed->name).text, other->name) ||
                    g_str_equal(phrase("%ss", other->name).text, typed->name)) {
                    continue; // a plural is a fair slip
                }
                g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
                g_ptr_array_add(names, g_strdup(other->name));
                g_autofree char *hint = names_suggest(typed->name, names);
                REQUIRE(typed->value == other->value || !strstr(hint, "Did you mean"),
                        "%s %s=%s: %s", demo->name, setting->name, typed->name, hint);
            }
        }
    }
}

// ---- Code ----

static const Demo *reset(const char *name)
{
    Error error;
    const Demo *demo = catalog_find(name, &error);
    state_reset(demo);
    return demo;
}

static bool paste(const Demo *demo, const char *code, Error *error)
{
    g_autofree char *word = g_strdup(code);
    return state_apply(demo, (char *[]){word, NULL}, (ParseContext){0}, error);
}

static void check_state(const Demo *demo, const char *code, const char *settings)
{
    g_autofree char *got = state_command(NULL, demo, 0, NULL);
    state_reset(demo);
    state_apply_line(demo, settings);
    g_autofree char *wanted = state_command(NULL, demo, 0, NULL);
    REQUIRE(g_str_equal(got, wanted), "%s\ngives  %s\nnot    %s", code, got, wanted);
}

TEST(pasted_code_sets_its_settings)
{
    static const char *const cases[][3] = {
        {"blend", "glBlendFunc(GL_SRC_ALPHA, GL_ONE);", "dst-factor=ONE"},
        {"blend", "GLES20.glBlendFunc (GLES20.GL_ONE, GLES20.GL_ONE) // add", "preset=add"},
        {"blend", "gl.disable(gl.BLEND)\ngl.blendEquation(gl.MAX)", "blending=off equation=MAX"},
        {"blend", "glBlendFuncSeparate(GL_ONE, GL_ONE, GL_ZERO, GL_ONE); glBlendEquation(GL_MIN);",
         "preset=add equation=MIN src-alpha-factor=ZERO dst-alpha-factor=ONE alpha-equation=MIN"},
        {"blend", "glBlendEquationSeparate(GL_FUNC_ADD, GL_MAX);",
         "src-alpha-factor=SRC_ALPHA alpha-equation=MAX"},
        {"blend",
         "glClearColor(0, 0, 0, 1); glBlendColor(1, .5f, 0, 1); glColor4ub(255, 0, 0, 255);",
         "background=0,0,0 constant=1,.5,0 src-color=1,0,0 units=255"},
        {"blend",
         "glColor3f(0,0,1); glRectf(0,0,1,1); glEnable(GL_BLEND); glColor4f(1,0,0,.5);\n"
         "glRectf(0,0,1,1); glDisable(GL_BLEND);",
         "dst-color=0,0,1 src-color=1,0,0,.5"},
        {"blend", "Blend One One, Zero One\nBlendOp RevSub",
         "preset=subtract src-alpha-factor=ZERO dst-alpha-factor=ONE "
         "alpha-equation=REVERSE_SUBTRACT"},
        {"blend", "material.blending = THREE.CustomBlending;\nmaterial.blendDst = THREE.OneFactor;",
         "dst-factor=ONE"},
        {"blend", "d.colorAttachments[0].sourceRGBBlendFactor = .one", "src-factor=ONE"},
        {"blend", "device->SetRenderState(D3DRS_DESTBLEND, D3DBLEND_INVSRCCOLOR);",
         "dst-factor=ONE_MINUS_SRC_COLOR"},
        {"exercise",
         "glColor4f(1,1,0,1); glEnable(GL_BLEND); glBlendFunc(GL_ONE, GL_ONE); glColor3f(0,1,1)",
         "polygons=2 first=opaque color1=1,1,0 color2=0,1,1 src-factor=ONE"},
        {"fog",
         "void init(void)\n{\n  GLfloat mist[4] = {0.5, 0.5, 0.5, 1.0};\n  fogMode = GL_EXP2;\n"
         "  glEnable(GL_FOG);\n  glFogi (GL_FOG_MODE, fogMode);\n  glFogfv (GL_FOG_COLOR, mist);\n"
         "  glFogf (GL_FOG_DENSITY, 0.35);\n  glHint (GL_FOG_HINT, GL_NICEST);\n"
         "  glFogf (GL_FOG_END, 5.0);\n  glClearColor(0.5, 0.5, 0.5, 1.0); /* fog */\n}",
         "mode=EXP2 color=.5,.5,.5 density=.35 hint=NICEST end=5"},
        {"fog", "scene.fog = new THREE.Fog( 0xcccccc, 200, 1800 );",
         "color=#ccc start=200 end=1800"},
        {"fog", "glFogfv(GL_FOG_COLOR, (GLfloat[]){0.5, 0.25, 1, 1});", "color=.5,.25,1"},
        {"blend", "gl_FragColor = vec4(0.0, 1.0, 0.0, 0.5);", "src-color=0,1,0,.5"},
        {"blend",
         "glBegin(GL_QUADS); glColor3f(0,1,0); glVertex2i(0,0); glColor3f(0,1,0); glVertex2i(1,0);",
         "src-color=0,1,0"},
        {"fog", "RenderSettings.fogMode = FogMode.ExponentialSquared;", "mode=EXP2"},
        {"cull",
         "glCullFace(GL_FRONT); glFrontFace(GL_CW); glScalef(1, -1, 1); glScalef(-1, 1, 1);",
         "face=FRONT front=CW mirror=xy"},
        {"cull", "glPolygonMode(GL_FRONT_AND_BACK, GL_LINE); glDisable(GL_CULL_FACE);",
         "style=wireframe culling=off"},
        {"cull",
         "gluLookAt(0,0,9, 0,0,0, 0,1,0); glBegin(GL_TRIANGLES); glColor3f(1,0,0);\n"
         "glVertex3f(0,0,1); glVertex2i(10,0); glVertex2f(0,6); glEnd();",
         "vertex1=0,0,1 vertex2=10,0 vertex3=0,6 eye=0,0,9"},
        {"cull", "Cull Off ZWrite Off Blend Off", "culling=off front=CW"},
        {"cull", "FrontCounterClockwise=FALSE", "front=CW"},
        {"cull", "desc.CullMode = D3D11_CULL_BACK;", "front=CW"},
        {"cull", "[encoder setCullMode:MTLCullModeFront];", "face=FRONT front=CW"},
        {"cull", "SetRenderState(D3DRS_CULLMODE, D3DCULL_CCW)", "front=CW"},
        {"cull", "material.side = THREE.BackSide", "face=FRONT"},
        {"transparency", "glDepthMask(GL_FALSE);", "depth-mask=off"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Demo *demo = reset(cases[i][0]);
        Error error;
        REQUIRE(paste(demo, cases[i][1], &error), "%s: %s", cases[i][1], error.message);
        check_state(demo, cases[i][1], cases[i][2]);
    }
}

TEST(code_that_cannot_be_followed_is_refused_and_changes_nothing)
{
    static const char *const cases[][3] = {
        {"blend", "glBlendFunc(GL_ONE)", "takes 2 values, not 1"},
        {"blend", "glBlendFunc(GL_ONE, GL_ONE", "brackets"},
        {"blend", "glBlendFunc(GL_ONE, GL_SRC_APLHA)", "Did you mean SRC_ALPHA?"},
        {"blend", "glBlendFunc(GL_ONE, GL_ONE); glColorMask(1, 0, 0, 0);",
         "'glColorMask(1, 0, 0, 0)'"},
        {"blend", "d.SrcBlend = D3D11_BLEND_ONE; d.DstBlend = D3D11_BLEND_ONE;", "'d.DstBlend"},
        {"blend", "glEnable(GL_ALPHA_TEST)", "GL_ALPHA_TEST"},
        {"blend", "glFogf(GL_FOG_END, 5)", "which blend does not have"},
        {"blend", "if (add) { glBlendFunc(GL_ONE, GL_ONE); }", "branch"},
        {"blend", "glColor3f(255, 0, 0)", "ambiguous"},
        {"blend", "m.blending = THREE.AdditiveBlending", "AdditiveBlending"},
        {"exercise",
         "glEnable(GL_BLEND); glBlendFunc(GL_ONE, GL_ONE); glColor3f(1,0,0);\n"
         "glBlendFunc(GL_ONE, GL_ZERO); glColor3f(0,1,0);",
         "changes between polygons"},
        {"exercise", "glColor3f(1,0,0); glColor3f(1,0,0); glColor3f(1,0,0); glColor3f(1,0,0);",
         "takes 3"},
        {"exercise", "glColor3f(1,0,0); glVertex2i(0,0); glColor3f(0,1,0); glVertex2i(1,0);",
         "corners have different colours"},
        {"exercise", "glColor3f(1,0,0); glRecti(0,0,1,1); glClear(GL_COLOR_BUFFER_BIT);", "erases"},
        {"fog", "glFogfv(GL_FOG_COLOR, mist);", "gives mist its value"},
        {"smooth", "linewidth=3", "Did you mean line-width?"},
        {"blend", "fog=off", "no setting 'fog'"},
        {"cull", "glFrontFace(D3DCULL_CW)", "unknown value"},
        {"cull", "glVertex2f(0, 0); glVertex2f(1, 0);", "three"},
        {"sampling", "glFogfv(GL_FOG_COLOR, {1, 0, 0, 1})", "does not have"},
    };
    Error error;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Demo *demo = reset(cases[i][0]);
        REQUIRE(!paste(demo, cases[i][1], &error), "%s is accepted", cases[i][1]);
        assert_contains(error.message, cases[i][2]);
        check_state(demo, cases[i][1], "");
    }
    g_autofree char *brackets = g_strnfill(SETTING_TEXT_CAPACITY, '(');
    g_autofree char *long_code = g_strconcat("glEnable", brackets, NULL);
    assert_false(paste(reset("blend"), long_code, &error));
    assert_contains(error.message, "limit of 16383 bytes");
}

TEST(solve_takes_calls_in_place_of_settings_and_colours)
{
    static const char *const cases[][2] = {
        {"'glBlendFunc(GL_SRC_ALPHA, GL_ONE);' 1,0,0,.75 0,1,0,.5", "0.75 0.5 0 0.8125"},
        {"'glColor4f(1,0,0,.75); glEnable(GL_BLEND); glBlendFunc(GL_SRC_ALPHA, GL_ONE);' "
         "'glColor4f(0,1,0,.5);'",
         "1 0.5 0 1"},
        {"'glColor4f(1,0,0,.5); glEnable(GL_BLEND); glBlendFunc(GL_SRC_ALPHA, GL_ONE);'",
         "0.5 0 0 0.25"},
        {"'glEnable(GL_BLEND); glBlendFunc(GL_ONE, GL_ONE); glColor4f(.25,0,0,0); "
         "glRecti(0,0,1,1); "
         "glRecti(0,0,1,1); glBlendFunc(GL_ONE, GL_ZERO); glDisable(GL_BLEND);'",
         "0.5 0 0 0"},
        {"'glBlendFunc(GL_ZERO, GL_ONE)' src-factor=ONE 'vec4(1, 0, 0, 1)'", "1 0 0 1"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *text = succeeded(run_without_display("solve %s", cases[i][0]));
        REQUIRE(g_str_has_suffix(text, phrase("\nresult %s\n", cases[i][1]).text), "%s", text);
    }
}

TEST(a_lesson_and_a_box_take_the_same_forms)
{
    static const char text[] =
        "blend glBlendFunc (GL_ONE, GL_ONE) ; src-color=rgb(255 0 0 / 50%) dst-color=0; 0,5; 1\n"
        "+ src-alpha=0,25 versus='glDisable(GL_BLEND);'\n";
    g_autoptr(GString) faults = g_string_new("");
    g_autoptr(Lesson) lesson = lesson_parse(text, "pasted.lesson", faults);
    REQUIRE(lesson, "%s", faults->str);
    const Demo *demo = reset("blend");
    state_restore(demo, lesson_beat(lesson, 1, 2)->state);
    check_state(demo, text,
                "preset=add src-color=1,0,0,.25 dst-color=0,.5,1 units=255 versus=blending=off");

    static const char *const typed[][2] = {{"src-factor", "gl.blendFunc(gl.ONE, gl.ZERO);"},
                                           {"src-color", "255, 0, 0"},
                                           {"src-alpha", "40 %"},
                                           {"dst-factor", "1 - src.a"}};
    Error error;
    state_reset(demo);
    for (size_t i = 0; i < COUNT_OF(typed); i++) {
        REQUIRE(state_type(demo, state_find(demo, typed[i][0]), typed[i][1], &error), "%s",
                error.message);
    }
    check_state(demo, "the boxes", "src-factor=ONE src-color=1,0,0,.4 units=255");
    demo = reset("cull");
    assert_true(state_type(demo, state_find(demo, "vertex1"), "glScalef(1, -1, 1)", &error));
    check_state(demo, "a call in another setting's box", "mirror=1,-1,1");
    assert_false(paste(reset("fog"), "end=1,800", &error));
    assert_contains(error.message, "It could be 1.8, or 1800");
}

// ---- Other APIs' code ----

static BlendRule random_rule(Random *random)
{
    const BlendFactor src = blend_factors[random_below(random, BLEND_FACTOR_COUNT)].value;
    const BlendFactor dst = blend_factors[random_below(random, BLEND_FACTOR_COUNT)].value;
    return (BlendRule){src, dst, blend_equations[random_below(random, BLEND_EQUATION_COUNT)].value};
}

static unsigned choice_of(const Demo *demo, const char *name)
{
    return *state_find(demo, name)->variable.choice;
}

static BlendState state_of(const Demo *demo)
{
    const BlendRule rgb = {choice_of(demo, "src-factor"), choice_of(demo, "dst-factor"),
                           choice_of(demo, "equation")};
    const BlendRule alpha = {choice_of(demo, "src-alpha-factor"),
                             choice_of(demo, "dst-alpha-factor"),
                             choice_of(demo, "alpha-equation")};
    return (BlendState){true, rgb, *state_find(demo, "separate")->variable.on ? alpha : rgb,
                        *state_find(demo, "constant")->variable.color};
}

TEST(each_apis_blend_code_reads_back_as_the_same_arithmetic)
{
    const Rgba src = {0.7F, 0.2F, 0.4F, 0.3F};
    const Rgba dst = {0.1F, 0.5F, 0.9F, 0.6F};
    Random random = {16};
    for (int round = 0; round < 120; round++) {
        const Api api = API_WEBGL + round % 4;
        BlendState blend = blend_state(random_rule(&random), (Rgba){0.9F, 0.1F, 0.5F, 0.25F});
        blend.alpha = random_below(&random, 3) ? random_rule(&random) : blend.rgb;
        const ApiCode code = api_code_for_blend(api, &blend, round % 3 == 0);
        const Demo *demo = reset("blend");
        Error error;
        REQUIRE(paste(demo, code.text, &error), "%s%s", code.text, error.message);
        const BlendState again = state_of(demo);
        REQUIRE(strstr(code.text, "Not the same") ||
                    rgba_distance(blend_apply(&blend, src, dst).unclamped,
                                  blend_apply(&again, src, dst).unclamped) < 1e-6F,
                "%s", code.text);
        REQUIRE(api != API_DIRECT3D ||
                    !g_regex_match_simple("BlendAlpha = \\w*_COLOR", code.text, 0, 0),
                "%s", code.text);
    }
}

TEST(each_apis_code_has_its_documented_names)
{
    const BlendState over = blend_state(
        (BlendRule){FACTOR_DST_COLOR, FACTOR_ONE_MINUS_SRC_ALPHA, EQUATION_REVERSE_SUBTRACT},
        rgba_splat(0));
    const CullRules usual = {true, CULL_BACK, WINDING_CCW};
    static const char *const lines[API_COUNT][4] = {
        [API_WEBGL] = {"gl.blendFunc(gl.DST_COLOR, gl.ONE_MINUS_SRC_ALPHA);",
                       "gl.blendEquation(gl.FUNC_REVERSE_SUBTRACT);", "gl.cullFace(gl.BACK);",
                       "gl.frontFace(gl.CCW);"},
        [API_VULKAN] = {".dstColorBlendFactor = VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA,",
                        ".alphaBlendOp = VK_BLEND_OP_REVERSE_SUBTRACT,", "VK_CULL_MODE_BACK_BIT",
                        "VK_FRONT_FACE_COUNTER_CLOCKWISE"},
        [API_DIRECT3D] = {"SrcBlendAlpha = D3D11_BLEND_DEST_ALPHA;",
                          "BlendOp = D3D11_BLEND_OP_REV_SUBTRACT;", "CullMode = D3D11_CULL_BACK;",
                          "FrontCounterClockwise = TRUE;"},
        [API_WEBGPU] = {"srcFactor: \"dst\"", "operation: \"reverse-subtract\"",
                        "cullMode: \"back\"", "frontFace: \"ccw\""}};
    for (Api api = API_WEBGL; api < API_COUNT; api++) {
        for (int i = 0; i < 4; i++) {
            const ApiCode code =
                i < 2 ? api_code_for_blend(api, &over, false) : cull_api_code(api, &usual);
            assert_contains(code.text, lines[api][i]);
        }
        const ApiCode code = cull_api_code(api, &(CullRules){true, CULL_FRONT, WINDING_CW});
        const Demo *demo = reset("cull");
        Error error;
        REQUIRE(paste(demo, code.text, &error), "%s", error.message);
        check_state(demo, code.text, "face=FRONT front=CW");
    }
}

int main(void)
{
    return run_every_test(NULL);
}
