// GLUT's calls that make the program's window and ask about it.
#include "host/host.h"

#include "capture/glut.h"
#include "capture/take.h"
#include "gl/driver.h"

#include <string.h>

// freeglut's, which Apple's header lacks, and Apple's, which freeglut's lacks.
enum { COMPATIBILITY_PROFILE = 2, CORE_PROFILE = 1, ASK_VERSION = 0x01FC, APPLE_CORE_MODE = 2048 };

static struct {
    unsigned mode;
    Site mode_site;
    int samples, version, profile;
    Size asked, forced, size;
    bool exists, was_told_size;
} window = {GLUT_RGB | GLUT_SINGLE | GLUT_DEPTH, .samples = 4, .asked = {300, 300}};

void own_window_force_size(Size size)
{
    window.forced = size;
}

bool own_window_exists(void)
{
    return window.exists;
}

bool own_window_is_double(void)
{
    return window.mode & GLUT_DOUBLE;
}

void own_glutInitDisplayMode(unsigned mode)
{
    if (!window.exists) {
        window.mode = mode;
        window.mode_site = hook_site;
    }
}

void own_glutInitDisplayString(const char *text)
{
    static const struct {
        const char *word;
        unsigned bit;
    } words[] = {{"double", GLUT_DOUBLE}, {"depth", GLUT_DEPTH}, {"stencil", GLUT_STENCIL},
                 {"acc", GLUT_ACCUM},     {"alpha", GLUT_ALPHA}, {"samples", GLUT_MULTISAMPLE},
                 {"index", GLUT_INDEX}};
    unsigned mode = 0;
    for (size_t i = 0; text && i < COUNT_OF(words); i++) {
        mode |= strstr(text, words[i].word) ? words[i].bit : 0;
    }
    own_glutInitDisplayMode(mode);
}

void own_glutInitWindowSize(int width, int height)
{
    if (!window.exists && width > 0 && height > 0) {
        window.asked = (Size){width, height};
    }
}

void own_glutReshapeWindow(int width, int height)
{
    window.asked = (Size){MAX(1, width), MAX(1, height)};
}

void own_glutInitContextVersion(int major, int minor)
{
    window.version = 10 * CLAMP(major, 0, 9) + CLAMP(minor, 0, 9);
}

void own_glutInitContextProfile(int profile)
{
    window.profile = profile;
}

void own_glutSetOption(GLenum option, int value)
{
    window.samples = option == GLUT_MULTISAMPLE ? value : window.samples;
}

static Size wanted_size(void)
{
    return window.forced.width ? window.forced : window.asked;
}

static void check_what_is_asked(void)
{
    if (window.exists) {
        channel_refuse("opens a second window, and Rasterlab can follow only one");
    }
    if (window.mode & GLUT_INDEX) {
        hook_site = window.mode_site;
        channel_refuse("uses colour-index mode (GLUT_INDEX), and Rasterlab can follow only RGBA");
    }
    bool is_core = window.profile == CORE_PROFILE ||
                   (window.version >= 32 && window.profile != COMPATIBILITY_PROFILE);
#ifdef __APPLE__
    is_core = is_core || (window.mode & APPLE_CORE_MODE);
#endif
    if (is_core) {
        channel_refuse("asks for a core profile, and Rasterlab can follow only OpenGL 1.0 to 2.1. "
                       "RenderDoc follows core profiles");
    }
}

int own_glutCreateWindow(const char *title)
{
    (void)title;
    check_what_is_asked();
    channel_watch_program(false);
    const Size size = window.size = wanted_size();
    // Like freeglut, it does without multisampling where there is none.
    if (!surface_open(window.mode, window.samples, size) &&
        !surface_open(window.mode & ~GLUT_MULTISAMPLE, 0, size)) {
        channel_refuse("asks for a %dx%d window with buffers that this desktop does not have",
                       size.width, size.height);
    }
    Error error;
    glewExperimental = GL_TRUE;
    if (!driver_start(&error)) {
        channel_refuse("cannot be shown: %s", error.message);
    }
    if (MAX(size.width, size.height) > driver()->largest_target) {
        channel_refuse("needs a %dx%d window, and this driver's limit is %d each way", size.width,
                       size.height, driver()->largest_target);
    }
    window.exists = true;
    takes_start(size, window.mode_site ? window.mode_site : hook_site);
    hooks_start();
    if ((window.mode & GLUT_MULTISAMPLE) && !take_buffers()->samples) {
        hints_add(hooks_hints(), (Hint){NOTE_NO_SAMPLES_HERE, window.mode_site});
    }
    channel_watch_program(true);
    return 1;
}

