#include "app/shot.h"

#include "app/common_exhibits.h"
#include "app/viewing.h"
#include "gl/driver.h"
#include "gl/enum_names.h"
#include "gl/instalment.h"
#include "gl/shader.h"
#include "gl/stage.h"
#include "gl/trace.h"

#include <math.h>

// A lecture goes back and forth among a few sizes, and a new target has to be cleared and paged in.
static Target stages[3] = {{.name = "stage"}, {.name = "stage"}, {.name = "stage"}};

// The one of this size, or else the one that has gone unused for longest.
static Target *stage_for(const Frame *frame)
{
    static unsigned uses, last_use[COUNT_OF(stages)];
    size_t chosen = 0;
    for (size_t i = 0; i < COUNT_OF(stages); i++) {
        if (stages[i].format.width == frame->width && stages[i].format.height == frame->height) {
            chosen = i;
            break;
        }
        chosen = last_use[i] < last_use[chosen] ? i : chosen;
    }
    last_use[chosen] = ++uses;
    return &stages[chosen];
}

static void note_faults(Shot *shot)
{
    const GLenum gl_error = driver_take_error();
    const Error *shader_failure = shader_take_failure();
    shot->gl_error = shot->gl_error ? shot->gl_error : gl_error;
    shot->shader_failure = shot->shader_failure ? shot->shader_failure : shader_failure;
}

// A refinement has sums to lose, and keeps its own instalments short.
static void begin_draws(const Shot *shot, const void *subject, Refusable refusable)
{
    instalment_begin_draws(subject, shot->refinement.instalment == 0 ? refusable : REFUSE_NONE);
}

static void end_draws(const char *task)
{
    const double done = instalment_end_draws();
    if (done < 1) {
        instalment_put_off(task, done);
    }
}

bool shot_draw(Shot *shot, const Demo *demo, Size size, double time, Pace pace, Error *error)
{
    if (!shot->calls) {
        shot->calls = record_new();
    }
    shot->refinement = (Refinement){pace == PACE_NEXT ? shot->refinement.instalment + 1 : 0, false};
    shot->frame = (Frame){size.width, size.height, time,
                          .refinement = pace == PACE_WHOLE ? NULL : &shot->refinement,
                          .is_compared = shot->is_compared};
    shot->gl_error = GL_NO_ERROR;
    shot->shader_failure = NULL;
    const bool fits = MAX(size.width, size.height) <= driver()->largest_target;
    if (fits && demo->prepare) {
        demo->prepare(&shot->frame);
    }
    begin_draws(shot, &shot->image, REFUSE_ANY);
    const bool drawn = fits && stage_draw(stage_for(&shot->frame), &shot->frame, demo->draw,
                                          shot->calls, &shot->image);
    end_draws("Drawing the picture");
    if (!drawn) {
        return error_set(error,
                         "this driver cannot make a stage of %dx%d (its limit is %d each way)",
                         size.width, size.height, driver()->largest_target);
    }
    note_faults(shot);
    return true;
}

Cell shot_marker(const Shot *shot, const Demo *demo)
{
    const Size size = {shot->frame.width, shot->frame.height};
    Point at = marker_to_stage(isnan(viewing.marker.x) ? (Point){0, 0} : viewing.marker, size);
    if (isnan(viewing.marker.x) && demo->marker) {
        at = demo->marker(&shot->frame);
    }
    return (Cell){(int)clamp(at.x, 0, size.width - 1), (int)clamp(at.y, 0, size.height - 1)};
}

void shot_explain(Shot *shot, const Demo *demo, Cell pixel)
{
    report_free(shot->report);
    Report *report = shot->report = report_new((Size){shot->frame.width, shot->frame.height});
    report->is_narrow = shot->narrow;
    report->is_printed = shot->is_printed;
    report->pixel = pixel;
    report->has_gpu = true;
    report->gpu = *image_at(&shot->image, pixel.x, pixel.y);
    // The stage has been read back, so it is free.
    Target *stage = stage_for(&shot->frame);
    const bool has_spare = !shot->is_unread && stage_prepare(stage, &shot->frame);
    const Probe probe = {&shot->frame, pixel,       report->gpu,
                         &shot->image, shot->calls, has_spare ? stage : NULL};
    report->asked = shot->asked;
    begin_draws(shot, &shot->report, REFUSE_RECORDED);
    trace_share(shot->calls);
    demo->explain(&probe, report);
    exhibits_add_common(demo, &probe, report);
    trace_share(NULL);
    end_draws("Following the probed pixel");
    report->asked = NULL;

    note_faults(shot);
    if (shot->shader_failure) {
        report_fallback(report, "Drawn without its shader: %s", shot->shader_failure->message);
    }
    if (shot->gl_error) {
        report_fallback(report, "The driver raised %s, so this picture may be wrong.",
                        enum_name(shot->gl_error).text);
    }
}

void shot_clear(Shot *shot)
{
    image_free(&shot->image);
    record_free(shot->calls);
    report_free(shot->report);
    *shot = (Shot){0};
}

Size shot_stage_size(const Demo *demo, Size room, int *zoom)
{
    const int rows = demo->stage_rows ? demo->stage_rows() : 0;
    const int for_the_driver = (MAX(room.width, room.height) - 1) / driver()->largest_target + 1;
    *zoom = MAX(for_the_driver, rows > 0 ? (room.height + rows / 2) / rows : 1);
    return (Size){MAX(1, room.width / *zoom), MAX(1, room.height / *zoom)};
}
