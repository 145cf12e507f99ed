#include "support/claims.h"

#include "support/check.h"
#include "ui/sketch_data.h"

static bool starts_step(const char *line)
{
    return g_ascii_isalpha(*line) && !cue_starts(line);
}

char *claims_step_line(const char *source, int step)
{
    g_auto(GStrv) lines = g_strsplit(source, "\n", -1);
    for (char **line = lines; *line; line++) {
        if (starts_step(*line) && --step == 0) {
            return g_strdup(*line);
        }
    }
    FAIL("the lesson has too few steps");
}

static bool report_says(const Report *report, const char *wanted)
{
    g_autofree char *main_text = report_text(report);
    g_autoptr(GString) all = g_string_new(main_text);
    for (guint i = 0; i < report->extras->len; i++) {
        g_autofree char *extra = report_text(g_array_index(report->extras, Named, i).extra);
        g_string_append(all, extra);
    }
    for (guint i = 0; i < report->values->len; i++) {
        const Named *value = &g_array_index(report->values, Named, i);
        g_string_append_printf(all, "%s = %s\n", value->name, value->value);
    }
    while (g_string_replace(all, "  ", " ", 0)) {
    }
    return strstr(all->str, wanted) != NULL;
}

static bool sketch_has(const Sketch *sketch, const char *wanted)
{
    bool found = g_strcmp0(sketch->title, wanted) == 0;
    for (guint i = 0; !found && i < sketch->marks->len; i++) {
        found = g_strcmp0(g_array_index(sketch->marks, Mark, i).text, wanted) == 0;
    }
    return found;
}

static bool report_draws(const Report *report, const char *wanted)
{
    bool found = sketch_has(report->overlay, wanted);
    for (guint i = 0; i < report->extras->len; i++) {
        const GArray *blocks = g_array_index(report->extras, Named, i).extra->columns[0].blocks;
        for (guint j = 0; j < blocks->len; j++) {
            const Sketch *figure = g_array_index(blocks, Block, j).figure;
            found |= figure && sketch_has(figure, wanted);
        }
    }
    return found;
}

static Phrase color_fault(Picture picture, const char *claim)
{
    g_auto(GStrv) words = g_strsplit(claim, " ", -1);
    const guint count = g_strv_length(words);
    double wanted[CHANNEL_COUNT];
    double tolerance = REPORT_USUAL_TOLERANCE;
    const size_t channels = count > 1 ? numbers_parse(words[1], wanted, CHANNEL_COUNT) : 0;
    const Named *spot = count ? named_find(picture.report->spots, words[0]) : NULL;
    if (!spot || channels < 3 ||
        (count != 2 && (count != 4 || !numbers_parse(words[3], &tolerance, 1))) ||
        !image_contains(picture.image, (int)spot->spot.x, (int)spot->spot.y)) {
        return phrase("it is not a spot in the picture and a colour");
    }
    const Pixel pixel = *image_at(picture.image, (int)spot->spot.x, (int)spot->spot.y);
    const int got[CHANNEL_COUNT] = {pixel.r, pixel.g, pixel.b, pixel.a};
    for (size_t i = 0; i < channels; i++) {
        if (fabs(got[i] - wanted[i]) > tolerance) {
            return phrase("the pixel is %d,%d,%d,%d", pixel.r, pixel.g, pixel.b, pixel.a);
        }
    }
    return (Phrase){""};
}

static Phrase claim_fault(const char *line, const View *view)
{
    const bool is_left = g_str_has_prefix(line, "# claim left: ");
    const bool is_right = g_str_has_prefix(line, "# claim right: ");
    if (is_left || is_right ? !view_is_side_by_side(view) : !g_str_has_prefix(line, "# claim: ")) {
        return phrase("there is no such picture");
    }
    const Picture picture =
        is_left || is_right ? view_picture(view, is_left ? HAND_LEFT : HAND_RIGHT) : view->live;
    const char *claim = strchr(line, ':') + 2;
    const bool says = g_str_has_prefix(claim, "says ");
    if (says || g_str_has_prefix(claim, "lacks ")) {
        const bool holds = report_says(picture.report, strchr(claim, ' ') + 1) == says;
        return phrase("%s", holds ? "" : "the report is otherwise");
    }
    if (g_str_has_prefix(claim, "draws ")) {
        return phrase(
            "%s", report_draws(picture.report, strchr(claim, ' ') + 1) ? "" : "no label says so");
    }
    return color_fault(picture, claim);
}

char **claims_check(const char *source, const Session *session, const View *view)
{
    g_autoptr(GStrvBuilder) failures = g_strv_builder_new();
    g_auto(GStrv) lines = g_strsplit(source, "\n", -1);
    int step = 0;
    int beat = 0;
    for (char **line = lines; *line; line++) {
        step += starts_step(*line);
        beat = starts_step(*line) ? 1 : beat + (**line == '+');
        if (step == session->step && beat == session->beat && g_str_has_prefix(*line, "# claim")) {
            const Phrase fault = claim_fault(*line, view);
            g_autofree char *failure = g_strdup_printf("'%s' fails: %s", *line + 2, fault.text);
            if (*fault.text) {
                g_strv_builder_add(failures, failure);
            }
        }
    }
    return g_strv_builder_end(failures);
}
