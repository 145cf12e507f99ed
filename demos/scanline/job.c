#include "scanline/job.h"

#include "fill/scanline_fast.h"
#include "polygons/kept_polygons.h"
#include "shared/fill_points.h"

#include <math.h>
#include <string.h>

// Drawn for a grid of 24 × 14.
static const char *const outlines[] = {
    "2,1 11,4 20,1 22,9 17,12 13,6 7,12 3,8",
    "12,13 6,0 21,8 3,8 18,0",
    "3,2 19,1 22,8 13,13 2,10; 8,4 7,8 14,10 16,5",
    "2,1 19,1 19,4 14,4 14,8 10,8 8,12 2,12",
    "9,1 15,4 18,8 14,12 10,8 6,12 2,6",
    "5,1 17,1 17,13; 5,1 17,13 5,13",
};

const Choice scan_shapes[8] = {
    {"concave", 0},      {"star", 1},   {"hole", 2},           {"horizontal", 3},
    {"on-scanlines", 4}, {"shared", 5}, {"vertices", 4, true}, {"shared-edge", 5, true},
};

bool scan_check_file(const char *path, Error *error)
{
    return kept_polygon_load(path, error) != NULL;
}

// The form that the mouse writes is taken exactly, so that a vertex dragged onto the first one is
// kept. Anything else is read as a file would be.
static bool read_vertices(const char *text, Polygon *polygon, PolygonDoubts *doubts, Error *error)
{
    *doubts = (PolygonDoubts){0};
    Error unused;
    const bool is_plain = points_parse(text, polygon, &unused);
    size_t short_ring = 0;
    for (size_t ring = polygon->ring_count; is_plain && ring > 0; ring--) {
        const size_t count = polygon->ring_ends[ring - 1] - polygon_ring_start(polygon, ring - 1);
        short_ring = count < 3 ? ring : short_ring;
    }
    if (is_plain && !short_ring) {
        return true;
    }
    const size_t listed = polygon->count;
    polygon_free(polygon);
    // In "3,1; 11,1; 11,9" the semicolons part vertices, not rings.
    if (polygon_parse_with_doubts(text, strlen(text), polygon, doubts, error) &&
        (!is_plain || polygon->count + 1 >= listed)) {
        return true;
    }
    polygon_free(polygon);
    return is_plain && error_set(error, "ring %zu has fewer than 3 vertices", short_ring);
}

bool scan_check_vertices(const char *text, Error *error)
{
    Polygon polygon;
    PolygonDoubts doubts;
    const bool valid = read_vertices(text, &polygon, &doubts, error);
    polygon_free(&polygon);
    return valid;
}

static struct {
    FillKey key;
    Polygon polygon;
    Polygon in_question; // empty while it would be the same
    PolygonDoubts doubts;
    Error error;
} placed;

static FillKey given_key(const ScanJob *job)
{
    const KeptPolygon *file = kept_polygon_find(job->polygon.text);
    const FillKey key = fill_key_text(fill_key_text(0, job->polygon.text), job->vertices.text);
    return fill_key_number(key, file ? file->serial : 0);
}

static FillKey shape_key(const ScanJob *job)
{
    FillKey key = fill_key_number(fill_key_number(given_key(job), job->corner.x), job->corner.y);
    key = fill_key_number(fill_key_number(key, job->grid.width), job->grid.height);
    return fill_key_number(fill_key_number(key, job->fit), job->sample);
}

static Polygon polygon_as_given(const ScanJob *job, PolygonDoubts *doubts, Error *error)
{
    Polygon polygon = {0};
    const Choice *shape = choice_by_name(scan_shapes, COUNT_OF(scan_shapes), job->polygon.text);
    if (*job->vertices.text || shape) {
        read_vertices(*job->vertices.text ? job->vertices.text : outlines[shape->value], &polygon,
                      doubts, error);
        return polygon;
    }
    const KeptPolygon *file = kept_polygon_find(job->polygon.text);
    file = file ? file : kept_polygon_load(job->polygon.text, error);
    *doubts = file ? file->doubts : (PolygonDoubts){0};
    return file ? polygon_copy(&file->polygon) : polygon;
}

