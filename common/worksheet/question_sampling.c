// One pixel on a triangle's edge: by point samples, or by its area.
#include "worksheet/question.h"

#include "raster/sampling.h"

#include <math.h>

enum { SAMPLES_GRID = 3, AREA_GRID = 4 };

static const Sampler by_area = {.method = SAMPLE_AREA};
static const Sampler by_centre = {.method = SAMPLE_CENTRE};
static const Sampler by_average = {SAMPLE_AVERAGE, .side = 3};
static const Sampler by_postfilter = {.method = SAMPLE_POSTFILTER};

typedef struct {
    int grid;
    Convex triangle;
    Cell pixel;
} Edge;

// Its corners are multiples of 1 / `parts`.
static Edge draw_edge(Random *random, int grid, int parts)
{
    Edge edge = {grid, {.count = 3}, {1, 1}};
    while (convex_area(&edge.triangle) < grid * grid / 5.0) {
        for (size_t i = 0; i < edge.triangle.count; i++) {
            edge.triangle.corners[i].x = (double)random_below(random, grid * parts + 1) / parts;
            edge.triangle.corners[i].y = (double)random_below(random, grid * parts + 1) / parts;
        }
    }
    return edge;
}

static Sketch *draw_triangle(const Edge *edge)
{
    Sketch *figure = question_grid((Size){edge->grid, edge->grid}, 0);
    sketch_polygon(figure, edge->triangle.corners, 3, (Pen){INK_ACCENT, .fill = 0.15F});
    sketch_box(figure, sampler_pixel_box(&by_area, edge->pixel), (Pen){INK_TEXT});
    return figure;
}

static Phrase corners_text(const Convex *shape)
{
    Phrase text = {""};
    for (size_t i = 0; i < shape->count; i++) {
        text =
            phrase("%s%s(%s, %s)", text.text, i ? ", " : "", number_brief(shape->corners[i].x).text,
                   number_brief(shape->corners[i].y).text);
    }
    return text;
}

static void add_command(Question *question, const Edge *edge, const char *settings)
{
    const Point *at = edge->triangle.corners;
    g_string_append_printf(question->command,
                           "sampling scene=triangle grid=%d a=%g,%g b=%g,%g c=%g,%g pixel=%d,%d %s",
                           edge->grid, at[0].x, at[0].y, at[1].x, at[1].y, at[2].x, at[2].y,
                           edge->pixel.x, edge->pixel.y, settings);
}

static int grey_of(double coverage, bool linear_light)
{
    return rgba_to_pixel(rgba_splat(linear_light ? srgb_from_light(coverage) : coverage)).r;
}

// ---- By samples ----

static Point sample_at(const Edge *edge, int index)
{
    return sampler_sample(&by_average, edge->pixel, (Cell){index % 3, index / 3}).at;
}

// Some samples are in and some out, and each is plainly one or the other on paper.
static bool samples_are_clear(const Edge *edge)
{
    int hits = 0;
    for (int i = 0; i < 9; i++) {
        const Point at = sample_at(edge, i);
        const Box around = box_inset((Box){at.x, at.y, 0, 0}, -0.0625);
        const double covered = coverage_in_box(edge->triangle.corners, 3, around) * 64;
        if (covered > 1e-6 && covered < 1 - 1e-6) {
            return false;
        }
        hits += sample_is_inside(&edge->triangle, at);
    }
    return hits >= 2 && hits <= 7;
}

