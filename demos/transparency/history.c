#include "transparency/history.h"

#include "app/explain.h"
#include "gl/target.h"
#include "gl/trace.h"
#include "transparency/exhibits.h"
#include "transparency/layers.h"

#include <math.h>

// trace_pixel cannot follow drawing that is done offscreen, so this records a plain picture.
static History history_with(const ProbedScene *probed, const Technique *technique)
{
    const Probe *probe = probed->probe;
    // Only the record is wanted, so the drawing goes to a single pixel.
    static Target dot = {.name = "dot"};
    if (!target_prepare(&dot, (TargetFormat){1, 1, .color = GL_RGBA8})) {
        return (History){.has_gap = true};
    }
    Record *calls = record_new();
    target_enter(&dot);
    Record *outer = record_switch_to(calls);
    probed->draw(probe->frame, technique);
    record_switch_to(outer);
    target_leave(&dot);
    const History history = trace_pixel(calls, probe->frame, probe->pixel);
    record_free(calls);
    return history;
}

static Phrase levels(Rgba color)
{
    return levels_text(rgba_to_pixel(color));
}

static void list_fragments(const History *history, const Orbit *camera, Report *report)
{
    report_table(report, "\tdistance\tRGB\talpha\tbuffer afterwards");
    for (size_t i = 0; i < history->count; i++) {
        const HistoryEvent *event = &history->events[i];
        const bool written = event->fate == FRAGMENT_WRITTEN;
        const double distance = orbit_distance_at(camera, event->depth);
        const Phrase source =
            phrase("%s\t%s\t%s", event->depth < 1 ? number_text(distance, 2).text : "",
                   levels(event->working.src).text, number_text(event->working.src.a, 3).text);
        report_row(report, written ? INK_TEXT : INK_BAD, "%s\t%s\t%s", event->name,
                   event->is_clear ? "\t\t" : source.text,
                   written ? levels(event->afterwards).text : rejection_text(event->fate));
        if (written) {
            Rgba seen = event->afterwards;
            seen.a = 1;
            report_swatch(report, seen);
        }
    }
}

static History right_history(const ProbedScene *probed, LayerRange range)
{
    const Technique plain = technique_plain(BY_BLENDING);
    History unsorted = history_with(probed, &plain);
    const History sorted = layers_nearest_first(&unsorted, range, probed->scene->has_leaves);
    history_free(&unsorted);
    return sorted;
}

// Some drivers round both numbers to 8 bits before comparing them, and some do not.
static bool has_close_alpha_test(const History *history)
{
    for (size_t i = 0; i < history->count; i++) {
        const HistoryEvent *event = &history->events[i];
        const float alpha = event->working.src.a;
        if (event->rules.alpha.enabled && alpha > 0 && alpha < 1 &&
            fabsf(alpha - event->rules.alpha.reference) < 1.0F / UINT8_MAX) {
            return true;
        }
    }
    return false;
}

void clear_explain_fragments(const ProbedScene *probed, Report *report)
{
    const Probe *probe = probed->probe;
    const ClearScene *scene = probed->scene;
    History history = trace_pixel(probe->calls, probe->frame, probe->pixel);
    const LayerRange all = {1, PEEL_MOST_LAYERS};
    // Leaves that are not premultiplied have the wrong colour in any order, and a shader that
    // stands in for the stipple leaves its fragments out of the history.
    History right =
        (scene->has_leaves && !scene->premultiplied) || probed->technique->method == BY_STIPPLE
            ? right_history(probed, all)
            : layers_nearest_first(&history, all, scene->premultiplied);
    report_heading(report, "This pixel", "%s",
                   score_pixel(probe->gpu, rgba_to_pixel(right.exact.color)).text);
    list_fragments(&history, &scene->camera, report);
    explain_result(&history, probe, report);
    clear_exhibit_objects(probed, &history, report);
    if (has_close_alpha_test(&history)) {
        report_tolerance(report, UINT8_MAX, "an alpha is too near its threshold to call");
    }
    history_free(&right);
    history_free(&history);
}

void clear_explain_layers(const ProbedScene *probed, int layers_found, Report *report)
{
    const Technique *technique = probed->technique;
    History history = right_history(probed, (LayerRange){technique->only_layer, technique->layers});
    report_heading(report, "This pixel", "nearest layer first, as RGB × alpha");
    list_fragments(&history, &probed->scene->camera, report);
    if (layers_found < technique->layers) {
        report_line(report, INK_DIM, "Pass %d found nothing left, so the scene has %d layer%s.",
                    layers_found + 1, layers_found, layers_found == 1 ? "" : "s");
    }
    report_value(report, "layers", "%d", layers_found);
    explain_result(&history, probed->probe, report);
    clear_exhibit_objects(probed, &history, report);
    history_free(&history);
    report_source(report, (SourceView){"THE PEEL SHADER", "demos/transparency/peel.frag", "main",
                                       .after_calls = true});
}

void clear_explain_centre(const ProbedScene *probed, int samples, Report *report)
{
    History history = history_with(probed, probed->technique);
    report_heading(report, "This pixel's centre", "the GPU averages %d samples around it", samples);
    clear_exhibit_objects(probed, &history, report);
    list_fragments(&history, &probed->scene->camera, report);
    history_free(&history);
}
