// A session in the test's own process, worked through the calls that the window makes.
#pragma once

#include "session/session.h"

// `line` is a demo's name and its settings.
Session *open_demo(const char *line);
Session *open_lesson(const char *path);

// Each paints the next frame.
void press(Session *session, int key);
void click(Session *session, Point at);

// Fails unless the command printed on quitting has these words.
void state_is(Session *session, const char *wanted);
Box nth_hit(const Session *session, HitKind kind, int nth);
Pixel shown_at(const Session *session, Point at);
// The start of each piece of text in the next frame, a line each. It is good until the next call.
const char *words_on_screen(Session *session);
