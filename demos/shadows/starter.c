// A soft shadow is the mean of the hard shadows from all over a light.
// If this file is called starter.c, you can build it like this:
//   Linux:            cc starter.c -o shadows -lglut -lGLU -lGL -lm
//   macOS:            cc starter.c -o shadows -framework GLUT -framework OpenGL
//   Windows (MSYS2):  gcc starter.c -o shadows -lfreeglut -lglu32 -lopengl32
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#ifdef __APPLE__
#define GL_SILENCE_DEPRECATION
#include <GLUT/glut.h>
#else
#include <GL/freeglut.h>
#endif

#define LIGHT_HEIGHT 4.5
static const GLfloat AMBIENT[4] = {0.25f, 0.25f, 0.25f, 1}; // the light that reaches every side
static const double FLOOR[4] = {0, 1, 0, 0}; // the plane ax + by + cz + d = 0, as {a, b, c, d}

static int width = 800, height = 600;
static int passes = 16; // a square number, as the points of the light form a square grid
static double light_x = -1.5, light_size = 1;

// Chooses the coordinates of the picture's four sides, for flat drawing.
static void use_2d(double left, double right, double bottom, double top)
{
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluOrtho2D(left, right, bottom, top);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
}

// Flattens whatever is drawn next on to the plane, along the rays from the light.
// The matrix is (plane . light) * identity - light * transpose(plane).
static void multiply_by_shadow_matrix(const double plane[4], const GLfloat light[4])
{
    const double dot =
        plane[0] * light[0] + plane[1] * light[1] + plane[2] * light[2] + plane[3] * light[3];
    double matrix[16];
    for (int i = 0; i < 16; i++) {
        const int row = i % 4, column = i / 4; // OpenGL stores a matrix column by column
        matrix[i] = (row == column ? dot : 0) - light[row] * plane[column];
    }
    glMultMatrixd(matrix);
}

static void draw_objects(void)
{
    glPushMatrix();
    glTranslated(-1, 1.5, 0); // a cube in the air
    glutSolidCube(1);
    glTranslated(2.5, -0.5, 0); // a ring that stands on the floor
    glutSolidTorus(0.2, 0.8, 16, 32);
    glPopMatrix();
}

static void draw_pass(int pass)
{
    const int n = (int)sqrt(passes), column = pass % n, row = pass / n;
    GLfloat light[4] = {0, LIGHT_HEIGHT, 0, 1};
    light[0] = light_x + light_size * ((column + 0.5) / n - 0.5);
    light[2] = light_size * ((row + 0.5) / n - 0.5);

    glClearColor(0.9f, 0.85f, 0.7f, 1); // the floor fills the whole view
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(40, (double)width / height, 1, 40);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    gluLookAt(0, 7, 9, 0, 1.9, 0, 0, 1, 0);

    glPushMatrix(); // the shadow needs no depth test, since everything else is above it
    multiply_by_shadow_matrix(FLOOR, light);
    glColor3d(0.2, 0.2, 0.25);
    draw_objects();
    glPopMatrix();

    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glLightfv(GL_LIGHT0, GL_POSITION, light);
    glColor3d(1, 0.3, 0.2);
    draw_objects();
    glDisable(GL_LIGHTING);
    glDisable(GL_DEPTH_TEST);

    glTranslated(light_x, LIGHT_HEIGHT, 0); // show the light itself
    glRotated(90, 1, 0, 0);
    glColor3d(1, 0.6, 0);
    glRectd(-light_size / 2, -light_size / 2, light_size / 2, light_size / 2);
}

// Shows the mean of the passes. Mesa's glAccum averages in linear light, which looks lighter.
static void average_with_accum(void)
{
    for (int pass = 0; pass < passes; pass++) {
        draw_pass(pass);
        glAccum(pass == 0 ? GL_LOAD : GL_ACCUM, 1.0f / passes);
    }
    glAccum(GL_RETURN, 1);
}

// The same sum in our own memory, for a desktop that has no accumulation buffer.
static void average_in_memory(void)
{
    const size_t count = (size_t)3 * width * height;
    GLfloat *picture = (GLfloat *)calloc(count, sizeof(GLfloat));
    GLfloat *mean = (GLfloat *)calloc(count, sizeof(GLfloat));
    if (!picture || !mean) {
        perror("The window is too large");
        exit(1);
    }
    for (int pass = 0; pass < passes; pass++) {
        draw_pass(pass);
        glReadPixels(0, 0, width, height, GL_RGB, GL_FLOAT, picture);
        for (size_t i = 0; i < count; i++) {
            mean[i] += picture[i] / passes;
        }
    }
    use_2d(0, width, 0, height);
    glRasterPos2i(0, 0);
    glDrawPixels(width, height, GL_RGB, GL_FLOAT, mean);
    free(picture);
    free(mean);
}

static void draw_text(const char *text)
{
    use_2d(0, width, height, 0);
    glColor3d(0, 0, 0);
    glRasterPos2i(12, 26);
    for (int line = 1; *text; text++) {
        if (*text == '\n') {
            glRasterPos2i(12, 26 * ++line);
        } else {
            glutBitmapCharacter(GLUT_BITMAP_HELVETICA_18, *text);
        }
    }
}

static void display(void)
{
    if (glutGet(GLUT_WINDOW_ACCUM_RED_SIZE) > 0) {
        average_with_accum();
    } else {
        average_in_memory();
    }
    char text[200];
    snprintf(text, sizeof text,
             "Each point of the light casts a hard shadow. Their mean is a soft one.\n"
             "[a] [d] light at x: %g    [s] its size: %g    [p] passes: %d    [q] quit",
             light_x, light_size, passes);
    draw_text(text);
    glutSwapBuffers();
}

static void keyboard(unsigned char key, int x, int y)
{
    (void)x, (void)y; // where the mouse is does not matter
    switch (key) {
    case 'a': light_x = fmax(light_x - 0.5, -3); break;
    case 'd': light_x = fmin(light_x + 0.5, 3); break;
    case 's': light_size = light_size < 2 ? light_size * 2 : 0.25; break;
    case 'p': passes = passes < 64 ? passes * 4 : 1; break;
    case 'q':
    case 27: exit(0); // 27 is Esc
    }
    glutPostRedisplay();
}

static void reshape(int new_width, int new_height)
{
    width = new_width > 0 ? new_width : 1; // we divide by these
    height = new_height > 0 ? new_height : 1;
    glViewport(0, 0, width, height);
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH | GLUT_ACCUM);
    if (!glutGet(GLUT_DISPLAY_MODE_POSSIBLE)) {
        glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    }
    glutInitWindowSize(width, height);
    glutCreateWindow("shadows starter");
    glEnable(GL_LIGHT0);
    glLightfv(GL_LIGHT0, GL_AMBIENT, AMBIENT);
    glEnable(GL_COLOR_MATERIAL); // lit objects take their colour from glColor
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}

// Things to try:
// 1. Lower the cube until it touches the floor. Where is its shadow sharpest, and why?
// 2. Set the light's fourth number to 0, which makes it as far away as the sun.
// 3. Make the light a thin tube by leaving light[2] at 0. Which edges of the shadow stay hard?
