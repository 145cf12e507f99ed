#include "flood/export.h"

#include "fill/flood_patterns.h"
#include "io/number.h"

#include <string.h>

enum { MOST_EXPORTED_CELLS = 2048 * 2048 };

static const char letters[] = ".Xabcdefghijklmnopqrstuvwyz";

typedef struct {
    Pixel colors[sizeof letters - 1];
    size_t count;
} Palette;

// Adds the colour if it is new. Returns '\0' when there is no letter left for it.
static char letter_of(Palette *palette, Pixel color)
{
    size_t i = 0;
    while (i < palette->count && pixel_distance(palette->colors[i], color) > 0) {
        i++;
    }
    if (i == palette->count && i < COUNT_OF(palette->colors)) {
        palette->colors[palette->count++] = color;
    }
    return letters[i];
}

static Phrase pixel_literal(Pixel pixel)
{
    return phrase("{%d, %d, %d, %d}", pixel.r, pixel.g, pixel.b, pixel.a);
}

// As rows of letters, which a student can edit. False, with nothing printed, if they run out.
static bool print_lettered(const Image *image, BoardOrigin origin, Program *program)
{
    Palette palette = {{flood_paper, flood_wall}, 2};
    for (size_t i = 0; i < image_area(image); i++) {
        if (!letter_of(&palette, image->pixels[i])) {
            return false;
        }
    }
    program_print(program, "static const char letters[] = \"%.*s\";\n", (int)palette.count,
                  letters);
    program_print(program, "static const Pixel colors[] = {\n");
    for (size_t i = 0; i < palette.count; i++) {
        program_print(program, "    %s, // %c\n", pixel_literal(palette.colors[i]).text,
                      letters[i]);
    }
    program_print(program, "};\n\nstatic const char rows[HEIGHT][WIDTH + 1] = {\n");
    for (int line = 0; line < image->height; line++) {
        const int y = origin == ORIGIN_TOP_LEFT ? line : image->height - 1 - line;
        char row[FLOOD_LARGEST + 1] = "";
        for (int x = 0; x < image->width; x++) {
            row[x] = letter_of(&palette, *image_at(image, x, y));
        }
        program_print(program, "    \"%s\",\n", row);
    }
    program_print(program, "};\n\nstatic Pixel pixels[HEIGHT * WIDTH];\n");
    return true;
}

static void print_pixels(const Image *image, Program *program)
{
    program_print(program, "static Pixel pixels[HEIGHT * WIDTH] = {");
    for (size_t i = 0; i < image_area(image); i++) {
        program_print(program, "%s%s,", i % 4 ? " " : "\n    ",
                      pixel_literal(image->pixels[i]).text);
    }
    program_print(program, "\n};\n");
}

static Phrase order_statements(const Flood *flood)
{
    if (!flood->order) {
        return (Phrase){""};
    }
    Phrase ways = {""};
    for (int i = 0; i < flood->connect; i++) {
        ways =
            phrase("%s%s{%d, %d}", ways.text, i ? ", " : "", flood->order[i].x, flood->order[i].y);
    }
    return phrase("    const Cell order[] = {%s};\n    job.order = order;\n", ways.text);
}

bool flood_export(const FloodJob *job, Program *program, Error *error)
{
    static const char *const algorithms[FLOOD_ALGORITHM_COUNT] = {"RECURSIVE", "QUEUE", "SPAN",
                                                                  "FAST_SPAN", "BOUNDARY"};
    const Image *image = flood_picture(job);
    if (image_area(image) > MOST_EXPORTED_CELLS) {
        return error_set(error, "the image goes into the program, so it is limited to %d cells",
                         MOST_EXPORTED_CELLS);
    }
    const Flood flood = flood_settings(job);
    const Cell seed = flood_seed(job);
    program_include(program, "common/fill/flood.c");
    program_include(program, "common/basics/memory.c");
    program_print(program, "enum { WIDTH = %d, HEIGHT = %d };\n\n", image->width, image->height);
    const bool is_lettered = print_lettered(image, job->origin, program);
    if (!is_lettered) {
        print_pixels(image, program);
    }
    program_print(program,
                  "\n// The line of the picture, from the top, that shows row y.\n"
                  "static int line_of(int y)\n{\n    return %s;\n}\n",
                  job->origin == ORIGIN_TOP_LEFT ? "y" : "HEIGHT - 1 - y");
    program_print(
        program,
        "\n// Prints the top row first, with # for a filled cell.\n"
        "int main(void)\n{\n%s"
        "    static Flood job;\n"
        "    const Image image = {WIDTH, HEIGHT, pixels};\n"
        "    const Pixel color = %s, boundary = %s;\n"
        "    const Cell seed = {%d, %d};\n"
        "    job.image = image;\n    job.color = color;\n    job.boundary = boundary;\n"
        "    job.algorithm = FLOOD_%s;\n    job.connect = %d;\n    job.tolerance = %d;\n"
        "%s    flood_fill(&job, seed);\n"
        "    for (int line = 0; line < HEIGHT; line++) {\n"
        "        const int y = line_of(line); // it is its own inverse\n"
        "        for (int x = 0; x < WIDTH; x++) {\n"
        "            putchar(job.painted[y * WIDTH + x] ? '#' : %s);\n"
        "        }\n        putchar('\\n');\n    }\n"
        "    flood_free(&job);\n}\n",
        is_lettered ? "    for (int i = 0; i < HEIGHT * WIDTH; i++) {\n"
                      "        const char letter = rows[line_of(i / WIDTH)][i % WIDTH];\n"
                      "        const char *known = strchr(letters, letter);\n"
                      "        pixels[i] = colors[known && letter ? known - letters : 0];\n    }\n"
                    : "",
        pixel_literal(flood.color).text, pixel_literal(flood.boundary).text, seed.x, seed.y,
        algorithms[flood.algorithm], flood.connect, flood.tolerance, order_statements(&flood).text,
        is_lettered ? "rows[line][x]" : "'.'");
    return true;
}
