// One sitting with the program: which demo and step are showing, and how. It knows nothing of
// GLUT, so the tests drive it with the same calls that the window makes.
#pragma once

#include "app/shot.h"
#include "content/call_lines.h"
#include "gl/instalment.h"
#include "io/errand.h"
#include "panels/screen.h"
#include "session/keys.h"
#include "session/moments.h"
#include "session/text_box.h"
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
    bool is_down, moved, secondary;
    bool demo_has_it;
} Drag;

typedef struct {
    TextBox box;
    GPtrArray *choices; // names and paths
    GBytes *before;     // the settings, for Esc
    bool is_for_caption;
    Error error;
    Errand *errand; // while the file that has been entered is being read
    char *entered;
} Editor;

// A lesson that is being read, over several frames.
typedef struct {
    LessonLoad *load; // NULL while there is none
    bool is_reload;
    WorkProgress progress;
} Loading;

// The open lesson's file, as fingerprints of its text.
typedef struct {
    uint64_t seen, tried;
    Error fault; // in the text last tried; the last good version is still showing
} Watch;

// What a shot still needs before it can be shown.
typedef struct {
    bool picture, explanation;
} Owed;

// Work that has gone on for more than one frame.
typedef struct {
    gint64 since; // microseconds; 0 while there is none
    gint64 put_off_since;
    WorkProgress progress; // as of the last frame
    int zoom;              // likewise
    bool is_announced;     // the screen that was there before has gone
    bool was_interrupted;  // by a key, since the last frame
} Wait;

// The other picture of a comparison, A.
typedef struct {
    Shot shot;
    Owed owed;
    bool is_checked;   // it has been found to suit the live picture
    bool is_under_way; // until it is finished, what the demo keeps between frames is A's
    GBytes *state;     // what it was drawn with
    GBytes *frozen;    // after F2, the settings that it keeps whatever else changes; or NULL
} Other;

typedef enum { VIEW_AS_THE_STEP_ASKS, VIEW_FULL, VIEW_LECTURE } ViewChoice;

typedef struct {
    const Demo *demo; // NULL in the gallery
    Lesson *lecture;  // the user's lesson; without one, the steps are the demo's tour
    int step;         // from 1; 0 before the tour starts
    int beat;         // from 1
    double time;
    Visit *visits; // one for each demo
    Moments moments;
    Watch watch;
    Loading loading;
    GHashTable *shelf; // each Lesson that has been closed, by its path, for undo to go back to

    Size window;
    const Theme *theme;
    double text_scale;
    ViewChoice view_choice;
    bool blank, stage_only, fullscreen, quit;
    bool unhurried; // every picture is finished before it is shown, as for a screenshot
    Overlay overlay;
    int selected;   // a setting, or -1
    int card;       // in the gallery
    GArray *offers; // Offer, while the gallery is showing
    int offer;      // the one that is selected in place of a card, or -1
    int overview_step;
    GHashTable *step_pictures; // an Image for a step's number
    bool is_typing_step;
    int typed_step;
    Editor editor;
    Drag drag;
    Error message;
    bool message_is_error;
    char *notebook; // the lesson file that F8 adds to, once there is one

    Staleness stale;
    Shot shot;
    Errand *files; // while those that the settings name are being read
    Owed owed;
    bool owes_marks; // the code's next listing is to mark what the settings changed
    Wait wait;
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
// Moves the step and the beat to the nearest that the lesson has.
void session_keep_place_in_lesson(Session *session);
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

// Call it for each key and click, before acting on it.
void session_give_way(Session *session);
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

// moments.c. Whatever happens between a begin and an end is one change. An end is put off while a
// drag or an editor lasts.
void moments_begin_change(Session *session);
void moments_end_change(Session *session);
// -1 undoes a change, and 1 redoes one.
void moments_travel(Session *session, int direction);
void moments_mark_jump(Session *session);
void moments_jump_back(Session *session);

// places.c. The functions for keys return false for a key that is not theirs.
void places_turn_page(Session *session, int direction);
void places_jump(Session *session, int step);
void places_go_to_end(Session *session);
bool places_number_key(Session *session, int key);
void places_open_overview(Session *session);
bool places_overview_key(Session *session, int key);
// How many cards a key moves by, in the gallery or the overview.
int places_card_move(const Session *session, int key);

// lectures.c
GArray *lectures_offers(const Session *session);
void lectures_take_offer(Session *session, int index);
// A fault is shown, and then nothing changes. These two finish at once, however long that takes.
bool lectures_open(Session *session, const char *path);
void lectures_reload(Session *session);
// Goes back to a lesson that was open earlier, or to the tours if `path` is NULL.
void lectures_return_to(Session *session, const char *path);
// An offer, or a change to the file, is read in instalments. Call this before each frame; it
// returns whether there is more to do.
bool lectures_carry_on(Session *session);
// A key or a click stops a lesson from being opened. A reload goes on.
void lectures_give_way(Session *session);
// Call it a few times a second. True if the open lesson's file has changed what is to be shown.
bool lectures_watch(Session *session);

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
void editor_ask_for_caption(Session *session);
// Closes it, and puts the setting back as it was.
void editor_cancel(Session *session);
// -1 takes back the typing, or closes the box if there is none. 1 brings the typing back.
void editor_travel(Session *session, int direction);
// False for a key that is not the editor's.
bool editor_key(Session *session, int key);
void editor_choose(Session *session, int choice);
void editor_show_value(Session *session);
// As lectures_carry_on and lectures_give_way, for a file that has been entered.
bool editor_carry_on(Session *session);
void editor_give_way(Session *session);

// present.c. Brings session->screen up to date; true if it should be called again at once.
bool session_present(Session *session);
// The same, with nothing put off or left to refine.
void session_present_whole(Session *session);
// Its parts, which pages on paper use too. The view lasts until the session next changes.
View *session_view_new(Session *session);
void session_view_free(View *view);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(View, session_view_free)
// Draws the pictures to fit the layout's stage. False if that has been put off, or, with a message,
// if the driver refuses.
bool session_draw_view(Session *session, const Layout *layout, View *view);
// The same for the lecture view, whose layout depends on what the demo has to say.
Layout session_stage_lecture(Session *session, const Canvas *canvas, View *view);
// Paints the title, the settings and the keys alone.
void session_present_without_gl(Session *session);

// thumbnails.c. Draws one picture that the gallery lacks; false when it has them all.
bool thumbnails_draw_next(Session *session);
// The same for the overview's steps from `first` to `last`.
bool thumbnails_draw_next_step(Session *session, int first, int last);
const Image *thumbnails_of_step(const Session *session, int step);
void thumbnails_forget_steps(Session *session);

// saving.c
void session_save_png(Session *session);
void session_save_c(Session *session);
void session_save_starter(Session *session);
bool session_save_step(Session *session, const char *caption, Error *error);
