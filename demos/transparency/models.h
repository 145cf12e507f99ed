// The meshes and textures of the transparency demo's scenes.
#pragma once

#include "gl/mesh.h"
#include "gl/texture.h"

// The square from -1 to 1 in x and y, facing along z.
extern Mesh model_pane;
extern Mesh model_ball, model_block, model_cone, model_ring, model_goblet;
// These carry their own colours.
extern Mesh model_table, model_meadow, model_seabed, model_ruins, model_wreck, model_fish;
// A box with no bottom.
extern Mesh model_water;

// Each is uploaded when first asked for.
const Texture *model_tree_texture(bool premultiplied);
const Texture *model_water_texture(void);
