#include "msaa/cost.h"

#include "app/viewing.h"
#include "gl/draw_timer.h"
#include "gl/instalment.h"
#include "shared/diagram_parts.h"

#include <math.h>

enum { COLOR_BYTES = 4, DEPTH_AND_STENCIL_BYTES = 4, TIMINGS_KEPT = 32 };

double msaa_cost_bytes(const MsaaPlan *plan)
{
    const int resolved = plan->method == METHOD_NONE ? 0 : COLOR_BYTES;
    return (double)plan->view.pane.width * plan->view.pane.height *
           (plan->positions.count * (COLOR_BYTES + DEPTH_AND_STENCIL_BYTES) + resolved);
}

size_t msaa_cost_shader_runs(const MsaaPlan *plan)
{
    static MsaaFaces faces;
    msaa_scene_project(plan->view, &faces);
    // The samples of a pixel share one run under MSAA, and otherwise have one each.
    const int sharing = plan->method == METHOD_MSAA ? plan->positions.count : 1;
    size_t runs = 0;
    for (int face = 0; face < faces.count; face++) {
        for (int first = 0; first < plan->positions.count; first += sharing) {
            runs += screen_count_fragments(&faces.faces[face].triangle, plan->view.pane,
                                           &plan->positions.at[first], sharing);
        }
    }
    return runs;
}

// The same samples by another method, with the switches at their defaults.
static MsaaPlan rival(const MsaaPlan *shown, MsaaMethod method)
{
    const MsaaWish wish = {method, shown->wish.samples, true, .emulate = shown->wish.emulate};
    return msaa_plan_on_paper(wish, shown->view);
}

// ---- Times ----

// The camera is no part of the key, or every drag would wait for a measurement.
typedef struct {
    Size pane;
    int samples;
    bool emulate;
    double seconds[METHOD_COUNT];
    MsaaMethod measured; // those before this one
} Timing;

static Timing timings[TIMINGS_KEPT];

static Timing *find(const MsaaPlan *shown)
{
    for (Timing *timing = timings; timing < timings + TIMINGS_KEPT; timing++) {
        if (timing->pane.width == shown->view.pane.width &&
            timing->pane.height == shown->view.pane.height &&
            timing->samples == shown->wish.samples && timing->emulate == shown->wish.emulate) {
            return timing;
        }
    }
    return NULL;
}

static const Timing *recall(const MsaaPlan *shown)
{
    const Timing *timing = find(shown);
    return timing && timing->measured == METHOD_COUNT ? timing : NULL;
}

static struct {
    MsaaPlan plan;
    MsaaDrawing *draw;
} timed;

static void draw_timed(const Frame *frame)
{
    timed.draw(&timed.plan, frame);
}

// NULL if the rest has been put off to the next frame.
static const Timing *measure(const MsaaPlan *shown, MsaaDrawing *draw)
{
    static int oldest;
    Timing *timing = find(shown);
    if (!timing) {
        timing = &timings[oldest];
        oldest = (oldest + 1) % TIMINGS_KEPT;
        *timing = (Timing){shown->view.pane, shown->wish.samples, shown->wish.emulate};
    }
    timed.draw = draw;
    while (timing->measured < METHOD_COUNT && !instalment_was_put_off()) {
        timed.plan = msaa_plan(rival(shown, timing->measured).wish, shown->view);
        multisample_restore();
        instalment_begin_draws(&timing->seconds[timing->measured], REFUSE_ANY);
        // An emulation's time would say nothing about multisampling.
        timing->seconds[timing->measured] =
            timed.plan.emulated ? NAN : draw_timer_best(timing->pane, draw_timed);
        timing->measured += instalment_end_draws() == 1;
        if (timing->measured < METHOD_COUNT && instalment_is_spent()) {
            instalment_put_off("Timing the three methods", (double)timing->measured / METHOD_COUNT);
        }
    }
    return recall(shown);
}

