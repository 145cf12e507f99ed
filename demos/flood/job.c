#include "flood/job.h"

#include "fill/flood_patterns.h"
#include "io/image_file.h"
#include "shared/fill_points.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

// # is a wall, r is red, b has the usual fill colour, and S is the seed.
static const char *const drawings[] = {
    "........................\n"
    ".##############.........\n"
    ".#......#.....#.........\n"
    ".#......#......#........\n"
    ".#..##..#..#....#.......\n"
    ".#..##.....#.....#......\n"
    ".#.........#......####..\n"
    ".#.....S...####......#..\n"
    ".#...................#..\n"
    ".####..###......##...#..\n"
    ".#.......#......##...#..\n"
    ".#.......#...........#..\n"
    ".#####################..\n"
    "........................\n",

    "..#..\n"
    ".#.#.\n"
    "#.S.#\n"
    ".#.#.\n"
    "..#..\n",

    "........................\n"
    ".######################.\n"
    ".#..............b.....#.\n"
    ".#..rrr.........b.....#.\n"
    ".#..rrr....rrr..b.....#.\n"
    ".#..rrr...r...r.b.....#.\n"
    ".#........r...r.b.....#.\n"
    ".#.....S..r...r.b.....#.\n"
    ".#.........rrr..b.....#.\n"
    ".#...rr.........b.....#.\n"
    ".#...rr.........b.....#.\n"
    ".#..............b.....#.\n"
    ".######################.\n"
    "........................\n",
};

enum { FIRST_PATTERN = COUNT_OF(drawings), CORRIDOR = 2 };

const Choice flood_images[9] = {
    {"rooms", 0},
    {"diamond", 1},
    {"patches", 2},
    {"shades", FIRST_PATTERN + PATTERN_SHADES},
    {"corridors", FIRST_PATTERN + PATTERN_CORRIDORS},
    {"noise", FIRST_PATTERN + PATTERN_NOISE},
    {"empty", FIRST_PATTERN + PATTERN_EMPTY},
    {"blank", FIRST_PATTERN + PATTERN_EMPTY, .unlisted = true},
    {"random", FIRST_PATTERN + PATTERN_NOISE, .unlisted = true},
};

static const ImageFile *open_file(const char *path, Error *error)
{
    const ImageFile *file = image_or_grid_open(path, error);
    if (file && (file->image.width > FLOOD_LARGEST || file->image.height > FLOOD_LARGEST)) {
        error_set(error, "%s is %dx%d, and the limit is %d each way", path, file->image.width,
                  file->image.height, FLOOD_LARGEST);
        return NULL;
    }
    return file;
}

bool flood_check_file(const char *path, Error *error)
{
    return open_file(path, error) != NULL;
}

bool flood_check_grid(const char *text, Error *error)
{
    TextGrid grid = {0};
    const bool valid = !*text || grid_parse(text, strlen(text), NULL, &grid, error);
    grid_free(&grid);
    return valid;
}

bool flood_check_order(const char *text, Error *error)
{
    NeighbourOrder order;
    return order_parse(text, ORIGIN_BOTTOM_LEFT, &order, error);
}

bool flood_check_cells(const char *text, Error *error)
{
    Polygon cells;
    bool valid = points_parse(text, &cells, error);
    for (size_t i = 0; valid && i < cells.count; i++) {
        const Point at = cells.points[i];
        valid = (at.x == floor(at.x) && at.y == floor(at.y)) ||
                error_set(error, "cell %zu is not a pair of whole numbers", i + 1);
    }
    polygon_free(&cells);
    return valid;
}

typedef struct {
    FillKey key;
    Image image;
    bool is_borrowed; // from its file, which is kept for as long as the key holds
    Legend legend;
    Cell seed;
    Error error;
} JobPicture;

// The one before is kept too, for a comparison, or for a lesson that is being read.
static JobPicture picture, other_picture;

static void read_drawing(const char *text)
{
    const int pitch = (int)strcspn(text, "\n") + 1;
    picture.image = image_new(pitch - 1, (int)strlen(text) / pitch);
    for (int y = 0; y < picture.image.height; y++) {
        for (int x = 0; x < picture.image.width; x++) {
            const char letter = text[(picture.image.height - 1 - y) * pitch + x];
            *image_at(&picture.image, x, y) = letter == '#'   ? flood_wall
                                              : letter == 'r' ? (Pixel){230, 77, 64, 255}
                                              : letter == 'b' ? (Pixel){102, 178, 255, 255}
                                                              : flood_paper;
            picture.seed = letter == 'S' ? (Cell){x, y} : picture.seed;
        }
    }
}

static void paint_cells(const char *list, Pixel color)
{
    Polygon cells;
    Error unused;
    points_parse(list, &cells, &unused);
    for (size_t i = 0; i < cells.count; i++) {
        const Cell cell = {(int)cells.points[i].x, (int)cells.points[i].y};
        if (image_contains(&picture.image, cell.x, cell.y)) {
            *image_at(&picture.image, cell.x, cell.y) = color;
        }
    }
    polygon_free(&cells);
}

