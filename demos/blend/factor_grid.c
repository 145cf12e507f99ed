#include "blend/factor_grid.h"

#include "gl/driver.h"

#include <math.h>
#include <string.h>

// The specification's, which alone are short enough for a column. In the order of blend_factors.
static const char *const symbols[BLEND_FACTOR_COUNT] = {
    "0", "1", "Cs", "Cs", "Cd", "Cd", "As", "As", "Ad", "Ad", "Cc", "Cc", "Ac", "Ac", "sat"};

Box factor_grid_area(const Frame *frame)
{
    const double width =
        BLEND_FACTOR_COUNT * fmax(1, floor(0.86 * frame->width / BLEND_FACTOR_COUNT));
    const double height =
        BLEND_FACTOR_COUNT * fmax(1, floor(0.82 * frame->height / BLEND_FACTOR_COUNT));
    return (Box){frame->width - width, 0, width, height};
}

Box factor_grid_cell(const Frame *frame, BlendFactor src, BlendFactor dst)
{
    const Box area = factor_grid_area(frame);
    const double width = area.width / BLEND_FACTOR_COUNT;
    const double height = area.height / BLEND_FACTOR_COUNT;
    return (Box){area.x + blend_factor_place(dst) * width,
                 area.height - (blend_factor_place(src) + 1) * height, width, height};
}

bool factor_grid_pick(const Frame *frame, Point point, BlendRule *rule)
{
    const Box area = factor_grid_area(frame);
    if (!box_contains(area, point)) {
        return false;
    }
    const int from_bottom = (int)(point.y / area.height * BLEND_FACTOR_COUNT);
    rule->src = blend_factors[BLEND_FACTOR_COUNT - 1 - from_bottom].value;
    rule->dst = blend_factors[(int)((point.x - area.x) / area.width * BLEND_FACTOR_COUNT)].value;
    return true;
}

static void name_cells(const Frame *frame, Report *report)
{
    static const struct {
        const char *name;
        BlendFactor src, dst;
        bool is_usual;
    } cells[] = {{"replace-cell", FACTOR_ONE, FACTOR_ZERO, false},
                 {"keep-cell", FACTOR_ZERO, FACTOR_ONE, false},
                 {"mix-cell", FACTOR_SRC_ALPHA, FACTOR_ONE_MINUS_SRC_ALPHA, true},
                 {"add-cell", FACTOR_ONE, FACTOR_ONE, true},
                 {"multiply-cell", FACTOR_ZERO, FACTOR_SRC_COLOR, true}};
    for (size_t i = 0; i < COUNT_OF(cells); i++) {
        const Box cell = factor_grid_cell(frame, cells[i].src, cells[i].dst);
        report_spot(report, cells[i].name, box_centre(cell));
        if (cells[i].is_usual && report_is_asked(report, "usual-cells")) {
            sketch_box(report_overlay(report), box_inset(cell, -3), (Pen){INK_WINDOW, .weight = 6});
            sketch_box(report_overlay(report), box_inset(cell, -3),
                       (Pen){INK_HIGHLIGHT, .weight = 2});
        }
    }
}

static void head_with_symbols(const Frame *frame, BlendRule chosen, Sketch *overlay)
{
    const Box area = factor_grid_area(frame);
    const double margin = frame->height - area.height;
    const Box top = {0, area.height, frame->width, 0.64 * margin};
    sketch_text_in(overlay, (Box){0, top.y + top.height, top.width, margin - top.height}, INK_DIM,
                   "C colour, A alpha; s source, d destination, c constant");
    sketch_text_in(overlay, (Box){0, top.y, area.x, top.height}, INK_ACCENT, "dst →\nsrc ↓");
    for (int i = 0; i < BLEND_FACTOR_COUNT; i++) {
        const BlendFactor factor = blend_factors[i].value;
        const char *one_minus = strstr(blend_factors[i].name, "ONE_MINUS") ? "1−" : "";
        const Box cell = factor_grid_cell(frame, factor, factor);
        sketch_text_in(overlay, (Box){0, cell.y, area.x, cell.height},
                       factor == chosen.src ? INK_HIGHLIGHT : INK_TEXT, "%s%s", one_minus,
                       symbols[i]);
        sketch_text_in(overlay, (Box){cell.x, top.y, cell.width, top.height},
                       factor == chosen.dst ? INK_HIGHLIGHT : INK_TEXT, "%s\n%s", one_minus,
                       symbols[i]);
    }
}

static void head_with_words(const Frame *frame, Sketch *overlay)
{
    const Box area = factor_grid_area(frame);
    sketch_text_in(overlay, (Box){area.x, area.height, area.width, frame->height - area.height},
                   INK_TEXT, "a column for each destination factor");
    sketch_text_in(overlay, (Box){0, 0, area.x, area.height}, INK_TEXT,
                   "a row for\neach\nsource\nfactor");
}

void factor_grid_label(const Frame *frame, BlendRule chosen, Report *report)
{
    Sketch *overlay = report_overlay(report);
    const Box area = factor_grid_area(frame);
    const double margin = frame->height - area.height;
    const Pen black = {.color = {0, 0, 0, 1}, .weight = 2};
    const Pen panel = {INK_WINDOW, .fill = 1, .no_outline = true};
    sketch_box(overlay, (Box){0, area.height, frame->width, margin}, panel);
    sketch_box(overlay, (Box){0, 0, area.x, area.height}, panel);
    sketch_grid(overlay, area, (Size){BLEND_FACTOR_COUNT, BLEND_FACTOR_COUNT}, black);
    if (report_is_asked(report, "usual-cells")) {
        head_with_words(frame, overlay);
    } else {
        head_with_symbols(frame, chosen, overlay);
    }
    for (int i = 0; i < BLEND_FACTOR_COUNT; i++) {
        if (!driver_takes_dst_factor(FACTOR_SRC_ALPHA_SATURATE)) {
            const Box refused =
                factor_grid_cell(frame, blend_factors[i].value, FACTOR_SRC_ALPHA_SATURATE);
            sketch_dot(overlay, box_centre(refused), DOT_CROSS, black);
        }
    }
    if (!report_is_staged(report) || report_is_asked(report, "factors")) {
        const Box picked = factor_grid_cell(frame, chosen.src, chosen.dst);
        sketch_box(overlay, picked, (Pen){.color = black.color, .weight = 4});
        sketch_box(overlay, picked, (Pen){INK_HIGHLIGHT, .weight = 2});
    }
    name_cells(frame, report);
}
