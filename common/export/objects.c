// The code that makes an exported program's textures, buffers, shaders and framebuffers again.
#include "export/source.h"

#include "basics/glib_helpers.h"
#include "gl/enum_names.h"
#include "gl/mesh.h"
#include "gl/resource.h"
#include "gl/shader.h"
#include "gl/target.h"
#include "gl/texture.h"
#include "io/embedded.h"

// True the first time that it is asked about a name.
static bool is_first_need(Source *source, const char *name)
{
    if (g_ptr_array_find_with_equal_func(source->objects, name, g_str_equal, NULL)) {
        return false;
    }
    g_ptr_array_add(source->objects, g_strdup(name));
    return true;
}

static void need_helper(Source *source, const char *name)
{
    if (is_first_need(source, name)) {
        g_string_append_printf(source->helpers, "\n%s", source_helper_text(name));
    }
}

static void set_up(Source *source, const char *format, ...) PRINTF_LIKE(2);
static void set_up(Source *source, const char *format, ...)
{
    FORMATTED(line);
    source_append_line(source->set_up, 1, line);
}

static void declare(Source *source, const char *name)
{
    g_string_append_printf(source->declarations, "static GLuint %s;\n", name);
}

static void write_texture(Source *source, const char *name, const Texture *texture)
{
    const int width = texture->width;
    const int height = texture->height;
    const size_t count = (size_t)width * (size_t)height;
    g_autofree GLuint *texels = g_new0(GLuint, count);
    glBindTexture(GL_TEXTURE_2D, texture->id);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, texels);
    glBindTexture(GL_TEXTURE_2D, 0);
    g_autoptr(GString) items = g_string_new("");
    for (size_t i = 0; i < count; i++) {
        g_string_append_printf(items, "0x%08X,%c", texels[i],
                               i % 8 == 7 || i + 1 == count ? '\n' : ' ');
    }
    need_helper(source, "make_texture");
    declare(source, name);
    source_add_array(source, "const GLuint", phrase("%s_rgba", name).text,
                     phrase("[%d * %d]", width, height).text, items->str);
    set_up(source, "%s = make_texture(GL_RGBA8, %d, %d, %s_rgba, %s, %s);", name, width, height,
           name, enum_name(texture->filter).text,
           texture->repeats ? "GL_REPEAT" : "GL_CLAMP_TO_EDGE");
}

static void append_vertex(GString *items, const Vertex *v)
{
    const float values[] = {v->position.x, v->position.y, v->position.z, v->normal.x,
                            v->normal.y,   v->normal.z,   v->u,          v->v,
                            v->color.r,    v->color.g,    v->color.b,    v->color.a};
    _Static_assert(sizeof values == sizeof(Vertex), "the recorded strides count on this");
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        g_string_append_printf(items, "%s%s", i ? ", " : "{", number_text(values[i], 6).text);
    }
    g_string_append(items, "},\n");
}

static void write_buffer(Source *source, const Resource *buffer)
{
    const Solid *solid = &buffer->mesh->solid;
    const bool holds_vertices = buffer->id == buffer->mesh->vertex_buffer;
    const size_t count = holds_vertices ? solid->vertex_count : solid->index_count;
    g_autoptr(GString) items =
        g_string_new(holds_vertices ? "// position, normal, u, v, colour\n" : "");
    for (size_t i = 0; i < count; i++) {
        if (holds_vertices) {
            append_vertex(items, &solid->vertices[i]);
        } else {
            g_string_append_printf(items, "%s%u,", i ? " " : "", solid->indices[i]);
        }
    }
    g_string_append(items, count ? "" : holds_vertices ? "{0}" : "0");
    const Phrase data = phrase("%s_data", buffer->name);
    need_helper(source, "make_buffer");
    declare(source, buffer->name);
    source_add_array(source, holds_vertices ? "const GLfloat" : "const GLuint", data.text,
                     phrase("[%zu]%s", MAX(1, count), holds_vertices ? "[12]" : "").text,
                     items->str);
    set_up(source, "%s = make_buffer(%s, sizeof %s, %s);", buffer->name,
           holds_vertices ? "GL_ARRAY_BUFFER" : "GL_ELEMENT_ARRAY_BUFFER", data.text, data.text);
}

