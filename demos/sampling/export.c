#include "sampling/views.h"

#include <stdio.h>
#include <stdlib.h>

// The shortest text that reads back as the same double, since a sample may lie on an edge.
static Phrase double_text(double value)
{
    Phrase text = phrase("%.15g", value);
    return strtod(text.text, NULL) == value ? text : phrase("%.17g", value);
}

static void print_shape(Program *program, const Convex *shape)
{
    program_print(program, "        {{");
    for (size_t i = 0; i < shape->count; i++) {
        program_print(program, "%s{%s, %s}", i ? ",\n          " : "",
                      double_text(shape->corners[i].x).text, double_text(shape->corners[i].y).text);
    }
    program_print(program, "%s}, %zu},\n", shape->count ? "" : "{0, 0}", shape->count);
}

static Phrase color_text(Rgba color)
{
    return phrase("{%s, %s, %s, 1}", number_exact(color.r).text, number_exact(color.g).text,
                  number_exact(color.b).text);
}

static bool is_all_grey(const SamplingScene *scene)
{
    const Rgba colors[] = {scene->background, scene->colors[0], scene->colors[1]};
    bool grey = true;
    for (int i = 0; i < (scene->shapes[1].count ? 3 : 2); i++) {
        grey = grey && colors[i].r == colors[i].g && colors[i].g == colors[i].b;
    }
    return grey;
}

static void print_main(Program *program, const SamplingScene *scene)
{
    const bool grey = is_all_grey(scene);
    program_print(program,
                  "// Prints each pixel's %s, the top row first.\n"
                  "int main(void)\n{\n"
                  "    const int across = scene.grid * sampler_density(&sampler);\n"
                  "    for (int y = across - 1; y >= 0; y--) {\n"
                  "        for (int x = 0; x < across; x++) {\n"
                  "            const PixelShares shares = sampling_shares(&scene, &sampler, "
                  "(Cell){x, y});\n"
                  "            const Pixel pixel = rgba_to_pixel(sampling_mix(&scene, shares));\n"
                  "            printf(%s);\n"
                  "        }\n"
                  "        putchar('\\n');\n"
                  "    }\n}\n\n",
                  grey ? "grey from 0 to 255" : "colour as RRGGBB",
                  grey ? "\"%4d\", pixel.r" : "\" %02x%02x%02x\", pixel.r, pixel.g, pixel.b");
}

void sampling_export(const SamplingSetup *setup, Program *program)
{
    static const char *const methods[] = {"CENTRE", "RESOLUTION", "AREA",
                                          "CONE",   "AVERAGE",    "POSTFILTER"};
    static const char *const rules[] = {"OVER", "ADD", "EXACT"};
    const SamplingScene scene = sampling_scene(setup, program_time(program));
    const Sampler sampler = sampling_sampler(setup, setup->method);
    program_include(program, "common/raster/sampling.c");
    program_include(program, "demos/sampling/mixing.c");

    program_print(program,
                  "#include <stdio.h>\n\n"
                  "static const Sampler sampler = {.method = SAMPLE_%s, .factor = %d, .side = %d, "
                  ".radius = %s%s};\n\n"
                  "static const SamplingScene scene = {\n    .shapes = {\n",
                  methods[setup->method], setup->factor, sampler.side,
                  number_exact(setup->radius).text,
                  sampler.at_centres ? ", .at_centres = true" : "");
    print_shape(program, &scene.shapes[0]);
    print_shape(program, &scene.shapes[1]);
    program_print(program,
                  "    },\n    .colors = {%s, %s},\n    .background = %s,\n"
                  "    .sharing = SHARING_%s,\n    .linear_light = %s,\n    .grid = %d,\n};\n\n",
                  color_text(scene.colors[0]).text, color_text(scene.colors[1]).text,
                  color_text(scene.background).text, rules[scene.sharing],
                  scene.linear_light ? "true" : "false", scene.grid);
    print_main(program, &scene);

    program_include(program, "common/raster/coverage.c");
    program_include(program, "common/basics/plane.c");
    program_include(program, "common/basics/color.c");
}
