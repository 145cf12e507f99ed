#include "program/explanation.h"

#include "app/explain.h"
#include "gl/enum_names.h"
#include "program/wording.h"

#include <string.h>

enum { ROOMY_LABEL = 22 }; // bytes

typedef struct {
    Report *report;
    const Build *build;
    const PixelVisit *visit;
} Detail;

static Phrase visit_label(const Build *build, const PixelVisit *visit)
{
    const SourcePlace *place = build_place(build, visit->site);
    if (visit->kind == VISIT_EARLIER) {
        return phrase("earlier frames");
    }
    return phrase("%s %s", site_label(build, visit->site).text, place ? place->call : "");
}

static void add_row(const PixelVisit *visit, Phrase label, bool with_factors, Report *report)
{
    const char *gap = with_factors ? "\t\t" : "";
    const Phrase operation =
        phrase("%s, %s", enum_name(visit->operation).text, number_brief(visit->value).text);
    switch (visit->kind) {
    case VISIT_CULLED:
        report_row(report, INK_DIM, "%s\t%s\t%s✗ culled", label.text,
                   rgba_text(visit->event.working.src).text, gap);
        break;
    case VISIT_ACCUMULATE:
        report_row(report, INK_TEXT, "%s\t%s\t%stotal %s", label.text, operation.text, gap,
                   rgba_text(visit->total).text);
        break;
    case VISIT_RETURN:
    case VISIT_UNFOLLOWED:
        report_row(report, INK_TEXT, "%s\t%s\t%s%s", label.text,
                   visit->kind == VISIT_RETURN ? operation.text : "not followed", gap,
                   rgba_text(visit->event.afterwards).text);
        report_swatch(report, visit->event.afterwards);
        break;
    default: explain_event(&visit->event, label.text, with_factors, false, INK_TEXT, report);
    }
}

static void add_state(const Detail *detail, const char *what, const char *value, Piece piece)
{
    const Site site = detail->visit->state.origins.of[piece];
    const SourcePlace *place = build_place(detail->build, site);
    const Phrase origin = place ? phrase("%s %s", site_label(detail->build, site).text, place->call)
                                : phrase("never set");
    report_row(detail->report, place ? INK_TEXT : INK_DIM, "%s\t%s\t%s", what, value, origin.text);
}

// A switch that is off is listed only if a line switched it off. Returns whether it is on.
static bool add_switch(const Detail *detail, const char *what, Piece piece)
{
    const DrawSetup *state = &detail->visit->state;
    if (draw_has(state, piece) || state->origins.of[piece] || piece == PIECE_BLEND) {
        add_state(detail, what, draw_has(state, piece) ? "on" : "off", piece);
    }
    return draw_has(state, piece);
}

static void add_if_set(const Detail *detail, const char *what, const char *value, Piece piece)
{
    if (detail->visit->state.origins.of[piece]) {
        add_state(detail, what, value, piece);
    }
}

static void add_color_state(const Detail *detail)
{
    const DrawSetup *state = &detail->visit->state;
    if (state->has_shader) {
        add_state(detail, "shader", "in use", PIECE_PROGRAM);
    }
    const bool is_lit = draw_has(state, PIECE_LIGHTING) && state->primitive != GL_BITMAP;
    const bool ignores = is_lit && !draw_has(state, PIECE_COLOR_MATERIAL) && !state->has_shader;
    add_if_set(detail, "colour", ignores ? "ignored" : "", PIECE_COLOR);
    if (is_lit) {
        add_switch(detail, "lighting", PIECE_LIGHTING);
        add_switch(detail, "colour as material", PIECE_COLOR_MATERIAL);
        add_if_set(detail, "material", "", PIECE_MATERIAL);
    }
    if (add_switch(detail, "texturing", PIECE_TEXTURING)) {
        add_if_set(detail, "texture", "", PIECE_TEXTURE);
    }
    if (add_switch(detail, "fog", PIECE_FOG)) {
        add_state(detail, "fog colour", "", PIECE_FOG_COLOR);
    }
    if (state->primitive != GL_BITMAP) {
        add_switch(detail, "smoothing",
                   state->primitive == GL_POINTS  ? PIECE_POINT_SMOOTH
                   : state->primitive == GL_LINES ? PIECE_LINE_SMOOTH
                                                  : PIECE_POLYGON_SMOOTH);
    }
}

