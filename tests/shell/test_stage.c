// Each picture starts from GL's default state. glPopAttrib should see to that, but Mesa's skips
// what it takes to be unchanged, and is sometimes wrong. So each piece of state is changed on its
// own.
#include "gl/driver.h"
#include "gl/stage.h"
#include "support/check.h"
#include "support/gpu.h"

// clang-format off
static const GLenum switches[] = {
    GL_ALPHA_TEST, GL_BLEND, GL_COLOR_MATERIAL, GL_CULL_FACE, GL_DEPTH_TEST, GL_DITHER, GL_FOG,
    GL_LIGHTING, GL_LIGHT0, GL_LIGHT1, GL_LINE_SMOOTH, GL_LINE_STIPPLE, GL_MULTISAMPLE, GL_NORMALIZE,
    GL_POINT_SMOOTH, GL_POLYGON_OFFSET_FILL, GL_POLYGON_OFFSET_LINE,
    GL_POLYGON_SMOOTH, GL_POLYGON_STIPPLE, GL_RESCALE_NORMAL, GL_SAMPLE_ALPHA_TO_COVERAGE,
    GL_SAMPLE_ALPHA_TO_ONE, GL_SAMPLE_COVERAGE, GL_SCISSOR_TEST, GL_STENCIL_TEST, GL_TEXTURE_2D,
    GL_VERTEX_PROGRAM_POINT_SIZE, GL_VERTEX_PROGRAM_TWO_SIDE,
};

static const GLenum values[] = {
    GL_COLOR_CLEAR_VALUE, GL_DEPTH_CLEAR_VALUE, GL_STENCIL_CLEAR_VALUE, GL_ACCUM_CLEAR_VALUE,
    GL_POINT_SMOOTH_HINT, GL_LINE_SMOOTH_HINT, GL_POLYGON_SMOOTH_HINT, GL_FOG_HINT, GL_VIEWPORT,
    GL_SCISSOR_BOX, GL_COLOR_WRITEMASK, GL_BLEND_SRC_RGB, GL_BLEND_DST_RGB, GL_BLEND_SRC_ALPHA,
    GL_BLEND_DST_ALPHA, GL_BLEND_EQUATION_RGB, GL_BLEND_EQUATION_ALPHA, GL_BLEND_COLOR,
    GL_ALPHA_TEST_FUNC, GL_ALPHA_TEST_REF, GL_DEPTH_FUNC, GL_DEPTH_WRITEMASK, GL_STENCIL_FUNC,
    GL_STENCIL_REF, GL_STENCIL_VALUE_MASK, GL_STENCIL_WRITEMASK, GL_STENCIL_FAIL,
    GL_STENCIL_PASS_DEPTH_FAIL, GL_STENCIL_PASS_DEPTH_PASS, GL_STENCIL_BACK_FUNC,
    GL_STENCIL_BACK_PASS_DEPTH_PASS, GL_STENCIL_BACK_WRITEMASK, GL_SAMPLE_COVERAGE_VALUE,
    GL_SAMPLE_COVERAGE_INVERT, GL_POINT_SIZE, GL_LINE_WIDTH, GL_LINE_STIPPLE_PATTERN, GL_POLYGON_MODE,
    GL_POLYGON_OFFSET_FACTOR, GL_POLYGON_OFFSET_UNITS, GL_CULL_FACE_MODE, GL_FRONT_FACE,
    GL_SHADE_MODEL, GL_FOG_MODE, GL_FOG_DENSITY, GL_FOG_START, GL_FOG_END, GL_FOG_COLOR,
    GL_LIGHT_MODEL_AMBIENT, GL_LIGHT_MODEL_TWO_SIDE, GL_LIGHT_MODEL_LOCAL_VIEWER,
    GL_LIGHT_MODEL_COLOR_CONTROL, GL_COLOR_MATERIAL_PARAMETER, GL_MATRIX_MODE, GL_MODELVIEW_MATRIX,
    GL_PROJECTION_MATRIX, GL_TEXTURE_MATRIX, GL_ACTIVE_TEXTURE, GL_CURRENT_COLOR, GL_CURRENT_NORMAL,
    GL_CURRENT_TEXTURE_COORDS, GL_EDGE_FLAG, GL_VERTEX_ARRAY, GL_COLOR_ARRAY, GL_RED_SCALE,
    GL_RED_BIAS, GL_ZOOM_X,
};

