#include "dof/lens.h"

#include <math.h>

double lens_edge_from_unmoved_eye(LensPlanes planes, double edge, double shift)
{
    return edge + shift * (planes.z_focus - planes.z_near) / planes.z_focus;
}

double lens_edge_from_moved_eye(LensPlanes planes, double edge, double shift)
{
    return edge - shift * planes.z_near / planes.z_focus;
}

double lens_circle_of_confusion(LensPlanes planes, double aperture, double distance)
{
    return aperture * planes.z_near * fabs(1 / planes.z_focus - 1 / distance);
}

Point lens_disc_from_square(Point square)
{
    const bool is_wide = fabs(square.x) > fabs(square.y);
    const double radius = is_wide ? square.x : square.y;
    if (radius == 0) {
        return square;
    }
    const double angle = PI / 4 * (is_wide ? square.y / square.x : 2 - square.x / square.y);
    return (Point){radius * cos(angle), radius * sin(angle)};
}
