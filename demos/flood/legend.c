#include "flood/legend.h"

#include "fill/flood_patterns.h"
#include "io/number.h"

#include <string.h>

// Light enough for dark text, and unlike the usual fill colour.
static const Pixel tints[] = {{255, 214, 130, 255}, {168, 222, 160, 255}, {246, 166, 166, 255},
                              {208, 184, 238, 255}, {196, 196, 196, 255}, {250, 244, 150, 255},
                              {214, 176, 140, 255}, {250, 196, 228, 255}};

static int index_of(const TextGrid *grid, const char *symbol)
{
    for (int i = 0; i < grid->symbol_count; i++) {
        if (strcmp(grid->symbols[i].text, symbol) == 0) {
            return i;
        }
    }
    return -1;
}

// The first of these that the grid has, other than `taken`; or -1.
static int first_of(const TextGrid *grid, const char *const *symbols, size_t count, int taken)
{
    for (size_t i = 0; i < count; i++) {
        const int index = index_of(grid, symbols[i]);
        if (index >= 0 && index != taken) {
            return index;
        }
    }
    return -1;
}

// From 0 to 255, written plainly; or -1.
static int level_of(const GridSymbol *symbol)
{
    double value = 0;
    const bool is_level = numbers_parse(symbol->text, &value, 1) == 1 && value >= 0 &&
                          value <= UINT8_MAX &&
                          !strcmp(symbol->text, phrase("%d", (int)value).text);
    return is_level ? (int)value : -1;
}

static bool has_only_levels(const TextGrid *grid)
{
    for (int i = 0; i < grid->symbol_count; i++) {
        if (level_of(&grid->symbols[i]) < 0) {
            return false;
        }
    }
    return true;
}

// The tints come round again a shade darker. None is left the same as the boundary.
static Pixel tint(int number, Pixel boundary)
{
    Pixel color = number ? tints[(number - 1) % COUNT_OF(tints)] : flood_paper;
    color.g -= number ? (number - 1) / COUNT_OF(tints) : 0;
    color.b -= pixel_distance(color, boundary) == 0;
    return color;
}

Legend legend_of(const TextGrid *grid, LegendWishes wishes)
{
    static const char *const walls[] = {"#", "\u2588", "■", "\u2B1B", "X",    "x",
                                        "*", "1",      "B", "@",      "True", "true"};
    static const char *const floors[] = {".", " ", "0", "·", "□",     "\u2B1C", "_",
                                         "-", "O", "o", "W", "False", "false"};
    Legend legend = {.count = grid->symbol_count};
    memcpy(legend.symbols, grid->symbols, sizeof legend.symbols);
    legend.is_grey =
        has_only_levels(grid) && (wishes.has_tolerance || legend.count > (int)COUNT_OF(tints) + 2);
    legend.boundary = *wishes.boundary_symbol ? index_of(grid, wishes.boundary_symbol)
                                              : first_of(grid, walls, COUNT_OF(walls), -1);
    const int paper = first_of(grid, floors, COUNT_OF(floors), legend.boundary);
    for (int i = 0, tinted = 0; i < legend.count; i++) {
        const uint8_t level = (uint8_t)level_of(&grid->symbols[i]);
        legend.colors[i] = legend.is_grey ? (Pixel){level, level, level, 255}
                           : i == legend.boundary
                               ? wishes.boundary_color
                               : tint(i == paper ? 0 : ++tinted, wishes.boundary_color);
    }
    return legend;
}

Image legend_paint(const Legend *legend, const TextGrid *grid)
{
    const Image image = image_new(grid->size.width, grid->size.height);
    const uint8_t *cell = grid->cells;
    for (int y = image.height - 1; y >= 0; y--) {
        for (int x = 0; x < image.width; x++) {
            *image_at(&image, x, y) = legend->colors[*cell++];
        }
    }
    return image;
}

const char *legend_symbol(const Legend *legend, Pixel color)
{
    for (int i = 0; i < legend->count; i++) {
        if (pixel_distance(legend->colors[i], color) == 0) {
            return legend->symbols[i].text;
        }
    }
    return "";
}
