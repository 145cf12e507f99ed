#include "cull/exhibits.h"

#include "app/explain.h"
#include "cull/marks.h"
#include "cull/side.h"
#include "shared/section.h"

#include <math.h>
#include <stdlib.h>

const Exhibit cull_exhibits[] = {
    {"area", EXHIBIT_TEXT,
     "The one triangle's signed area, or with an eye its dot product, worked out"},
    {"work", EXHIBIT_TEXT, "How many triangles were culled, and how many fragments made"},
    {"above", EXHIBIT_FIGURE, "A slice through the probed pixel, seen from above"},
    {"side", EXHIBIT_FIGURE, "A slice through the probed pixel, seen from the side"},
    {"far-side", EXHIBIT_FIGURE, "A slice of a cube, with the side that the eye cannot see"},
    {"windings", EXHIBIT_MARKS, "The edges and winding of each triangle that is not culled"},
    {"lost", EXHIBIT_MARKS,
     "Colours the inner faces that show, and outlines the outer ones that are culled"},
    {"ghosts", EXHIBIT_MARKS, "Outlines the culled triangles that leave a gap in the picture"},
    {"probed-winding", EXHIBIT_MARKS, "The winding of the probed triangle and of its neighbours"},
    {"objects", EXHIBIT_VALUE, "How many objects there are"},
    {"sent", EXHIBIT_VALUE, "How many of them are sent to OpenGL"},
    {"middle", EXHIBIT_SPOT, "The middle of the shape"},
    {"mouth", EXHIBIT_SPOT, "The bowl's opening"},
    {"culled", EXHIBIT_SPOT, "In the side view, a culled triangle"},
    {"frustum", EXHIBIT_SPOT, "On the field's map, just inside the edge of what the eye sees"},
    {"kept", EXHIBIT_SPOT, "On the field's map, an object that is sent"},
    {"skipped", EXHIBIT_SPOT, "On the field's map, an object behind the eye"},
};

// Culled triangles are drawn thin and dashed.
static Section slice(const CullScene *scene, const CullFacets *facets, const CullView *view,
                     Cell pixel, SectionView from, bool marks_inside)
{
    Section section = section_through(&view->frame, &view->orbit, pixel, from);
    int drawn = 0;
    for (const CullFacet *facet = facets->items; facet < facets->items + facets->count; facet++) {
        const bool is_marked = marks_inside && !facet->culled && cull_shows_inside(scene, facet);
        const Pen pen = {.color = is_marked ? cull_inside_color : cull_tint(scene, facet->front),
                         .weight = facet->culled ? 1.5F : 4,
                         .dashed = facet->culled};
        section_cut(&section, facet->corners, pen);
        double depth = 0;
        if (cull_facet_cover(facet, pixel, &depth) == FACET_MISSES) {
            continue;
        }
        const double distance = orbit_distance_at(&view->orbit, depth);
        if (scene->depth_test) {
            section_note(&section, distance,
                         phrase("%s: %s", facet->front ? "front" : "back",
                                facet->culled ? "culled" : "drawn"));
        } else if (!facet->culled) {
            section_note(&section, distance, phrase("drawn %s", drawn++ ? "later" : "first"));
        }
    }
    return section;
}

static void show_far_side(Report *report)
{
    const CullScene cube = {CULL_CUBE,           {.front = WINDING_CCW}, .tints = true,
                            .mirror = {1, 1, 1}, .eye = {NAN, NAN, NAN}, .orbit = {35, 0}};
    const CullView view = cull_view(&cube, &(Frame){101, 101});
    const CullFacets facets = cull_facets(&cube, &view);
    Section section = section_through(&view.frame, &view.orbit, (Cell){50, 50}, SECTION_FROM_ABOVE);
    for (const CullFacet *facet = facets.items; facet < facets.items + facets.count; facet++) {
        section_cut(&section, facet->corners,
                    (Pen){.color = cull_tint(&cube, facet->front), .weight = 4});
        double depth = 0;
        if (cull_facet_cover(facet, (Cell){50, 50}, &depth) != FACET_MISSES) {
            section_note(&section, orbit_distance_at(&view.orbit, depth),
                         phrase("%s", facet->front ? "near side: seen" : "far side: hidden"));
        }
    }
    free(facets.items);
    section_draw(&section, "A cube", report);
}

void cull_exhibit(const CullScene *scene, const CullFacets *facets, CullFragments fragments,
                  const Probe *probe, Report *report)
{
    const CullView view = cull_view(scene, probe->frame);
    const CullObjects objects = cull_objects(scene, &view);
    report_value(report, "objects", "%d", objects.count);
    report_value(report, "sent", "%d", objects.sent);
    explain_spot(&view.frame, &view.orbit, "middle", (Vec3){0, 0, 0}, report);
    explain_spot(&view.frame, &view.orbit, "mouth", (Vec3){0, 0.6F, 0}, report);
    cull_side_spots(scene, facets, probe->frame, report);

    Report *work = report_extra(report, "work");
    if (work) {
        report_row(work, INK_TEXT, "triangles culled\t%zu", facets->culled);
        report_row(work, INK_HIGHLIGHT, "fragments made\t%u", fragments.made);
    }
    for (SectionView from = SECTION_FROM_ABOVE; from <= SECTION_FROM_SIDE; from++) {
        Report *figure = report_extra(report, from == SECTION_FROM_ABOVE ? "above" : "side");
        if (figure && scene->shape != CULL_TRIANGLE) {
            const Section section =
                slice(scene, facets, &view, probe->pixel, from, report_is_asked(report, "lost"));
            section_draw(&section, "A slice", figure);
        }
    }
    Report *far_side = report_extra(report, "far-side");
    if (far_side) {
        show_far_side(far_side);
    }
    cull_mark(scene, facets, probe, report);
}