static void write_shader_stage(Source *source, const char *program, const char *stage,
                               const char *path)
{
    if (!path) {
        return;
    }
    set_up(source, "attach_shader(%s, %s,", program, stage);
    g_auto(GStrv) lines = g_strsplit(embedded_text(path), "\n", -1);
    for (char **line = lines; *line && line[1]; line++) {
        g_autofree char *escaped = g_strescape(*line, NULL);
        g_string_append_printf(source->set_up, "        \"%s\\n\"%s\n", escaped,
                               line[2] ? "" : ");");
    }
}

static void write_program(Source *source, const char *name, const Shader *shader)
{
    need_helper(source, "attach_shader");
    declare(source, name);
    set_up(source, "%s = glCreateProgram();", name);
    write_shader_stage(source, name, "GL_VERTEX_SHADER", shader->vertex);
    write_shader_stage(source, name, "GL_FRAGMENT_SHADER", shader->fragment);
    set_up(source, "glLinkProgram(%s);", name);
}

static void attach_texture(Source *source, const Target *target, GLuint texture, bool is_depth)
{
    const char *name = resource_find(RESOURCE_TEXTURE, texture)->name;
    need_helper(source, "make_texture");
    declare(source, name);
    set_up(source, "%s = make_texture(%s, %d, %d, NULL, GL_NEAREST, GL_CLAMP_TO_EDGE);", name,
           is_depth ? "GL_DEPTH_COMPONENT24" : enum_name(target->format.color).text,
           target->format.width, target->format.height);
    set_up(source, "glFramebufferTexture2D(GL_FRAMEBUFFER, %s, GL_TEXTURE_2D, %s, 0);",
           is_depth ? "GL_DEPTH_ATTACHMENT" : "GL_COLOR_ATTACHMENT0", name);
}

static void attach_storage(Source *source, const Target *target, const char *attachment,
                           const char *format)
{
    need_helper(source, "attach_storage");
    set_up(source, "attach_storage(%s, %s, %d, %d, %d);", attachment, format, target->format.width,
           target->format.height, target->format.samples);
}

static void write_target(Source *source, const Target *target)
{
    const char *name = resource_find(RESOURCE_FRAMEBUFFER, target->framebuffer)->name;
    if (!is_first_need(source, name)) {
        return;
    }
    declare(source, name);
    set_up(source, "glGenFramebuffers(1, &%s);", name);
    set_up(source, "glBindFramebuffer(GL_FRAMEBUFFER, %s);", name);
    if (target->color_texture) {
        attach_texture(source, target, target->color_texture, false);
    } else {
        attach_storage(source, target, "GL_COLOR_ATTACHMENT0",
                       enum_name(target->format.color).text);
    }
    if (target->depth_texture) {
        attach_texture(source, target, target->depth_texture, true);
    } else if (target->depth_storage) {
        attach_storage(source, target, "GL_DEPTH_STENCIL_ATTACHMENT", "GL_DEPTH24_STENCIL8");
    }
    set_up(source, "glBindFramebuffer(GL_FRAMEBUFFER, 0);");
}

static const Resource *resource_named_by(ArgumentKind kind, Argument argument)
{
    switch (kind) {
    case ARGUMENT_TEXTURE: return resource_find(RESOURCE_TEXTURE, argument.name);
    case ARGUMENT_BUFFER: return resource_find(RESOURCE_BUFFER, argument.name);
    case ARGUMENT_PROGRAM: return resource_find(RESOURCE_PROGRAM, argument.name);
    case ARGUMENT_FRAMEBUFFER: return resource_find(RESOURCE_FRAMEBUFFER, argument.name);
    default: return NULL;
    }
}

void source_need_object(Source *source, ArgumentKind kind, Argument argument)
{
    const Resource *resource = resource_named_by(kind, argument);
    if (resource && resource->target) {
        write_target(source, resource->target);
    } else if (resource && is_first_need(source, resource->name)) {
        if (resource->texture) {
            write_texture(source, resource->name, resource->texture);
        } else if (resource->mesh) {
            write_buffer(source, resource);
        } else {
            write_program(source, resource->name, resource->shader);
        }
    }
}
