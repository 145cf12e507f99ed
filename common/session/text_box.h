// A line of text being typed, with its cursor.
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
    GString *text;             // UTF-8
    gsize cursor;              // in bytes
    bool untouched;            // it is all selected, so the first character typed replaces it
    GString *offered, *undone; // the text before any typing, and the typing that was taken back
} TextBox;

TextBox text_box_new(void);
void text_box_free(TextBox *box);

// Selects it all, with the cursor at the end.
void text_box_offer(TextBox *box, const char *text);
// False for a key that neither edits nor moves the cursor.
bool text_box_key(TextBox *box, int key);
// Goes back to the text that was offered. False if it is that already.
bool text_box_undo(TextBox *box);
void text_box_redo(TextBox *box);
