#include "app/warm_up.h"

#include "app/platform.h"

#include <stdlib.h>

static GThread *thread;

static gpointer warm_up(gpointer data)
{
    Session *session = data;
    screen_prepare(&session->screen, session->window, session->theme, session->text_scale);
    screen_warm_up(&session->screen);
    if (session->demo && session->demo->warm_up) {
        session->demo->warm_up();
    }
    return NULL;
}

void warm_up_start(Session *session)
{
    platform_set_up_process();
    thread = g_thread_try_new("warm-up", warm_up, session, NULL);
    atexit(warm_up_finish); // GLUT exits when it cannot open the display
}

void warm_up_finish(void)
{
    if (thread) {
        g_thread_join(g_steal_pointer(&thread));
    }
}
