// A GLUT program that animates 100,000 lit vertices, sent in the way that STYLE names. With
// SECONDS_TO_RUN set it runs for that long, and prints the milliseconds that a frame took.
#include <GL/glut.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ACROSS = 250, DOWN = 100, VERTICES = 4 * ACROSS * DOWN, WARM_UP_FRAMES = 5 };

static GLfloat mesh[VERTICES][6]; // a normal, then a position
static const char *style;

static void send_vertices(int each_begin)
{
    for (int first = 0; first < VERTICES; first += each_begin) {
        glBegin(GL_QUADS);
        for (int i = first; i < first + each_begin; i++) {
            glNormal3fv(mesh[i]);
            glVertex3fv(mesh[i] + 3);
        }
        glEnd();
    }
}

static void count_frame(void)
{
    static int frames;
    static int start;
    const int now = glutGet(GLUT_ELAPSED_TIME);
    const char *seconds = getenv("SECONDS_TO_RUN");
    start = ++frames == WARM_UP_FRAMES ? now : start;
    if (seconds && frames > WARM_UP_FRAMES && now - start > 1000 * strtod(seconds, NULL)) {
        printf("%f\n", (double)(now - start) / (frames - WARM_UP_FRAMES));
        exit(0);
    }
}

static void display(void)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glRotatef(1, 1, 1, 0);
    if (strcmp(style, "arrays") == 0) {
        glDrawArrays(GL_QUADS, 0, VERTICES);
    } else if (strcmp(style, "list") == 0) {
        glCallList(1);
    } else {
        send_vertices(strcmp(style, "quads") == 0 ? 4 : VERTICES);
    }
    glutSwapBuffers();
    count_frame();
}

int main(int argc, char **argv)
{
    const double pi = acos(-1);
    for (int i = 0; i < VERTICES; i++) {
        const int column = i / 4 % ACROSS + (i % 4 == 1 || i % 4 == 2);
        const int row = i / 4 / ACROSS + (i % 4 >= 2);
        const double around = 2 * pi * column / ACROSS;
        const double down = pi * row / DOWN;
        const double normal[] = {sin(down) * cos(around), sin(down) * sin(around), cos(down)};
        for (int axis = 0; axis < 3; axis++) {
            mesh[i][axis] = (GLfloat)normal[axis];
            mesh[i][axis + 3] = (GLfloat)(0.9 * normal[axis]);
        }
    }
    style = getenv("STYLE") ? getenv("STYLE") : "";
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(640, 480);
    glutCreateWindow("100,000 vertices");
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glInterleavedArrays(GL_N3F_V3F, 0, mesh);
    glNewList(1, GL_COMPILE);
    send_vertices(VERTICES);
    glEndList();
    glutDisplayFunc(display);
    glutIdleFunc(glutPostRedisplay);
    glutMainLoop();
}
