// Points, cells and boxes in the plane, and the small arithmetic that goes with them.
#pragma once

#include <stdbool.h>

#define PI 3.14159265358979323846
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

typedef struct {
    double x, y;
} Point;

// A whole pixel or grid cell.
typedef struct {
    int x, y;
} Cell;

typedef struct {
    int width, height;
} Size;

// (x, y) is the corner with the smallest coordinates.
typedef struct {
    double x, y, width, height;
} Box;

double clamp(double value, double low, double high);
int clamp_int(int value, int low, int high);
// The remainder in 0..count-1, for negative values too.
int wrap_int(int value, int count);
double radians(double degrees);

Point point_add(Point left, Point right);
Point point_subtract(Point left, Point right);
Point point_scale(Point point, double factor);
double point_dot(Point left, Point right);
double point_distance(Point from, Point to);

// Positive when a, b, c run anticlockwise with y up.
double triangle_signed_area(Point a, Point b, Point c);
bool triangle_contains(const Point corners[3], Point point);

bool box_contains(Box box, Point point);
Point box_centre(Box box);
Point box_nearest(Box box, Point point); // the point itself, if it is inside
Box box_inset(Box box, double margin);
Box box_intersect(Box left, Box right);
bool box_overlaps(Box left, Box right);
Box box_union(Box left, Box right); // the smallest that encloses both
bool box_encloses(Box outer, Box inner);
// The largest box of this width-to-height ratio, centred in `space`.
Box box_fit(Box space, double aspect);
