#include "shared/passes.h"

#include "app/viewing.h"

#include <math.h>

enum { MOST_TILES = 16 };

static const PassEffect *prepared;
// A glimpse adds one tile at most, so that it is quick and yet no tile on screen blinks.
static int tiles_drawn;
// The key that starts an animation gets a glimpse like any other. Later frames need every pass.
static bool was_playing, is_under_way;

const Choice pass_names[] = {{"all", 0}};
const Choice pass_buffers[] = {{"accum", SUM_ACCUM},      {"fbo", SUM_FBO},
                               {"fbo8", SUM_FBO8},        {"8bit", SUM_FBO8, true},
                               {"rgba8", SUM_FBO8, true}, {"fbo16", SUM_FBO, true}};
const Choice pass_patterns[] = {{"grid", PASS_GRID},
                                {"random", PASS_RANDOM},
                                {"low-discrepancy", PASS_LOW_DISCREPANCY},
                                {"redbook", PASS_RED_BOOK},
                                {"regular", PASS_GRID, true},
                                {"hammersley", PASS_LOW_DISCREPANCY, true},
                                {"red-book", PASS_RED_BOOK, true}};

int passes_current(const PassSettings *settings)
{
    return (settings->pass ? settings->pass : settings->passes) - 1;
}

// ---- The stage: the mean on the left, and tiles of single passes on the right ----

static int tile_count(const PassSettings *settings, const Frame *frame)
{
    if (frame->width < 2 || frame->is_compared) {
        return 0;
    }
    return settings->singly ? clamp_int(passes_current(settings) + 1, 1, MOST_TILES)
                            : settings->pass > 0;
}

// The last tile is the current pass.
static int tile_pass(const PassSettings *settings, int tile, int tiles)
{
    return passes_current(settings) + 1 - tiles + tile;
}

static Box tile_box(const Frame *frame, int tile, int tiles)
{
    const int across = (int)ceil(sqrt(tiles));
    const int half = frame->width / 2;
    const int width = half / across;
    const int height = frame->height / across;
    const int row = tile / across;
    return (Box){frame->width - half + tile % across * width, frame->height - (row + 1) * height,
                 width, height};
}

Frame passes_view(const PassSettings *settings, const Frame *frame)
{
    Frame view = *frame;
    view.width = tile_count(settings, frame) ? frame->width / 2 : frame->width;
    return view;
}

Point passes_to_view(const PassSettings *settings, const Frame *frame, Point at)
{
    const Frame view = passes_view(settings, frame);
    const int tiles = tile_count(settings, frame);
    for (int tile = 0; tile < tiles; tile++) {
        const Box box = tile_box(frame, tile, tiles);
        if (box.width > 0 && box.height > 0 && box_contains(box, at)) {
            return (Point){(at.x - box.x) * view.width / box.width,
                           (at.y - box.y) * view.height / box.height};
        }
    }
    return at;
}

bool passes_tile(const PassSettings *settings, const Frame *frame, int pass, Box *box)
{
    const int tiles = tile_count(settings, frame);
    const int tile = pass - tile_pass(settings, 0, tiles);
    if (tile < 0 || tile >= tiles) {
        return false;
    }
    *box = tile_box(frame, tile, tiles);
    return true;
}

