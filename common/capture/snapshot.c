// One walk over the state serves both ways. Each step asks for a value, which comes from GL while
// taking and from the snapshot while restoring; only a restoring walk then sets it.
#include "capture/snapshot.h"

#include "basics/plane.h"
#include "gl/driver.h"

enum { MOST_UNITS = 8, LIGHTS = 8, CLIP_PLANES = 6, MAP_KINDS = 9, MATRIX = 16 };

typedef struct {
    GArray *numbers; // doubles
    guint next;
    bool restores;
} Walk;

typedef struct {
    GLfloat at[4];
} Floats;

// Keeps these while taking, and overwrites them while restoring.
static void pass(Walk *walk, GLdouble *values, guint count)
{
    if (!walk->restores) {
        g_array_append_vals(walk->numbers, values, count);
    }
    for (guint i = 0; walk->restores && i < count; i++) {
        values[i] = g_array_index(walk->numbers, GLdouble, walk->next++);
    }
}

static Floats pass_floats(Walk *walk, Floats floats)
{
    GLdouble values[] = {floats.at[0], floats.at[1], floats.at[2], floats.at[3]};
    pass(walk, values, 4);
    return (Floats){{values[0], values[1], values[2], values[3]}};
}

static Floats floats(Walk *walk, GLenum name)
{
    Floats values = {0};
    if (!walk->restores) {
        glGetFloatv(name, values.at);
    }
    return pass_floats(walk, values);
}

static GLint integer(Walk *walk, GLenum name)
{
    GLdouble value = walk->restores ? 0 : driver_integer(name);
    pass(walk, &value, 1);
    return (GLint)value;
}

static GLenum named(Walk *walk, GLenum name)
{
    return (GLenum)integer(walk, name);
}

static void switched(Walk *walk, GLenum name)
{
    GLdouble on = !walk->restores && glIsEnabled(name);
    pass(walk, &on, 1);
    if (walk->restores) {
        (on != 0 ? glEnable : glDisable)(name);
    }
}

// For state that is read and set by a pair of functions with the same two names.
typedef void(GLAPIENTRY *Getter)(GLenum, GLenum, GLfloat *);
typedef void(GLAPIENTRY *Setter)(GLenum, GLenum, const GLfloat *);

static void parameter(Walk *walk, Getter get, Setter set, GLenum target, GLenum name)
{
    Floats values = {0};
    if (!walk->restores) {
        get(target, name, values.at);
    }
    values = pass_floats(walk, values);
    if (walk->restores) {
        set(target, name, values.at);
    }
}

// Makes the call only while restoring.
#define RESTORE(call)                                                                              \
    do {                                                                                           \
        if (walk->restores) {                                                                      \
            call;                                                                                  \
        }                                                                                          \
    } while (0)

#define EACH(item, ...)                                                                            \
    for (const GLenum *item = (const GLenum[]){__VA_ARGS__, 0}; *(item); (item)++)

static void walk_pixel_path(Walk *walk)
{
    const GLuint reading = named(walk, GL_READ_FRAMEBUFFER_BINDING);
    const GLuint drawing = named(walk, GL_DRAW_FRAMEBUFFER_BINDING);
    RESTORE(glBindFramebuffer(GL_READ_FRAMEBUFFER, reading));
    RESTORE(glBindFramebuffer(GL_DRAW_FRAMEBUFFER, drawing));
    const GLenum source = named(walk, GL_READ_BUFFER);
    const GLuint buffer = named(walk, GL_PIXEL_PACK_BUFFER_BINDING);
    RESTORE(glReadBuffer(source));
    RESTORE(glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer));
    EACH(name, GL_PACK_ALIGNMENT, GL_PACK_ROW_LENGTH, GL_PACK_SKIP_PIXELS, GL_PACK_SKIP_ROWS,
         GL_PACK_SWAP_BYTES, GL_PACK_LSB_FIRST)
    {
        const GLint value = integer(walk, *name);
        RESTORE(glPixelStorei(*name, value));
    }
    EACH(name, GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE, GL_DEPTH_SCALE,
         GL_RED_BIAS, GL_GREEN_BIAS, GL_BLUE_BIAS, GL_ALPHA_BIAS, GL_DEPTH_BIAS, GL_MAP_COLOR,
         GL_MAP_STENCIL, GL_INDEX_SHIFT, GL_INDEX_OFFSET)
    {
        const Floats value = floats(walk, *name);
        RESTORE(glPixelTransferf(*name, value.at[0]));
    }
    switched(walk, GL_SCISSOR_TEST); // it clips the blit that resolves samples
    if (GLEW_ARB_imaging) {
        EACH(name, GL_COLOR_TABLE, GL_CONVOLUTION_2D, GL_SEPARABLE_2D, GL_HISTOGRAM, GL_MINMAX,
             GL_POST_CONVOLUTION_COLOR_TABLE, GL_POST_COLOR_MATRIX_COLOR_TABLE)
        {
            switched(walk, *name);
        }
    }
}

