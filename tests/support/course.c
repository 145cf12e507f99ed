#include "support/course.h"

#include "program/explanation.h"
#include "support/check.h"
#include "support/process.h"

static const char *or_nothing(const char *text)
{
    return text ? text : "";
}

void course_write(const char *name, Coursework parts)
{
    g_autofree char *text =
        g_strdup_printf("#include <GL/glut.h>\n"
                        "#include <stdio.h>\n"
                        "#include <stdlib.h>\n"
                        "static void square(float z) {\n"
                        "    glBegin(GL_QUADS);\n"
                        "    glVertex3f(-.5, -.5, z); glVertex3f(.5, -.5, z);\n"
                        "    glVertex3f(.5, .5, z); glVertex3f(-.5, .5, z);\n"
                        "    glEnd();\n"
                        "}\n"
                        "%s\n"
                        "static void display(void) {\n%s\n"
                        "    glutSwapBuffers();\n"
                        "}\n"
                        "int main(int argc, char **argv) {\n"
                        "    glutInit(&argc, argv);\n"
                        "    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE %s %s);\n"
                        "    glutInitWindowSize(64, 64);\n"
                        "    glutCreateWindow(\"mine\");\n"
                        "    glutDisplayFunc(display);\n%s\n"
                        "    glutMainLoop();\n"
                        "}\n",
                        or_nothing(parts.globals), or_nothing(parts.display), parts.mode ? "|" : "",
                        or_nothing(parts.mode), or_nothing(parts.setup));
    scratch_write(name, text);
}

const char *course_line(const char *name, const char *text)
{
    static Phrase results[8];
    static size_t next;
    g_autofree char *source = scratch_read(name);
    const char *found = strstr(source, text);
    REQUIRE(found, "%s has no '%s'", name, text);
    int line = 1;
    for (const char *at = source; at < found; at++) {
        line += *at == '\n';
    }
    Phrase *result = &results[next++ % COUNT_OF(results)];
    *result = phrase("%s:%d", name, line);
    return result->text;
}

Runner *course_follow(const char *name, const char *flag)
{
    static char *sources[2];
    static char *flags[2];
    static char **environment;
    static char *rasterlab;
    g_free(sources[0]);
    g_free(flags[0]);
    sources[0] = g_strdup(g_path_is_absolute(name) ? name : scratch(name));
    flags[0] = g_strdup(flag);
    environment = environment ? environment : g_get_environ();
    rasterlab = rasterlab ? rasterlab : g_strdup(g_getenv("RASTERLAB"));
    return runner_new((Recipe){sources, flags, environment, rasterlab}, (Size){0});
}

void course_await_findings(Runner *runner)
{
    AWAIT(runner, runner->failure || (runner->findings && !runner->talk.wants_findings &&
                                      !runner->talk.awaits_findings));
    REQUIRE(!runner->failure, "%s", runner->failure->messages);
}

const char *course_probe(Runner *runner, int x, int y)
{
    static char *text;
    runner_move_probe(runner, (Cell){x, y});
    course_await_findings(runner);
    Report *report = explanation_new(runner, EXPLAIN_EVERY_VISIT);
    g_free(text);
    text = report_text(report);
    report_free(report);
    return text;
}
