#include "msaa/pixel.h"

#include "gl/driver.h"
#include "io/number.h"
#include "shared/diagram_parts.h"
#include "ui/report_data.h"

#include <math.h>

typedef struct {
    MsaaSurface surface;
    Rgba color;
} Sample;

// Where the specification lets a GPU differ from the ideal.
typedef struct {
    Point shift;       // it rounds corners to a fraction of a pixel
    int first_covered; // it chooses which samples an alpha turns on
    double extra;      // and which way their number is rounded
} Leeway;

// Leaves out the faces that cannot reach the box.
static void project_near(MsaaView view, Box box, MsaaFaces *faces)
{
    msaa_scene_project(view, faces);
    int kept = 0;
    for (int i = 0; i < faces->count; i++) {
        const Point *at = faces->faces[i].triangle.corners;
        if (fmax(at[0].x, fmax(at[1].x, at[2].x)) >= box.x &&
            fmax(at[0].y, fmax(at[1].y, at[2].y)) >= box.y &&
            fmin(at[0].x, fmin(at[1].x, at[2].x)) <= box.x + box.width &&
            fmin(at[0].y, fmin(at[1].y, at[2].y)) <= box.y + box.height) {
            faces->faces[kept++] = faces->faces[i];
        }
    }
    faces->count = kept;
}

// Coverage and depth are found at `at`, and colour at `shaded_at`. That is the whole difference:
// they are one point for SSAA, while MSAA shades at the pixel's centre.
static Sample take_sample(const MsaaFaces *faces, Point at, Point shaded_at, double least_alpha)
{
    Sample sample = {SURFACE_SKY, msaa_sky};
    double nearest = 0;
    for (const MsaaFace *face = faces->faces; face < faces->faces + faces->count; face++) {
        if (!triangle_contains(face->triangle.corners, at)) {
            continue;
        }
        const double nearness = screen_nearness_at(&face->triangle, at);
        const Rgba color = msaa_scene_shade(faces, face, shaded_at);
        if (nearness > nearest && color.a > least_alpha) {
            nearest = nearness;
            sample = (Sample){face->surface, rgba_with_channel(color, 3, 1)};
        }
    }
    return sample;
}

static Rgba resolve(const MsaaPlan *plan, const MsaaFaces *faces, Cell pixel, Leeway leeway,
                    Sample samples[MULTISAMPLE_MOST])
{
    const int count = plan->positions.count;
    const Point corner = point_add((Point){pixel.x, pixel.y}, leeway.shift);
    Rgba sum = {0};
    for (int i = 0; i < count; i++) {
        const Point at = point_add(corner, plan->positions.at[i]);
        const Point shaded_at =
            plan->method == METHOD_MSAA ? point_add(corner, (Point){0.5, 0.5}) : at;
        const double rank = wrap_int(i - leeway.first_covered, count) + 0.5 - leeway.extra;
        samples[i] =
            take_sample(faces, at, shaded_at, plan->alpha_to_coverage ? rank / count : 0.5);
        sum = rgba_add(sum, samples[i].color);
    }
    return rgba_scale(sum, 1.0F / (float)count);
}

// Every way in which a driver may turn an alpha into samples. There are two for each sample.
static Leeway coverage_choice(int way)
{
    return (Leeway){.first_covered = way / 2, .extra = way % 2 ? 0.499 : -0.499};
}

// Changes `samples` to the choice that best explains the colour that the GPU drew.
static void follow_driver(const MsaaPlan *plan, const MsaaFaces *faces, Cell pixel, Rgba drawn,
                          Sample samples[MULTISAMPLE_MOST])
{
    Leeway best = {0};
    double least = rgba_distance(drawn, resolve(plan, faces, pixel, best, samples));
    for (int way = 0; way < 2 * plan->positions.count; way++) {
        const Leeway choice = coverage_choice(way);
        const double gap = rgba_distance(drawn, resolve(plan, faces, pixel, choice, samples));
        if (gap < least - 1.0 / 255) {
            least = gap;
            best = choice;
        }
    }
    resolve(plan, faces, pixel, best, samples);
}

