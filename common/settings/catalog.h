// The demos in this program. The build lists them: one for each tour in demos/.
#pragma once

#include "app/demo.h"

extern const Demo *const catalog[];
extern const int catalog_count;

const Demo *catalog_find(const char *name, Error *error);
int catalog_index(const Demo *demo);
