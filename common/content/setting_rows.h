// A demo's settings as the rows of the panel.
#pragma once

#include "panels/view.h"
#include "settings/lesson.h"

// An array of SettingRow. `demo` and `beat` may be NULL.
GArray *setting_rows_new(const Demo *demo, int selected, const Beat *beat);
// Gives each row its value in the other picture, where that differs.
void setting_rows_compare(const Demo *demo, GArray *rows, GBytes *other);
// Whether the beat, which may be NULL, asks the class to try the setting.
bool beat_invites(const Beat *beat, const char *setting);
