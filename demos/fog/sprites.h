// The glow of street lamps at dusk. Each is a sprite: a square that faces the eye, bright in the
// middle and black at the edges, which is added to the picture.
#pragma once

#include "fog/scenes.h"

enum { FOG_LAMP_COUNT = 4 };

// The middle of a glow. Lamp 0 is the nearest in the usual view.
Vec3 fog_lamp(int lamp);
// A point of that lamp's square where its own colour is black.
Vec3 fog_lamp_corner(const FogScene *scene, int lamp);
// The lamp whose square is over this pixel, the nearest if there are several, or −1.
int fog_lamp_at(const FogScene *scene, const Frame *frame, Cell pixel);

// The road and the lamp posts.
Solid fog_model_street(void);
// After fog_scene_draw, whose camera it keeps.
void fog_sprites_draw(const FogScene *scene);
