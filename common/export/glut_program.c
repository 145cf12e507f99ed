#include "export/glut_program.h"

#include "export/source.h"
#include "gl/resource.h"
#include "gl/shader.h"
#include "io/embedded.h"

#include <string.h>

static bool shader_reads_window_position(Call call)
{
    const Resource *program = g_str_equal(call.type->name, "glUseProgram")
                                  ? resource_find(RESOURCE_PROGRAM, call.arguments[0].name)
                                  : NULL;
    const char *path = program ? program->shader->fragment : NULL;
    return path && strstr(embedded_text(path), "gl_FragCoord");
}

// Whether the calls give the right picture at one size only.
static bool counts_pixels(const Record *calls)
{
    for (size_t i = 0; i < record_length(calls); i++) {
        const Call call = record_at(calls, i);
        const CallRole role = call.type->role;
        if (role == ROLE_TARGET || role == ROLE_COPY || role == ROLE_CAPTURE ||
            shader_reads_window_position(call)) {
            return true;
        }
    }
    return false;
}

static Fit choose_fit(const Source *source, const Demo *demo)
{
    // Only a window has an accumulation buffer. A coarse stage is there to show its pixels.
    if (!source_makes_call(source, "glAccum") &&
        ((demo->stage_rows && demo->stage_rows()) || counts_pixels(source->calls))) {
        return FIT_BY_ENLARGING;
    }
    return source_makes_call(source, "glViewport") || source_makes_call(source, "glScissor")
               ? FIT_EACH_BOX
               : FIT_BY_VIEWPORT;
}

static void write_helper(GString *text, const char *name)
{
    g_string_append_printf(text, "\n%s", source_helper_text(name));
}

static void write_includes(GString *text, const Source *source)
{
    const bool accumulates = source_makes_call(source, "glAccum");
    if (accumulates) {
        g_string_append(text, "#if defined(__unix__) && !defined(_POSIX_C_SOURCE)\n"
                              "#define _POSIX_C_SOURCE 200112L // for setenv\n#endif\n");
    }
    // Apple's headers declare all of OpenGL 2.1, so a Mac needs nothing installed. freeglut has
    // no glut.h on Windows unless it was built to.
    g_string_append(text, "#ifdef __APPLE__\n#include <GLUT/glut.h>\n#else\n"
                          "#include <GL/glew.h>\n#include <GL/freeglut.h>\n#endif\n"
                          "#include <math.h>\n");
    if (accumulates || source_makes_call(source, "glUseProgram")) {
        g_string_append(text, "#include <stdio.h>\n");
    }
    g_string_append(text, "#include <stdlib.h>\n");
}

static void write_declarations(GString *text, const Source *source, const Frame *frame)
{
    g_string_append_printf(text, "\nstatic const int WIDTH = %d, HEIGHT = %d;\n", frame->width,
                           frame->height);
    if (source->fit != FIT_BY_VIEWPORT) {
        g_string_append(
            text, "static double left, bottom, zoom = 1; // the picture's place in the window\n");
    }
    if (source->fit == FIT_EACH_BOX) {
        g_string_append(text, "#define IN_WINDOW(x, y, width, height) \\\n"
                              "    left + (x) * zoom, bottom + (y) * zoom, (width) * zoom, "
                              "(height) * zoom\n");
    }
    if (source->declarations->len) {
        g_string_append_printf(text, "\n// These are filled in further down.\n%s\n",
                               source->declarations->str);
    }
}

// What the attribute stack does not put back for the next redraw.
static void write_resets(GString *text, const Source *source)
{
    if (source_makes_call(source, "glUseProgram")) {
        g_string_append(text, "    glUseProgram(0);\n");
    }
    if (source_makes_call(source, "glLightfv")) { // it places a light by the present matrix
        g_string_append(text, "    glMatrixMode(GL_MODELVIEW);\n    glLoadIdentity();\n");
    }
    if (source_makes_call(source, "glScissor")) {
        g_string_append(text, "    glDisable(GL_SCISSOR_TEST);\n");
    }
}

