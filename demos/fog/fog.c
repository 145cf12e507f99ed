// Fog. Each fragment's colour Ci is mixed with the fog's colour Cf:
//
//     C = f × Ci + (1 − f) × Cf
//
// where f falls from 1 to 0 as the distance d from the eye grows:
//
//     LINEAR  f = (end − d) / (end − start)
//     EXP     f = exp(−density × d)
//     EXP2    f = exp(−(density × d)²)
//
// With black fog, the same thing is called depth cueing.
#include "app/blend_choices.h"
#include "app/solver.h"
#include "checks/fog_check.h"
#include "fog/exhibits.h"
#include "fog/scenes.h"
#include "fog/sprites.h"
#include "fog/working.h"
#include "gl/shader.h"

#include <math.h>

#define FURTHEST 1e9

typedef enum { BY_GLFOG, BY_SHADER } Method;
typedef enum { BACKGROUND_FOG, BACKGROUND_SKY, BACKGROUND_BLACK } Background;

// clang-format off
#define MIST {0.78F, 0.82F, 0.86F, 1}
#define AVENUE_FOG {GL_EXP, .density = 0.03F, .start = 10, .end = 70, .color = MIST}
// clang-format on

static struct {
    FogScene scene;
    bool enabled;
    Fog fog;
    Background background;
    Method method;
    GLenum hint;
    FogRate rate;
    FogMeasure measure;
    float distance;
    bool cure;
    ColorUnits units;
} state = {
    .scene = {FOG_AVENUE, .divisions = 32, .position = {0, 0, -3}, .surface = {1, 0.2F, 0.1F, 1}},
    .enabled = true,
    .fog = AVENUE_FOG,
    .hint = GL_DONT_CARE,
    .distance = 3,
    .units = UNITS_ONE,
};

static Shader per_pixel = {"fog_per_pixel", "demos/fog/pixel.vert", "demos/fog/pixel.frag"};
static Shader per_vertex = {"fog_per_vertex", "demos/fog/vertex.vert", "demos/fog/vertex.frag"};

// ---- The calls that matter ----

static void start_glfog(const Fog *fog)
{
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, fog->mode);
    if (fog->mode == GL_LINEAR) {
        glFogf(GL_FOG_START, fog->start);
        glFogf(GL_FOG_END, fog->end);
    } else {
        glFogf(GL_FOG_DENSITY, fog->density);
    }
    const GLfloat color[] = {fog->color.r, fog->color.g, fog->color.b, fog->color.a};
    glFogfv(GL_FOG_COLOR, color);
    glHint(GL_FOG_HINT, state.hint);
}

static Shader *shader(void)
{
    return state.rate == FOG_PER_VERTEX ? &per_vertex : &per_pixel;
}

// A fragment shader replaces GL's fog, so the same numbers go to it as uniforms.
static void start_shader(const Fog *fog)
{
    const GLuint program = shader_program(shader());
    if (!program) {
        return;
    }
    const int mode = fog->mode == GL_LINEAR ? 0 : fog->mode == GL_EXP ? 1 : 2;
    glUseProgram(program);
    glUniform1i(glGetUniformLocation(program, "mode"), mode);
    glUniform1i(glGetUniformLocation(program, "radial"), state.measure == FOG_RADIAL);
    glUniform1f(glGetUniformLocation(program, "density"), fog->density);
    glUniform1f(glGetUniformLocation(program, "start"), fog->start);
    glUniform1f(glGetUniformLocation(program, "end"), fog->end);
    glUniform3f(glGetUniformLocation(program, "Cf"), fog->color.r, fog->color.g, fog->color.b);
}

// Fog never touches the background, so it only matches if it is cleared to the fog's colour.
static Rgba background_color(void)
{
    const Rgba colors[] = {[BACKGROUND_FOG] = state.fog.color,
                           [BACKGROUND_SKY] = {0.15F, 0.4F, 0.9F, 1},
                           [BACKGROUND_BLACK] = {0, 0, 0, 1}};
    return colors[state.background];
}

