// The settings of the five views, and which file explains each and takes its mouse.
#include "composite/views.h"

#include "composite/exhibits.h"
#include "composite/strokes.h"

#include <math.h>

// clang-format off
Composite composite = {
    .mix = {.fade = 0.4F, .count = 3,
            .images = {{"landscape"}, {"flower"}, {"boat"}, {"city"}, {"rings"}, {"tiles"}}},
    .painting = {.alpha = 0.1F, .radius = 12, .dabs = 30,
                 .color = {1, 1, 1, 1}, .background = {0, 0, 0, 1}},
    .adjustment = {.scale = 0.7F, .bias = 0.1F, .centre = {0.5, 0.55}, .stencil = true,
                   .image = {"landscape"}},
    .chart = {OPERATOR_SRC_OVER, 1, 1, true, {"disc"}, {"square"}},
};
// clang-format on

int composite_picture_count(void)
{
    return composite.view == VIEW_FADE      ? 2
           : composite.view == VIEW_AVERAGE ? composite.mix.count
                                            : 0;
}

// Each dab leaves 1 − alpha of the gap to the brush's colour. After these, under half a level is
// left.
static double dabs_that_show(void)
{
    return 20 * fmax(1, ceil(log(0.5 / 255) / log(1.0 - composite.painting.alpha) / 20));
}

static void warm_up(void)
{
    for (int i = 0; i < composite_picture_count(); i++) {
        picture_named(composite.mix.images[i].text);
    }
}

static void prepare(const Frame *frame)
{
    for (int i = 0; i < composite_picture_count(); i++) {
        photo_prepare(&mix_photos[i], composite.mix.images[i].text, false);
    }
    if (composite.view == VIEW_PAINT) {
        painting_prepare(&composite.painting);
    } else if (composite.view == VIEW_BRIGHTNESS) {
        adjust_prepare(frame, &composite.adjustment, composite_adjust);
    } else if (composite.view == VIEW_OPERATORS) {
        operators_prepare(&composite.chart);
    }
}

static void explain(const Probe *probe, Report *report)
{
    double weights[MIX_MOST_PICTURES] = {1 - composite.mix.fade, composite.mix.fade};
    for (int k = 0; composite.view == VIEW_AVERAGE && k < composite.mix.count; k++) {
        weights[k] = mix_weight(composite.mix.rule, k, composite.mix.count);
    }
    switch (composite.view) {
    case VIEW_FADE: mix_explain(probe, weights, composite_picture_count(), report); break;
    case VIEW_AVERAGE:
        mix_explain(probe, weights, composite_picture_count(), report);
        mix_exhibit_weights(&composite.mix, report);
        break;
    case VIEW_PAINT: painting_explain(&composite.painting, probe, report); break;
    case VIEW_BRIGHTNESS: adjust_explain(&composite.adjustment, probe, report); break;
    case VIEW_OPERATORS: operators_explain(&composite.chart, probe, report); break;
    }
}

// ---- Settings and the mouse ----

static bool pointer(const Frame *frame, const Pointer *pointer)
{
    switch (composite.view) {
    case VIEW_PAINT: return painting_pointer(&composite.painting, frame, pointer);
    case VIEW_BRIGHTNESS: return adjust_pointer(&composite.adjustment, frame, pointer);
    case VIEW_OPERATORS: return operators_pointer(&composite.chart.chosen, frame, pointer);
    default: return false;
    }
}

static Point marker(const Frame *frame)
{
    switch (composite.view) {
    case VIEW_PAINT: return painting_marker(frame);
    case VIEW_BRIGHTNESS: return adjust_marker(&composite.adjustment, frame);
    case VIEW_OPERATORS: return box_centre(operator_cell(frame, composite.chart.chosen));
    default: return box_centre(mix_result_box(frame, composite_picture_count()));
    }
}

static bool wipe(Error *message)
{
    composite.painting.strokes.text[0] = '\0';
    error_set(message, "The strokes are wiped.");
    return true;
}

