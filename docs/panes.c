// Two panes of glass, drawn in the wrong order. Try: rasterlab docs/panes.c
#include <GL/glut.h>

static void display(void)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(1.5, 1, 5, 0, 0, 0, 0, 1, 0);

    glColor4f(1, 0.3f, 0.2f, 0.6f); // the near pane
    glRectf(-1.5f, -1.2f, 0.5f, 0.8f);
    glTranslatef(0, 0, -1);
    glColor4f(0.2f, 0.5f, 1, 0.6f); // the far pane
    glRectf(-0.9f, -1, 1.3f, 1.2f);
    glutSwapBuffers();
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(400, 400);
    glutCreateWindow("panes");
    glClearColor(0.9f, 0.9f, 0.8f, 1);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glMatrixMode(GL_PROJECTION);
    gluPerspective(45, 1, 1, 10);
    glMatrixMode(GL_MODELVIEW);
    glutDisplayFunc(display);
    glutMainLoop();
}
