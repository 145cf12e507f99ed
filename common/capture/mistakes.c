#include "capture/mistakes.h"

#include "gl/driver.h"
#include "gl/fragment_state.h"

#include <math.h>

static const float nearly_opaque = 0.995F;
static const float visibly_unlike = 0.06F;
// About sixteen steps of a 24-bit depth buffer.
static const float same_depth = 1e-6F;

static bool was_ever_enabled(Piece piece)
{
    return take_origins()->ever_enabled >> piece & 1;
}

static bool is_smoothed(const DrawSetup *state, Piece *which)
{
    *which = state->primitive == GL_POINTS  ? PIECE_POINT_SMOOTH
             : state->primitive == GL_LINES ? PIECE_LINE_SMOOTH
                                            : PIECE_POLYGON_SMOOTH;
    const bool multisamples = take_buffers()->samples && draw_has(state, PIECE_MULTISAMPLE);
    return state->primitive != GL_BITMAP && draw_has(state, *which) && !multisamples;
}

// Alpha is of use without blending to the alpha test, and to coverage.
static bool alpha_has_other_use(void)
{
    return was_ever_enabled(PIECE_ALPHA_TEST) || glIsEnabled(GL_SAMPLE_ALPHA_TO_COVERAGE);
}

static void survey_alpha(Survey *survey, const DrawSetup *state)
{
    const Site *of = state->origins.of;
    if (state->has_shader) {
        return;
    }
    const bool color_is_faint = color_now(GL_CURRENT_COLOR).a < nearly_opaque;
    bool material_is_faint = false;
    if (!state->color_is_used) {
        GLfloat diffuse[CHANNEL_COUNT];
        glGetMaterialfv(GL_FRONT, GL_DIFFUSE, diffuse);
        // An alpha of 0 is what C gives a colour that was written with three numbers.
        material_is_faint = diffuse[3] < nearly_opaque && diffuse[3] > 0;
    }
    const bool is_faint = state->color_is_used ? color_is_faint : material_is_faint;
    if (is_faint && !survey->faint_color && !alpha_has_other_use()) {
        survey->faint_color = of[state->color_is_used ? PIECE_COLOR : PIECE_MATERIAL];
    }
    if (color_is_faint && state->color_is_used) {
        survey->used_colors = survey->used_colors ? survey->used_colors : g_hash_table_new(0, 0);
        g_hash_table_add(survey->used_colors, GINT_TO_POINTER(of[PIECE_COLOR])); // NOLINT
    } else if (color_is_faint && !material_is_faint && !survey->ignored_color) {
        survey->ignored_color = of[PIECE_COLOR];
        survey->ignoring_light = of[PIECE_LIGHTING];
    }
}

static bool reads_stored_alpha(GLenum factor_name)
{
    const GLint factor = driver_integer(factor_name);
    return factor == GL_DST_ALPHA || factor == GL_ONE_MINUS_DST_ALPHA ||
           factor == GL_SRC_ALPHA_SATURATE;
}

static void survey_buffers(Survey *survey, const DrawSetup *state)
{
    const Buffers *buffers = take_buffers();
    const Site *of = state->origins.of;
    if (draw_has(state, PIECE_DEPTH_TEST) && !buffers->depth_bits) {
        hints_add(survey->hints, (Hint){HINT_NO_DEPTH_BUFFER, of[PIECE_DEPTH_TEST], buffers->site});
    } else if (draw_has(state, PIECE_DEPTH_TEST) && driver_integer(GL_DEPTH_FUNC) != GL_ALWAYS) {
        survey->depth_test = survey->depth_test ? survey->depth_test : of[PIECE_DEPTH_TEST];
    }
    if (draw_has(state, PIECE_BLEND) && !buffers->alpha_bits &&
        (reads_stored_alpha(GL_BLEND_SRC_RGB) || reads_stored_alpha(GL_BLEND_DST_RGB))) {
        hints_add(survey->hints, (Hint){HINT_NO_ALPHA_BUFFER, of[PIECE_BLEND_FUNC], buffers->site});
    }
    if (draw_has(state, PIECE_STENCIL_TEST) && !buffers->stencil_bits) {
        hints_add(survey->hints,
                  (Hint){HINT_NO_STENCIL_BUFFER, of[PIECE_STENCIL_TEST], buffers->site});
    }
    // It starts switched on, so only a line that says so shows that it is wanted.
    if (draw_has(state, PIECE_MULTISAMPLE) && of[PIECE_MULTISAMPLE] && !buffers->samples &&
        !hints_have(survey->hints, NOTE_NO_SAMPLES_HERE)) {
        hints_add(survey->hints, (Hint){HINT_NO_SAMPLES, of[PIECE_MULTISAMPLE], buffers->site});
    }
}

