// Recognises the classic mistakes in what a frame did. Each rule errs towards silence, since a
// correct program must get no hint. program/hint_text.c has the words.
#pragma once

#include "capture/replay.h"

// What has been seen of a frame so far. Start one as `Survey survey = {hints};`.
typedef struct {
    Hints *hints;
    bool has_drawn, has_shader;
    Site blend_func, faint_color;
    Site ignored_color, ignoring_light; // a glColor whose alpha a lit draw took no notice of
    GHashTable *used_colors;            // the sites of those that some draw did use
    Site depth_test, color_clear, masked_clear, clear_mask;
    bool has_cleared_depth;
    Rgba background;
    Site background_site, unlike_fog;
    bool has_like_fog;
} Survey;

// Call these with GL's state as the draw left it, for draws on the window.
void survey_draw(Survey *survey, const DrawSetup *state);
void survey_clear(Survey *survey, const Draw *clear);
// Adds what only the whole frame shows, and releases the survey.
void survey_finish(Survey *survey, const Image *picture);

// Adds what the history of one pixel shows.
void mistakes_at_pixel(Findings *findings);
