// Blending as a tool for images. The blend unit works out
//
//     result = source × src-factor + destination × dst-factor
//
// for every pixel that a polygon covers, at the speed of drawing. With the right factors that one
// sum is a cross-fade, a mean, a paintbrush, a contrast control or a cut-out.
#include "app/demo.h"
#include "composite/adjust.h"
#include "composite/mix.h"
#include "composite/operators.h"
#include "composite/paint.h"
#include "composite/strokes.h"
#include "gl/camera.h"

typedef enum { VIEW_FADE, VIEW_AVERAGE, VIEW_PAINT, VIEW_BRIGHTNESS, VIEW_OPERATORS } View;

static View view;
static struct {
    float fade;
    int count;
    MixRule rule;
    SettingText images[MIX_MOST_PICTURES];
} mix = {.fade = 0.4F,
         .count = 3,
         .images = {{"landscape"}, {"flower"}, {"boat"}, {"city"}, {"rings"}, {"tiles"}}};
static Painting painting = {
    .alpha = 0.1F, .radius = 12, .dabs = 30, .color = {1, 1, 1, 1}, .background = {0, 0, 0, 1}};
static Adjustment adjustment = {
    .scale = 0.7F, .bias = 0.1F, .centre = {0.5, 0.55}, .stencil = true, .image = {"landscape"}};
static struct {
    PorterDuff chosen;
    float src_alpha, dst_alpha;
    bool chequers;
    SettingText src_image, dst_image;
} chart = {OPERATOR_SRC_OVER, 1, 1, true, {"disc"}, {"square"}};

static Photo photos[MIX_MOST_PICTURES] = {PHOTO("image1"), PHOTO("image2"), PHOTO("image3"),
                                          PHOTO("image4"), PHOTO("image5"), PHOTO("image6")};
static Photo src_photo = PHOTO("source");
static Photo dst_photo = PHOTO("destination");

// ---- The calls that matter. glColor multiplies every texel, so it gives a picture its alpha. ----

static void cross_fade(Box box)
{
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ZERO);
    photo_cover(&photos[0], box);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glColor4f(1, 1, 1, mix.fade);
    photo_cover(&photos[1], box);
}

// The buffer starts black.
static void average(Box box)
{
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, mix.rule == MIX_ADD ? GL_ONE : GL_ONE_MINUS_SRC_ALPHA);
    loop_begin("k", mix.count - 1);
    for (int k = 0; k < mix.count; k++) {
        loop_pass();
        glColor4f(1, 1, 1, mix_alpha(mix.rule, k, mix.count));
        photo_cover(&photos[k], box);
    }
    loop_end();
}

static void paint(void)
{
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    painting_draw_dabs(&painting);
}

// The polygon's colour is the bias and its alpha the scale: 1 × bias + scale × old.
// Each pass marks its pixels with its own number, and the stencil turns away a second fragment.
static void adjust_by_blending(const Frame *frame, const Adjustment *how)
{
    const AdjustPlan plan = adjust_plan(how->scale, how->bias);
    const bool guards = how->region == REGION_DISCS && how->stencil;
    glEnable(GL_BLEND);
    if (guards) {
        glEnable(GL_STENCIL_TEST);
        glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    }
    BlendRule in_force = {GL_ONE, GL_ZERO, GL_FUNC_ADD};
    for (int i = 0; i < plan.count; i++) {
        const AdjustPass pass = plan.passes[i];
        if (guards) {
            glStencilFunc(GL_NOTEQUAL, i + 1, 0xFF);
        }
        if (pass.rule.equation != in_force.equation) {
            glBlendEquation(pass.rule.equation);
        }
        if (pass.rule.src != in_force.src || pass.rule.dst != in_force.dst) {
            glBlendFunc(pass.rule.src, pass.rule.dst);
        }
        in_force = pass.rule;
        glColor4f(pass.color.r, pass.color.g, pass.color.b, pass.color.a);
        adjust_draw_region(frame, how);
    }
}

