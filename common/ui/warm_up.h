// Loads the screen's fonts on another thread, while the main one waits for the graphics driver.
#pragma once

#include "ui/typesetter.h"

void warm_up_fonts(double em);
// Waits for that thread and gives its typesetter, or else a new one.
Typesetter *warm_typesetter(void);
