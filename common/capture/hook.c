#include "capture/hook.h"

#include "capture/arrays.h"
#include "capture/lists.h"
#include "capture/take.h"

#include <string.h>

enum { MOST_ARGUMENT_BYTES = 128, MOST_ERROR_FLAGS = 8 };

HookLink hook_link;
volatile Site hook_site;

static struct {
    bool has_context, is_inside, is_selecting;
    Site begin, misplaced; // the open glBegin, and a call since then that may not be there
    Tape *keeping;
    GLenum unread_error;
    Hints hints;
} live;

static const Hook *find_exactly(const char *name)
{
    static GHashTable *places;
    if (!places) {
        places = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
        for (size_t i = 0; i < hook_count; i++) {
            g_hash_table_insert(places, g_strdup(hooks[i].type.name), g_memdup2(&i, sizeof i));
        }
    }
    const size_t *place = g_hash_table_lookup(places, name);
    return place ? &hooks[*place] : NULL;
}

const Hook *hook_find(const char *name)
{
    if (g_str_equal(name, "glUseProgramObjectARB")) {
        return find_exactly("glUseProgram");
    }
    const bool is_extension = g_str_has_suffix(name, "ARB") || g_str_has_suffix(name, "EXT");
    // These took other arguments before they joined the core.
    const bool differs = (g_str_has_suffix(name, "PointerEXT") && !strstr(name, "Fog") &&
                          !strstr(name, "Secondary")) ||
                         g_str_equal(name, "glPolygonOffsetEXT") || strstr(name, "ProgramARB") ||
                         g_str_equal(name, "glGetProgramivARB");
    g_autofree char *core = g_strndup(name, strlen(name) - (is_extension && !differs ? 3 : 0));
    return find_exactly(core);
}

void hints_add(Hints *hints, Hint hint)
{
    // One line is enough to show most kinds of mistake.
    const bool may_repeat = hint.kind == HINT_GL_ERROR || hint.kind == HINT_INSIDE_BEGIN ||
                            hint.kind == HINT_BEFORE_WINDOW || hint.kind == NOTE_UNFOLLOWED_CALL;
    int alike = 0;
    for (int i = 0; i < hints->count; i++) {
        if (hints->items[i].kind == hint.kind &&
            (!may_repeat || hints->items[i].site == hint.site || ++alike == 3)) {
            return;
        }
    }
    if (hints->count < FINDINGS_MOST_HINTS) {
        hints->items[hints->count++] = hint;
    }
}

bool hints_have(const Hints *hints, HintKind kind)
{
    for (int i = 0; i < hints->count; i++) {
        if (hints->items[i].kind == kind) {
            return true;
        }
    }
    return false;
}

Hints *hooks_hints(void)
{
    return &live.hints;
}

void hooks_start(void)
{
    live.has_context = true;
}

bool hooks_are_inside_begin(void)
{
    return live.is_inside;
}

bool hooks_are_selecting(void)
{
    return live.is_selecting;
}

static void note_error(const Hook *hook)
{
    for (int i = 0; i < MOST_ERROR_FLAGS; i++) {
        const GLenum error = glGetError();
        if (error == GL_NO_ERROR) {
            break;
        }
        live.unread_error = live.unread_error ? live.unread_error : error;
        if (hook && hook->kind == CALL_ACCUM && !take_buffers()->accum_bits) {
            hints_add(&live.hints, (Hint){HINT_NO_ACCUM_BUFFER, hook_site, take_buffers()->site});
        } else if (!live.misplaced) {
            hints_add(&live.hints, (Hint){HINT_GL_ERROR, hook_site, .name = error});
        }
    }
    live.misplaced = 0;
}

void hooks_collect_error(void)
{
    if (live.has_context && !live.is_inside) {
        note_error(NULL);
    }
}

void hooks_close_begin(void)
{
    if (live.is_inside && !lists_open_tape()) {
        hints_add(&live.hints, (Hint){HINT_NO_END, live.begin});
        hook_link.waiting = 0;
        hook_find("glEnd")->entry();
    }
}

// Where a call of this kind is kept, if anywhere.
static Tape *tape_for(CallKind kind)
{
    if (!live.has_context || kind >= CALL_ONCE || (live.is_inside && kind > CALL_LIST)) {
        return NULL;
    }
    Tape *list = lists_open_tape();
    if (list && kind < CALL_OBJECT) {
        return list;
    }
    const bool draws = call_writes_pixels(kind) || kind == CALL_LIST;
    return draws && !live.is_selecting && !live.is_inside
               ? take_tape_for_drawing(kind == CALL_CLEAR)
               : take_tape();
}

