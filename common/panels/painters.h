// The parts of the window, a file each. They also serve pages on paper.
#pragma once

#include "panels/layout.h"
#include "ui/report_painters.h"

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
// The lines alone, with no scrolling; returns the height.
double paint_code_lines(Canvas *canvas, Box box, const GArray *code);

// stage_panel.c
void paint_stage(const Canvas *canvas, const Layout *layout, const View *view);
// The picture with its overlay, scaled to `box`. Its labels keep clear of the boxes in `taken`.
void paint_picture(const Canvas *canvas, Box box, Picture picture, GArray *taken);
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

// help.c, editor_panel.c, gallery.c
void paint_help(const Canvas *canvas, const Layout *layout, const View *view);
void paint_editor(const Canvas *canvas, const Layout *layout, const EditorView *editor);
void paint_gallery(const Canvas *canvas, Box box, const GArray *cards);
