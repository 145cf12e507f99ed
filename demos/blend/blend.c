// Blending. Without it, a new fragment (the source) replaces what the buffer holds (the
// destination). With it, each is multiplied by a factor, and an equation combines the two:
//
//     result = source × src-factor + destination × dst-factor
//
// This is done for R, G, B and A in turn, and the result is clamped to 0..1.
#include "app/api_code.h"
#include "app/blend_choices.h"
#include "app/demo.h"
#include "app/explain.h"
#include "blend/diagrams.h"
#include "blend/exhibits.h"
#include "blend/factor_grid.h"
#include "blend/light.h"
#include "blend/presets.h"
#include "blend/swatch.h"
#include "gl/camera.h"
#include "gl/driver.h"
#include "gl/trace.h"
#include "shared/factor_card.h"
#include "shared/photo.h"

#include <math.h>
#include <string.h>

typedef enum { VIEW_SWATCH, VIEW_IMAGES, VIEW_GRID } BlendView;
typedef enum { SHOW_COLOR, SHOW_ALPHA } Shown;

static struct {
    BlendView view;
    Preset preset;
    bool blending, separate, premultiply, gamma;
    BlendRule rule, alpha_rule;
    Rgba src, dst, constant, background;
    SettingText src_image, dst_image;
    float opacity;
    Shown show;
    ColorUnits units;
    Api api;
} blend = {
    .blending = true,
    .rule = {GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_FUNC_ADD},
    .alpha_rule = {GL_ONE, GL_ONE_MINUS_SRC_ALPHA, GL_FUNC_ADD},
    .src = {1, 0.2F, 0.4F, 0.5F},
    .dst = {0.2F, 0.6F, 1, 1},
    .constant = {1, 0.8F, 0.2F, 0.25F},
    .background = {0.2F, 0.2F, 0.2F, 1},
    .src_image = {"balloon"},
    .dst_image = {"landscape"},
    .opacity = 1,
    .units = UNITS_ONE,
};

static Photo src_photo = PHOTO("source");
static Photo dst_photo = PHOTO("destination");
static bool in_light; // gamma is on, and this driver can do it

// ---- The calls that matter ----

static void set_factors(BlendFactor src, BlendFactor dst)
{
    if (!driver_takes_dst_factor(dst) ||
        (blend.separate && !driver_takes_dst_factor(blend.alpha_rule.dst))) {
        glBlendFunc(GL_ONE, GL_ZERO); // where a refused call would leave them
    } else if (blend.separate) {
        glBlendFuncSeparate(src, dst, blend.alpha_rule.src, blend.alpha_rule.dst);
    } else {
        glBlendFunc(src, dst);
    }
}

static void start_blending(void)
{
    set_enabled(GL_BLEND, blend.blending);
    if (blend.separate) {
        glBlendEquationSeparate(blend.rule.equation, blend.alpha_rule.equation);
    } else {
        glBlendEquation(blend.rule.equation);
    }
    if (blend.view == VIEW_GRID || blend_uses_constant(blend.rule) ||
        (blend.separate && blend_uses_constant(blend.alpha_rule))) {
        glBlendColor(blend.constant.r, blend.constant.g, blend.constant.b, blend.constant.a);
    }
}

static Rgba as_drawn(Rgba color)
{
    return in_light ? rgba_to_light(color) : color;
}

static void set_color(Rgba color, bool premultiply)
{
    color = premultiply ? rgba_premultiply(as_drawn(color)) : as_drawn(color);
    glColor4f(color.r, color.g, color.b, color.a);
}

// ---- The three views. In each, the destination is drawn first, with blending off. ----

static void draw_swatch(const Frame *frame)
{
    camera_flat(frame, swatch_reach);
    set_color(blend.dst, false);
    swatch_draw_box("destination", swatch_rectangle);
    start_blending();
    set_factors(blend.rule.src, blend.rule.dst);
    set_color(blend.src, blend.premultiply);
    swatch_draw_disc();
}

static Box source_room(const Frame *frame)
{
    return box_inset((Box){0, 0, frame->width, frame->height},
                     0.03 * fmin(frame->width, frame->height));
}

static void draw_images(const Frame *frame)
{
    const Box stage = {0, 0, frame->width, frame->height};
    camera_pixels(frame);
    glEnable(GL_TEXTURE_2D);
    if (in_light) {
        light_use_textures(false);
    }
    photo_draw(&dst_photo, stage);
    start_blending();
    set_factors(blend.rule.src, blend.rule.dst);
    set_color((Rgba){1, 1, 1, blend.opacity}, blend.premultiply); // it multiplies every texel
    if (in_light && blend.premultiply) {
        light_use_textures(true);
    }
    photo_draw(&src_photo, source_room(frame));
}

