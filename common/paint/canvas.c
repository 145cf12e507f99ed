#include "paint/canvas.h"

#include <math.h>

// Whole pixels keep edges sharp, and are far quicker to fill.
static Box whole_pixels(Box box)
{
    const double x = round(box.x);
    const double y = round(box.y);
    return (Box){x, y, round(box.x + box.width) - x, round(box.y + box.height) - y};
}

void canvas_put(const Canvas *canvas, PaintOp op)
{
    op.box = whole_pixels(op.box);
    op.clip = whole_pixels(canvas->clip);
    const bool shows = !canvas->measuring && box_overlaps(op.box, op.clip);
    if (shows && canvas->list) {
        display_list_add(canvas->list, &op);
        return;
    }
    if (shows) {
        op_run(&op, canvas->cairo, op.clip);
    }
    op_release(&op);
}

void canvas_paint_path(const Canvas *canvas, Rgba fill, Stroke stroke)
{
    cairo_t *cairo = canvas->cairo;
    Point low;
    Point high;
    cairo_path_extents(cairo, &low.x, &low.y, &high.x, &high.y);
    const Box extent = {low.x, low.y, high.x - low.x, high.y - low.y};
    const PaintOp op = {OP_SHAPE, box_inset(extent, -stroke.width / 2 - 1), .color = fill,
                        .shape = {cairo_copy_path(cairo), stroke}};
    cairo_new_path(cairo);
    canvas_put(canvas, op);
}

void canvas_fill_with(const Canvas *canvas, Box box, Rgba color)
{
    if (!canvas->measuring) {
        canvas_put(canvas, (PaintOp){OP_BOX, box, .color = color});
    }
}

void canvas_fill(const Canvas *canvas, Box box, Ink ink)
{
    canvas_fill_with(canvas, box, canvas->theme->inks[ink]);
}

void canvas_fill_rounded(const Canvas *canvas, Box box, Rgba color)
{
    if (canvas->measuring) {
        return;
    }
    const double radius = fmin(0.25 * canvas->em, fmin(box.width, box.height) / 2);
    const Box inner = box_inset(box, radius);
    cairo_t *cairo = canvas->cairo;
    cairo_new_path(cairo);
    cairo_arc(cairo, inner.x, inner.y, radius, PI, 1.5 * PI);
    cairo_arc(cairo, inner.x + inner.width, inner.y, radius, 1.5 * PI, 2 * PI);
    cairo_arc(cairo, inner.x + inner.width, inner.y + inner.height, radius, 0, 0.5 * PI);
    cairo_arc(cairo, inner.x, inner.y + inner.height, radius, 0.5 * PI, PI);
    canvas_paint_path(canvas, color, (Stroke){0});
}

void canvas_frame(const Canvas *canvas, Box box, double line_width, Rgba color)
{
    const double line = fmax(1, round(line_width));
    const Box outer = box_inset(box, -line);
    canvas_fill_with(canvas, (Box){outer.x, outer.y, outer.width, line}, color);
    canvas_fill_with(canvas, (Box){outer.x, box.y + box.height, outer.width, line}, color);
    canvas_fill_with(canvas, (Box){outer.x, box.y, line, box.height}, color);
    canvas_fill_with(canvas, (Box){box.x + box.width, box.y, line, box.height}, color);
}

void canvas_marker(const Canvas *canvas, Box box)
{
    const double line = fmax(1, round(canvas->em / 10));
    canvas_frame(canvas, box, 2 * line, (Rgba){0, 0, 0, 1});
    canvas_frame(canvas, box, line, (Rgba){1, 1, 1, 1});
}

void canvas_swatch(const Canvas *canvas, Box box, Rgba color)
{
    color.a = 1;
    canvas_frame(canvas, box, 1, canvas->theme->inks[INK_FAINT]);
    canvas_fill_with(canvas, box, color);
}

void canvas_band(Canvas *canvas, Box row, Ink bar)
{
    if (canvas->focus.height == 0) {
        canvas->focus = row;
    }
    canvas_fill(canvas, row, INK_BAND);
    canvas_fill(canvas, (Box){row.x, row.y, 0.2 * canvas->em, row.height}, bar);
}

static void put_image(const Canvas *canvas, Image image, Box box, bool is_owned, bool alpha_as_grey)
{
    const bool shows = image_area(&image) && box.width >= 1 && box.height >= 1;
    box = (Box){round(box.x), round(box.y), shows ? round(box.width) : 0, round(box.height)};
    canvas_put(canvas, (PaintOp){OP_IMAGE, box, .picture = {image, is_owned, alpha_as_grey}});
}

void canvas_image(const Canvas *canvas, const Image *image, Box box, bool alpha_as_grey)
{
    put_image(canvas, *image, box, false, alpha_as_grey);
}

void canvas_give_image(const Canvas *canvas, Image image, Box box, bool alpha_as_grey)
{
    put_image(canvas, image, box, true, alpha_as_grey);
}

void canvas_hit(const Canvas *canvas, Hit hit)
{
    if (canvas->hits && !canvas->measuring) {
        hit.visible = box_intersect(hit.visible.width > 0 ? hit.visible : hit.box, canvas->clip);
        g_array_append_val(canvas->hits, hit);
    }
}

Canvas canvas_clip(const Canvas *canvas, Box box)
{
    Canvas clipped = *canvas;
    clipped.clip = box_intersect(canvas->clip, box);
    return clipped;
}

Canvas canvas_measurer(const Canvas *canvas)
{
    Canvas measurer = *canvas;
    measurer.measuring = true;
    measurer.focus = (Box){0};
    measurer.rows = NULL;
    return measurer;
}

static void follow(Scroll *scroll, Box box, Box focus, double em)
{
    if (scroll->follows && focus.height > 0) {
        const double context = clamp((box.height - focus.height) / 2, 0, 2.6 * em);
        const double top = focus.y - box.y;
        scroll->offset = fmax(scroll->offset, top + focus.height + context - box.height);
        scroll->offset = fmin(scroll->offset, top - context);
    }
    scroll->follows = false;
}

Canvas canvas_scroll(const Canvas *measured, Panel panel, Box box, double height, double *top)
{
    Canvas canvas = *measured;
    canvas.measuring = false;
    Scroll on_paper = {.follows = true};
    Scroll *scroll = canvas.scrolls ? &canvas.scrolls[panel] : &on_paper;
    scroll->most = height > box.height + 1 ? ceil(height - box.height) : 0;
    follow(scroll, box, measured->focus, canvas.em);
    scroll->offset = round(clamp(scroll->offset, 0, scroll->most));
    *top = box.y - scroll->offset;

    canvas_hit(&canvas, (Hit){HIT_PANEL, panel, .box = box});
    if (scroll->most > 0 && canvas.scrolls) {
        const Box track = {box.x + box.width - 0.35 * canvas.em, box.y, 0.35 * canvas.em,
                           box.height};
        const double length = fmin(box.height, fmax(canvas.em, box.height * box.height / height));
        const double travel = (box.height - length) * scroll->offset / scroll->most;
        canvas_fill(&canvas, track, INK_FAINT);
        canvas_fill(&canvas, (Box){track.x, track.y + travel, track.width, length}, INK_ACCENT);
        canvas_hit(&canvas, (Hit){HIT_SCROLLBAR, panel,
                                  .box = {track.x, box.y, 2 * track.width, box.height}});
        box.width = fmax(0, box.width - track.width);
    }
    return canvas_clip(&canvas, box);
}