static double fence_alpha(const MsaaFaces *faces, Point at)
{
    for (const MsaaFace *face = faces->faces; face < faces->faces + faces->count; face++) {
        if (face->surface == SURFACE_FENCE && triangle_contains(face->triangle.corners, at)) {
            return msaa_scene_shade(faces, face, at).a;
        }
    }
    return 0;
}

// How far from the ideal a correct GPU may be.
static void allow_leeway(const MsaaPlan *plan, const MsaaFaces *faces, Cell pixel, Rgba ideal,
                         Report *report)
{
    const double step = ldexp(1, -driver_integer(GL_SUBPIXEL_BITS));
    const bool driver_picks = plan->alpha_to_coverage && !plan->emulated;
    Sample samples[MULTISAMPLE_MOST];
    double by_corners = 0;
    double by_choice = 0;
    for (int way = 0; way < 8; way++) {
        const Leeway moved = {point_scale((Point){cos(way * PI / 4), sin(way * PI / 4)}, step)};
        by_corners =
            fmax(by_corners, rgba_distance(ideal, resolve(plan, faces, pixel, moved, samples)));
    }
    for (int way = 0; driver_picks && way < 2 * plan->positions.count; way++) {
        const Leeway picked = coverage_choice(way);
        by_choice =
            fmax(by_choice, rgba_distance(ideal, resolve(plan, faces, pixel, picked, samples)));
    }
    report_tolerance(report, REPORT_USUAL_TOLERANCE + (int)lround(255 * (by_corners + by_choice)),
                     by_choice > by_corners ? "the driver picks the samples"
                                            : "the GPU rounds the corners");
}

// ---- The diagram and the sum ----

// Returns its average.
static Rgba draw_true_scene(const MsaaPlan *plan, const MsaaFaces *faces, Cell pixel,
                            Sketch *figure)
{
    const int fineness = 64;
    const Point centre = {pixel.x + 0.5, pixel.y + 0.5};
    const double alpha = plan->alpha_to_coverage ? fence_alpha(faces, centre) : 0;
    Image image = image_new(fineness, fineness);
    Rgba sum = {0};
    for (int y = 0; y < fineness; y++) {
        for (int x = 0; x < fineness; x++) {
            const Point at = {pixel.x + (x + 0.5) / fineness, pixel.y + (y + 0.5) / fineness};
            // With alpha to coverage, the fence has no edge in a pixel: it has one alpha all over.
            const Rgba color = alpha > 0
                                   ? rgba_mix(take_sample(faces, at, centre, 0.999).color,
                                              take_sample(faces, at, centre, 0).color, (float)alpha)
                                   : take_sample(faces, at, at, 0.5).color;
            *image_at(&image, x, y) = rgba_to_pixel(color);
            sum = rgba_add(sum, color);
        }
    }
    sketch_image(figure, &image, (Box){0, 0, 1, 1});
    image_free(&image);
    return rgba_scale(sum, 1.0F / (float)(fineness * fineness));
}

static void list_truth(Rgba resolved, Rgba average, Report *table)
{
    report_row(table, INK_TEXT, "the pixel gets\t%d", rgba_to_pixel(resolved).r);
    report_swatch(table, resolved);
    report_row(table, INK_TEXT, "true average\t%d", rgba_to_pixel(average).r);
    report_swatch(table, average);
}

static void draw_samples(const MsaaPlan *plan, const Sample *samples, Sketch *figure)
{
    const int count = plan->positions.count;
    const double radius = fmin(0.085, 0.24 / sqrt(count));
    sketch_box(figure, (Box){0, 0, 1, 1}, (Pen){.ink = INK_DIM});
    for (int i = 0; i < count; i++) {
        const Point at = plan->positions.at[i];
        sketch_circle(figure, at, 1.2 * radius, (Pen){.color = {0, 0, 0, 1}, .fill = 1});
        sketch_circle(figure, at, radius, diagram_solid(samples[i].color));
        sketch_circle(figure, at, radius, (Pen){.color = {1, 1, 1, 1}, .weight = 1.1F});
    }
    const bool shades_once = plan->method == METHOD_MSAA;
    const Pen red = {.color = {1, 0.2F, 0.2F, 1}, .weight = count > 9 && !shades_once ? 0.7F : 2};
    const double arm = shades_once ? 0.045 : 0.6 * radius;
    for (int i = 0; i < (shades_once ? 1 : count); i++) {
        const Point at = shades_once ? (Point){0.5, 0.5} : plan->positions.at[i];
        for (int slope = -1; slope <= 1; slope += 2) {
            const Point along = {arm, slope * arm};
            sketch_line(figure, point_subtract(at, along), point_add(at, along), red);
        }
    }
}

