#include "capture/arrays.h"

#include "capture/copies.h"
#include "capture/hook.h"
#include "gl/driver.h"

#include <glib.h>
#include <string.h>

enum { MOST_UNITS = 8, MOST_ATTRIBUTES = 16, GENERIC = 0 };

// What to ask GL about each kind of array. Vertices come last, as glArrayElement sends them.
typedef struct {
    GLenum name, size, type, stride, pointer, buffer;
} ArrayQueries;

#define QUERIES(kind, size)                                                                        \
    {                                                                                              \
        GL_##kind##_ARRAY, size, GL_##kind##_ARRAY_TYPE, GL_##kind##_ARRAY_STRIDE,                 \
            GL_##kind##_ARRAY_POINTER, GL_##kind##_ARRAY_BUFFER_BINDING                            \
    }

static const ArrayQueries texture_queries = QUERIES(TEXTURE_COORD, GL_TEXTURE_COORD_ARRAY_SIZE);
static const ArrayQueries other_queries[] = {
    QUERIES(NORMAL, 0),
    QUERIES(COLOR, GL_COLOR_ARRAY_SIZE),
    QUERIES(SECONDARY_COLOR, GL_SECONDARY_COLOR_ARRAY_SIZE),
    QUERIES(FOG_COORD, 0),
    {GL_EDGE_FLAG_ARRAY, 0, 0, GL_EDGE_FLAG_ARRAY_STRIDE, GL_EDGE_FLAG_ARRAY_POINTER,
     GL_EDGE_FLAG_ARRAY_BUFFER_BINDING},
    QUERIES(VERTEX, GL_VERTEX_ARRAY_SIZE),
};

typedef struct {
    GLenum name;  // or GENERIC
    GLuint index; // of the texture unit or the attribute
    GLint size, stride;
    GLenum type;
    GLint is_normalized;
    GLuint buffer;
    const void *pointer; // an offset, if there is a buffer
} VertexArray;

typedef struct {
    GLenum mode;
    GLint first;
    GLsizei count;
    GLenum index_type; // 0 for glDrawArrays
    GLuint index_buffer;
    const void *indices;
    int array_count;
    const VertexArray *arrays;
} ArrayDraw;

static struct {
    VertexArray enabled[MOST_UNITS + MOST_ATTRIBUTES + COUNT_OF(other_queries)];
    int count;
    bool is_known;
    GLint vertex_array_object;
} arrays;

void arrays_forget(void)
{
    arrays.is_known = false;
}

static size_t element_size(const VertexArray *array)
{
    return (size_t)(array->size == GL_BGRA ? 4 : array->size) * type_size(array->type);
}

static void add(VertexArray array)
{
    array.stride = array.stride ? array.stride : (GLint)element_size(&array);
    arrays.enabled[arrays.count++] = array;
}

static void look_at(const ArrayQueries *queries, GLuint unit)
{
    if (glIsEnabled(queries->name)) {
        void *pointer = NULL;
        glGetPointerv(queries->pointer, &pointer);
        const GLint fixed_size = queries->name == GL_NORMAL_ARRAY ? 3 : 1;
        add((VertexArray){queries->name, unit,
                          queries->size ? driver_integer(queries->size) : fixed_size,
                          driver_integer(queries->stride),
                          queries->type ? (GLenum)driver_integer(queries->type) : GL_UNSIGNED_BYTE,
                          queries->name != GL_VERTEX_ARRAY && queries != &texture_queries,
                          (GLuint)driver_integer(queries->buffer), pointer});
    }
}

static GLint attribute(GLuint index, GLenum name)
{
    GLint value[4] = {0};
    glGetVertexAttribiv(index, name, value);
    return value[0];
}

