// The parts of the window, a file each. They also serve pages on paper.
#pragma once

#include "panels/layout.h"
#include "ui/report_painters.h"

// chrome.c
double caption_height(const Canvas *canvas, double width, const View *view);
// The caption and its stressed line, with no scrolling; returns the height.
double paint_caption_text(const Canvas *canvas, Box box, const View *view, double scale);
void paint_chrome(const Canvas *canvas, const Layout *layout, const View *view);
void paint_message(const Canvas *canvas, Box over, const View *view);
// Returns the height that the title takes.
double paint_panel_title(const Canvas *canvas, Box panel, const char *title);

// settings_panel.c
double settings_height(const Canvas *canvas, double width, const GArray *rows);
void paint_settings(const Canvas *canvas, Box box, const GArray *rows);
void paint_key_cap(const Canvas *canvas, Box row, char key);
void paint_slider(const Canvas *canvas, Hit slider, double fraction);

// code_panel.c
double code_height(const Canvas *canvas, double width, const GArray *code);
void paint_code(const Canvas *canvas, Box box, const char *title, const GArray *code);
// The lines alone, with no scrolling; returns the height.
double paint_code_lines(Canvas *canvas, Box box, const GArray *code);

// stage_panel.c
void paint_stage(const Canvas *canvas, const Layout *layout, const View *view);
// At the bottom of `box`, as paint_stage does. Returns the height.
double paint_verdict(const Canvas *canvas, Box box, const View *view);
// Where the probed pixel of the live picture is.
Box stage_marker_box(const Canvas *canvas, const Layout *layout, const View *view);

// callouts.c
typedef struct {
    Picture picture;
    Hand hand;
    Box box;     // the whole picture
    Box visible; // what is in view of it
} Pane;
Point pane_to_screen(const Pane *pane, Point at);
void paint_leader(const Canvas *canvas, Point from, Point to);
// In the top left corner. `taken`, here and below, lists the boxes to keep clear of, and grows.
void paint_title(const Canvas *canvas, Box room, const char *title, GArray *taken);
// A Box for each callout's words; it has no width if they are not in this pane.
GArray *callouts_place(const Canvas *canvas, const Pane *pane, const GArray *callouts,
                       GArray *taken);
// Dims all of the picture but `lit`, which is in stage pixels.
void paint_spotlight(const Canvas *canvas, const Pane *pane, Box lit);
void paint_callouts(const Canvas *canvas, const Pane *pane, const GArray *callouts,
                    const GArray *places);

// lecture.c; the frame is the caption and the foot
double lecture_caption_height(const Canvas *canvas, double width, const View *view);
double lecture_footer_height(const Canvas *canvas, double width, const View *view);
void paint_lecture_frame(const Canvas *canvas, const Layout *layout, const View *view);
void paint_lecture_body(const Canvas *canvas, const Layout *layout, const View *view);

// evidence.c. Cards fit if they can stand one above another, with no row having to wrap.
bool cards_fit(const Canvas *canvas, Box box, const GArray *cards);
// Under the picture, with `most` to spare.
double cards_height(const Canvas *canvas, Box most, const GArray *cards);
void paint_evidence(const Canvas *canvas, const Layout *layout, const View *view);

// magnifier.c
typedef struct {
    Box room;   // where it may stand
    Box marker; // the probed pixel, on screen
    int size;   // pixels across
    bool stands_low;
    int lens_count;
    struct {
        Picture picture;
        Phrase label;
    } lenses[2];
} Magnifier;
Box magnifier_box(const Canvas *canvas, const Magnifier *magnifier);
void paint_magnifier(const Canvas *canvas, const Magnifier *magnifier);
// The enlarged pixels alone.
void paint_lens(const Canvas *canvas, Box box, Picture picture, int size);

// help.c, editor_panel.c, gallery.c
void paint_help(const Canvas *canvas, const Layout *layout, const View *view);
void paint_editor(const Canvas *canvas, const Layout *layout, const EditorView *editor);
void paint_gallery(const Canvas *canvas, Box box, const View *view);
