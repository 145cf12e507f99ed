#include "transparency/plan.h"

#include "checks/smoothing_checks.h"
#include "transparency/exhibits.h"
#include "transparency/peel.h"
#include "transparency/stipple.h"

ClearPlan clear_plan;

bool clear_wish_moves(const ClearWish *wish)
{
    return wish->look.kind == SCENE_WATER && wish->look.animation;
}

static bool wants_samples(const ClearWish *wish)
{
    return wish->look.kind == SCENE_WATER && wish->multisampling &&
           wish->chosen.method != BY_PEELING;
}

// While the scene is being dragged, two layers give a likeness. The rest follow at once.
static Technique peeling_for(const ClearWish *wish, const Frame *frame)
{
    const int first_layers = 2;
    Refinement *refinement = frame->refinement;
    Technique technique = technique_plain(BY_PEELING);
    technique.only_layer = wish->chosen.only_layer;
    technique.layers = technique.only_layer ? technique.only_layer : wish->chosen.layers;
    if (refinement && refinement->instalment == 0 && technique.layers > first_layers &&
        !clear_wish_moves(wish)) {
        technique.layers = first_layers;
        refinement->unfinished = true;
    }
    return technique;
}

void clear_plan_prepare(const ClearWish *wish, const Frame *frame)
{
    static Target samples = {.name = "samples"};
    clear_plan.look = wish->look;
    clear_plan.technique = wish->chosen;
    if (wish->chosen.method == BY_STIPPLE) {
        stipple_is_obeyed(); // it draws the first time, which `draw` could not allow
    }
    if (wish->chosen.method == BY_PEELING) {
        clear_plan.technique =
            peel_prepare(frame) ? peeling_for(wish, frame) : technique_plain(BY_BLENDING);
    }
    const TargetFormat format = {frame->width, frame->height, GL_RGBA8, 4};
    clear_plan.samples = wants_samples(wish) && target_prepare(&samples, format) ? &samples : NULL;
    score_prepare(frame, &wish->look, &wish->chosen, transparency_draw_with,
                  wish->show == SHOW_WRONG);
    if (clear_plan.samples) {
        multisample_restore();
    }
}

// ---- The explanation ----

static void add_notes(const ClearWish *wish, const ClearScene *scene, Report *report)
{
    const ClearMethod method = clear_plan.technique.method;
    const bool glass_has_no_depth =
        method == BY_TWO_PASSES || (method == BY_BLENDING && !clear_plan.technique.depth_mask);
    if (method != wish->chosen.method) {
        report_fallback(report, "This driver cannot peel, so the objects are sorted instead.");
    } else if (wants_samples(wish) && !clear_plan.samples) {
        report_fallback(report, "This driver has no multisampling, so the edges stay jagged.");
    } else if (method == BY_STIPPLE && !stipple_is_obeyed()) {
        report_fallback(report,
                        "This driver ignores glPolygonStipple, so a shader drops the pixels.");
    } else if (method == BY_STIPPLE && wish->look.kind == SCENE_TREES) {
        report_note(report,
                    "A stipple covers a whole polygon. It cannot follow a texture's alpha.");
    } else if (scene->has_highlights && glass_has_no_depth && wish->chosen.depth_test &&
               wish->chosen.highlight_test == GL_EQUAL) {
        report_note(report, "The glass wrote no depths, so GL_EQUAL rejects every highlight.");
    }
}

void clear_plan_explain(const ClearWish *wish, const Probe *probe, Report *report)
{
    const Technique *technique = &clear_plan.technique;
    const ClearScene scene = clear_scene(&wish->look, probe->frame, technique);
    const ProbedScene probed = {probe, &scene, technique, transparency_draw_with};
    if (technique->method == BY_PEELING) {
        clear_explain_layers(&probed, clear_plan.layers_found, report);
    } else if (clear_plan.samples) {
        clear_explain_centre(&probed, clear_plan.samples->samples, report);
    } else {
        clear_explain_fragments(&probed, report);
    }
    score_explain(probe, &clear_plan.technique, !clear_plan.samples, report);
    if (wish->show == SHOW_WRONG && clear_plan.samples) {
        report_note(report, "Peeling is not multisampled, so switch that off to compare with it.");
    } else if (wish->show == SHOW_WRONG) {
        score_mark_wrong(probe, report);
    }
    add_notes(wish, &scene, report);
    clear_exhibit_spots(&probed, wish->look.kind, report);
}
