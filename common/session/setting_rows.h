// A demo's settings as the panels want them.
#pragma once

#include "app/demo.h"
#include "panels/view.h"

// An array of SettingRow. `frozen` holds A's settings when comparing, else it is NULL.
GArray *setting_rows_new(const Demo *demo, int selected, GBytes *frozen);