// With a rectangle, since zink can lose a scissored clear.
static void black_out(Box box)
{
    glViewport((int)box.x, (int)box.y, (int)box.width, (int)box.height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glPushAttrib(GL_ENABLE_BIT | GL_CURRENT_BIT);
    glDisable(GL_DEPTH_TEST);
    glDisable(GL_LIGHTING);
    glColor3f(0, 0, 0);
    glRectf(-1, -1, 1, 1);
    glPopAttrib();
}

static void draw_tiles(const PassEffect *effect, const Frame *frame, int tiles)
{
    const Frame view = passes_view(effect->settings, frame);
    fold_begin("%s", tiles > 1 ? "the passes alone" : "the pass alone");
    black_out((Box){view.width, 0, frame->width - view.width, frame->height});
    glEnable(GL_SCISSOR_TEST);
    loop_begin("tile", 0);
    for (int tile = 0; tile < tiles_drawn; tile++) {
        const Box box = tile_box(frame, tile, tiles);
        loop_pass();
        glViewport((int)box.x, (int)box.y, (int)box.width, (int)box.height);
        glScissor((int)box.x, (int)box.y, (int)box.width, (int)box.height);
        effect->draw_pass(&view, tile_pass(effect->settings, tile, tiles));
    }
    loop_end();
    fold_end();
}

static Accumulation job_of(const PassEffect *effect)
{
    const PassSettings *settings = effect->settings;
    return (Accumulation){.buffer = settings->buffer,
                          .passes = settings->passes,
                          .wanted = passes_current(settings) + 1,
                          .at_once = is_under_way ? PASSES_IN_ORDER : 1,
                          .set_up = effect->set_up,
                          .draw_pass = effect->draw_pass,
                          .draw_still = effect->draw_still,
                          .draw_moving = effect->draw_moving};
}

void passes_prepare(const PassEffect *effect, const Frame *frame)
{
    prepared = effect;
    if (frame->refinement) {
        const bool is_playing = effect->plays && viewing.play;
        is_under_way = is_playing && was_playing;
        was_playing = is_playing;
    }
    const Frame view = passes_view(effect->settings, frame);
    const Accumulation job = job_of(effect);
    const int tiles = tile_count(effect->settings, frame);
    tiles_drawn = accumulate_prepare(&view, &job) ? clamp_int(tiles_drawn + 1, 0, tiles) : tiles;
}

void passes_draw(const Frame *frame)
{
    const PassEffect *effect = prepared;
    const Frame view = passes_view(effect->settings, frame);
    const Accumulation job = job_of(effect);
    const int tiles = tile_count(effect->settings, frame);
    if (tiles) {
        fold_begin("left half");
        glViewport(0, 0, view.width, view.height);
        fold_end();
    }
    accumulate(&view, &job);
    if (tiles) {
        draw_tiles(effect, frame, tiles);
    }
}

// ---- The explanation ----

static void label_stage(const PassProbe *probe, const Frame *frame, Sketch *overlay)
{
    const PassSettings *settings = probe->settings;
    const int tiles = tile_count(settings, frame);
    if (tiles || probe->found.done < settings->passes) {
        sketch_label(overlay, (Point){0, frame->height}, SIDE_BELOW, INK_TEXT, "average of %d %s",
                     probe->found.done, probe->found.done == 1 ? "pass" : "passes");
    }
    for (int tile = 0; tile < tiles_drawn; tile++) {
        const Box box = tile_box(frame, tile, tiles);
        const Point corner = {box.x + 0.8 * box.width, box.y + 0.99 * box.height};
        sketch_box(overlay, box, (Pen){.ink = INK_WINDOW});
        sketch_label(overlay, corner, SIDE_BELOW, INK_TEXT, "%s%d", tiles > 4 ? "" : "pass ",
                     tile_pass(settings, tile, tiles) + 1);
    }
}

Rgba passes_mean(const AccumulationProbe *found)
{
    Rgba total = {0};
    for (int pass = 0; pass < found->done; pass++) {
        total = rgba_add(total, pixel_to_rgba(found->values[pass]));
    }
    return rgba_scale(total, 1.0F / (float)found->done);
}

static void list_passes(const PassProbe *probe, Rgba mean, Report *report)
{
    const Pixel rounded = rgba_to_pixel(mean);
    report_line(report, INK_ACCENT, "mean %d %d %d", rounded.r, rounded.g, rounded.b);
    for (int pass = 0; pass < probe->found.done; pass++) {
        const Pixel value = probe->found.values[pass];
        report_row(report, pass + 1 == probe->settings->pass ? INK_HIGHLIGHT : INK_TEXT,
                   "#%d\t%d %d %d", pass + 1, value.r, value.g, value.b);
    }
}

PassProbe passes_explain(const PassEffect *effect, const Probe *probe, Report *report)
{
    const PassSettings *settings = effect->settings;
    const Accumulation job = job_of(effect);
    const Point at =
        passes_to_view(settings, probe->frame, (Point){probe->pixel.x + 0.5, probe->pixel.y + 0.5});
    PassProbe result = {settings, passes_view(settings, probe->frame),
                        .is_staged = report_is_staged(report)};
    result.pixel = (Cell){clamp_int((int)at.x, 0, result.view.width - 1),
                          clamp_int((int)at.y, 0, result.view.height - 1)};
    result.found = accumulate_probe(&result.view, &job, probe->stage, result.pixel);

    label_stage(&result, probe->frame, report_overlay(report));
    if (result.found.fallback) {
        report_fallback(report, "%s", result.found.fallback);
    }
    if (!result.found.done) {
        return result;
    }
    const Rgba mean = passes_mean(&result.found);
    if (probe->pixel.x < result.view.width) {
        report_formula(report, mean);
    } else {
        report_line(report, INK_DIM, "At (%d, %d):", result.pixel.x, result.pixel.y);
    }
    list_passes(&result, mean, report);
    if (result.found.buffer == SUM_FBO8) {
        report_tolerance(report, settings->passes / 2 + 1, "each pass is rounded");
    }
    return result;
}

void passes_plot_sample(const PassProbe *probe, Sketch *figure, int pass, Point at)
{
    const int passes = probe->settings->passes;
    const float usual = passes <= 16 ? 1.4F : passes <= 64 ? 0.9F : 0.5F;
    const float size = probe->is_staged ? 1.6F * usual : usual;
    if (pass >= probe->found.done) {
        sketch_dot(figure, at, DOT_CROSS, (Pen){INK_DIM, .weight = 0.6F * size});
        return;
    }
    if (pass + 1 == probe->settings->pass) {
        sketch_dot(figure, at, DOT_RING, (Pen){INK_HIGHLIGHT, .weight = size + 1.1F});
    }
    sketch_dot(figure, at, DOT_DISC, (Pen){INK_TEXT, .weight = 1.25F * size});
    sketch_dot(figure, at, DOT_DISC,
               (Pen){.color = pixel_to_rgba(probe->found.values[pass]), .weight = size});
}