static void walk_images(Walk *walk)
{
    const GLenum target = named(walk, GL_DRAW_BUFFER);
    if (walk->restores && !driver_integer(GL_DRAW_FRAMEBUFFER_BINDING)) {
        glDrawBuffer(target); // a framebuffer object keeps its own
    }
    GLubyte stipple[128] = {0};
    if (!walk->restores) {
        glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
        glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
        EACH(name, GL_PACK_ROW_LENGTH, GL_PACK_SKIP_PIXELS, GL_PACK_SKIP_ROWS, GL_PACK_LSB_FIRST)
        {
            glPixelStorei(*name, 0);
        }
        glPixelStorei(GL_PACK_ALIGNMENT, 1);
        glGetPolygonStipple(stipple);
        glPopClientAttrib();
    }
    for (size_t i = 0; i < sizeof stipple; i++) {
        GLdouble byte = stipple[i];
        pass(walk, &byte, 1);
        stipple[i] = (GLubyte)byte;
    }
    const GLenum store[] = {GL_UNPACK_ALIGNMENT,    GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_PIXELS,
                            GL_UNPACK_SKIP_ROWS,    GL_UNPACK_SWAP_BYTES, GL_UNPACK_LSB_FIRST,
                            GL_UNPACK_IMAGE_HEIGHT, GL_UNPACK_SKIP_IMAGES};
    for (size_t i = 0; i < COUNT_OF(store); i++) {
        RESTORE(glPixelStorei(store[i], store[i] == GL_UNPACK_ALIGNMENT));
    }
    RESTORE(glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0));
    RESTORE(glPolygonStipple(stipple));
    for (size_t i = 0; i < COUNT_OF(store); i++) {
        const GLint value = integer(walk, store[i]);
        RESTORE(glPixelStorei(store[i], value));
    }
    const GLuint pixel_buffer = named(walk, GL_PIXEL_UNPACK_BUFFER_BINDING);
    const GLuint vertex_buffer = named(walk, GL_ARRAY_BUFFER_BINDING);
    const Floats across = floats(walk, GL_ZOOM_X);
    const Floats up = floats(walk, GL_ZOOM_Y);
    RESTORE(glBindBuffer(GL_PIXEL_UNPACK_BUFFER, pixel_buffer));
    RESTORE(glBindBuffer(GL_ARRAY_BUFFER, vertex_buffer));
    RESTORE(glPixelZoom(across.at[0], up.at[0]));
}

// The whole stack, from the top down while taking and from the bottom up while restoring.
static void walk_matrices(Walk *walk, GLenum mode, GLenum depth_name, GLenum matrix_name)
{
    const int depth = MAX(1, integer(walk, depth_name));
    g_autofree GLdouble *stack = g_new0(GLdouble, (size_t)depth * MATRIX);
    glMatrixMode(mode);
    for (int level = driver_integer(depth_name); level > 0; level--) {
        if (!walk->restores) {
            glGetDoublev(matrix_name, stack + (size_t)(level - 1) * MATRIX);
        }
        if (level > 1) {
            glPopMatrix();
        }
    }
    pass(walk, stack, (guint)depth * MATRIX);
    for (int level = 0; level < depth && (walk->restores || depth > 1); level++) {
        if (level) {
            glPushMatrix();
        }
        glLoadMatrixd(stack + (size_t)level * MATRIX);
    }
}

