// The scenes of the dof demo, in the unmoved eye's frame: it is at the origin and looks along -z.
#pragma once

#include "gl/mesh.h"

enum { DOF_CARDS = 3, DOF_PAWNS = 7 };

typedef struct {
    Mesh *mesh;
    const Vec3 *things; // for the diagram
    size_t thing_count;
    double horizon; // how far up the picture it lies, from 0 to 1
} DofScene;

extern const DofScene dof_chess;
extern const Rgba dof_sky;
extern const float dof_eye_height; // above its board
// White squares on black that look the same size, at three distances.
extern const DofScene dof_cards;
// Half a card's side, as a share of its distance.
extern const double dof_card_reach;
extern const Vec3 dof_middle_lamp;
extern const float dof_lamp_reach; // half its side
