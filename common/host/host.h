// The process that runs a user's program. It is Rasterlab itself, started again: it loads the
// program as a library, stands in for GLUT, and answers requests between frames.
#pragma once

#include "basics/error.h"
#include "capture/hook.h"
#include "host/messages.h"

_Noreturn void host_main(const char *library);

// ---- The rest is for this folder ----

// channel.c; a thread reads the requests, and another watches for a program that is stuck
void channel_open(void);
// Waits for up to `microseconds`, or for ever if that is negative.
bool channel_receive(Request *request, gint64 microseconds);
void channel_send(ReplyKind kind, const void *head, size_t head_size, const void *body,
                  size_t body_size);
void channel_send_state(ProgramCondition condition, int number);
// Says why the program cannot be followed, and ends the process.
_Noreturn void channel_refuse(const char *format, ...) PRINTF_LIKE(1);
// Whether the program's own code is what is running. Each call restarts the watch on it.
void channel_watch_program(bool is_running);

// surface.c; what the program draws on. `mode` is glutInitDisplayMode's.
void surface_start(void);
bool surface_is_possible(unsigned mode, int samples);
bool surface_open(unsigned mode, int samples, Size size);
bool surface_resize(Size size);
PlainCallback surface_find_function(const char *name);

// own_window.c; the program's idea of its window
void own_window_force_size(Size size);
bool own_window_exists(void);
bool own_window_is_double(void);
// Gives it the size that the program has asked for. True if that is new to the program.
bool own_window_settle_size(Size *size);

// frames.c
enum { WAIT_FOR_INPUT = -1, WAIT_ONE_FRAME = -2 }; // the second is for a program that animates
void frames_start(Request run);
// GLUT's elapsed time, which stands still during a pause.
int frames_clock(void);
void frames_before_callback(void);
void frames_after_callback(bool was_display);
// Answers requests for up to `milliseconds`, or until there is input, which it returns.
bool frames_wait(int milliseconds, Request *input);
// The program has ended, but its last frame can still be inspected.
_Noreturn void frames_linger(int status);

// menus.c. The first sends the menu that this button opens, if there is one.
bool menus_open(int button);
void menus_choose(int line);
