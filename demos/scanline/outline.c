#include "scanline/outline.h"

#include "scanline/grid.h"
#include "shared/fill_points.h"

#include <math.h>

enum { LETTERS = 26, MOST_DOTTED = 60, MOST_DRAWN = 50000, LONGEST_DRAWN = 150 /* boards */ };

static double shift_of(const ScanJob *job)
{
    return job->sample == SAMPLE_CENTRE ? 0 : 0.5;
}

Point outline_to_stage(const ScanJob *job, Board board, Point point)
{
    return board_to_stage(board, (Point){point.x + shift_of(job), point.y + shift_of(job)});
}

Phrase outline_vertex_name(const Polygon *polygon, size_t vertex)
{
    return polygon->count <= LETTERS ? phrase("%c", 'A' + (int)vertex) : phrase("%zu", vertex + 1);
}

typedef struct {
    Point from, to;
} Segment;

static Segment edge_on_stage(const ScanJob *job, Board board, const Polygon *polygon, size_t vertex)
{
    return (Segment){outline_to_stage(job, board, polygon->points[vertex]),
                     outline_to_stage(job, board, polygon->points[polygon_next(polygon, vertex)])};
}

static Point point_along(Segment segment, double fraction)
{
    return point_add(segment.from, point_scale(point_subtract(segment.to, segment.from), fraction));
}

// Liang and Barsky's clipping, to a little beyond the board. False if nothing is left.
static bool clip(Segment *segment, Board board)
{
    const Box box = box_inset(board.box, -board.box.y / 2);
    const Point from = segment->from;
    const Point way = point_subtract(segment->to, from);
    const double towards[] = {-way.x, way.x, -way.y, way.y};
    const double room[] = {from.x - box.x, box.x + box.width - from.x, from.y - box.y,
                           box.y + box.height - from.y};
    double enters = 0;
    double leaves = 1;
    for (size_t side = 0; side < COUNT_OF(room); side++) {
        if (towards[side] < 0) {
            enters = fmax(enters, room[side] / towards[side]);
        } else if (towards[side] > 0) {
            leaves = fmin(leaves, room[side] / towards[side]);
        } else if (room[side] < 0) {
            return false;
        }
    }
    *segment = (Segment){point_along(*segment, enters), point_along(*segment, leaves)};
    return enters <= leaves;
}

void outline_sketch_edge(const ScanJob *job, Board board, size_t vertex, Pen pen, Sketch *overlay)
{
    Segment edge = edge_on_stage(job, board, scan_polygon(job), vertex);
    if (clip(&edge, board)) {
        sketch_line(overlay, edge.from, edge.to, pen);
        if (job->rule == RULE_NONZERO) { // clear of the vertices, where heads would pile up
            sketch_arrow(overlay, point_along(edge, 0.1), point_along(edge, 0.18),
                         (Pen){pen.ink, .weight = 2 * pen.weight});
        }
    }
}

// The visible stretches of the outline, each as a "ring" that is not closed.
static Polygon visible_paths(const ScanJob *job, Board board, double *length)
{
    const Polygon *polygon = scan_polygon(job);
    Polygon paths = {0};
    for (size_t i = 0; i < polygon->count; i++) {
        Segment edge = edge_on_stage(job, board, polygon, i);
        if (clip(&edge, board)) {
            if (!paths.count || point_distance(paths.points[paths.count - 1], edge.from) > 0.01) {
                polygon_close_ring(&paths);
                polygon_add(&paths, edge.from);
            }
            polygon_add(&paths, edge.to);
            *length += point_distance(edge.from, edge.to);
        }
    }
    polygon_close_ring(&paths);
    return paths;
}

static void mark_vertices(const ScanJob *job, Board board, bool lettered, Sketch *overlay)
{
    const Polygon *polygon = scan_polygon(job);
    const Point middle = box_centre(polygon_bounds(polygon));
    for (size_t i = 0; i < polygon->count; i++) {
        const Point at = outline_to_stage(job, board, polygon->points[i]);
        if (box_contains(box_inset(board.box, -board.box.y / 2), at)) {
            sketch_dot(overlay, at, DOT_DISC, (Pen){0});
            if (lettered && polygon->count <= LETTERS) {
                sketch_label(overlay, at, polygon->points[i].x < middle.x ? SIDE_LEFT : SIDE_RIGHT,
                             INK_TEXT, "%s", outline_vertex_name(polygon, i).text);
            }
        }
    }
}