// An animation never gets a second instalment, so it cannot wait for one.
static bool must_wait(const Frame *frame)
{
    return frame->refinement && frame->refinement->instalment == 0 && !viewing.play;
}

void msaa_cost_prepare(const MsaaPlan *shown, const Frame *frame)
{
    if (must_wait(frame) && !recall(shown)) {
        frame->refinement->unfinished = true;
    }
}

// ---- The table ----

static Phrase bytes_text(double bytes)
{
    return bytes < 1e6 ? phrase("%s kB", number_text(bytes / 1e3, bytes < 1e4).text)
                       : phrase("%s MB", number_text(bytes / 1e6, bytes < 1e8).text);
}

static Phrase time_text(const Timing *timing, MsaaMethod method)
{
    if (!timing || isnan(timing->seconds[method])) {
        return phrase("%s", timing ? "–" : "…");
    }
    const double milliseconds = 1000 * timing->seconds[method];
    return phrase("%s ms",
                  number_text(milliseconds, milliseconds < 1 ? 2 : milliseconds < 100).text);
}

static const char *const method_titles[METHOD_COUNT] = {"1 sample", "MSAA", "SSAA"};

// As a multiple of one sample's.
static double shader_runs(const MsaaPlan *shown, MsaaMethod method)
{
    const MsaaPlan plain = rival(shown, METHOD_NONE);
    const MsaaPlan plan = rival(shown, method);
    return (double)msaa_cost_shader_runs(&plan) / fmax(1, (double)msaa_cost_shader_runs(&plain));
}

static void list_ratios(const MsaaPlan *shown, Report *report)
{
    const MsaaPlan plain = rival(shown, METHOD_NONE);
    report_table(report, "\tmemory\tcolours worked out");
    for (MsaaMethod method = 0; method < METHOD_COUNT; method++) {
        const MsaaPlan plan = rival(shown, method);
        report_row(report, INK_TEXT, "%s\t%s ×\t%s ×", method_titles[method],
                   number_text(msaa_cost_bytes(&plan) / msaa_cost_bytes(&plain), 1).text,
                   number_text(shader_runs(shown, method), 1).text);
    }
}

static void draw_bars(const MsaaPlan *shown, Report *report)
{
    DiagramBar bars[METHOD_COUNT];
    for (MsaaMethod method = 0; method < METHOD_COUNT; method++) {
        bars[method] = (DiagramBar){phrase("%s", method_titles[method]),
                                    shader_runs(shown, method),
                                    {method == METHOD_MSAA ? INK_HIGHLIGHT : INK_ACCENT}};
    }
    const BarChart chart = {"Colours worked out for this scene, for each pixel", .decimals = 1,
                            .width = 7};
    diagram_bars(report, chart, bars, METHOD_COUNT);
}

void msaa_cost_explain(const MsaaPlan *shown, const Frame *frame, MsaaDrawing *draw, Report *report)
{
    static const char *const names[] = {"none", "msaa", "ssaa"};
    const Timing *timing = recall(shown);
    if (!timing && !must_wait(frame)) {
        timing = measure(shown, draw);
    }
    Report *ratios = report_extra(report, "cost");
    if (ratios) {
        list_ratios(shown, ratios);
    }
    Report *bars = report_extra(report, "work");
    if (bars) {
        draw_bars(shown, bars);
    }
    const Size size = shown->view.pane;
    report_table(report, phrase("%d×%d\tmemory\tshader runs\ttime", size.width, size.height).text);
    for (MsaaMethod method = 0; method < METHOD_COUNT; method++) {
        const bool is_shown = method == shown->wish.method;
        const MsaaPlan plan = is_shown ? *shown : rival(shown, method);
        report_row(report, is_shown ? INK_HIGHLIGHT : INK_TEXT, "%s ×%d\t%s\t%zu\t%s",
                   names[method], plan.positions.count, bytes_text(msaa_cost_bytes(&plan)).text,
                   msaa_cost_shader_runs(&plan), time_text(timing, method).text);
    }
}