// clang-format off
static const Choice views[] = {
    {"fade", VIEW_FADE}, {"average", VIEW_AVERAGE}, {"paint", VIEW_PAINT},
    {"brightness", VIEW_BRIGHTNESS}, {"porter-duff", VIEW_OPERATORS},
    {"cross-fade", VIEW_FADE, true}, {"crossfade", VIEW_FADE, true},
    {"contrast", VIEW_BRIGHTNESS, true}, {"operators", VIEW_OPERATORS, true}};
static const Choice mix_rules[] = {{"add", MIX_ADD}, {"over", MIX_OVER}, {"running", MIX_RUNNING}};
static const Choice tools[] = {{"brush", TOOL_BRUSH}, {"eraser", TOOL_ERASER}};
static const Choice edges[] = {{"hard", EDGE_HARD}, {"soft", EDGE_SOFT}};
static const Choice methods[] = {
    {"blend", ADJUST_BY_BLENDING}, {"copy", ADJUST_BY_COPYING},
    {"copy-pixels", ADJUST_BY_COPYING, true}, {"glCopyPixels", ADJUST_BY_COPYING, true}};
static const Choice regions[] = {{"all", REGION_ALL}, {"discs", REGION_DISCS}, {"half", REGION_HALF}};

static const Setting settings[] = {
    {.name = "view", .key = 'v', CHOICE(&composite.view, views),
     .help = "The job that blending is given"},

    {.name = "alpha", .key = 'a', NUMBER(&composite.mix.fade, 0, 1), .when = "view=fade",
     .help = "The second picture's alpha: how far the fade has gone"},
    {.name = "count", .key = 'n', INTEGER(&composite.mix.count, 1, MIX_MOST_PICTURES),
     .when = "view=average",
     .help = "How many pictures are mixed"},
    {.name = "mix", .key = 'm', CHOICE(&composite.mix.rule, mix_rules), .when = "view=average",
     .help = "add and over use alpha 1/count; running uses 1, 1/2, 1/3 and so on"},
    {.name = "image1", .key = 'i', PHOTO_NAME(&composite.mix.images[0]),
     .when = "view=fade|average",
     .help = "The first picture: built in, or a PNG, JPEG or GIF"},
    {.name = "image2", .key = 'j', PHOTO_NAME(&composite.mix.images[1]),
     .when = "view=fade|average",
     .help = "The second picture, cropped to the first one's shape"},
    {.name = "image3", PHOTO_NAME(&composite.mix.images[2]), .when = "view=average count=3|4|5|6",
     .help = "The third picture"},
    {.name = "image4", PHOTO_NAME(&composite.mix.images[3]), .when = "view=average count=4|5|6",
     .help = "The fourth picture"},
    {.name = "image5", PHOTO_NAME(&composite.mix.images[4]), .when = "view=average count=5|6",
     .help = "The fifth picture"},
    {.name = "image6", PHOTO_NAME(&composite.mix.images[5]), .when = "view=average count=6",
     .help = "The sixth picture"},

    {.name = "dabs", .key = 'd', INTEGER(&composite.painting.dabs, 0, 200), .step = 5,
     .top = dabs_that_show,
     .when = "view=paint",
     .help = "How many times the large spot is dabbed"},
    {.name = "brush-alpha", .key = 'a', NUMBER(&composite.painting.alpha, 0.01, 1), .step = 0.01,
     .when = "view=paint", .help = "The alpha of one dab, at its centre"},
    {.name = "edge", .key = 'e', CHOICE(&composite.painting.edge, edges), .when = "view=paint",
     .help = "Whether the brush's alpha stops at its edge or fades towards it"},
    {.name = "tool", .key = 't', CHOICE(&composite.painting.tool, tools), .when = "view=paint",
     .help = "What a drag paints with. The eraser is a brush in the background's colour"},
    {.name = "radius", .key = 'r', INTEGER(&composite.painting.radius, 4, 30), .step = 2,
     .when = "view=paint", .help = "The size of the strokes' dabs, on a canvas of 400 × 200"},
    {.name = "color", .key = 'c', COLOR(&composite.painting.color), .when = "view=paint",
     .help = "The brush's red, green and blue"},
    {.name = "background", .key = 'b', COLOR(&composite.painting.background), .when = "view=paint",
     .help = "The canvas's red, green and blue"},
    {.name = "wipe", .key = 'x', BUTTON(wipe), .when = "view=paint", .help = "Remove every stroke"},
    {.name = "strokes", TEXT(&composite.painting.strokes, strokes_check), .when = "view=paint",
     .unlisted = true, .example = "b40,40 200,80",
     .help = "Points X,Y. One with b (brush) or e (eraser) before it begins a stroke"},

    {.name = "scale", .key = 's', NUMBER(&composite.adjustment.scale, 0, ADJUST_MOST_SCALE),
     .step = 0.1,
     .when = "view=brightness", .help = "Contrast: what the old value is multiplied by"},
    {.name = "bias", .key = 'b', NUMBER(&composite.adjustment.bias, -1, 1), .step = 0.05,
     .when = "view=brightness", .help = "Brightness: what is then added"},
    {.name = "method", .key = 'm', CHOICE(&composite.adjustment.method, methods),
     .when = "view=brightness",
     .help = "Blend a flat polygon, or glCopyPixels through glPixelTransfer"},
    {.name = "region", .key = 'r', CHOICE(&composite.adjustment.region, regions),
     .when = "view=brightness",
     .help = "What is changed. The discs overlap, and can be dragged"},
    {.name = "stencil", .key = 't', SWITCH(&composite.adjustment.stencil),
     .when = "view=brightness region=discs method=blend",
     .help = "Change each pixel only once where the discs overlap"},
    {.name = "image", .key = 'i', PHOTO_NAME(&composite.adjustment.image),
     .when = "view=brightness",
     .help = "The picture: built in, or a PNG, JPEG or GIF"},
    {.name = "centre", POINT(&composite.adjustment.centre, 0, 1),
     .when = "view=brightness region=discs",
     .unlisted = true, .help = "Where the discs meet, from 0,0 to 1,1 over the picture"},

    {.name = "operator", .key = 'o', CHOICE(&composite.chart.chosen, operator_names),
     .when = "view=porter-duff", .help = "The operator whose calls and arithmetic are shown"},
    {.name = "src-alpha", .key = 'a', NUMBER(&composite.chart.src_alpha, 0, 1),
     .when = "view=porter-duff",
     .help = "Fades the source"},
    {.name = "dst-alpha", .key = 'd', NUMBER(&composite.chart.dst_alpha, 0, 1),
     .when = "view=porter-duff",
     .help = "Fades the destination"},
    {.name = "src-image", .key = 'i', PHOTO_NAME(&composite.chart.src_image),
     .when = "view=porter-duff",
     .help = "The source: built in, or an image file with alpha"},
    {.name = "dst-image", .key = 'j', PHOTO_NAME(&composite.chart.dst_image),
     .when = "view=porter-duff",
     .help = "The destination"},
    {.name = "chequers", .key = 'c', SWITCH(&composite.chart.chequers), .when = "view=porter-duff",
     .help = "Put a chequerboard under each result, to show its alpha"},
};
// clang-format on

const Demo composite_demo = {
    .name = "composite",
    .title = "Compositing",
    .topic = "Blending",
    .summary = "Fade, paint, brighten and cut out pictures by blending",
    SETTINGS(settings),
    EXHIBITS(composite_exhibits),
    .warm_up = warm_up,
    .prepare = prepare,
    .draw = composite_draw,
    .explain = explain,
    .pointer = pointer,
    .marker = marker,
    .report_lines = 10,
};
