#include "composite/operators.h"

#include "app/explain.h"
#include "gl/texture.h"
#include "gl/trace.h"
#include "shared/diagram_parts.h"
#include "shared/factor_card.h"
#include "shared/pictures.h"

#include <math.h>
#include <string.h>

enum { SQUARES = 8 };

const Choice operator_names[] = {
    {"src", OPERATOR_SRC},
    {"src-over", OPERATOR_SRC_OVER},
    {"src-in", OPERATOR_SRC_IN},
    {"src-out", OPERATOR_SRC_OUT},
    {"src-atop", OPERATOR_SRC_ATOP},
    {"xor", OPERATOR_XOR},
    {"dst", OPERATOR_DST},
    {"dst-over", OPERATOR_DST_OVER},
    {"dst-in", OPERATOR_DST_IN},
    {"dst-out", OPERATOR_DST_OUT},
    {"dst-atop", OPERATOR_DST_ATOP},
    {"clear", OPERATOR_CLEAR},
    {"over", OPERATOR_SRC_OVER, true},
    {"in", OPERATOR_SRC_IN, true},
    {"out", OPERATOR_SRC_OUT, true},
    {"atop", OPERATOR_SRC_ATOP, true},
};

Photo chart_source = PHOTO("source");
Photo chart_destination = PHOTO("destination");
static Texture chequers = {.name = "chequers", .filter = GL_NEAREST};

// Each has room above it for its name, and below for its factors.
Box operator_cell(const Frame *frame, PorterDuff which)
{
    const int columns = frame->width > 1.4 * frame->height ? 6 : 4;
    const int rows = PORTER_DUFF_COUNT / columns;
    const Point room = {(double)frame->width / columns, (double)frame->height / rows};
    const int rows_below = rows - 1 - (int)which / columns;
    // The chequers are a whole number of pixels, or their edges would fall on pixel centres.
    const double side = fmax(
        1, SQUARES * floor(fmin(0.96 * room.x, (columns == 6 ? 0.67 : 0.58) * room.y) / SQUARES));
    return (Box){round((which % columns + 0.5) * room.x - side / 2),
                 round((rows_below + 0.5) * room.y - side / 2), side, side};
}

static Rgba chequer_at(Point at)
{
    const float grey = ((int)(at.x * SQUARES) + (int)(at.y * SQUARES)) % 2 ? 0.8F : 1;
    return (Rgba){grey, grey, grey, 1};
}

void operators_prepare(const Chart *chart)
{
    photo_prepare(&chart_source, chart->src_image.text, true);
    photo_prepare(&chart_destination, chart->dst_image.text, true);
    picture_texture(&chequers, SQUARES, chequer_at, false);
}

void operators_draw_backdrop(const Frame *frame)
{
    fold_begin("chequers");
    glBlendFunc(GL_ONE_MINUS_DST_ALPHA, GL_ONE);
    glColor4f(1, 1, 1, 1);
    glBindTexture(GL_TEXTURE_2D, chequers.id);
    for (int which = 0; which < PORTER_DUFF_COUNT; which++) {
        texture_draw_quad(operator_cell(frame, which));
    }
    fold_end();
}

static const char *symbol(BlendFactor factor)
{
    switch (factor) {
    case FACTOR_ZERO: return "0";
    case FACTOR_SRC_ALPHA: return "As";
    case FACTOR_ONE_MINUS_SRC_ALPHA: return "1−As";
    case FACTOR_DST_ALPHA: return "Ad";
    case FACTOR_ONE_MINUS_DST_ALPHA: return "1−Ad";
    default: return "1";
    }
}

