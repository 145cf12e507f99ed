#include "cull/report.h"

#include "app/explain.h"
#include "cull/exhibits.h"
#include "cull/facets.h"
#include "cull/side.h"
#include "cull/triangle.h"
#include "cull/working.h"
#include "gl/trace.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_LAYERS = 32 };

// ---- Counts ----

static Phrase share_text(double part, double whole)
{
    return whole > 0 ? phrase("%.0f%%", 100 * part / whole) : phrase("%s", "");
}

static void explain_counts(const CullScene *scene, const CullView *view, const CullFacets *facets,
                           CullFragments fragments, Report *report)
{
    report_table(report, NULL);
    if (scene->shape == CULL_FIELD) {
        const CullObjects objects = cull_objects(scene, view);
        const int skipped = objects.count - objects.sent;
        report_row(report, INK_TEXT, "objects\t%d", objects.count);
        report_row(report, skipped ? INK_HIGHLIGHT : INK_TEXT, "   not sent\t%d\t%s", skipped,
                   share_text(skipped, objects.count).text);
        report_fact(report, "objects %d", objects.count);
        report_fact(report, "objects-sent %d", objects.sent);
    }
    report_row(report, INK_TEXT, "triangles sent\t%zu", facets->count);
    report_row(report, INK_TEXT, "   culled\t%zu\t%s", facets->culled,
               share_text(facets->culled, facets->count).text);
    const double saved = (double)fragments.unculled - fragments.made;
    report_row(report, INK_TEXT, "fragments saved\t%.0f\t%s", saved,
               share_text(saved, fragments.unculled).text);
    report_row(report, INK_TEXT, "fragments made\t%u", fragments.made);
    if (scene->depth_test && scene->shape != CULL_TRIANGLE) {
        report_row(report, INK_TEXT, "   after depth test\t%u", fragments.drawn);
    }
    report_fact(report, "triangles %zu", facets->count);
    report_fact(report, "culled %zu", facets->culled);
    report_fact(report, "fragments-made %u", fragments.made);
    report_fact(report, "fragments %u", fragments.drawn);
}

// ---- The pixel ----

typedef struct {
    const CullFacet *items[MOST_LAYERS]; // in drawing order
    int count;
    const CullFacet *seen; // NULL where the background shows
} Layers;

// False when the pixel is too near an edge, or two depths are too alike, to be sure.
static bool find_layers(const CullScene *scene, const CullFacets *facets, Cell pixel,
                        Layers *layers)
{
    double nearest = INFINITY;
    for (const CullFacet *facet = facets->items; facet < facets->items + facets->count; facet++) {
        double depth = 0;
        const FacetCover cover = cull_facet_cover(facet, pixel, &depth);
        if (cover == FACET_MISSES) {
            continue;
        }
        if (cover == FACET_GRAZES || layers->count == MOST_LAYERS || fabs(depth - nearest) < 1e-6) {
            return false;
        }
        layers->items[layers->count++] = facet;
        if (!facet->culled && (!scene->depth_test || depth < nearest)) {
            layers->seen = facet;
            nearest = depth;
        }
    }
    return true;
}

static void explain_layers(const CullScene *scene, const Layers *layers, Report *report)
{
    report_heading(report, "This pixel", "is in %d triangle%s", layers->count,
                   layers->count == 1 ? "" : "s");
    if (layers->count) {
        report_table(report, "area px\torder\tface");
    }
    for (int i = 0; i < layers->count; i++) {
        const CullFacet *facet = layers->items[i];
        const double area = cull_facet_area(facet);
        const bool seen = facet == layers->seen;
        const char *fate = facet->culled       ? "culled"
                           : seen              ? "seen"
                           : scene->depth_test ? "hidden"
                                               : "covered";
        report_row(report, seen ? INK_HIGHLIGHT : INK_TEXT, "%s%.0f\t%s\t%s\t%s",
                   area < 0 ? "−" : "+", fabs(area), area < 0 ? "CW" : "CCW",
                   facet->front ? "front" : "back", fate);
    }
    if (!layers->seen) {
        report_line(report, INK_DIM, "So the background shows.");
    }
    report_formula(report, layers->seen ? layers->seen->color : cull_background);
}

