#include "exercise/marking.h"

#include <math.h>

static const float answer_tolerance = 0.0051F;

// Works the problem the way a student who makes this slip would. SLIP_UNKNOWN makes none.
static Rgba work(const BlendProblem *problem, Slip slip)
{
    BlendState state = problem_state(problem);
    if (slip == SLIP_FACTORS_SWAPPED) {
        state.rgb = (BlendRule){state.rgb.dst, state.rgb.src, state.rgb.equation};
        state.alpha = (BlendRule){state.alpha.dst, state.alpha.src, state.alpha.equation};
    } else if (slip == SLIP_ALPHA_LIKE_COLOR) {
        state.alpha = state.rgb;
    }
    const bool copies_first = (problem->first == FIRST_OPAQUE) != (slip == SLIP_FIRST_POLYGON);

    Rgba buffer = problem->clear;
    for (size_t i = 0; i < problem->count; i++) {
        const Rgba src = problem->colors[slip == SLIP_ORDER_REVERSED ? problem->count - 1 - i : i];
        const BlendWorking working = blend_apply(&state, src, buffer);
        Rgba next = slip == SLIP_NO_CLAMP ? working.unclamped : working.result;
        if (slip == SLIP_ALPHA_NOT_UPDATED && i > 0) {
            next.a = buffer.a;
        } else if (slip == SLIP_ALPHA_REPLACED) {
            next.a = src.a;
        }
        buffer = i == 0 && copies_first ? src : next;
        buffer.a = slip == SLIP_ALPHA_AS_CLEARED ? problem->clear.a : buffer.a;
    }
    return buffer;
}

static Slip find_slip(const BlendProblem *problem, Rgba answer)
{
    for (Slip slip = SLIP_UNKNOWN + 1; slip < SLIP_COUNT; slip++) {
        if (rgba_distance(work(problem, slip), answer) <= answer_tolerance) {
            return slip == SLIP_ALPHA_AS_CLEARED ? SLIP_ALPHA_NOT_UPDATED : slip;
        }
    }
    return SLIP_UNKNOWN;
}

Marking problem_mark(const BlendProblem *problem, Rgba answer)
{
    const Rgba gap = rgba_subtract(answer, problem_answer(problem));
    Marking marking = {.right = true};
    for (int channel = 0; channel < CHANNEL_COUNT; channel++) {
        marking.channel_wrong[channel] = fabsf(rgba_channel(gap, channel)) > answer_tolerance;
        marking.right = marking.right && !marking.channel_wrong[channel];
    }
    marking.slip = marking.right ? SLIP_UNKNOWN : find_slip(problem, answer);
    return marking;
}

const char *slip_advice(Slip slip, FirstPolygon first)
{
    switch (slip) {
    case SLIP_NO_CLAMP: return "No clamp: after every draw, each channel is clamped to 0..1.";
    case SLIP_ALPHA_AS_CLEARED:
    case SLIP_ALPHA_NOT_UPDATED:
        return "Alpha not updated: the buffer's alpha changes with every draw, like R, G and B.";
    case SLIP_ALPHA_REPLACED:
        return "Alpha not blended: it goes through a sum, just as R, G and B do.";
    case SLIP_ALPHA_LIKE_COLOR:
        return "Alpha blended like the colour: here it has factors of its own.";
    case SLIP_FACTORS_SWAPPED:
        return "Factors swapped: the first multiplies the new polygon, the second the buffer.";
    case SLIP_FIRST_POLYGON:
        return first == FIRST_OPAQUE
                   ? "You blended the first polygon too. Here it is taken as already in the buffer."
                   : "You copied the first polygon in. Here it is blended with the clear colour.";
    case SLIP_ORDER_REVERSED: return "Order reversed: the polygons are drawn as they are numbered.";
    case SLIP_UNKNOWN:
    case SLIP_COUNT: break;
    }
    return "No common mistake gives that. Write out the buffer after each polygon.";
}