static void label_cells(PorterDuff chosen, bool has_disc, const Frame *frame, Report *report)
{
    Sketch *overlay = report_overlay(report);
    const bool is_alone = report_is_asked(report, "alone");
    for (PorterDuff which = 0; which <= OPERATOR_CLEAR; which++) {
        const Box cell = operator_cell(frame, which);
        const BlendRule rule = porter_duff_rule(which);
        const Ink ink = which == chosen ? INK_HIGHLIGHT : INK_TEXT;
        const double middle = box_centre(cell).x;
        if (is_alone && which != chosen) {
            sketch_box(overlay, box_inset(cell, -1), diagram_solid((Rgba){0, 0, 0, 1}));
            continue;
        }
        if (is_alone && has_disc) {
            const Point centre = {cell.x + picture_disc_centre.x * cell.width,
                                  cell.y + picture_disc_centre.y * cell.height};
            sketch_circle(overlay, centre, picture_disc_radius * cell.width,
                          (Pen){.color = {0.8F, 0, 0, 1}, .weight = 1.5F, .dashed = true});
        }
        if (which == chosen) {
            sketch_box(overlay, cell, (Pen){.ink = ink, .weight = 2.5F});
        }
        sketch_label(overlay, (Point){middle, cell.y + cell.height}, SIDE_ABOVE, ink, "%s",
                     operator_names[which].name);
        if (!report_is_asked(report, "names")) {
            sketch_label(overlay, (Point){middle, cell.y}, SIDE_BELOW, ink, "%s, %s",
                         symbol(rule.src), symbol(rule.dst));
        }
    }
}

static bool cell_at(const Frame *frame, Point at, PorterDuff *found)
{
    for (PorterDuff which = 0; which <= OPERATOR_CLEAR; which++) {
        if (box_contains(operator_cell(frame, which), at)) {
            *found = which;
            return true;
        }
    }
    return false;
}

// The operator's own blend is the one to mark and work out. The chequers only display its result.
static void explain_operator(const History *history, Report *report)
{
    History own = *history;
    const HistoryEvent *backdrop = NULL;
    if (own.count && strcmp(own.events[own.count - 1].name, chequers.name) == 0) {
        backdrop = &own.events[--own.count];
    }
    explain_blend_history(&own, report);
    if (backdrop) {
        const BlendWorking *working = &backdrop->working;
        report_row(report, INK_DIM, "%s\t%s\t%s\t%s\t%s", backdrop->name,
                   rgba_text(working->src).text, number_brief(working->src_factor.a).text,
                   number_brief(working->dst_factor.a).text, rgba_text(backdrop->afterwards).text);
        report_swatch(report, backdrop->afterwards);
    }
    const HistoryEvent *blend = history_last_blend(&own);
    if (blend) {
        explain_channels(blend, report);
    }
    Report *sum = report_extra(report, "operator-sum");
    for (int channel = 0; blend && sum && channel < CHANNEL_COUNT; channel++) {
        report_row(sum, INK_TEXT, "%c\t%s", channel_letter(channel),
                   blend_channel_sum(blend, channel).text);
    }
}

static void add_exhibits(PorterDuff chosen, const Frame *frame, Report *report)
{
    const Box cell = operator_cell(frame, chosen);
    const Point middle = box_centre(cell);
    const Point towards_disc = {0.3 * cell.width, -0.3 * cell.height};
    report_spot(report, "both", middle);
    report_spot(report, "source-only", point_add(middle, towards_disc));
    report_spot(report, "destination-only", point_subtract(middle, towards_disc));
    Report *card = report_extra(report, "operator");
    if (card) {
        factor_card(porter_duff_rule(chosen), card);
    }
}

void operators_explain(const Chart *chart, const Probe *probe, Report *report)
{
    const PorterDuff chosen = chart->chosen;
    History history = trace_pixel(probe->calls, probe->frame, probe->pixel);
    PorterDuff here = chosen;
    if (cell_at(probe->frame, (Point){probe->pixel.x + 0.5, probe->pixel.y + 0.5}, &here)) {
        const BlendState state = blend_state(porter_duff_rule(here), (Rgba){0});
        report_heading(report, operator_names[here].name, "%s", blend_formula(&state).text);
    } else {
        report_heading(report, "This pixel", "is between the cells");
    }
    explain_operator(&history, report);
    explain_result(&history, probe, report);
    history_free(&history);
    label_cells(chosen, strcmp(chart->src_image.text, "disc") == 0, probe->frame, report);
    add_exhibits(chosen, probe->frame, report);
    photo_explain(&chart_source, "src-image", true, report);
    photo_explain(&chart_destination, "dst-image", true, report);
}

bool operators_pointer(PorterDuff *chosen, const Frame *frame, const Pointer *pointer)
{
    const PorterDuff before = *chosen;
    return pointer->action == POINTER_CLICK && cell_at(frame, pointer->at, chosen) &&
           *chosen != before;
}
