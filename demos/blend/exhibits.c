#include "blend/exhibits.h"

#include "app/explain.h"
#include "blend/diagrams.h"

const Exhibit blend_exhibits[] = {
    {"destination", EXHIBIT_SPOT, "A part of the rectangle that the disc does not cover"},
    {"source", EXHIBIT_SPOT, "A part of the disc that is outside the rectangle"},
    {"overlap", EXHIBIT_SPOT, "Where the disc covers the rectangle"},
    {"red-stripe", EXHIBIT_SPOT, "An opaque part of the balloon"},
    {"yellow-stripe", EXHIBIT_SPOT, "A see-through part of the balloon"},
    {"cloud", EXHIBIT_SPOT, "The cloud beside the balloon"},
    {"empty", EXHIBIT_SPOT, "A part of the balloon's picture that has alpha 0"},
    {"replace-cell", EXHIBIT_SPOT, "The grid's cell for ONE, ZERO"},
    {"keep-cell", EXHIBIT_SPOT, "The grid's cell for ZERO, ONE"},
    {"mix-cell", EXHIBIT_SPOT, "The grid's cell for SRC_ALPHA, ONE_MINUS_SRC_ALPHA"},
    {"usual-cells", EXHIBIT_MARKS, "Outlines three cells of the grid, and hides its symbols"},
    {"usual-pairs", EXHIBIT_FIGURE, "The two shapes by each of those three pairs of factors"},
    {"room", EXHIBIT_FIGURE, "How full the probed pixel was, and how much of the source fits"},
    {"add-cell", EXHIBIT_SPOT, "The grid's cell for ONE, ONE"},
    {"multiply-cell", EXHIBIT_SPOT, "The grid's cell for ZERO, SRC_COLOR"},
    {"factors", EXHIBIT_TEXT, "The two factors by name, and the equation unless it adds"},
    {"inputs", EXHIBIT_TEXT, "The source's and the destination's colours at the probed pixel"},
    {"colors", EXHIBIT_TEXT, "The same, and the result"},
    {"light", EXHIBIT_TEXT, "With gamma on, the probed pixel's red: its light, and what is stored"},
    {"chequers", EXHIBIT_MARKS, "The buffer over a chequerboard, as an image viewer shows it"},
};

static void list_color(Report *table, Ink ink, const char *name, Rgba color, bool is_light)
{
    report_row(table, ink, "%s\t%s\t%s\t%s\t%s", name, number_brief(color.r).text,
               number_brief(color.g).text, number_brief(color.b).text, number_brief(color.a).text);
    report_swatch(table, is_light ? rgba_from_light(color) : color);
}

static void list_colors(const History *history, bool with_result, bool is_light, Report *table)
{
    if (!table) {
        return;
    }
    if (history->count < 2) {
        report_line(table, INK_DIM, "Nothing was drawn at this pixel.");
        return;
    }
    const HistoryEvent *last = &history->events[history->count - 1];
    report_table(table, "\tR\tG\tB\tA");
    list_color(table, INK_TEXT, "source", last->working.src, is_light);
    list_color(table, INK_TEXT, "destination", history->events[history->count - 2].afterwards,
               is_light);
    if (with_result) {
        list_color(table, INK_HIGHLIGHT, "result", last->afterwards, is_light);
    }
}

void exhibit_colors(const History *history, bool is_light, Report *report)
{
    list_colors(history, false, is_light, report_extra(report, "inputs"));
    list_colors(history, true, is_light, report_extra(report, "colors"));
    Report *room = report_extra(report, "room");
    const HistoryEvent *blended = history_last_blend(history);
    if (room && blended) {
        diagram_room(&blended->working, room);
    }
}

void exhibit_light(const History *history, Report *report)
{
    const Rgba light = history->exact.color;
    const Rgba stored = rgba_from_light(light);
    const Pixel bytes = rgba_to_pixel(stored);
    report_note(report, "This pixel's light, %s, is stored as sRGB: %d %d %d %d.",
                rgba_text(light).text, bytes.r, bytes.g, bytes.b, bytes.a);
    report_formula(report, stored);

    const HistoryEvent *blended = history_last_blend(history);
    Report *card = report_extra(report, "light");
    if (card && blended) {
        report_row(card, INK_TEXT, "light\t%s", blend_channel_sum(blended, 0).text);
        report_row(card, INK_HIGHLIGHT, "stored\t%s, or %d", number_brief(stored.r).text, bytes.r);
    }
}

static Pixel over_grey(Pixel top, int grey)
{
    const int behind = grey * (255 - top.a) + 127; // the 127 rounds to the nearest level
    return (Pixel){(top.r * top.a + behind) / 255, (top.g * top.a + behind) / 255,
                   (top.b * top.a + behind) / 255, 255};
}

void exhibit_over_chequers(const Image *stage, Report *report)
{
    if (!report_is_asked(report, "chequers")) {
        return;
    }
    const int square = 1 + stage->height / 16;
    Image viewed = image_copy(stage);
    for (int y = 0; y < viewed.height; y++) {
        for (int x = 0; x < viewed.width; x++) {
            Pixel *pixel = image_at(&viewed, x, y);
            if (pixel->a < 255) {
                *pixel = over_grey(*pixel, 255 * ((x / square + y / square) % 2));
            }
        }
    }
    sketch_image(report_overlay(report), &viewed, (Box){0, 0, viewed.width, viewed.height});
    image_free(&viewed);
}

static Point within(Box box, double x, double y)
{
    return (Point){box.x + x * box.width, box.y + y * box.height};
}

void exhibit_balloon(Box box, Report *report)
{
    report_spot(report, "red-stripe", within(box, 0.5, 0.8));
    report_spot(report, "yellow-stripe", within(box, 0.63, 0.64));
    report_spot(report, "cloud", within(box, 0.22, 0.3));
    report_spot(report, "empty", within(box, 0.1, 0.8));
}
