// The recorded calls as C. A loop is written once if its passes make the same calls: each
// argument that differs between them becomes a column of a table. The text is also valid C++.
#include "export/source.h"

#include "gl/call_text.h"
#include "gl/enum_names.h"
#include "io/number.h"

#include <string.h>

// Where calls are being written. Inside a loop, call i also stands for call i + pass × stride.
typedef struct {
    Source *source;
    GString *text;
    int depth;
    GHashTable *locals;  // the names of this function's arrays
    const char *counter; // NULL outside a loop
    int passes;
    size_t stride;
    bool used_row; // of the loop's tables
} Writer;

static void write_span(Writer *writer, size_t first, size_t end);

static Call call_in_pass(const Writer *writer, size_t index, int pass)
{
    return record_at(writer->source->calls, index + (size_t)pass * writer->stride);
}

static char *argument_text(Source *source, Call call, int which)
{
    const ArgumentKind kind = call_argument_kind(call, which);
    Argument argument = call.arguments[which];
    if (kind == ARGUMENT_FRAMEBUFFER && argument.name == source->stage &&
        source->fit != FIT_BY_ENLARGING) {
        argument.name = 0;
    }
    source_need_object(source, kind, argument);
    GString *text = g_string_new("");
    call_append_argument(text, kind, argument, CALL_FOR_COMPILING);
    return g_string_free(text, FALSE);
}

static bool varies(const Writer *writer, size_t index, int which)
{
    g_autofree char *first = argument_text(writer->source, call_in_pass(writer, index, 0), which);
    for (int pass = 1; pass < writer->passes; pass++) {
        g_autofree char *other =
            argument_text(writer->source, call_in_pass(writer, index, pass), which);
        if (strcmp(first, other) != 0) {
            return true;
        }
    }
    return false;
}

static bool is_object(ArgumentKind kind)
{
    return kind >= ARGUMENT_TEXTURE && kind <= ARGUMENT_FRAMEBUFFER;
}

// The type of a table of such arguments, or NULL if there can be none.
static const char *table_type(ArgumentKind kind)
{
    switch (kind) {
    case ARGUMENT_FLOAT:
    case ARGUMENT_FLOATS: return "const GLfloat";
    case ARGUMENT_DOUBLE: return "const GLdouble";
    case ARGUMENT_INT: return "const GLint";
    case ARGUMENT_OFFSET: return "const void *const";
    case ARGUMENT_UNIFORM:
    case ARGUMENT_BYTES: return NULL;
    // An object's name is not known until the program runs, so the table points to it.
    default: return is_object(kind) ? "const GLuint *const" : "const GLenum";
    }
}

static void append_cell(Source *source, GString *items, Call call, int which)
{
    g_autofree char *text = argument_text(source, call, which);
    const ArgumentKind kind = call.type->kinds[which];
    if (is_object(kind) && g_ascii_isdigit(*text)) {
        bool is_new = false;
        const char *name = source_name(source, "no object", text, &is_new);
        if (is_new) {
            g_string_append_printf(source->declarations, "static const GLuint %s = %s;\n", name,
                                   text);
        }
        g_string_append_printf(items, "&%s", name);
    } else {
        g_string_append_printf(items, "%s%s", is_object(kind) ? "&" : "", text);
    }
}

// One constant gives the length of a loop's tables and limits the row that is read from them, so
// no change to the loop's count can read past one.
static Phrase need_row_count(const Writer *loop)
{
    bool is_new = false;
    const char *name = source_name(loop->source, phrase("%s rows", loop->counter).text,
                                   phrase("%d", loop->passes).text, &is_new);
    g_autofree char *capitals = g_ascii_strup(name, -1);
    if (is_new) {
        g_string_append_printf(loop->source->declarations, "enum { %s = %d };\n", capitals,
                               loop->passes);
    }
    return phrase("%s", capitals);
}

