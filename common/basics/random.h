// Seeded random numbers that are the same on every machine, which rand() is not.
#pragma once

#include <stdint.h>

// Start one as `Random random = {seed};`.
typedef struct {
    uint64_t state;
} Random;

// Draw once per statement: C leaves the order of arguments and initialisers to the compiler.
uint32_t random_next(Random *random);
int random_below(Random *random, int count);
double random_unit(Random *random); // in [0, 1)
double random_between(Random *random, double low, double high);
