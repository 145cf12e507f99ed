// Aliasing in time, and motion blur. A frame is one sample of a moving scene, and whatever repeats
// faster than half the frame rate passes for something slower: a wheel turns backwards. A camera's
// shutter stays open for a while, so each pass here shows another moment of that while, and their
// mean is a streak. The loop itself is in common/accumulate/accumulate.c.
#include "motion/exhibits.h"
#include "motion/layers.h"
#include "motion/scenes.h"
#include "motion/shutter.h"
#include "shared/passes.h"
#include "shared/scenery.h"

#include <math.h>

typedef enum { SCENE_WHEEL, SCENE_BILLIARDS } MotionScene;
typedef enum { SAMPLES_EVEN, SAMPLES_STOCHASTIC } TimeSamples;

static struct {
    PassSettings loop;
    MotionScene scene;
    TimeSamples samples;
    int spokes;
    float speed, ball_speed, rate, shutter;
    bool mark;
} motion = {.loop = {SUM_FBO, 16},
            .spokes = 12,
            .speed = 2.4F,
            .ball_speed = 180,
            .rate = 30,
            .shutter = 0.5F};

// The balls are as fast as a real break, so they play in slow motion, over and over.
static const double slow_motion = 60;
static const double replay_seconds = 10;

// The monitor's frames play no part: the wheel is shown as it was at the last simulated one.
static double opening_time(const Frame *frame)
{
    return motion.scene == SCENE_WHEEL ? shutter_frame_start(frame->time, motion.rate)
                                       : fmod(frame->time, replay_seconds) / slow_motion;
}

static double shutter_seconds(void)
{
    return (double)motion.shutter / motion.rate;
}

static ShutterSampling sampling(void)
{
    return (ShutterSampling){motion.loop.passes, motion.samples == SAMPLES_STOCHASTIC};
}

// ---- The calls that matter ----

static void draw_moving_things(const Frame *view, int pass, int layer)
{
    const double since_opening = shutter_seconds() * shutter_moment(sampling(), pass, layer);
    const double now = opening_time(view) + since_opening;
    if (motion.scene == SCENE_WHEEL) {
        glRotatef(360 * fmod(motion.speed * now, 1), 0, 0, -1);
        mesh_draw(&motion_spokes);
        return;
    }
    const Billiards table = billiards_at(motion.ball_speed * now);
    fold_begin("the balls at this moment");
    for (int ball = 0; ball < BILLIARD_BALLS; ball++) {
        const Vec3 at = motion_on_table(table.balls[ball].at);
        glPushMatrix();
        glTranslatef(at.x, at.y, at.z);
        mesh_draw(motion_ball(ball));
        glPopMatrix();
    }
    fold_end();
}

static Orbit camera_of(const Frame *view)
{
    return motion.scene == SCENE_WHEEL ? motion_cart_camera(view) : motion_table_camera(view);
}

static void draw_still(const Frame *view)
{
    const Orbit camera = camera_of(view);
    fold_begin("all that stands still");
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    camera_orbit(view, &camera);
    mesh_draw(motion.scene == SCENE_WHEEL ? &motion_cart : &motion_table);
    fold_end();
}

static void draw_moving(const Frame *view, int pass)
{
    motion_layers_draw(view, pass, shutter_layers(sampling()), draw_moving_things);
}

static void draw_pass(const Frame *view, int pass)
{
    draw_still(view);
    draw_moving(view, pass);
}

static void set_up(const Frame *view)
{
    (void)view;
    scenery_set_up(motion.scene == SCENE_WHEEL ? (Rgba){0.1F, 0.12F, 0.3F, 1}
                                               : (Rgba){0.05F, 0.05F, 0.07F, 1});
}

static const PassEffect effect = {&motion.loop,
                                  set_up,
                                  draw_pass,
                                  .plays = true,
                                  .draw_still = draw_still,
                                  .draw_moving = draw_moving};

static void prepare(const Frame *frame)
{
    motion_prepare_spokes(motion.spokes, motion.mark);
    motion_layers_prepare();
    passes_prepare(&effect, frame);
}

