// Where an accumulation keeps its sum: the buffer asked for, or the best that this driver has.
#pragma once

#include "accumulate/accum_buffer.h"
#include "accumulate/accumulate.h"
#include "gl/target.h"

typedef struct {
    SumBuffer buffer;
    AccumFactors factors;
    const char *fallback; // why it is not the buffer that was asked for, or NULL
    bool has_room;        // there is somewhere to keep a sum
    bool accum_works;     // at its last trial
    Target one_pass, sum;
} SumStorage;

// Tries the accumulation buffer if the job wants it, which spoils a sum kept there. When no sum is
// to be kept just yet, a trial that it has passed before will do.
void sum_storage_prepare(SumStorage *storage, Size size, const Accumulation *job, bool keeps_sum);
