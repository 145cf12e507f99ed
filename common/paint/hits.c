#include "paint/hits.h"

static Hit topmost(const GArray *hits, Point point, bool for_wheel)
{
    for (guint i = hits->len; i-- > 0;) {
        const Hit hit = g_array_index(hits, Hit, i);
        const bool takes_wheel =
            hit.kind == HIT_PANEL || hit.kind == HIT_STAGE || hit.kind == HIT_OUTSIDE;
        if ((for_wheel ? takes_wheel : hit.kind != HIT_PANEL) && box_contains(hit.visible, point)) {
            return hit;
        }
    }
    return (Hit){.kind = HIT_NOTHING};
}

Hit hit_for_click(const GArray *hits, Point point)
{
    return topmost(hits, point, false);
}

Hit hit_for_wheel(const GArray *hits, Point point)
{
    return topmost(hits, point, true);
}
