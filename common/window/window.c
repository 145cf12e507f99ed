#include "window/window.h"

#include "gl/driver.h"
#include "gl/instalment.h"
#include "settings/arguments.h"
#include "window/backdrop.h"
#include "window/platform.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    FRAME_MILLISECONDS = 16,
    WATCH_MILLISECONDS = 200,
    WHEEL_UP = 3,
    WHEEL_DOWN = 4,
    DELETE_BYTE = 127
};

// GLUT's callbacks take no argument of ours, so the one window's state lives here.
static struct {
    Session *session;
    const char *program;
    bool timer_set, is_watching;
    gint64 last_tick; // microseconds; 0 while nothing is playing
} window;

bool window_start(Error *error)
{
    static bool started;
    started = started || platform_start_glut(error);
    return started;
}

Size window_default_size(void)
{
    const Size screen = {glutGet(GLUT_SCREEN_WIDTH), glutGet(GLUT_SCREEN_HEIGHT)};
    // 1280x720, grown in steps of half that on a screen where it would be a postage stamp.
    const int halves = MAX(2, MIN(screen.width * 9 / 6400, screen.height * 9 / 3600));
    const Size size = {640 * halves, 360 * halves};
    const bool known = screen.width > 0 && screen.height > 0;
    return known ? (Size){MIN(size.width, screen.width), MIN(size.height, screen.height)} : size;
}

// The stage is offscreen. Only the glAccum demos draw in the window's own buffers, and freeglut
// aborts if asked for what the desktop does not have.
// Without alpha, Mesa 25 runs a shader for the blit to the window, where a copy would do. The
// desktop can show through alpha below 1, so the screen is always painted opaque.
static void choose_display_mode(bool for_user)
{
    // bench_accum draws whole scenes in the window. For a user, depth would only slow the start.
    const unsigned accum = GLUT_ACCUM | (for_user ? 0 : GLUT_DEPTH | GLUT_STENCIL);
    const unsigned extras[] = {accum | GLUT_ALPHA, accum, GLUT_ALPHA, 0};
    for (size_t i = 0; i < COUNT_OF(extras); i++) {
        glutInitDisplayMode(GLUT_RGBA | GLUT_DOUBLE | extras[i]);
        const bool skipped = (extras[i] & GLUT_ACCUM) && driver_told_to_skip("accum");
        if (!skipped && glutGet(GLUT_DISPLAY_MODE_POSSIBLE)) {
            return;
        }
    }
}

bool window_open(Size size, bool for_user, Error *error)
{
    if (!window_start(error)) {
        return false;
    }
    choose_display_mode(for_user);
    glutInitWindowSize(size.width, size.height);
    // It is not hidden even when only files are wanted: a hidden window need not own its pixels,
    // and glAccum works on those.
    glutCreateWindow(for_user ? "Rasterlab" : "Rasterlab is drawing to a file");
    if (!driver_start(error)) {
        return false;
    }
    platform_adjust_window();
    return true;
}

void window_draw(Screen *screen)
{
    backdrop_show(screen_pixels(screen), screen->size, &screen->unshown);
    screen->unshown.count = 0;
}

void window_show(Screen *screen)
{
    window_draw(screen);
    glutSwapBuffers();
}

void window_set_fullscreen(bool on, Size size)
{
    static bool is_on;
    static Size windowed;
    if (on && !is_on) {
        windowed = size;
        glutFullScreen();
    } else if (!on && is_on) {
        platform_leave_fullscreen(windowed);
    }
    is_on = on;
}

Size window_reshaped(int width, int height)
{
    platform_fit_framebuffer();
    glutPostRedisplay();
    return (Size){clamp_int(width, 1, LARGEST_WINDOW), clamp_int(height, 1, LARGEST_WINDOW)};
}

static void watch_lesson(int unused)
{
    (void)unused;
    const Session *session = window.session;
    if (lectures_watch(window.session)) {
        glutPostRedisplay();
    }
    window.is_watching = session->lecture && !session->lecture->is_ready_made;
    if (window.is_watching) {
        glutTimerFunc(WATCH_MILLISECONDS, watch_lesson, 0);
    }
}

static void on_timer(int unused)
{
    (void)unused;
    window.timer_set = false;
    glutPostRedisplay();
}

