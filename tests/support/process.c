#include "support/process.h"

#include "support/check.h"

#include <gdk-pixbuf/gdk-pixbuf.h>

static char *folder;

static void remove_folder(void)
{
    g_autofree char *quoted = g_shell_quote(folder);
    g_autofree char *command = g_strconcat("rm -rf ", quoted, NULL);
    g_spawn_command_line_sync(command, NULL, NULL, NULL, NULL);
}

const char *scratch_folder(void)
{
    if (!folder) {
        folder = g_dir_make_tmp("rasterlab-test-XXXXXX", NULL);
        REQUIRE(folder, "cannot make a scratch folder");
        atexit(remove_folder);
    }
    return folder;
}

const char *scratch(const char *name)
{
    static char *recent[8];
    static size_t next;
    char **slot = &recent[next++ % G_N_ELEMENTS(recent)];
    g_free(*slot);
    *slot = g_build_filename(scratch_folder(), name, NULL);
    return *slot;
}

const char *scratch_write(const char *name, const char *text)
{
    const char *path = scratch(name);
    REQUIRE(g_file_set_contents(path, text, -1, NULL), "cannot write %s", path);
    return path;
}

char *scratch_read(const char *name)
{
    char *text = NULL;
    REQUIRE(g_file_get_contents(scratch(name), &text, NULL, NULL), "cannot read %s", name);
    return text;
}

// Not through image_file_open: that keeps what it read, and is itself under test.
Image scratch_image(const char *name)
{
    g_autoptr(GdkPixbuf) file = gdk_pixbuf_new_from_file(scratch(name), NULL);
    REQUIRE(file, "cannot read %s", name);
    g_autoptr(GdkPixbuf) rgba = gdk_pixbuf_add_alpha(file, FALSE, 0, 0, 0);
    const Image image = image_new(gdk_pixbuf_get_width(rgba), gdk_pixbuf_get_height(rgba));
    for (int y = 0; y < image.height; y++) {
        memcpy(image_at(&image, 0, image.height - 1 - y),
               gdk_pixbuf_read_pixels(rgba) + (size_t)y * gdk_pixbuf_get_rowstride(rgba),
               image.width * sizeof(Pixel));
    }
    return image;
}

const Outcome *run_shell(const char *format, ...)
{
#ifdef _WIN32
    SKIP("it runs shell commands, which expect Unix's paths, quoting and line ends");
#endif
    static Outcome outcome;
    va_list values;
    va_start(values, format);
    g_autofree char *command = g_strdup_vprintf(format, values);
    va_end(values);
    g_clear_pointer(&outcome.out, g_free);
    g_clear_pointer(&outcome.err, g_free);
    char shell[] = "/bin/sh";
    char option[] = "-c";
    char *argv[] = {shell, option, command, NULL};
    int status = 0;
    REQUIRE(g_spawn_sync(scratch_folder(), argv, NULL, G_SPAWN_DEFAULT, NULL, NULL, &outcome.out,
                         &outcome.err, &status, NULL),
            "cannot run %s", command);
    g_autoptr(GError) failure = NULL;
    outcome.status = g_spawn_check_wait_status(status, &failure) ? 0
                     : failure->domain == G_SPAWN_EXIT_ERROR     ? failure->code
                                                                 : -1;
    return &outcome;
}

const char *succeeded(const Outcome *outcome)
{
    REQUIRE(outcome->status == 0, "exit status %d:\n%.3000s", outcome->status, outcome->err);
    return outcome->out;
}

void refused(const Outcome *outcome, const char *cause)
{
    REQUIRE(outcome->status == 2, "exit status %d, wanting '%s':\n%s", outcome->status, cause,
            outcome->err);
    assert_contains(outcome->err, cause);
    const char *line_end = strchr(outcome->err, '\n');
    REQUIRE(line_end && !line_end[1], "not one line:\n%s", outcome->err);
}

bool desktop_offers(const char *mode)
{
    scratch_write("offers.c", "#include <GL/glut.h>\n"
                              "#include <stdio.h>\n"
                              "int main(int argc, char **argv)\n{\n"
                              "    glutInit(&argc, argv);\n"
                              "    glutInitDisplayMode(GLUT_DOUBLE | MODE);\n"
                              "    printf(\"%d\", glutGet(GLUT_DISPLAY_MODE_POSSIBLE));\n}\n");
    return *succeeded(run_shell("cc -DMODE=%s offers.c -lglut -o offers && ./offers", mode)) == '1';
}
