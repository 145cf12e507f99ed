// The window's state while it shows a user's own program. Like a Session, it knows nothing of
// GLUT, so the tests drive it with the same calls that the window makes.
#pragma once

#include "panels/screen.h"
#include "program/runner.h"
#include "program/wording.h"

// GLUT's own numbers.
typedef enum {
    BUTTON_LEFT,
    BUTTON_MIDDLE,
    BUTTON_RIGHT,
    BUTTON_WHEEL_UP,
    BUTTON_WHEEL_DOWN,
} MouseButton;

typedef struct {
    Runner *runner;
    Size window;
    const Theme *theme;
    double text_scale;
    bool input_is_programs; // keys, and the mouse over the picture
    bool has_magnifier, stage_only, shows_help, fullscreen, quit;
    int lens_size;
    int chosen_row; // of the history, from 1; 0 until the user chooses one
    Error message;
    bool message_is_error;

    Hit grabbed;
    unsigned buttons_passed; // held down, as far as the program knows
    Point pointer, menu_corner;
    Box picture_box;
    SourcePlace marked; // the line that the code panel last went to
    Screen screen;
} Workbench;

// workbench.c. It takes ownership of the runner.
Workbench *workbench_new(Runner *runner, Size window, const Theme *theme);
void workbench_free(Workbench *workbench);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Workbench, workbench_free)

// Whether a key should go to workbench_pass_key. F9, which is the switch, never should.
bool workbench_passes_keys(const Workbench *workbench);
// A Key or a character, for Rasterlab.
void workbench_key(Workbench *workbench, int key);
// For the program. Its place is filled in here.
void workbench_pass_key(Workbench *workbench, Request key);
// Points are window pixels from the top left. True if the window needs painting.
bool workbench_button(Workbench *workbench, MouseButton button, bool is_down, Point at,
                      int modifiers);
bool workbench_move(Workbench *workbench, Point at);
// The row of the history that is explained in full, or -1 if there is none.
int workbench_chosen_visit(const Workbench *workbench);
// What the key for this digit opens.
TourStep workbench_tour(const Workbench *workbench, int number);

// view.c. Brings the screen up to date.
void workbench_present(Workbench *workbench);

// source_lines.c. The CodeLine of the file that `place` is in, with its line marked and `remark`,
// which may be NULL, under it.
GArray *source_lines_new(const Build *build, SourcePlace place, const char *remark);

// controls.c
double controls_height(const Canvas *canvas);
void paint_controls(const Canvas *canvas, Box box, const Workbench *workbench);
void paint_program_menu(const Canvas *canvas, const Workbench *workbench);