int own_glutEnterGameMode(void)
{
    return own_glutCreateWindow("");
}

int own_glutCreateSubWindow(int parent, int x, int y, int width, int height)
{
    (void)parent, (void)x, (void)y, (void)width, (void)height;
    channel_refuse("opens a subwindow, and Rasterlab can follow only one window");
}

void own_glutDestroyWindow(int which)
{
    (void)which;
    frames_linger(0);
}

int own_glutGetWindow(void)
{
    return window.exists;
}

bool own_window_settle_size(Size *size)
{
    *size = wanted_size();
    const bool changes = size->width != window.size.width || size->height != window.size.height;
    if (changes && !surface_resize(*size)) {
        channel_refuse("changes its window's size to %dx%d, which cannot be done here", size->width,
                       size->height);
    }
    if (changes) {
        takes_resize(window.size = *size);
    }
    const bool is_news = changes || !window.was_told_size;
    window.was_told_size = true;
    return is_news;
}

int own_glutGet(GLenum name)
{
    const Buffers *buffers = take_buffers();
    switch (name) {
    case GLUT_ELAPSED_TIME: return frames_clock();
    case GLUT_WINDOW_WIDTH: return window.size.width;
    case GLUT_WINDOW_HEIGHT: return window.size.height;
    case GLUT_INIT_WINDOW_WIDTH: return window.asked.width;
    case GLUT_INIT_WINDOW_HEIGHT: return window.asked.height;
    case GLUT_INIT_DISPLAY_MODE: return (int)window.mode;
    case GLUT_DISPLAY_MODE_POSSIBLE: return surface_is_possible(window.mode, window.samples);
    case GLUT_WINDOW_RGBA: return window.exists;
    case GLUT_WINDOW_DOUBLEBUFFER: return own_window_is_double();
    case GLUT_WINDOW_RED_SIZE:
    case GLUT_WINDOW_GREEN_SIZE:
    case GLUT_WINDOW_BLUE_SIZE: return window.exists ? driver_integer(GL_RED_BITS) : 0;
    case GLUT_WINDOW_BUFFER_SIZE:
        return window.exists ? 3 * driver_integer(GL_RED_BITS) + buffers->alpha_bits : 0;
    case GLUT_WINDOW_ALPHA_SIZE: return buffers->alpha_bits;
    case GLUT_WINDOW_DEPTH_SIZE: return buffers->depth_bits;
    case GLUT_WINDOW_STENCIL_SIZE: return buffers->stencil_bits;
    case GLUT_WINDOW_ACCUM_RED_SIZE:
    case GLUT_WINDOW_ACCUM_GREEN_SIZE:
    case GLUT_WINDOW_ACCUM_BLUE_SIZE: return buffers->accum_bits;
    case GLUT_WINDOW_ACCUM_ALPHA_SIZE: return buffers->alpha_bits ? buffers->accum_bits : 0;
    case GLUT_WINDOW_NUM_SAMPLES: return buffers->samples;
    case GLUT_SCREEN_WIDTH:
    case GLUT_SCREEN_HEIGHT:
    case GLUT_SCREEN_WIDTH_MM:
    case GLUT_SCREEN_HEIGHT_MM:
    case ASK_VERSION: return glutGet(name);
    default: return 0;
    }
}

int own_glutExtensionSupported(const char *name)
{
    return window.exists && name && glewGetExtension(name);
}

PlainCallback own_glutGetProcAddress(const char *name)
{
    const Hook *hook = hook_find(name);
    return hook ? hook->entry : surface_find_function(name);
}
