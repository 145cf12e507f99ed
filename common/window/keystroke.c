#include "window/keystroke.h"

#include "session/keys.h"

#include <string.h>

char keystroke_place(int row, int column)
{
    static const char *const rows[] = {"1234567890-=", "qwertyuiop[]", "asdfghjkl;'", "zxcvbnm,./"};
    const bool exists =
        row >= 0 && row < (int)COUNT_OF(rows) && column >= 0 && column < (int)strlen(rows[row]);
    return (char)(exists ? rows[row][column] : 0);
}

static bool is_among(int key, const char *characters)
{
    return key > 0 && key < 0x80 && strchr(characters, key);
}

// The letter that is printed on the key. A French keyboard has its a where a US one has q, and
// that key must not quit. A Russian or Greek keyboard has the Latin letters in their US positions.
static char letter_of(Keystroke stroke)
{
    if (is_among(stroke.key, G_CSET_a_2_z G_CSET_A_2_Z)) {
        return g_ascii_tolower((char)stroke.key);
    }
    // Wine calls a layout Latin if any that the user can switch to is.
    const gunichar character = (gunichar)stroke.key;
    const bool is_other_script =
        !stroke.is_latin || (stroke.key < KEY_F1 && g_unichar_isalpha(character) &&
                             g_unichar_get_script(character) != G_UNICODE_SCRIPT_LATIN &&
                             g_unichar_get_script(character) != G_UNICODE_SCRIPT_COMMON);
    return (char)(is_other_script && g_ascii_isalpha(stroke.place) ? stroke.place : 0);
}

// Any other is dropped: Ctrl+Q is not meant as q.
static int with_control(char letter, bool shift)
{
    switch (letter) {
    case 'z': return shift ? KEY_REDO : KEY_UNDO;
    case 'y': return KEY_REDO;
    case 'b': return KEY_JUMP_BACK;
    default: return 0;
    }
}

int keystroke_meaning(Keystroke stroke, bool is_typing)
{
    const char letter = letter_of(stroke);
    if (stroke.control && (letter || stroke.key < ' ')) {
        return with_control(letter, stroke.shift);
    }
    if (is_typing) {
        return stroke.key;
    }
    if (letter) {
        return stroke.shift ? g_ascii_toupper(letter) : letter; // whatever Caps Lock says
    }
    // A French or Czech digit needs Shift. A clicker knows no layout, and sends a US full stop's
    // position to blank the screen.
    const bool has_own_job = is_among(stroke.key, G_CSET_DIGITS ".+-=");
    const bool goes_by_place =
        g_ascii_isdigit(stroke.place) || (!has_own_job && is_among(stroke.place, ".-="));
    return goes_by_place && !stroke.shift ? stroke.place : stroke.key;
}
