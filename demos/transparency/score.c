#include "transparency/score.h"

#include "gl/instalment.h"
#include "gl/stage.h"
#include "transparency/peel.h"
#include "transparency/stipple.h"

#include <stdlib.h>
#include <string.h>

// Peeling rounds each layer to 8 bits at other moments than plain blending does.
enum { ALLOWED_LEVELS = 4 };

typedef struct {
    const char *name;
    ClearMethod method;
    DrawOrder order;
    bool depth_mask;
} Entrant;

static const Entrant entrants[] = {
    {"as given", BY_BLENDING, ORDER_GIVEN, true},
    {"opaque first", BY_BLENDING, ORDER_OPAQUE_FIRST, true},
    {"+ depth mask off", BY_BLENDING, ORDER_OPAQUE_FIRST, false},
    {"sorted", BY_BLENDING, ORDER_SORTED, true},
    {"alpha test", BY_ALPHA_TEST, ORDER_GIVEN, true},
    {"two passes", BY_TWO_PASSES, ORDER_GIVEN, true},
    {"stipple", BY_STIPPLE, ORDER_GIVEN, true},
};
enum { ENTRANT_COUNT = COUNT_OF(entrants) };

static struct {
    Phrase key;
    double drift;
    bool has_right, can_peel, is_moving;
    Image right;
    size_t counted, wrong[COUNT_OF(entrants)];
} score;

// stage_draw passes nothing but the frame.
static struct {
    TechniqueFunction *draw;
    Technique chosen, technique;
} trial;

static void draw_trial(const Frame *frame)
{
    trial.draw(frame, &trial.technique);
}

static TrialResult take_picture(const Frame *frame, Entrant entrant, Image *picture)
{
    static Target target = {.name = "trial"};
    trial.technique = technique_plain(entrant.method);
    if (entrant.method != BY_PEELING) {
        trial.technique.order = entrant.order;
        trial.technique.depth_mask = entrant.depth_mask;
        trial.technique.same_mask = trial.chosen.same_mask;
        trial.technique.threshold = trial.chosen.threshold;
        trial.technique.premultiply = trial.chosen.premultiply;
    }
    if (entrant.method == BY_STIPPLE) {
        stipple_is_obeyed(); // it cannot be found out in the middle of a picture
    }
    Frame whole = {frame->width, frame->height, frame->time};
    return stage_try(&target, &whole, draw_trial, picture);
}

// The buffer's alpha is left out: it is not part of what is seen.
static bool is_wrong(Pixel got, Pixel right)
{
    return abs(got.r - right.r) > ALLOWED_LEVELS || abs(got.g - right.g) > ALLOWED_LEVELS ||
           abs(got.b - right.b) > ALLOWED_LEVELS;
}

// The first wrong pixel from `index` on, or else the picture's area. Most match exactly, and are
// passed over in blocks.
static size_t next_wrong(const Image *picture, size_t index)
{
    enum { BLOCK = 8 };
    const size_t area = image_area(picture);
    while (index < area) {
        const Pixel *got = &picture->pixels[index];
        const Pixel *right = &score.right.pixels[index];
        if (index + BLOCK <= area && memcmp(got, right, BLOCK * sizeof *got) == 0) {
            index += BLOCK;
        } else if (is_wrong(*got, *right)) {
            break;
        } else {
            index++;
        }
    }
    return index;
}

static size_t count_wrong(const Image *picture)
{
    size_t count = 0;
    for (size_t i = next_wrong(picture, 0); i < image_area(picture);
         i = next_wrong(picture, i + 1)) {
        count++;
    }
    return count;
}

static bool is_finished(void)
{
    return !score.can_peel || score.counted == COUNT_OF(entrants);
}

static void take_next_picture(const Frame *frame)
{
    static Image picture;
    const TrialResult result =
        score.has_right       ? take_picture(frame, entrants[score.counted], &picture)
        : peel_prepare(frame) ? take_picture(frame, (Entrant){.method = BY_PEELING}, &score.right)
                              : TRIAL_NO_ROOM;
    if (result == TRIAL_NO_ROOM) {
        score.has_right = score.can_peel = false;
    } else if (result == TRIAL_DRAWN && score.has_right) {
        score.wrong[score.counted++] = count_wrong(&picture);
    } else if (result == TRIAL_DRAWN) {
        score.has_right = true;
    }
}