static void walk_texture_unit(Walk *walk, GLenum unit)
{
    static const GLenum targets[][2] = {{GL_TEXTURE_1D, GL_TEXTURE_BINDING_1D},
                                        {GL_TEXTURE_2D, GL_TEXTURE_BINDING_2D},
                                        {GL_TEXTURE_3D, GL_TEXTURE_BINDING_3D},
                                        {GL_TEXTURE_CUBE_MAP, GL_TEXTURE_BINDING_CUBE_MAP}};
    glActiveTexture(unit);
    for (size_t i = 0; i < COUNT_OF(targets); i++) {
        switched(walk, targets[i][0]);
        const GLuint texture = named(walk, targets[i][1]);
        RESTORE(glBindTexture(targets[i][0], texture));
    }
    EACH(name, GL_TEXTURE_ENV_MODE, GL_TEXTURE_ENV_COLOR, GL_COMBINE_RGB, GL_COMBINE_ALPHA,
         GL_SRC0_RGB, GL_SRC1_RGB, GL_SRC2_RGB, GL_SRC0_ALPHA, GL_SRC1_ALPHA, GL_SRC2_ALPHA,
         GL_OPERAND0_RGB, GL_OPERAND1_RGB, GL_OPERAND2_RGB, GL_OPERAND0_ALPHA, GL_OPERAND1_ALPHA,
         GL_OPERAND2_ALPHA, GL_RGB_SCALE, GL_ALPHA_SCALE)
    {
        parameter(walk, glGetTexEnvfv, glTexEnvfv, GL_TEXTURE_ENV, *name);
    }
    parameter(walk, glGetTexEnvfv, glTexEnvfv, GL_POINT_SPRITE, GL_COORD_REPLACE);
    parameter(walk, glGetTexEnvfv, glTexEnvfv, GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS);
    for (GLenum i = 0; i < 4; i++) {
        switched(walk, GL_TEXTURE_GEN_S + i);
        EACH(name, GL_TEXTURE_GEN_MODE, GL_OBJECT_PLANE, GL_EYE_PLANE)
        {
            parameter(walk, glGetTexGenfv, glTexGenfv, GL_S + i, *name);
        }
    }
    const Floats coordinates = floats(walk, GL_CURRENT_TEXTURE_COORDS);
    RESTORE(glMultiTexCoord4fv(unit, coordinates.at));
    walk_matrices(walk, GL_TEXTURE, GL_TEXTURE_STACK_DEPTH, GL_TEXTURE_MATRIX);
}

// GL keeps these in eye coordinates, so they are restored under the identity matrix.
static void walk_eye_space(Walk *walk)
{
    RESTORE(glMatrixMode(GL_MODELVIEW));
    RESTORE(glLoadIdentity());
    for (GLenum light = GL_LIGHT0; light < GL_LIGHT0 + LIGHTS; light++) {
        switched(walk, light);
        for (GLenum name = GL_AMBIENT; name <= GL_QUADRATIC_ATTENUATION; name++) {
            parameter(walk, glGetLightfv, glLightfv, light, name);
        }
    }
    for (GLenum plane = GL_CLIP_PLANE0; plane < GL_CLIP_PLANE0 + CLIP_PLANES; plane++) {
        GLdouble equation[4];
        glGetClipPlane(plane, equation);
        pass(walk, equation, 4);
        RESTORE(glClipPlane(plane, equation));
        switched(walk, plane);
    }
    const GLenum active = named(walk, GL_ACTIVE_TEXTURE);
    const GLenum units = (GLenum)MIN(MOST_UNITS, driver_integer(GL_MAX_TEXTURE_UNITS));
    for (GLenum unit = GL_TEXTURE0; unit < GL_TEXTURE0 + units; unit++) {
        RESTORE(glMatrixMode(GL_MODELVIEW));
        walk_texture_unit(walk, unit);
    }
    glActiveTexture(active);
}

