#include "window/platform.h"

#include "gl/driver.h"

#include <glib.h>
#include <stdio.h>
#include <stdlib.h>

#if defined(__GLIBC__) && !defined(__APPLE__)
#include <malloc.h>
#endif

#if defined(_WIN32)
#include "window/platform_windows.h"
#elif defined(__APPLE__)
#include "window/platform_apple.h"
#else
#define USES_X11
#include "window/keyboard_x11.h"

#include <GL/glxew.h>
#endif

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
#endif

#if defined(FREEGLUT) && !defined(RASTERLAB_PLAIN_GLUT)
#define HAS_FREEGLUT_EXTENSIONS
#endif

#define DISPLAY_ADVICE                                                                             \
    "Run it on a desktop, or under xvfb-run. list, solve, worksheet and --mask need no display"

char **platform_arguments(char **argv)
{
#ifdef _WIN32
    (void)argv; // it is in the local code page
    return g_win32_get_command_line();
#else
    return argv[0] ? g_strdupv(argv) : g_strsplit("rasterlab", " ", 1);
#endif
}

Shell platform_shell(void)
{
#ifdef _WIN32
    return windows_shell();
#else
    return SHELL_POSIX;
#endif
}

#ifdef HAS_FREEGLUT_EXTENSIONS
__attribute__((format(PRINTF_STYLE, 1, 0))) static void on_glut_error(const char *format,
                                                                      va_list arguments)
{
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    fprintf(stderr, "rasterlab: this needs a display with OpenGL, and GLUT says: %s. %s\n", cause,
            DISPLAY_ADVICE);
    exit(EXIT_FAILURE);
}
#endif

// Mesa stores a window as sRGB, and its glAccum then averages in linear light: half of white comes
// back as 188. Without this extension it gives the specification's 128, and reports OpenGL 2.1.
static void keep_mesa_accumulation_plain(void)
{
    const char *names = g_getenv("MESA_EXTENSION_OVERRIDE");
    g_autofree char *more = g_strjoin(" ", "-GL_EXT_framebuffer_sRGB", names, NULL);
    if (!driver_told_to_skip("accum")) {
        g_setenv("MESA_EXTENSION_OVERRIDE", more, TRUE);
    }
}

// The stage changes size from beat to beat. glibc would hand its megabytes back to the system each
// time, and then fault them in again a page at a time.
static void keep_freed_memory(void)
{
#if defined(__GLIBC__) && !defined(__APPLE__)
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 128 << 20);
#endif
}

void platform_set_up_process(void)
{
    static bool done;
    if (!done) {
        done = true;
        keep_mesa_accumulation_plain();
        keep_freed_memory();
    }
}

bool platform_start_glut(Error *error)
{
#ifdef USES_X11
    const char *display = g_getenv("DISPLAY");
    if ((!display || !*display) && !g_getenv("WAYLAND_DISPLAY")) {
        return error_set(error, "this needs a display, and DISPLAY is not set. " DISPLAY_ADVICE);
    }
#else
    (void)error;
#endif
#ifdef _WIN32
    g_unsetenv("DISPLAY"); // it names an X server, and freeglut would take it for a monitor
#endif
#ifdef HAS_FREEGLUT_EXTENSIONS
    glutInitErrorFunc(on_glut_error);
#endif
    platform_set_up_process();
    // GLUT gets none of the user's words: it would take some of them for its own options.
    static char name[] = "rasterlab";
#ifdef __APPLE__
    static char stay[] = "-useWorkingDir"; // or it may move to the program's own folder
    static char *argv[] = {name, stay, NULL};
#else
    static char *argv[] = {name, NULL};
#endif
    int argc = G_N_ELEMENTS(argv) - 1;
    glutInit(&argc, argv);
#ifdef __SANITIZE_ADDRESS__
    // Before GLUT's own exit handler unloads the driver, whose memory would then look leaked.
    atexit(__lsan_do_leak_check);
#endif
    return true;
}

#ifdef __APPLE__
static void on_close(void)
{
    exit(EXIT_SUCCESS);
}
#endif

void platform_adjust_window(void)
{
#ifdef __APPLE__
    glutWMCloseFunc(on_close); // other GLUTs exit by themselves
#endif
    platform_fit_framebuffer();
}

void platform_fit_framebuffer(void)
{
#ifdef __APPLE__
    apple_use_one_pixel_a_point();
#endif
}

int platform_character(unsigned char byte)
{
#ifdef __APPLE__
    static AppleTyping typing;
    return apple_character(&typing, byte);
#else
    return byte; // Latin-1
#endif
}

void platform_fit_window(void)
{
#ifdef _WIN32
    windows_fit_window();
#endif
}

void platform_take_keys(KeyListener listener)
{
#if defined(_WIN32)
    windows_take_keys(listener);
#elif defined(USES_X11)
    x11_take_keys(listener);
#else
    (void)listener;
#endif
}

bool platform_forward_key(int x, int y)
{
#ifdef USES_X11
    return x11_forward_key(x, y);
#else
    (void)x;
    (void)y;
    return false;
#endif
}

bool platform_is_backspace(unsigned char byte)
{
#ifdef __APPLE__
    return byte != '\b'; // its GLUT has them the other way round
#else
    return byte == '\b';
#endif
}

bool platform_is_back_tab(unsigned char byte, int modifiers)
{
    const unsigned char apple_back_tab = 25;
    return byte == apple_back_tab || (byte == '\t' && (modifiers & GLUT_ACTIVE_SHIFT));
}

void platform_leave_fullscreen(Size window)
{
#ifdef HAS_FREEGLUT_EXTENSIONS
    glutLeaveFullScreen();
#endif
    glutReshapeWindow(window.width, window.height);
}

#ifdef USES_X11
static int ignore_x_error(Display *display, XErrorEvent *event)
{
    (void)display;
    (void)event;
    return 0;
}
#endif

bool platform_read_window(Cell from_top_left, unsigned long *rgb)
{
    *rgb = 0;
#ifdef USES_X11
    Display *display = glXGetCurrentDisplay ? glXGetCurrentDisplay() : NULL;
    if (display) {
        const XErrorHandler usual = XSetErrorHandler(ignore_x_error);
        XImage *image = XGetImage(display, glXGetCurrentDrawable(), from_top_left.x,
                                  from_top_left.y, 1, 1, AllPlanes, ZPixmap);
        XSetErrorHandler(usual);
        if (image) {
            *rgb = XGetPixel(image, 0, 0) & 0xFFFFFF;
            XDestroyImage(image);
            return true;
        }
    }
#else
    (void)from_top_left;
#endif
    return false;
}
