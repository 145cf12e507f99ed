#include "gl/record.h"

#include "basics/glib_helpers.h"
#include "basics/memory.h"
#include "gl/instalment.h"

#include <stdlib.h>
#include <string.h>

enum { ALIGNMENT = 8, SMALLEST_BLOCK = 256, LARGEST_SHARED_BLOCK = 1 << 16 };

struct Record {
    Call *calls;
    size_t count, capacity;
    GPtrArray *blocks; // the arguments, and what they pointed to when the call was made
    char *spare;       // the unused end of the last block
    size_t spare_size, allocated;
    GLuint program; // in use, to know whose uniforms are being set
};

static Record *current;
static bool listing_only;

static const CallType fold_mark = {"fold", ROLE_FOLD, NULL, 1, {ARGUMENT_LABEL}};
static const CallType mesh_mark = {"mesh", ROLE_MESH, NULL, 1, {ARGUMENT_LABEL}};
static const CallType unfold_mark = {.name = "unfold", .role = ROLE_UNFOLD};
static const CallType loop_mark = {"loop", ROLE_LOOP, NULL, 2, {ARGUMENT_LABEL, ARGUMENT_INT}};
static const CallType pass_mark = {.name = "pass", .role = ROLE_PASS};
static const CallType loop_end_mark = {.name = "loop end", .role = ROLE_LOOP_END};

Record *record_new(void)
{
    Record *record = g_new0(Record, 1);
    record->blocks = g_ptr_array_new_with_free_func(g_free);
    return record;
}

void record_free(Record *record)
{
    if (record) {
        free(record->calls);
        g_ptr_array_unref(record->blocks);
        g_free(record);
    }
}

void record_empty(Record *record)
{
    g_ptr_array_set_size(record->blocks, 0);
    record->count = record->spare_size = record->allocated = record->program = 0;
}

