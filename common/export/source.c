#include "export/source.h"

#include "io/embedded.h"
#include "io/number.h"

#include <string.h>

enum { LINE_WIDTH = 100, INDENT = 4 };

Source source_new(const Record *calls, GLuint stage)
{
    Source source = {
        calls,
        stage,
        .declarations = g_string_new(""),
        .prototypes = g_string_new(""),
        .picture = g_string_new(""),
        .functions = g_string_new(""),
        .helpers = g_string_new(""),
        .set_up = g_string_new(""),
        .data = g_string_new(""),
        .names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
        .known = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free),
        .objects = g_ptr_array_new_with_free_func(g_free),
    };
    g_hash_table_add(source.names, g_strdup("draw_picture"));
    return source;
}

void source_clear(Source *source)
{
    GString *const sections[] = {source->declarations, source->prototypes, source->picture,
                                 source->functions,    source->helpers,    source->set_up,
                                 source->data};
    for (size_t i = 0; i < G_N_ELEMENTS(sections); i++) {
        g_string_free(sections[i], TRUE);
    }
    g_hash_table_unref(source->names);
    g_hash_table_unref(source->known);
    g_ptr_array_unref(source->objects);
}

// "Red triangle, 2" and "glBlendFunc" become red_triangle_2 and gl_blend_func.
static GString *identifier(const char *words)
{
    GString *name = g_string_new("");
    bool parted = false;
    for (const char *at = words; *at; at++) {
        parted = parted || !g_ascii_isalnum(*at) ||
                 (at > words && g_ascii_isupper(*at) && g_ascii_islower(at[-1]));
        if (g_ascii_isalnum(*at)) {
            g_string_append_printf(name, "%s%c", parted && name->len ? "_" : "",
                                   g_ascii_tolower(*at));
            parted = false;
        }
    }
    return name;
}

const char *source_name(Source *source, const char *wanted, const char *contents, bool *is_new)
{
    g_autofree char *key = g_strconcat(wanted, "\n", contents, NULL);
    char *name = g_hash_table_lookup(source->known, key);
    *is_new = name == NULL;
    if (!name) {
        g_autoptr(GString) stem = identifier(wanted);
        name = g_strdup(stem->str);
        for (int number = 2; g_hash_table_contains(source->names, name); number++) {
            g_free(name);
            name = g_strdup_printf("%s_%d", stem->str, number);
        }
        g_hash_table_add(source->names, g_strdup(name));
        g_hash_table_insert(source->known, g_steal_pointer(&key), name);
    }
    return name;
}

static void append_wrapped(GString *text, int first_indent, int later_indent, const char *line)
{
    size_t left = strlen(line);
    for (int indent = first_indent; left; indent = later_indent) {
        size_t length = left;
        if (indent + left > LINE_WIDTH) {
            const char *comma = g_strrstr_len(line, MAX(2, LINE_WIDTH - indent + 1), ", ");
            length = comma ? (size_t)(comma - line) + 1 : left;
        }
        g_string_append_printf(text, "%*s", indent, "");
        g_string_append_len(text, line, (gssize)length);
        g_string_append_c(text, '\n');
        length += length < left;
        line += length;
        left -= length;
    }
}

void source_append_line(GString *text, int depth, const char *line)
{
    append_wrapped(text, depth * INDENT, (depth + 1) * INDENT, line);
}

void source_add_array(Source *source, const char *type, const char *name, const char *shape,
                      const char *items)
{
    // C++ has no way to declare a static array before it is defined.
    g_string_append_printf(source->declarations, "extern %s %s%s;\n", type, name, shape);
    g_string_append_printf(source->data, "\n%s %s%s = {\n", type, name, shape);
    for (const char *row = items; *row;) {
        const size_t length = strcspn(row, "\n");
        g_autofree char *line = g_strndup(row, length);
        append_wrapped(source->data, INDENT, INDENT, line);
        row += length + (row[length] == '\n');
    }
    g_string_append(source->data, "};\n");
}

const char *source_helper_text(const char *name)
{
    return embedded_text(phrase("common/export/helpers/%s.txt", name).text);
}

bool source_makes_call(const Source *source, const char *name)
{
    for (size_t i = 0; i < record_length(source->calls); i++) {
        if (strcmp(record_at(source->calls, i).type->name, name) == 0) {
            return true;
        }
    }
    return false;
}
