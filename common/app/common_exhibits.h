// The exhibits that every demo has. A demo's own exhibit of the same name takes the place of one.
#pragma once

#include "app/demo.h"

// The demo's own come first. NULL past the last.
const Exhibit *exhibit_at(const Demo *demo, size_t index);
// Adds the common ones to a report that the demo has filled in.
void exhibits_add_common(const Demo *demo, const Probe *probe, Report *report);