static void walk_colors(Walk *walk)
{
    RESTORE(glDisable(GL_COLOR_MATERIAL));
    const Floats raster_color = floats(walk, GL_CURRENT_RASTER_COLOR);
    const Floats raster = floats(walk, GL_CURRENT_RASTER_POSITION);
    const bool raster_is_valid = integer(walk, GL_CURRENT_RASTER_POSITION_VALID);
    RESTORE(glColor4fv(raster_color.at));
    RESTORE(glDepthRange(0, 1));
    RESTORE(glWindowPos3fv(raster.at));
    if (!raster_is_valid) {
        RESTORE(glRasterPos4f(0, 0, 0, -1));
    }
    const Floats color = floats(walk, GL_CURRENT_COLOR);
    const Floats secondary = floats(walk, GL_CURRENT_SECONDARY_COLOR);
    const Floats normal = floats(walk, GL_CURRENT_NORMAL);
    const Floats fog = floats(walk, GL_CURRENT_FOG_COORD);
    const GLint edge = integer(walk, GL_EDGE_FLAG);
    RESTORE(glColor4fv(color.at));
    RESTORE(glSecondaryColor3fv(secondary.at));
    RESTORE(glNormal3fv(normal.at));
    RESTORE(glFogCoordf(fog.at[0]));
    RESTORE(glEdgeFlag(edge != 0));
    EACH(face, GL_FRONT, GL_BACK)
    {
        EACH(name, GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION, GL_SHININESS)
        {
            parameter(walk, glGetMaterialfv, glMaterialfv, *face, *name);
        }
    }
    const GLenum face = named(walk, GL_COLOR_MATERIAL_FACE);
    const GLenum tracked = named(walk, GL_COLOR_MATERIAL_PARAMETER);
    const GLenum shading = named(walk, GL_SHADE_MODEL);
    RESTORE(glColorMaterial(face, tracked));
    RESTORE(glShadeModel(shading));
    EACH(name, GL_LIGHT_MODEL_AMBIENT, GL_LIGHT_MODEL_LOCAL_VIEWER, GL_LIGHT_MODEL_TWO_SIDE,
         GL_LIGHT_MODEL_COLOR_CONTROL)
    {
        const Floats value = floats(walk, *name);
        RESTORE(glLightModelfv(*name, value.at));
    }
    EACH(name, GL_FOG_MODE, GL_FOG_DENSITY, GL_FOG_START, GL_FOG_END, GL_FOG_COLOR,
         GL_FOG_COORD_SRC)
    {
        const Floats value = floats(walk, *name);
        RESTORE(glFogfv(*name, value.at));
    }
}

static void walk_rasterizer(Walk *walk)
{
    const Floats view = floats(walk, GL_VIEWPORT);
    const Floats range = floats(walk, GL_DEPTH_RANGE);
    const Floats point = floats(walk, GL_POINT_SIZE);
    const Floats line = floats(walk, GL_LINE_WIDTH);
    const GLint repeat = integer(walk, GL_LINE_STIPPLE_REPEAT);
    const GLint pattern = integer(walk, GL_LINE_STIPPLE_PATTERN);
    const Floats modes = floats(walk, GL_POLYGON_MODE);
    const Floats factor = floats(walk, GL_POLYGON_OFFSET_FACTOR);
    const Floats units = floats(walk, GL_POLYGON_OFFSET_UNITS);
    const GLenum culled = named(walk, GL_CULL_FACE_MODE);
    const GLenum front = named(walk, GL_FRONT_FACE);
    const Floats coverage = floats(walk, GL_SAMPLE_COVERAGE_VALUE);
    const GLint inverts = integer(walk, GL_SAMPLE_COVERAGE_INVERT);
    const GLint steps = integer(walk, GL_MAP1_GRID_SEGMENTS);
    const Floats domain = floats(walk, GL_MAP1_GRID_DOMAIN);
    const Floats grid = floats(walk, GL_MAP2_GRID_SEGMENTS);
    const Floats area = floats(walk, GL_MAP2_GRID_DOMAIN);
    const GLuint base = named(walk, GL_LIST_BASE);
    const GLuint program = named(walk, GL_CURRENT_PROGRAM);
    if (walk->restores) {
        glViewport(view.at[0], view.at[1], view.at[2], view.at[3]);
        glDepthRange(range.at[0], range.at[1]);
        glPointSize(point.at[0]);
        glLineWidth(line.at[0]);
        glLineStipple(repeat, (GLushort)pattern);
        glPolygonMode(GL_FRONT, modes.at[0]);
        glPolygonMode(GL_BACK, modes.at[1]);
        glPolygonOffset(factor.at[0], units.at[0]);
        glCullFace(culled);
        glFrontFace(front);
        glSampleCoverage(coverage.at[0], inverts != 0);
        glMapGrid1f(steps, domain.at[0], domain.at[1]);
        glMapGrid2f(grid.at[0], area.at[0], area.at[1], grid.at[1], area.at[2], area.at[3]);
        glListBase(base);
        glUseProgram(program);
    }
    EACH(name, GL_POINT_SIZE_MIN, GL_POINT_SIZE_MAX, GL_POINT_FADE_THRESHOLD_SIZE,
         GL_POINT_DISTANCE_ATTENUATION)
    {
        const Floats value = floats(walk, *name);
        RESTORE(glPointParameterfv(*name, value.at));
    }
    for (GLenum hint = GL_PERSPECTIVE_CORRECTION_HINT; hint <= GL_FOG_HINT; hint++) {
        const GLenum value = named(walk, hint);
        RESTORE(glHint(hint, value));
    }
}

