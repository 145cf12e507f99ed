// One sitting with the program: which demo and step are showing, and how. It knows nothing of
// GLUT, so the tests drive it with the same calls that the window makes.
#pragma once

#include "app/shot.h"
#include "content/call_lines.h"
#include "panels/screen.h"
#include "session/keys.h"
#include "settings/lesson.h"

// Each includes the ones before it.
typedef enum { STALE_NOTHING, STALE_EXPLANATION, STALE_PICTURE, STALE_SETTINGS } Staleness;

// How a demo was left, so that coming back to it loses nothing.
typedef struct {
    GBytes *state;
    int step, beat;
    double time;
    Image thumbnail;
    int thumbnail_width; // of the room that it was drawn for
} Visit;

typedef struct {
    Hit grabbed;
    Point pressed, last; // window pixels
    bool moved, secondary;
    bool demo_has_it;
} Drag;

typedef struct {
    GString *typed;
    bool untouched;
    Error error;
} Editor;

// The other picture of a comparison, A.
typedef struct {
    Shot shot;
    GBytes *state;  // what it was drawn with
    GBytes *frozen; // after F2, the settings that it keeps whatever else changes; or NULL
} Other;

typedef enum { VIEW_AS_THE_STEP_ASKS, VIEW_FULL, VIEW_LECTURE } ViewChoice;

typedef struct {
    const Demo *demo; // NULL in the gallery
    Lesson *lecture;  // the user's lesson; without one, the steps are the demo's tour
    int step;         // from 1; 0 before the tour starts
    int beat;         // from 1
    double time;
    Visit *visits; // one for each demo

    Size window;
    const Theme *theme;
    double text_scale;
    ViewChoice view_choice;
    bool blank, stage_only, fullscreen, quit;
    bool unhurried; // every picture is finished before it is shown, as for a screenshot
    Overlay overlay;
    int selected; // a setting, or -1
    int card;     // in the gallery
    Editor editor;
    Drag drag;
    Error message;
    bool message_is_error;
    char *notebook; // the lesson file that F8 adds to, once there is one

    Staleness stale;
    Shot shot;
    Other other;
    GPtrArray *asked; // the exhibits that the reports were written for
    Fit fit;
    GArray *code;
    OpenFolds open_folds;
    Screen screen;
} Session;

// session.c. It starts in the gallery, and takes ownership of `lecture`, which may be NULL.
Session *session_new(Size window, Lesson *lecture);
void session_free(Session *session);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Session, session_free)

// NULL opens the gallery.
void session_open(Session *session, const Demo *demo);
void session_go_to_step(Session *session, int step);
void session_go_to_beat(Session *session, int step, int beat);
void session_reset(Session *session);
const Lesson *session_lesson(const Session *session);
// The beat that is showing, or NULL.
const Beat *session_beat(const Session *session);
bool session_in_lecture_view(const Session *session);
void session_switch_view(Session *session);
// Freezes the picture as A, or moves on to the next way of comparing.
void session_cycle_comparison(Session *session);
// Writes a frozen A into the setting `versus`, where whatever keeps the settings will find it.
void session_note_comparison(Session *session);

void session_invalidate(Session *session, Staleness staleness);
// Finishes a change to `setting`; see state_commit. A refusal is shown to the user.
bool session_commit(Session *session, const Setting *setting, GBytes *before);
// Moves a setting to its next or previous value, or presses it if it is a button.
void session_adjust(Session *session, int index, int direction, bool wraps);
void session_tell(Session *session, bool went_well, const char *format, ...) PRINTF_LIKE(3);
bool session_can_play(const Session *session);
bool session_is_playing(const Session *session);
void session_tick(Session *session, double seconds);
// The command that reopens this state, shell-quoted. Release with g_free.
char *session_command(Session *session, const char *program);

// keyboard.c
void session_key(Session *session, int key);
// What a click on the setting's key cap does, too.
void session_step_setting(Session *session, int index, int direction, bool wraps);

// mouse.c; points are window pixels from the top left
void session_press(Session *session, Point at, bool secondary);
void session_move(Session *session, Point at);
void session_release(Session *session, Point at);
void session_wheel(Session *session, Point at, int notches_up);

// editor.c
void editor_open(Session *session, int index);
// False for a key that is not the editor's.
bool editor_key(Session *session, int key);
void editor_choose(Session *session, int choice);
void editor_show_value(Session *session);

// present.c. Brings session->screen up to date; true if it should be called again at once.
bool session_present(Session *session);
// Its parts, which pages on paper use too. The view lasts until the session next changes.
View *session_view_new(Session *session);
void session_view_free(View *view);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(View, session_view_free)
// Draws the pictures to fit the layout's stage. False, and a message, if the driver refuses.
bool session_draw_view(Session *session, const Layout *layout, View *view);
// The same for the lecture view, whose layout depends on what the demo has to say.
Layout session_stage_lecture(Session *session, const Canvas *canvas, View *view);
// Paints the title, the settings and the keys alone.
void session_present_without_gl(Session *session);

// thumbnails.c. Draws one picture that the gallery lacks; false when it has them all.
bool thumbnails_draw_next(Session *session);

// saving.c
void session_save_png(Session *session);
void session_save_c(Session *session);
void session_save_starter(Session *session);
void session_save_step(Session *session);
