// What the scanline demo is to fill, and the polygon that this comes to.
#pragma once

#include "fill/scanline.h"
#include "shared/fill_board.h"
#include "shared/fill_playback.h"

enum { SCAN_LARGEST = 8192 };

typedef enum { CROSSINGS_EXACT, CROSSINGS_NEAREST } ScanCrossings;
typedef enum { SAMPLE_INTEGER, SAMPLE_CENTRE } ScanSample;
typedef enum { RINGS_TOGETHER, RINGS_SEPARATE } ScanRings;

typedef struct {
    SettingText polygon;  // a built-in's name, or a path
    SettingText vertices; // used in its place, unless empty
    Size grid;
    Point corner; // the grid's first cell, in the question's coordinates
    bool grows;   // scan_place_grid chooses those two
    BoardOrigin origin;
    ScanCrossings crossings;
    FillRule rule;
    ScanSample sample;
    ScanRings rings;
    bool fit;
    bool drop_horizontal, drop_upper, drop_right;
} ScanJob;

extern const Choice scan_shapes[8];

bool scan_check_file(const char *path, Error *error);
bool scan_check_vertices(const char *text, Error *error);

// The box round the polygon as it was given.
Box scan_given_bounds(const ScanJob *job);
// Measured from the grid's corner, and fitted if need be. Good until it is asked for another job's.
const Polygon *scan_polygon(const ScanJob *job);
// The same in the question's coordinates, as they are shown and saved.
const Polygon *scan_question_polygon(const ScanJob *job);
// Why that is empty, or NULL.
const char *scan_polygon_fault(const ScanJob *job);
// The warning for each line of its text that may be a title or a vertex. False after the last.
bool scan_polygon_doubt(const ScanJob *job, int index, Error *warning);
FillKey scan_key(const ScanJob *job);

// The job is filled in parts: the whole polygon, or each of its rings.
size_t scan_part_count(const ScanJob *job);
// `whole` is the job's polygon. The part borrows from it, and `end`, as polygon_ring does.
Polygon scan_part(const ScanJob *job, const Polygon *whole, size_t part, size_t *end);
Board scan_board(const ScanJob *job, const Frame *frame);
// The fill's settings, with no image yet.
Scanline scan_settings(const ScanJob *job);
// The finished fill, by the tuned twin, on an image of the grid's size.
void scan_paint_white(const ScanJob *job, const Image *image);