bool outline_sketch(const ScanJob *job, Board board, bool lettered, Sketch *overlay)
{
    const size_t count = scan_polygon(job)->count;
    if (count > MOST_DRAWN) {
        return false;
    }
    double length = 0;
    Polygon paths = visible_paths(job, board, &length);
    const bool is_clear = length <= LONGEST_DRAWN * (board.box.width + board.box.height) / 2;
    for (size_t i = 0; is_clear && i < paths.ring_count; i++) {
        const size_t start = polygon_ring_start(&paths, i);
        sketch_path(overlay, paths.points + start, paths.ring_ends[i] - start,
                    (Pen){.weight = count > MOST_DOTTED ? 0.5F : 1});
    }
    polygon_free(&paths);
    if (count <= MOST_DOTTED) {
        mark_vertices(job, board, lettered, overlay);
    }
    return is_clear;
}

// ---- The mouse ----

typedef struct {
    size_t vertex;
    bool on_edge; // the edge that leaves the vertex, rather than the vertex itself
    bool found;
} Grip;

static double distance_to(Segment edge, Point at)
{
    const Point way = point_subtract(edge.to, edge.from);
    const Point offset = point_subtract(at, edge.from);
    const double along =
        (offset.x * way.x + offset.y * way.y) / fmax(way.x * way.x + way.y * way.y, 1e-9);
    return point_distance(point_along(edge, clamp(along, 0, 1)), at);
}

static Grip grip_at(const ScanJob *job, Board board, Point at)
{
    const Polygon *polygon = scan_polygon(job);
    Grip grip = {0};
    for (int on_edge = 0; on_edge < 2 && !grip.found; on_edge++) {
        double nearest = (board.box.width + board.box.height) / (on_edge ? 140 : 80);
        for (size_t i = 0; i < polygon->count; i++) {
            const Segment edge = edge_on_stage(job, board, polygon, i);
            const double distance = on_edge ? distance_to(edge, at) : point_distance(edge.from, at);
            if (distance < nearest) {
                nearest = distance;
                grip = (Grip){i, on_edge, true};
            }
        }
    }
    return grip;
}

// The nearest whole-number point that is still on the board.
static Point snapped(const ScanJob *job, Board board, Point pixel)
{
    const Point place = board_from_stage(board, pixel);
    const double shift = shift_of(job);
    const Point on_board = {clamp(round(place.x - shift), 0, job->grid.width - 2 * shift),
                            clamp(round(place.y - shift), 0, job->grid.height - 2 * shift)};
    return point_add(on_board, job->corner);
}

bool outline_edit(ScanJob *job, Board board, const Pointer *pointer)
{
    static Grip grip;
    const size_t count = scan_polygon(job)->count;
    if (pointer->action == POINTER_PRESS) {
        grip = count <= OUTLINE_MOST_EDITED ? grip_at(job, board, pointer->at) : (Grip){0};
        grip.found &= !grip.on_edge || (!pointer->secondary && count < OUTLINE_MOST_EDITED);
        return grip.found;
    }
    const bool clicked = pointer->action == POINTER_CLICK;
    const bool deletes = clicked && pointer->secondary;
    if (!grip.found || grip.vertex >= count || (clicked && !deletes && !grip.on_edge)) {
        return false;
    }
    Polygon edited = polygon_copy(scan_question_polygon(job));
    if (deletes) {
        polygon_remove(&edited, grip.vertex);
    } else if (grip.on_edge) {
        polygon_insert_after(&edited, grip.vertex++, snapped(job, board, pointer->at));
        grip.on_edge = false;
    } else {
        edited.points[grip.vertex] = snapped(job, board, pointer->at);
    }
    // The last triangle stays, or there would be no edge to add a vertex to.
    if (edited.count && points_store(&edited, &job->vertices)) {
        job->fit = false; // the vertices are now in the grid's own coordinates
        scan_hold_grid(job);
    }
    polygon_free(&edited);
    return true;
}
