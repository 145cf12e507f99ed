#include "basics/random.h"

// SplitMix64 (Steele, Lea and Flood, 2014): neighbouring seeds give unrelated sequences.
uint32_t random_next(Random *random)
{
    random->state += 0x9E3779B97F4A7C15U;
    uint64_t bits = random->state;
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBU;
    return (uint32_t)((bits ^ (bits >> 31)) >> 32);
}

int random_below(Random *random, int count)
{
    return (int)(((uint64_t)random_next(random) * (uint64_t)count) >> 32);
}

double random_unit(Random *random)
{
    return random_next(random) / 4294967296.0;
}

double random_between(Random *random, double low, double high)
{
    return low + (high - low) * random_unit(random);
}
