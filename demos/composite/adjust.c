#include "composite/adjust.h"

#include "composite/adjust_sum.h"
#include "composite/exhibits.h"
#include "gl/camera.h"
#include "gl/draw_timer.h"
#include "gl/trace.h"

#include <math.h>
#include <string.h>

enum { GREY_COUNT = 11, DISC_COUNT = 3, BIN_COUNT = 64 };

static Photo photo = PHOTO("picture");

// ---- Where things are ----

// In whole pixels, so that a rectangle drawn and a rectangle copied cover the same ones.
static Box whole_box(const Frame *frame)
{
    const double aspect = clamp(photo_aspect(&photo), 0.5, 4);
    const Box box = box_fit((Box){0, 0, frame->width, frame->height}, aspect);
    return (Box){floor(box.x), floor(box.y), ceil(box.width), ceil(box.height)};
}

static Box grey_box(const Frame *frame, int grey)
{
    const Box whole = whole_box(frame);
    const double width = whole.width / GREY_COUNT;
    return (Box){whole.x + grey * width, whole.y, width, round(0.12 * whole.height)};
}

static Point discs_centre(const Frame *frame, const Adjustment *adjustment)
{
    const Box whole = whole_box(frame);
    return (Point){whole.x + adjustment->centre.x * whole.width,
                   whole.y + adjustment->centre.y * whole.height};
}

Box adjust_bounds(const Frame *frame, const Adjustment *adjustment)
{
    Box box = box_intersect(whole_box(frame), (Box){0, 0, frame->width, frame->height});
    if (adjustment->region == REGION_HALF) {
        box.width = ceil(box.width * 6 / GREY_COUNT); // as far as the middle grey reaches
    }
    return box;
}

// ---- Drawing ----

void adjust_draw_picture(const Frame *frame)
{
    fold_begin("the picture");
    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_FALSE); // the stage stays opaque
    camera_pixels(frame);
    glEnable(GL_TEXTURE_2D);
    Box above_greys = whole_box(frame);
    above_greys.y += grey_box(frame, 0).height;
    above_greys.height -= grey_box(frame, 0).height;
    photo_cover(&photo, above_greys);
    glDisable(GL_TEXTURE_2D);
    fold_begin("grey");
    for (int grey = 0; grey < GREY_COUNT; grey++) {
        const Box box = grey_box(frame, grey);
        const float level = (float)grey / (GREY_COUNT - 1);
        glColor3f(level, level, level);
        glRectf(box.x, box.y, box.x + box.width, box.y + box.height);
    }
    fold_end();
    fold_end();
}

static void draw_discs(const Frame *frame, const Adjustment *adjustment)
{
    const int sides = 48;
    const double radius = 0.24 * whole_box(frame).height;
    const Point middle = discs_centre(frame, adjustment);
    for (int disc = 0; disc < DISC_COUNT; disc++) {
        const double bearing = 2 * PI * disc / DISC_COUNT;
        const Point centre =
            point_add(middle, point_scale((Point){sin(bearing), cos(bearing)}, 0.65 * radius));
        glBegin(GL_POLYGON);
        for (int i = 0; i < sides; i++) {
            glVertex2f(centre.x + radius * cos(2 * PI * i / sides),
                       centre.y + radius * sin(2 * PI * i / sides));
        }
        glEnd();
    }
}

void adjust_draw_region(const Frame *frame, const Adjustment *adjustment)
{
    const Box box = adjust_bounds(frame, adjustment);
    fold_begin("region");
    if (adjustment->region == REGION_DISCS) {
        glEnable(GL_SCISSOR_TEST);
        glScissor(box.x, box.y, box.width, box.height);
        draw_discs(frame, adjustment);
        glDisable(GL_SCISSOR_TEST);
    } else {
        glRectf(box.x, box.y, box.x + box.width, box.y + box.height);
    }
    fold_end();
}

// ---- Timing. It is kept until the work changes, so that the figures hold still. ----

typedef struct {
    bool known;
    double by_blending, by_copying; // milliseconds
} Timing;

