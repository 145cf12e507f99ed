#include "scanline/export.h"

#include "io/number.h"
#include "polygons/polygon_file.h"

static const char *truth(bool value)
{
    return value ? "true" : "false";
}

static void print_polygon(const Polygon *polygon, Program *program)
{
    program_print(program, "static Point points[] = {");
    for (size_t i = 0; i < polygon->count; i++) {
        program_print(program, "%s{%s, %s},", i % 6 ? " " : "\n    ",
                      polygon_coordinate(polygon->points[i].x).text,
                      polygon_coordinate(polygon->points[i].y).text);
    }
    program_print(program, "\n};\nstatic size_t ring_ends[] = {");
    for (size_t i = 0; i < polygon->ring_count; i++) {
        program_print(program, "%s%zu,", i % 12 ? " " : "\n    ", polygon->ring_ends[i]);
    }
    program_print(program,
                  "\n};\nstatic const Polygon outline = {points, ring_ends, %zu, %zu, 0, 0};\n",
                  polygon->count, polygon->ring_count);
}

bool scan_export(const ScanJob *job, Program *program, Error *error)
{
    if (!scan_polygon(job)->count) {
        return error_set(error, "there is no polygon to export");
    }
    const Scanline scan = scan_settings(job);
    program_include(program, "common/fill/scanline.c");
    program_include(program, "common/fill/scanline_edges.c");
    program_include(program, "common/fill/polygon.c");
    program_include(program, "common/basics/plane.c");
    program_include(program, "common/basics/memory.c");
    if (job->corner.x != 0 || job->corner.y != 0) {
        program_print(program, "// Measured from the grid's first cell, which is (%.0f, %.0f).\n",
                      job->corner.x, job->corner.y);
    }
    print_polygon(scan_polygon(job), program);
    program_print(program,
                  "\n// Prints the top row first, with # for a filled cell.\n"
                  "int main(void)\n{\n"
                  "    enum { WIDTH = %d, HEIGHT = %d };\n"
                  "    static Scanline scan;\n"
                  "    scan.image.width = WIDTH;\n    scan.image.height = HEIGHT;\n"
                  "    scan.image.pixels = (Pixel *)memory_new(WIDTH * HEIGHT, sizeof(Pixel));\n"
                  "    scan.color.a = 255;\n"
                  "    scan.rule = %s;\n    scan.sample = %s;\n"
                  "    scan.keeps_horizontal = %s;\n    scan.keeps_upper_end = %s;\n"
                  "    scan.keeps_right_end = %s;\n",
                  job->grid.width, job->grid.height,
                  job->rule == RULE_NONZERO ? "RULE_NONZERO" : "RULE_EVEN_ODD",
                  number_text(scan.sample, 1).text, truth(scan.keeps_horizontal),
                  truth(scan.keeps_upper_end), truth(scan.keeps_right_end));
    if (scan.rounds_to_nearest) {
        program_print(program, "    scan.rounds_to_nearest = true;\n");
    }
    program_print(program, "%s",
                  job->rings == RINGS_SEPARATE
                      ? "    for (size_t i = 0, end; i < outline.ring_count; i++) {\n"
                        "        const Polygon ring = polygon_ring(&outline, i, &end);\n"
                        "        scanline_fill(&scan, &ring);\n"
                        "        scanline_free(&scan);\n    }\n"
                      : "    scanline_fill(&scan, &outline);\n    scanline_free(&scan);\n");
    program_print(program, "    for (%s) {\n",
                  job->origin == ORIGIN_TOP_LEFT ? "int y = 0; y < HEIGHT; y++"
                                                 : "int y = HEIGHT - 1; y >= 0; y--");
    program_print(program, "        for (int x = 0; x < WIDTH; x++) {\n"
                           "            putchar(image_at(&scan.image, x, y)->a ? '#' : '.');\n"
                           "        }\n        putchar('\\n');\n    }\n"
                           "    free(scan.image.pixels);\n}\n");
    return true;
}