static void check_place(const Hook *hook)
{
    if (!live.has_context && hook->kind < CALL_ONCE) {
        hints_add(&live.hints, (Hint){HINT_BEFORE_WINDOW, hook_site});
    } else if (live.is_inside && hook->kind > CALL_LIST &&
               !(hook->kind == CALL_ONCE && g_str_has_prefix(hook->type.name, "glut"))) {
        live.misplaced = hook_site;
        hints_add(&live.hints, hook->kind == CALL_BEGIN
                                   ? (Hint){HINT_NO_END, live.begin}
                                   : (Hint){HINT_INSIDE_BEGIN, hook_site, live.begin});
    } else if (hook->kind == CALL_BEGIN && live.has_context) {
        arrays_look(); // glArrayElement will need to know, and cannot ask
    }
}

void *hook_enter(const Hook *hook, size_t size)
{
    static max_align_t unkept[MOST_ARGUMENT_BYTES / sizeof(max_align_t)];
    if (hook->kind != CALL_VERTEX || !live.is_inside) {
        check_place(hook);
        live.keeping = tape_for(hook->kind);
    } else if (!live.keeping) {
        live.keeping = tape_for(hook->kind);
    }
    void *arguments = live.keeping ? tape_add(live.keeping, hook, hook_site, size) : NULL;
    live.keeping = arguments ? live.keeping : NULL;
    return arguments ? arguments : unkept;
}

void hook_leave(const Hook *hook, const void *arguments)
{
    if (hook->piece && live.has_context && (!live.is_inside || hook->kind == CALL_VERTEX)) {
        if (lists_open_tape()) {
            lists_note_setter(hook);
        } else {
            origins_note(take_origins(), hook, hook_site, arguments);
        }
    }
    if (hook->kind == CALL_VERTEX || !live.has_context) {
        return;
    }
    if (hook->kind == CALL_BEGIN && !live.is_inside) {
        live.is_inside = *(const GLenum *)arguments <= GL_TRIANGLE_STRIP_ADJACENCY;
        live.begin = hook_site;
    } else if (hook->kind == CALL_END) {
        live.is_inside = false;
    } else if (hook->kind == CALL_ARRAYS || hook->kind == CALL_SHAPE) {
        arrays_forget();
    } else if (hook->kind == CALL_CLEAR && !live.is_inside && !lists_open_tape()) {
        take_note_clear(*(const GLbitfield *)arguments);
    }
    if (!live.is_inside) {
        note_error(hook);
    }
}

bool hook_is_keeping(void)
{
    return live.keeping != NULL;
}

void *hook_allocate(size_t size)
{
    return tape_allocate(live.keeping, size);
}

void *hook_copy(const void *items, long long count, size_t item_size)
{
    const size_t size = (size_t)MAX(0, count) * item_size;
    void *copy = items ? hook_allocate(size) : NULL;
    return copy ? memcpy(copy, items, size) : NULL;
}

int hook_ignore(void)
{
    hook_take_site();
    return 0;
}

// ---- Hooks that are written by hand ----

GLenum own_glGetError(void)
{
    static const Hook hook = {{"glGetError"}, CALL_ONCE};
    hook_leave(&hook, hook_enter(&hook, 0));
    const GLenum error = live.is_inside ? GL_NO_ERROR : live.unread_error;
    live.unread_error = live.is_inside ? live.unread_error : GL_NO_ERROR;
    return error;
}

GLint own_glRenderMode(GLenum mode)
{
    static const Hook hook = {{"glRenderMode"}, CALL_RENDER_MODE};
    GLenum *kept = hook_enter(&hook, sizeof *kept);
    *kept = mode;
    const GLint result = glRenderMode(mode);
    if (live.has_context && !live.is_inside) {
        GLint now = GL_RENDER;
        glGetIntegerv(GL_RENDER_MODE, &now);
        live.is_selecting = now != GL_RENDER;
        *kept = (GLenum)now;
    }
    hook_leave(&hook, kept);
    return result;
}

void own_rasterlab_unfollowed(void)
{
    hints_add(&live.hints, (Hint){NOTE_UNFOLLOWED_CALL, hook_site});
}
