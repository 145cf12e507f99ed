#include "support/random_input.h"

#include "support/gpu.h"
#include "window/keystroke.h"

#include <glib/gstdio.h>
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

static void press_some(Session *session, Random *random, const int *keys, size_t count)
{
    for (int presses = random_below(random, 6); presses > 0; presses--) {
        session_key(session, keys[random_below(random, (int)count)]);
    }
}

static void type_some(Session *session, Random *random)
{
    // Cyrillic, Arabic, Chinese, an emoji, an accent by itself, a joiner, and the marks of a
    // lesson.
    static const int keys[] = {0x436,  0x634,    0x65E5,   0x1F600,    0x301,        0x200D,
                               '`',    '{',      '#',      '.',        '/',          KEY_TAB,
                               KEY_UP, KEY_DOWN, KEY_LEFT, KEY_RIGHT,  KEY_HOME,     KEY_END,
                               'r',    KEY_UNDO, KEY_REDO, KEY_DELETE, KEY_BACKSPACE};
    press_some(session, random, keys, COUNT_OF(keys));
    press_some(session, random, keys, COUNT_OF(keys));
}

static void open_a_file_box(Session *session)
{
    for (size_t i = 0; session->demo && i < session->demo->setting_count; i++) {
        if (session->demo->settings[i].type == SETTING_FILE) {
            editor_open(session, (int)i);
        }
    }
}

// The file may come out longer or shorter, faulty or empty, or be missing for a while.
static void save_the_lesson(Session *session, Random *random, int demos)
{
    static const char path[] = "soak.lesson";
    static const char *const endings[] = {"", "> Words\n", " --step 1\n", "\n+\nlabel: probe x\n"};
    g_autoptr(GString) text = g_string_new(random_below(random, 5) ? "" : "a fault\n");
    for (int steps = random_below(random, 7); steps > 0; steps--) {
        const char *ending = endings[random_below(random, COUNT_OF(endings))];
        g_string_append_printf(text, "%s%s%s", demo_under_test(random_below(random, demos))->name,
                               *ending == ' ' ? "" : "\n", ending);
    }
    g_remove(path);
    if (random_below(random, 10)) {
        g_file_set_contents_full(path, text->str, -1, G_FILE_SET_CONTENTS_NONE, 0666, NULL);
    }
    if (!session->lecture || !g_str_has_suffix(session->lecture->path, path)) {
        lectures_open(session, path);
    }
    lectures_watch(session);
    lectures_watch(session);
}

static void press_on_another_layout(Session *session, Random *random)
{
    static const int characters[] = {0, 0x439, 0x416, 0xE9, ':', '&', 'a', 'Z', KEY_DELETE};
    Keystroke stroke = {characters[random_below(random, COUNT_OF(characters))]};
    const int row = random_below(random, 5);
    stroke.place = keystroke_place(row, random_below(random, 13));
    stroke.is_latin = random_below(random, 2);
    stroke.shift = random_below(random, 2);
    stroke.control = random_below(random, 4) == 0;
    const int key = keystroke_meaning(stroke, session->overlay == OVERLAY_EDITOR);
    if (key) {
        session_key(session, key);
    }
}

void random_errand(Session *session, Random *random, int demos)
{
    static const int arrows[] = {KEY_UP, KEY_DOWN, KEY_LEFT, KEY_RIGHT, KEY_PAGE_DOWN};
    static const int travels[] = {KEY_UNDO, KEY_UNDO, KEY_REDO, KEY_JUMP_BACK, KEY_END, KEY_F9};
    switch (random_below(random, 8)) {
    case 0: session_key(session, '0' + random_below(random, 10)); break;
    case 1:
    case 2:
        session_key(session, random_below(random, 2) ? KEY_F10 : KEY_HOME);
        session_present(session);
        press_some(session, random, arrows, COUNT_OF(arrows));
        break;
    case 3:
        session_key(session, KEY_F8);
        type_some(session, random);
        break;
    case 4:
        open_a_file_box(session);
        type_some(session, random);
        break;
    case 5: press_some(session, random, travels, COUNT_OF(travels)); return;
    case 6: press_on_another_layout(session, random); return;
    default: save_the_lesson(session, random, demos); return;
    }
    // Sometimes it is left unfinished, for the events that follow.
    if (random_below(random, 4)) {
        session_key(session, random_below(random, 4) ? KEY_ENTER : KEY_ESCAPE);
    }
}
