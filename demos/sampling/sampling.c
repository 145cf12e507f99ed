// A pixel has one colour, but an edge can cross it anywhere. Antialiasing estimates how much of the
// pixel the shape covers, and mixes the shape's colour with the background's in that proportion.
// The methods differ only in how they make the estimate: see common/raster/sampling.c.
//
// Every pixel here is worked out on the CPU. OpenGL only enlarges the result.
#include "app/solver.h"
#include "gl/camera.h"
#include "gl/texture.h"
#include "sampling/views.h"

#include <math.h>

static SamplingSetup setup = {
    .grid = 12,
    .width = 1.5F,
    .size = 0.6F,
    .speed = 1,
    .method = SAMPLE_AREA,
    .before = SAMPLE_CENTRE,
    .side = 3,
    .factor = 2,
    .radius = 1,
    .colors = {{1, 1, 1, 1}, {0.25F, 0.3F, 1, 1}},
    .background = {0, 0, 0, 1},
    .outline = true,
};

static Texture textures[] = {{.name = "left", .filter = GL_NEAREST},
                             {.name = "right", .filter = GL_NEAREST}};

// ---- The picture ----

static Image rasterise(const SamplingScene *scene, const Sampler *sampler)
{
    const int across = scene->grid * sampler_density(sampler);
    const Image image = image_new(across, across);
    for (int y = 0; y < across; y++) {
        for (int x = 0; x < across; x++) {
            const PixelShares shares = sampling_shares(scene, sampler, (Cell){x, y});
            *image_at(&image, x, y) = rgba_to_pixel(sampling_mix(scene, shares));
        }
    }
    return image;
}

static void prepare(const Frame *frame)
{
    const SamplingPanels all = sampling_panels(&setup, frame);
    for (int i = 0; i < all.count; i++) {
        Image image = rasterise(&all.panels[i].scene, &all.panels[i].sampler);
        texture_upload(&textures[i], &image);
        image_free(&image);
    }
}

static void draw(const Frame *frame)
{
    const SamplingPanels all = sampling_panels(&setup, frame);
    camera_pixels(frame);
    glClearColor(0.12F, 0.14F, 0.18F, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_TEXTURE_2D);
    for (int i = 0; i < all.count; i++) {
        glBindTexture(GL_TEXTURE_2D, textures[i].id);
        texture_draw_quad(all.panels[i].box);
    }
}

static void explain(const Probe *probe, Report *report)
{
    const SamplingPanels all = sampling_panels(&setup, probe->frame);
    for (int i = 0; i < all.count; i++) {
        sampling_overlay(&setup, &all.panels[i], report);
    }
    sampling_explain(&setup, probe, report);
    sampling_add_exhibits(&setup, &all, report);
}

static bool export_algorithm(Program *program, Error *error)
{
    (void)error;
    sampling_export(&setup, program);
    return true;
}

static bool moves(void)
{
    return setup.shapes == SAMPLING_MOVING;
}

// ---- The mouse ----

// Near the pixel's top left corner, clear of its centre and its number.
static Point marker(const Frame *frame)
{
    const SamplingPanels all = sampling_panels(&setup, frame);
    const double last = setup.grid - 1;
    return sampling_to_stage(&all.panels[all.count - 1], (Point){fmin(setup.pixel.x, last) + 0.2,
                                                                 fmin(setup.pixel.y, last) + 0.8});
}

static bool pointer(const Frame *frame, const Pointer *pointer)
{
    return sampling_drag(&setup, frame, pointer);
}

// ---- Settings ----

static void pose(void)
{
    sampling_pose(&setup);
}

// clang-format off
#define METHODS \
    {"centre", SAMPLE_CENTRE}, {"resolution", SAMPLE_RESOLUTION}, {"area", SAMPLE_AREA}, \
    {"cone", SAMPLE_CONE}, {"supersample", SAMPLE_AVERAGE}, {"postfilter", SAMPLE_POSTFILTER}, \
    {"center", SAMPLE_CENTRE, .unlisted = true}, {"point", SAMPLE_CENTRE, .unlisted = true}, \
    {"prefilter", SAMPLE_AREA, .unlisted = true}, {"unweighted", SAMPLE_AREA, .unlisted = true}, \
    {"weighted", SAMPLE_CONE, .unlisted = true}, {"supersampling", SAMPLE_AVERAGE, .unlisted = true}

