// Sampling in time: when frames are taken, when passes fall within one, and what a wheel then
// seems to do.
#pragma once

#include <stdbool.h>

enum { SHUTTER_MOST_LAYERS = 16 };

// When the frame that is on show at `time` was begun, at `rate` frames a second.
double shutter_frame_start(double time, double rate);

// The slowest speed that gives the same frames as `speed`, in turns a second. The eye pairs each
// spoke with the nearest in the next frame.
double wheel_apparent_speed(double speed, int spokes, double rate);

// A pass has a slot of the time for which the shutter is open. An even sample is the middle of
// that slot, for every pixel. For stochastic samples the pixels are dealt at random into layers,
// and each layer has a random moment of its own in the slot.
typedef struct {
    int passes;
    bool stochastic;
} ShutterSampling;

int shutter_layers(ShutterSampling sampling);
// From 0, as the shutter opens, to 1, as it closes.
double shutter_moment(ShutterSampling sampling, int pass, int layer);
