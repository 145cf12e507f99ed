#include "capture/lists.h"

#include "capture/take.h"
#include "gl/driver.h"

static struct {
    GHashTable *tapes; // by name
    Tape *open;
    GLuint open_name;
    bool runs_when_closed;
} lists;

static void run_list(const void *arguments)
{
    const ListCall *call = arguments;
    if (call->adds_base) {
        glCallLists(1, GL_UNSIGNED_INT, &call->name);
    } else {
        glCallList(call->name);
    }
}

static const Hook list_hook = {{"glCallList", .run = run_list}, CALL_LIST, .primitive = GL_BITMAP};
static const Hook once_hook = {{"glNewList"}, CALL_ONCE};

static Tape *find(GLuint name)
{
    return lists.tapes ? g_hash_table_lookup(lists.tapes, &name) : NULL;
}

Tape *lists_open_tape(void)
{
    return lists.open;
}

const Tape *lists_tape_of(const ListCall *call, GLuint base)
{
    return call->tape ? call->tape : find(call->name + (call->adds_base ? base : 0));
}

static const Call *setter_at(const Tape *tape, guint number)
{
    return record_calls(tape->record) + g_array_index(tape->setters, size_t, number);
}

void lists_note_setter(const Hook *hook)
{
    Tape *tape = lists.open;
    if (tape->is_full) {
        return;
    }
    // Of a run of colours, only the last matters to what follows the list.
    GArray *setters = tape->setters;
    if (setters->len && hook->kind == CALL_VERTEX &&
        call_hook(setter_at(tape, setters->len - 1))->piece == hook->piece) {
        g_array_set_size(setters, setters->len - 1);
    }
    const size_t last = record_length(tape->record) - 1;
    g_array_append_val(setters, last);
}

// NOLINTNEXTLINE(misc-no-recursion): lists nest, to a depth that is checked
static void note_origins(const Tape *tape, int depth)
{
    for (guint i = 0; tape && depth < MOST_LIST_NESTING && i < tape->setters->len; i++) {
        const Call *entry = setter_at(tape, i);
        const ListCall *call = call_arguments(entry);
        if (call_hook(entry)->kind != CALL_LIST) {
            origins_note(take_origins(), call_hook(entry), entry->site, call_arguments(entry));
        } else if (!call->adds_base) {
            note_origins(lists_tape_of(call, 0), depth + 1);
        }
    }
}

static void keep_call(GLuint name, bool adds_base)
{
    ListCall *kept = hook_enter(&list_hook, sizeof *kept);
    *kept = (ListCall){name, adds_base};
    if (lists.open) {
        lists_note_setter(&list_hook);
        return;
    }
    const bool can_ask = adds_base && !hooks_are_inside_begin();
    Tape *tape = find(name + (can_ask ? (GLuint)driver_integer(GL_LIST_BASE) : 0));
    if (tape && hook_is_keeping() && can_ask == adds_base) {
        kept->tape = tape;
        g_ptr_array_add(take_tape()->lists, tape_ref(tape));
    }
    note_origins(tape, 0);
}

void own_glCallList(GLuint name)
{
    keep_call(name, false);
    glCallList(name);
    hooks_collect_error();
}

static GLuint name_at(const void *names, GLenum type, size_t index)
{
    const GLubyte *bytes = names;
    GLuint name = 0;
    switch (type) {
    case GL_BYTE: return (GLuint)(int)((const GLbyte *)names)[index];
    case GL_UNSIGNED_BYTE: return bytes[index];
    case GL_SHORT: return (GLuint)((const GLshort *)names)[index];
    case GL_UNSIGNED_SHORT: return ((const GLushort *)names)[index];
    case GL_FLOAT: return (GLuint)((const GLfloat *)names)[index];
    case GL_INT:
    case GL_UNSIGNED_INT: return ((const GLuint *)names)[index];
    default:
        for (size_t i = 0, width = type - GL_2_BYTES + 2; i < width; i++) {
            name = name << 8 | bytes[index * width + i];
        }
        return name;
    }
}

void own_glCallLists(GLsizei count, GLenum type, const void *names)
{
    if (count <= 0 || !names || type < GL_BYTE || type > GL_4_BYTES) {
        glCallLists(count, type, names);
    }
    for (GLsizei i = 0; names && type >= GL_BYTE && type <= GL_4_BYTES && i < count; i++) {
        const GLuint name = name_at(names, type, (size_t)i);
        keep_call(name, true);
        glCallLists(1, GL_UNSIGNED_INT, &name);
    }
    hooks_collect_error();
}

// A list that is to run as it is made runs just afterwards, so that it is like any other call.
void own_glNewList(GLuint name, GLenum mode)
{
    const void *unkept = hook_enter(&once_hook, 0);
    glNewList(name, mode == GL_COMPILE_AND_EXECUTE ? GL_COMPILE : mode);
    if (!lists.open && !hooks_are_inside_begin() && driver_integer(GL_LIST_INDEX)) {
        lists.open = tape_new();
        lists.open_name = name;
        lists.runs_when_closed = mode == GL_COMPILE_AND_EXECUTE;
    }
    hook_leave(&once_hook, unkept);
}

void own_glEndList(void)
{
    static const Hook end_hook = {{"glEndList"}, CALL_END};
    Tape *tape = g_steal_pointer(&lists.open);
    glEndList();
    // A list may open a glBegin and leave it for another to close.
    hook_leave(tape ? &end_hook : &once_hook, NULL);
    if (!tape) {
        return;
    }
    if (!lists.tapes) {
        lists.tapes = g_hash_table_new_full(g_int_hash, g_int_equal, g_free, tape_unref);
    }
    g_hash_table_insert(lists.tapes, g_memdup2(&lists.open_name, sizeof(GLuint)), tape);
    if (lists.runs_when_closed) {
        own_glCallList(lists.open_name);
    }
}

void own_glDeleteLists(GLuint first, GLsizei count)
{
    const void *unkept = hook_enter(&once_hook, 0);
    glDeleteLists(first, count);
    for (GLsizei i = 0; lists.tapes && g_hash_table_size(lists.tapes) && i < count; i++) {
        const GLuint name = first + (GLuint)i;
        g_hash_table_remove(lists.tapes, &name);
    }
    hook_leave(&once_hook, unkept);
}