static void add_test_state(const Detail *detail)
{
    const FragmentRules *rules = &detail->visit->event.rules;
    if (rules->stippled_out) {
        add_switch(detail, "stipple", PIECE_STIPPLE);
    }
    if (add_switch(detail, "alpha test", PIECE_ALPHA_TEST)) {
        add_state(detail, "it passes if",
                  phrase("%s %s", enum_name(rules->alpha.passes_if).text,
                         number_brief(rules->alpha.reference).text)
                      .text,
                  PIECE_ALPHA_FUNC);
    }
    if (add_switch(detail, "stencil test", PIECE_STENCIL_TEST)) {
        add_state(
            detail, "it passes if",
            phrase("%d is %s", rules->stencil.reference, enum_name(rules->stencil.passes_if).text)
                .text,
            PIECE_STENCIL_FUNC);
        add_if_set(detail, "stencil actions", "", PIECE_STENCIL_OP);
    }
    if (add_switch(detail, "depth test", PIECE_DEPTH_TEST)) {
        add_if_set(detail, "it passes if", enum_name(rules->depth.passes_if).text,
                   PIECE_DEPTH_FUNC);
        add_if_set(detail, "depth writes", rules->depth.writes ? "on" : "off", PIECE_DEPTH_MASK);
    }
}

static void add_blend_state(const Detail *detail)
{
    const BlendState *blend = &detail->visit->event.rules.blend;
    const Phrase factors =
        phrase("%s, %s", enum_name(blend->rgb.src).text, enum_name(blend->rgb.dst).text);
    if (add_switch(detail, "blending", PIECE_BLEND)) {
        add_state(detail, "factors", factors.text, PIECE_BLEND_FUNC);
        add_if_set(detail, "equation", enum_name(blend->rgb.equation).text, PIECE_BLEND_EQUATION);
        add_if_set(detail, "constant", rgba_text(blend->constant).text, PIECE_BLEND_COLOR);
    } else {
        add_if_set(detail, "factors, unused", factors.text, PIECE_BLEND_FUNC);
    }
    if (add_switch(detail, "logical operation", PIECE_LOGIC)) {
        add_state(detail, "operation", "", PIECE_LOGIC_OP);
    }
    add_if_set(detail, "colour mask", "", PIECE_COLOR_MASK);
}

static void add_culling_state(const Detail *detail)
{
    const DrawSetup *state = &detail->visit->state;
    add_switch(detail, "culling", PIECE_CULLING);
    add_state(detail, "faces culled", enum_name(state->cull_face).text, PIECE_CULL_FACE);
    add_state(detail, "front faces", enum_name(state->front_face).text, PIECE_FRONT_FACE);
    if (state->mirror) {
        add_if_set(detail, "mirror", "",
                   state->mirror == MIRROR_MODELVIEW ? PIECE_MIRROR : PIECE_PROJECTION);
    }
}

static Phrase verdict(const Build *build, const PixelVisit *visit)
{
    const HistoryEvent *event = &visit->event;
    const FragmentRules *rules = &event->rules;
    if (visit->kind == VISIT_CULLED) {
        return phrase("Its polygon is culled, so it makes no fragment.");
    }
    switch (event->fate) {
    case FRAGMENT_FAILED_DEPTH:
        return phrase("Its depth, %s, is not %s against the stored %s, from %s.",
                      number_text(event->depth, 6).text, enum_name(rules->depth.passes_if).text,
                      number_text(visit->before.depth, 6).text,
                      visit->depth_writer ? site_label(build, visit->depth_writer).text
                                          : "before this frame");
    case FRAGMENT_FAILED_ALPHA:
        return phrase("Its alpha, %s, fails the alpha test.",
                      number_brief(event->working.src.a).text);
    case FRAGMENT_FAILED_STENCIL:
        return phrase("The stored stencil value, %d, fails the test.", visit->before.stencil);
    case FRAGMENT_FAILED_STIPPLE: return phrase("The stipple has a hole at this pixel.");
    case FRAGMENT_WRITTEN: break;
    }
    return draw_has(&visit->state, PIECE_LOGIC)
               ? phrase("result = src and dst, combined bit by bit")
               : blend_formula(&rules->blend);
}

static void add_detail(const Build *build, const PixelVisit *visit, Report *report)
{
    const Detail detail = {report, build, visit};
    const bool is_fragment = visit->kind == VISIT_FRAGMENT;
    if (!is_fragment && visit->kind != VISIT_CULLED && visit->kind != VISIT_CLEAR) {
        return;
    }
    report_heading(report, visit_label(build, visit).text, "%s",
                   visit->kind == VISIT_CLEAR ? "result = the clear colour"
                                              : verdict(build, visit).text);
    const bool is_written = is_fragment && visit->event.fate == FRAGMENT_WRITTEN;
    if (is_written && visit->event.rules.blend.enabled) {
        explain_channels(&visit->event, report);
        if (visit->event.rules.channel_locked[CHANNEL_COUNT - 1]) {
            report_line(report, INK_DIM, "A is not stored: %s.",
                        visit->state.origins.of[PIECE_COLOR_MASK]
                            ? "it is masked, or the window has no alpha"
                            : "the window has no alpha (GLUT_ALPHA)");
        }
    }
    report_table(report, "state\tvalue\tlast set by");
    if (visit->list_call) {
        report_row(report, INK_TEXT, "display list\tcalled\t%s",
                   site_label(build, visit->list_call).text);
    }
    if (visit->kind == VISIT_CLEAR) {
        add_state(&detail, "clear colour", "", PIECE_CLEAR_COLOR);
    } else if (!is_fragment) {
        add_culling_state(&detail);
    } else {
        add_color_state(&detail);
        add_test_state(&detail);
    }
    if (is_written) {
        add_blend_state(&detail);
    }
}

