#include "accumulate/accum_buffer.h"

#include "accumulate/accumulate.h"
#include "gl/driver.h"
#include "io/number.h"

static const Rgba white = {1, 1, 1, 1};
static const Cell origin = {0, 0};

static void begin_trial(Cell pixel)
{
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glPushAttrib(GL_COLOR_BUFFER_BIT | GL_SCISSOR_BIT | GL_VIEWPORT_BIT);
    glViewport(0, 0, pixel.x + 1, pixel.y + 1); // Mesa learns here that the window was resized
    glDisable(GL_DITHER);
    glEnable(GL_SCISSOR_TEST);
    glScissor(pixel.x, pixel.y, 1, 1);
    glClear(GL_ACCUM_BUFFER_BIT);
}

static void add(Rgba color, float weight, int times)
{
    glClearColor(color.r, color.g, color.b, color.a);
    glDisable(GL_SCISSOR_TEST); // a scissored clear needs a shader, and zink can lose one
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_SCISSOR_TEST);
    for (int i = 0; i < times; i++) {
        glAccum(GL_ACCUM, weight);
    }
}

static Pixel end_trial(Cell pixel)
{
    Pixel result = {0}; // it stays so where the pixel is outside the window
    add((Rgba){0}, 0, 0);
    glAccum(GL_RETURN, 1);
    glReadPixels(pixel.x, pixel.y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &result);
    glPopAttrib();
    result.a = 255; // the window need not have alpha
    return result;
}

static bool averages_at(Cell pixel)
{
    begin_trial(pixel);
    add((Rgba){0.8F, 0.2F, 0, 1}, 0.5F, 1);
    add((Rgba){0.4F, 0.2F, 0.8F, 1}, 0.5F, 1);
    return pixel_distance(end_trial(pixel), (Pixel){153, 51, 102, 255}) <= 2;
}

static int sum_of_white(float weight, int times)
{
    begin_trial(origin);
    add(white, weight, times);
    return end_trial(origin).g;
}

bool accum_buffer_covers(Size size)
{
    return driver()->accumulation && averages_at(origin) &&
           averages_at((Cell){size.width - 1, size.height - 1});
}

AccumCheck accum_buffer_check(void)
{
    if (!driver()->accumulation) {
        return (AccumCheck){0};
    }
    const bool works = averages_at(origin);
    return (AccumCheck){driver_integer(GL_ACCUM_RED_BITS), works,
                        works && sum_of_white(0.25F, 5) < 128};
}

const char *accum_buffer_summary(void)
{
    static Phrase summary;
    const AccumCheck check = accum_buffer_check();
    summary = phrase("%d bits, %s", check.bits,
                     !check.works  ? "but the mean of two colours comes back wrong"
                     : check.wraps ? "works, wraps on overflow"
                                   : "works, does not wrap on overflow");
    return check.bits ? summary.text : "none in this window";
}

// Mesa rounds each pass down, so 256 passes of white come to 253. A driver that rounds up can pass
// 1 instead, and wrap to black.
static AccumFactors measure_factors(int passes)
{
    for (int percent = 100; percent > 90; percent--) {
        const float weight = (float)percent / 100 / (float)passes;
        const int level = sum_of_white(weight, passes);
        if (level >= 128) {
            return (AccumFactors){weight, 255.0F / (float)level};
        }
    }
    return (AccumFactors){1.0F / (float)passes, 1};
}

AccumFactors accum_buffer_factors(int passes)
{
    static AccumFactors measured[MOST_PASSES + 1];
    if (measured[passes].weight == 0) {
        measured[passes] = measure_factors(passes);
    }
    return measured[passes];
}
