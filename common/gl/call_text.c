#include "gl/call_text.h"

#include "gl/enum_names.h"
#include "gl/resource.h"

static Phrase real_text(double value, CallStyle style)
{
    return style == CALL_FOR_COMPILING ? number_exact((float)value) : number_significant(value, 4);
}

static Phrase object_text(ResourceKind kind, GLuint id)
{
    const Resource *resource = resource_find(kind, id);
    return resource ? phrase("%s", resource->name) : phrase("%u", id);
}

static Phrase uniform_text(Argument argument, CallStyle style)
{
    const char *name = resource_uniform_name(argument.uniform.program, argument.uniform.location);
    if (!name) {
        return phrase("%d", argument.uniform.location);
    }
    if (style == CALL_FOR_READING) {
        return phrase("%s_location", name);
    }
    return phrase("glGetUniformLocation(%s, \"%s\")",
                  object_text(RESOURCE_PROGRAM, argument.uniform.program).text, name);
}

static Phrase scalar_text(ArgumentKind kind, Argument argument, CallStyle style)
{
    switch (kind) {
    case ARGUMENT_ENUM: return enum_name(argument.name);
    case ARGUMENT_PRIMITIVE: return primitive_name(argument.name);
    case ARGUMENT_BITS: return bits_name(argument.name);
    case ARGUMENT_MASK: return phrase("0x%02X", argument.name);
    case ARGUMENT_BOOL: return phrase("%s", argument.name ? "GL_TRUE" : "GL_FALSE");
    case ARGUMENT_INT: return phrase("%d", argument.integer);
    case ARGUMENT_FLOAT:
    case ARGUMENT_DOUBLE: return real_text(argument.real, style);
    case ARGUMENT_TEXTURE: return object_text(RESOURCE_TEXTURE, argument.name);
    case ARGUMENT_BUFFER: return object_text(RESOURCE_BUFFER, argument.name);
    case ARGUMENT_PROGRAM: return object_text(RESOURCE_PROGRAM, argument.name);
    case ARGUMENT_FRAMEBUFFER: return object_text(RESOURCE_FRAMEBUFFER, argument.name);
    case ARGUMENT_UNIFORM: return uniform_text(argument, style);
    case ARGUMENT_OFFSET:
        return argument.offset ? phrase("(void *)%zu", (size_t)argument.offset) : phrase("NULL");
    case ARGUMENT_LABEL: return phrase("%s", argument.label);
    case ARGUMENT_FLOATS: return phrase("matrix");
    case ARGUMENT_BYTES: return phrase("pattern");
    }
    return phrase("?");
}

void call_append_argument(GString *text, ArgumentKind kind, Argument argument, CallStyle style)
{
    const bool in_full = style == CALL_FOR_COMPILING;
    if (kind == ARGUMENT_FLOATS && (in_full || argument.floats.count <= 4)) {
        g_string_append(text, in_full ? "{" : "(GLfloat[]){");
        for (size_t i = 0; i < argument.floats.count; i++) {
            g_string_append_printf(text, "%s%s", i ? ", " : "",
                                   real_text(argument.floats.items[i], style).text);
        }
        g_string_append_c(text, '}');
    } else if (kind == ARGUMENT_BYTES && in_full) {
        g_string_append_c(text, '{');
        for (size_t i = 0; i < argument.bytes.count; i++) {
            g_string_append_printf(text, "%s0x%02X", i ? ", " : "", argument.bytes.items[i]);
        }
        g_string_append_c(text, '}');
    } else {
        g_string_append(text, scalar_text(kind, argument, style).text);
    }
}

ArgumentKind call_argument_kind(Call call, int which)
{
    const bool is_switch = which == 1 && g_str_equal(call.type->name, "glLightModeli") &&
                           call.arguments[0].name != GL_LIGHT_MODEL_COLOR_CONTROL;
    return is_switch ? ARGUMENT_BOOL : call.type->kinds[which];
}

void call_append(GString *text, Call call, CallStyle style)
{
    g_string_append_printf(text, "%s(", call.type->name);
    for (int i = 0; i < call.type->argument_count; i++) {
        g_string_append(text, i ? ", " : "");
        call_append_argument(text, call_argument_kind(call, i), call.arguments[i], style);
    }
    g_string_append(text, ");");
}
