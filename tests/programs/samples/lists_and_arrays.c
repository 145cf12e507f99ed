// Nested display lists, and each way of drawing from arrays. The arrays change between draws.
#include <GL/glut.h>

static GLuint tile, row;

static void make_lists(void)
{
    tile = glGenLists(2);
    row = tile + 1;
    glNewList(tile, GL_COMPILE);
    glBegin(GL_QUADS);
    glColor4ub(250, 120, 0, 160);
    glVertex2s(0, 0);
    glVertex2iv((const GLint[]){40, 0});
    glColor4d(0, 0.5, 1, 0.7);
    glVertex3dv((const GLdouble[]){40, 30, 0});
    glVertex4f(0, 60, 0, 2);
    glEnd();
    glTranslated(30, 0, 0);
    glEndList();
    glNewList(row, GL_COMPILE);
    glPushMatrix();
    glCallLists(4, GL_UNSIGNED_INT, (const GLuint[]){tile, tile, tile, tile});
    glPopMatrix();
    glEndList();
}

static void draw_arrays(void)
{
    GLfloat corners[4][2] = {{0, 34}, {60, 34}, {60, 62}, {0, 62}};
    GLubyte colours[4][4] = {{255, 0, 0, 255}, {0, 255, 0, 200}, {0, 0, 255, 90}, {9, 9, 9, 255}};
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glColorPointer(4, GL_UNSIGNED_BYTE, 0, colours);
    glDrawArrays(GL_QUADS, 0, 4);
    for (int i = 0; i < 4; i++) {
        corners[i][0] += 64;
    }
    glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_SHORT, (const GLushort[]){1, 2, 3});
    glTranslatef(-40, 32, 0);
    glBegin(GL_POLYGON);
    for (int i = 0; i < 4; i++) {
        glArrayElement(i);
    }
    glEnd();
    const GLfloat packed[] = {1, 1, 0, 40, 64, 0, 0, 1, 1, 168, 64, 0, 1, 0, 1, 100, 96, 0};
    glInterleavedArrays(GL_C3F_V3F, 0, packed);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

static void display(void)
{
    glClear(GL_COLOR_BUFFER_BIT);
    glLoadIdentity();
    glCallList(row);
    const GLuint once = glGenLists(1);
    glNewList(once, GL_COMPILE_AND_EXECUTE);
    glColor3b(100, 20, 60);
    glRecti(100, 70, 126, 90);
    glEndList();
    glDeleteLists(once, 1);
    draw_arrays();
    glutSwapBuffers();
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    glutInitWindowSize(128, 128);
    glutCreateWindow("sample");
    glMatrixMode(GL_PROJECTION);
    gluOrtho2D(0, 128, 0, 128);
    glMatrixMode(GL_MODELVIEW);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    make_lists();
    glutDisplayFunc(display);
    glutMainLoop();
}
