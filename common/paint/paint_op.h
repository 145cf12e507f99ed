// One step of painting, as data, so that it can be compared with the last frame's before it runs.
#pragma once

#include "basics/image.h"

#include <pango/pangocairo.h>

typedef enum { OP_BOX, OP_SHAPE, OP_TEXT, OP_IMAGE } OpKind;

typedef struct {
    Rgba color;
    double width;
    double dashes[4]; // on, off, on, off; all 0 for a solid line
} Stroke;

typedef struct {
    OpKind kind;
    Box box;    // all that it would touch with no clip, in whole pixels
    Box clip;   // in whole pixels
    Rgba color; // of a box, of text, or of the inside of a shape
    union {
        struct {
            cairo_path_t *path; // owned
            Stroke stroke;
        } shape;
        struct {
            PangoLayout *layout; // a reference, which keeps the line alive
            PangoLayoutLine *line;
            uint64_t identity; // the same for the same words in the same style
            Point origin;
        } text;
        struct {
            Image image;
            bool is_owned, alpha_as_grey;
        } picture;
    };
} PaintOp;

// The pixels that it may change.
Box op_reach(const PaintOp *op);
bool op_covers(const PaintOp *op, Box box);
// Cairo rounds the edges of shapes, glyphs and scaled images differently when a clip cuts them.
bool op_must_run_whole(const PaintOp *op);
// Equal for two that paint the same. 0 for one that would take longer to compare than to paint.
uint64_t op_fingerprint(const PaintOp *op);
// Changes nothing outside `within`, which is in whole pixels.
void op_run(const PaintOp *op, cairo_t *cairo, Box within);
void op_release(PaintOp *op);
