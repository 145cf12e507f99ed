#include "basics/plane.h"

#include <math.h>

double clamp(double value, double low, double high)
{
    const double capped = value < high ? value : high; // NaN becomes `high`
    return capped < low ? low : capped;
}

int clamp_int(int value, int low, int high)
{
    const int capped = value > high ? high : value;
    return capped < low ? low : capped;
}

int wrap_int(int value, int count)
{
    return (value % count + count) % count;
}

double radians(double degrees)
{
    return degrees * PI / 180;
}

Point point_add(Point left, Point right)
{
    return (Point){left.x + right.x, left.y + right.y};
}

Point point_subtract(Point left, Point right)
{
    return (Point){left.x - right.x, left.y - right.y};
}

Point point_scale(Point point, double factor)
{
    return (Point){point.x * factor, point.y * factor};
}

double point_dot(Point left, Point right)
{
    return left.x * right.x + left.y * right.y;
}

double point_distance(Point from, Point to)
{
    return hypot(to.x - from.x, to.y - from.y);
}

double triangle_signed_area(Point a, Point b, Point c)
{
    return ((b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y)) / 2;
}

bool triangle_contains(const Point corners[3], Point point)
{
    int left_of = 0;
    for (int edge = 0; edge < 3; edge++) {
        left_of += triangle_signed_area(corners[edge], corners[(edge + 1) % 3], point) > 0;
    }
    return left_of == 0 || left_of == 3;
}

bool box_contains(Box box, Point point)
{
    return point.x >= box.x && point.x < box.x + box.width && point.y >= box.y &&
           point.y < box.y + box.height;
}

Point box_centre(Box box)
{
    return (Point){box.x + box.width / 2, box.y + box.height / 2};
}

Point box_nearest(Box box, Point point)
{
    return (Point){clamp(point.x, box.x, box.x + box.width),
                   clamp(point.y, box.y, box.y + box.height)};
}

Box box_inset(Box box, double margin)
{
    return (Box){box.x + margin, box.y + margin, fmax(0, box.width - 2 * margin),
                 fmax(0, box.height - 2 * margin)};
}

// Unlike fmin and fmax, these compile to one instruction. They give `right` if either is NaN.
static double lesser(double left, double right)
{
    return left < right ? left : right;
}

static double greater(double left, double right)
{
    return left > right ? left : right;
}

Box box_intersect(Box left, Box right)
{
    const double x = greater(left.x, right.x);
    const double y = greater(left.y, right.y);
    return (Box){x, y, greater(lesser(left.x + left.width, right.x + right.width) - x, 0),
                 greater(lesser(left.y + left.height, right.y + right.height) - y, 0)};
}

bool box_overlaps(Box left, Box right)
{
    const Box shared = box_intersect(left, right);
    return shared.width > 0 && shared.height > 0;
}

Box box_union(Box left, Box right)
{
    const double x = lesser(left.x, right.x);
    const double y = lesser(left.y, right.y);
    return (Box){x, y, greater(left.x + left.width, right.x + right.width) - x,
                 greater(left.y + left.height, right.y + right.height) - y};
}

bool box_encloses(Box outer, Box inner)
{
    return outer.x <= inner.x && outer.y <= inner.y &&
           outer.x + outer.width >= inner.x + inner.width &&
           outer.y + outer.height >= inner.y + inner.height;
}

Box box_fit(Box space, double aspect)
{
    const double width = fmin(space.width, space.height * aspect);
    const double height = width / aspect;
    return (Box){space.x + (space.width - width) / 2, space.y + (space.height - height) / 2, width,
                 height};
}