// So many samples of one surface, and their red from 0 to 255.
typedef struct {
    MsaaSurface surface;
    int count;
    double red;
} Term;

// Samples share a term if they show one surface and their reds are within `alike`.
static int gather_terms(const Sample *samples, int count, double alike, Term *terms)
{
    int total = 0;
    for (const Sample *sample = samples; sample < samples + count; sample++) {
        const double red = rgba_to_pixel(sample->color).r;
        Term *term = terms;
        while (term < terms + total &&
               (term->surface != sample->surface || fabs(term->red - red) > alike)) {
            term++;
        }
        if (term == terms + total) {
            terms[total++] = (Term){sample->surface, 1, red};
        } else {
            term->count++;
            term->red += (red - term->red) / term->count;
        }
    }
    return total;
}

// The operands are pairs: how many samples, and their red.
static double weighted_mean(const double *operands)
{
    double samples = 0;
    for (int i = 0; i < SUM_MOST_OPERANDS; i += 2) {
        samples += operands[i];
    }
    return sum_of_products(operands) / samples;
}

// "(2 wire × 255 + 2 sky × 10) ÷ 4 = 132.5". If that is long, each surface is given by its mean.
static Phrase resolve_text(const Sample *samples, int count)
{
    Term terms[MULTISAMPLE_MOST];
    int total = gather_terms(samples, count, 0, terms);
    if (total > 4) {
        total = gather_terms(samples, count, 255, terms);
    }
    bool one_surface = true;
    double operands[2 * MULTISAMPLE_MOST] = {0};
    size_t operand_count = 0;
    for (int i = 0; i < total; i++) {
        operands[operand_count++] = terms[i].count;
        operands[operand_count++] = terms[i].red;
        one_surface = one_surface && terms[i].surface == terms[0].surface;
    }
    Phrase sum = {""};
    const ShownSum shown = sum_shown(weighted_mean, operands, operand_count, 1);
    for (int i = 0; i < total; i++) {
        const bool bare = one_surface && total > 1;
        const Phrase name =
            bare ? phrase("%d × ", terms[i].count)
                 : phrase("%d %s × ", terms[i].count, msaa_surface_name(terms[i].surface));
        sum = phrase("%s%s%s%s", sum.text, i ? " + " : "",
                     bare && terms[i].count == 1 ? "" : name.text, shown.operands[2 * i + 1].text);
    }
    return phrase("(%s) ÷ %d = %s", sum.text, count, shown.result.text);
}

static Phrase legend(const MsaaPlan *plan)
{
    static const char *const sources[] = {"queried", "measured", "typical"};
    switch (plan->method) {
    case METHOD_SSAA:
        return phrase("○ samples, %d×%d   × a shader run for each", plan->grid.width,
                      plan->grid.height);
    case METHOD_MSAA:
        return plan->wish.multisample
                   ? phrase("○ %s positions   × one shader run", sources[plan->positions.source])
                   : phrase("○ all tested at the centre   × one shader run");
    default: return phrase("○ one sample   × one shader run");
    }
}