static const GLfloat odd[] = {0.25F, 0.5F, 0.75F, 0.5F};

// Makes one change. False once there are no more.
static bool change_a_test(int which)
{
    switch (which) {
    case 0: glBlendEquationSeparate(GL_FUNC_ADD, GL_MIN); break;
    case 1: glBlendEquationSeparate(GL_MAX, GL_FUNC_ADD); break;
    case 2: glBlendFuncSeparate(GL_ONE, GL_ZERO, GL_ZERO, GL_ONE); break;
    case 3: glBlendFunc(GL_ONE, GL_ONE); break;
    case 4: glBlendColor(0, 0, 0, 1); break;
    case 5: glAlphaFunc(GL_ALWAYS, 0.5F); break;
    case 6: glAlphaFunc(GL_LESS, 0); break;
    case 7: glDepthFunc(GL_EQUAL); break;
    case 8: glDepthMask(GL_FALSE); break;
    case 9: glStencilFunc(GL_EQUAL, 1, 3); break;
    case 10: glStencilOp(GL_KEEP, GL_KEEP, GL_INCR); break;
    case 11: glStencilMask(1); break;
    case 12: glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_FALSE); break;
    case 13: glClearColor(0, 0, 0, 1); break;
    case 14: glClearDepth(0); break;
    case 15: glClearStencil(1); break;
    case 16: glClearAccum(0, 0, 0, 1); break;
    case 17: glScissor(1, 1, 2, 2); break;
    case 18: glViewport(1, 1, 2, 2); break;
    case 19: glSampleCoverage(1, GL_TRUE); break;
    default: return false;
    }
    return true;
}

static bool change_the_drawing(int which)
{
    static const GLubyte no_pattern[128];
    switch (which) {
    case 0: glHint(GL_FOG_HINT, GL_NICEST); break;
    case 1: glHint(GL_LINE_SMOOTH_HINT, GL_FASTEST); break;
    case 2: glPointSize(3); break;
    case 3: glLineWidth(3); break;
    case 4: glLineStipple(1, 0xF0); break;
    case 5: glPolygonMode(GL_BACK, GL_LINE); break;
    case 6: glPolygonOffset(0, 1); break;
    case 7: glPolygonStipple(no_pattern); break;
    case 8: glCullFace(GL_FRONT); break;
    case 9: glFrontFace(GL_CW); break;
    case 10: glShadeModel(GL_FLAT); break;
    case 11: glFogi(GL_FOG_MODE, GL_LINEAR); break;
    case 12: glFogf(GL_FOG_END, 7); break;
    case 13: glFogfv(GL_FOG_COLOR, odd); break;
    case 14: glLightfv(GL_LIGHT0, GL_POSITION, odd); break;
    case 15: glLightfv(GL_LIGHT1, GL_DIFFUSE, odd); break;
    case 16: glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE); break;
    case 17: glLightModelfv(GL_LIGHT_MODEL_AMBIENT, odd); break;
    case 18: glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, odd); break;
    case 19: glMaterialf(GL_FRONT, GL_SHININESS, 9); break;
    case 20: glEnable(GL_COLOR_MATERIAL); glColor3f(1, 0, 0); break;
    case 21: glColorMaterial(GL_FRONT, GL_EMISSION); break;
    case 22: glMatrixMode(GL_TEXTURE); glScalef(2, 2, 2); break;
    case 23: glActiveTexture(GL_TEXTURE1); glMatrixMode(GL_TEXTURE); glScalef(2, 2, 2); break;
    case 24: glActiveTexture(GL_TEXTURE1); glEnable(GL_TEXTURE_2D); break;
    case 25: glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE); break;
    case 26: glColor3f(1, 0, 0); glNormal3f(1, 0, 0); glTexCoord2f(1, 1); glEdgeFlag(0); break;
    case 27: glMultiTexCoord4f(GL_TEXTURE1, 1, 2, 3, 4); break;
    case 28: glEnableClientState(GL_COLOR_ARRAY); break;
    case 29: glPixelTransferf(GL_RED_SCALE, 2); break;
    case 30: glPixelZoom(2, 2); break;
    default: return false;
    }
    return true;
}
// clang-format on