// The older way: copy the pixels onto themselves, through the pixel transfer's scale and bias.
static void adjust_by_copying(const Frame *frame, const Adjustment *how)
{
    static const GLenum scales[] = {GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE};
    static const GLenum biases[] = {GL_RED_BIAS, GL_GREEN_BIAS, GL_BLUE_BIAS};
    if (how->region == REGION_DISCS) {
        fold_begin("stencil of the region");
        glEnable(GL_STENCIL_TEST);
        glStencilFunc(GL_NEVER, 1, 0xFF);
        glStencilOp(GL_REPLACE, GL_KEEP, GL_KEEP);
        adjust_draw_region(frame, how);
        glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
        fold_end();
        glStencilFunc(GL_EQUAL, 1, 0xFF);
    }
    for (size_t channel = 0; channel < COUNT_OF(scales); channel++) {
        glPixelTransferf(scales[channel], how->scale);
        glPixelTransferf(biases[channel], how->bias);
    }
    const Box box = adjust_bounds(frame, how);
    glWindowPos2i(box.x, box.y);
    glCopyPixels(box.x, box.y, box.width, box.height, GL_COLOR);
}

static void adjust(const Frame *frame, const Adjustment *how)
{
    (how->method == ADJUST_BY_BLENDING ? adjust_by_blending : adjust_by_copying)(frame, how);
}

// Colour is premultiplied, so one pair of factors serves RGB and alpha alike. The source covers
// the whole cell, since its empty part matters too: that is what makes "in" erase.
static void draw_operators(const Frame *frame)
{
    glColor4f(chart.dst_alpha, chart.dst_alpha, chart.dst_alpha, chart.dst_alpha);
    fold_begin("the destinations");
    for (int cell = 0; cell < PORTER_DUFF_COUNT; cell++) {
        photo_cover(&dst_photo, operator_cell(frame, cell));
    }
    fold_end();
    glEnable(GL_BLEND);
    glColor4f(chart.src_alpha, chart.src_alpha, chart.src_alpha, chart.src_alpha);
    loop_begin("cell", (int)chart.chosen);
    for (int cell = 0; cell < PORTER_DUFF_COUNT; cell++) {
        const BlendRule rule = porter_duff_rule(cell);
        loop_pass();
        glBlendFunc(rule.src, rule.dst);
        photo_cover(&src_photo, operator_cell(frame, cell));
    }
    loop_end();
    if (chart.chequers) {
        operators_draw_backdrop(frame);
    }
}

// ---- The five views ----

static int picture_count(void)
{
    return view == VIEW_FADE ? 2 : view == VIEW_AVERAGE ? mix.count : 0;
}

static void start_pictures(const Frame *frame)
{
    fold_begin("black stage");
    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    camera_pixels(frame);
    glEnable(GL_TEXTURE_2D);
    if (view != VIEW_OPERATORS) {
        glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_FALSE); // a saved picture stays opaque
    }
    fold_end();
}

static void draw(const Frame *frame)
{
    switch (view) {
    case VIEW_FADE:
    case VIEW_AVERAGE:
        start_pictures(frame);
        mix_draw_inputs(frame, photos, picture_count());
        (view == VIEW_FADE ? cross_fade : average)(mix_result_box(frame, photos, picture_count()));
        break;
    case VIEW_PAINT:
        painting_start(&painting, frame);
        paint();
        break;
    case VIEW_BRIGHTNESS:
        adjust_draw_picture(frame);
        adjust(frame, &adjustment);
        break;
    case VIEW_OPERATORS:
        start_pictures(frame);
        draw_operators(frame);
        break;
    }
}

static void warm_up(void)
{
    for (int i = 0; i < picture_count(); i++) {
        picture_named(mix.images[i].text);
    }
}

static void prepare(const Frame *frame)
{
    for (int i = 0; i < picture_count(); i++) {
        photo_prepare(&photos[i], mix.images[i].text, false);
    }
    if (view == VIEW_PAINT) {
        painting_prepare(&painting);
    } else if (view == VIEW_BRIGHTNESS) {
        adjust_prepare(frame, &adjustment, adjust);
    } else if (view == VIEW_OPERATORS) {
        photo_prepare(&src_photo, chart.src_image.text, true);
        photo_prepare(&dst_photo, chart.dst_image.text, true);
        operators_prepare();
    }
}