static Timing *timing_for(const Frame *frame, const Adjustment *adjustment)
{
    static Timing timings[ADJUST_MOST_PASSES][REGION_DISCS + 1][2];
    static Box timed;
    const Box box = whole_box(frame);
    if (box.width != timed.width || box.height != timed.height) {
        memset(timings, 0, sizeof timings);
        timed = box;
    }
    const int passes = adjust_plan(adjustment->scale, adjustment->bias).count;
    return &timings[passes - 1][adjustment->region][adjustment->stencil];
}

// draw_timer_best passes nothing but the frame.
static struct {
    AdjustFunction *apply;
    Adjustment adjustment;
} trial;

static void draw_trial(const Frame *frame)
{
    camera_pixels(frame);
    if (trial.adjustment.region == REGION_DISCS) {
        glClear(GL_STENCIL_BUFFER_BIT);
    }
    trial.apply(frame, &trial.adjustment);
}

static double time_method(const Frame *frame, const Adjustment *adjustment, AdjustMethod method,
                          AdjustFunction *apply)
{
    trial.apply = apply;
    trial.adjustment = *adjustment;
    trial.adjustment.method = method;
    // With a scale of 1 and no bias, a copy could take a short cut that other settings lack.
    trial.adjustment.scale = adjustment->scale == 1 ? 0.5F : adjustment->scale;
    return 1000 * draw_timer_best((Size){frame->width, frame->height}, draw_trial);
}

// ---- The histogram, of R, G and B together ----

typedef struct {
    Point bins[BIN_COUNT]; // the level, and the percentage of values near it
} Histogram;

static Histogram histogram_of(const Image *image, const Frame *frame)
{
    const Box box = adjust_bounds(frame, &(Adjustment){.region = REGION_ALL});
    size_t counts[BIN_COUNT] = {0};
    for (int y = (int)box.y; y < box.y + box.height; y++) {
        for (int x = (int)box.x; x < box.x + box.width; x++) {
            const Pixel pixel = *image_at(image, x, y);
            counts[pixel.r * BIN_COUNT / 256]++;
            counts[pixel.g * BIN_COUNT / 256]++;
            counts[pixel.b * BIN_COUNT / 256]++;
        }
    }
    Histogram histogram;
    for (int bin = 0; bin < BIN_COUNT; bin++) {
        histogram.bins[bin] = (Point){(bin + 0.5) / BIN_COUNT,
                                      100 * (double)counts[bin] / (3 * box.width * box.height)};
    }
    return histogram;
}

// Of the picture with no adjustment. It is kept, since a drag does not change it.
static Histogram histogram_before(const Adjustment *adjustment, const Frame *frame)
{
    static Target spare = {.name = "spare"};
    static Histogram histogram;
    static SettingText image;
    if (spare.format.width != frame->width || spare.format.height != frame->height ||
        strcmp(image.text, adjustment->image.text) != 0) {
        Image picture = {0};
        Frame plain = {frame->width, frame->height};
        if (stage_draw(&spare, &plain, adjust_draw_picture, NULL, &picture)) {
            histogram = histogram_of(&picture, frame);
        }
        image = adjustment->image;
        image_free(&picture);
    }
    return histogram;
}

static void plot_histograms(const Adjustment *adjustment, const Probe *probe, Report *report)
{
    const Histogram before = histogram_before(adjustment, probe->frame);
    const Histogram after = histogram_of(probe->stage, probe->frame);
    double top = 0;
    for (int bin = 0; bin < BIN_COUNT; bin++) {
        top = fmax(top, fmax(after.bins[bin].y, before.bins[bin].y));
    }
    Sketch *plot = report_plot(report, (PlotAxes){"Histogram, %", "level", 0, 1, 0, 1.05 * top});
    plot_series(plot, "after", after.bins, BIN_COUNT, SERIES_BARS);
    plot_series(plot, "before", before.bins, BIN_COUNT, SERIES_LINE);
}

