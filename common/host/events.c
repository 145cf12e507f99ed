// GLUT's main loop, with the input that Rasterlab passes on.
#include "host/host.h"

#include "capture/glut.h"

enum { WHEEL_UP = 3, WHEEL_DOWN = 4, FULLY_RETAINED = 1 };

typedef struct {
    int due, value;
    ValueCallback callback;
} Timer;

static struct {
    PlainCallback display, idle;
    PairCallback reshape, drag, hover;
    ValueCallback visibility, status;
    KeyCallback keys[2]; // up, then down
    SpecialCallback special_keys[2];
    ButtonCallback button, wheel;
    GQueue timers; // the soonest first
    bool needs_display, has_appeared, leaves;
    int modifiers;
    unsigned buttons_down;
} events;

// Makes a call into the program.
#define CALL_BACK(callback, ...)                                                                   \
    do {                                                                                           \
        if (callback) {                                                                            \
            frames_before_callback();                                                              \
            (callback)(__VA_ARGS__);                                                               \
            frames_after_callback(false);                                                          \
        }                                                                                          \
    } while (0)

#define SETTER(name, Type, field)                                                                  \
    void own_##name(Type callback)                                                                 \
    {                                                                                              \
        events.field = callback;                                                                   \
    }

SETTER(glutDisplayFunc, PlainCallback, display)
SETTER(glutIdleFunc, PlainCallback, idle)
SETTER(glutReshapeFunc, PairCallback, reshape)
SETTER(glutMotionFunc, PairCallback, drag)
SETTER(glutPassiveMotionFunc, PairCallback, hover)
SETTER(glutVisibilityFunc, ValueCallback, visibility)
SETTER(glutWindowStatusFunc, ValueCallback, status)
SETTER(glutKeyboardUpFunc, KeyCallback, keys[0])
SETTER(glutKeyboardFunc, KeyCallback, keys[1])
SETTER(glutSpecialUpFunc, SpecialCallback, special_keys[0])
SETTER(glutSpecialFunc, SpecialCallback, special_keys[1])
SETTER(glutMouseFunc, ButtonCallback, button)
SETTER(glutMouseWheelFunc, ButtonCallback, wheel)

void own_glutPostRedisplay(void)
{
    events.needs_display = true;
}

void own_glutPostWindowRedisplay(int window)
{
    (void)window;
    events.needs_display = true;
}

int own_glutGetModifiers(void)
{
    return events.modifiers;
}

static gint goes_after(gconstpointer waiting, gconstpointer added, gpointer unused)
{
    (void)unused;
    return ((const Timer *)waiting)->due <= ((const Timer *)added)->due ? -1 : 1;
}

void own_glutTimerFunc(unsigned milliseconds, ValueCallback callback, int value)
{
    const Timer timer = {frames_clock() + (int)MIN(milliseconds, G_MAXINT / 2), value, callback};
    g_queue_insert_sorted(&events.timers, g_memdup2(&timer, sizeof timer), goes_after, NULL);
}

// One that a callback sets waits for the next turn, however soon it is due.
static void run_timers(void)
{
    const int now = frames_clock();
    for (guint left = events.timers.length;
         left && ((const Timer *)g_queue_peek_head(&events.timers))->due <= now; left--) {
        g_autofree Timer *timer = g_queue_pop_head(&events.timers);
        CALL_BACK(timer->callback, timer->value);
    }
}

static void take_button(const Request *input)
{
    const int button = input->value;
    const unsigned bit = 1U << (button & 7);
    if (input->is_down && menus_open(button)) {
        return;
    }
    if (!input->is_down && !(events.buttons_down & bit)) {
        return; // its press opened a menu
    }
    events.buttons_down = input->is_down ? events.buttons_down | bit : events.buttons_down & ~bit;
    if (events.wheel && (button == WHEEL_UP || button == WHEEL_DOWN)) {
        const ButtonCallback turned = input->is_down ? events.wheel : NULL;
        CALL_BACK(turned, 0, button == WHEEL_UP ? 1 : -1, input->at.x, input->at.y);
    } else {
        CALL_BACK(events.button, button, input->is_down ? GLUT_DOWN : GLUT_UP, input->at.x,
                  input->at.y);
    }
}

static void take_input(const Request *input)
{
    const Cell at = input->at;
    const bool is_down = input->is_down;
    events.modifiers = input->modifiers;
    if (input->kind == REQUEST_KEY) {
        CALL_BACK(events.keys[is_down], (unsigned char)input->value, at.x, at.y);
    } else if (input->kind == REQUEST_SPECIAL_KEY) {
        CALL_BACK(events.special_keys[is_down], input->value, at.x, at.y);
    } else if (input->kind == REQUEST_BUTTON) {
        take_button(input);
    } else if (input->kind == REQUEST_MOTION) {
        const PairCallback moved = events.buttons_down ? events.drag : events.hover;
        CALL_BACK(moved, at.x, at.y);
    } else {
        frames_before_callback();
        menus_choose(input->value);
        frames_after_callback(false);
    }
}

static void fill_window(int width, int height)
{
    hook_link.waiting = 0;
    ((void (*)(int, int, int, int))hook_find("glViewport")->entry)(0, 0, width, height);
}

static void take_turn(void)
{
    if (!own_window_exists()) {
        channel_refuse("calls glutMainLoop before it has made a window with glutCreateWindow");
    }
    Size size;
    if (own_window_settle_size(&size)) {
        const PairCallback reshape = events.reshape ? events.reshape : fill_window;
        CALL_BACK(reshape, size.width, size.height);
        events.needs_display = true;
    }
    if (!events.has_appeared) {
        events.has_appeared = true;
        CALL_BACK(events.visibility, GLUT_VISIBLE);
        CALL_BACK(events.status, FULLY_RETAINED);
    }
    run_timers();
    if (events.needs_display) {
        events.needs_display = false;
        frames_before_callback();
        if (events.display) {
            events.display();
        }
        frames_after_callback(true);
    }
}

static int time_to_spare(void)
{
    const Timer *next = g_queue_peek_head(&events.timers);
    if (events.idle || events.needs_display) {
        return WAIT_ONE_FRAME;
    }
    if (!next) {
        return WAIT_FOR_INPUT;
    }
    const int left = next->due - frames_clock();
    return MAX(0, left);
}

// All the input that has come is taken before the next frame, so that a slow program does not lag.
static void wait_for_input(int milliseconds)
{
    Request input;
    for (bool has_input = frames_wait(milliseconds, &input); has_input;
         has_input = frames_wait(0, &input)) {
        take_input(&input);
    }
}

void own_glutMainLoopEvent(void)
{
    take_turn();
    wait_for_input(WAIT_ONE_FRAME);
    frames_before_callback();
}

void own_glutLeaveMainLoop(void)
{
    events.leaves = true;
}

void own_glutMainLoop(void)
{
    for (events.leaves = false; !events.leaves;) {
        take_turn();
        if (!events.leaves) {
            wait_for_input(time_to_spare());
        }
        if (events.idle && !events.leaves) {
            frames_before_callback();
            events.idle();
            frames_after_callback(false);
        }
    }
    frames_before_callback();
}