static void explain(const Probe *probe, Report *report)
{
    double weights[MIX_MOST_PICTURES] = {1 - mix.fade, mix.fade};
    for (int k = 0; view == VIEW_AVERAGE && k < mix.count; k++) {
        weights[k] = mix_weight(mix.rule, k, mix.count);
    }
    switch (view) {
    case VIEW_FADE:
    case VIEW_AVERAGE: mix_explain(probe, photos, weights, picture_count(), report); break;
    case VIEW_PAINT: painting_explain(&painting, probe, report); break;
    case VIEW_BRIGHTNESS: adjust_explain(&adjustment, probe, report); break;
    case VIEW_OPERATORS:
        operators_explain(chart.chosen, probe, report);
        photo_explain(&src_photo, "src-image", true, report);
        photo_explain(&dst_photo, "dst-image", true, report);
        break;
    }
}

// ---- Settings and the mouse ----

static bool pointer(const Frame *frame, const Pointer *pointer)
{
    switch (view) {
    case VIEW_PAINT: return painting_pointer(&painting, frame, pointer);
    case VIEW_BRIGHTNESS: return adjust_pointer(&adjustment, frame, pointer);
    case VIEW_OPERATORS: return operators_pointer(&chart.chosen, frame, pointer);
    default: return false;
    }
}

static Point marker(const Frame *frame)
{
    switch (view) {
    case VIEW_PAINT: return painting_marker(frame);
    case VIEW_BRIGHTNESS: return adjust_marker(&adjustment, frame);
    case VIEW_OPERATORS: return box_centre(operator_cell(frame, chart.chosen));
    default: return box_centre(mix_result_box(frame, photos, picture_count()));
    }
}

