// Which way the one triangle faces, worked as on paper: for the window and `rasterlab solve cull`.
#pragma once

#include "app/demo.h"
#include "cull/scene.h"

// Everything is after the mirror.
typedef struct {
    double corners[3][3];
    double edges[2][3]; // from the first corner to the second, and to the third
    double normal[3];   // their cross product
    double area;        // signed, of x and y alone
    double to_eye[3];   // from the first corner
    double dot;         // of those two vectors
    double winding;     // above 0 if it is seen anticlockwise: the dot product, or else the area
} CullWorking;

CullWorking cull_working(const CullScene *scene);
// "anticlockwise, so a front face", with ", and culled" if it is.
Phrase cull_verdict(const CullScene *scene, double winding);
// "(1, −2)", or with `count` 3, "(1, −2, 0)".
Phrase cull_point_text(const double *at, int count);

// The signed area, or with an eye, the normal and the dot product.
void cull_explain_facing(const CullScene *scene, Report *report);
void cull_explain_mirror(const CullScene *scene, Report *report);
bool cull_solve(const CullScene *scene, Report *report, Error *error);

// Three points such as "(0,0) (10,0) (0,6)", "A(0,0,1), B(...), C(...)" or "0,0 10,0 0,6".
bool cull_corners_parse(const char *text, Vec3 corners[3], Error *error);
