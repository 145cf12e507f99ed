#include "session/keys.h"

static const KeyHint gallery_hints[] = {
    {"← → ↑ ↓", "choose", KEY_RIGHT, true},
    {"Enter", "open", KEY_ENTER, true},
    {"↑", "from the top row, choose a lecture", KEY_UP, false},
    {"PgDn", "return to the open lesson", KEY_PAGE_DOWN, false},
    {"Ctrl+Z", "undo", KEY_UNDO, false},
    {"F1", "help", KEY_F1, true},
    {"F11", "full screen", KEY_F11, true},
    {"+", "larger text", '+', true},
    {"−", "smaller text", '-', true},
    {"q", "quit", 'q', true},
};

static const KeyHint overview_hints[] = {
    {"← → ↑ ↓", "choose", KEY_RIGHT, true},
    {"Enter", "go there", KEY_ENTER, true},
    {"Esc", "stay where you were", KEY_ESCAPE, true},
    {"Ctrl+B", "back to before the last jump", KEY_JUMP_BACK, true},
};

static KeyHint demo_hints[] = {
    {"F1", "help", KEY_F1, true},
    {"PgDn", "next", KEY_PAGE_DOWN, true},
    {"PgUp", "back", KEY_PAGE_UP, true},
    {"F10", "all steps", KEY_F10, true},
    {"12, Enter", "jump to step 12", 0, false},
    {"End", "the last step, or the one that F8 added", KEY_END, false},
    {"Ctrl+B", "back to before the jump", KEY_JUMP_BACK, false},
    {"Ctrl+Z", "undo", KEY_UNDO, false},
    {"Ctrl+Y", "redo", KEY_REDO, false},
    {"Space", "play/pause", ' ', false},
    {"Tab", "next demo", KEY_TAB, true},
    {"Shift+Tab", "previous demo", KEY_BACK_TAB, false},
    {"Home", "gallery", KEY_HOME, true},
    {"F9", "other view", KEY_F9, true},
    {"F2", "compare", KEY_F2, true},
    {"F3", "magnify", KEY_F3, true},
    {"F4", "stage only", KEY_F4, true},
    {"F6", "save as C", KEY_F6, true},
    {"F12", "save starter", KEY_F12, true},
    {"F7", "save PNG", KEY_F7, true},
    {"F8", "add to a lesson file", KEY_F8, false},
    {"F11", "full screen", KEY_F11, false},
    {"a letter", "next value; with Shift, previous", 0, false},
    {"↑ ↓ ← →", "choose a setting, change it", 0, false},
    {"Enter", "type a value", KEY_ENTER, false},
    {"Tab, Esc", "while typing: complete, cancel", 0, false},
    {"Backspace", "reset", KEY_BACKSPACE, false},
    {"mouse", "click to probe, drag to move, wheel to magnify", 0, false},
    {"+", "larger text", '+', false},
    {"−", "smaller text", '-', false},
    {".", "blank the screen", '.', false},
    {"Esc", "close this", KEY_ESCAPE, false},
    {"q", "quit", 'q', false},
};

const KeyHint *overview_key_hints(size_t *count)
{
    *count = COUNT_OF(overview_hints);
    return overview_hints;
}

const KeyHint *key_hints(bool in_gallery, bool playable, size_t *count)
{
    for (size_t i = 0; i < COUNT_OF(demo_hints); i++) {
        if (demo_hints[i].key == ' ') {
            demo_hints[i].in_footer = playable;
        }
    }
    *count = in_gallery ? COUNT_OF(gallery_hints) : COUNT_OF(demo_hints);
    return in_gallery ? gallery_hints : demo_hints;
}
