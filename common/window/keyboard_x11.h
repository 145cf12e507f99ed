// The keyboard on X11. GLUT gives one byte of Latin-1 for a key, and drops a key that has none.
// So each key press is handed to GLUT as a Tab, with the real key in place of the mouse position.
#pragma once

#include "window/keystroke.h"

// Call once the window exists.
void x11_take_keys(KeyListener listener);
// For GLUT's keyboard callback. If `x` and `y` hold a key, this passes it on and returns true.
bool x11_forward_key(int x, int y);
