#include "app/program_data.h"

#include "basics/glib_helpers.h"
#include "io/embedded.h"
#include "io/number.h"

#include <string.h>

double program_time(const Program *program)
{
    return program->time;
}

void program_print(Program *program, const char *format, ...)
{
    FORMATTED(text);
    g_string_append(program->text, text);
}

// NOLINTNEXTLINE(misc-no-recursion): as deep as the includes go, and no file is entered twice
void program_include(Program *program, const char *path)
{
    static const char include[] = "#include \"";
    const char *source = embedded_text(path);
    if (!source || !g_hash_table_add(program->included, g_strdup(path))) {
        return;
    }
    g_auto(GStrv) lines = g_strsplit(source, "\n", -1);
    for (char **line = lines; *line; line++) {
        if (g_str_has_prefix(*line, include)) {
            const char *name = *line + strlen(include);
            const int length = (int)strcspn(name, "\"");
            program_include(program, phrase("common/%.*s", length, name).text);
            program_include(program, phrase("demos/%.*s", length, name).text);
        } else if (strcmp(*line, "#pragma once") != 0 &&
                   (**line || !g_str_has_suffix(program->text->str, "\n\n"))) {
            g_string_append_printf(program->text, "%s\n", *line);
        }
    }
}
