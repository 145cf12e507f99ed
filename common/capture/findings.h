// What was found out about one frame of a user's program. It is plain data with no pointers, since
// it is sent from one process to another.
#pragma once

#include "basics/plane.h"
#include "gl/record.h"
#include "raster/history.h"

enum {
    FRAME_MOST_CALLS = 2000000,
    FRAME_MOST_MEGABYTES = 256, // of images and arrays
    DRAW_MOST_FRAGMENTS = 200,
    FINDINGS_MOST_VISITS = 256,
    FINDINGS_MOST_HINTS = 24,
};

// The pieces of state whose last setter is remembered.
typedef enum {
    PIECE_NONE,
    // Switches
    PIECE_BLEND,
    PIECE_DEPTH_TEST,
    PIECE_ALPHA_TEST,
    PIECE_STENCIL_TEST,
    PIECE_STIPPLE,
    PIECE_CULLING,
    PIECE_LIGHTING,
    PIECE_COLOR_MATERIAL,
    PIECE_TEXTURING,
    PIECE_FOG,
    PIECE_POINT_SMOOTH,
    PIECE_LINE_SMOOTH,
    PIECE_POLYGON_SMOOTH,
    PIECE_MULTISAMPLE,
    PIECE_LOGIC,
    // Values
    PIECE_COLOR,
    PIECE_MATERIAL,
    PIECE_TEXTURE,
    PIECE_PROGRAM,
    PIECE_FOG_SETTING,
    PIECE_FOG_COLOR,
    PIECE_BLEND_FUNC,
    PIECE_BLEND_EQUATION,
    PIECE_BLEND_COLOR,
    PIECE_LOGIC_OP,
    PIECE_ALPHA_FUNC,
    PIECE_STENCIL_FUNC,
    PIECE_STENCIL_OP,
    PIECE_DEPTH_FUNC,
    PIECE_DEPTH_MASK,
    PIECE_COLOR_MASK,
    PIECE_CLEAR_COLOR,
    PIECE_CULL_FACE,
    PIECE_FRONT_FACE,
    PIECE_MIRROR,
    PIECE_PROJECTION,
    PIECE_COUNT,
    // Calls whose arguments decide what they set.
    PIECE_ENABLED,
    PIECE_DISABLED,
    PIECE_PUSHED,
    PIECE_POPPED,
    PIECE_SCALED_BY_FLOATS,
    PIECE_SCALED_BY_DOUBLES,
    PIECE_LIST_BASE,
} Piece;

enum { FIRST_SWITCH = PIECE_BLEND, LAST_SWITCH = PIECE_LOGIC };

typedef struct {
    Site of[PIECE_COUNT];
} Origins;

typedef enum { MIRROR_NONE, MIRROR_MODELVIEW, MIRROR_PROJECTION } Mirror;

// The state that a draw was made in, beyond the rules for its fragments.
typedef struct {
    uint32_t switches; // a bit for each Piece that is on
    GLenum primitive;  // after glPolygonMode; GL_BITMAP for a rectangle of pixels
    GLenum cull_face, front_face, logic_op;
    Mirror mirror;
    bool has_shader;
    bool color_is_used; // false if lighting takes the material's alpha and not glColor's
    Origins origins;
} DrawSetup;

static inline bool draw_has(const DrawSetup *state, Piece piece)
{
    return state->switches >> piece & 1;
}

typedef enum {
    VISIT_EARLIER, // what the last frame left
    VISIT_CLEAR,
    VISIT_FRAGMENT,
    VISIT_CULLED,
    VISIT_ACCUMULATE, // glAccum reads the pixel
    VISIT_RETURN,     // glAccum writes it
    VISIT_UNFOLLOWED, // its result was read from the GPU
} VisitKind;

// One thing that happened to the pixel.
typedef struct {
    VisitKind kind;
    Site site;
    Site list_call; // the glCallList that led to it
    int step;
    HistoryEvent event;
    DrawSetup state;
    BufferPixel before;
    Site depth_writer; // of before.depth
    GLenum operation;  // glAccum's, with its value and the total afterwards
    float value;
    Rgba total;
} PixelVisit;

typedef enum {
    HINT_BLEND_FUNC_UNUSED,
    HINT_ALPHA_UNUSED,
    HINT_LIGHTING_IGNORES_ALPHA,
    HINT_HIDDEN_BY_SEE_THROUGH,
    HINT_NO_DEPTH_BUFFER,
    HINT_DEPTH_NOT_CLEARED,
    HINT_DEPTH_CLEAR_MASKED,
    HINT_NO_ALPHA_BUFFER,
    HINT_NO_STENCIL_BUFFER,
    HINT_NO_ACCUM_BUFFER,
    HINT_NO_SAMPLES,
    HINT_SMOOTH_WITHOUT_BLEND,
    HINT_CULLED,
    HINT_CULLED_FRONT,
    HINT_CULLED_BY_MIRROR,
    HINT_FOG_UNUSED,
    HINT_FOG_UNLIKE_BACKGROUND,
    HINT_GL_ERROR,
    HINT_INSIDE_BEGIN,
    HINT_NO_END,
    HINT_BEFORE_WINDOW,
    HINT_NO_SWAP,
    // Not mistakes, but worth a note.
    NOTE_UNFOLLOWED_CALL,
    NOTE_NO_SAMPLES_HERE,
    NOTE_LINEAR_ACCUM,
    HINT_KIND_COUNT,
} HintKind;

typedef struct {
    HintKind kind;
    Site site, other;
    GLenum name; // of an error or a switch
} Hint;

typedef struct {
    Hint items[FINDINGS_MOST_HINTS];
    int count;
} Hints;

// Why there is no formula.
typedef enum {
    GAP_NONE,
    GAP_TOO_MANY_CALLS,
    GAP_UNFOLLOWED,
    GAP_MULTISAMPLED,
    GAP_REPLAY_DIFFERS,
    GAP_COUNT,
} Gap;

typedef struct {
    Cell pixel;
    Pixel gpu;
    int step, step_count; // the draws shown so far, and in all
    Site step_site;
    Gap gap;
    Rgba exact, rounded;
    Hints hints;
    int forgotten; // visits before the first one here
    int visit_count;
    PixelVisit visits[FINDINGS_MOST_VISITS];
} Findings;

// Leaves out a hint that is already there.
void hints_add(Hints *hints, Hint hint);
bool hints_have(const Hints *hints, HintKind kind);
