// The parts of the window, a file each. They also serve pages on paper.
#pragma once

#include "ui/layout.h"
#include "ui/text.h"

#define REPORT_LINE 1.3 // the height of a line in the report, in ems

// chrome.c
double caption_height(const Canvas *canvas, double width, const char *caption);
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

// report_panel.c; `frozen` is NULL unless A and B are being compared
double report_height(const Canvas *canvas, double width, const Report *report);
void paint_report(const Canvas *canvas, Box box, const Report *report, const Report *frozen);

// table.c; returns the height
double paint_table(Canvas *canvas, Box box, const Column *column, guint first);

// In the following, `taken` lists the boxes that labels must keep clear of. It may be NULL.

// stage_panel.c
void paint_stage(const Canvas *canvas, const Layout *layout, const View *view);
// The picture with its overlay, scaled to `box`.
void paint_picture(const Canvas *canvas, Box box, Picture picture, GArray *taken);
// A black and white frame, which shows on any colour.
void paint_marker(const Canvas *canvas, Box box);
// Returns the height that they take, from the bottom of `box`.
double paint_notices(const Canvas *canvas, Box box, const Report *report);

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

// chip.c; text on a backing of its own, readable over any picture
typedef struct {
    const char *text;
    Ink ink;
    Point at;
    Side side;
} Chip;
// Adds the chip to `taken`. It is left out if `room` has no free place near its point.
void paint_chip(const Canvas *canvas, Chip chip, Box room, GArray *taken);

// sketch_painter.c; `area` is where the sketch's bounds go, and nothing is drawn outside `room`
void paint_marks(const Canvas *canvas, const Sketch *sketch, Box area, Box room, GArray *taken);
Point sketch_to_screen(const Sketch *sketch, Box area, Point point);
void paint_series_sample(const Canvas *canvas, const Sketch *plot, guint mark, Box box);

// figure.c; a diagram or plot with its title, axes and legend
void paint_figure(const Canvas *canvas, Box box, const Sketch *sketch);

// help.c, editor_panel.c, gallery.c
void paint_help(const Canvas *canvas, const Layout *layout, const View *view);
void paint_editor(const Canvas *canvas, const Layout *layout, const EditorView *editor);
void paint_gallery(const Canvas *canvas, Box box, const GArray *cards);