static void look_at_attribute(GLuint index)
{
    if (attribute(index, GL_VERTEX_ATTRIB_ARRAY_ENABLED)) {
        void *pointer = NULL;
        glGetVertexAttribPointerv(index, GL_VERTEX_ATTRIB_ARRAY_POINTER, &pointer);
        add((VertexArray){GENERIC, index, attribute(index, GL_VERTEX_ATTRIB_ARRAY_SIZE),
                          attribute(index, GL_VERTEX_ATTRIB_ARRAY_STRIDE),
                          (GLenum)attribute(index, GL_VERTEX_ATTRIB_ARRAY_TYPE),
                          attribute(index, GL_VERTEX_ATTRIB_ARRAY_NORMALIZED),
                          (GLuint)attribute(index, GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING),
                          pointer});
    }
}

void arrays_look(void)
{
    if (arrays.is_known) {
        return;
    }
    arrays.is_known = true;
    arrays.count = 0;
    const GLenum active = (GLenum)driver_integer(GL_CLIENT_ACTIVE_TEXTURE);
    const GLuint units = (GLuint)MIN(MOST_UNITS, driver_integer(GL_MAX_TEXTURE_COORDS));
    for (GLuint unit = 0; unit < units; unit++) {
        glClientActiveTexture(GL_TEXTURE0 + unit);
        look_at(&texture_queries, unit);
    }
    glClientActiveTexture(active);
    for (GLuint index = MOST_ATTRIBUTES; index-- > 0;) {
        look_at_attribute(index);
    }
    for (size_t i = 0; i < COUNT_OF(other_queries); i++) {
        look_at(&other_queries[i], 0);
    }
}

static void switch_array(const VertexArray *array, bool on)
{
    if (array->name == GENERIC) {
        (on ? glEnableVertexAttribArray : glDisableVertexAttribArray)(array->index);
    } else {
        glClientActiveTexture(GL_TEXTURE0 + array->index);
        (on ? glEnableClientState : glDisableClientState)(array->name);
    }
}

static void point_at(const VertexArray *array)
{
    const GLint size = array->size;
    const GLenum type = array->type;
    const GLsizei stride = array->stride;
    const void *pointer = array->pointer;
    glBindBuffer(GL_ARRAY_BUFFER, array->buffer);
    switch (array->name) {
    case GL_VERTEX_ARRAY: glVertexPointer(size, type, stride, pointer); break;
    case GL_NORMAL_ARRAY: glNormalPointer(type, stride, pointer); break;
    case GL_COLOR_ARRAY: glColorPointer(size, type, stride, pointer); break;
    case GL_SECONDARY_COLOR_ARRAY: glSecondaryColorPointer(size, type, stride, pointer); break;
    case GL_FOG_COORD_ARRAY: glFogCoordPointer(type, stride, pointer); break;
    case GL_EDGE_FLAG_ARRAY: glEdgeFlagPointer(stride, pointer); break;
    case GL_TEXTURE_COORD_ARRAY: glTexCoordPointer(size, type, stride, pointer); break;
    default: glVertexAttribPointer(array->index, size, type, array->is_normalized, stride, pointer);
    }
}

static bool has_vertex_array_objects(void)
{
    return GLEW_VERSION_3_0;
}

void arrays_set_aside(void)
{
    if (has_vertex_array_objects()) {
        arrays.vertex_array_object = driver_integer(GL_VERTEX_ARRAY_BINDING);
        glBindVertexArray(0);
    }
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    arrays_forget();
    arrays_look();
    for (int i = 0; i < arrays.count; i++) {
        switch_array(&arrays.enabled[i], false);
    }
}

void arrays_put_back(void)
{
    glPopClientAttrib();
    if (has_vertex_array_objects()) {
        glBindVertexArray((GLuint)arrays.vertex_array_object);
    }
    arrays_forget();
}

