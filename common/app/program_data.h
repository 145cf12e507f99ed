#pragma once

#include "app/program.h"

#include <glib.h>

struct Program {
    GString *text;
    GHashTable *included; // paths
    double time;
};
