// Stand-ins for ticks, crosses, arrows and small digits, for a system whose fonts lack them.
#pragma once

#include <pango/pango.h>
#include <stdbool.h>

bool symbols_include(gunichar character);
// Once for a context, before symbols_stand_in is used with its layouts.
void symbols_enable(PangoContext *context);
// If the layout would show a box for a missing glyph, this draws its symbols instead.
void symbols_stand_in(PangoLayout *layout, double size);
