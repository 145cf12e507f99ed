#include "export/export.h"

#include "app/program_data.h"
#include "export/glut_program.h"
#include "io/embedded.h"
#include "settings/state.h"

static const char glut_commands[] =
    "// Build it with your system's command, as C or as C++. Press q or Esc to quit.\n"
    "//   Linux:    cc FILE.c -lglut -lGLEW -lGLU -lGL -lm\n"
    "//   macOS:    cc FILE.c -framework GLUT -framework OpenGL -Wno-deprecated-declarations\n"
    "//   Windows:  gcc FILE.c -lfreeglut -lglew32 -lglu32 -lopengl32\n";

static const char algorithm_commands[] = "// Build it with your system's command, as C or as C++.\n"
                                         "//   Linux:    cc FILE.c -lm\n"
                                         "//   macOS:    cc FILE.c\n"
                                         "//   Windows:  gcc FILE.c\n";

// A line break would end the comment, and compilers warn of the marks that reorder text.
// A command never ends in a backslash, because a word that holds one is quoted.
static void append_comment_line(GString *text, const char *line)
{
    g_autofree char *valid = g_utf8_make_valid(line, -1);
    g_string_append(text, "// ");
    for (char *at = valid; *at; at = g_utf8_next_char(at)) {
        const gunichar character = g_utf8_get_char(at);
        g_string_append_unichar(text, g_unichar_isprint(character) ? character : 0xFFFD);
    }
    g_string_append_c(text, '\n');
}

static void write_header(GString *text, const Demo *demo, Size size, double time)
{
    g_autofree char *line = state_command("rasterlab", demo, time, NULL);
    g_autoptr(GString) command = g_string_new("Exported from:  ");
    g_string_append(command, line);
    if (!demo->export_algorithm) {
        g_string_append_printf(command, " --size %dx%d", size.width, size.height);
    }
    g_string_append_printf(text, "// %s. %s.\n", demo->title, demo->summary);
    append_comment_line(text, command->str);
    g_string_append(text, demo->export_algorithm ? algorithm_commands : glut_commands);
}

char *export_demo(const Demo *demo, Size size, double time, Error *error)
{
    g_autoptr(GString) text = g_string_new("");
    write_header(text, demo, size, time);
    if (demo->export_algorithm) {
        g_autoptr(GHashTable) included =
            g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
        g_string_append_c(text, '\n');
        if (!demo->export_algorithm(&(Program){text, included, time}, error)) {
            return NULL;
        }
    } else {
        g_auto(Shot) shot = {0};
        if (!shot_draw(&shot, demo, size, time, PACE_WHOLE, error)) {
            return NULL;
        }
        glut_program_write(text, demo, &shot);
    }
    return g_string_free(g_steal_pointer(&text), FALSE);
}

const char *starter_text(const Demo *demo, Error *error)
{
    g_autofree char *path = g_strdup_printf("demos/%s/starter.c", demo->name);
    const char *text = embedded_text(path);
    if (!text) {
        error_set(error, "%s has no starter program, because there was no %s to build in",
                  demo->name, path);
    }
    return text;
}