// Nothing here asks for another frame unless something is moving, so a still picture is free.
static void on_display(void)
{
    Session *session = window.session;
    const gint64 now = g_get_monotonic_time();
    if (window.last_tick) {
        session_tick(session, (double)(now - window.last_tick) / G_USEC_PER_SEC);
    }
    const bool unfinished = session_present(session);
    window_show(&session->screen);
    if (!window.is_watching) {
        watch_lesson(0);
    }

    window.last_tick = session_is_playing(session) ? now : 0;
    if ((unfinished || window.last_tick) && !window.timer_set) {
        const gint64 spent = (g_get_monotonic_time() - now) / 1000;
        window.timer_set = true;
        glutTimerFunc(window.last_tick ? (unsigned)MAX(0, FRAME_MILLISECONDS - spent) : 0, on_timer,
                      0);
    }
}

static void follow_session(void)
{
    const Session *session = window.session;
    if (session->quit) {
        exit(EXIT_SUCCESS);
    }
    window_set_fullscreen(session->fullscreen, session->window);
    glutPostRedisplay();
}

static void on_reshape(int width, int height)
{
    window.session->window = window_reshaped(width, height);
}

static bool is_typing(void)
{
    return window.session->overlay == OVERLAY_EDITOR;
}

static void on_keystroke(Keystroke stroke)
{
    const int key = keystroke_meaning(stroke, is_typing());
    if (key) {
        session_key(window.session, key);
        follow_session();
    }
}

static void on_character(unsigned char byte, int x, int y)
{
    if (platform_forward_key(x, y)) {
        return;
    }
    const int modifiers = glutGetModifiers();
    Keystroke stroke = {platform_character(byte), .shift = modifiers & GLUT_ACTIVE_SHIFT,
                        .control = (modifiers & GLUT_ACTIVE_CTRL) && byte < ' '};
    if (stroke.control) {
        stroke.key = byte >= 1 && byte <= 26 ? 'a' + byte - 1 : 0; // Ctrl+A arrives as 1
    } else if (platform_is_back_tab(byte, modifiers)) {
        stroke.key = KEY_BACK_TAB;
    } else if (byte == DELETE_BYTE || byte == '\b') {
        stroke.key = platform_is_backspace(byte) ? KEY_BACKSPACE : KEY_DELETE;
    }
    on_keystroke(stroke);
}

int window_special_key(int special)
{
    switch (special) {
    case GLUT_KEY_UP: return KEY_UP;
    case GLUT_KEY_DOWN: return KEY_DOWN;
    case GLUT_KEY_LEFT: return KEY_LEFT;
    case GLUT_KEY_RIGHT: return KEY_RIGHT;
    case GLUT_KEY_PAGE_UP: return KEY_PAGE_UP;
    case GLUT_KEY_PAGE_DOWN: return KEY_PAGE_DOWN;
    case GLUT_KEY_HOME: return KEY_HOME;
    case GLUT_KEY_END: return KEY_END;
    default:
        return special >= GLUT_KEY_F1 && special <= GLUT_KEY_F12 ? KEY_F1 + special - GLUT_KEY_F1
                                                                 : 0;
    }
}

static void on_special(int special, int x, int y)
{
    (void)x;
    (void)y;
    if (window_special_key(special)) {
        session_key(window.session, window_special_key(special));
        follow_session();
    }
}

static void on_button(int button, int state, int x, int y)
{
    const Point at = {x, y};
    if (button == GLUT_LEFT_BUTTON || button == GLUT_RIGHT_BUTTON) {
        const bool secondary =
            button == GLUT_RIGHT_BUTTON || (glutGetModifiers() & GLUT_ACTIVE_SHIFT);
        if (state == GLUT_DOWN) {
            session_press(window.session, at, secondary);
        } else {
            session_release(window.session, at);
        }
    } else if ((button == WHEEL_UP || button == WHEEL_DOWN) && state == GLUT_DOWN) {
        session_wheel(window.session, at, button == WHEEL_UP ? 1 : -1);
    }
    follow_session();
}

static void on_motion(int x, int y)
{
    session_move(window.session, (Point){x, y});
    follow_session();
}

// Closing the window leaves through exit, so this serves that and q alike.
static void print_reopening_command(void)
{
    g_autofree char *command = session_command(window.session, window.program);
    g_autofree char *translated = shell_translate(command, platform_shell());
    puts(translated);
}

void window_run(Session *session, const char *program)
{
    window.session = session;
    window.program = program;
    instalment_set_allowance(INSTALMENT_MICROSECONDS);
    atexit(print_reopening_command);
    platform_fit_window();
    glutDisplayFunc(on_display);
    glutReshapeFunc(on_reshape);
    glutKeyboardFunc(on_character);
    platform_take_keys((KeyListener){on_keystroke, is_typing});
    glutSpecialFunc(on_special);
    glutMouseFunc(on_button);
    glutMotionFunc(on_motion);
    follow_session();
    glutMainLoop();
    exit(EXIT_SUCCESS);
}
