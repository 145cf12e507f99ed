// The parts of a picture that have changed, as a few boxes. They may overlap.
#pragma once

#include "basics/plane.h"

enum { MOST_DAMAGED_BOXES = 24 };

typedef struct {
    int count;
    Box boxes[MOST_DAMAGED_BOXES];
} Damage;

// Afterwards one of the boxes encloses this one.
void damage_add(Damage *damage, Box box);
