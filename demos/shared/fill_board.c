#include "shared/fill_board.h"

#include "gl/camera.h"
#include "gl/texture.h"

#include <math.h>

enum { SMALLEST_RULED_CELL = 4 };

const Choice board_origins[8] = {
    {"bottom-left", ORIGIN_BOTTOM_LEFT},
    {"top-left", ORIGIN_TOP_LEFT},
    {"lower-left", ORIGIN_BOTTOM_LEFT, .unlisted = true},
    {"upper-left", ORIGIN_TOP_LEFT, .unlisted = true},
    {"bottom", ORIGIN_BOTTOM_LEFT, .unlisted = true},
    {"top", ORIGIN_TOP_LEFT, .unlisted = true},
    {"y-up", ORIGIN_BOTTOM_LEFT, .unlisted = true},
    {"y-down", ORIGIN_TOP_LEFT, .unlisted = true},
};

static Texture raster = {.name = "raster", .filter = GL_NEAREST};

// The room for a number or a line of text beside the board.
static double margin_of(const Frame *frame)
{
    return floor(fmin(frame->width, frame->height) * 0.06);
}

Board board_above_notes(const Frame *frame, Size cells, int notes)
{
    const double margin = margin_of(frame);
    const double foot = 1.2 * notes * margin;
    // One of a pair is narrow, so it goes right up to the side, and right under its title.
    const Box room = frame->is_compared
                         ? (Box){1.5 * margin, margin + foot, frame->width - 1.8 * margin,
                                 frame->height - 2.7 * margin - foot}
                         : (Box){2 * margin, margin + foot, frame->width - 3 * margin,
                                 frame->height - 2.4 * margin - foot};
    double size = fmin(room.width / cells.width, room.height / cells.height);
    size = size >= SMALLEST_RULED_CELL ? floor(size) : size;
    const double width = fmax(1, round(size * cells.width));
    const double height = fmax(1, round(size * cells.height));
    const Point centre = box_centre(room);
    const double y = frame->is_compared ? room.y + room.height - height : centre.y - height / 2;
    return (Board){{round(centre.x - width / 2), round(y), width, height}, cells, size, margin};
}

void board_upload(Board board, BoardColor *color_of)
{
    static Image texels;
    const Size size = board.cell_size >= SMALLEST_RULED_CELL
                          ? board.cells
                          : (Size){(int)board.box.width, (int)board.box.height};
    image_resize(&texels, size.width, size.height);
    for (int y = 0; y < size.height; y++) {
        for (int x = 0; x < size.width; x++) {
            const Cell cell = {(int)((x + 0.5) * board.cells.width / size.width),
                               (int)((y + 0.5) * board.cells.height / size.height)};
            *image_at(&texels, x, y) = color_of(cell);
        }
    }
    board_orient(&texels, board.origin);
    texture_upload(&raster, &texels);
}

void board_draw(const Frame *frame, Board board)
{
    camera_pixels(frame);
    glClearColor(0.08F, 0.09F, 0.11F, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_TEXTURE_2D);
    glBindTexture(GL_TEXTURE_2D, raster.id);
    texture_draw_quad(board.box);
}

// A height above the board's foot as a y on the board, or the other way about.
static double oriented(Board board, double y)
{
    return board.origin == ORIGIN_TOP_LEFT ? board.cells.height - y : y;
}

Point board_to_stage(Board board, Point place)
{
    place.y = oriented(board, place.y);
    return (Point){board.box.x + place.x * board.box.width / board.cells.width,
                   board.box.y + place.y * board.box.height / board.cells.height};
}

Point board_from_stage(Board board, Point pixel)
{
    return (Point){
        (pixel.x - board.box.x) * board.cells.width / board.box.width,
        oriented(board, (pixel.y - board.box.y) * board.cells.height / board.box.height)};
}

Point board_centre_of(Board board, Cell cell)
{
    return board_to_stage(board, (Point){cell.x + 0.5, cell.y + 0.5});
}

