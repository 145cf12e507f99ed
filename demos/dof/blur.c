#include "dof/blur.h"

#include "dof/solid_ray.h"

#include <math.h>

Point dof_to_view(const DofView *view, Vec3 point)
{
    const Box window = view->window;
    const Point on_window = point_scale((Point){point.x, point.y}, view->planes.z_near / -point.z);
    return point_scale(point_subtract(on_window, (Point){window.x, window.y}),
                       view->width / window.width);
}

double dof_distance_at(const DofView *view, Point at)
{
    const Box window = view->window;
    const Point through =
        point_add((Point){window.x, window.y}, point_scale(at, window.width / view->width));
    return view->planes.z_near * solid_ray_hit(mesh_solid(view->scene->mesh), (Vec3){0, 0, 0},
                                               (Vec3){through.x, through.y, -view->planes.z_near});
}

double dof_blur_at(const DofView *view, double distance)
{
    return lens_circle_of_confusion(view->planes, view->aperture, distance) * view->width /
           view->window.width;
}

void dof_label_cards(const DofView *view, Point lens, Sketch *overlay)
{
    for (size_t i = 0; i < dof_cards.thing_count; i++) {
        const Vec3 card = dof_cards.things[i];
        const float half = dof_card_reach * -card.z;
        const double blur = dof_blur_at(view, -card.z);
        const Point edge = dof_to_view(view, vec3_add(card, (Vec3){half, 0, 0}));
        const Point reach = point_scale(lens, blur / 2);
        const Pen pen = {.color = {1, 0.25F, 0.2F, 1}, .weight = 1.5F};
        if (lens.x && lens.y) {
            sketch_circle(overlay, edge, blur / 2, pen);
        } else {
            sketch_line(overlay, point_subtract(edge, reach), point_add(edge, reach), pen);
        }
        sketch_label(overlay, dof_to_view(view, vec3_add(card, (Vec3){0, 1.7F * half, 0})),
                     SIDE_ABOVE, INK_TEXT, "distance %s: %s px", number_text(-card.z, 2).text,
                     number_text(blur, 1).text);
    }
}

void dof_plot_lens(const DofView *view, const PassProbe *probe, PassPlace *eye_of, Report *report)
{
    const double radius = view->aperture > 0 ? view->aperture / 2 : 1;
    report_part(report, "lens");
    Sketch *figure =
        report_figure(report, "The lens", box_inset((Box){0, 0, 0, 0}, -1.15 * radius));
    sketch_circle(figure, (Point){0, 0}, view->aperture / 2, (Pen){INK_DIM});
    for (int pass = 0; pass < probe->settings->passes; pass++) {
        if (probe->is_staged) { // a lecture has no probed pixel to take colours from
            sketch_dot(figure, eye_of(pass), DOT_DISC, (Pen){INK_HIGHLIGHT, .weight = 0.8F});
        } else {
            passes_plot_sample(probe, figure, pass, eye_of(pass));
        }
    }
    report_part(report, NULL);
    const double distance =
        dof_distance_at(view, (Point){probe->pixel.x + 0.5, probe->pixel.y + 0.5});
    if (isfinite(distance)) {
        report_line(report, INK_TEXT, "z = %s", number_text(distance, 2).text);
        report_line(report, INK_TEXT, "blur %s px",
                    number_text(dof_blur_at(view, distance), 0).text);
        report_fact(report, "distance %s", number_text(distance, 3).text);
        report_fact(report, "circle-of-confusion %s",
                    number_text(dof_blur_at(view, distance), 2).text);
    }
}
