#include "msaa/plan.h"

#include "gl/camera.h"
#include "gl/driver.h"
#include "gl/recorded.h"
#include "gl/shader.h"
#include "gl/texture.h"

// 256 MB of colour and depth: four samples for every pixel of a 3840x2160 stage.
static const double most_samples_in_all = 1 << 25;

static Target multisampled = {.name = "multisampled"};
static Target large = {.name = "large"};
static Target tiles = {.name = "tiles"};

// As near to a square as the count allows: 2×2 for 4, 4×2 for 8, 3×3 for 9.
static Size grid_of(int count)
{
    int rows = 1;
    for (int more = 2; more * more <= count; more++) {
        rows = count % more ? rows : more;
    }
    return (Size){count / rows, rows};
}

static void choose_target(MsaaPlan *plan, Target *target, Size grid, int request)
{
    const Size pane = plan->view.pane;
    plan->target = target;
    plan->grid = grid;
    plan->format = (TargetFormat){pane.width * grid.width, pane.height * grid.height, GL_RGBA8,
                                  request, DEPTH_AND_STENCIL};
}

static void plan_ssaa(MsaaPlan *plan, int samples)
{
    const Size grid = grid_of(samples);
    plan->positions.count = samples;
    for (int i = 0; i < samples; i++) {
        const Cell cell = {i % grid.width, i / grid.width};
        plan->positions.at[i] = (Point){(cell.x + 0.5) / grid.width, (cell.y + 0.5) / grid.height};
    }
    choose_target(plan, &large, grid, 0);
}

static const char *lack_of(const MultisampleCheck *check, const MsaaPlan *plan)
{
    if (!check->granted) {
        return "has no multisampling";
    }
    if (!plan->wish.multisample && !check->obeys_disable) {
        return "ignores glDisable(GL_MULTISAMPLE)";
    }
    return plan->alpha_to_coverage && !check->alpha_to_coverage ? "ignores alpha to coverage"
                                                                : NULL;
}

static void plan_msaa(MsaaPlan *plan, int samples)
{
    const MultisampleCheck *check = multisample_check(samples);
    plan->alpha_to_coverage = plan->wish.alpha_to_coverage && plan->wish.multisample;
    plan->lack = lack_of(check, plan);
    plan->emulated = plan->lack || plan->wish.emulate;
    plan->positions = plan->emulated ? multisample_typical_positions(samples) : check->positions;
    for (int i = 0; i < plan->positions.count && !plan->wish.multisample; i++) {
        plan->positions.at[i] = (Point){0.5, 0.5};
    }
    if (plan->emulated) {
        choose_target(plan, &tiles, grid_of(plan->positions.count), 0);
    } else {
        choose_target(plan, &multisampled, (Size){1, 1}, check->request);
    }
}

static bool is_within_limits(const MsaaPlan *plan)
{
    const Size pane = plan->view.pane;
    return (double)pane.width * pane.height * plan->positions.count <= most_samples_in_all &&
           target_is_on_offer(plan->format);
}

static bool makes_target(const MsaaPlan *plan)
{
    return is_within_limits(plan) && target_prepare(plan->target, plan->format);
}

static MsaaPlan most_that_fits(MsaaWish wish, MsaaView view, bool (*fits)(const MsaaPlan *))
{
    const int wanted = wish.method == METHOD_NONE ? 1 : wish.samples;
    for (int samples = wanted; samples > 1; samples /= 2) {
        MsaaPlan plan = {wish, view, wish.method, .short_of_room = samples < wanted};
        (wish.method == METHOD_MSAA ? plan_msaa : plan_ssaa)(&plan, samples);
        if (fits(&plan)) {
            return plan;
        }
    }
    return (MsaaPlan){wish, view, METHOD_NONE, multisample_typical_positions(1),
                      .short_of_room = wanted > 1};
}

MsaaPlan msaa_plan(MsaaWish wish, MsaaView view)
{
    return most_that_fits(wish, view, makes_target);
}

MsaaPlan msaa_plan_on_paper(MsaaWish wish, MsaaView view)
{
    return most_that_fits(wish, view, is_within_limits);
}