// For lines, edges and the second view: the fragments that the GPU really made.
static void explain_fragments(const Probe *probe, Report *report)
{
    History history = trace_pixel(probe->calls, probe->frame, probe->pixel);
    size_t count = 0;
    for (size_t i = 0; i < history.count; i++) {
        count += !history.events[i].is_clear;
    }
    report_heading(report, "This pixel", "got %zu fragment%s", count, count == 1 ? "" : "s");
    report_table(report, NULL);
    float stored = 1;
    for (size_t i = 0; i < history.count; i++) {
        const HistoryEvent *event = &history.events[i];
        if (!event->is_clear) {
            // Two triangles draw the edge that they share, and the second is not nearer.
            const bool is_drawn = event->fate == FRAGMENT_WRITTEN;
            const char *reason = event->depth - stored < 1e-4F ? "not nearer" : "hidden";
            report_row(report, INK_TEXT, "depth %.4f\t%s", event->depth,
                       is_drawn ? "drawn" : reason);
            stored = is_drawn ? event->depth : stored;
            report_swatch(report, event->working.src);
        }
    }
    explain_result(&history, probe, report);
    history_free(&history);
}

// ---- The stage ----

static bool draws_a_back_face(const CullFacets *facets)
{
    for (size_t i = 0; i < facets->count; i++) {
        if (!facets->items[i].front && !facets->items[i].culled) {
            return true;
        }
    }
    return false;
}

static void label_tints(const CullScene *scene, const CullView *view, Sketch *overlay)
{
    const double size = 0.05 * view->frame.height;
    for (int row = 0; row < 2; row++) {
        const Box patch = {size / 2, size * (0.7 + 2.2 * row), size, size};
        sketch_box(overlay, patch, (Pen){.color = cull_tint(scene, row == 1), .fill = 1});
        sketch_label(overlay, (Point){patch.x + size, patch.y + size / 2}, SIDE_RIGHT, INK_TEXT,
                     "%s", row == 1 ? "front" : "back");
    }
}

void cull_report(const CullScene *scene, CullFragments fragments, const Probe *probe,
                 Report *report)
{
    const CullView view = cull_view(scene, probe->frame);
    const CullFacets facets = cull_facets(scene, &view);
    Sketch *overlay = report_overlay(report);
    const bool says_its_side = scene->shape == CULL_TRIANGLE && report_is_staged(report);
    if (scene->tints && !cull_has_eye(scene) && !says_its_side && draws_a_back_face(&facets)) {
        label_tints(scene, &view, overlay);
    }
    if (scene->shape == CULL_TRIANGLE) {
        cull_triangle_label(scene, probe->frame, overlay);
        cull_explain_facing(scene, report);
    } else {
        cull_side_label(scene, probe->frame, overlay);
        report_heading(report, "Counts", "%s", view.has_second_view ? "for the left view" : "");
    }
    cull_explain_mirror(scene, report);
    explain_counts(scene, &view, &facets, fragments, report);

    report_column(report, 0.9);
    Layers layers = {.count = 0};
    if (scene->style == GL_FILL && probe->pixel.x < view.frame.width &&
        (!cull_has_eye(scene) || facets.items[0].projected) &&
        find_layers(scene, &facets, probe->pixel, &layers)) {
        explain_layers(scene, &layers, report);
    } else {
        explain_fragments(probe, report);
    }
    cull_exhibit(scene, &facets, fragments, probe, report);
    free(facets.items);
    if (scene->rules.enabled && scene->rules.face == CULL_FRONT_AND_BACK) {
        report_note(report, "FRONT_AND_BACK culls every polygon, even in wireframe.");
    }
    if (cull_is_scaled(scene) && cull_scale(scene).x != scene->mirror.x) {
        report_note(report, "The mirror's three factors are scaled alike, so that the shape fits.");
    }
}