static void survey_fog(Survey *survey, const DrawSetup *state)
{
    if (!draw_has(state, PIECE_FOG) || state->has_shader || !survey->color_clear) {
        return;
    }
    Rgba fog = color_now(GL_FOG_COLOR);
    fog.a = survey->background.a;
    const Site *of = state->origins.of;
    if (rgba_distance(rgba_clamp(fog), survey->background) > visibly_unlike) {
        survey->unlike_fog = of[PIECE_FOG_COLOR] ? of[PIECE_FOG_COLOR] : of[PIECE_FOG];
    } else {
        survey->has_like_fog = true;
    }
}

void survey_draw(Survey *survey, const DrawSetup *state)
{
    const Site *of = state->origins.of;
    survey->has_drawn = true;
    survey->has_shader |= state->has_shader;
    if (driver_integer(GL_BLEND_SRC_RGB) != GL_ONE || driver_integer(GL_BLEND_DST_RGB) != GL_ZERO) {
        survey->blend_func = survey->blend_func ? survey->blend_func : of[PIECE_BLEND_FUNC];
    }
    Piece smoothing;
    if (is_smoothed(state, &smoothing) && !draw_has(state, PIECE_BLEND) &&
        !draw_has(state, PIECE_ALPHA_TEST)) {
        hints_add(survey->hints, (Hint){HINT_SMOOTH_WITHOUT_BLEND, of[smoothing],
                                        .name = piece_switch(smoothing)});
    }
    survey_alpha(survey, state);
    survey_buffers(survey, state);
    survey_fog(survey, state);
}

void survey_clear(Survey *survey, const Draw *clear)
{
    const GLbitfield buffers = *(const GLbitfield *)clear->arguments;
    if (buffers & GL_COLOR_BUFFER_BIT) {
        survey->color_clear = clear->site;
        survey->background = rgba_clamp(color_now(GL_COLOR_CLEAR_VALUE));
        survey->background_site = clear->origins->of[PIECE_CLEAR_COLOR];
    }
    if ((buffers & GL_DEPTH_BUFFER_BIT) && driver_integer(GL_DEPTH_WRITEMASK)) {
        survey->has_cleared_depth = true;
    } else if (buffers & GL_DEPTH_BUFFER_BIT) {
        survey->masked_clear = clear->site;
        survey->clear_mask = clear->origins->of[PIECE_DEPTH_MASK];
    }
}

// A sky that covers it makes the clear colour of no account.
static bool background_shows(const Image *picture, Rgba background)
{
    Pixel wanted = rgba_to_pixel(background);
    size_t count = 0;
    for (size_t i = 0; i < image_area(picture); i++) {
        wanted.a = picture->pixels[i].a;
        count += pixel_distance(picture->pixels[i], wanted) <= 1;
    }
    return count > image_area(picture) / 100;
}

void survey_finish(Survey *survey, const Image *picture)
{
    Hints *hints = survey->hints;
    if (!was_ever_enabled(PIECE_BLEND) && survey->blend_func) {
        hints_add(hints, (Hint){HINT_BLEND_FUNC_UNUSED, survey->blend_func});
    } else if (!was_ever_enabled(PIECE_BLEND) && survey->faint_color) {
        hints_add(hints, (Hint){HINT_ALPHA_UNUSED, survey->faint_color});
    }
    const bool color_was_for_another =
        survey->used_colors &&
        g_hash_table_contains(survey->used_colors,
                              GINT_TO_POINTER(survey->ignored_color)); // NOLINT
    if (survey->ignored_color && !color_was_for_another) {
        hints_add(hints, (Hint){HINT_LIGHTING_IGNORES_ALPHA, survey->ignored_color,
                                survey->ignoring_light});
    }
    // A frame that clears nothing may be adding to the last one on purpose.
    if (survey->depth_test && !survey->has_cleared_depth && survey->masked_clear) {
        hints_add(hints, (Hint){HINT_DEPTH_CLEAR_MASKED, survey->masked_clear, survey->clear_mask});
    } else if (survey->depth_test && !survey->has_cleared_depth &&
               (survey->color_clear || !take_depth_was_ever_cleared())) {
        hints_add(hints, (Hint){HINT_DEPTH_NOT_CLEARED, survey->depth_test, survey->color_clear});
    }
    const Site fog_setting = take_origins()->now.of[PIECE_FOG_SETTING];
    if (fog_setting && !was_ever_enabled(PIECE_FOG) && survey->has_drawn && !survey->has_shader) {
        hints_add(hints, (Hint){HINT_FOG_UNUSED, fog_setting});
    }
    if (survey->unlike_fog && !survey->has_like_fog &&
        background_shows(picture, survey->background)) {
        hints_add(hints,
                  (Hint){HINT_FOG_UNLIKE_BACKGROUND, survey->unlike_fog, survey->background_site});
    }
    g_clear_pointer(&survey->used_colors, g_hash_table_unref);
}

// ---- At one pixel ----

static bool writes_color(const PixelVisit *visit)
{
    const bool *locked = visit->event.rules.channel_locked;
    return !(locked[0] && locked[1] && locked[2]);
}

