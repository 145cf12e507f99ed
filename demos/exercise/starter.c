// Work out the colour where three triangles overlap, and then check it.
// If this file is called starter.c, you can build it like this:
//   Linux:            cc starter.c -o exercise -lglut -lGLU -lGL -lm
//   macOS:            cc starter.c -o exercise -framework GLUT -framework OpenGL
//   Windows (MSYS2):  gcc starter.c -o exercise -lfreeglut -lglu32 -lopengl32
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#ifdef __APPLE__
#define GL_SILENCE_DEPRECATION
#include <GLUT/glut.h>
#else
#include <GL/freeglut.h>
#endif

typedef struct {
    double colour[4]; // red, green, blue and alpha
    double corners[3][2];
} Triangle;

#define TRIANGLES 3
static const Triangle SCENE[TRIANGLES] = {
    {{1, 0, 0, 0.75}, {{-3.4, -2.6}, {1.8, -1}, {-3.4, 0.6}}},
    {{0, 1, 0, 0.5}, {{3.4, -2.6}, {3.4, 0.6}, {-1.8, -1}}},
    {{0, 0, 1, 0.2}, {{-1.6, -2.8}, {1.6, -2.8}, {0, 0.9}}},
};
static const double OVERLAP[2] = {0, -1}; // a point that is inside all three

typedef struct {
    GLenum source, destination;
    const char *name;
} Factors;

#define PAIRS 3
static const Factors FACTORS[PAIRS] = {
    {GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, "GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA"},
    {GL_SRC_ALPHA, GL_ONE, "GL_SRC_ALPHA, GL_ONE"},
    {GL_ONE_MINUS_DST_ALPHA, GL_ONE, "GL_ONE_MINUS_DST_ALPHA, GL_ONE"},
};

static int width = 800, height = 600;
static int pair = 0;     // a place in FACTORS
static int revealed = 2; // the other triangles are only outlined
static bool has_alpha;   // whether the window stores alpha, which the last pair needs

// The first triangle simply replaces the background. The others use the chosen pair.
static Factors factors_for(int triangle)
{
    const Factors replace = {GL_ONE, GL_ZERO, "GL_ONE, GL_ZERO"};
    return triangle == 0 ? replace : FACTORS[pair];
}

static double factor_value(GLenum factor, const double source[4], const double destination[4])
{
    switch (factor) {
    case GL_ZERO: return 0;
    case GL_SRC_ALPHA: return source[3];
    case GL_ONE_MINUS_SRC_ALPHA: return 1 - source[3];
    case GL_ONE_MINUS_DST_ALPHA: return 1 - destination[3];
    default: return 1; // GL_ONE
    }
}

// What OpenGL does to one pixel: source * s + destination * d, in each channel.
static void blend_by_hand(double pixel[4])
{
    for (int i = 0; i < revealed; i++) {
        const double *source = SCENE[i].colour;
        const double s = factor_value(factors_for(i).source, source, pixel);
        const double d = factor_value(factors_for(i).destination, source, pixel);
        for (int channel = 0; channel < 4; channel++) {
            pixel[channel] = fmin(1, source[channel] * s + pixel[channel] * d);
        }
    }
}

static void draw_triangle(const Triangle *triangle, GLenum style)
{
    glBegin(style);
    for (int i = 0; i < 3; i++) {
        glVertex2dv(triangle->corners[i]);
    }
    glEnd();
}

static void draw_scene(void)
{
    glEnable(GL_BLEND);
    for (int i = 0; i < revealed; i++) {
        glBlendFunc(factors_for(i).source, factors_for(i).destination);
        glColor4dv(SCENE[i].colour);
        draw_triangle(&SCENE[i], GL_TRIANGLES);
    }
    glDisable(GL_BLEND);
    glColor3d(1, 1, 1);
    for (int i = revealed; i < TRIANGLES; i++) {
        draw_triangle(&SCENE[i], GL_LINE_LOOP);
    }
}

// Chooses the coordinates of the picture's four sides, for flat drawing.
static void use_2d(double left, double right, double bottom, double top)
{
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluOrtho2D(left, right, bottom, top);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
}

static void draw_text(const char *text)
{
    use_2d(0, width, height, 0);
    glColor3d(1, 1, 1);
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
    glClearColor(0, 0, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    const double unit = fmin(width / 8.0, height / 6.0); // keep x = -4..4 and y = -3..3 in view
    use_2d(-width / unit / 2, width / unit / 2, -height / unit / 2, height / unit / 2);
    draw_scene();

    double hand[4] = {0, 0, 0, 0};
    blend_by_hand(hand);
    GLfloat gpu[4] = {0, 0, 0, 0};
    glReadPixels((int)(width / 2.0 + OVERLAP[0] * unit), (int)(height / 2.0 + OVERLAP[1] * unit), 1,
                 1, GL_RGBA, GL_FLOAT, gpu);

    const double *next = SCENE[revealed % TRIANGLES].colour;
    char text[500];
    snprintf(text, sizeof text,
             "[f] factors: %s\n[space] triangles shown: %d of %d    [q] quit\n"
             "The overlap by the formula: (%.3f, %.3f, %.3f, %.3f)\n"
             "The overlap read from OpenGL: (%.3f, %.3f, %.3f, %.3f), %s\n"
             "%s (%g, %g, %g, %g). What will the overlap be then?",
             FACTORS[pair].name, revealed, TRIANGLES, hand[0], hand[1], hand[2], hand[3], gpu[0],
             gpu[1], gpu[2], gpu[3], has_alpha ? "after rounding" : "with no alpha stored",
             revealed < TRIANGLES ? "Next comes" : "We start again with", next[0], next[1], next[2],
             next[3]);
    draw_text(text);

    // Set the window's alpha back to 1, or some desktops would show through it.
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_TRUE);
    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glutSwapBuffers();
}

static void keyboard(unsigned char key, int x, int y)
{
    (void)x, (void)y; // where the mouse is does not matter
    switch (key) {
    case ' ': revealed = revealed % TRIANGLES + 1; break;
    case 'f': pair = (pair + 1) % (has_alpha ? PAIRS : PAIRS - 1); break;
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
    glutInitDisplayMode(GLUT_RGBA | GLUT_DOUBLE | GLUT_ALPHA); // GLUT_RGBA alone stores no alpha
    if (!glutGet(GLUT_DISPLAY_MODE_POSSIBLE)) {
        glutInitDisplayMode(GLUT_RGBA | GLUT_DOUBLE);
    }
    glutInitWindowSize(width, height);
    glutCreateWindow("exercise starter");
    has_alpha = glutGet(GLUT_WINDOW_ALPHA_SIZE) > 0;
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}

// Things to try:
// 1. Change the colours in SCENE, and work out the overlap on paper before you run the program.
// 2. Add GL_DST_ALPHA to factor_value, and a pair that uses it to FACTORS. Do the answers agree?
// 3. Swap the last two triangles. For which pair of factors does the final colour stay the same?
