// White cards are drawn in black fog, so the grey that comes back is f itself. Each card fills a
// target of one pixel, whose centre is the card's.
#include "checks/fog_check.h"

#include "checks/giving_way.h"
#include "gl/target.h"

#include <math.h>

static const double tolerance = 3.0 / 255;

typedef struct {
    FogStarter *start_fog;
    GLenum hint;
    Target target;
} Rig;

// The card is a tiny square seen from the front, whose left and right edges are `slant` nearer and
// further than its centre.
static double read_factor(const Rig *rig, Fog fog, Vec3 centre, float slant)
{
    const float half = 0.02F;
    if (!check_may_draw()) {
        return 0;
    }
    target_enter(&rig->target);
    glClear(GL_COLOR_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glOrtho(centre.x - half, centre.x + half, centre.y - half, centre.y + half, 0.5, 20);
    glMatrixMode(GL_MODELVIEW);
    glHint(GL_FOG_HINT, rig->hint);
    rig->start_fog(&fog);
    glBegin(GL_QUADS);
    glVertex3f(centre.x - half, centre.y - half, centre.z + slant);
    glVertex3f(centre.x + half, centre.y - half, centre.z - slant);
    glVertex3f(centre.x + half, centre.y + half, centre.z - slant);
    glVertex3f(centre.x - half, centre.y + half, centre.z + slant);
    glEnd();
    Pixel pixel = {0};
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &pixel);
    target_leave(&rig->target);
    return pixel_to_rgba(pixel).r;
}

// Straight ahead and square on, every allowed way of fogging gives the same answer.
static bool follows_formulas(const Rig *rig)
{
    static const FogMode modes[] = {FOG_LINEAR, FOG_EXP, FOG_EXP2};
    bool follows = true;
    for (size_t i = 0; i < COUNT_OF(modes); i++) {
        const Fog fog = {modes[i], .density = 0.5F, .start = 1, .end = 5};
        const double seen = read_factor(rig, fog, (Vec3){0, 0, -3}, 0);
        follows = follows && fabs(seen - fog_factor(&fog, 3)) <= tolerance;
    }
    return follows;
}

static bool is_nearer(double seen, double this_one, double that_one)
{
    return fabs(seen - this_one) < fabs(seen - that_one);
}

// Off to one side, the card is 8 from the eye's plane but 10 from the eye.
static FogMeasure find_measure(const Rig *rig)
{
    const Fog fog = {FOG_LINEAR, .start = 0, .end = 20};
    const double seen = read_factor(rig, fog, (Vec3){6, 0, -8}, 0);
    return is_nearer(seen, fog_factor(&fog, 10), fog_factor(&fog, 8)) ? FOG_RADIAL : FOG_PLANAR;
}

static FogRate find_rate(const Rig *rig)
{
    // This card runs from distance 1 to 9, and f at 5 is far below the mean of f at its ends.
    const Fog curved = {FOG_EXP, .density = 0.5F};
    const double mean = (fog_factor(&curved, 1) + fog_factor(&curved, 9)) / 2;
    if (is_nearer(read_factor(rig, curved, (Vec3){0, 0, -5}, 4), mean, fog_factor(&curved, 5))) {
        return FOG_PER_VERTEX;
    }
    // This one runs from 3 behind the eye to 9 in front: its centre is at 3, but the mean is 6.
    const Fog straight = {FOG_LINEAR, .start = 0, .end = 10};
    const double seen = read_factor(rig, straight, (Vec3){0, 0, -3}, 6);
    return is_nearer(seen, fog_factor(&straight, 6), fog_factor(&straight, 3)) ? FOG_SPLIT
                                                                               : FOG_PER_PIXEL;
}

FogBehaviour fog_check_with(FogStarter *start_fog, GLenum hint)
{
    Rig rig = {start_fog, hint, {.name = "fog_check"}};
    FogBehaviour found = {.works = false};
    if (target_prepare(&rig.target, (TargetFormat){1, 1, GL_RGBA8, .depth = DEPTH_NONE})) {
        found = (FogBehaviour){follows_formulas(&rig), find_rate(&rig), find_measure(&rig)};
        target_release(&rig.target);
    }
    return found;
}

static void start_fixed_function_fog(const Fog *fog)
{
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, (GLint)fog->mode);
    glFogf(GL_FOG_DENSITY, fog->density);
    glFogf(GL_FOG_START, fog->start);
    glFogf(GL_FOG_END, fog->end);
}

FogBehaviour fog_check(GLenum hint)
{
    static struct {
        bool known;
        FogBehaviour behaviour;
    } cache[3];
    const int slot = hint == GL_FASTEST ? 1 : hint == GL_NICEST ? 2 : 0;
    if (!cache[slot].known && check_begin(&cache[slot])) {
        cache[slot].behaviour = fog_check_with(start_fixed_function_fog, hint);
        cache[slot].known = check_end();
    }
    return cache[slot].known ? cache[slot].behaviour : (FogBehaviour){.works = true};
}

static bool behave_alike(FogBehaviour left, FogBehaviour right)
{
    return left.works == right.works && left.rate == right.rate && left.measure == right.measure;
}

bool fog_check_hint_matters(void)
{
    const FogBehaviour usual = fog_check(GL_DONT_CARE);
    return !behave_alike(usual, fog_check(GL_FASTEST)) ||
           !behave_alike(usual, fog_check(GL_NICEST));
}

Phrase fog_behaviour_text(FogBehaviour behaviour)
{
    static const char *const rates[] = {[FOG_PER_PIXEL] = "per pixel",
                                        [FOG_PER_VERTEX] = "per vertex",
                                        [FOG_SPLIT] = "f per pixel, distance per vertex"};
    if (!behaviour.works) {
        return phrase("does not follow the formulas");
    }
    return phrase("%s, %s", rates[behaviour.rate],
                  behaviour.measure == FOG_PLANAR ? "planar" : "radial");
}

static Phrase describe(GLenum hint)
{
    return fog_behaviour_text(fog_check(hint));
}

Phrase fog_check_summary(void)
{
    if (!fog_check_hint_matters()) {
        return phrase("%s; GL_FOG_HINT changes nothing", describe(GL_DONT_CARE).text);
    }
    return phrase("%s; with GL_FASTEST %s; with GL_NICEST %s", describe(GL_DONT_CARE).text,
                  describe(GL_FASTEST).text, describe(GL_NICEST).text);
}