// ---- The explanation ----

static void explain(const Probe *probe, Report *report)
{
    const PassProbe passes = passes_explain(&effect, probe, report);
    const WheelMotion wheel = {motion.spokes, motion.speed, motion.rate, motion.shutter,
                               motion.loop.passes};
    report_column(report, 1.15);
    if (motion.scene == SCENE_WHEEL && motion.shutter == 0) {
        motion_plot_spokes(wheel, report); // every pass has the same moment
    } else {
        motion_plot_moments(&passes, sampling(), shutter_seconds(), motion.rate, report);
    }
    report_column(report, 1.65);
    if (motion.scene == SCENE_WHEEL) {
        motion_explain_wheel(&passes.view, wheel, report);
        motion_exhibit_wheel(&passes.view, wheel, motion.speed * opening_time(probe->frame),
                             report);
    } else {
        const BilliardsMotion balls = {motion.ball_speed, shutter_seconds(),
                                       motion.ball_speed * opening_time(probe->frame)};
        motion_explain_billiards(&passes.view, balls, report);
        motion_exhibit_billiards(&passes.view, balls, sampling(), report);
    }
}

// ---- Settings ----

// In the path of the top spoke, or of the lone ball.
static Point marker(const Frame *frame)
{
    const Frame view = passes_view(&motion.loop, frame);
    const Orbit camera = camera_of(&view);
    Point at = {0, 0};
    orbit_to_stage(&view, &camera,
                   motion.scene == SCENE_WHEEL
                       ? (Vec3){0.09F, 0.72F, 0}
                       : motion_on_table(billiards_at(1.5).balls[LONE_BALL].at),
                   &at);
    return at;
}

static bool moves(void)
{
    return true;
}

static const Choice scenes[] = {
    {"wheel", SCENE_WHEEL}, {"billiards", SCENE_BILLIARDS}, {"balls", SCENE_BILLIARDS, true}};
static const Choice samples[] = {{"even", SAMPLES_EVEN},
                                 {"stochastic", SAMPLES_STOCHASTIC},
                                 {"random", SAMPLES_STOCHASTIC, true}};

// clang-format off
static const Setting settings[] = {
    {.name = "scene", .key = 'c', CHOICE(&motion.scene, scenes),
     .help = "A wagon wheel, or colliding billiard balls"},
    {.name = "speed", .key = 'v', NUMBER(&motion.speed, -10, 10), .step = 0.1, .when = "scene=wheel",
     .help = "Turns a second, clockwise"},
    {.name = "spokes", .key = 'k', INTEGER(&motion.spokes, 1, 36), .when = "scene=wheel",
     .help = "How many spokes the wheel has"},
    {.name = "ball-speed", .key = 'v', NUMBER(&motion.ball_speed, 0, 400), .when = "scene=billiards",
     .help = "Ball widths a second. Space plays them 60 times slower"},
    {.name = "rate", .key = 'r', NUMBER(&motion.rate, 1, 120), .step = 1,
     .help = "Frames a second. It is simulated, so the monitor's rate does not matter"},
    {.name = "shutter", .key = 't', NUMBER(&motion.shutter, 0, 1), .step = 0.1,
     .help = "The share of each frame's time for which the shutter is open"},
    {.name = "samples", .key = 'p', CHOICE(&motion.samples, samples),
     .help = "The same evenly spaced moments for all pixels, or random ones for each"},
    PASS_SETTINGS(motion.loop),
    {.name = "mark", .key = 'm', SWITCH(&motion.mark), .when = "scene=wheel",
     .help = "Make one spoke thick and blue, so that the eye can follow it"},
};
// clang-format on

const Demo motion_demo = {
    .name = "motion",
    .title = "Motion blur and temporal aliasing",
    .topic = "Accumulation",
    .summary = "Fast things blur, and wheels turn backwards",
    SETTINGS(settings),
    EXHIBITS(motion_exhibits),
    .prepare = prepare,
    .draw = passes_draw,
    .explain = explain,
    .marker = marker,
    .moves = moves,
    .gallery_with = "scene=billiards",
    .report_lines = 10,
};
