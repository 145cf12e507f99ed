// What happens to a fragment on its way into the buffer: chapter 4 of the OpenGL 2.1
// specification, in its order.
#pragma once

#include "raster/blend.h"

// The values are GL's own.
typedef enum {
    COMPARE_NEVER = 0x0200,
    COMPARE_LESS,
    COMPARE_EQUAL,
    COMPARE_LEQUAL,
    COMPARE_GREATER,
    COMPARE_NOTEQUAL,
    COMPARE_GEQUAL,
    COMPARE_ALWAYS,
} Comparison;

typedef enum {
    STENCIL_ZERO = 0,
    STENCIL_INVERT = 0x150A,
    STENCIL_KEEP = 0x1E00,
    STENCIL_REPLACE,
    STENCIL_INCR,
    STENCIL_DECR,
    STENCIL_INCR_WRAP = 0x8507,
    STENCIL_DECR_WRAP,
} StencilAction;

// One pixel of the three buffers. A fragment is the same thing with no stencil value.
typedef struct {
    Rgba color;
    float depth;
    uint8_t stencil;
} BufferPixel;

typedef struct {
    bool stippled_out;
    struct {
        bool enabled;
        Comparison passes_if;
        float reference;
    } alpha;
    struct {
        bool enabled;
        Comparison passes_if;
        uint8_t reference, read_mask, write_mask;
        StencilAction on_fail, on_depth_fail, on_pass;
    } stencil;
    struct {
        bool enabled, writes;
        Comparison passes_if;
    } depth;
    BlendState blend;
    bool channel_locked[CHANNEL_COUNT]; // the opposite of glColorMask
} FragmentRules;

typedef enum {
    FRAGMENT_WRITTEN,
    FRAGMENT_FAILED_STIPPLE,
    FRAGMENT_FAILED_ALPHA,
    FRAGMENT_FAILED_STENCIL,
    FRAGMENT_FAILED_DEPTH,
} FragmentFate;

FragmentFate fragment_apply(const FragmentRules *rules, BufferPixel fragment, BufferPixel *buffer);
// `color`, except in the channels that the colour mask keeps at their `old` value.
Rgba fragment_mask_color(const FragmentRules *rules, Rgba color, Rgba old);
