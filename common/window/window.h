// The GLUT window. It passes events to the session and shows the session's screen.
#pragma once

#include "session/session.h"

// Connects to the display, if that has not been done. window_open does it too.
bool window_start(Error *error);
// Makes the window and its GL context. `for_user` is false when only the context is wanted.
bool window_open(Size size, bool for_user, Error *error);
// A size that leaves some of the desktop showing. Only after window_start.
Size window_default_size(void);
// Copies the session's screen to the window's back buffer.
void window_draw(Screen *screen);
// The same, and then swaps, which may wait for the display's next refresh.
void window_show(Screen *screen);
// Enters or leaves full screen, if that is a change. `size` is the window's present one.
void window_set_fullscreen(bool on, Size size);
// For GLUT's reshape callback. Returns the size to paint at, and asks for that painting.
Size window_reshaped(int width, int height);
// The Key for one of GLUT's special keys, or 0 for one such as Shift or Ctrl.
int window_special_key(int special);
// Runs until the user quits, then prints the command that reopens the same state and exits.
_Noreturn void window_run(Session *session, const char *program);