// Makes one table for the arguments in `columns`, and fills in how the call refers to each.
static void tabulate(Writer *writer, size_t index, const int *columns, int count, char **texts)
{
    const Call call = call_in_pass(writer, index, 0);
    const ArgumentKind kind = call.type->kinds[columns[0]];
    g_autoptr(GString) items = g_string_new("");
    for (int pass = 0; pass < writer->passes; pass++) {
        g_string_append(items, count > 1 ? "{" : "");
        for (int i = 0; i < count; i++) {
            g_string_append(items, i ? ", " : "");
            append_cell(writer->source, items, call_in_pass(writer, index, pass), columns[i]);
        }
        g_string_append(items, count > 1 ? "},\n" : ",\n");
    }
    const char *call_name = call.type->name + (call.type->name[2] == 'u' ? 3 : 2);
    bool is_new = false;
    const char *name = source_name(
        writer->source, phrase("%s by %s", call_name, writer->counter).text, items->str, &is_new);
    const size_t width =
        kind == ARGUMENT_FLOATS ? call.arguments[columns[0]].floats.count : (size_t)count;
    const Phrase row = width > 1 || kind == ARGUMENT_FLOATS ? phrase("[%zu]", width) : (Phrase){""};
    if (is_new) {
        source_add_array(writer->source, table_type(kind), name,
                         phrase("[%s]%s", need_row_count(writer).text, row.text).text, items->str);
    }
    for (int i = 0; i < count; i++) {
        texts[columns[i]] = g_strdup_printf("%s%s[row]%s", is_object(kind) ? "*" : "", name,
                                            count > 1 ? phrase("[%d]", i).text : "");
    }
    writer->used_row = true;
}

// "diffuse" for the last argument of glLightfv(GL_LIGHT0, GL_DIFFUSE, ...).
static char *array_stem(Call call, int which)
{
    if (which > 0) {
        const Phrase parameter = enum_name(call.arguments[which - 1].name);
        if (g_str_has_prefix(parameter.text, "GL_")) {
            return g_ascii_strdown(parameter.text + strlen("GL_"), -1);
        }
    }
    return g_strdup(call.type->kinds[which] == ARGUMENT_BYTES ? "pattern" : "matrix");
}

// C++ cannot pass an array that has no name, so this declares one, and returns the name.
static char *declare_array(Writer *writer, Call call, int which)
{
    g_autofree char *stem = array_stem(call, which);
    char *name = g_strdup(stem);
    for (int number = 2; g_hash_table_contains(writer->locals, name); number++) {
        g_free(name);
        name = g_strdup_printf("%s_%d", stem, number);
    }
    g_hash_table_add(writer->locals, g_strdup(name));
    g_autofree char *items = argument_text(writer->source, call, which);
    g_autofree char *line = g_strdup_printf(
        "const %s %s[] = %s;", call.type->kinds[which] == ARGUMENT_BYTES ? "GLubyte" : "GLfloat",
        name, items);
    source_append_line(writer->text, writer->depth, line);
    return name;
}

static bool places_a_box(Call call)
{
    return g_str_equal(call.type->name, "glViewport") || g_str_equal(call.type->name, "glScissor");
}

static void write_call(Writer *writer, size_t index)
{
    const Call call = call_in_pass(writer, index, 0);
    char *texts[CALL_MOST_ARGUMENTS + 1] = {0};
    for (int which = 0; which < call.type->argument_count; which++) {
        int columns[CALL_MOST_ARGUMENTS];
        int count = 0;
        for (int i = which; i < call.type->argument_count && !texts[which]; i++) {
            if (!texts[i] && call.type->kinds[i] == call.type->kinds[which] &&
                varies(writer, index, i)) {
                columns[count++] = i;
            }
        }
        if (count) {
            tabulate(writer, index, columns, count, texts);
        }
        if (!texts[which]) {
            const ArgumentKind kind = call.type->kinds[which];
            texts[which] = kind == ARGUMENT_FLOATS || kind == ARGUMENT_BYTES
                               ? declare_array(writer, call, which)
                               : argument_text(writer->source, call, which);
        }
    }
    g_autofree char *arguments = g_strjoinv(", ", texts);
    const bool moves = writer->source->fit == FIT_EACH_BOX && places_a_box(call);
    g_autofree char *line =
        g_strdup_printf(moves ? "%s(IN_WINDOW(%s));" : "%s(%s);", call.type->name, arguments);
    source_append_line(writer->text, writer->depth, line);
    for (int which = 0; which < call.type->argument_count; which++) {
        g_free(texts[which]);
    }
}

static bool span_draws(const Record *calls, size_t first, size_t end)
{
    for (size_t i = first; i < end; i++) {
        const CallRole role = record_at(calls, i).type->role;
        if (role == ROLE_BEGIN || role == ROLE_DRAW || role == ROLE_COPY) {
            return true;
        }
    }
    return false;
}