Phrase msaa_plan_name(const MsaaPlan *plan)
{
    const int count = plan->positions.count;
    if (plan->method != METHOD_MSAA) {
        return plan->method == METHOD_SSAA ? phrase("SSAA, %d samples", count)
                                           : phrase("no antialiasing");
    }
    return phrase("%sMSAA, %d samples%s", plan->emulated ? "emulated " : "", count,
                  plan->wish.multisample ? "" : ", off");
}

void msaa_plan_explain_samples(const MsaaPlan *plan, Report *report)
{
    const int count = plan->positions.count;
    if (plan->method == METHOD_MSAA) {
        report_line(report, INK_ACCENT, "%d samples asked for, %d %s.", plan->wish.samples, count,
                    plan->emulated ? "emulated" : "granted");
    } else if (plan->method == METHOD_SSAA) {
        report_line(report, INK_ACCENT, "Drawn at %d×%d, then averaged.", plan->format.width,
                    plan->format.height);
    }
}

void msaa_plan_explain(const MsaaPlan *plan, Report *report)
{
    const int asked = plan->wish.samples;
    const int count = plan->positions.count;
    if (plan->lack) {
        report_fallback(report, "This driver %s, so you see an emulation with %d samples.",
                        plan->lack, count);
    }
    if (plan->short_of_room) {
        report_note(report, "%d samples asked for, but a stage this large has room for %d.", asked,
                    count);
    } else if (plan->method == METHOD_MSAA && !plan->emulated && count < asked) {
        report_fallback(
            report,
            driver()->supersamples_above_most
                ? "%d samples asked for, but this driver supersamples above %d: you see %d."
                : "%d samples asked for, but this driver has %d at most: you see %d.",
            asked, count, count);
    }
}

void msaa_emulate(const MsaaPlan *plan)
{
    const Size pane = plan->view.pane;
    const int count = plan->positions.count;
    glBindFramebuffer(GL_FRAMEBUFFER, plan->target->framebuffer);
    msaa_scene_clear();
    loop_begin("sample", 0);
    for (int i = 0; i < count; i++) {
        loop_pass();
        glViewport(i % plan->grid.width * pane.width, i / plan->grid.width * pane.height,
                   pane.width, pane.height);
        msaa_scene_draw_solids(plan->view,
                               point_subtract((Point){0.5, 0.5}, plan->positions.at[i]));
        glEnable(GL_ALPHA_TEST);
        glAlphaFunc(GL_GREATER, plan->alpha_to_coverage ? (i + 0.5) / count : 0.5);
        msaa_scene_draw_fence();
    }
    loop_end();
}

void msaa_average(const MsaaPlan *plan)
{
    static Shader shader = {.name = "average", .fragment = "demos/msaa/average.frag"};
    const GLuint program = shader_program(&shader);
    const Size grid = plan->grid;
    const Point texel = {1.0 / plan->format.width, 1.0 / plan->format.height};
    const Point tile = {1.0 / grid.width, 1.0 / grid.height};
    const Point stride = plan->emulated ? tile : texel;
    fold_begin("mean of each %d×%d samples", grid.width, grid.height);
    camera_pixels(&(Frame){.width = 1, .height = 1});
    // Each pixel's texture coordinates must land on its first sample.
    glMatrixMode(GL_TEXTURE);
    if (plan->emulated) {
        glScalef(tile.x, tile.y, 1);
    } else {
        glTranslatef(texel.x * (1 - grid.width) / 2, texel.y * (1 - grid.height) / 2, 0);
    }
    glEnable(GL_TEXTURE_2D);
    glBindTexture(GL_TEXTURE_2D, plan->target->color_texture);
    if (program) {
        glUseProgram(program);
        glUniform2f(glGetUniformLocation(program, "grid"), grid.width, grid.height);
        glUniform2f(glGetUniformLocation(program, "stride"), stride.x, stride.y);
    }
    texture_draw_quad((Box){0, 0, 1, 1});
    glUseProgram(0);
    glDisable(GL_TEXTURE_2D);
    glLoadIdentity();
    glMatrixMode(GL_MODELVIEW);
    fold_end();
}
