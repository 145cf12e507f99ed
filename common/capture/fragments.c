// By the steps in gl/trace.h, the draw is run once for each fragment into a 16-bit target, with the
// stencil letting just that fragment through.
#include "capture/fragments.h"

#include "gl/fragment_state.h"
#include "gl/trace.h"

enum { FLIP_Y_MESA = 0x8BBB };

static const GLenum obstacles[] = {GL_ALPHA_TEST, GL_STENCIL_TEST, GL_DEPTH_TEST,
                                   GL_POLYGON_STIPPLE, GL_CULL_FACE};

typedef struct {
    const Draw *draw;
    Cell pixel;
    Snapshot before;
    bool culls;
} Search;

static SpareBuffers scratch;

void fragments_count_roughly(const Draw *draw, Cell pixel, GLuint query)
{
    GLint box[4];
    GLboolean writes[CHANNEL_COUNT];
    bool were_on[COUNT_OF(obstacles)];
    const bool had_scissor = glIsEnabled(GL_SCISSOR_TEST);
    const bool reaches = draw->is_on_window && scissor_admits(pixel);
    glGetIntegerv(GL_SCISSOR_BOX, box);
    glGetBooleanv(GL_COLOR_WRITEMASK, writes);
    for (size_t i = 0; i < COUNT_OF(obstacles); i++) {
        were_on[i] = glIsEnabled(obstacles[i]);
        glDisable(obstacles[i]);
    }
    glEnable(GL_SCISSOR_TEST);
    glScissor(pixel.x, pixel.y, reaches, reaches);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);

    glBeginQuery(GL_SAMPLES_PASSED, query);
    Draw unlisted = *draw; // quicker, and it covers the same pixels
    unlisted.list_call = 0;
    draw_run(&unlisted);
    glEndQuery(GL_SAMPLES_PASSED);

    glColorMask(writes[0], writes[1], writes[2], writes[3]);
    glScissor(box[0], box[1], box[2], box[3]);
    (had_scissor ? glEnable : glDisable)(GL_SCISSOR_TEST);
    for (size_t i = 0; i < COUNT_OF(obstacles); i++) {
        if (were_on[i]) {
            glEnable(obstacles[i]);
        }
    }
}

static bool open_the_way(const Search *search)
{
    snapshot_restore(&search->before);
    const bool is_usable = spare_buffers_bind(&scratch, GL_RGBA16);
    // Mesa stores a window upside down, which decides where a line on a pixel's edge falls.
    if (glFramebufferParameteri) {
        glFramebufferParameteri(GL_DRAW_FRAMEBUFFER, FLIP_Y_MESA, GL_TRUE);
    }
    trace_open_way(search->pixel);
    (search->culls ? glEnable : glDisable)(GL_CULL_FACE);
    glDisable(GL_COLOR_LOGIC_OP);
    glDisable(GL_DITHER);
    // A multisampled window ignores smoothing (OpenGL 2.1, 3.3.3, 3.4.4 and 3.5.6).
    if (take_buffers()->samples && glIsEnabled(GL_MULTISAMPLE)) {
        glDisable(GL_POINT_SMOOTH);
        glDisable(GL_LINE_SMOOTH);
        glDisable(GL_POLYGON_SMOOTH);
    }
    return is_usable;
}

static GLuint count_in(const Search *search, size_t calls)
{
    GLuint query = 0;
    GLuint count = 0;
    if (!open_the_way(search)) {
        return DRAW_MOST_FRAGMENTS + 1;
    }
    glGenQueries(1, &query);
    glBeginQuery(GL_SAMPLES_PASSED, query);
    draw_run_part(search->draw, calls);
    glEndQuery(GL_SAMPLES_PASSED);
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &count);
    glDeleteQueries(1, &query);
    return count;
}

static void read_from_scratch(void)
{
    take_read_plainly();
    glBindFramebuffer(GL_READ_FRAMEBUFFER, scratch.framebuffer);
}

static BufferPixel capture(const Search *search, GLuint which)
{
    read_from_scratch();
    const GLuint start = trace_read_stencil(search->pixel);
    open_the_way(search);
    trace_admit_only(start + which);
    draw_run(search->draw);
    read_from_scratch();
    return trace_read_fragment(search->pixel);
}

// One glBegin often holds faces that several lines have coloured.
static bool has_several_colors(const Draw *draw)
{
    const GLenum mode =
        draw->hook->kind == CALL_BEGIN ? *(const GLenum *)draw->arguments : GL_POLYGON;
    const Origins last = draw_origins(draw, draw->call_count);
    for (size_t i = 0; mode != GL_POLYGON && mode != GL_LINE_LOOP && i < draw->call_count; i++) {
        const Call *entry = draw->calls[i].entry;
        const Piece piece = call_hook(entry)->piece;
        if ((piece == PIECE_COLOR || piece == PIECE_MATERIAL) &&
            (i > 1 || entry->site != last.of[piece])) {
            return true;
        }
    }
    return false;
}

static size_t calls_needed_for(const Search *search, GLuint which)
{
    size_t too_few = 1;
    size_t enough = search->draw->call_count;
    while (enough - too_few > 1) {
        const size_t middle = (too_few + enough) / 2;
        *(count_in(search, middle) > which ? &enough : &too_few) = middle;
    }
    return enough;
}

// What is left with culling on is a part of what there is without it, in the same order.
static void mark_culled(Search *search, GArray *fragments)
{
    search->culls = true;
    const GLuint kept = count_in(search, search->draw->call_count);
    GLuint matched = 0;
    BufferPixel next = kept && kept < fragments->len ? capture(search, 0) : (BufferPixel){0};
    for (guint i = 0; i < fragments->len; i++) {
        Fragment *fragment = &g_array_index(fragments, Fragment, i);
        const bool must_match = fragments->len - i <= kept - matched;
        const bool matches = matched < kept && fragment->value.depth == next.depth &&
                             rgba_distance(fragment->value.color, next.color) < 0.001F;
        fragment->is_culled = !must_match && !matches;
        matched += !fragment->is_culled;
        if (matches && !must_match && matched < kept) {
            next = capture(search, matched);
        }
    }
}

bool fragments_find(const Draw *draw, Cell pixel, GArray *fragments)
{
    enum { MOST_TO_PLACE = 8 };
    Search search = {draw, pixel};
    const bool culls = glIsEnabled(GL_CULL_FACE);
    snapshot_take(&search.before, SNAPSHOT_WHOLE);
    const GLuint count = count_in(&search, draw->call_count);
    const bool places = count && count <= MOST_TO_PLACE && has_several_colors(draw);
    for (GLuint which = 0; which < count && count <= DRAW_MOST_FRAGMENTS; which++) {
        const Fragment fragment = {capture(&search, which),
                                   .calls_made = places ? calls_needed_for(&search, which)
                                                        : draw->call_count};
        g_array_append_val(fragments, fragment);
    }
    if (culls && fragments->len) {
        mark_culled(&search, fragments);
    }
    snapshot_restore(&search.before);
    snapshot_clear(&search.before);
    return count <= DRAW_MOST_FRAGMENTS;
}
