// Closed white shapes about the origin, y up, each reaching 1 from it along its axes.
// `slices` is the number of steps around the y axis.
#pragma once

#include "basics/solid.h"

Solid shape_cube(void);
Solid shape_sphere(int slices);
Solid shape_cylinder(int slices);
Solid shape_cone(int slices);
// A ring of radius 1 with a tube of radius `thickness` around it.
Solid shape_torus(int slices, float thickness);
// Open: the square from -1 to 1 in x and z, facing up, cut into cells.
Solid shape_floor(Size cells);
