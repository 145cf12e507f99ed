// On X11 the program draws on a pbuffer, which has all that a window can have, accumulation buffer
// included, but never appears or takes the keyboard. Elsewhere it draws in a real GLUT window.
// Either is double-buffered and never swapped: each picture is read from the back buffer.
#include "host/host.h"

#include "capture/glut.h"

#if !defined(_WIN32) && !defined(__APPLE__)
#define USES_X11
#include <GL/glxew.h>
#endif

static const unsigned buffer_bits =
    GLUT_ALPHA | GLUT_DEPTH | GLUT_STENCIL | GLUT_ACCUM | GLUT_MULTISAMPLE;

#ifdef USES_X11
// GLEW's own pointers to these are set only once there is a context.
static struct {
    PFNGLXCHOOSEFBCONFIGPROC choose;
    PFNGLXCREATENEWCONTEXTPROC create_context;
    PFNGLXCREATEPBUFFERPROC create;
    PFNGLXDESTROYPBUFFERPROC destroy;
    PFNGLXMAKECONTEXTCURRENTPROC make_current;
    Display *display;
    GLXFBConfig config;
    GLXContext context;
    GLXPbuffer pbuffer;
    bool has_failed;
} glx;

static int note_x_error(Display *display, XErrorEvent *event)
{
    (void)display;
    (void)event;
    glx.has_failed = true;
    return 0;
}

static void connect_to_x(void)
{
    // From 3.0 to 3.2, freeglut's shapes need a window of its own.
    enum { ASK_VERSION = 0x01FC };
    const int version = glutGet(ASK_VERSION);
    if (version >= 30000 && version < 30400) {
        return;
    }
    glx.choose = (PFNGLXCHOOSEFBCONFIGPROC)surface_find_function("glXChooseFBConfig");
    glx.create_context = (PFNGLXCREATENEWCONTEXTPROC)surface_find_function("glXCreateNewContext");
    glx.create = (PFNGLXCREATEPBUFFERPROC)surface_find_function("glXCreatePbuffer");
    glx.destroy = (PFNGLXDESTROYPBUFFERPROC)surface_find_function("glXDestroyPbuffer");
    glx.make_current = (PFNGLXMAKECONTEXTCURRENTPROC)surface_find_function("glXMakeContextCurrent");
    glx.display = XOpenDisplay(NULL);
}

// It asks for what freeglut would, so the buffers are those that the program gets when run alone.
static GLXFBConfig choose_config(unsigned mode, int samples)
{
    const int accum = (mode & GLUT_ACCUM) != 0;
    const int alpha = (mode & GLUT_ALPHA) != 0;
    const int multisamples = (mode & GLUT_MULTISAMPLE) != 0;
    // clang-format off
    const int wanted[] = {
        GLX_DRAWABLE_TYPE, GLX_WINDOW_BIT | GLX_PBUFFER_BIT, GLX_DOUBLEBUFFER, True,
        GLX_RED_SIZE, 1, GLX_GREEN_SIZE, 1, GLX_BLUE_SIZE, 1, GLX_ALPHA_SIZE, alpha,
        GLX_DEPTH_SIZE, (mode & GLUT_DEPTH) != 0, GLX_STENCIL_SIZE, (mode & GLUT_STENCIL) != 0,
        GLX_ACCUM_RED_SIZE, accum, GLX_ACCUM_GREEN_SIZE, accum, GLX_ACCUM_BLUE_SIZE, accum,
        GLX_ACCUM_ALPHA_SIZE, accum && alpha,
        GLX_SAMPLE_BUFFERS, multisamples, GLX_SAMPLES, multisamples ? samples : 0, None};
    // clang-format on
    int count = 0;
    GLXFBConfig *configs =
        glx.display ? glx.choose(glx.display, DefaultScreen(glx.display), wanted, &count) : NULL;
    GLXFBConfig best = count ? configs[0] : NULL;
    if (configs) {
        XFree(configs);
    }
    return best;
}

static bool make_pbuffer(Size size)
{
    const int wanted[] = {GLX_PBUFFER_WIDTH, size.width, GLX_PBUFFER_HEIGHT, size.height, None};
    const XErrorHandler usual = XSetErrorHandler(note_x_error);
    glx.has_failed = false;
    const GLXPbuffer old = glx.pbuffer;
    glx.context = glx.context ? glx.context
                              : glx.create_context(glx.display, glx.config, GLX_RGBA_TYPE, 0, True);
    glx.pbuffer = glx.create(glx.display, glx.config, wanted);
    const bool is_current = glx.context && glx.pbuffer &&
                            glx.make_current(glx.display, glx.pbuffer, glx.pbuffer, glx.context);
    if (old) {
        glx.destroy(glx.display, old);
    }
    XSync(glx.display, False);
    XSetErrorHandler(usual);
    glx.pbuffer = is_current && !glx.has_failed ? glx.pbuffer : 0;
    return glx.pbuffer != 0;
}
#endif

PlainCallback surface_find_function(const char *name)
{
#if defined(USES_X11)
    return glXGetProcAddressARB((const GLubyte *)name);
#elif defined(HAS_FREEGLUT)
    return (PlainCallback)glutGetProcAddress(name);
#else
    (void)name;
    return NULL;
#endif
}

void surface_start(void)
{
    static char name[] = "rasterlab";
    static char stay[] = "-useWorkingDir"; // or Apple's GLUT may move to the program's own folder
    static char *arguments[] = {name, stay, NULL};
    int count = G_N_ELEMENTS(arguments) - 1;
    glutInit(&count, arguments);
#ifdef USES_X11
    connect_to_x();
#endif
}

static bool window_is_possible(unsigned mode, int samples)
{
#ifdef HAS_FREEGLUT
    glutSetOption(GLUT_MULTISAMPLE, samples);
#else
    (void)samples;
#endif
    glutInitDisplayMode(GLUT_RGBA | GLUT_DOUBLE | (mode & buffer_bits));
    return glutGet(GLUT_DISPLAY_MODE_POSSIBLE);
}

bool surface_is_possible(unsigned mode, int samples)
{
#ifdef USES_X11
    if (choose_config(mode, samples)) {
        return true;
    }
#endif
    return window_is_possible(mode, samples);
}

static void draw_nothing(void)
{
}

static void keep_viewport(int width, int height)
{
    (void)width;
    (void)height;
}

bool surface_open(unsigned mode, int samples, Size size)
{
#ifdef USES_X11
    glx.config = choose_config(mode, samples);
    if (glx.config && make_pbuffer(size)) {
        return true;
    }
#endif
    if (!window_is_possible(mode, samples)) {
        return false;
    }
    glutInitWindowSize(size.width, size.height);
    glutCreateWindow("Rasterlab is running your program");
    glutDisplayFunc(draw_nothing);
    glutReshapeFunc(keep_viewport);
    return true;
}

bool surface_resize(Size size)
{
#ifdef USES_X11
    if (glx.pbuffer) {
        return make_pbuffer(size);
    }
#endif
#ifdef HAS_FREEGLUT
    enum { MOST_WAITS = 100, WAIT_MICROSECONDS = 10000 };
    glutReshapeWindow(size.width, size.height);
    for (int waits = 0; waits < MOST_WAITS; waits++, g_usleep(WAIT_MICROSECONDS)) {
        glutMainLoopEvent();
        if (glutGet(GLUT_WINDOW_WIDTH) == size.width &&
            glutGet(GLUT_WINDOW_HEIGHT) == size.height) {
            return true;
        }
    }
#endif
    (void)size;
    return false;
}
