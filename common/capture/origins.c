#include "capture/origins.h"

// Each piece's switch, and the group that glPushAttrib saves it in (OpenGL 2.1, section 6.2).
static const struct {
    GLenum name;
    GLbitfield group;
} pieces[PIECE_COUNT] = {
    [PIECE_BLEND] = {GL_BLEND, GL_COLOR_BUFFER_BIT},
    [PIECE_DEPTH_TEST] = {GL_DEPTH_TEST, GL_DEPTH_BUFFER_BIT},
    [PIECE_ALPHA_TEST] = {GL_ALPHA_TEST, GL_COLOR_BUFFER_BIT},
    [PIECE_STENCIL_TEST] = {GL_STENCIL_TEST, GL_STENCIL_BUFFER_BIT},
    [PIECE_STIPPLE] = {GL_POLYGON_STIPPLE, GL_POLYGON_BIT},
    [PIECE_CULLING] = {GL_CULL_FACE, GL_POLYGON_BIT},
    [PIECE_LIGHTING] = {GL_LIGHTING, GL_LIGHTING_BIT},
    [PIECE_COLOR_MATERIAL] = {GL_COLOR_MATERIAL, GL_LIGHTING_BIT},
    [PIECE_TEXTURING] = {GL_TEXTURE_2D, GL_TEXTURE_BIT},
    [PIECE_FOG] = {GL_FOG, GL_FOG_BIT},
    [PIECE_POINT_SMOOTH] = {GL_POINT_SMOOTH, GL_POINT_BIT},
    [PIECE_LINE_SMOOTH] = {GL_LINE_SMOOTH, GL_LINE_BIT},
    [PIECE_POLYGON_SMOOTH] = {GL_POLYGON_SMOOTH, GL_POLYGON_BIT},
    [PIECE_MULTISAMPLE] = {GL_MULTISAMPLE, GL_MULTISAMPLE_BIT},
    [PIECE_LOGIC] = {GL_COLOR_LOGIC_OP, GL_COLOR_BUFFER_BIT},
    [PIECE_COLOR] = {0, GL_CURRENT_BIT},
    [PIECE_MATERIAL] = {0, GL_LIGHTING_BIT},
    [PIECE_TEXTURE] = {0, GL_TEXTURE_BIT},
    [PIECE_FOG_SETTING] = {0, GL_FOG_BIT},
    [PIECE_FOG_COLOR] = {0, GL_FOG_BIT},
    [PIECE_BLEND_FUNC] = {0, GL_COLOR_BUFFER_BIT},
    [PIECE_BLEND_EQUATION] = {0, GL_COLOR_BUFFER_BIT},
    [PIECE_BLEND_COLOR] = {0, GL_COLOR_BUFFER_BIT},
    [PIECE_LOGIC_OP] = {0, GL_COLOR_BUFFER_BIT},
    [PIECE_ALPHA_FUNC] = {0, GL_COLOR_BUFFER_BIT},
    [PIECE_STENCIL_FUNC] = {0, GL_STENCIL_BUFFER_BIT},
    [PIECE_STENCIL_OP] = {0, GL_STENCIL_BUFFER_BIT},
    [PIECE_DEPTH_FUNC] = {0, GL_DEPTH_BUFFER_BIT},
    [PIECE_DEPTH_MASK] = {0, GL_DEPTH_BUFFER_BIT},
    [PIECE_COLOR_MASK] = {0, GL_COLOR_BUFFER_BIT},
    [PIECE_CLEAR_COLOR] = {0, GL_COLOR_BUFFER_BIT},
    [PIECE_CULL_FACE] = {0, GL_POLYGON_BIT},
    [PIECE_FRONT_FACE] = {0, GL_POLYGON_BIT},
};

GLenum piece_switch(Piece piece)
{
    return pieces[piece].name;
}

static Piece piece_switched_by(GLenum name)
{
    if (name == GL_TEXTURE_1D || name == GL_TEXTURE_3D || name == GL_TEXTURE_CUBE_MAP) {
        return PIECE_TEXTURING;
    }
    for (int piece = FIRST_SWITCH; piece <= LAST_SWITCH; piece++) {
        if (pieces[piece].name == name) {
            return (Piece)piece;
        }
    }
    return PIECE_NONE;
}

static void push(OriginTracker *tracker, GLbitfield groups)
{
    if (tracker->depth < MOST_PUSHED_ORIGINS) {
        tracker->pushed[tracker->depth].origins = tracker->now;
        tracker->pushed[tracker->depth++].groups = groups;
    }
}

static void pop(OriginTracker *tracker)
{
    if (!tracker->depth) {
        return;
    }
    const GLbitfield groups = tracker->pushed[--tracker->depth].groups;
    for (int piece = 0; piece < PIECE_COUNT; piece++) {
        if (groups & (pieces[piece].group | (pieces[piece].name ? GL_ENABLE_BIT : 0))) {
            tracker->now.of[piece] = tracker->pushed[tracker->depth].origins.of[piece];
        }
    }
}

void origins_note(OriginTracker *tracker, const Hook *hook, Site site, const void *arguments)
{
    const GLenum *name = arguments;
    const GLfloat *floats = arguments;
    const GLdouble *doubles = arguments;
    Site *of = tracker->now.of;
    switch (hook->piece) {
    case PIECE_ENABLED:
        tracker->ever_enabled |= 1U << piece_switched_by(*name);
        of[piece_switched_by(*name)] = site;
        break;
    case PIECE_DISABLED: of[piece_switched_by(*name)] = site; break;
    case PIECE_PUSHED: push(tracker, *name); break;
    case PIECE_POPPED: pop(tracker); break;
    case PIECE_SCALED_BY_FLOATS:
        of[floats[0] * floats[1] * floats[2] < 0 ? PIECE_MIRROR : PIECE_NONE] = site;
        break;
    case PIECE_SCALED_BY_DOUBLES:
        of[doubles[0] * doubles[1] * doubles[2] < 0 ? PIECE_MIRROR : PIECE_NONE] = site;
        break;
    case PIECE_LIST_BASE: break;
    case PIECE_FOG_SETTING:
        of[PIECE_FOG_SETTING] = site;
        of[*name == GL_FOG_COLOR ? PIECE_FOG_COLOR : PIECE_NONE] = site;
        break;
    default: of[hook->piece] = site;
    }
}