static bool is_see_through(const PixelVisit *visit)
{
    const BlendState *blend = &visit->event.rules.blend;
    const Rgba kept = visit->event.working.dst_factor;
    Piece unused;
    return blend->enabled && writes_color(visit) && !is_smoothed(&visit->state, &unused) &&
           (fmaxf(kept.r, fmaxf(kept.g, kept.b)) > 1 - nearly_opaque ||
            blend->rgb.src == FACTOR_DST_COLOR);
}

static void look_behind_glass(const PixelVisit *visits, int count, Hints *hints)
{
    const PixelVisit *glass = NULL; // the last to store its depth, if it is see-through
    float behind_glass = 1;
    Hint hint = {HINT_HIDDEN_BY_SEE_THROUGH};
    for (const PixelVisit *visit = visits; visit < visits + count; visit++) {
        const HistoryEvent *event = &visit->event;
        const Comparison test = event->rules.depth.passes_if;
        if (visit->kind != VISIT_FRAGMENT) {
            continue;
        }
        if (event->fate == FRAGMENT_FAILED_DEPTH && glass && !(hint.site && hint.other) &&
            writes_color(visit) && visit->before.depth == glass->event.depth &&
            event->depth < behind_glass && (test == COMPARE_LESS || test == COMPARE_LEQUAL)) {
            hint.site = visit->site;
            // A draw that hides a part of itself is named only if it hides no other.
            hint.other = glass->step == visit->step ? 0 : glass->site;
        } else if (event->fate == FRAGMENT_WRITTEN && !is_see_through(visit)) {
            glass = NULL;
            hint.site = writes_color(visit) ? 0 : hint.site;
        } else if (event->fate == FRAGMENT_WRITTEN && event->rules.depth.enabled &&
                   event->rules.depth.writes) {
            behind_glass = glass ? behind_glass : visit->before.depth;
            glass = visit;
        }
    }
    if (hint.site) {
        hints_add(hints, hint);
    }
}

// The far side of a solid is culled at every pixel, and rightly: it would not have shown.
static bool would_have_shown(const PixelVisit *culled, const PixelVisit *visits, int count)
{
    const HistoryEvent *event = &culled->event;
    const bool tests = event->rules.depth.enabled;
    if (!writes_color(culled) ||
        (tests && event->rules.depth.passes_if == COMPARE_LESS && culled->before.depth > 0 &&
         event->depth >= culled->before.depth)) {
        return false;
    }
    for (const PixelVisit *other = visits; other < visits + count; other++) {
        const float nearer_by = event->depth - other->event.depth;
        const bool is_level = fabsf(nearer_by) <= same_depth;
        // Whoever culls front faces means to see the back ones.
        const bool is_its_back = other->site == culled->site && culled->state.cull_face == GL_FRONT;
        if (other->kind == VISIT_FRAGMENT &&
            (nearer_by > same_depth || is_its_back ||
             (is_level && (other > culled || other->site == culled->site)))) {
            return false;
        }
    }
    return true;
}

static Hint culling_hint(const PixelVisit *visit)
{
    const DrawSetup *state = &visit->state;
    const Site *of = state->origins.of;
    if (state->cull_face != GL_BACK) {
        return (Hint){HINT_CULLED_FRONT, visit->site, of[PIECE_CULL_FACE], state->cull_face};
    }
    if (state->mirror && state->front_face == GL_CCW) {
        return (Hint){HINT_CULLED_BY_MIRROR, visit->site,
                      of[state->mirror == MIRROR_MODELVIEW ? PIECE_MIRROR : PIECE_PROJECTION]};
    }
    return (Hint){HINT_CULLED, visit->site, of[PIECE_CULLING], state->front_face};
}

void mistakes_at_pixel(Findings *findings)
{
    int first = findings->visit_count;
    while (first > 0 && findings->visits[first - 1].kind != VISIT_CLEAR) {
        first--;
    }
    const PixelVisit *visits = findings->visits + first;
    const int count = findings->visit_count - first;
    Hints *hints = &findings->hints;
    look_behind_glass(visits, count, hints);
    for (const PixelVisit *visit = visits; visit < visits + count; visit++) {
        if (visit->kind == VISIT_CULLED && would_have_shown(visit, visits, count)) {
            hints_add(hints, culling_hint(visit));
        }
        // The survey cannot see an alpha that comes from a texture, an array or a shader.
        const float alpha = visit->event.working.src.a;
        Piece unused;
        if (visit->kind == VISIT_FRAGMENT && visit->event.fate == FRAGMENT_WRITTEN &&
            alpha < nearly_opaque && (alpha > 0 || visit->state.color_is_used) &&
            !was_ever_enabled(PIECE_BLEND) && !alpha_has_other_use() &&
            !is_smoothed(&visit->state, &unused) && !hints_have(hints, HINT_BLEND_FUNC_UNUSED)) {
            hints_add(hints, (Hint){HINT_ALPHA_UNUSED, visit->site});
        }
    }
}
