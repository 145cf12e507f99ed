#include "shared/section.h"

#include "shared/diagram_parts.h"

#include <math.h>

Section section_through(const Frame *frame, const Orbit *camera, Cell pixel, SectionView view)
{
    const double focal = frame->height / (2 * tan(radians(camera->field_of_view) / 2));
    const Vec3 sight = vec3_normalize(
        (Vec3){pixel.x + 0.5 - frame->width / 2.0, pixel.y + 0.5 - frame->height / 2.0, -focal});
    const Vec3 left = vec3_normalize(vec3_cross((Vec3){0, 1, 0}, sight));
    if (view == SECTION_FROM_ABOVE) {
        return (Section){view, sight, left, {0, 1}};
    }
    const double slope = asinf(sight.y) - radians(camera->angles.y); // keeps the scene upright
    return (Section){view, sight, vec3_cross(sight, left), {cos(slope), sin(slope)}};
}

static Point in_diagram(const Section *section, Vec3 point)
{
    const Point heading = section->heading;
    return point_add(point_scale(heading, vec3_dot(point, section->sight)),
                     point_scale((Point){-heading.y, heading.x}, vec3_dot(point, section->across)));
}

void section_cut(Section *section, const Vec3 corners[3], Pen pen)
{
    const Vec3 normal = vec3_cross(section->sight, section->across);
    SectionEdge edge = {.pen = pen};
    int crossings = 0;
    for (int i = 0; i < 3 && crossings < 2; i++) {
        const Vec3 from = corners[i];
        const Vec3 step = vec3_subtract(corners[(i + 1) % 3], from);
        const float start = vec3_dot(from, normal);
        const float end = vec3_dot(corners[(i + 1) % 3], normal);
        if ((start < 0) != (end < 0)) {
            edge.ends[crossings++] =
                in_diagram(section, vec3_add(from, vec3_scale(step, start / (start - end))));
        }
    }
    if (crossings == 2 && section->edge_count < SECTION_MOST_EDGES) {
        section->edges[section->edge_count++] = edge;
    }
}

// They are kept nearest first, so that their leaders do not cross.
void section_note(Section *section, double distance, Phrase text)
{
    if (section->note_count == SECTION_MOST_NOTES) {
        return;
    }
    const Point at = point_scale(section->heading, distance / -section->sight.z);
    SectionNote *notes = section->notes;
    int place = section->note_count++;
    for (; place > 0 && point_dot(notes[place - 1].at, notes[place - 1].at) > point_dot(at, at);
         place--) {
        notes[place] = notes[place - 1];
    }
    notes[place] = (SectionNote){at, text};
}

// ---- Drawing ----

static Box box_at(Point point)
{
    return (Box){point.x, point.y, 0, 0};
}

static Box scene_box(const Section *section)
{
    Box box = box_at(section->edges[0].ends[0]);
    for (int i = 0; i < 2 * section->edge_count; i++) {
        box = box_union(box, box_at(section->edges[i / 2].ends[i % 2]));
    }
    return box;
}

// From above they go to the right of the scene, and from the side over and under it in turn.
static void draw_notes(const Section *section, Box around, Sketch *figure)
{
    for (int i = 0; i < section->note_count; i++) {
        const SectionNote *note = &section->notes[i];
        Side side = i % 2 ? SIDE_BELOW : SIDE_ABOVE;
        Point end = {note->at.x, around.y + (i % 2 ? 0 : around.height)};
        if (section->view == SECTION_FROM_ABOVE) {
            side = SIDE_RIGHT;
            end = (Point){around.x + around.width,
                          around.y + around.height * (i + 0.5) / section->note_count};
        }
        sketch_line(figure, note->at, end, (Pen){INK_DIM, .weight = 0.6F});
        sketch_dot(figure, note->at, DOT_DISC, (Pen){.weight = 1.2F});
        sketch_label(figure, end, side, INK_TEXT, "%s", note->text.text);
    }
}

void section_draw(const Section *section, const char *subject, Report *report)
{
    if (!section->edge_count) {
        report_line(report, INK_DIM, "There is nothing behind this pixel.");
        return;
    }
    const bool from_above = section->view == SECTION_FROM_ABOVE;
    const Point heading = section->heading;
    const Box scene = scene_box(section);
    const double size = fmax(1, fmax(scene.width, scene.height));
    const double middle = point_dot(box_centre(scene), heading);
    const double reach = (fabs(heading.x) * scene.width + fabs(heading.y) * scene.height) / 2;
    const double gap = (from_above ? 0.6 : 0.3) * size;
    const double eye_size = 0.11 * size;
    const Point eye = point_scale(heading, middle - reach - gap);
    const Point tip = point_scale(heading, middle + reach + 0.16 * size);

    const Box around = box_inset(scene, -0.06 * size);
    Box bounds = box_union(box_union(around, box_at(tip)), box_inset(box_at(eye), -eye_size));
    bounds = (Box){bounds.x, bounds.y - 0.25 * size, bounds.width + (from_above ? 0.8 * size : 0),
                   bounds.height + (from_above ? 0.25 : 0.5) * size};
    const Phrase title = phrase("%s, seen from %s", subject, from_above ? "above" : "the side");
    Sketch *figure = report_figure(report, title.text, bounds);
    for (const SectionEdge *edge = section->edges; edge < section->edges + section->edge_count;
         edge++) {
        sketch_line(figure, edge->ends[0], edge->ends[1], edge->pen);
    }
    diagram_eye(figure, eye, eye_size);
    sketch_arrow(figure, point_add(eye, point_scale(heading, 1.2 * eye_size)), tip, (Pen){0});
    draw_notes(section, around, figure);
}