void msaa_pixel_explain(const MsaaPlan *plan, Cell pixel, Pixel gpu, Report *report)
{
    static MsaaFaces faces;
    project_near(plan->view, box_inset((Box){pixel.x, pixel.y, 1, 1}, -0.1), &faces);
    Sample samples[MULTISAMPLE_MOST];
    const Rgba mean = resolve(plan, &faces, pixel, (Leeway){0}, samples);
    const int count = plan->positions.count;

    // The full view sets the formula beside the GPU. A slide has only the picture to agree with.
    if (plan->alpha_to_coverage && report_is_staged(report)) {
        follow_driver(plan, &faces, pixel, pixel_to_rgba(gpu), samples);
    }

    report_part(report, "samples");
    static const char *const titles[METHOD_COUNT] = {"One pixel", "One MSAA pixel",
                                                     "One SSAA pixel"};
    Sketch *figure =
        report_figure(report, titles[plan->method], box_inset((Box){0, 0, 1, 1}, -0.07));
    const Rgba average = draw_true_scene(plan, &faces, pixel, figure);
    draw_samples(plan, samples, figure);
    Report *truth = report_extra(report, "truth");
    if (truth) {
        list_truth(mean, average, truth);
    }

    report_column(report, 3.8);
    report_heading(report, "Mean red", "%s", resolve_text(samples, count).text);
    report_line(report, INK_DIM, "%s", legend(plan).text);
    int seen[SURFACE_SKY + 1] = {0};
    for (int i = 0; i < count; i++) {
        seen[samples[i].surface]++;
        report_fact(report, "sample %s %s %s", number_text(plan->positions.at[i].x, 4).text,
                    number_text(plan->positions.at[i].y, 4).text,
                    msaa_surface_name(samples[i].surface));
    }
    const Point centre = {pixel.x + 0.5, pixel.y + 0.5};
    report_value(report, "centre", "%s",
                 msaa_surface_name(take_sample(&faces, centre, centre, 0.5).surface));
    report_value(report, "on-wire", "%d", seen[SURFACE_WIRE]);
    report_value(report, "on-fence", "%d", seen[SURFACE_FENCE]);
    report_value(report, "alpha", "%s", number_text(fence_alpha(&faces, centre), 1).text);
    report_formula(report, mean);
    allow_leeway(plan, &faces, pixel, mean, report);
}

// ---- Finding a pixel worth probing ----

// Highest where the sight's two surfaces have half of the pixel each.
static double interest(const MsaaFaces *faces, Cell pixel, MsaaSight sight)
{
    static const MsaaSurface pairs[][2] = {
        [SIGHT_EDGE] = {SURFACE_FLOOR, SURFACE_SKY},
        [SIGHT_WIRE] = {SURFACE_WIRE, SURFACE_SKY},
        [SIGHT_CROSSING] = {SURFACE_CUBE, SURFACE_SPIKE},
    };
    const SamplePositions positions = multisample_typical_positions(4);
    const Point centre = {pixel.x + 0.5, pixel.y + 0.5};
    if (sight == SIGHT_PATTERN) { // the centre is far from the grey that the pixel should be
        return 4 * fabs(take_sample(faces, centre, centre, 0.5).color.r - 0.5);
    }
    if (sight == SIGHT_FENCE) { // half of the samples, whether a driver rounds up or to the nearest
        const Point below = {centre.x + 0.5, centre.y - 0.5};
        const bool is_over_sky = take_sample(faces, below, centre, 0.999).surface == SURFACE_SKY;
        return is_over_sky ? 4 - 20 * fabs(fence_alpha(faces, centre) - 0.47) : 0;
    }
    int seen[SURFACE_SKY + 1] = {0};
    for (int i = 0; i < positions.count; i++) {
        const Point at = point_add((Point){pixel.x, pixel.y}, positions.at[i]);
        seen[take_sample(faces, at, at, 0.5).surface]++;
    }
    // The wire to show is one that a single sample would miss.
    const bool is_missed =
        sight != SIGHT_WIRE || take_sample(faces, centre, centre, 0.5).surface == SURFACE_SKY;
    return is_missed * seen[pairs[sight][0]] * seen[pairs[sight][1]];
}

Cell msaa_pixel_showing(MsaaView view, MsaaSight sight)
{
    static MsaaFaces faces;
    const int reach = 4;
    const Point place = msaa_scene_locate(view, sight);
    const Cell middle = {clamp_int((int)place.x, 0, view.pane.width - 1),
                         clamp_int((int)place.y, 0, view.pane.height - 1)};
    project_near(view, box_inset((Box){middle.x, middle.y, 1, 1}, -reach), &faces);
    Cell best = middle;
    double best_score = 0;
    for (int y = -reach; y <= reach; y++) {
        for (int x = -reach; x <= reach; x++) {
            const Cell pixel = {clamp_int(middle.x + x, 0, view.pane.width - 1),
                                clamp_int(middle.y + y, 0, view.pane.height - 1)};
            const double score = interest(&faces, pixel, sight) - 0.1 * hypot(x, y);
            if (score > best_score) {
                best_score = score;
                best = pixel;
            }
        }
    }
    return best;
}
