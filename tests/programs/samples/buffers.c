// A single-buffered program that picks, stencils, accumulates, and draws with exclusive or.
#include <GL/glut.h>

static void pick(void)
{
    GLuint hits[16];
    glSelectBuffer(16, hits);
    glRenderMode(GL_SELECT);
    glInitNames();
    glPushName(1);
    glRecti(0, 0, 128, 128);
    glColor3f(glRenderMode(GL_RENDER), 0.6F, 0.2F);
}

static void draw_pass(int shift)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    pick();
    glPushAttrib(GL_ENABLE_BIT | GL_COLOR_BUFFER_BIT);
    glEnable(GL_STENCIL_TEST);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glStencilFunc(GL_ALWAYS, 1, 1);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    glRecti(10 + shift, 10, 70 + shift, 90);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glStencilFunc(GL_EQUAL, 1, 1);
    glRecti(0, 40, 128, 128);
    glPopAttrib();
    glFlush();
}

static void display(void)
{
    for (int pass = 0; pass < 2; pass++) {
        draw_pass(30 * pass);
        glAccum(pass ? GL_ACCUM : GL_LOAD, 0.5F);
    }
    glAccum(GL_RETURN, 1);
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);
    glColor3f(1, 1, 1);
    glRecti(0, 70, 128, 120);
    glDisable(GL_COLOR_LOGIC_OP);
    // These lie exactly between two rows of pixels.
    glBegin(GL_LINES);
    for (int y = 16; y <= 17; y++) {
        glColor3f(0, y - 16, 1);
        glVertex2i(0, y);
        glVertex2i(128, y);
    }
    glEnd();
    glFlush();
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_SINGLE | GLUT_STENCIL | GLUT_ACCUM);
    glutInitWindowSize(128, 128);
    glutCreateWindow("sample");
    gluOrtho2D(0, 128, 0, 128);
    glutDisplayFunc(display);
    glutMainLoop();
}
