#include "transparency/layers.h"

#include <math.h>

enum { RANK_BITS = 6 };

// Bayer's ordered dither for 8 × 8 pixels: the lowest n ranks are as far apart as can be.
static unsigned bayer_rank(unsigned x, unsigned y)
{
    unsigned rank = 0;
    for (int bit = 0; bit < RANK_BITS / 2; bit++) {
        rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
    }
    return rank;
}

// Each variant lets a different set of the rank's lower bits flip its top one.
int screen_door_rank(Cell pixel, int variant)
{
    const unsigned rank = bayer_rank((unsigned)pixel.x, (unsigned)pixel.y);
    unsigned flip = 0;
    for (int bit = 0; 1 << bit < SCREEN_DOOR_VARIANTS; bit++) {
        flip ^= ((unsigned)variant >> bit) & (rank >> (RANK_BITS - 2 - bit)) & 1;
    }
    return (int)(rank ^ (flip << (RANK_BITS - 1)));
}

int screen_door_ranks_kept(float alpha)
{
    return (int)lroundf(alpha * (1 << RANK_BITS));
}

ScreenDoor screen_door(float alpha, int variant)
{
    const int kept = screen_door_ranks_kept(alpha);
    ScreenDoor door = {{0}};
    for (int y = 0; y < SCREEN_DOOR_SIDE; y++) {
        for (int x = 0; x < SCREEN_DOOR_SIDE; x++) {
            if (screen_door_rank((Cell){x, y}, variant) < kept) {
                door.bits[(y * SCREEN_DOOR_SIDE + x) / 8] |= 0x80 >> x % 8;
            }
        }
    }
    return door;
}

static bool is_highlight(const HistoryEvent *event)
{
    return event->rules.blend.enabled && event->rules.blend.rgb.dst == FACTOR_ONE;
}

static const HistoryEvent *nearest_behind(const History *drawn, float depth)
{
    const HistoryEvent *nearest = NULL;
    for (size_t i = 0; i < drawn->count; i++) {
        const HistoryEvent *event = &drawn->events[i];
        const bool is_surface =
            !event->is_clear && !is_highlight(event) && event->working.src.a > 0;
        if (is_surface && event->depth > depth && (!nearest || event->depth < nearest->depth)) {
            nearest = event;
        }
    }
    return nearest;
}

History layers_nearest_first(const History *drawn, LayerRange range, bool premultiplied)
{
    const FragmentRules under = {
        .blend = blend_state((BlendRule){FACTOR_ONE_MINUS_DST_ALPHA, FACTOR_ONE, EQUATION_ADD},
                             (Rgba){0})};
    History layers = {.has_gap = drawn->has_gap};
    const HistoryEvent *const nearest = nearest_behind(drawn, 0);
    const HistoryEvent *layer = nearest;
    for (int number = 1; layer && number <= range.last; number++) {
        const Rgba color = layer->working.src;
        if (number >= range.first) {
            history_add(
                &layers, layer->name, &under,
                (BufferPixel){premultiplied ? color : rgba_premultiply(color), layer->depth});
        }
        layer = color.a < 1 ? nearest_behind(drawn, layer->depth) : NULL;
    }
    for (size_t i = 0; i < drawn->count; i++) {
        const HistoryEvent *event = &drawn->events[i];
        if (event->is_clear && layers.exact.color.a < 1) {
            history_add(&layers, "background", &under, (BufferPixel){event->afterwards, 1});
        } else if (is_highlight(event) && nearest && event->depth == nearest->depth) {
            history_add(&layers, event->name, &(FragmentRules){.blend = event->rules.blend},
                        (BufferPixel){event->working.src, event->depth});
        }
    }
    return layers;
}