static const Choice methods[] = {METHODS};
static const Choice befores[] = {METHODS, {"none", SAMPLING_NO_PANEL}};

static const Choice scenes[] = {
    {"line", SAMPLING_LINE}, {"triangle", SAMPLING_TRIANGLE}, {"moving", SAMPLING_MOVING},
    {"abutting", SAMPLING_ABUTTING}, {"overlapping", SAMPLING_OVERLAPPING},
    {"polygon", SAMPLING_TRIANGLE, .unlisted = true},
    {"polygons", SAMPLING_OVERLAPPING, .unlisted = true},
};

#define CENTRES(side, hidden) \
    {#side "x" #side, SAMPLING_AT_CENTRES + (side), hidden}, {#side "×" #side, SAMPLING_AT_CENTRES + (side), true}

static const Choice sample_counts[] = {
    {"9", 3}, {"25", 5}, {"81", 9}, {"289", 17},
    CENTRES(2, false), CENTRES(3, false), CENTRES(4, false), CENTRES(8, false),
    CENTRES(1, true), CENTRES(5, true), CENTRES(6, true), CENTRES(7, true), CENTRES(9, true),
    CENTRES(10, true), CENTRES(16, true), CENTRES(17, true),
    {"4", 2, .unlisted = true}, {"16", 4, .unlisted = true}, {"36", 6, .unlisted = true},
    {"49", 7, .unlisted = true}, {"64", 8, .unlisted = true}, {"256", 16, .unlisted = true},
};

static const Choice rules[] = {
    {"over", SHARING_OVER}, {"add", SHARING_ADD}, {"exact", SHARING_EXACT},
};

static const Choice values[] = {
    {"off", SAMPLING_NO_VALUES}, {"coverage", SAMPLING_COVERAGES}, {"grey", SAMPLING_GREYS},
    {"on", SAMPLING_COVERAGES, .unlisted = true}, {"gray", SAMPLING_GREYS, .unlisted = true},
};

#define CORNER(index) POINT(&setup.corners[index], -100, 100), .unlisted = true

static const Setting settings[] = {
    {.name = "method", .key = 'm', CHOICE(&setup.method, methods),
     .help = "How each pixel's coverage is estimated"},
    {.name = "factor", .key = 'f', INTEGER(&setup.factor, 2, 8), .when = "method=resolution",
     .help = "How many times as many pixels there are each way"},
    {.name = "radius", .key = 'r', NUMBER(&setup.radius, 0.5, 1.5), .step = 0.25,
     .when = "method=cone", .help = "Of the cone's base, in pixels"},
    {.name = "samples", .key = 'n', CHOICE(&setup.side, sample_counts),
     .when = "method=supersample", .help = "A count runs from corner to corner; 2x2 and the like are sub-pixel centres"},
    {.name = "scene", .key = 's', CHOICE(&setup.shapes, scenes), .changed = pose, .leads = true,
     .help = "What is drawn. Drag a shape or its corners"},
    {.name = "width", .key = 'w', NUMBER(&setup.width, 0.1, 4), .step = 0.1, .when = "scene=line",
     .help = "Of the line, in pixels"},
    {.name = "size", .key = 'w', NUMBER(&setup.size, 0.1, 2), .step = 0.1, .when = "scene=moving",
     .help = "Of the square, in pixels"},
    {.name = "speed", .key = 'p', NUMBER(&setup.speed, 0.25, 4), .doubles = true,
     .when = "scene=moving", .help = "In pixels a second"},
    {.name = "combine", .key = 'c', CHOICE(&setup.sharing, rules),
     .when = "scene=overlapping|abutting",
     .help = "over is α1 + α2 − α1α2, add is α1 + α2; exact measures, whatever the method"},
    {.name = "gamma", .key = 'g', SWITCH(&setup.gamma),
     .help = "Mix in linear light, then store as sRGB"},
    {.name = "before", .key = 'b', CHOICE(&setup.before, befores),
     .help = "The left picture's method. It always has gamma=off and combine=over"},
    {.name = "grid", .key = 'z', INTEGER(&setup.grid, 3, SAMPLING_FINEST_GRID), .changed = pose,
     .leads = true, .help = "Pixels each way. Changing it puts the shapes back"},
    {.name = "outline", .key = 'o', SWITCH(&setup.outline),
     .help = "Show the ideal shape and the grid"},
    {.name = "values", .key = 'v', CHOICE(&setup.values, values),
     .help = "Write each pixel's coverage, or its grey from 0 to 255, where there is room"},
    {.name = "color", COLOR(&setup.colors[0]), .help = "Of the shape; its alpha is ignored"},
    {.name = "color2", COLOR(&setup.colors[1]), .when = "scene=overlapping|abutting",
     .help = "Of the second triangle, which is in front"},
    {.name = "background", COLOR(&setup.background), .help = "Behind the shapes"},
    {.name = "pixel", POINT(&setup.pixel, 0, SAMPLING_FINEST_GRID - 1), .whole = true,
     .unlisted = true, .help = "The pixel of the grid where the probe starts"},
    {.name = "a", CORNER(0), .help = "The first corner or end, in pixels; where the square starts"},
    {.name = "b", CORNER(1), .help = "The second corner or end"},
    {.name = "c", CORNER(2), .when = "scene=triangle|abutting|overlapping",
     .help = "The third corner"},
    {.name = "d", CORNER(3), .when = "scene=overlapping|abutting",
     .help = "The second triangle is a, c, d when abutting, and d, e, f when overlapping"},
    {.name = "e", CORNER(4), .when = "scene=overlapping", .help = "The fifth corner"},
    {.name = "f", CORNER(5), .when = "scene=overlapping", .help = "The sixth corner"},
};
// clang-format on

// ---- rasterlab solve sampling ----

static SettingText asked_vertices;
static Point asked_pixel = {NAN, NAN};

static bool check_vertices(const char *text, Error *error)
{
    Convex shape;
    return sampling_read_shape(text, &shape, error);
}

static bool work(Report *report, Error *error)
{
    SamplingScene scene = sampling_scene(&setup, 0);
    if (*asked_vertices.text) {
        scene.shapes[1].count = 0;
        scene.sharing = SHARING_OVER;
        if (!sampling_read_shape(asked_vertices.text, &scene.shapes[0], error)) {
            return false;
        }
    }
    sampling_write_working(&scene, sampling_sampler(&setup, setup.method), asked_pixel, report);
    return true;
}

// clang-format off
static const Setting question_settings[] = {
    {.name = "vertices", TEXT(&asked_vertices, check_vertices),
     .help = "A convex polygon, in place of the scene"},
    {.name = "pixel", POINT(&asked_pixel, -200, 200), .whole = true, .none = "all",
     .help = "The pixel to work in full"},
};
// clang-format on

static const Solver solver = {
    .summary = "each pixel's coverage and colour, or one pixel's samples",
    .example = "vertices='(0,0) (4,0) (0,3)' samples=2x2 pixel=1,1",
    .uses = "method factor radius samples scene width combine gamma color color2 background a b c "
            "d e f",
    .work = work,
    SETTINGS(question_settings),
    .starts_with = "scene=line",
};

const Demo sampling_demo = {
    .name = "sampling",
    .title = "Sampling and filtering",
    .topic = "Antialiasing",
    .summary = "Find how much of a pixel a shape covers",
    SETTINGS(settings),
    EXHIBITS(sampling_exhibits),
    .draw = draw,
    .explain = explain,
    .prepare = prepare,
    .pointer = pointer,
    .marker = marker,
    .moves = moves,
    .export_algorithm = export_algorithm,
    .solver = &solver,
    .opens_with = "scene=line",
    .gallery_with = "scene=triangle",
    .report_lines = 11,
    .wide_code = true,
};
