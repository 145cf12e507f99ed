// A thin lens made of pinhole cameras (Haeberli and Akeley, 1990). Each sits somewhere on the
// lens, and its frustum is sheared so that all of them frame the same rectangle of the focal plane.
// Distances are positive, along the direction of view.
#pragma once

#include "basics/plane.h"

typedef struct {
    double z_near, z_focus;
} LensPlanes;

// An edge of the near window once the eye has moved sideways by `shift`. The two differ by
// `shift`: slides measure from the unmoved eye, and glFrustum from the moved one.
double lens_edge_from_unmoved_eye(LensPlanes planes, double edge, double shift);
double lens_edge_from_moved_eye(LensPlanes planes, double edge, double shift);

// The diameter, on the near window, of the disc over which a point at this distance is spread.
double lens_circle_of_confusion(LensPlanes planes, double aperture, double distance);

// From the square -0.5..0.5 to the disc inside it, keeping shares of area (Shirley and Chiu, 1997).
Point lens_disc_from_square(Point square);