Box board_run_box(Board board, int left, int right, int y)
{
    const Point low = board_to_stage(board, (Point){left, y});
    const Point high = board_to_stage(board, (Point){right + 1, y + 1});
    return (Box){low.x, fmin(low.y, high.y), high.x - low.x, fabs(high.y - low.y)};
}

bool board_cell_at(Board board, Point pixel, Cell *cell)
{
    const Point place = board_from_stage(board, pixel);
    *cell = (Cell){(int)clamp(place.x, 0, board.cells.width - 1),
                   (int)clamp(place.y, 0, board.cells.height - 1)};
    return cell->x == floor(place.x) && cell->y == floor(place.y);
}

bool board_cell_probed(Board board, const Probe *probe, Cell *cell)
{
    return board_cell_at(board, (Point){probe->pixel.x + 0.5, probe->pixel.y + 0.5}, cell);
}

// 1, 2, 5, 10, 20 and so on: the first that is at least `least`.
static int round_stride(double least)
{
    static const int leads[] = {1, 2, 5};
    for (int i = 0, decade = 1;; decade *= ++i % 3 ? 1 : 10) {
        if (leads[i % 3] * decade >= fmin(least, 1e5)) {
            return leads[i % 3] * decade;
        }
    }
}

// Of the longest number from `first` on, with its sign.
static double most_characters(int first, int count)
{
    return fmax(floor(log10(fmax(1, first + count))) + 1, first < 0 ? floor(log10(-first)) + 2 : 0);
}

void board_rule(Board board, Sketch *overlay)
{
    sketch_grid(overlay, board.box, board.cells, (Pen){.color = {0.5F, 0.54F, 0.6F, 0.45F}});
    const double text = board.margin;
    const double digits = most_characters(board.corner.x, board.cells.width);
    const int across = round_stride(0.65 * digits * text / board.cell_size);
    for (int x = wrap_int(-board.corner.x, across); x < board.cells.width; x += across) {
        const double width = across * board.cell_size;
        const double middle = board_centre_of(board, (Cell){x, 0}).x;
        sketch_text_in(overlay, (Box){middle - width / 2, board.box.y - text, width, text}, INK_DIM,
                       "%s", number_signed(board.corner.x + x, 0).text);
    }
    const int up = round_stride(text / board.cell_size);
    const double width =
        (most_characters(board.corner.y, board.cells.height - 1) > 2 ? 2 : 1.4) * text;
    for (int y = wrap_int(-board.corner.y, up); y < board.cells.height; y += up) {
        const double middle = board_centre_of(board, (Cell){0, y}).y;
        sketch_text_in(overlay, (Box){board.box.x - width, middle - text / 2, width, text}, INK_DIM,
                       "%s", number_signed(board.corner.y + y, 0).text);
    }
}

void board_announce(Board board, Report *report, Phrase sentence)
{
    const Point top = {box_centre(board.box).x, board.box.y + board.box.height};
    sketch_label(report_overlay(report), top, SIDE_ABOVE, INK_HIGHLIGHT, "%s", sentence.text);
    report_fact(report, "%s", sentence.text);
}

Phrase board_count(size_t count, const char *noun)
{
    return phrase("%zu %s%s", count, noun, count == 1 ? "" : "s");
}

void board_clear_mask(Image *mask, Size cells)
{
    image_resize(mask, cells.width, cells.height);
    for (size_t i = 0; i < image_area(mask); i++) {
        mask->pixels[i] = (Pixel){0, 0, 0, 255};
    }
}

void board_orient(Image *image, BoardOrigin origin)
{
    for (int y = 0; origin == ORIGIN_TOP_LEFT && y < image->height / 2; y++) {
        Pixel *low = image_at(image, 0, y);
        Pixel *high = image_at(image, 0, image->height - 1 - y);
        for (int x = 0; x < image->width; x++) {
            const Pixel kept = low[x];
            low[x] = high[x];
            high[x] = kept;
        }
    }
}

void board_note_origin(BoardOrigin origin, Report *report)
{
    if (origin == ORIGIN_TOP_LEFT) {
        report_note(report, "The origin is at the top left, so y points down.");
    }
}
