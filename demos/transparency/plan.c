#include "transparency/plan.h"

#include "checks/smoothing_checks.h"
#include "transparency/exhibits.h"
#include "transparency/peel.h"
#include "transparency/stipple.h"

ClearPlan clear_plan;

bool clear_wish_moves(void)
{
    return clear_wish.look.kind == SCENE_WATER && clear_wish.look.animation;
}

static bool wants_samples(void)
{
    return clear_wish.look.kind == SCENE_WATER && clear_wish.multisampling &&
           clear_wish.chosen.method != BY_PEELING;
}

// While the scene is being dragged, two layers give a likeness. The rest follow at once.
static Technique peeling_for(const Frame *frame)
{
    const int first_layers = 2;
    Refinement *refinement = frame->refinement;
    Technique technique = technique_plain(BY_PEELING);
    technique.only_layer = clear_wish.chosen.only_layer;
    technique.layers = technique.only_layer ? technique.only_layer : clear_wish.chosen.layers;
    if (refinement && refinement->instalment == 0 && technique.layers > first_layers &&
        !clear_wish_moves()) {
        technique.layers = first_layers;
        refinement->unfinished = true;
    }
    return technique;
}

void clear_plan_prepare(const Frame *frame)
{
    static Target samples = {.name = "samples"};
    clear_plan.technique = clear_wish.chosen;
    if (clear_wish.chosen.method == BY_STIPPLE) {
        stipple_is_obeyed(); // it draws the first time, which `draw` could not allow
    }
    if (clear_wish.chosen.method == BY_PEELING) {
        clear_plan.technique =
            peel_prepare(frame) ? peeling_for(frame) : technique_plain(BY_BLENDING);
    }
    const TargetFormat format = {frame->width, frame->height, GL_RGBA8, 4};
    clear_plan.samples = wants_samples() && target_prepare(&samples, format) ? &samples : NULL;
    score_prepare(frame, &clear_wish.look, &clear_wish.chosen, transparency_draw_with,
                  clear_wish.show == SHOW_WRONG);
    if (clear_plan.samples) {
        multisample_restore();
    }
}

// ---- The explanation ----

static void add_notes(const ClearScene *scene, Report *report)
{
    const ClearMethod method = clear_plan.technique.method;
    const bool glass_has_no_depth =
        method == BY_TWO_PASSES || (method == BY_BLENDING && !clear_plan.technique.depth_mask);
    if (method != clear_wish.chosen.method) {
        report_fallback(report, "This driver cannot peel, so the objects are sorted instead.");
    } else if (wants_samples() && !clear_plan.samples) {
        report_fallback(report, "This driver has no multisampling, so the edges stay jagged.");
    } else if (method == BY_STIPPLE && !stipple_is_obeyed()) {
        report_fallback(report,
                        "This driver ignores glPolygonStipple, so a shader drops the pixels.");
    } else if (method == BY_STIPPLE && clear_wish.look.kind == SCENE_TREES) {
        report_note(report,
                    "A stipple covers a whole polygon. It cannot follow a texture's alpha.");
    } else if (scene->has_highlights && glass_has_no_depth && clear_wish.chosen.depth_test &&
               clear_wish.chosen.highlight_test == GL_EQUAL) {
        report_note(report, "The glass wrote no depths, so GL_EQUAL rejects every highlight.");
    }
}

void clear_plan_explain(const Probe *probe, Report *report)
{
    const Technique *technique = &clear_plan.technique;
    const ClearScene scene = clear_scene(&clear_wish.look, probe->frame, technique);
    const ProbedScene probed = {probe, &scene, technique, transparency_draw_with};
    if (technique->method == BY_PEELING) {
        clear_explain_layers(&probed, clear_plan.layers_found, report);
    } else if (clear_plan.samples) {
        clear_explain_centre(&probed, clear_plan.samples->samples, report);
    } else {
        clear_explain_fragments(&probed, report);
    }
    score_explain(probe, &clear_plan.technique, !clear_plan.samples, report);
    if (clear_wish.show == SHOW_WRONG && clear_plan.samples) {
        report_note(report, "Peeling is not multisampled, so switch that off to compare with it.");
    } else if (clear_wish.show == SHOW_WRONG) {
        score_mark_wrong(probe, report);
    }
    add_notes(&scene, report);
    clear_exhibit_spots(&probed, clear_wish.look.kind, report);
}
