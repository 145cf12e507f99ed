#include "checks/smoothing_checks.h"

#include "checks/giving_way.h"
#include "gl/driver.h"
#include "gl/target.h"

#include <string.h>

enum { SIDE = 16, AREA = SIDE * SIDE };

// The red channel of a test picture, which is white on black.
typedef struct {
    GLubyte level[AREA];
} Patch;

static Target plain = {.name = "check"};
static Target multisampled = {.name = "check_samples"};

static bool prepare_target(Target *target, int samples)
{
    return target_prepare(target, (TargetFormat){SIDE, SIDE, GL_RGBA8, samples, DEPTH_AND_STENCIL});
}

static void begin_patch(const Target *target)
{
    target_enter(target);
    glClear(GL_COLOR_BUFFER_BIT);
    glOrtho(0, SIDE, 0, SIDE, -1, 1);
}

static Patch end_patch(const Target *target)
{
    target_leave(target);
    if (target != &plain) {
        glBindFramebuffer(GL_READ_FRAMEBUFFER, target->framebuffer);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, plain.framebuffer);
        glBlitFramebuffer(0, 0, SIDE, SIDE, 0, 0, SIDE, SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
    }
    Image image = {0};
    target_read(&plain, &image);
    Patch patch;
    for (int i = 0; i < AREA; i++) {
        patch.level[i] = image.pixels[i].r;
    }
    image_free(&image);
    return patch;
}

static bool has_greys(Patch patch)
{
    int greys = 0;
    for (int i = 0; i < AREA; i++) {
        greys += patch.level[i] > 16 && patch.level[i] < 240;
    }
    return greys >= 4;
}

static bool differ(Patch left, Patch right)
{
    return memcmp(left.level, right.level, AREA) != 0;
}

// No edge lies along the grid, so true coverage gives many greys.
static void draw_shape(Smoothed what)
{
    static const GLenum primitives[] = {GL_POINTS, GL_LINES, GL_TRIANGLES};
    static const GLfloat corners[][2] = {{5.3F, 5.1F}, {14.6F, 8.4F}, {2.2F, 14.7F}};
    glPointSize(7);
    glBegin(primitives[what]);
    for (int i = 0; i <= (int)what; i++) {
        glVertex2fv(corners[i]);
    }
    glEnd();
}

// ---- The three smoothing modes ----

static SmoothingCheck smoothing[SMOOTHED_COUNT] = {
    {"points", GL_POINT_SMOOTH, GL_POINT_SMOOTH_HINT},
    {"lines", GL_LINE_SMOOTH, GL_LINE_SMOOTH_HINT},
    {"polygons", GL_POLYGON_SMOOTH, GL_POLYGON_SMOOTH_HINT},
};

static Patch draw_smoothed(Smoothed what, bool smooth, GLenum hint)
{
    begin_patch(&plain);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    if (smooth) {
        glEnable(smoothing[what].mode);
    }
    glHint(smoothing[what].hint, hint);
    if (check_may_draw()) {
        draw_shape(what);
    }
    return end_patch(&plain);
}

const SmoothingCheck *smoothing_check(Smoothed what)
{
    static bool known[SMOOTHED_COUNT];
    SmoothingCheck *check = &smoothing[what];
    if (known[what] || !prepare_target(&plain, 0) || !check_begin(check)) {
        return check;
    }
    const Patch jagged = draw_smoothed(what, false, GL_DONT_CARE);
    const Patch usual = draw_smoothed(what, true, GL_DONT_CARE);
    const Patch nicest = draw_smoothed(what, true, GL_NICEST);
    check->hint_matters =
        differ(usual, nicest) || differ(usual, draw_smoothed(what, true, GL_FASTEST));
    check->verdict = has_greys(usual) || has_greys(nicest) ? SMOOTHING_WORKS
                     : differ(jagged, nicest)              ? SMOOTHING_HARD_EDGED
                                                           : SMOOTHING_IGNORED;
    known[what] = check_end();
    multisample_restore();
    return check;
}

const char *smoothing_verdict_name(SmoothingVerdict verdict)
{
    static const char *const names[] = {"ignored", "hard-edged", "works"};
    return names[verdict];
}

// ---- Multisampling ----

void multisample_restore(void)
{
    if (driver()->most_samples && prepare_target(&plain, 0)) {
        begin_patch(&plain);
        draw_shape(SMOOTHED_POLYGONS);
        glFinish();
        target_leave(&plain);
    }
}

