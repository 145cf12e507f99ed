// What the program can be asked to do. Each prints its own errors and returns the exit status.
#pragma once

#include "session/session.h"
#include "settings/arguments.h"

typedef enum { STATUS_OK, STATUS_FAILED, STATUS_BAD_INPUT } Status;

// Prints "rasterlab: message" on standard error, and returns `status`.
Status command_fail(Status status, const Error *error);

// Prints every fault and returns NULL if there are any.
Lesson *command_load_lesson(const char *path);

Status command_help(void);
Status command_list(const Arguments *arguments);
void command_print_setting(const Setting *setting, const char *indent);
// Prints a line for each of the demo's settings.
void command_print_settings(const Demo *demo, const char *indent);
Status command_demo_help(const Demo *demo);
// Prints the demo's warnings, one a line, on standard error.
void command_warn(const Demo *demo);
// `solve TOPIC` goes to the demo's solver; anything else is a blending problem.
Status command_solve(const Arguments *arguments);
// `words` are those after "solve" or "solve blend".
Status command_solve_blend(const Arguments *arguments, char **words);
Status command_worksheet(const Arguments *arguments);
Status command_starter(const Arguments *arguments);
Status command_doctor(const Arguments *arguments);
Status command_handout(const Arguments *arguments);
// The gallery, a demo or a lesson: in a window, or to a file.
Status command_show(const Arguments *arguments, const char *program);
// The window as a PNG file, and as a numbered run of them.
bool write_screenshot(Session *session, const char *path, Error *error);
Status command_frames(Session *session, const Arguments *arguments);
// A user's own program, likewise. `flags` are for the compiler.
Status command_follow(const Arguments *arguments, char **flags, const char *program);
