#include "motion/shutter.h"

#include "basics/random.h"
#include "shared/pass_pattern.h"

#include <math.h>

// Each layer of each pass draws the moving things again, and this many hide the ghosts.
enum { ENOUGH_MOMENTS = 64 };

double shutter_frame_start(double time, double rate)
{
    const double slack = 0.002; // so that a typed 0.0333 is the second frame at 30 a second
    return floor(time * rate + slack) / rate;
}

double wheel_apparent_speed(double speed, int spokes, double rate)
{
    const double one_spoke_a_frame = rate / spokes;
    return remainder(speed, one_spoke_a_frame);
}

int shutter_layers(ShutterSampling sampling)
{
    return sampling.stochastic ? clamp_int(ENOUGH_MOMENTS / sampling.passes, 1, SHUTTER_MOST_LAYERS)
                               : 1;
}

double shutter_moment(ShutterSampling sampling, int pass, int layer)
{
    double within = 0.5;
    if (sampling.stochastic) {
        // The layers share out the slot between them, starting from a random place.
        Random random = {1984 + (uint64_t)pass};
        within = fmod(random_unit(&random) + (double)layer / shutter_layers(sampling), 1);
    }
    return (pass_slot(pass, sampling.passes) + within) / sampling.passes;
}
