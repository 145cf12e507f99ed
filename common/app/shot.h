// One picture of a demo, with the calls that drew it and the explanation of one pixel.
// The window, --stage, --probe, the gallery and the tests all take their pictures this way.
#pragma once

#include "app/demo.h"
#include "ui/report_data.h"

typedef enum {
    PACE_WHOLE, // finish the picture now
    PACE_FIRST, // a slow picture may be left unfinished
    PACE_NEXT,  // nothing has changed: carry on with it
} Pace;

// Start one as `Shot shot = {0};`.
typedef struct {
    Frame frame;
    Refinement refinement;
    Image image;
    Record *calls;
    Report *report;
    bool narrow;            // the panel that the report is for; set it before shot_explain
    const GPtrArray *asked; // the exhibits that a lesson shows, likewise; may be NULL
    bool is_compared;       // see Frame; set it before shot_draw
    bool is_printed;        // the report is for a terminal, which has room for every row
    bool is_unread;         // only what it puts on the picture is shown, so it need measure nothing
    GLenum gl_error;        // the first one raised since this picture was begun
    const Error *shader_failure;
} Shot;

// Fails only when the driver cannot make a stage of this size. In the window, this and
// shot_explain must be called again in a later frame if instalment_was_put_off.
bool shot_draw(Shot *shot, const Demo *demo, Size size, double time, Pace pace, Error *error);
// The pixel that the marker, or else the demo, picks.
Cell shot_marker(const Shot *shot, const Demo *demo);
void shot_explain(Shot *shot, const Demo *demo, Cell pixel);
void shot_clear(Shot *shot);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Shot, shot_clear)

// The stage for `room` pixels of screen, and how many times it is enlarged to fill them.
Size shot_stage_size(const Demo *demo, Size room, int *zoom);
