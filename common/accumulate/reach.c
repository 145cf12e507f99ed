#include "accumulate/reach.h"

#include "gl/mesh.h"

#include <math.h>

static Box view;
static Region reach;

void region_add(Region *region, Box box)
{
    for (int i = 0; i < region->count;) {
        if (box_overlaps(box, region->boxes[i]) || region->count == MOST_REGION_BOXES) {
            box = box_union(box, region->boxes[i]);
            region->boxes[i] = region->boxes[--region->count];
            i = 0;
        } else {
            i++;
        }
    }
    region->boxes[region->count++] = box;
}

// One row of a matrix as GL keeps it, times a column.
static float row_times(const GLfloat matrix[16], int row, const GLfloat column[4])
{
    return matrix[row] * column[0] + matrix[4 + row] * column[1] + matrix[8 + row] * column[2] +
           matrix[12 + row] * column[3];
}

static Box box_on_stage(const Solid *solid)
{
    GLfloat model[16];
    GLfloat projection[16];
    GLfloat both[16];
    glGetFloatv(GL_MODELVIEW_MATRIX, model);
    glGetFloatv(GL_PROJECTION_MATRIX, projection);
    for (int i = 0; i < 16; i++) {
        both[i] = row_times(projection, i % 4, model + i - i % 4);
    }
    Point low = {1, 1};
    Point high = {-1, -1};
    for (size_t i = 0; i < solid->vertex_count; i++) {
        const Vec3 at = solid->vertices[i].position;
        const GLfloat vertex[] = {at.x, at.y, at.z, 1};
        const float w = row_times(both, 3, vertex);
        if (w <= 0) {
            return view; // it reaches behind the eye
        }
        const Point seen = {row_times(both, 0, vertex) / w, row_times(both, 1, vertex) / w};
        low = (Point){seen.x < low.x ? seen.x : low.x, seen.y < low.y ? seen.y : low.y};
        high = (Point){seen.x > high.x ? seen.x : high.x, seen.y > high.y ? seen.y : high.y};
    }
    const double left = floor((low.x + 1) / 2 * view.width) - 1;
    const double bottom = floor((low.y + 1) / 2 * view.height) - 1;
    const Box box = {left, bottom, ceil((high.x + 1) / 2 * view.width) + 1 - left,
                     ceil((high.y + 1) / 2 * view.height) + 1 - bottom};
    return box_intersect(box, view);
}

static void note_mesh(const Solid *solid)
{
    const Box box = box_on_stage(solid);
    if (box.width > 0 && box.height > 0) {
        region_add(&reach, box);
    }
}

void reach_begin(Size viewport)
{
    view = (Box){0, 0, viewport.width, viewport.height};
    reach.count = 0;
    mesh_watch(note_mesh);
}

Region reach_end(void)
{
    mesh_watch(NULL);
    return reach;
}