static FillKey key_with_color(FillKey key, Rgba color)
{
    for (int channel = 0; channel < CHANNEL_COUNT; channel++) {
        key = fill_key_number(key, rgba_channel(color, channel));
    }
    return key;
}

static void read_grid(const FloodJob *job, const TextGrid *grid)
{
    const LegendWishes wishes = {job->boundary_symbol.text, rgba_to_pixel(job->boundary),
                                 job->tolerance > 0};
    picture.legend = legend_of(grid, wishes);
    picture.image = legend_paint(&picture.legend, grid);
}

static void read_picture(const FloodJob *job, const Choice *built_in, const ImageFile *file)
{
    TextGrid typed = {0};
    picture.legend.count = 0;
    if (*job->cells.text &&
        grid_parse(job->cells.text, strlen(job->cells.text), NULL, &typed, &picture.error)) {
        read_grid(job, &typed);
        grid_free(&typed);
    } else if (built_in && built_in->value < FIRST_PATTERN) {
        read_drawing(drawings[built_in->value]);
        return;
    } else if (file && file->grid) {
        read_grid(job, file->grid);
    } else {
        const FloodPattern pattern = built_in ? built_in->value - FIRST_PATTERN : PATTERN_EMPTY;
        picture.is_borrowed =
            file && job->origin == ORIGIN_BOTTOM_LEFT && !*job->walls.text && !*job->gaps.text;
        picture.image = picture.is_borrowed ? file->image
                        : file              ? image_copy(&file->image)
                                            : flood_pattern(pattern, job->grid, CORRIDOR);
    }
    picture.seed = (Cell){picture.image.width / 2, picture.image.height / 2};
}

static Pixel boundary_color(const FloodJob *job)
{
    const Legend *legend = &picture.legend;
    return legend->count && legend->boundary >= 0 ? legend->colors[legend->boundary]
                                                  : rgba_to_pixel(job->boundary);
}

const Image *flood_picture(const FloodJob *job)
{
    const Choice *built_in = choice_by_name(flood_images, COUNT_OF(flood_images), job->image.text);
    Error error = {""};
    const ImageFile *file = built_in ? NULL : open_file(job->image.text, &error);
    FillKey key = fill_key_number(fill_key_text(0, job->image.text), file ? file->serial : -1.0);
    key = fill_key_number(fill_key_number(key, job->grid.width), job->grid.height);
    key = fill_key_number(key, job->origin);
    if (*job->cells.text || (file && file->grid)) {
        key = fill_key_text(fill_key_text(key, job->cells.text), job->boundary_symbol.text);
        key = fill_key_number(key, job->tolerance > 0);
    }
    key = key_with_color(fill_key_text(fill_key_text(key, job->walls.text), job->gaps.text),
                         job->boundary);
    if (key != picture.key) {
        const JobPicture last = picture;
        picture = other_picture;
        other_picture = last;
    }
    if (key == picture.key) {
        return &picture.image;
    }
    if (!picture.is_borrowed) {
        image_free(&picture.image);
    }
    picture.is_borrowed = false;
    picture.key = key;
    picture.error = built_in || file ? (Error){""} : error;
    read_picture(job, built_in, file);
    board_orient(&picture.image, job->origin);
    if (job->origin == ORIGIN_TOP_LEFT) {
        picture.seed.y = picture.image.height - 1 - picture.seed.y;
    }
    paint_cells(job->gaps.text, flood_paper);
    paint_cells(job->walls.text, boundary_color(job));
    return &picture.image;
}

const Legend *flood_legend(const FloodJob *job)
{
    flood_picture(job);
    return &picture.legend;
}

const char *flood_picture_fault(const FloodJob *job)
{
    flood_picture(job);
    return *picture.error.message ? picture.error.message : NULL;
}

Cell flood_seed(const FloodJob *job)
{
    flood_picture(job);
    return isnan(job->seed.x) ? picture.seed : (Cell){(int)job->seed.x, (int)job->seed.y};
}

bool flood_check(const FloodJob *job, Error *error)
{
    const Cell seed = flood_seed(job);
    const Image *image = flood_picture(job);
    if (*job->boundary_symbol.text && picture.legend.count && picture.legend.boundary < 0) {
        return error_set(error, "boundary-symbol: the grid has no symbol '%s'",
                         job->boundary_symbol.text);
    }
    return image_contains(image, seed.x, seed.y) ||
           error_set(error, "seed: %d,%d is outside the %dx%d grid, whose last cell is %d,%d",
                     seed.x, seed.y, image->width, image->height, image->width - 1,
                     image->height - 1);
}

// NULL for the usual order. Good until it is asked for another job's.
static const Cell *order_of(const FloodJob *job)
{
    static NeighbourOrder order;
    Error unused;
    if (!order_parse(job->order.text, job->origin, &order, &unused) || !order.named) {
        return NULL;
    }
    for (int i = 0, sides = 0; job->connect == ORDER_SIDES && i < ORDER_ALL; i++) {
        if (!order.ways[i].x || !order.ways[i].y) {
            order.ways[sides++] = order.ways[i];
        }
    }
    return order.ways;
}

