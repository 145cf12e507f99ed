#include "raster/fragment.h"

static bool passes(Comparison comparison, float incoming, float reference)
{
    switch (comparison) {
    case COMPARE_NEVER: return false;
    case COMPARE_LESS: return incoming < reference;
    case COMPARE_EQUAL: return incoming == reference;
    case COMPARE_LEQUAL: return incoming <= reference;
    case COMPARE_GREATER: return incoming > reference;
    case COMPARE_NOTEQUAL: return incoming != reference;
    case COMPARE_GEQUAL: return incoming >= reference;
    case COMPARE_ALWAYS: return true;
    }
    return true;
}

static uint8_t stencil_after(StencilAction action, uint8_t stored, uint8_t reference)
{
    switch (action) {
    case STENCIL_KEEP: return stored;
    case STENCIL_ZERO: return 0;
    case STENCIL_REPLACE: return reference;
    case STENCIL_INCR: return stored == UINT8_MAX ? stored : stored + 1;
    case STENCIL_DECR: return stored == 0 ? stored : stored - 1;
    case STENCIL_INCR_WRAP: return stored + 1;
    case STENCIL_DECR_WRAP: return stored - 1;
    case STENCIL_INVERT: return ~stored;
    }
    return stored;
}

static void update_stencil(const FragmentRules *rules, StencilAction action, BufferPixel *buffer)
{
    if (rules->stencil.enabled) {
        const uint8_t mask = rules->stencil.write_mask;
        const uint8_t wanted = stencil_after(action, buffer->stencil, rules->stencil.reference);
        buffer->stencil = (wanted & mask) | (buffer->stencil & ~mask);
    }
}

Rgba fragment_mask_color(const FragmentRules *rules, Rgba color, Rgba old)
{
    for (int channel = 0; channel < CHANNEL_COUNT; channel++) {
        if (rules->channel_locked[channel]) {
            color = rgba_with_channel(color, channel, rgba_channel(old, channel));
        }
    }
    return color;
}

FragmentFate fragment_apply(const FragmentRules *rules, BufferPixel fragment, BufferPixel *buffer)
{
    if (rules->stippled_out) {
        return FRAGMENT_FAILED_STIPPLE;
    }
    if (rules->alpha.enabled &&
        !passes(rules->alpha.passes_if, fragment.color.a, rules->alpha.reference)) {
        return FRAGMENT_FAILED_ALPHA;
    }
    const uint8_t mask = rules->stencil.read_mask;
    if (rules->stencil.enabled && !passes(rules->stencil.passes_if, rules->stencil.reference & mask,
                                          buffer->stencil & mask)) {
        update_stencil(rules, rules->stencil.on_fail, buffer);
        return FRAGMENT_FAILED_STENCIL;
    }
    if (rules->depth.enabled && !passes(rules->depth.passes_if, fragment.depth, buffer->depth)) {
        update_stencil(rules, rules->stencil.on_depth_fail, buffer);
        return FRAGMENT_FAILED_DEPTH;
    }

    update_stencil(rules, rules->stencil.on_pass, buffer);
    if (rules->depth.enabled && rules->depth.writes) {
        buffer->depth = fragment.depth;
    }
    const Rgba blended = blend_apply(&rules->blend, fragment.color, buffer->color).result;
    buffer->color = fragment_mask_color(rules, blended, buffer->color);
    return FRAGMENT_WRITTEN;
}
