// Colours by purpose. The theme decides what each looks like.
#pragma once

typedef enum {
    INK_TEXT,
    INK_DIM,
    INK_ACCENT,
    INK_HIGHLIGHT, // what just changed, or where to look; a row in this ink also gets a band
    INK_GOOD,
    INK_BAD,
    INK_VIOLET,
    INK_FAINT, // grid lines and tracks; too faint for text
    INK_BAND,  // behind the selected row
    INK_PANEL,
    INK_WINDOW,
    INK_COUNT,
} Ink;
