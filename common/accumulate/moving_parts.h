// The loop's tuned twin, for a scene in which little moves. What stands still is drawn once, and
// each pass adds only the pixels that its moving parts cover. A test holds it equal to the loop.
#pragma once

#include "accumulate/accumulate.h"
#include "accumulate/sum_storage.h"

// Puts the mean of the first `passes` passes on the stage, and what each of them drew at `probed`
// in `values`. The job must have both parts, and the storage must be SUM_FBO.
void moving_parts_accumulate(const Frame *frame, const Accumulation *job, const SumStorage *storage,
                             int passes, Cell probed, Pixel *values);
