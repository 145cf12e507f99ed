// Lit and fogged surfaces from an evaluator, GLU and GLUT. Each GLU object lasts for one draw.
#include <GL/glut.h>

static void (*const solids[])(GLdouble) = {glutSolidCube, glutSolidTeapot};

static void place(int column, int row)
{
    glLoadIdentity();
    glTranslatef(column * 2 - 3, row * 2 - 3, -2);
    glRotatef(25, 1, 1, 0);
}

static void draw_patches(void)
{
    GLfloat points[3][3][3];
    for (int i = 0; i < 9; i++) {
        GLfloat *point = points[i / 3][i % 3];
        point[0] = i / 3 - 1;
        point[1] = i % 3 - 1;
        point[2] = i == 4;
    }
    place(0, 0);
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 9, 3, 0, 1, 3, 3, &points[0][0][0]);
    glMapGrid2f(6, 0, 1, 6, 0, 1);
    glEvalMesh2(GL_FILL, 0, 6, 0, 6);

    place(1, 1);
    GLfloat knots[] = {0, 0, 0, 1, 1, 1};
    GLUnurbs *nurbs = gluNewNurbsRenderer();
    gluNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, 5);
    gluBeginSurface(nurbs);
    gluNurbsSurface(nurbs, 6, knots, 6, knots, 9, 3, &points[0][0][0], 3, 3, GL_MAP2_VERTEX_3);
    gluEndSurface(nurbs);
    gluDeleteNurbsRenderer(nurbs);
}

static void draw_arrowhead(void)
{
    GLdouble corners[4][3] = {{-1, -1, 0}, {1, 0, 0}, {-1, 1, 0}, {-0.5, 0, 0}};
    GLUtesselator *tessellator = gluNewTess();
    gluTessCallback(tessellator, GLU_TESS_BEGIN, (void (*)(void))glBegin);
    gluTessCallback(tessellator, GLU_TESS_VERTEX, (void (*)(void))glVertex3dv);
    gluTessCallback(tessellator, GLU_TESS_END, glEnd);
    place(2, 2);
    glNormal3f(0, 0, 1);
    gluTessBeginPolygon(tessellator, 0);
    gluTessBeginContour(tessellator);
    for (int i = 0; i < 4; i++) {
        gluTessVertex(tessellator, corners[i], corners[i]);
    }
    gluTessEndContour(tessellator);
    gluTessEndPolygon(tessellator);
    gluDeleteTess(tessellator);
}

static void display(void)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, (const GLfloat[]){0.8F, 0.8F, 0.8F, 1});
    draw_patches();
    draw_arrowhead();
    for (int i = 0; i < 2; i++) {
        glMaterialfv(GL_FRONT, GL_DIFFUSE, (const GLfloat[]){1, i, 0.3F, 1});
        place(3 * i, 3);
        solids[i](0.9);
        place(2 + i, 0);
        GLUquadric *quadric = gluNewQuadric();
        gluQuadricDrawStyle(quadric, i ? GLU_LINE : GLU_FILL);
        gluSphere(quadric, 0.9, 10, 8);
        gluDeleteQuadric(quadric);
    }
    glutSwapBuffers();
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(128, 128);
    glutCreateWindow("sample");
    glLightfv(GL_LIGHT0, GL_POSITION, (const GLfloat[]){1, 2, 3, 0});
    glMatrixMode(GL_PROJECTION);
    glOrtho(-4, 4, -4, 4, 0, 4);
    glMatrixMode(GL_MODELVIEW);
    const GLenum switches[] = {GL_DEPTH_TEST,  GL_LIGHTING,      GL_LIGHT0,
                               GL_AUTO_NORMAL, GL_MAP2_VERTEX_3, GL_FOG};
    for (int i = 0; i < 6; i++) {
        glEnable(switches[i]);
    }
    glFogf(GL_FOG_DENSITY, 0.2F);
    glutDisplayFunc(display);
    glutMainLoop();
}