void *record_allocate(Record *record, size_t size)
{
    size = (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    record->allocated += size;
    if (size >= record->spare_size) {
        record->spare_size =
            MAX(size, CLAMP(record->allocated, SMALLEST_BLOCK, LARGEST_SHARED_BLOCK));
        record->spare = g_malloc(record->spare_size);
        g_ptr_array_add(record->blocks, record->spare);
    }
    void *room = record->spare;
    record->spare += size;
    record->spare_size -= size;
    return room;
}

void *record_add(Record *record, const CallType *type, Site site, size_t size)
{
    void *arguments = record_allocate(record, size);
    record->calls =
        memory_reserve(record->calls, &record->capacity, record->count + 1, sizeof(Call));
    record->calls[record->count++] = (Call){type, arguments, site};
    return arguments;
}

Record *record_switch_to(Record *record)
{
    Record *previous = current;
    current = record;
    return previous;
}

void record_list_only(bool on)
{
    listing_only = on;
}

bool record_is_listing_only(void)
{
    return listing_only && current;
}

bool record_lets_run(CallRole role)
{
    static bool is_drawing = true; // from a glBegin to its glEnd
    if (record_is_listing_only()) {
        return false;
    }
    if (role == ROLE_BEGIN) {
        is_drawing = instalment_admits_draw(current != NULL);
    }
    switch (role) {
    case ROLE_BEGIN:
    case ROLE_VERTEX:
    case ROLE_END: return is_drawing;
    case ROLE_DRAW:
    case ROLE_COPY: return instalment_admits_draw(current != NULL);
    default: return true;
    }
}

static void *copy(const void *items, size_t size)
{
    return memcpy(record_allocate(current, size), items, size);
}

static Argument keep(ArgumentKind kind, Argument argument)
{
    switch (kind) {
    case ARGUMENT_FLOATS:
        argument.floats.items =
            copy(argument.floats.items, argument.floats.count * sizeof(GLfloat));
        break;
    case ARGUMENT_BYTES:
        argument.bytes.items = copy(argument.bytes.items, argument.bytes.count);
        break;
    case ARGUMENT_LABEL: argument.label = copy(argument.label, strlen(argument.label) + 1); break;
    case ARGUMENT_PROGRAM: current->program = argument.name; break;
    case ARGUMENT_UNIFORM: argument.uniform.program = current->program; break;
    default: break;
    }
    return argument;
}

void record_call(const CallType *type, const Argument *arguments)
{
    if (!current) {
        return;
    }
    Argument *kept = record_add(current, type, 0, (size_t)type->argument_count * sizeof *kept);
    for (int i = 0; i < type->argument_count; i++) {
        kept[i] = keep(type->kinds[i], arguments[i]);
    }
}

static void mark(const CallType *type, const char *label, int number)
{
    const Argument arguments[CALL_MOST_ARGUMENTS] = {{.label = label}, {.integer = number}};
    record_call(type, arguments);
}

void fold_begin(const char *format, ...)
{
    FORMATTED(label);
    mark(&fold_mark, label, 0);
}

void fold_begin_mesh(const char *name)
{
    mark(&mesh_mark, name, 0);
}

void fold_end(void)
{
    mark(&unfold_mark, NULL, 0);
}

void loop_begin(const char *counter, int shown)
{
    mark(&loop_mark, counter, shown);
}

void loop_pass(void)
{
    mark(&pass_mark, NULL, 0);
}

void loop_end(void)
{
    mark(&loop_end_mark, NULL, 0);
}

size_t record_length(const Record *record)
{
    return record->count;
}

const Call *record_calls(const Record *record)
{
    return record->calls;
}

Call record_at(const Record *record, size_t index)
{
    return record->calls[index];
}

static int depth_change(CallRole role)
{
    if (role == ROLE_FOLD || role == ROLE_MESH || role == ROLE_LOOP || role == ROLE_BEGIN) {
        return 1;
    }
    return role == ROLE_UNFOLD || role == ROLE_LOOP_END || role == ROLE_END ? -1 : 0;
}

size_t record_closing(const Record *record, size_t index)
{
    int depth = depth_change(record_at(record, index).type->role);
    while (depth > 0 && index + 1 < record_length(record)) {
        depth += depth_change(record_at(record, ++index).type->role);
    }
    return index;
}

// Walks the loop's own level as far as pass number `wanted`, and counts the passes before it.
static size_t find_pass(const Record *record, size_t loop, int wanted, int *passed)
{
    size_t index = loop + 1;
    for (*passed = 0; index < record_length(record); index = record_closing(record, index) + 1) {
        const CallRole role = record_at(record, index).type->role;
        if (role == ROLE_LOOP_END || (role == ROLE_PASS && *passed == wanted)) {
            break;
        }
        *passed += role == ROLE_PASS;
    }
    return index;
}

int record_pass_count(const Record *record, size_t loop)
{
    int count = 0;
    find_pass(record, loop, -1, &count);
    return count;
}

size_t record_pass_start(const Record *record, size_t loop, int pass)
{
    int passed = 0;
    return find_pass(record, loop, pass, &passed);
}

// These give a fragment its own colour, or keep a view to its part of the stage.
static bool is_scene_switch(GLenum name)
{
    switch (name) {
    case GL_LIGHTING:
    case GL_COLOR_MATERIAL:
    case GL_NORMALIZE:
    case GL_RESCALE_NORMAL:
    case GL_TEXTURE_2D:
    case GL_SCISSOR_TEST: return true;
    default: return name >= GL_LIGHT0 && name <= GL_LIGHT7;
    }
}

bool call_changes_arithmetic(Call call)
{
    if (!call.type->is_arithmetic) {
        return false;
    }
    const char *name = call.type->name;
    const bool is_switch = g_str_equal(name, "glEnable") || g_str_equal(name, "glDisable");
    return !is_switch || !is_scene_switch(call.arguments[0].name);
}

size_t record_vector_length(GLenum parameter)
{
    switch (parameter) {
    case GL_AMBIENT:
    case GL_DIFFUSE:
    case GL_SPECULAR:
    case GL_EMISSION:
    case GL_AMBIENT_AND_DIFFUSE:
    case GL_POSITION:
    case GL_LIGHT_MODEL_AMBIENT:
    case GL_FOG_COLOR:
    case GL_TEXTURE_ENV_COLOR: return 4;
    case GL_SPOT_DIRECTION: return 3;
    default: return 1;
    }
}
