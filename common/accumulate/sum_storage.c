#include "accumulate/sum_storage.h"

#include "gl/driver.h"

// A driver may grant a format with fewer bits than its name says.
static bool prepare_sum(Target *sum, Size size, GLenum format, int bits)
{
    if (!target_prepare(sum, (TargetFormat){size.width, size.height, format, 0, DEPTH_NONE})) {
        return false;
    }
    glBindFramebuffer(GL_FRAMEBUFFER, sum->framebuffer);
    const int granted = driver_integer(GL_RED_BITS);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    return granted >= bits;
}

// Half floats will not do: their 11 bits cannot add 1/256 to 0.5 without a visible error.
static void choose_buffer(SumStorage *storage, Size size, SumBuffer wanted)
{
    storage->buffer = wanted;
    storage->fallback = NULL;
    if (wanted == SUM_ACCUM && !storage->accum_works) {
        storage->buffer = SUM_FBO;
        storage->fallback =
            driver()->accumulation
                ? "glAccum fails its check at this size on this driver, so this is buffer=fbo."
                : "This desktop has no accumulation buffer, so this is buffer=fbo.";
    }
    if (storage->buffer == SUM_FBO && !prepare_sum(&storage->sum, size, GL_RGBA16, 16) &&
        !prepare_sum(&storage->sum, size, GL_RGBA32F_ARB, 32)) {
        storage->buffer = SUM_FBO8;
        storage->fallback =
            "This driver has no 16-bit or float target, so the sum has only 8 bits.";
    }
}

void sum_storage_prepare(SumStorage *storage, Size size, const Accumulation *job, bool keeps_sum)
{
    if (job->buffer == SUM_ACCUM && (keeps_sum || !storage->accum_works)) {
        storage->accum_works = accum_buffer_covers(size);
    }
    choose_buffer(storage, size, job->buffer);
    storage->has_room =
        (storage->buffer != SUM_FBO8 || prepare_sum(&storage->sum, size, GL_RGBA8, 8)) &&
        target_prepare(&storage->one_pass,
                       (TargetFormat){size.width, size.height, .color = GL_RGBA8});
    if (!storage->has_room) {
        storage->fallback = "This driver has no room for the sum, so you see the first pass alone.";
    }
    storage->factors = storage->buffer == SUM_ACCUM ? accum_buffer_factors(job->passes)
                                                    : (AccumFactors){1.0F / (float)job->passes, 1};
}
