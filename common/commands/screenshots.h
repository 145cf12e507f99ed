// The window as PNG files: one for --screenshot, and a numbered run of them for --frames.
#pragma once

#include "commands/commands.h"
#include "session/session.h"

bool write_screenshot(Session *session, const char *path, Error *error);
Status command_frames(Session *session, const Arguments *arguments);