static bool wipe(Error *message)
{
    painting.strokes.text[0] = '\0';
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
    {.name = "view", .key = 'v', CHOICE(&view, views), .help = "The job that blending is given"},

    {.name = "alpha", .key = 'a', NUMBER(&mix.fade, 0, 1), .when = "view=fade",
     .help = "The second picture's alpha: how far the fade has gone"},
    {.name = "count", .key = 'n', INTEGER(&mix.count, 1, MIX_MOST_PICTURES), .when = "view=average",
     .help = "How many pictures are mixed"},
    {.name = "mix", .key = 'm', CHOICE(&mix.rule, mix_rules), .when = "view=average",
     .help = "Add each at 1/n, lay each over at 1/n, or lay the kth over at 1/k"},
    {.name = "image1", .key = 'i', PHOTO_NAME(&mix.images[0]), .when = "view=fade|average",
     .help = "The first picture: built in, or a PNG, JPEG or GIF"},
    {.name = "image2", .key = 'j', PHOTO_NAME(&mix.images[1]), .when = "view=fade|average",
     .help = "The second picture, cropped to the first one's shape"},
    {.name = "image3", PHOTO_NAME(&mix.images[2]), .when = "view=average count=3|4|5|6",
     .help = "The third picture"},
    {.name = "image4", PHOTO_NAME(&mix.images[3]), .when = "view=average count=4|5|6",
     .help = "The fourth picture"},
    {.name = "image5", PHOTO_NAME(&mix.images[4]), .when = "view=average count=5|6",
     .help = "The fifth picture"},
    {.name = "image6", PHOTO_NAME(&mix.images[5]), .when = "view=average count=6",
     .help = "The sixth picture"},

    {.name = "dabs", .key = 'd', INTEGER(&painting.dabs, 0, 200), .step = 5, .when = "view=paint",
     .help = "How many times the large spot is dabbed"},
    {.name = "brush-alpha", .key = 'a', NUMBER(&painting.alpha, 0.01, 1), .step = 0.01,
     .when = "view=paint", .help = "The alpha of one dab, at its centre"},
    {.name = "edge", .key = 'e', CHOICE(&painting.edge, edges), .when = "view=paint",
     .help = "Whether the brush's alpha stops at its edge or fades towards it"},
    {.name = "tool", .key = 't', CHOICE(&painting.tool, tools), .when = "view=paint",
     .help = "What a drag paints with. The eraser is a brush in the background's colour"},
    {.name = "radius", .key = 'r', INTEGER(&painting.radius, 4, 30), .step = 2,
     .when = "view=paint", .help = "The size of the strokes' dabs, on a canvas of 400 × 200"},
    {.name = "color", .key = 'c', COLOR(&painting.color), .when = "view=paint",
     .help = "The brush's red, green and blue"},
    {.name = "background", .key = 'b', COLOR(&painting.background), .when = "view=paint",
     .help = "The canvas's red, green and blue"},
    {.name = "wipe", .key = 'x', BUTTON(wipe), .when = "view=paint", .help = "Remove every stroke"},
    {.name = "strokes", TEXT(&painting.strokes, strokes_check), .when = "view=paint",
     .unlisted = true, .example = "b40,40 200,80",
     .help = "Points X,Y. One with b (brush) or e (eraser) before it begins a stroke"},

    {.name = "scale", .key = 's', NUMBER(&adjustment.scale, 0, ADJUST_MOST_SCALE), .step = 0.1,
     .when = "view=brightness", .help = "Contrast: what the old value is multiplied by"},
    {.name = "bias", .key = 'b', NUMBER(&adjustment.bias, -1, 1), .step = 0.05,
     .when = "view=brightness", .help = "Brightness: what is then added"},
    {.name = "method", .key = 'm', CHOICE(&adjustment.method, methods), .when = "view=brightness",
     .help = "Blend a flat polygon, or glCopyPixels through glPixelTransfer"},
    {.name = "region", .key = 'r', CHOICE(&adjustment.region, regions), .when = "view=brightness",
     .help = "What is changed. The discs overlap, and can be dragged"},
    {.name = "stencil", .key = 't', SWITCH(&adjustment.stencil),
     .when = "view=brightness region=discs method=blend",
     .help = "Let each pass hit a pixel only once"},
    {.name = "image", .key = 'i', PHOTO_NAME(&adjustment.image), .when = "view=brightness",
     .help = "The picture: built in, or a PNG, JPEG or GIF"},
    {.name = "centre", POINT(&adjustment.centre, 0, 1), .when = "view=brightness region=discs",
     .unlisted = true, .help = "Where the discs meet, from 0,0 to 1,1 over the picture"},

    {.name = "operator", .key = 'o', CHOICE(&chart.chosen, operator_names),
     .when = "view=porter-duff", .help = "The operator whose calls and arithmetic are shown"},
    {.name = "src-alpha", .key = 'a', NUMBER(&chart.src_alpha, 0, 1), .when = "view=porter-duff",
     .help = "Fades the source"},
    {.name = "dst-alpha", .key = 'd', NUMBER(&chart.dst_alpha, 0, 1), .when = "view=porter-duff",
     .help = "Fades the destination"},
    {.name = "src-image", .key = 'i', PHOTO_NAME(&chart.src_image), .when = "view=porter-duff",
     .help = "The source: built in, or an image file with alpha"},
    {.name = "dst-image", .key = 'j', PHOTO_NAME(&chart.dst_image), .when = "view=porter-duff",
     .help = "The destination"},
    {.name = "chequers", .key = 'c', SWITCH(&chart.chequers), .when = "view=porter-duff",
     .help = "Put a chequerboard under each result, to show its alpha"},
};
// clang-format on

const Demo composite_demo = {
    .name = "composite",
    .title = "Compositing",
    .topic = "Blending",
    .summary = "Blending as a tool for images",
    SETTINGS(settings),
    .warm_up = warm_up,
    .prepare = prepare,
    .draw = draw,
    .explain = explain,
    .pointer = pointer,
    .marker = marker,
    .report_lines = 10,
};
