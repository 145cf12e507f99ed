#include "blend/swatch.h"

#include "gl/camera.h"

#include <math.h>

const Point swatch_reach = {1.7, 1.15};
const Box swatch_rectangle = {-1.5, -0.85, 2, 1.7};
static const Point disc_centre = {0.5, 0};

void swatch_draw_box(const char *name, Box box)
{
    fold_begin("%s", name);
    glRectf(box.x, box.y, box.x + box.width, box.y + box.height);
    fold_end();
}

void swatch_draw_disc(void)
{
    const int sides = 72;
    fold_begin("source");
    glBegin(GL_POLYGON);
    for (int i = 0; i < sides; i++) {
        glVertex2f(disc_centre.x + cos(2 * PI * i / sides),
                   disc_centre.y + sin(2 * PI * i / sides));
    }
    glEnd();
    fold_end();
}

static Point on_stage(const Frame *frame, double x, double y)
{
    return flat_to_stage(frame, swatch_reach, (Point){x, y});
}

// The disc is outlined, since many blends make part of it vanish.
void swatch_label(const Frame *frame, Report *report)
{
    Sketch *overlay = report_overlay(report);
    const Point centre = on_stage(frame, disc_centre.x, disc_centre.y);
    const Pen dashes = {.color = {0.55F, 0.55F, 0.55F, 1}, .dashed = true};
    sketch_circle(overlay, centre, on_stage(frame, disc_centre.x + 1, 0).x - centre.x, dashes);
    sketch_label(overlay, on_stage(frame, -1, 0), SIDE_CENTRE, INK_TEXT, "destination");
    sketch_label(overlay, on_stage(frame, 1, 0), SIDE_CENTRE, INK_TEXT, "source");
    report_spot(report, "destination", on_stage(frame, -1, -0.4));
    report_spot(report, "overlap", on_stage(frame, 0, 0));
    report_spot(report, "source", on_stage(frame, 1, -0.4));
}
