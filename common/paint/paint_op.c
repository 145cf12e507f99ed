#include "paint/paint_op.h"

#include "basics/fingerprint.h"
#include "paint/paint_image.h"

enum { LARGEST_COMPARED_IMAGE = 1 << 16 }; // pixels

Box op_reach(const PaintOp *op)
{
    return box_intersect(op->box, op->clip);
}

bool op_covers(const PaintOp *op, Box box)
{
    const bool is_opaque = op->kind == OP_IMAGE || (op->kind == OP_BOX && op->color.a >= 1);
    return is_opaque && box_encloses(op_reach(op), box);
}

bool op_must_run_whole(const PaintOp *op)
{
    return op->kind == OP_IMAGE ? !paint_image_zoom(&op->picture.image, op->box)
                                : op->kind != OP_BOX;
}

static uint64_t with_path(uint64_t print, const cairo_path_t *path)
{
    for (int at = 0; at < path->num_data; at += path->data[at].header.length) {
        const size_t points = (size_t)path->data[at].header.length - 1;
        print = fingerprint_word(print, path->data[at].header.type);
        print = fingerprint_bytes(print, &path->data[at + 1], points * sizeof *path->data);
    }
    return print;
}

static uint64_t with_image(uint64_t print, const Image *image)
{
    return fingerprint_bytes(fingerprint_word(print, (uint64_t)image->width), image->pixels,
                             image_area(image) * sizeof(Pixel));
}

uint64_t op_fingerprint(const PaintOp *op)
{
    const Box boxes[] = {op->box, op_reach(op)};
    uint64_t print = fingerprint_bytes(op->kind, boxes, sizeof boxes);
    print = fingerprint_bytes(print, &op->color, sizeof op->color);
    switch (op->kind) {
    case OP_SHAPE:
        return with_path(fingerprint_bytes(print, &op->shape.stroke, sizeof(Stroke)),
                         op->shape.path);
    case OP_TEXT:
        return fingerprint_bytes(fingerprint_word(print, op->text.identity), &op->text.origin,
                                 sizeof(Point));
    case OP_IMAGE:
        return image_area(&op->picture.image) > LARGEST_COMPARED_IMAGE
                   ? 0
                   : with_image(fingerprint_word(print, op->picture.alpha_as_grey),
                                &op->picture.image);
    default: return print;
    }
}

static void use_color(cairo_t *cairo, Rgba color)
{
    cairo_set_source_rgba(cairo, color.r, color.g, color.b, color.a);
}

static void run_shape(const PaintOp *op, cairo_t *cairo)
{
    const Stroke *stroke = &op->shape.stroke;
    cairo_append_path(cairo, op->shape.path);
    if (op->color.a > 0) {
        cairo_fill_preserve(cairo);
    }
    if (stroke->width > 0) {
        use_color(cairo, stroke->color);
        cairo_set_dash(cairo, stroke->dashes, stroke->dashes[0] > 0 ? COUNT_OF(stroke->dashes) : 0,
                       0);
        cairo_set_line_width(cairo, stroke->width);
        cairo_set_line_join(cairo, CAIRO_LINE_JOIN_ROUND);
        cairo_stroke_preserve(cairo);
    }
}

static void run_clipped(const PaintOp *op, cairo_t *cairo, Box visible)
{
    const bool is_cut = !box_encloses(visible, op->box);
    if (is_cut) {
        cairo_rectangle(cairo, visible.x, visible.y, visible.width, visible.height);
        cairo_clip(cairo);
    }
    if (op->kind == OP_TEXT) {
        cairo_move_to(cairo, op->text.origin.x, op->text.origin.y);
        pango_cairo_show_layout_line(cairo, op->text.line);
    } else {
        run_shape(op, cairo);
    }
    cairo_new_path(cairo);
    if (is_cut) {
        cairo_reset_clip(cairo);
    }
}

void op_run(const PaintOp *op, cairo_t *cairo, Box within)
{
    const Box visible = box_intersect(op_reach(op), within);
    if (!(visible.width > 0 && visible.height > 0)) {
        return;
    }
    use_color(cairo, op->color);
    if (op->kind == OP_BOX) {
        cairo_rectangle(cairo, visible.x, visible.y, visible.width, visible.height);
        cairo_fill(cairo);
    } else if (op->kind == OP_IMAGE) {
        paint_image(cairo, &op->picture.image, op->box, visible, op->picture.alpha_as_grey);
    } else {
        run_clipped(op, cairo, visible);
    }
}

void op_release(PaintOp *op)
{
    if (op->kind == OP_SHAPE) {
        cairo_path_destroy(op->shape.path);
    } else if (op->kind == OP_TEXT) {
        g_object_unref(op->text.layout);
    } else if (op->kind == OP_IMAGE && op->picture.is_owned) {
        image_free(&op->picture.image);
    }
}
