// Keys, apart from any window system. A character is its Unicode code point.
#pragma once

#include "panels/view.h"

typedef enum {
    KEY_BACKSPACE = '\b',
    KEY_TAB = '\t',
    KEY_ENTER = '\r',
    KEY_ESCAPE = 27,
    KEY_F1 = 0x110000, // beyond Unicode
    KEY_F2,
    KEY_F3,
    KEY_F4,
    KEY_F5,
    KEY_F6,
    KEY_F7,
    KEY_F8,
    KEY_F9,
    KEY_F10,
    KEY_F11,
    KEY_F12,
    KEY_UP,
    KEY_DOWN,
    KEY_LEFT,
    KEY_RIGHT,
    KEY_PAGE_UP,
    KEY_PAGE_DOWN,
    KEY_HOME,
    KEY_BACK_TAB,
    KEY_END,
    KEY_DELETE,
    KEY_UNDO,
    KEY_REDO,
    KEY_JUMP_BACK,
    KEY_END_OF_LIST,
} Key;

// For the footer and the help. `playable` puts Space in the footer.
const KeyHint *key_hints(bool in_gallery, bool playable, size_t *count);
const KeyHint *overview_key_hints(size_t *count);
