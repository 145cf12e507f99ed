// The least that a GLUT program can do, as the yardstick for the window's benchmarks.
// With an argument, it answers each line of input with two times for a clear and swap, in
// milliseconds: the first one after waiting, and the median of those that follow back to back.
#include "stopwatch.h"

#include <GL/glut.h>
#include <stdio.h>

enum { FRAMES = 6 };

static bool timing;

static void clear_and_swap(void)
{
    glClearColor(0.2F, 0.3F, 0.4F, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glutSwapBuffers();
    glFinish();
}

static void display(void)
{
    clear_and_swap();
    while (timing) {
        if (getchar() == EOF) {
            exit(EXIT_SUCCESS);
        }
        double times[FRAMES];
        for (int i = 0; i < FRAMES; i++) {
            const double start = now();
            clear_and_swap();
            times[i] = now() - start;
        }
        printf("%f %f\n", times[0], median(times + 1, FRAMES - 1));
        fflush(stdout);
    }
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    timing = argc > 1;
    glutInitDisplayMode(GLUT_RGBA | GLUT_DOUBLE);
    glutInitWindowSize(1280, 720);
    if (timing) {
        glutInitWindowPosition(0, 720); // a covered window would be quicker to swap
    }
    glutCreateWindow("bare");
    glutDisplayFunc(display);
    glutMainLoop();
}