bool flood_takes_order(FloodAlgorithm algorithm)
{
    return algorithm != FLOOD_SPAN && algorithm != FLOOD_FAST_SPAN;
}

static bool uses_boundary_symbol(const FloodJob *job)
{
    const Legend *legend = flood_legend(job);
    return legend->count && legend->boundary >= 0 && job->algorithm == FLOOD_BOUNDARY;
}

static bool uses_order(const FloodJob *job)
{
    return order_of(job) && flood_takes_order(job->algorithm);
}

void flood_note_conventions(const FloodJob *job, Report *report)
{
    board_note_origin(job->origin, report);
    if (uses_boundary_symbol(job)) {
        const Legend *legend = flood_legend(job);
        report_note(report, "The boundary is the symbol %s.",
                    legend->symbols[legend->boundary].text);
    }
    if (uses_order(job)) {
        report_note(report, "Neighbours are visited in this order: %s.",
                    order_text(order_of(job), (int)job->connect, job->origin).text);
    }
}

int flood_convention_count(const FloodJob *job)
{
    return (job->origin == ORIGIN_TOP_LEFT) + uses_boundary_symbol(job) + uses_order(job);
}

// Only numbers can be near each other.
static bool takes_tolerance(const FloodJob *job)
{
    return !flood_legend(job)->count || flood_legend(job)->is_grey;
}

bool flood_warns(const FloodJob *job, Error *warning)
{
    const Legend *legend = flood_legend(job);
    if (legend->count && legend->boundary < 0 && job->algorithm == FLOOD_BOUNDARY) {
        error_set(warning, "No symbol looks like a boundary. Name one with boundary-symbol.");
        return true;
    }
    if (!legend->count && *job->boundary_symbol.text) {
        error_set(warning, "An image has no symbols, so boundary-color gives its boundary.");
        return true;
    }
    if (job->tolerance && !takes_tolerance(job)) {
        error_set(warning, "tolerance has no effect: the cells are not all numbers from 0 to 255.");
        return true;
    }
    if (order_of(job) && !flood_takes_order(job->algorithm)) {
        error_set(warning, "A span fill goes by whole runs, so order has no effect on it.");
        return true;
    }
    return false;
}

Flood flood_settings(const FloodJob *job)
{
    const int tolerance = takes_tolerance(job) ? job->tolerance : 0;
    return (Flood){.algorithm = job->algorithm,
                   .connect = (int)job->connect,
                   .order = order_of(job),
                   .color = rgba_to_pixel(job->color),
                   .boundary = boundary_color(job),
                   .tolerance = tolerance};
}

FillKey flood_key(const FloodJob *job, FloodAlgorithm algorithm)
{
    const Cell seed = flood_seed(job);
    const double values[] = {seed.x, seed.y, algorithm, job->connect, job->tolerance};
    FillKey key = fill_key_text(key_with_color(picture.key, job->color), job->order.text);
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        key = fill_key_number(key, values[i]);
    }
    return key;
}

// The list less the cells of `line`, and then with them at its end if `adds`.
static bool store_with(const SettingText *list, const Polygon *line, bool adds, SettingText *result)
{
    Polygon old;
    Polygon cells = {0};
    Error unused;
    points_parse(list->text, &old, &unused);
    for (size_t i = 0; i < old.count; i++) {
        bool is_on_line = false;
        for (size_t j = 0; j < line->count && !is_on_line; j++) {
            is_on_line =
                old.points[i].x == line->points[j].x && old.points[i].y == line->points[j].y;
        }
        if (!is_on_line) {
            polygon_add(&cells, old.points[i]);
        }
    }
    for (size_t i = 0; adds && i < line->count; i++) {
        polygon_add(&cells, line->points[i]);
    }
    polygon_close_ring(&cells);
    const bool fits = points_store(&cells, result);
    polygon_free(&old);
    polygon_free(&cells);
    return fits;
}

void flood_draw_wall(FloodJob *job, Cell from, Cell to, bool is_gap)
{
    // One step across or one step up at a time, so that not even an 8-connected fill leaks.
    const Cell way = {to.x - from.x, to.y - from.y};
    Polygon line = {0};
    polygon_add(&line, (Point){from.x, from.y});
    for (Cell at = from; at.x != to.x || at.y != to.y;) {
        if ((2 * abs(at.x - from.x) + 1) * abs(way.y) < (2 * abs(at.y - from.y) + 1) * abs(way.x)) {
            at.x += way.x > 0 ? 1 : -1;
        } else {
            at.y += way.y > 0 ? 1 : -1;
        }
        polygon_add(&line, (Point){at.x, at.y});
    }
    // As much of the line as fits.
    SettingText *added = is_gap ? &job->gaps : &job->walls;
    SettingText *other = is_gap ? &job->walls : &job->gaps;
    while (line.count && !store_with(added, &line, true, added)) {
        line.count /= 2;
    }
    store_with(other, &line, false, other);
    polygon_free(&line);
}

bool flood_walls_are_full(const FloodJob *job)
{
    const size_t most = SETTING_TEXT_CAPACITY - sizeof " 8191,8191";
    return strlen(job->walls.text) > most || strlen(job->gaps.text) > most;
}
