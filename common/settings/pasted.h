// Code pasted in among a demo's settings, such as glBlendFunc(GL_ONE, GL_ONE), as the settings
// that it stands for. docs/homework.md lists what is understood.
#pragma once

#include "app/demo.h"

#include <glib.h>

bool pasted_is_code(const Demo *demo, const char *word);

// The same words, with name=value in place of all code. The demo's present settings fill in what
// the code leaves as it was. NULL on failure. Release with g_strfreev.
// `colors` is NULL, or takes the text of each colour that is drawn, in order: by glColor, or by a
// word that is neither code nor a setting.
char **pasted_expand(const Demo *demo, char **words, GPtrArray *colors, Error *error);
