// Linked in place of Apple's frameworks, this makes freeglut behave as the published source of
// Apple's GLUT does, on a Retina screen. docs/platforms.md lists the behaviours and their sources.
#ifndef _GNU_SOURCE
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): for RTLD_NEXT
#endif
#include <GL/freeglut.h>
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <X11/keysym.h>
#include <dlfcn.h>
#include <glib.h>
#include <pthread.h>
#include <stdbool.h>
#include <string.h>
#include <unistd.h>

typedef void KeyboardCallback(unsigned char byte, int x, int y);
typedef void ReshapeCallback(int width, int height);

void pretend_glutInit(int *argc, char **argv);
void pretend_glutKeyboardFunc(KeyboardCallback *callback);
void pretend_glutMainLoop(void);
void pretend_glutReshapeFunc(ReshapeCallback *callback);
void pretend_glutWMCloseFunc(void (*callback)(void));
const char *objc_getClass(const char *name);
const char *sel_registerName(const char *name);
const char *objc_msgSend(const char *object, const char *selector, bool flag);

static KeyboardCallback *on_keyboard;
static ReshapeCallback *on_reshape;
static void (*on_close)(void);

// On macOS a thread other than the first has half a megabyte of stack.
__attribute__((constructor)) static void shrink_thread_stacks(void)
{
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, (size_t)512 * 1024);
    pthread_setattr_default_np(&attributes);
    pthread_attr_destroy(&attributes);
}

// Apple's GLUT changes folder only at times. This one always does, unless it is asked not to.
void pretend_glutInit(int *argc, char **argv)
{
    if ((*argc < 2 || strcmp(argv[1], "-useWorkingDir") != 0) && chdir("/") != 0) {
        g_error("cannot leave the working folder");
    }
    glutInit(argc, argv);
}

void pretend_glutWMCloseFunc(void (*callback)(void))
{
    on_close = callback;
}

void pretend_glutMainLoop(void)
{
    glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_GLUTMAINLOOP_RETURNS);
    glutMainLoop();
    if (on_close) {
        on_close();
    }
    g_error("on a Mac, the program would have gone on after its window was told to close");
}

// The character that AppKit gives for a key, or 0 for one that GLUT reports as special.
static gunichar character_of(KeySym key, char latin1)
{
    const KeySym unicode_keys = 0x1000000;
    switch (key) {
    case XK_BackSpace: return 127;
    case XK_Delete: return 8;
    case XK_ISO_Left_Tab: return 25;
    case XK_KP_Enter: return 3;
    case XK_F13: return 0xF710;
    default: return key > unicode_keys ? key - unicode_keys : (unsigned char)latin1;
    }
}

static gunichar typed;

// freeglut calls this for each key, and calls the keyboard callback if it returns any text.
int XLookupString(XKeyEvent *event_struct, char *buffer_return, int bytes_buffer,
                  KeySym *keysym_return, XComposeStatus *status_in_out)
{
    int (*look_up)(XKeyEvent *, char *, int, KeySym *, XComposeStatus *);
    *(void **)&look_up = dlsym(RTLD_NEXT, "XLookupString");
    const int length =
        look_up(event_struct, buffer_return, bytes_buffer, keysym_return, status_in_out);
    typed = character_of(*keysym_return, length ? buffer_return[0] : 0);
    return typed != 0;
}

static void send_utf8(unsigned char latin1, int x, int y)
{
    (void)latin1;
    char bytes[6];
    const int count = g_unichar_to_utf8(typed, bytes);
    for (int i = 0; i < count; i++) {
        on_keyboard((unsigned char)bytes[i], x, y);
    }
}

void pretend_glutKeyboardFunc(KeyboardCallback *callback)
{
    on_keyboard = callback;
    glutKeyboardFunc(send_utf8);
}

// The X window plays the framebuffer. The view is there only once the window has been shown.
static int pixels_a_point = 2;
static bool has_view, wants_best_resolution = true;

static void send_points(int width, int height)
{
    has_view = true;
    const int before = pixels_a_point;
    on_reshape(width / before, height / before);
    // A real framebuffer would shrink to the size in points. Here the points grow instead.
    if (pixels_a_point != before) {
        on_reshape(width / pixels_a_point, height / pixels_a_point);
    }
}

void pretend_glutReshapeFunc(ReshapeCallback *callback)
{
    on_reshape = callback;
    glutReshapeFunc(send_points);
}

// Classes, objects and selectors are all just their names.
const char *objc_getClass(const char *name)
{
    return name;
}

const char *sel_registerName(const char *name)
{
    return name;
}

const char *objc_msgSend(const char *object, const char *selector, bool flag)
{
    g_autofree char *message = g_strjoin(" ", object, selector, NULL);
    if (g_str_equal(message, "NSOpenGLContext currentContext")) {
        return "context";
    }
    if (g_str_equal(message, "context view")) {
        return has_view ? "view" : NULL;
    }
    if (g_str_equal(message, "view setWantsBestResolutionOpenGLSurface:")) {
        wants_best_resolution = flag;
    } else if (g_str_equal(message, "context update")) {
        pixels_a_point = wants_best_resolution ? 2 : 1;
    } else if (object) {
        g_error("unrecognised message: %s", message);
    }
    return NULL;
}