static void walk_stencil(Walk *walk, GLenum face, const GLenum names[7])
{
    GLint values[7];
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        values[i] = integer(walk, names[i]);
    }
    RESTORE(glStencilFuncSeparate(face, values[0], values[1], values[2]));
    RESTORE(glStencilOpSeparate(face, values[3], values[4], values[5]));
    RESTORE(glStencilMaskSeparate(face, values[6]));
}

static void walk_fragment_rules(Walk *walk)
{
    const Floats box = floats(walk, GL_SCISSOR_BOX);
    const GLenum alpha_test = named(walk, GL_ALPHA_TEST_FUNC);
    const Floats reference = floats(walk, GL_ALPHA_TEST_REF);
    const GLenum depth_test = named(walk, GL_DEPTH_FUNC);
    const GLint writes_depth = integer(walk, GL_DEPTH_WRITEMASK);
    const GLenum src = named(walk, GL_BLEND_SRC_RGB);
    const GLenum dst = named(walk, GL_BLEND_DST_RGB);
    const GLenum src_alpha = named(walk, GL_BLEND_SRC_ALPHA);
    const GLenum dst_alpha = named(walk, GL_BLEND_DST_ALPHA);
    const GLenum equation = named(walk, GL_BLEND_EQUATION_RGB);
    const GLenum alpha_equation = named(walk, GL_BLEND_EQUATION_ALPHA);
    const Floats constant = floats(walk, GL_BLEND_COLOR);
    const GLenum logic = named(walk, GL_LOGIC_OP_MODE);
    const Floats mask = floats(walk, GL_COLOR_WRITEMASK);
    const Floats color = floats(walk, GL_COLOR_CLEAR_VALUE);
    const Floats accum = floats(walk, GL_ACCUM_CLEAR_VALUE);
    const Floats depth = floats(walk, GL_DEPTH_CLEAR_VALUE);
    const GLint stencil = integer(walk, GL_STENCIL_CLEAR_VALUE);
    if (walk->restores) {
        glScissor(box.at[0], box.at[1], box.at[2], box.at[3]);
        glAlphaFunc(alpha_test, reference.at[0]);
        glDepthFunc(depth_test);
        glDepthMask(writes_depth != 0);
        glBlendFuncSeparate(src, dst, src_alpha, dst_alpha);
        glBlendEquationSeparate(equation, alpha_equation);
        glBlendColor(constant.at[0], constant.at[1], constant.at[2], constant.at[3]);
        glLogicOp(logic);
        glColorMask(mask.at[0] != 0, mask.at[1] != 0, mask.at[2] != 0, mask.at[3] != 0);
        glClearColor(color.at[0], color.at[1], color.at[2], color.at[3]);
        glClearAccum(accum.at[0], accum.at[1], accum.at[2], accum.at[3]);
        glClearDepth(depth.at[0]);
        glClearStencil(stencil);
    }
    walk_stencil(walk, GL_FRONT,
                 (const GLenum[]){GL_STENCIL_FUNC, GL_STENCIL_REF, GL_STENCIL_VALUE_MASK,
                                  GL_STENCIL_FAIL, GL_STENCIL_PASS_DEPTH_FAIL,
                                  GL_STENCIL_PASS_DEPTH_PASS, GL_STENCIL_WRITEMASK});
    walk_stencil(walk, GL_BACK,
                 (const GLenum[]){GL_STENCIL_BACK_FUNC, GL_STENCIL_BACK_REF,
                                  GL_STENCIL_BACK_VALUE_MASK, GL_STENCIL_BACK_FAIL,
                                  GL_STENCIL_BACK_PASS_DEPTH_FAIL, GL_STENCIL_BACK_PASS_DEPTH_PASS,
                                  GL_STENCIL_BACK_WRITEMASK});
}

