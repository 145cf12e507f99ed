// What keys and sliders do to a setting.
#pragma once

#include "app/setting.h"

// False for a setting that has no next value, and must be typed or pressed.
bool setting_can_step(const Setting *setting);
// `direction` is 1 or -1. Lists always go round; numbers only if `wraps`.
void setting_step(const Setting *setting, int direction, bool wraps);

// A number's place on its slider, 0..1.
double setting_fraction(const Setting *setting);
// `channel` matters only for a colour.
void setting_slide(const Setting *setting, int channel, double fraction);
