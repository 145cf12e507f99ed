#include "paint/damage.h"

#include <math.h>

// Dealing with one more box takes about as long as repainting this many pixels.
static const double cost_of_a_box = 3000;

static double area_of(Box box)
{
    return box.width * box.height;
}

void damage_add(Damage *damage, Box box)
{
    if (!(area_of(box) > 0)) {
        return;
    }
    // A box that has grown may be worth joining to another.
    while (damage->count > 0) {
        int best = 0;
        double least = INFINITY;
        for (int i = 0; i < damage->count; i++) {
            const Box other = damage->boxes[i];
            const double waste = area_of(box_union(box, other)) - area_of(box) - area_of(other);
            best = waste < least ? i : best;
            least = waste < least ? waste : least;
        }
        if (least > cost_of_a_box && damage->count < MOST_DAMAGED_BOXES) {
            break;
        }
        box = box_union(box, damage->boxes[best]);
        damage->boxes[best] = damage->boxes[--damage->count];
    }
    damage->boxes[damage->count++] = box;
}
