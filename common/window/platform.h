// Everything that differs between systems, and every call that only freeglut has.
#pragma once

#include "basics/error.h"
#include "basics/plane.h"
#include "gl/opengl.h"
#include "window/keystroke.h"
#include "window/shell.h"

#if defined(__APPLE__)
#include <GLUT/glut.h>
#elif defined(RASTERLAB_PLAIN_GLUT)
#include <GL/glut.h>
#else
#include <GL/freeglut.h>
#endif

// The program's name and then its arguments, in UTF-8. Release with g_strfreev.
char **platform_arguments(char **argv);
// The kind of shell that started the program.
Shell platform_shell(void);
// Changes the environment, so call it before starting a thread. platform_start_glut does it too.
void platform_set_up_process(void);
// glutInit, with a plain message in place of GLUT's abort when there is no display.
bool platform_start_glut(Error *error);
// Call once the window exists.
void platform_adjust_window(void);
// Makes the window's pixels match GLUT's sizes and mouse positions. Call it on each reshape.
void platform_fit_framebuffer(void);
// The code point that a byte from GLUT's keyboard callback completes, or 0 if there is none yet.
int platform_character(unsigned char byte);
// Keeps the whole window on the screen, where the desktop does not see to that.
void platform_fit_window(void);
// Where the system tells more of a key than GLUT can, the key goes to `listener` instead.
void platform_take_keys(KeyListener listener);
// GLUT's keyboard callback starts with this. True if the key was one of those, and has been sent.
bool platform_forward_key(int x, int y);
// Of the two bytes that erase, whether this is Backspace and not Delete.
bool platform_is_backspace(unsigned char byte);
// Whether this is how Shift+Tab arrives.
bool platform_is_back_tab(unsigned char byte, int modifiers);
void platform_leave_fullscreen(Size window);
// Asks the window system, not GL, for a pixel of the window as 0xRRGGBB. False where it cannot.
bool platform_read_window(Cell from_top_left, unsigned long *rgb);