static void run_draw(const void *arguments)
{
    const ArrayDraw *draw = arguments;
    const GLuint vertex_buffer = (GLuint)driver_integer(GL_ARRAY_BUFFER_BINDING);
    for (int i = 0; i < draw->array_count; i++) {
        switch_array(&draw->arrays[i], true);
        point_at(&draw->arrays[i]);
    }
    if (draw->index_type) {
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, draw->index_buffer);
        glDrawElements(draw->mode, draw->count, draw->index_type, draw->indices);
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 0);
    } else {
        glDrawArrays(draw->mode, draw->first, draw->count);
    }
    for (int i = 0; i < draw->array_count; i++) {
        switch_array(&draw->arrays[i], false);
    }
    glBindBuffer(GL_ARRAY_BUFFER, vertex_buffer);
}

static const Hook draw_hook = {
    {"glDrawArrays", .run = run_draw}, CALL_DRAW, .primitive = PRIMITIVE_IS_ARGUMENT};

typedef struct {
    size_t first, last;
} IndexRange;

static IndexRange range_of(const ArrayDraw *draw)
{
    const size_t count = (size_t)draw->count;
    if (!draw->index_type) {
        return (IndexRange){(size_t)draw->first, (size_t)draw->first + count - 1};
    }
    const size_t size = type_size(draw->index_type);
    g_autofree void *fetched = draw->index_buffer ? g_malloc0(count * size) : NULL;
    if (fetched) {
        glGetBufferSubData(GL_ELEMENT_ARRAY_BUFFER, (GLintptr)draw->indices,
                           (GLsizeiptr)(count * size), fetched);
    }
    const void *indices = fetched ? fetched : draw->indices;
    IndexRange range = {SIZE_MAX, 0};
    for (size_t i = 0; i < count; i++) {
        const size_t index = size == 1   ? ((const GLubyte *)indices)[i]
                             : size == 2 ? ((const GLushort *)indices)[i]
                                         : ((const GLuint *)indices)[i];
        range = (IndexRange){MIN(range.first, index), MAX(range.last, index)};
    }
    return range;
}

static void keep_arrays(ArrayDraw *draw)
{
    arrays_look();
    VertexArray *copies = hook_copy(arrays.enabled, arrays.count, sizeof *copies);
    IndexRange range = {SIZE_MAX, 0};
    for (int i = 0; copies && i < arrays.count; i++) {
        VertexArray *array = &copies[i];
        if (!array->buffer && array->pointer) {
            range = range.first > range.last ? range_of(draw) : range;
            const size_t skipped = range.first * (size_t)array->stride;
            const size_t length =
                (range.last - range.first) * (size_t)array->stride + element_size(array);
            const char *copy = hook_copy((const char *)array->pointer + skipped, 1, length);
            // GL adds the skipped part back before it reads anything.
            array->pointer = (const void *)((uintptr_t)copy - skipped); // NOLINT
        }
    }
    draw->arrays = copies;
    draw->array_count = arrays.count;
}

static const void *keep_draw(ArrayDraw draw, bool is_indexed)
{
    ArrayDraw *kept = hook_enter(&draw_hook, sizeof *kept);
    const GLenum type = draw.index_type;
    const bool is_valid = draw.count > 0 && draw.first >= 0 &&
                          (!is_indexed || type == GL_UNSIGNED_BYTE || type == GL_UNSIGNED_SHORT ||
                           type == GL_UNSIGNED_INT);
    *kept = is_valid ? draw : (ArrayDraw){draw.mode};
    if (hook_is_keeping() && is_valid) {
        kept->index_buffer = (GLuint)driver_integer(GL_ELEMENT_ARRAY_BUFFER_BINDING);
        keep_arrays(kept);
        if (is_indexed && !kept->index_buffer) {
            kept->indices = hook_copy(draw.indices, draw.count, type_size(type));
        }
    }
    return kept;
}

void own_glDrawArrays(GLenum mode, GLint first, GLsizei count)
{
    const void *kept = keep_draw((ArrayDraw){mode, first, count}, false);
    glDrawArrays(mode, first, count);
    hook_leave(&draw_hook, kept);
}

void own_glDrawElements(GLenum mode, GLsizei count, GLenum type, const void *indices)
{
    const void *kept = keep_draw((ArrayDraw){mode, 0, count, type, .indices = indices}, true);
    glDrawElements(mode, count, type, indices);
    hook_leave(&draw_hook, kept);
}