static void add_hints(const Build *build, const Hints *hints, Report *report)
{
    for (int i = 0, number = 0; i < hints->count; i++) {
        g_autofree char *text = hint_text(build, hints->items[i]);
        const TourStep tour = hint_tour(hints->items[i]);
        number += tour.demo != NULL;
        if (!hint_is_mistake(hints->items[i])) {
            report_note(report, "%s", text);
        } else if (report->is_printed) {
            report_fact(
                report, "hint %s%s", text,
                tour.demo ? phrase(" See: rasterlab %s --step %d", tour.demo, tour.step).text : "");
        } else {
            const Phrase offer = phrase(" Press %d for step %d of the %s tour.", number, tour.step,
                                        tour.demo ? tour.demo : "");
            report_line(report, INK_BAD, "⚠ %s%s", text,
                        tour.demo && number <= 9 ? offer.text : "");
        }
    }
}

static void add_result(const Findings *findings, Report *report)
{
    static const char *const reasons[GAP_COUNT] = {
        [GAP_UNFOLLOWED] = "There is no formula: a result marked “not followed” was read from the "
                           "GPU.",
        [GAP_MULTISAMPLED] = "There is no formula: this pixel is the mean of several samples, and "
                             "the history follows only its centre.",
        [GAP_REPLAY_DIFFERS] =
            "There is no history: running this frame's calls again does not give "
            "the same pixel.",
    };
    if (findings->gap == GAP_TOO_MANY_CALLS) {
        report_note(report,
                    "This frame has more than %d million GL calls, or %d MB of images and arrays, "
                    "so it is shown without a history.",
                    FRAME_MOST_CALLS / 1000000, FRAME_MOST_MEGABYTES);
    } else if (findings->gap) {
        report_line(report, INK_DIM, "%s", reasons[findings->gap]);
    } else {
        const History history = {.exact.color = findings->exact,
                                 .rounded.color = findings->rounded};
        explain_result(&history, &(Probe){.gpu = findings->gpu}, report);
    }
}

static void add_history(const Runner *runner, int chosen, Report *report)
{
    const Findings *findings = runner->findings;
    const Build *build = runner->build;
    const int count = findings->gap == GAP_REPLAY_DIFFERS ? 0 : findings->visit_count;
    bool with_factors = false;
    size_t longest = 0;
    for (int i = 0; i < count; i++) {
        longest = MAX(longest, strlen(visit_label(build, &findings->visits[i]).text));
        const HistoryEvent *event = &findings->visits[i].event;
        with_factors |= event->rules.blend.enabled && event->fate == FRAGMENT_WRITTEN &&
                        findings->visits[i].kind == VISIT_FRAGMENT;
    }
    if (count) {
        const Phrase stop = phrase("after draw %d of %d", findings->step, findings->step_count);
        report_heading(report, "This pixel", "%s",
                       findings->step < findings->step_count ? stop.text : "");
        if (findings->forgotten) {
            report_line(report, INK_DIM, "The first %d rows are left out.", findings->forgotten);
        }
        explain_event_table(with_factors, report);
    }
    // The code panel shows the call, so its name can go where it would make each row two lines.
    const bool is_crowded = with_factors && longest > ROOMY_LABEL && !report->is_printed;
    GArray *blocks = report->columns[0].blocks;
    for (int i = 0; i < count; i++) {
        const PixelVisit *visit = &findings->visits[i];
        add_row(visit,
                is_crowded && visit->site ? site_label(build, visit->site)
                                          : visit_label(build, visit),
                with_factors, report);
        Block *row = &g_array_index(blocks, Block, blocks->len - 1);
        row->number = i + 1;
        row->ink = i == chosen ? INK_HIGHLIGHT : row->ink;
    }
    add_result(findings, report);
    for (int i = 0; i < count; i++) {
        if (i == chosen || chosen == EXPLAIN_EVERY_VISIT) {
            add_detail(build, &findings->visits[i], report);
        }
    }
}

Report *explanation_new(const Runner *runner, int chosen)
{
    const Image *picture = runner_picture(runner);
    const Findings *findings = runner->findings;
    Report *report = report_new((Size){picture->width, picture->height});
    report->is_printed = chosen == EXPLAIN_EVERY_VISIT;
    report->has_gpu = true;
    report->pixel = findings ? findings->pixel : runner_pixel(runner);
    report->gpu = findings ? findings->gpu : *image_at(picture, report->pixel.x, report->pixel.y);
    if (findings) {
        add_hints(runner->build, &findings->hints, report);
        add_history(runner, chosen, report);
    } else if (!runner->child || runner->state.condition != PROGRAM_RUNS) {
        report_line(report, INK_DIM, "A pixel has a history only while the program is running.");
    }
    return report;
}
