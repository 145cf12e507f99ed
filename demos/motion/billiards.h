// Equal balls, 1 across, that collide without loss on a table without friction.
#pragma once

#include "basics/plane.h"

enum { BILLIARD_BALLS = 6, CUE_BALL = 0, STILL_BALL = 4, LONE_BALL = 5 };

extern const Box billiards_cloth;

typedef struct {
    Point at, velocity;
} BilliardBall;

typedef struct {
    BilliardBall balls[BILLIARD_BALLS];
} Billiards;

// The cue ball and the lone ball both start along x at speed 1. The cue ball is about to strike.
// The work grows with `time`, since every collision until then is found exactly.
Billiards billiards_at(double time);