void score_prepare(const Frame *frame, const SceneLook *look, const Technique *technique,
                   TechniqueFunction *draw, bool wants_picture)
{
    const double drift = clear_scene(look, frame, technique).drift;
    const Phrase key = phrase("%d %d %a %u %a %a %a %d%d%d%d %a %d", frame->width, frame->height,
                              drift, look->kind, look->orbit.x, look->orbit.y, look->alpha,
                              technique->premultiply, look->culling, look->highlights,
                              look->opaque_only, technique->threshold, technique->same_mask);
    if (strcmp(key.text, score.key.text) != 0) {
        score.key = key;
        score.is_moving = drift > 0 && drift != score.drift;
        score.drift = drift;
        score.has_right = false;
        score.can_peel = true;
        score.counted = 0;
    }
    trial.draw = draw;
    trial.chosen = *technique;
    static const char task[] = "Counting wrong pixels";
    Refinement *refinement = frame->refinement;
    while (!refinement && !is_finished()) {
        take_next_picture(frame);
        if (!is_finished() && instalment_is_spent()) {
            instalment_put_off(task, (double)score.counted / ENTRANT_COUNT);
            return;
        }
    }
    if (refinement && !is_finished()) {
        if (refinement->instalment > 0 || (wants_picture && !score.has_right)) {
            take_next_picture(frame);
        }
        refinement->unfinished = refinement->unfinished || !is_finished();
        instalment_note(task, (double)score.counted / ENTRANT_COUNT);
    }
}

Phrase score_pixel(Pixel got, Pixel right)
{
    return is_wrong(got, right) ? phrase("is wrong: it should be %s", levels_text(right).text)
                                : phrase("is right");
}

static bool is_in_use(const Entrant *entrant, const Technique *technique)
{
    const bool by_blending = technique->method == BY_BLENDING;
    const bool blends = by_blending || technique->method == BY_TWO_PASSES;
    return technique->method == entrant->method && technique->depth_test &&
           (!blends || (technique->blending && technique->order == entrant->order)) &&
           (!by_blending || technique->depth_mask == entrant->depth_mask);
}

static Phrase count_text(size_t entrant)
{
    return entrant < score.counted ? phrase("%s\t%zu", entrants[entrant].name, score.wrong[entrant])
                                   : phrase("%s\t…", entrants[entrant].name);
}

static void list_down(const Technique *technique, Report *report)
{
    for (size_t i = 0; i < COUNT_OF(entrants); i++) {
        report_row(report, is_in_use(&entrants[i], technique) ? INK_HIGHLIGHT : INK_TEXT, "%s",
                   count_text(i).text);
    }
}

static void list_across(Report *report)
{
    const size_t per_row = 3;
    Phrase row = {""};
    for (size_t i = 0; i < COUNT_OF(entrants); i++) {
        row = i % per_row ? phrase("%s\t%s", row.text, count_text(i).text) : count_text(i);
        if ((i + 1) % per_row == 0 || i + 1 == COUNT_OF(entrants)) {
            report_row(report, INK_TEXT, "%s", row.text);
        }
    }
}

void score_explain(const Probe *probe, const Technique *technique, bool comparable, Report *report)
{
    const bool has_room_beside = !report_is_narrow(report);
    if (has_room_beside) {
        report_column(report, 0.38);
    }
    Phrase here = phrase("%s", score.can_peel ? "" : "cannot be counted without depth peeling");
    if (score.has_right && comparable) {
        here = phrase("%zu", count_wrong(probe->stage));
        report_fact(report, "wrong %s", here.text);
    }
    report_heading(report, "Wrong pixels", "%s", here.text);
    if (score.can_peel && !score.has_right && score.is_moving) {
        report_line(report, INK_DIM, "Space pauses the water, so that they can be counted.");
    } else if (score.can_peel) {
        report_table(report, NULL);
        if (has_room_beside) {
            list_down(technique, report);
        } else {
            list_across(report);
        }
    }
}

// Halves the four channels of a pixel at once. The overlay ignores alpha.
static void dim(Image *image)
{
    Pixel *const end = image->pixels + image_area(image);
    for (Pixel *pixel = image->pixels; pixel < end; pixel++) {
        uint32_t channels = 0;
        memcpy(&channels, pixel, sizeof channels);
        channels = channels >> 1 & 0x7F7F7F7FU;
        memcpy(pixel, &channels, sizeof channels);
    }
}

void score_mark_wrong(const Probe *probe, Report *report)
{
    if (!score.has_right) {
        return;
    }
    const Image *stage = probe->stage;
    Image marked = image_copy(stage);
    dim(&marked);
    const unsigned width = (unsigned)marked.width;
    const unsigned stripe = 2 + (unsigned)marked.height / 100;
    for (size_t i = next_wrong(stage, 0); i < image_area(stage); i = next_wrong(stage, i + 1)) {
        const unsigned diagonal = (unsigned)i % width + (unsigned)i / width;
        marked.pixels[i] = (Pixel){255, 255, diagonal / stripe % 2 ? 255 : 0, 255};
    }
    sketch_image(report_overlay(report), &marked, (Box){0, 0, marked.width, marked.height});
    image_free(&marked);
    report_note(report, "Striped pixels are more than %d in 255 from the right colour.",
                ALLOWED_LEVELS);
}
