// What a demo has to say about its picture and the probed pixel. The window lays it out under and
// over the stage; --probe prints its text. All text is plain text, never markup.
#pragma once

#include "ui/sketch.h"

typedef struct Report Report;

// ---- The panel under the stage: blocks run down a column, and columns run left to right ----

// A bold title with plain text after it, such as the formula in use.
void report_heading(Report *report, const char *title, const char *format, ...) PRINTF_LIKE(3);
void report_line(Report *report, Ink ink, const char *format, ...) PRINTF_LIKE(3);
// Starts a table. Tabs part the cells of the header, which may be NULL, and of each row.
void report_table(Report *report, const char *header);
void report_row(Report *report, Ink ink, const char *format, ...) PRINTF_LIKE(3);
// Ends the last row with a patch of colour.
void report_swatch(Report *report, Rgba color);

// Whether the panel has room for only about 65 characters across, as on a 4:3 screen.
bool report_is_narrow(const Report *report);
// How many rows of a long list are worth writing: a screen's scroll, or all of them for --probe.
size_t report_most_rows(const Report *report);
// Starts another column, `width` times as wide as the first. There can be three.
void report_column(Report *report, double width);
// These take the height that the text in their column leaves. A figure keeps square units.
Sketch *report_figure(Report *report, const char *title, Box bounds);
Sketch *report_plot(Report *report, PlotAxes axes);

// ---- The check at the foot of the panel ----

// What the arithmetic says the pixel should be. The shell puts the GPU's value beside it.
void report_formula(Report *report, Rgba color);
// Allows a gap wider than the usual 2/255, for a reason that is shown with it.
void report_tolerance(Report *report, int levels, const char *reason);
// For a picture that stops short of an open question: the check says that it is not the answer.
void report_unanswered(Report *report);
// A line for scripts, which --probe prints and the window does not show: "distance 3.5".
void report_fact(Report *report, const char *format, ...) PRINTF_LIKE(2);

// ---- Over the stage ----

// In stage pixels.
Sketch *report_overlay(Report *report);
void report_note(Report *report, const char *format, ...) PRINTF_LIKE(2);
// Says that this driver lacks something, and what is shown in its place.
void report_fallback(Report *report, const char *format, ...) PRINTF_LIKE(2);
// Marks the user's answer. It shows in every view, whatever a lesson hides.
void report_verdict(Report *report, bool is_right, const char *format, ...) PRINTF_LIKE(3);
// Shows the stage's alpha as grey, in place of its colour.
void report_show_alpha(Report *report);

// ---- For the lecture view. Each name is one of the demo's exhibits, and a string literal. ----

// Names the blocks that follow in this column, up to the next part. NULL ends a part.
void report_part(Report *report, const char *name);
// Whether the step on screen shows this exhibit.
bool report_is_asked(const Report *report, const char *name);
// Whether the lecture view is showing a step that says what to show, so that hints are clutter.
bool report_is_staged(const Report *report);
// Where to write evidence that the full view has no room for. NULL unless the step shows it.
Report *report_extra(Report *report, const char *name);
// In stage pixels. Leave it out while the thing is out of sight.
void report_spot(Report *report, const char *name, Point at);
// What {name} stands for in a caption or a label.
void report_value(Report *report, const char *name, const char *format, ...) PRINTF_LIKE(3);

// ---- The code panel ----

typedef struct {
    const char *title;    // for the panel, or for the line that parts it from the calls
    const char *path;     // an embedded file: "shaders/fog.frag", "common/fill/flood.c"
    const char *function; // just this function; NULL for the whole file
    int line;             // to mark, as __LINE__ counts; 0 for none
    bool after_calls;     // shown below the GL calls rather than in their place
    const char *text;     // in place of `path`: code that the demo has written. It is copied
} SourceView;

// The other strings must outlive the report. Up to three views are shown, in order.
void report_source(Report *report, SourceView source);
