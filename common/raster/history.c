#include "raster/history.h"

#include "basics/memory.h"

#include <stdio.h>
#include <stdlib.h>

static void append(History *history, const char *name, HistoryEvent event)
{
    snprintf(event.name, sizeof event.name, "%s", name);
    event.afterwards = history->exact.color;
    history->rounded.color = pixel_to_rgba(rgba_to_pixel(history->rounded.color));
    history->events =
        memory_reserve(history->events, &history->capacity, history->count + 1, sizeof event);
    history->events[history->count++] = event;
}

void history_clear_color(History *history, Rgba color)
{
    history->exact.color = history->rounded.color = color;
    append(history, "clear", (HistoryEvent){.is_clear = true});
}

void history_clear_depth(History *history, float depth)
{
    history->exact.depth = history->rounded.depth = depth;
}

void history_clear_stencil(History *history, uint8_t stencil)
{
    history->exact.stencil = history->rounded.stencil = stencil;
}

void history_add(History *history, const char *name, const FragmentRules *rules,
                 BufferPixel fragment)
{
    HistoryEvent event = {.rules = *rules, .depth = fragment.depth};
    event.working = blend_apply(&rules->blend, fragment.color, history->exact.color);
    event.fate = fragment_apply(rules, fragment, &history->exact);
    fragment_apply(rules, fragment, &history->rounded);
    append(history, name, event);
}

const HistoryEvent *history_last_blend(const History *history)
{
    for (size_t i = history->count; i-- > 0;) {
        const HistoryEvent *event = &history->events[i];
        if (event->rules.blend.enabled && event->fate == FRAGMENT_WRITTEN) {
            return event;
        }
    }
    return NULL;
}

void history_free(History *history)
{
    free(history->events);
    *history = (History){0};
}