SamplePositions multisample_typical_positions(int count)
{
    // In sixteenths of a pixel. The pattern of n samples starts at entry n − 1.
    // clang-format off
    static const Cell patterns[] = {
        {8, 8},
        {12, 12}, {4, 4},
        {6, 2}, {14, 6}, {2, 10}, {10, 14},
        {9, 5}, {7, 11}, {13, 9}, {5, 3}, {3, 13}, {1, 7}, {11, 15}, {15, 1},
        {9, 9}, {7, 5}, {5, 10}, {12, 7}, {3, 6}, {10, 13}, {13, 11}, {11, 3},
        {6, 14}, {8, 1}, {4, 2}, {2, 12}, {0, 8}, {15, 4}, {14, 15}, {1, 0},
    };
    // clang-format on
    SamplePositions positions = {.count = 1, .source = POSITIONS_TYPICAL};
    while (positions.count < count && positions.count < 16) {
        positions.count *= 2;
    }
    for (int i = 0; i < positions.count; i++) {
        const Cell at = patterns[positions.count - 1 + i];
        positions.at[i] = (Point){at.x / 16.0, at.y / 16.0};
    }
    return positions;
}

// Pixel (x, y) gets a speck at (x/16, y/16) inside it, and lights up only if a sample lies there.
bool multisample_measure_positions(int request, SamplePositions *positions)
{
    if (!prepare_target(&plain, 0) || !prepare_target(&multisampled, request)) {
        return false;
    }
    multisample_restore();
    begin_patch(&multisampled);
    const double reach = 0.5 / SIDE;
    for (int y = 0; y < SIDE; y++) {
        for (int x = 0; x < SIDE; x++) {
            const Point speck = point_scale((Point){x, y}, 1 + 1.0 / SIDE);
            glRectd(speck.x - reach, speck.y - reach, speck.x + reach, speck.y + reach);
        }
    }
    const Patch patch = end_patch(&multisampled);
    *positions = (SamplePositions){.source = POSITIONS_MEASURED};
    for (int i = 0; i < AREA && positions->count < MULTISAMPLE_MOST; i++) {
        const Cell pixel = {i % SIDE, i / SIDE};
        if (patch.level[i]) {
            positions->at[positions->count++] = point_scale((Point){pixel.x, pixel.y}, 1.0 / SIDE);
        }
    }
    return positions->count == multisampled.samples;
}

static SamplePositions find_positions(int request, int granted)
{
    SamplePositions positions = {.count = granted, .source = POSITIONS_QUERIED};
    if (!GLEW_ARB_texture_multisample || !glGetMultisamplefv) {
        return multisample_measure_positions(request, &positions)
                   ? positions
                   : multisample_typical_positions(granted);
    }
    target_enter(&multisampled);
    for (int i = 0; i < granted; i++) {
        GLfloat at[2] = {0};
        glGetMultisamplefv(GL_SAMPLE_POSITION, (GLuint)i, at);
        positions.at[i] = (Point){at[0], at[1]};
    }
    target_leave(&multisampled);
    return positions;
}

static bool edge_has_greys(bool multisample)
{
    begin_patch(&multisampled);
    if (!multisample) {
        glDisable(GL_MULTISAMPLE);
    }
    if (check_may_draw()) {
        draw_shape(SMOOTHED_POLYGONS);
    }
    return has_greys(end_patch(&multisampled));
}

static bool half_alpha_gives_greys(void)
{
    begin_patch(&multisampled);
    glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE);
    glColor4f(1, 1, 1, 0.5F);
    if (check_may_draw()) {
        glRectf(0, 0, SIDE, SIDE);
    }
    return has_greys(end_patch(&multisampled));
}

static MultisampleCheck check_samples(int request)
{
    MultisampleCheck check = {.request = request};
    if (!request || !prepare_target(&plain, 0) || !prepare_target(&multisampled, request) ||
        multisampled.samples > MULTISAMPLE_MOST) {
        return check;
    }
    multisample_restore();
    if (edge_has_greys(true)) {
        check.granted = multisampled.samples;
        check.obeys_disable = !edge_has_greys(false);
        check.alpha_to_coverage = half_alpha_gives_greys();
        check.positions = find_positions(request, check.granted);
    }
    return check;
}

const MultisampleCheck *multisample_check(int asked)
{
    static MultisampleCheck checks[MULTISAMPLE_MOST + 1];
    static bool known[MULTISAMPLE_MOST + 1];
    const int request = clamp_int(clamp_int(asked, 2, MULTISAMPLE_MOST), 0, driver()->most_samples);
    if (!known[request] && check_begin(&checks[request])) {
        checks[request] = check_samples(request);
        known[request] = check_end();
    }
    if (!known[request]) {
        checks[request] = (MultisampleCheck){request, request, true, true,
                                             multisample_typical_positions(request)};
    }
    return &checks[request];
}
