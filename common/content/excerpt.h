// Cuts the piece of evidence that a lesson asks for out of a picture's report or its code.
#pragma once

#include "app/shot.h"
#include "panels/slide.h"

// False if there is nothing to show with the present settings. The card borrows from the shot,
// and from what this adds to `scraps`, whose items must be freed with scrap_free.
bool excerpt_card(const Excerpt *excerpt, const Shot *shot, GPtrArray *scraps, Card *card);
void scrap_free(gpointer data);