void adjust_prepare(const Frame *frame, const Adjustment *adjustment, AdjustFunction *apply)
{
    photo_prepare(&photo, adjustment->image.text, true);
    Timing *timing = timing_for(frame, adjustment);
    if (!timing->known && frame->refinement && frame->refinement->instalment == 0) {
        frame->refinement->unfinished = true;
    } else if (!timing->known) {
        timing->by_blending = time_method(frame, adjustment, ADJUST_BY_BLENDING, apply);
        timing->by_copying = time_method(frame, adjustment, ADJUST_BY_COPYING, apply);
        timing->known = true;
    }
}

static void plot_curve(const Adjustment *adjustment, Report *report)
{
    enum { STEPS = 100 };
    Point curve[STEPS + 1];
    for (int i = 0; i <= STEPS; i++) {
        const double old = (double)i / STEPS;
        curve[i] = (Point){old, clamp(adjustment->scale * old + adjustment->bias, 0, 1)};
    }
    Sketch *plot = report_plot(report, (PlotAxes){"New value", "old value", 0, 1, 0, 1});
    plot_series(plot, "adjusted", curve, COUNT_OF(curve), SERIES_BOLD_LINE);
    plot_series(plot, "unchanged", (const Point[]){{0, 0}, {1, 1}}, 2, SERIES_LINE);
}

static void add_exhibits(const Adjustment *adjustment, const Frame *frame, Report *report)
{
    report_spot(report, "black", box_centre(grey_box(frame, 0)));
    report_spot(report, "dark-grey", box_centre(grey_box(frame, 3)));
    report_spot(report, "grey", box_centre(grey_box(frame, GREY_COUNT / 2)));
    report_spot(report, "white", box_centre(grey_box(frame, GREY_COUNT - 1)));
    if (adjustment->region == REGION_DISCS) {
        const Point up = {0, 0.28 * whole_box(frame).height};
        report_spot(report, "one-disc", point_add(discs_centre(frame, adjustment), up));
    }
    Report *curve = report_extra(report, "curve");
    if (curve) {
        plot_curve(adjustment, curve);
    }
}

void adjust_explain(const Adjustment *adjustment, const Probe *probe, Report *report)
{
    History history = trace_pixel(probe->calls, probe->frame, probe->pixel);
    adjust_explain_sum(adjustment, probe, &history, report);
    history_free(&history);
    explain_alpha_mask(report);

    const Timing *timing = timing_for(probe->frame, adjustment);
    if (timing->known) {
        report_line(report, INK_TEXT, "Time: blending %s ms, glCopyPixels %s ms",
                    number_text(timing->by_blending, 2).text,
                    number_text(timing->by_copying, 2).text);
    }
    if (probe->spare) {
        report_column(report, 0.9);
        report_part(report, "histogram");
        plot_histograms(adjustment, probe, report);
        report_part(report, NULL);
    }
    add_exhibits(adjustment, probe->frame, report);

    for (int grey = 0; grey < GREY_COUNT; grey += GREY_COUNT / 2) {
        const Box box = grey_box(probe->frame, grey);
        sketch_label(report_overlay(report), (Point){box_centre(box).x, box.y + box.height},
                     SIDE_ABOVE, INK_TEXT, "was %s",
                     number_text(grey / (GREY_COUNT - 1.0), 1).text);
    }
    photo_explain(&photo, "image", false, report);
}

// ---- The mouse ----

bool adjust_pointer(Adjustment *adjustment, const Frame *frame, const Pointer *pointer)
{
    if (adjustment->region != REGION_DISCS || pointer->action == POINTER_CLICK) {
        return false;
    }
    if (pointer->action == POINTER_DRAG) {
        const Box whole = whole_box(frame);
        const Point moved = point_add(discs_centre(frame, adjustment),
                                      point_subtract(pointer->at, pointer->previous));
        adjustment->centre =
            (Point){round(1e4 * clamp((moved.x - whole.x) / whole.width, 0, 1)) / 1e4,
                    round(1e4 * clamp((moved.y - whole.y) / whole.height, 0, 1)) / 1e4};
    }
    return true;
}

Point adjust_marker(const Adjustment *adjustment, const Frame *frame)
{
    return adjustment->region == REGION_DISCS ? discs_centre(frame, adjustment)
                                              : box_centre(grey_box(frame, GREY_COUNT / 2));
}