void own_glDrawRangeElements(GLenum mode, GLuint start, GLuint end, GLsizei count, GLenum type,
                             const void *indices)
{
    const void *kept = keep_draw((ArrayDraw){mode, 0, count, type, .indices = indices}, true);
    glDrawRangeElements(mode, start, end, count, type, indices);
    hook_leave(&draw_hook, kept);
}

void own_glMultiDrawArrays(GLenum mode, const GLint *firsts, const GLsizei *counts, GLsizei draws)
{
    for (GLsizei i = 0; i < draws; i++) {
        own_glDrawArrays(mode, firsts[i], counts[i]);
    }
}

void own_glMultiDrawElements(GLenum mode, const GLsizei *counts, GLenum type,
                             const void *const *indices, GLsizei draws)
{
    for (GLsizei i = 0; i < draws; i++) {
        own_glDrawElements(mode, counts[i], type, indices[i]);
    }
}

// ---- glArrayElement, which is kept as the values that it sends ----

typedef struct {
    GLenum name;
    GLuint index;
    GLdouble values[4];
} ElementValue;

static void run_value(const void *arguments)
{
    const ElementValue *value = arguments;
    const GLdouble *values = value->values;
    switch (value->name) {
    case GL_VERTEX_ARRAY: glVertex4dv(values); break;
    case GL_NORMAL_ARRAY: glNormal3dv(values); break;
    case GL_COLOR_ARRAY: glColor4dv(values); break;
    case GL_SECONDARY_COLOR_ARRAY: glSecondaryColor3dv(values); break;
    case GL_FOG_COORD_ARRAY: glFogCoordd(values[0]); break;
    case GL_EDGE_FLAG_ARRAY: glEdgeFlag(values[0] != 0); break;
    case GL_TEXTURE_COORD_ARRAY: glMultiTexCoord4dv(GL_TEXTURE0 + value->index, values); break;
    default: glVertexAttrib4dv(value->index, values);
    }
}

// OpenGL 2.1, table 2.9.
static double component(const VertexArray *array, const void *element, int i)
{
    const bool scales = array->is_normalized;
    switch (array->type) {
    case GL_BYTE: return ((const GLbyte *)element)[i] / (scales ? 127.0 : 1);
    case GL_UNSIGNED_BYTE: return ((const GLubyte *)element)[i] / (scales ? 255.0 : 1);
    case GL_SHORT: return ((const GLshort *)element)[i] / (scales ? 32767.0 : 1);
    case GL_UNSIGNED_SHORT: return ((const GLushort *)element)[i] / (scales ? 65535.0 : 1);
    case GL_INT: return ((const GLint *)element)[i] / (scales ? 2147483647.0 : 1);
    case GL_UNSIGNED_INT: return ((const GLuint *)element)[i] / (scales ? 4294967295.0 : 1);
    case GL_FLOAT: return ((const GLfloat *)element)[i];
    case GL_DOUBLE: return ((const GLdouble *)element)[i];
    default: return 0;
    }
}

void own_glArrayElement(GLint index)
{
    static const Hook value_hook = {{"glArrayElement", .run = run_value}, CALL_VERTEX};
    if (!hooks_are_inside_begin()) {
        arrays_look();
    }
    for (const VertexArray *array = arrays.enabled; array < arrays.enabled + arrays.count;
         array++) {
        if (array->buffer || !array->pointer) {
            own_rasterlab_unfollowed(); // a buffer cannot be read between glBegin and glEnd
            continue;
        }
        ElementValue *kept = hook_enter(&value_hook, sizeof *kept);
        *kept = (ElementValue){array->name, array->index, {0, 0, 0, 1}};
        const char *element = (const char *)array->pointer + (ptrdiff_t)index * array->stride;
        for (int i = 0; i < MIN(4, array->size); i++) {
            kept->values[i] = component(array, element, i);
        }
    }
    glArrayElement(index);
}