static void walk_switches(Walk *walk)
{
    EACH(name, GL_ALPHA_TEST, GL_AUTO_NORMAL, GL_BLEND, GL_COLOR_LOGIC_OP, GL_COLOR_MATERIAL,
         GL_COLOR_SUM, GL_CULL_FACE, GL_DEPTH_TEST, GL_DITHER, GL_FOG, GL_LIGHTING, GL_LINE_SMOOTH,
         GL_LINE_STIPPLE, GL_MULTISAMPLE, GL_NORMALIZE, GL_POINT_SMOOTH, GL_POINT_SPRITE,
         GL_POLYGON_OFFSET_FILL, GL_POLYGON_OFFSET_LINE, GL_POLYGON_OFFSET_POINT, GL_POLYGON_SMOOTH,
         GL_POLYGON_STIPPLE, GL_RESCALE_NORMAL, GL_SAMPLE_ALPHA_TO_COVERAGE, GL_SAMPLE_ALPHA_TO_ONE,
         GL_SAMPLE_COVERAGE, GL_STENCIL_TEST, GL_VERTEX_PROGRAM_POINT_SIZE,
         GL_VERTEX_PROGRAM_TWO_SIDE)
    {
        switched(walk, *name);
    }
    for (GLenum i = 0; i < MAP_KINDS; i++) {
        switched(walk, GL_MAP1_COLOR_4 + i);
        switched(walk, GL_MAP2_COLOR_4 + i);
    }
}

static void walk_part(Walk *walk, SnapshotPart part)
{
    walk_pixel_path(walk);
    if (part == SNAPSHOT_WHOLE) {
        const GLenum matrix_mode = named(walk, GL_MATRIX_MODE);
        walk_images(walk);
        walk_eye_space(walk);
        walk_colors(walk);
        walk_rasterizer(walk);
        walk_fragment_rules(walk);
        walk_switches(walk);
        walk_matrices(walk, GL_PROJECTION, GL_PROJECTION_STACK_DEPTH, GL_PROJECTION_MATRIX);
        walk_matrices(walk, GL_MODELVIEW, GL_MODELVIEW_STACK_DEPTH, GL_MODELVIEW_MATRIX);
        glMatrixMode(matrix_mode);
    }
    driver_take_error(); // none of ours may be taken for the program's
}

void snapshot_take(Snapshot *snapshot, SnapshotPart part)
{
    if (!snapshot->numbers) {
        snapshot->numbers = g_array_new(FALSE, FALSE, sizeof(GLdouble));
    }
    g_array_set_size(snapshot->numbers, 0);
    snapshot->part = part;
    walk_part(&(Walk){snapshot->numbers}, part);
}

void snapshot_restore(const Snapshot *snapshot)
{
    walk_part(&(Walk){snapshot->numbers, .restores = true}, snapshot->part);
}

void snapshot_clear(Snapshot *snapshot)
{
    g_clear_pointer(&snapshot->numbers, g_array_unref);
}