// GL does not say what dividing by end − start = 0 gives, so the two are kept a little apart.
static Fog fog_to_send(void)
{
    Fog fog = state.fog;
    if (fabsf(fog.end - fog.start) <= 1e-6F * fog.end + 1e-9F) {
        fog.start = fog.end - (fog.end > 0 ? clamp(0.01, 1e-5 * fog.end, 0.01 * fog.end) : 0.01);
    }
    return fog;
}

static bool uses_shader(void)
{
    return state.method == BY_SHADER || !fog_check(state.hint).works;
}

// Fog turns a sprite's black edges into fog colour, and adding that shows the whole square. The
// scene behind already holds the fog's colour, so a sprite should only fade: to black.
static void draw_sprites(void)
{
    if (state.cure && state.enabled && uses_shader() && shader_program(shader())) {
        glUniform3f(glGetUniformLocation(shader_program(shader()), "Cf"), 0, 0, 0);
    } else if (state.cure && state.enabled) {
        const GLfloat black[] = {0, 0, 0, 1};
        glFogfv(GL_FOG_COLOR, black);
    }
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glDepthMask(GL_FALSE);
    fog_sprites_draw(&state.scene);
}

static void draw(const Frame *frame)
{
    const Fog fog = fog_to_send();
    const Rgba background = background_color();
    glClearColor(background.r, background.g, background.b, background.a);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    if (state.scene.kind == FOG_SWATCH) {
        fog_scene_draw_references(&state.scene, frame, fog.color);
    }
    if (!state.enabled) {
        glDisable(GL_FOG);
    } else if (uses_shader()) {
        start_shader(&fog);
    } else {
        start_glfog(&fog);
    }
    fog_scene_draw(&state.scene, frame);
    if (state.scene.kind == FOG_SPRITES) {
        draw_sprites();
    }
}

static void prepare(const Frame *frame)
{
    (void)frame;
    fog_check(state.hint); // it draws the first time, which `draw` could not allow
    fog_scene_prepare(&state.scene);
}

// ---- The explanation ----

static const struct {
    Fog fog;
    Background background;
    int reach; // of the plot and the sliders
} scene_presets[] = {
    [FOG_AVENUE] = {AVENUE_FOG, BACKGROUND_FOG, 100},
    [FOG_WIREFRAME] = {{GL_LINEAR, 0.3F, 3, 5, {0, 0, 0, 1}}, BACKGROUND_FOG, 8},
    [FOG_RING] = {{GL_LINEAR, 0.15F, 5, 12, MIST}, BACKGROUND_FOG, 20},
    [FOG_SWATCH] = {{GL_EXP, 0.5F, 3, 5, MIST}, BACKGROUND_BLACK, 10},
    [FOG_SPRITES] = {{GL_EXP, 0.025F, 10, 90, {0.24F, 0.28F, 0.38F, 1}}, BACKGROUND_FOG, 100},
};

// The plot and the sliders follow a question's own scale, by powers of ten.
static double scale(void)
{
    const bool is_swatch = state.scene.kind == FOG_SWATCH;
    const double usual = scene_presets[state.scene.kind].reach;
    const double furthest =
        fmaxf(is_swatch ? state.distance : 0,
              state.fog.mode == GL_LINEAR ? fmaxf(state.fog.start, state.fog.end) : 0);
    const bool is_unusual =
        furthest > usual || (is_swatch && furthest > 0 && furthest < usual / 100);
    return is_unusual ? pow(10, ceil(log10(fmax(1e-5, furthest / usual)))) : 1;
}

