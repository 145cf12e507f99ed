// Pictures of the demos, taken in the test's own process.
#pragma once

#include "app/shot.h"

// cmocka's group set-up, for tests that draw.
int gpu_start(void **state);

// Sets a demo up from a line such as "blend preset=add --step 2 --time 1", with no drawing.
const Demo *demo_from(const char *format, ...) PRINTF_LIKE(1);

// Draws and explains such a line, which may also have --size (320x240 if not) and --probe.
// Fails the test on a GL error. The result is good until the next call.
Shot *shoot(const char *format, ...) PRINTF_LIKE(1);
// The same, for the demo's present settings.
Shot *shoot_as_set(const Demo *demo, Size size, double time);

// These are good until the next call, too.
const char *shot_text(const Shot *shot); // what --probe prints
const char *shot_code(const Shot *shot); // the code panel, a line each

// How many pixels differ by more than `tolerance` in some channel.
size_t count_differences(const Image *left, const Image *right, int tolerance);

// The demos for a test of all of them, from 0 until NULL. ONLY='fog cull' in the environment
// narrows the list.
const Demo *demo_under_test(int index);
