// What a key press means, on any keyboard layout. It needs no window system.
#pragma once

#include <stdbool.h>

typedef struct {
    int key;       // a Key, or the character that the layout gives; 0 for a dead key
    char place;    // what the key in this position types on a US keyboard; 0 if that is not known
    bool is_latin; // the layout has keys of its own for a to z
    bool shift, control;
} Keystroke;

// Where a window system's keys go.
typedef struct {
    void (*on_keystroke)(Keystroke stroke);
    bool (*is_typing)(void); // into a text box
} KeyListener;

// For a `place`. Rows count from 0, the digits, and columns from 0, where 1, q, a and z are.
char keystroke_place(int row, int column);
// The key for the session, or 0 for none.
int keystroke_meaning(Keystroke stroke, bool is_typing);