static void explain(const Probe *probe, Report *report)
{
    const bool by_shader = uses_shader();
    const bool is_linear = state.fog.mode == GL_LINEAR;
    const FogAsDrawn drawn = {
        .enabled = state.enabled,
        .fog = fog_to_send(),
        .by_shader = by_shader,
        .behaviour =
            by_shader ? (FogBehaviour){true, state.rate, state.measure} : fog_check(state.hint),
        .background = background_color(),
        .reach = fmax(scene_presets[state.scene.kind].reach * fmin(1, scale()),
                      is_linear ? state.fog.end : 0),
        .cures_sprites = state.cure,
        .units = state.units,
    };
    fog_report(&drawn, &state.scene, probe, report);
    fog_exhibit(&drawn, &state.scene, probe->frame, report);
    if (!state.enabled) {
        return;
    }
    if (is_linear && drawn.fog.start != state.fog.start) {
        report_note(report, "start = end would divide by zero, so start is moved %s nearer.",
                    number_significant(drawn.fog.end - drawn.fog.start, 2).text);
    } else if (is_linear && state.fog.start > state.fog.end) {
        report_note(report, "start is beyond end, so the fog thins with distance.");
    } else if (is_linear && state.scene.kind != FOG_SWATCH &&
               state.fog.start > 1.5 * scene_presets[state.scene.kind].reach) {
        report_note(report, "The fog starts beyond this scene. scene=swatch shows any distance.");
    }
    if (drawn.by_shader && state.method == BY_GLFOG) {
        report_fallback(report, "This driver's glFog is faulty, so a shader stands in for it.");
    }
}

// ---- Settings and the mouse ----

static bool pointer(const Frame *frame, const Pointer *pointer)
{
    if (pointer->action == POINTER_DRAG) {
        const Point drag = point_subtract(pointer->at, pointer->previous);
        state.scene.orbit = fog_scene_dragged(&state.scene, frame, drag);
    }
    return pointer->action != POINTER_CLICK && !pointer->secondary &&
           state.scene.kind != FOG_SWATCH;
}

static Point marker(const Frame *frame)
{
    return fog_scene_marker(&state.scene, frame);
}

static void suit_scene(void)
{
    state.fog = scene_presets[state.scene.kind].fog;
    state.background = scene_presets[state.scene.kind].background;
    state.scene.orbit = (Point){0, 0};
}

static double slider_reach(void)
{
    return fmax(1, scale()) * scene_presets[state.scene.kind].reach;
}

// Any more would hide the whole scene.
static double thickest(void)
{
    static const double densities[] = {[FOG_AVENUE] = 0.15,
                                       [FOG_WIREFRAME] = 0.8,
                                       [FOG_RING] = 0.4,
                                       [FOG_SWATCH] = 1,
                                       [FOG_SPRITES] = 0.15};
    return densities[state.scene.kind] / fmax(1, scale());
}

static void move_to_distance(void)
{
    state.scene.position.z = -state.distance;
}

static void settle(void)
{
    state.distance = -state.scene.position.z;
}

static bool check(Error *error)
{
    return state.scene.position.z <= 0 ||
           error_set(error, "position: the eye looks along -z, so Z cannot be above 0");
}

static bool solve(Report *report, Error *error)
{
    (void)error;
    fog_solve(&(FogQuestion){state.enabled, state.fog, state.measure, state.scene.position,
                             state.scene.surface, state.units},
              report);
    return true;
}

// clang-format off
static const Choice scenes[] = {
    {"avenue", FOG_AVENUE}, {"wireframe", FOG_WIREFRAME}, {"ring", FOG_RING},
    {"swatch", FOG_SWATCH}, {"sprites", FOG_SPRITES}, {"landscape", FOG_AVENUE, true},
    {"depth-cue", FOG_WIREFRAME, true}};
static const Choice modes[] = {{"LINEAR", GL_LINEAR}, {"EXP", GL_EXP}, {"EXP2", GL_EXP2}};
static const Choice backgrounds[] = {
    {"fog", BACKGROUND_FOG}, {"black", BACKGROUND_BLACK}, {"sky", BACKGROUND_SKY},
    {"match", BACKGROUND_FOG, true}};
static const Choice methods[] = {
    {"glFog", BY_GLFOG}, {"shader", BY_SHADER}, {"fixed", BY_GLFOG, true}};
static const Choice hints[] = {
    {"DONT_CARE", GL_DONT_CARE}, {"FASTEST", GL_FASTEST}, {"NICEST", GL_NICEST}};
static const Choice rates[] = {
    {"pixel", FOG_PER_PIXEL}, {"vertex", FOG_PER_VERTEX}, {"fragment", FOG_PER_PIXEL, true}};
static const Choice measures[] = {{"planar", FOG_PLANAR}, {"radial", FOG_RADIAL}};

