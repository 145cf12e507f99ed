// A program in a real window on the test display, worked with xdotool.
#pragma once

#include "basics/error.h"
#include "basics/image.h"

typedef struct {
    int process;
    unsigned long window;
} App;

// Runs a shell command in the scratch folder, and waits for a window with this title.
App app_start(const char *title, const char *format, ...) PRINTF_LIKE(2);
// Runs xdotool with these arguments, the pointer being over the window.
void app_do(const App *app, const char *format, ...) PRINTF_LIKE(2);
void app_click(const App *app, Point at, int button);
void app_drag(const App *app, Point from, Point to);

// Gives the keyboard a key for a keysym that it lacks, such as "eacute". Call it before app_start.
// xdotool would add one too, but takes it away again before a busy program has looked it up.
void desktop_add_key(const char *name);

// What the window shows now. Release with image_free.
Image app_capture(const App *app);
// Waits until at most `allowed` pixels differ from `wanted` by more than `tolerance` in R, G or B.
// Returns how many did at the last look.
size_t app_wait_for(const App *app, const Image *wanted, int tolerance, size_t allowed);
// The same, for a window that is wider than `wanted` by `margin` on each side.
size_t app_wait_for_within(const App *app, const Image *wanted, int margin, int tolerance,
                           size_t allowed);
bool app_wait_for_size(const App *app, Size size);

// Waits for it to exit with 0, and returns its output, which is good until the next call.
const char *app_finish(App *app);
void app_kill(App *app);
