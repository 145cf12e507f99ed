// What the flood demo is to fill, and the image that this comes to.
#pragma once

#include "fill/flood.h"
#include "flood/legend.h"
#include "flood/order.h"
#include "shared/fill_playback.h"

enum { FLOOD_LARGEST = 8192 };

typedef struct {
    SettingText image;           // a built-in's name, or a path
    SettingText cells;           // a grid as text, used in its place unless empty
    SettingText boundary_symbol; // of a text grid; empty for a likely one
    SettingText walls, gaps;     // cells painted over it, in the boundary's colour and in white
    Size grid;                   // of the built-in patterns that can be any size
    Point seed;                  // NaN for the image's own
    FloodAlgorithm algorithm;
    unsigned connect;
    SettingText order; // of the neighbours; empty for the usual one
    BoardOrigin origin;
    int tolerance;
    Rgba color, boundary;
} FloodJob;

extern const Choice flood_images[9];

bool flood_check_file(const char *path, Error *error);
bool flood_check_grid(const char *text, Error *error);
bool flood_check_order(const char *text, Error *error);
bool flood_check_cells(const char *text, Error *error);
// Refuses a seed outside the image, and a boundary symbol that it lacks.
bool flood_check(const FloodJob *job, Error *error);

// Before filling, walls included, with row 0 at the origin. Good until it is asked for another
// job's.
const Image *flood_picture(const FloodJob *job);
// The symbols of that picture, if it was text.
const Legend *flood_legend(const FloodJob *job);
// Why that is a blank, or NULL.
const char *flood_picture_fault(const FloodJob *job);
Cell flood_seed(const FloodJob *job);
// The fill's settings, with no image yet.
Flood flood_settings(const FloodJob *job);
// Whether the algorithm visits single neighbours, so that their order matters.
bool flood_takes_order(FloodAlgorithm algorithm);
// Names the conventions in use, other than the usual ones.
void flood_note_conventions(const FloodJob *job, Report *report);
int flood_convention_count(const FloodJob *job);
// Whether a setting that was given has no effect. If so, this says which.
bool flood_warns(const FloodJob *job, Error *warning);
FillKey flood_key(const FloodJob *job, FloodAlgorithm algorithm);

// Paints a line of cells as walls, or as gaps. Does nothing once the list is full.
void flood_draw_wall(FloodJob *job, Cell from, Cell to, bool is_gap);
bool flood_walls_are_full(const FloodJob *job);