static const Setting settings[] = {
    {.name = "scene", .key = 'v', CHOICE(&state.scene.kind, scenes), .changed = suit_scene,
     .leads = true, .help = "What to look at. Each scene starts with fog that suits it"},
    {.name = "fog", .key = 'f', SWITCH(&state.enabled), .help = "Fog, or clear air"},
    {.name = "mode", .key = 'm', CHOICE(&state.fog.mode, modes),
     .help = "How f falls with distance"},
    {.name = "density", .key = 'd', NUMBER(&state.fog.density, 0, 1e6), .top = thickest,
     .when = "mode=EXP|EXP2", .help = "How thick the fog is: f is 0.37 at distance 1 / density"},
    {.name = "start", .key = 's', NUMBER(&state.fog.start, 0, FURTHEST), .step = 1,
     .top = slider_reach, .when = "mode=LINEAR", .help = "Nearer than this, there is no fog"},
    {.name = "end", .key = 'e', NUMBER(&state.fog.end, 0, FURTHEST), .step = 1,
     .top = slider_reach, .when = "mode=LINEAR", .help = "Beyond this, there is only fog"},
    {.name = "color", .key = 'c', COLOR(&state.fog.color), .help = "The fog's colour, Cf"},
    {.name = "surface-color", .key = 'u', COLOR(&state.scene.surface), .when = "scene=swatch",
     .help = "The swatch's own colour, Ci"},
    {.name = "position", VECTOR(&state.scene.position, -FURTHEST, FURTHEST), .step = 1,
     .when = "scene=swatch", .help = "The swatch's X,Y,Z in eye coordinates"},
    {.name = "distance", .key = 'z', NUMBER(&state.distance, 0, FURTHEST), .step = 0.5,
     .top = slider_reach, .changed = move_to_distance, .unsaved = true, .when = "scene=swatch",
     .help = "How far ahead the swatch is: minus the Z of its position"},
    {.name = "cure", .key = 'u', SWITCH(&state.cure), .when = "scene=sprites",
     .help = "Make the fog black while the additive sprites are drawn"},
    {.name = "method", .key = 't', CHOICE(&state.method, methods),
     .help = "OpenGL's own fog, or the same equations in a shader"},
    {.name = "hint", .key = 'h', CHOICE(&state.hint, hints), .when = "method=glFog",
     .help = "GL_FOG_HINT: FASTEST allows fog per vertex, NICEST asks for it per pixel"},
    {.name = "per", .key = 'p', CHOICE(&state.rate, rates), .when = "method=shader",
     .help = "Work f out at each pixel, or at each vertex and interpolate it"},
    {.name = "measure", .key = 'r', CHOICE(&state.measure, measures), .when = "method=shader",
     .help = "Take d as the depth along the line of sight, or as the true distance"},
    {.name = "background", .key = 'b', CHOICE(&state.background, backgrounds),
     .help = "Clear to the fog's colour, or to one that does not match it"},
    {.name = "divisions", .key = 'g', INTEGER(&state.scene.divisions, 1, 64), .doubles = true,
     .when = "scene=avenue", .help = "How many cells the ground is cut into, from end to end"},
    {.name = "units", .key = 'n', CHOICE(&state.units, unit_choices),
     .help = "The scale of the working. Typing a colour in 0–255 or percent sets it"},
    {.name = "orbit", POINT(&state.scene.orbit, -180, 180), .unlisted = true,
     .help = "Degrees around and above the usual view (drag the picture)"},
};
// clang-format on

static const Solver solver = {
    .summary = "the distance, the fog's factor and each channel's mix",
    .example = "mode=LINEAR start=200 end=1800 distance=1000 color=0xcccccc surface-color=255,0,0",
    .uses = "mode density start end color surface-color position distance measure units",
    .work = solve,
    .starts_with = "scene=swatch",
};

const Demo fog_demo = {
    .name = "fog",
    .title = "Fog and depth cueing",
    .topic = "3D",
    .summary = "Distant things fade into the fog's colour",
    SETTINGS(settings),
    EXHIBITS(fog_exhibits),
    .prepare = prepare,
    .draw = draw,
    .explain = explain,
    .settle = settle,
    .check = check,
    .solver = &solver,
    .pointer = pointer,
    .marker = marker,
    .report_lines = 10,
};