Box scan_given_bounds(const ScanJob *job)
{
    static FillKey key;
    static Box bounds;
    if (key != given_key(job)) {
        Error unused;
        PolygonDoubts doubts;
        Polygon polygon = polygon_as_given(job, &doubts, &unused);
        bounds = polygon_bounds(&polygon);
        polygon_free(&polygon);
        key = given_key(job);
    }
    return bounds;
}

static void move(Polygon *polygon, Point by)
{
    for (size_t i = 0; i < polygon->count; i++) {
        polygon->points[i] = point_add(polygon->points[i], by);
    }
}

const Polygon *scan_polygon(const ScanJob *job)
{
    if (placed.key != shape_key(job)) {
        polygon_free(&placed.polygon);
        placed.error = (Error){""};
        placed.polygon = polygon_as_given(job, &placed.doubts, &placed.error);
        if (job->fit) {
            const double edge = scan_settings(job).sample - 0.5;
            const double margin = fmin(job->grid.width, job->grid.height) > 4 ? 0.5 : 0;
            polygon_fit(&placed.polygon,
                        box_inset((Box){edge, edge, job->grid.width, job->grid.height}, margin));
        }
        polygon_free(&placed.in_question);
        if (job->corner.x != 0 || job->corner.y != 0) {
            placed.in_question = polygon_copy(&placed.polygon);
            move(job->fit ? &placed.in_question : &placed.polygon,
                 point_scale(job->corner, job->fit ? 1 : -1));
        }
        placed.key = shape_key(job);
    }
    return &placed.polygon;
}

const Polygon *scan_question_polygon(const ScanJob *job)
{
    scan_polygon(job);
    return placed.in_question.count ? &placed.in_question : &placed.polygon;
}

const char *scan_polygon_fault(const ScanJob *job)
{
    scan_polygon(job);
    return *placed.error.message ? placed.error.message : NULL;
}

bool scan_polygon_doubt(const ScanJob *job, int index, Error *warning)
{
    scan_polygon(job);
    if (index >= placed.doubts.count) {
        return false;
    }
    *warning = polygon_doubt_warning(placed.doubts.lines[index],
                                     *job->vertices.text ? NULL : job->polygon.text);
    return true;
}

FillKey scan_key(const ScanJob *job)
{
    const double values[] = {job->rule,       job->rings,      job->drop_horizontal,
                             job->drop_upper, job->drop_right, job->crossings};
    scan_polygon(job);
    FillKey key = placed.key;
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        key = fill_key_number(key, values[i]);
    }
    return key;
}

size_t scan_part_count(const ScanJob *job)
{
    return job->rings == RINGS_SEPARATE ? scan_polygon(job)->ring_count : 1;
}

Polygon scan_part(const ScanJob *job, const Polygon *whole, size_t part, size_t *end)
{
    return job->rings == RINGS_SEPARATE ? polygon_ring(whole, part, end) : *whole;
}

Board scan_board(const ScanJob *job, const Frame *frame)
{
    enum { LINES_OF_A_DOUBT = 2, MOST_DOUBTS_WITH_ROOM = 2 };
    scan_polygon(job);
    const int doubts = (int)fmin(placed.doubts.count, MOST_DOUBTS_WITH_ROOM);
    const int notes = (job->origin == ORIGIN_TOP_LEFT) + (job->crossings == CROSSINGS_NEAREST) +
                      LINES_OF_A_DOUBT * doubts;
    Board board = board_above_notes(frame, job->grid, notes);
    board.origin = job->origin;
    board.corner = (Cell){(int)job->corner.x, (int)job->corner.y};
    return board;
}

Scanline scan_settings(const ScanJob *job)
{
    return (Scanline){.rule = job->rule,
                      .sample = job->sample == SAMPLE_CENTRE ? 0.5 : 0,
                      .rounds_to_nearest = job->crossings == CROSSINGS_NEAREST,
                      .keeps_horizontal = !job->drop_horizontal,
                      .keeps_upper_end = !job->drop_upper,
                      .keeps_right_end = !job->drop_right};
}

void scan_paint_white(const ScanJob *job, const Image *image)
{
    const Polygon *whole = scan_polygon(job);
    const size_t parts = scan_part_count(job);
    Scanline scan = scan_settings(job);
    scan.image = *image;
    scan.color = (Pixel){255, 255, 255, 255};
    for (size_t part = 0; part < parts; part++) {
        size_t end = 0;
        const Polygon polygon = scan_part(job, whole, part, &end);
        scanline_fast(scan, &polygon);
    }
}
