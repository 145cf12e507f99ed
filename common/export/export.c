#include "export/export.h"

#include "app/program_data.h"
#include "app/shot.h"
#include "export/source.h"
#include "settings/state.h"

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
    g_string_append_printf(text, "// Build it with:  cc FILE.c %s-lm\n",
                           demo->export_algorithm ? "" : "-lglut -lGLEW -lGLU -lGL ");
}

static void write_display(GString *text, const Source *source)
{
    g_string_append(
        text, "\nstatic void display(void)\n{\n"
              "    glPushAttrib(GL_ALL_ATTRIB_BITS); // so that every redraw starts afresh\n"
              "    glViewport(0, 0, WIDTH, HEIGHT);\n"
              "    glDisable(GL_DITHER);\n"
              "    glColor4f(1, 1, 1, 1);\n"
              "    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);\n"
              "    draw_picture();\n");
    if (source_makes_call(source, "glUseProgram")) {
        g_string_append(text, "    glUseProgram(0);\n");
    }
    if (source_makes_call(source, "glLightfv")) { // it places a light by the present matrix
        g_string_append(text, "    glMatrixMode(GL_MODELVIEW);\n    glLoadIdentity();\n");
    }
    if (source_makes_call(source, "glScissor")) {
        g_string_append(text, "    glDisable(GL_SCISSOR_TEST);\n");
    }
    g_string_append(
        text, "    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_TRUE);\n"
              "    glClearColor(0, 0, 0, 1); // or the desktop shows through where alpha < 1\n"
              "    glClear(GL_COLOR_BUFFER_BIT);\n"
              "    glPopAttrib();\n"
              "    glutSwapBuffers();\n}\n");
}

static void write_main(GString *text, const Source *source, const Demo *demo)
{
    const bool accumulates = source_makes_call(source, "glAccum");
    g_string_append(text, "\nint main(int argc, char **argv)\n{\n");
    if (accumulates) {
        g_string_append(
            text, "    // Or Mesa's glAccum takes the window for sRGB, and half of white is 188.\n"
                  "    const char *old = getenv(\"MESA_EXTENSION_OVERRIDE\");\n"
                  "    char names[1024];\n"
                  "    snprintf(names, sizeof names, \"-GL_EXT_framebuffer_sRGB %s\","
                  " old ? old : \"\");\n"
                  "    setenv(\"MESA_EXTENSION_OVERRIDE\", names, 1);\n\n");
    }
    g_string_append_printf(
        text,
        "    glutInit(&argc, argv);\n"
        "    glutInitDisplayMode(GLUT_RGBA | GLUT_ALPHA | GLUT_DOUBLE | GLUT_DEPTH"
        " | GLUT_STENCIL%s);\n",
        accumulates ? " |\n                        GLUT_ACCUM" : "");
    if (accumulates) {
        g_string_append(text,
                        "    if (!glutGet(GLUT_DISPLAY_MODE_POSSIBLE)) {\n"
                        "        fputs(\"This desktop has no accumulation buffer.\\n\", stderr);\n"
                        "        return 1;\n    }\n");
    }
    g_string_append_printf(text,
                           "    glutInitWindowSize(WIDTH, HEIGHT);\n"
                           "    glutCreateWindow(\"%s\");\n"
                           "    glewInit();\n%s"
                           "    glutDisplayFunc(display);\n"
                           "    glutMainLoop();\n}\n",
                           demo->title, source->set_up->len ? "    make_objects();\n" : "");
}

static void write_gl_program(GString *text, const Demo *demo, const Shot *shot)
{
    const Frame *frame = &shot->frame;
    g_auto(Source) source = source_new(shot->calls, frame->framebuffer);
    source_write_drawing(&source);

    g_string_append(text, "#include <GL/glew.h>\n#include <GL/glut.h>\n");
    if (source_makes_call(&source, "glAccum") || source_makes_call(&source, "glUseProgram")) {
        g_string_append(text, "#include <stdio.h>\n");
    }
    if (source_makes_call(&source, "glAccum")) {
        g_string_append(text, "#include <stdlib.h>\n");
    }
    g_string_append_printf(text, "\nenum { WIDTH = %d, HEIGHT = %d };\n", frame->width,
                           frame->height);
    if (source.declarations->len) {
        g_string_append_printf(text, "\n// Filled in further down.\n%s\n",
                               source.declarations->str);
    }
    g_string_append_printf(text, "%s\nstatic void draw_picture(void)\n{\n%s}\n%s",
                           source.prototypes->str, source.picture->str, source.functions->str);
    write_display(text, &source);
    if (source.set_up->len) {
        g_string_append_printf(text, "%s\nstatic void make_objects(void)\n{\n%s}\n",
                               source.helpers->str, source.set_up->str);
    }
    write_main(text, &source, demo);
    g_string_append(text, source.data->str);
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
        write_gl_program(text, demo, &shot);
    }
    return g_string_free(g_steal_pointer(&text), FALSE);
}
