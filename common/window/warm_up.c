#include "window/warm_up.h"

#include "window/platform.h"

#include <stdlib.h>

static GThread *screen_thread, *demo_thread;

static gpointer warm_screen(gpointer data)
{
    Session *session = data;
    session_present_without_gl(session);
    screen_warm_up(&session->screen);
    return NULL;
}

static gpointer warm_demo(gpointer session)
{
    ((const Session *)session)->demo->warm_up();
    return NULL;
}

// Where a thread cannot start, its work is done when it is first needed.
void warm_up_start(Session *session)
{
    platform_set_up_process();
    screen_thread = g_thread_try_new("fonts", warm_screen, session, NULL);
    if (session->demo && session->demo->warm_up) {
        demo_thread = g_thread_try_new("demo", warm_demo, session, NULL);
    }
    atexit(warm_up_finish); // GLUT exits when it cannot open the display
}

void warm_up_finish(void)
{
    g_clear_pointer(&screen_thread, g_thread_join);
    g_clear_pointer(&demo_thread, g_thread_join);
}
