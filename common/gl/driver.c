#include "gl/driver.h"

#include <glib.h>

static Driver found;

const Driver *driver(void)
{
    return &found;
}

bool driver_takes_dst_factor(GLenum factor)
{
    return factor != GL_SRC_ALPHA_SATURATE || found.saturate_as_dst;
}

bool driver_told_to_skip(const char *feature)
{
    const char *list = g_getenv("RASTERLAB_WITHOUT");
    g_auto(GStrv) features = g_strsplit_set(list ? list : "", ", ", -1);
    return g_strv_contains((const char *const *)features, feature);
}

GLenum driver_take_error(void)
{
    const GLenum first = glGetError();
    // Bounded, because a lost context reports an error for ever.
    for (int flags = 0; flags < 16 && first != GL_NO_ERROR && glGetError() != GL_NO_ERROR;) {
        flags++;
    }
    return first;
}

GLint driver_integer(GLenum name)
{
    GLint values[4] = {0};
    glGetIntegerv(name, values);
    return values[0];
}

static const char *describe(GLenum name)
{
    const GLubyte *text = glGetString(name);
    return text ? (const char *)text : "unknown";
}

static bool accepts_saturate_as_dst(void)
{
    driver_take_error();
    glBlendFunc(GL_ONE, GL_SRC_ALPHA_SATURATE);
    const bool accepted = driver_take_error() == GL_NO_ERROR;
    glBlendFunc(GL_ONE, GL_ZERO);
    return accepted;
}

// NVIDIA makes some high counts by drawing larger, which runs the shader several times a pixel.
static bool supersamples(int samples)
{
    GLint across = 1;
    GLint down = 1;
    if (GLEW_NV_internalformat_sample_query && glGetInternalformatSampleivNV) {
        glGetInternalformatSampleivNV(GL_RENDERBUFFER, GL_RGBA8, samples, GL_SUPERSAMPLE_SCALE_X_NV,
                                      1, &across);
        glGetInternalformatSampleivNV(GL_RENDERBUFFER, GL_RGBA8, samples, GL_SUPERSAMPLE_SCALE_Y_NV,
                                      1, &down);
        driver_take_error(); // it may not have this count
    }
    return across * down > 1;
}

// Counts that supersample are left out, since nothing that is taught of multisampling holds there.
static void find_most_samples(void)
{
    const bool multisamples =
        GLEW_EXT_framebuffer_multisample && !driver_told_to_skip("multisample");
    int most = multisamples ? driver_integer(GL_MAX_SAMPLES) : 0;
    for (int samples = 2; samples <= most; samples *= 2) {
        if (supersamples(samples)) {
            found.supersamples_above_most = true;
            most = samples / 2;
        }
    }
    found.most_samples = most > 1 ? most : 0;
}

// OpenGL has no way to ask, so this goes by the names of the software renderers.
static bool is_software(const char *renderer)
{
    return g_regex_match_simple("llvmpipe|softpipe|swrast|lavapipe|swiftshader|software|"
                                "gdi generic|microsoft basic|\\bswr\\b",
                                renderer, G_REGEX_CASELESS, 0);
}

static const char *missing_from_baseline(void)
{
    if (!GLEW_VERSION_2_1 || !glCreateShader || !glBlendEquationSeparate || !glGenBuffers) {
        return "OpenGL 2.1";
    }
    if (!(GLEW_VERSION_3_0 || GLEW_ARB_framebuffer_object) || !glGenFramebuffers) {
        return "framebuffer objects (GL_ARB_framebuffer_object)";
    }
    return NULL;
}

bool driver_start(Error *error)
{
    // On Wayland and EGL this reports failure with everything loaded, so look at what it loaded.
    glewInit();
    found.renderer = describe(GL_RENDERER);
    found.vendor = describe(GL_VENDOR);
    found.version = describe(GL_VERSION);
    found.is_software = is_software(found.renderer);
    const char *missing = missing_from_baseline();
    if (missing) {
        return error_set(error,
                         "this driver (%s, OpenGL %s) lacks %s. Try updating the graphics driver, "
                         "sitting at the machine instead of using a remote desktop, or Mesa's "
                         "software renderer (LIBGL_ALWAYS_SOFTWARE=1)",
                         found.renderer, found.version, missing);
    }
    found.largest_texture = driver_integer(GL_MAX_TEXTURE_SIZE);
    found.largest_target = MIN(MIN(found.largest_texture, driver_integer(GL_MAX_VIEWPORT_DIMS)),
                               driver_integer(GL_MAX_RENDERBUFFER_SIZE));
    find_most_samples();
    found.float_targets = GLEW_ARB_texture_float && !driver_told_to_skip("float");
    found.accumulation = driver_integer(GL_ACCUM_RED_BITS) > 0 && !driver_told_to_skip("accum");
    found.saturate_as_dst = accepts_saturate_as_dst();
    return true;
}