static GHashTable *new_locals(void)
{
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
}

// NOLINTNEXTLINE(misc-no-recursion): as deep as the demo nests its folds
static void write_fold(Writer *writer, size_t fold, size_t end)
{
    Source *source = writer->source;
    g_autoptr(GString) body = g_string_new("");
    g_autoptr(GHashTable) locals = new_locals();
    Writer inner = {source,         body,           1,    locals, writer->counter,
                    writer->passes, writer->stride, false};
    write_span(&inner, fold + 1, end);
    if (!body->len) {
        return;
    }
    const Call call = record_at(source->calls, fold);
    const Phrase wanted =
        phrase("%s %s%s", span_draws(source->calls, fold, end) ? "draw" : "set up",
               call.arguments[0].label, call.type->role == ROLE_MESH ? " mesh" : "");
    bool is_new = false;
    const char *name = source_name(source, wanted.text, body->str, &is_new);
    if (is_new) {
        const char *parameter = inner.used_row ? "int row" : "void";
        g_string_append_printf(source->prototypes, "static void %s(%s);\n", name, parameter);
        g_string_append_printf(source->functions, "\nstatic void %s(%s)\n{\n%s}\n", name, parameter,
                               body->str);
    }
    source_append_line(writer->text, writer->depth,
                       phrase("%s(%s);", name, inner.used_row ? "row" : "").text);
    writer->used_row = writer->used_row || inner.used_row;
}

static bool passes_are_alike(const Writer *loop, size_t first)
{
    for (size_t index = first; index < first + loop->stride; index++) {
        const CallType *type = call_in_pass(loop, index, 0).type;
        for (int pass = 1; pass < loop->passes; pass++) {
            if (call_in_pass(loop, index, pass).type != type) {
                return false;
            }
        }
        for (int which = 0; type->run && which < type->argument_count; which++) {
            if (!table_type(type->kinds[which]) && varies(loop, index, which)) {
                return false;
            }
        }
    }
    return true;
}

// False if it cannot be written as a loop; its passes then follow one another.
// NOLINTNEXTLINE(misc-no-recursion): a loop inside a loop is written out flat
static bool write_loop(Writer *writer, size_t loop, size_t end)
{
    const Record *calls = writer->source->calls;
    const int passes = record_pass_count(calls, loop);
    if (writer->counter || !passes) {
        return false;
    }
    const size_t first = record_pass_start(calls, loop, 0);
    const char *counter = record_at(calls, loop).arguments[0].label;
    g_autoptr(GString) body = g_string_new("");
    Writer inner = {writer->source,
                    body,
                    writer->depth + 1,
                    writer->locals,
                    counter,
                    passes,
                    record_pass_start(calls, loop, 1) - first,
                    false};
    if (first + passes * inner.stride != end || !passes_are_alike(&inner, first)) {
        return false;
    }
    write_span(writer, loop + 1, first);
    source_append_line(
        writer->text, writer->depth,
        phrase("for (int %s = 0; %s < %d; %s++) {", counter, counter, passes, counter).text);
    write_span(&inner, first + 1, first + inner.stride);
    if (inner.used_row) {
        source_append_line(
            writer->text, inner.depth,
            phrase("const int row = %s %% %s; // after the tables' last row comes their first",
                   counter, need_row_count(&inner).text)
                .text);
    }
    g_string_append(writer->text, body->str);
    source_append_line(writer->text, writer->depth, "}");
    return true;
}

// NOLINTNEXTLINE(misc-no-recursion): see write_fold
static void write_span(Writer *writer, size_t first, size_t end)
{
    const Record *calls = writer->source->calls;
    for (size_t index = first; index < end; index++) {
        const CallType *type = record_at(calls, index).type;
        if (type->run) {
            write_call(writer, index);
        } else if (type->role == ROLE_FOLD || type->role == ROLE_MESH) {
            write_fold(writer, index, record_closing(calls, index));
            index = record_closing(calls, index);
        } else if (type->role == ROLE_LOOP &&
                   write_loop(writer, index, record_closing(calls, index))) {
            index = record_closing(calls, index);
        }
    }
}

void source_write_drawing(Source *source)
{
    g_autoptr(GHashTable) locals = new_locals();
    Writer writer = {source, source->picture, .depth = 1, .locals = locals, .passes = 1};
    write_span(&writer, 0, record_length(source->calls));
}