static void write_enlarging(GString *text, const char *stage)
{
    g_string_append_printf(
        text,
        "    glBindFramebuffer(GL_FRAMEBUFFER, %s);\n"
        "    glPopAttrib();\n\n"
        "    // The picture is made for one size, so its pixels are enlarged to fit the window.\n"
        "    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);\n"
        "    glPushAttrib(GL_COLOR_BUFFER_BIT);\n"
        "    glViewport(0, 0, glutGet(GLUT_WINDOW_WIDTH), glutGet(GLUT_WINDOW_HEIGHT));\n"
        "    glClear(GL_COLOR_BUFFER_BIT);\n"
        "    glBlitFramebuffer(0, 0, WIDTH, HEIGHT, left, bottom, left + zoom * WIDTH,\n"
        "        bottom + zoom * HEIGHT, GL_COLOR_BUFFER_BIT, zoom < 1 ? GL_LINEAR : GL_NEAREST);\n"
        "    glBindFramebuffer(GL_FRAMEBUFFER, 0);\n",
        stage);
}

static void write_display(GString *text, const Source *source)
{
    static const char *const viewports[] = {
        [FIT_BY_VIEWPORT] = "",
        [FIT_EACH_BOX] = "    glViewport(IN_WINDOW(0, 0, WIDTH, HEIGHT));\n",
        [FIT_BY_ENLARGING] = "    glViewport(0, 0, WIDTH, HEIGHT);\n",
    };
    const char *stage = resource_find(RESOURCE_FRAMEBUFFER, source->stage)->name;
    g_string_append(text, "\nstatic void display(void)\n{\n");
    if (source->fit == FIT_BY_ENLARGING) {
        g_string_append_printf(text, "    glBindFramebuffer(GL_FRAMEBUFFER, %s);\n", stage);
    }
    g_string_append_printf(
        text,
        "    glPushAttrib(GL_ALL_ATTRIB_BITS); // so that every redraw starts afresh\n%s"
        "    glDisable(GL_DITHER);\n"
        "    glColor4f(1, 1, 1, 1);\n"
        "    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);\n"
        "    draw_picture();\n",
        viewports[source->fit]);
    write_resets(text, source);
    if (source->fit == FIT_BY_ENLARGING) {
        write_enlarging(text, stage);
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
    if (accumulates) {
        write_helper(text, "keep_accumulation_plain");
    }
    g_string_append_printf(
        text,
        "\nint main(int argc, char **argv)\n{\n%s"
        "    glutInit(&argc, argv);\n"
        "    glutInitDisplayMode(GLUT_RGBA | GLUT_ALPHA | GLUT_DOUBLE | GLUT_DEPTH"
        " | GLUT_STENCIL%s);\n",
        accumulates ? "    keep_accumulation_plain();\n" : "",
        accumulates ? " |\n                        GLUT_ACCUM" : "");
    if (accumulates) {
        g_string_append(text, "    if (!glutGet(GLUT_DISPLAY_MODE_POSSIBLE)) {\n"
                              "        fputs(\"This desktop has no accumulation buffer. Export it "
                              "with buffer=fbo.\\n\", stderr);\n"
                              "        return 1;\n    }\n");
    }
    g_autofree char *title = g_strescape(demo->title, NULL);
    g_string_append_printf(text,
                           "    glutInitWindowSize(WIDTH, HEIGHT);\n"
                           "    glutCreateWindow(\"%s\");\n"
                           "#ifndef __APPLE__\n    glewInit();\n#endif\n%s"
                           "    glutDisplayFunc(display);\n"
                           "    glutReshapeFunc(reshape);\n"
                           "    glutKeyboardFunc(keyboard);\n"
                           "    glutMainLoop();\n}\n",
                           title, source->set_up->len ? "    make_objects();\n" : "");
}

void glut_program_write(GString *text, const Demo *demo, const Shot *shot)
{
    g_auto(Source) source = source_new(shot->calls, shot->frame.framebuffer);
    source.fit = choose_fit(&source, demo);
    if (source.fit == FIT_BY_ENLARGING) {
        source_need_object(&source, ARGUMENT_FRAMEBUFFER, (Argument){.name = source.stage});
    }
    source_write_drawing(&source);

    write_includes(text, &source);
    write_declarations(text, &source, &shot->frame);
    g_string_append_printf(text, "%s\nstatic void draw_picture(void)\n{\n%s}\n%s",
                           source.prototypes->str, source.picture->str, source.functions->str);
    write_display(text, &source);
    write_helper(text, source.fit == FIT_BY_VIEWPORT ? "reshape" : "reshape_zoom");
    write_helper(text, "keyboard");
    if (source.set_up->len) {
        g_string_append_printf(text, "%s\nstatic void make_objects(void)\n{\n%s}\n",
                               source.helpers->str, source.set_up->str);
    }
    write_main(text, &source, demo);
    g_string_append(text, source.data->str);
}
