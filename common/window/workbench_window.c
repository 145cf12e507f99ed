#include "window/workbench_window.h"

#include "window/platform.h"
#include "window/window.h"

#include <stdlib.h>

// The program's process cannot wake GLUT, so it is looked at: often while things are happening.
enum { BUSY_MILLISECONDS = 3, CALM_MILLISECONDS = 40, CALM_AFTER_MICROSECONDS = 1000000 };

static struct {
    Workbench *workbench;
    gint64 last_news;
} window;

static void on_display(void)
{
    workbench_present(window.workbench);
    window_show(&window.workbench->screen);
}

static void on_timer(int unused)
{
    (void)unused;
    const gint64 now = g_get_monotonic_time();
    if (runner_update(window.workbench->runner, 0)) {
        window.last_news = now;
        glutPostRedisplay();
    }
    const bool is_calm = now - window.last_news > CALM_AFTER_MICROSECONDS;
    glutTimerFunc(is_calm ? CALM_MILLISECONDS : BUSY_MILLISECONDS, on_timer, 0);
}

static void follow_workbench(bool has_changed)
{
    const Workbench *workbench = window.workbench;
    window.last_news = g_get_monotonic_time();
    if (workbench->quit) {
        exit(EXIT_SUCCESS);
    }
    window_set_fullscreen(workbench->fullscreen, workbench->window);
    if (runner_update(workbench->runner, 0) || has_changed) {
        glutPostRedisplay();
    }
}

static void on_reshape(int width, int height)
{
    window.workbench->window = window_reshaped(width, height);
}

// `meaning` is the Key that it is to Rasterlab, or 0.
static void take_key(Request key, int meaning)
{
    const bool is_programs = meaning != KEY_F9 && workbench_passes_keys(window.workbench);
    key.modifiers = glutGetModifiers();
    if (is_programs) {
        workbench_pass_key(window.workbench, key);
    } else if (meaning && key.is_down) {
        workbench_key(window.workbench, meaning);
    }
    follow_workbench(!is_programs);
}

static void on_character(unsigned char byte, int x, int y)
{
    (void)x, (void)y;
    take_key((Request){REQUEST_KEY, byte, .is_down = true}, byte);
}

static void on_character_up(unsigned char byte, int x, int y)
{
    (void)x, (void)y;
    take_key((Request){REQUEST_KEY, byte}, byte);
}

static void on_special(int special, int x, int y)
{
    (void)x, (void)y;
    take_key((Request){REQUEST_SPECIAL_KEY, special, .is_down = true}, window_special_key(special));
}

static void on_special_up(int special, int x, int y)
{
    (void)x, (void)y;
    take_key((Request){REQUEST_SPECIAL_KEY, special}, window_special_key(special));
}

static void on_button(int button, int state, int x, int y)
{
    follow_workbench(workbench_button(window.workbench, (MouseButton)button, state == GLUT_DOWN,
                                      (Point){x, y}, glutGetModifiers()));
}

static void on_motion(int x, int y)
{
    follow_workbench(workbench_move(window.workbench, (Point){x, y}));
}

// Closing the window leaves through exit, so this serves that and q alike.
static void stop_program(void)
{
    g_clear_pointer(&window.workbench, workbench_free);
}

void workbench_window_run(Workbench *workbench)
{
    window.workbench = workbench;
    atexit(stop_program);
    platform_fit_window();
    glutDisplayFunc(on_display);
    glutReshapeFunc(on_reshape);
    glutKeyboardFunc(on_character);
    glutKeyboardUpFunc(on_character_up);
    glutSpecialFunc(on_special);
    glutSpecialUpFunc(on_special_up);
    glutMouseFunc(on_button);
    glutMotionFunc(on_motion);
    glutPassiveMotionFunc(on_motion);
    follow_workbench(true);
    on_timer(0);
    glutMainLoop();
    exit(EXIT_SUCCESS);
}
