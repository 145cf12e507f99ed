#include "session/text_box.h"

#include "app/setting.h"
#include "session/keys.h"

TextBox text_box_new(void)
{
    return (TextBox){g_string_new(""), .offered = g_string_new(""), .undone = g_string_new("")};
}

void text_box_free(TextBox *box)
{
    g_string_free(box->text, TRUE);
    g_string_free(box->offered, TRUE);
    g_string_free(box->undone, TRUE);
}

static void show(TextBox *box, const GString *text)
{
    g_string_assign(box->text, text->str);
    box->cursor = box->text->len;
    box->untouched = text == box->offered;
}

void text_box_offer(TextBox *box, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_string_assign(box->offered, valid);
    g_string_truncate(box->undone, 0);
    show(box, box->offered);
}

bool text_box_undo(TextBox *box)
{
    if (g_string_equal(box->text, box->offered)) {
        return false;
    }
    g_string_assign(box->undone, box->text->str);
    show(box, box->offered);
    return true;
}

void text_box_redo(TextBox *box)
{
    if (box->undone->len && g_string_equal(box->text, box->offered)) {
        show(box, box->undone);
    }
}

// An accent that is a character of its own goes with its letter.
static gsize beside_cursor(const TextBox *box, int direction)
{
    const char *start = box->text->str;
    const char *at = start + box->cursor;
    do {
        if (direction < 0 ? at == start : !*at) {
            break;
        }
        at = direction < 0 ? g_utf8_prev_char(at) : g_utf8_find_next_char(at, NULL);
    } while (g_unichar_ismark(g_utf8_get_char(at)));
    return (gsize)(at - start);
}

static void erase(TextBox *box, gsize from, gsize to)
{
    g_string_erase(box->text, (gssize)from, (gssize)(to - from));
    box->cursor = from;
}

static void insert(TextBox *box, gunichar character)
{
    if (box->untouched) {
        erase(box, 0, box->text->len);
    }
    if (box->text->len < SETTING_TEXT_CAPACITY) {
        g_string_insert_unichar(box->text, (gssize)box->cursor, character);
        box->cursor += (gsize)g_unichar_to_utf8(character, NULL);
    }
}

bool text_box_key(TextBox *box, int key)
{
    switch (key) {
    case KEY_LEFT: box->cursor = beside_cursor(box, -1); break;
    case KEY_RIGHT: box->cursor = beside_cursor(box, 1); break;
    case KEY_HOME: box->cursor = 0; break;
    case KEY_END: box->cursor = box->text->len; break;
    case KEY_BACKSPACE: erase(box, beside_cursor(box, -1), box->cursor); break;
    case KEY_DELETE: erase(box, box->untouched ? 0 : box->cursor, beside_cursor(box, 1)); break;
    default:
        // Some scripts need the zero-width joiners, which are not printable.
        if (key >= KEY_F1 || !g_unichar_validate((gunichar)key) ||
            g_unichar_iscntrl((gunichar)key)) {
            return false;
        }
        insert(box, (gunichar)key);
    }
    box->untouched = false;
    return true;
}
