// The life of one pixel, worked out on the CPU from the fragments that reached it.
#pragma once

#include "raster/fragment.h"

#include <stddef.h>

enum { HISTORY_NAME_CAPACITY = 48 };

typedef struct {
    char name[HISTORY_NAME_CAPACITY];
    bool is_clear;
    FragmentRules rules;
    FragmentFate fate;
    float depth;          // the fragment's, 0 (near) to 1 (far)
    BlendWorking working; // what blending gives, had the fragment passed every test
    Rgba afterwards;
} HistoryEvent;

// Start one as `History history = {0};` and release it with history_free.
typedef struct {
    HistoryEvent *events;
    size_t count, capacity;
    BufferPixel exact;   // the buffer with no rounding, as worked on paper
    BufferPixel rounded; // the buffer rounded to 8 bits after every write
    bool has_gap;        // something wrote the pixel that this history could not follow
} History;

void history_clear_color(History *history, Rgba color);
void history_clear_depth(History *history, float depth);
void history_clear_stencil(History *history, uint8_t stencil);
void history_add(History *history, const char *name, const FragmentRules *rules,
                 BufferPixel fragment);
// The last fragment that was written with blending on, or NULL.
const HistoryEvent *history_last_blend(const History *history);
void history_free(History *history);
