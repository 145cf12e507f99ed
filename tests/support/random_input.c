#include "support/random_input.h"

#include "support/gpu.h"

#include <math.h>

static Point random_place(const Session *session, Random *random)
{
    // Half aim at a control, since most are too small to be hit by chance.
    const GArray *hits = session->screen.canvas.hits;
    Box box = {-20, -20, session->window.width + 40, session->window.height + 40};
    if (hits && hits->len && random_below(random, 2)) {
        box = g_array_index(hits, Hit, random_below(random, (int)hits->len)).visible;
    }
    const double x = floor(box.x + random_unit(random) * box.width);
    return (Point){x, floor(box.y + random_unit(random) * box.height)};
}

static int random_key(Random *random)
{
    static const char typed[] = "0123456789.,-+ \b\t\r\r\033#x/\xE9";
    switch (random_below(random, 8)) {
    case 0: return 'A' + random_below(random, 26);
    case 1: return (unsigned char)typed[random_below(random, sizeof typed - 1)];
    case 2:
        return KEY_UP + random_below(random, random_below(random, 2) ? KEY_HOME - KEY_UP
                                                                     : KEY_END_OF_LIST - KEY_UP);
    case 3: {
        const int key = KEY_F1 + random_below(random, KEY_END_OF_LIST - KEY_F1);
        const bool saves = (key >= KEY_F6 && key <= KEY_F8) || key == KEY_F12;
        return saves && random_below(random, 20) ? KEY_PAGE_DOWN : key;
    }
    default: return 'a' + random_below(random, 26);
    }
}

static void resize(Session *session, Random *random)
{
    const int most = random_below(random, 3) ? 480 : 8;
    session->window.width = 1 + random_below(random, most * 4 / 3);
    session->window.height = 1 + random_below(random, most);
}

void random_event(Session *session, Random *random, int demos)
{
    const int kind = random_below(random, 100);
    const Point at = random_place(session, random);
    if (kind < 55) {
        session_key(session, random_key(random));
    } else if (kind < 70) {
        session_press(session, at, random_below(random, 5) == 0);
        if (random_below(random, 2)) {
            session_release(session, at);
        }
    } else if (kind < 85) {
        session_move(session, at);
    } else if (kind < 90) {
        session_release(session, at);
    } else if (kind < 93) {
        session_wheel(session, at, random_below(random, 2) ? 1 : -1);
    } else if (kind < 97) {
        lectures_watch(session);
        session_tick(session, random_unit(random));
    } else if (kind < 99) {
        resize(session, random);
    } else {
        session_open(session, demo_under_test(random_below(random, demos)));
    }
}