static void draw_grid(const Frame *frame)
{
    camera_pixels(frame);
    set_color(blend.dst, false);
    swatch_draw_box("destination", factor_grid_area(frame));
    start_blending();
    set_color(blend.src, blend.premultiply);
    loop_begin("cell", BLEND_FACTOR_COUNT * blend_factor_place(blend.rule.src) +
                           blend_factor_place(blend.rule.dst));
    for (int cell = 0; cell < BLEND_FACTOR_COUNT * BLEND_FACTOR_COUNT; cell++) {
        const BlendFactor src = blend_factors[cell / BLEND_FACTOR_COUNT].value;
        const BlendFactor dst = blend_factors[cell % BLEND_FACTOR_COUNT].value;
        loop_pass();
        set_factors(src, dst);
        swatch_draw_box("source", factor_grid_cell(frame, src, dst));
    }
    loop_end();
}

static void draw(const Frame *frame)
{
    if (in_light) {
        light_begin();
    }
    const Rgba background = as_drawn(blend.background);
    glClearColor(background.r, background.g, background.b, background.a);
    glClear(GL_COLOR_BUFFER_BIT);
    switch (blend.view) {
    case VIEW_SWATCH: draw_swatch(frame); break;
    case VIEW_IMAGES: draw_images(frame); break;
    case VIEW_GRID: draw_grid(frame); break;
    }
    if (in_light) {
        light_end(frame);
    }
}

static void prepare(const Frame *frame)
{
    in_light = blend.gamma && light_prepare(frame);
    if (blend.view == VIEW_IMAGES) {
        photo_prepare(&src_photo, blend.src_image.text, blend.premultiply && !in_light);
        photo_prepare(&dst_photo, blend.dst_image.text, false);
    }
}

// ---- The explanation ----

static void label_view(const Frame *frame, Report *report)
{
    if (blend.view == VIEW_SWATCH) {
        swatch_label(frame, report);
    } else if (blend.view == VIEW_IMAGES) {
        photo_explain(&src_photo, "src-image", true, report);
        photo_explain(&dst_photo, "dst-image", false, report);
        if (strcmp(blend.src_image.text, "balloon") == 0) {
            exhibit_balloon(box_fit(source_room(frame), photo_aspect(&src_photo)), report);
        }
    } else {
        factor_grid_label(frame, blend.rule, report);
    }
}

static void show_api(Report *report)
{
    const BlendState state = {blend.blending, blend.rule,
                              blend.separate ? blend.alpha_rule : blend.rule, blend.constant};
    const ApiCode code = api_code_for_blend(blend.api, &state, blend.gamma);
    api_code_show(blend.api, &code, report);
}

static void explain(const Probe *probe, Report *report)
{
    const Frame traced = in_light ? light_frame(probe->frame) : *probe->frame;
    History history = trace_pixel(probe->calls, &traced, probe->pixel);
    const HistoryEvent *blended = history_last_blend(&history);
    explain_in_units(in_light ? UNITS_ONE : blend.units, report);
    report_heading(report, in_light ? "This pixel's light" : "This pixel", "%s",
                   blended          ? blend_formula(&blended->rules.blend).text
                   : blend.blending ? "is outside the source, so nothing was blended here"
                                    : "blending is off, so each draw replaces the last");
    (in_light ? explain_light_history : explain_blend_history)(&history, report);
    if (blended) {
        explain_channels(blended, report);
    }
    if (in_light) {
        exhibit_light(&history, report);
    } else {
        explain_result(&history, probe, report);
    }
    exhibit_colors(&history, in_light, report);
    history_free(&history);

    Report *factors = report_extra(report, "factors");
    if (factors) {
        factor_card(blend.rule, factors);
    }
    Report *pairs = report_extra(report, "usual-pairs");
    if (pairs) {
        diagram_usual_pairs(blend.src, blend.dst, blend.background, pairs);
    }
    exhibit_over_chequers(probe->stage, report);
    label_view(probe->frame, report);
    const bool refuses_alpha = blend.separate && !driver_takes_dst_factor(blend.alpha_rule.dst);
    explain_refusal(refuses_alpha ? blend.alpha_rule.dst : blend.rule.dst, report);
    show_api(report);
    if (blend.gamma && !in_light) {
        report_fallback(report, "This driver cannot blend in linear light, so gamma is off.");
    }
    if (blend.show == SHOW_ALPHA) {
        report_show_alpha(report);
        report_note(report, "The buffer's alpha, as grey: white is 1 and black is 0.");
    }
}

// ---- Settings and the mouse ----

static bool pointer(const Frame *frame, const Pointer *pointer)
{
    return blend.view == VIEW_GRID && factor_grid_pick(frame, pointer->at, &blend.rule);
}

static Point marker(const Frame *frame)
{
    const Box stage = {0, 0, frame->width, frame->height};
    return box_centre(
        blend.view == VIEW_GRID ? factor_grid_cell(frame, blend.rule.src, blend.rule.dst) : stage);
}

