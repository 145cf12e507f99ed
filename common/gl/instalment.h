// How long work gives way to the next key. A frame has an allowance of time. Work that outlasts it
// is put off: the frame is not shown as finished, and the next one asks for the same things again.
// What was done is not lost, since the driver keeps the shaders that it has compiled and a fill
// keeps its place. docs/architecture.md has the whole story.
#pragma once

#include <stdbool.h>

typedef struct {
    const char *task; // "Running the fill"; NULL if nothing is under way
    double done;      // from 0 to 1; 0 also if there is no telling
    bool is_put_off;  // what this frame drew and explained is not to be trusted
} WorkProgress;

// ---- For work that can take long ----

// Ask after doing some of the work, so that every frame gets further.
bool instalment_is_spent(void);
// `task` must be a literal.
void instalment_put_off(const char *task, double done);
bool instalment_was_put_off(void);
// For a picture that is right as far as it goes, and is being refined.
void instalment_note(const char *task, double done);

// ---- For the shell ----

// What the window allows. A frame may overrun it by one shader's compilation.
enum { INSTALMENT_MICROSECONDS = 40000 };

// It starts at 0, which means that nothing is ever put off. Otherwise there is no allowance at all
// between frames, so that a key only starts long work.
void instalment_set_allowance(int microseconds);
// Nothing is put off between these two, which nest.
void instalment_insist(void);
void instalment_relent(void);

// How long a frame may wait for another thread, in microseconds; 0 if nothing may be put off.
int instalment_patience(void);

void instalment_begin(void);
WorkProgress instalment_end(void);

// Unrecorded draws may be measurements, whose results are kept.
typedef enum { REFUSE_NONE, REFUSE_RECORDED, REFUSE_ANY } Refusable;

// A driver compiles shaders inside draw calls, and may take seconds over one picture's. So between
// a begin and an end, draws are refused once the allowance is spent. `subject` only tells one
// stretch of drawing from another. The end returns the share of them that ran.
void instalment_begin_draws(const void *subject, Refusable refusable);
bool instalment_admits_draw(bool is_recorded);
bool instalment_has_refused(void); // any draw since the begin
double instalment_end_draws(void);
// The next draws are not another try at those that were last refused.
void instalment_change_subject(bool by_user);