static void ask_for_samples(Question *question, Random *random)
{
    Edge edge;
    do {
        edge = draw_edge(random, SAMPLES_GRID, 4);
    } while (!samples_are_clear(&edge));
    question->figure = draw_triangle(&edge);
    question->solved_figure = draw_triangle(&edge);
    for (int i = 0; i < 9; i++) {
        const Point at = sample_at(&edge, i);
        const DotShape shape = sample_is_inside(&edge.triangle, at) ? DOT_DISC : DOT_RING;
        sketch_dot(question->figure, at, DOT_RING, (Pen){INK_TEXT});
        sketch_dot(question->solved_figure, at, shape, (Pen){INK_TEXT});
    }
    const int centre = (int)sampler_coverage(&by_centre, &edge.triangle, edge.pixel);
    const double average = sampler_coverage(&by_average, &edge.triangle, edge.pixel);
    const double filtered = sampler_coverage(&by_postfilter, &edge.triangle, edge.pixel);
    const int hits = (int)lround(9 * average);
    const int sixteenths = (int)lround(16 * filtered);

    g_string_assign(question->task,
                    "A white triangle (255) is drawn on black (0). The middle pixel is sampled at "
                    "the nine points shown. Find its coverage and its grey by each method.\n"
                    "The postfilter weights the centre 1/2 and each of the others 1/16.");
    g_string_printf(question->working,
                    "The centre is %s, and %d of the other 8 samples %s inside (●).\n"
                    "Averaged: (%d + %d) / 9 = %d/9\nPostfiltered: %d × 1/2 + %d × 1/16 = %d/16\n"
                    "Each grey is 255 × the coverage, rounded.",
                    centre ? "inside" : "outside", hits - centre, hits - centre == 1 ? "is" : "are",
                    centre, hits - centre, hits, centre, hits - centre, sixteenths);
    question_row(question, "method\tcoverage\tgrey");
    question_row(question, "one sample at the centre\t%d\t%d", centre, grey_of(centre, false));
    question_row(question, "nine samples averaged\t%d/9 = %s\t%d", hits, number_brief(average).text,
                 grey_of(average, false));
    question_row(question, "nine samples postfiltered\t%d/16 = %s\t%d", sixteenths,
                 number_brief(filtered).text, grey_of(filtered, false));
    question->answer = phrase("greys of %d, %d and %d", grey_of(centre, false),
                              grey_of(average, false), grey_of(filtered, false));
    add_command(question, &edge, "before=supersample method=postfilter values=grey");
}

// ---- By area ----

static Convex piece_in_pixel(const Edge *edge)
{
    const Convex square = convex_from_box(sampler_pixel_box(&by_area, edge->pixel));
    return convex_clip(&edge->triangle, &square);
}

// The piece's corners are on quarters, and it is not simply half of the pixel.
static bool area_fits_on_paper(const Edge *edge)
{
    const Convex piece = piece_in_pixel(edge);
    for (size_t i = 0; i < piece.count; i++) {
        const Point quarters = point_scale(piece.corners[i], 4);
        if (fabs(remainder(quarters.x, 1)) + fabs(remainder(quarters.y, 1)) > 1e-9 ||
            point_distance(piece.corners[i], piece.corners[(i + 1) % piece.count]) < 0.1) {
            return false;
        }
    }
    const double area = convex_area(&piece);
    return area > 0.1 && area < 0.95 && fabs(area - 0.5) > 0.01;
}

static void ask_for_area(Question *question, Random *random)
{
    Edge edge;
    do {
        edge = draw_edge(random, AREA_GRID, 1);
        edge.pixel.x = random_below(random, AREA_GRID);
        edge.pixel.y = random_below(random, AREA_GRID);
    } while (!area_fits_on_paper(&edge));
    const Convex piece = piece_in_pixel(&edge);
    const double coverage = sampler_coverage(&by_area, &edge.triangle, edge.pixel);
    const Phrase area = number_brief(coverage);
    question->figure = draw_triangle(&edge);
    question->solved_figure = draw_triangle(&edge);
    sketch_polygon(question->solved_figure, piece.corners, piece.count,
                   (Pen){INK_TEXT, .fill = 0.5F});

    g_string_printf(question->task,
                    "A white triangle (255) with corners %s is drawn on black (0), by unweighted "
                    "area sampling. How much of the marked pixel does it cover, and what grey is "
                    "stored?\nFor linear light, an amount L from 0 to 1 is stored as "
                    "255 × (1.055 × L^(1/2.4) − 0.055).",
                    corners_text(&edge.triangle).text);
    g_string_printf(question->working,
                    "Clipped to the pixel, the triangle leaves %s, whose area is %s.\n"
                    "Naively: %s × 255 + %s × 0 = %s\n"
                    "In linear light: 255 × (1.055 × %s^(1/2.4) − 0.055) = %s",
                    corners_text(&piece).text, area.text, area.text,
                    number_brief(1 - coverage).text, number_text(255 * coverage, 2).text, area.text,
                    number_text(255 * srgb_from_light(coverage), 2).text);
    question_row(question, "mixing\tcoverage\tgrey");
    question_row(question, "the stored numbers, naively\t%s\t%d", area.text,
                 grey_of(coverage, false));
    question_row(question, "in linear light\t%s\t%d", area.text, grey_of(coverage, true));
    question->answer = phrase("coverage %s; greys of %d and %d", area.text,
                              grey_of(coverage, false), grey_of(coverage, true));
    add_command(question, &edge, "before=area gamma=on values=grey");
}

void question_sampling(Question *question, Random *random, int turn)
{
    question->title = turn % 2 ? "Area sampling" : "Supersampling";
    question->given_columns = 1;
    if (turn % 2) {
        ask_for_area(question, random);
    } else {
        ask_for_samples(question, random);
    }
}