static void apply_preset(void)
{
    if (blend.preset != PRESET_CUSTOM) {
        blend.rule = preset_rules[blend.preset];
    }
}

static void name_preset(void)
{
    blend.preset = preset_for(blend.rule);
}

static const Choice views[] = {
    {"swatch", VIEW_SWATCH}, {"images", VIEW_IMAGES}, {"grid", VIEW_GRID}};
static const Choice shown[] = {{"color", SHOW_COLOR}, {"alpha", SHOW_ALPHA}};

// clang-format off
static const Setting settings[] = {
    {.name = "view", .key = 'v', CHOICE(&blend.view, views),
     .help = "Two flat shapes, two pictures, or every pair of factors"},
    {.name = "preset", .key = 'p', CHOICE(&blend.preset, preset_names), .changed = apply_preset,
     .leads = true, .unsaved = true, .help = "Sets both factors and the equation"},
    {.name = "blending", .key = 'b', SWITCH(&blend.blending),
     .help = "When it is off, the source replaces the destination"},
    {.name = "src-factor", .key = 's', CHOICE(&blend.rule.src, blend_factors),
     .help = "What the new fragment is multiplied by"},
    {.name = "dst-factor", .key = 'd', CHOICE(&blend.rule.dst, blend_factors),
     .help = "What the colour in the buffer is multiplied by"},
    {.name = "equation", .key = 'e', CHOICE(&blend.rule.equation, blend_equations),
     .help = "How the two products combine. MIN and MAX ignore the factors"},
    {.name = "separate", .key = 't', SWITCH(&blend.separate),
     .help = "Blend alpha with its own factors and equation"},
    {.name = "src-alpha-factor", .key = 'f', CHOICE(&blend.alpha_rule.src, blend_factors),
     .when = "separate=on", .help = "What the new fragment's alpha is multiplied by"},
    {.name = "dst-alpha-factor", .key = 'g', CHOICE(&blend.alpha_rule.dst, blend_factors),
     .when = "separate=on", .help = "What the alpha in the buffer is multiplied by"},
    {.name = "alpha-equation", .key = 'h', CHOICE(&blend.alpha_rule.equation, blend_equations),
     .when = "separate=on", .help = "How the two alphas combine"},
    {.name = "src-color", .key = 'c', COLOR(&blend.src), .when = "view=swatch|grid",
     .help = "The source's colour"},
    {.name = "src-alpha", .key = 'a', NUMBER(&blend.src.a, 0, 1), .when = "view=swatch|grid",
     .help = "The fourth number of src-color, on a slider of its own"},
    {.name = "dst-color", .key = 'o', COLOR(&blend.dst), .when = "view=swatch|grid",
     .help = "The destination's colour, drawn with blending off"},
    {.name = "src-image", .key = 'c', PHOTO_NAME(&blend.src_image),
     .when = "view=images", .help = "The picture on top: built in, or a PNG, JPEG or GIF"},
    {.name = "opacity", .key = 'a', NUMBER(&blend.opacity, 0, 1), .when = "view=images",
     .help = "Multiplies the top picture's alpha"},
    {.name = "dst-image", .key = 'o', PHOTO_NAME(&blend.dst_image),
     .when = "view=images", .help = "The picture underneath"},
    {.name = "show", .key = 'w', CHOICE(&blend.show, shown),
     .help = "Look at the buffer's colour, or at its alpha"},
    {.name = "premultiply", .key = 'm', SWITCH(&blend.premultiply),
     .help = "Multiply the source's RGB by its alpha before drawing it"},
    {.name = "constant", .key = 'k', COLOR(&blend.constant),
     .help = "glBlendColor, which the CONSTANT factors use"},
    {.name = "background", .key = 'n', COLOR(&blend.background),
     .help = "What the buffer is cleared to"},
    {.name = "gamma", .key = 'l', SWITCH(&blend.gamma),
     .help = "Take the colours as sRGB, and blend their light rather than their stored values"},
    {.name = "units", .key = 'u', CHOICE(&blend.units, unit_choices),
     .help = "The scale of the working. Typing a colour in 0–255 or percent sets it"},
    {.name = "api", .key = 'i', CHOICE(&blend.api, api_choices),
     .help = "Show the calls that ran, or the same state as another API writes it"},
};
// clang-format on

const Demo blend_demo = {
    .name = "blend",
    .title = "Blending",
    .topic = "Blending",
    .summary = "Mix a new colour with the colour that is already there",
    SETTINGS(settings),
    EXHIBITS(blend_exhibits),
    .prepare = prepare,
    .draw = draw,
    .explain = explain,
    .settle = name_preset,
    .pointer = pointer,
    .marker = marker,
    .gallery_with = "view=images",
};