static bool flip_a_switch(int which)
{
    if (which < (int)COUNT_OF(switches)) {
        set_enabled(switches[which], !glIsEnabled(switches[which]));
    }
    return which < (int)COUNT_OF(switches);
}

static GString *seen;

static void note(GLenum name, const GLfloat *numbers)
{
    g_string_append_printf(seen, "0x%X", name);
    for (int i = 0; i < 4; i++) {
        g_string_append_printf(seen, " %g", numbers[i]);
    }
    g_string_append_c(seen, '\n');
}

static void note_values(const GLenum *names, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        GLfloat numbers[16] = {0};
        glGetFloatv(names[i], numbers);
        note(names[i], numbers);
    }
}

static void read_state(const Frame *frame)
{
    (void)frame;
    static const GLenum materials[] = {GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION,
                                       GL_SHININESS};
    static const GLenum second_unit[] = {GL_TEXTURE_2D, GL_TEXTURE_MATRIX,
                                         GL_CURRENT_TEXTURE_COORDS};
    seen = seen ? g_string_truncate(seen, 0) : g_string_new("");
    note_values(switches, COUNT_OF(switches));
    note_values(values, COUNT_OF(values));
    GLfloat numbers[4] = {0};
    for (size_t i = 0; i < 2 * COUNT_OF(materials); i++) {
        glGetMaterialfv(i % 2 ? GL_BACK : GL_FRONT, materials[i / 2], numbers);
        note(materials[i / 2], numbers);
    }
    glGetLightfv(GL_LIGHT0, GL_POSITION, numbers);
    note(GL_LIGHT0, numbers);
    glGetLightfv(GL_LIGHT1, GL_DIFFUSE, numbers);
    note(GL_LIGHT1, numbers);
    glGetTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, numbers);
    note(GL_TEXTURE_ENV_MODE, numbers);
    GLubyte pattern[128];
    glGetPolygonStipple(pattern);
    note(GL_POLYGON_STIPPLE, (const GLfloat[4]){pattern[0]});
    glActiveTexture(GL_TEXTURE1);
    note_values(second_unit, COUNT_OF(second_unit));
}

static struct {
    bool (*change)(int which);
    int which;
    bool made;
} trial;

static void make_change(const Frame *frame)
{
    (void)frame;
    trial.made = trial.change(trial.which);
    glRectf(0, 0, 1, 1);
}

static void draw_with(DrawFunction *draw)
{
    static Target stage = {.name = "stage"};
    static Image picture;
    assert_true(stage_draw(&stage, &(Frame){8, 8}, draw, NULL, &picture));
    assert_int_equal(driver_take_error(), GL_NO_ERROR);
}

TEST(no_single_change_outlives_its_picture)
{
    bool (*const kinds[])(int) = {flip_a_switch, change_a_test, change_the_drawing};
    draw_with(read_state);
    g_auto(GStrv) fresh = g_strsplit(seen->str, "\n", -1);
    for (size_t kind = 0; kind < COUNT_OF(kinds); kind++) {
        trial.change = kinds[kind];
        for (trial.which = 0, trial.made = true; trial.made; trial.which++) {
            draw_with(make_change);
            draw_with(read_state);
            g_auto(GStrv) now = g_strsplit(seen->str, "\n", -1);
            for (size_t i = 0; fresh[i]; i++) {
                REQUIRE(strcmp(fresh[i], now[i]) == 0, "change %zu.%d left %s, not %s", kind,
                        trial.which, now[i], fresh[i]);
            }
        }
    }
}

int main(void)
{
    return run_every_test(gpu_start);
}
