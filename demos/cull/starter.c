// Culling drops the triangles that face away, before they are filled.
// If this file is called starter.c, you can build it like this:
//   Linux:            cc starter.c -o cull -lglut -lGLU -lGL -lm
//   macOS:            cc starter.c -o cull -framework GLUT -framework OpenGL
//   Windows (MSYS2):  gcc starter.c -o cull -lfreeglut -lglu32 -lopengl32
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

#define PI 3.14159265358979
#define SLICES 12 // around the ball
#define STACKS 6  // from pole to pole
#define EYE_DISTANCE 4.0

typedef struct {
    double x, y, z;
} Point;

enum { DROP_BACK, DROP_FRONT, DROP_NOTHING, MODES };
static const char *const MODE_NAMES[MODES] = {"back faces", "front faces", "nothing"};

static int width = 800, height = 600;
static int mode = DROP_BACK;
static bool mirrored = false, front_is_clockwise = false;
static int degrees = 10;

// A corner of the ball's mesh. A mirror changes the sign of x.
static Point on_ball(int slice, int stack)
{
    const double around = 2 * PI * slice / SLICES + degrees * PI / 180, up = PI * stack / STACKS;
    const Point p = {(mirrored ? -1 : 1) * sin(up) * sin(around), -cos(up), sin(up) * cos(around)};
    return p;
}

// The triangle's area as the eye sees it. It is positive if the corners go anticlockwise.
static double signed_area(const Point corners[3])
{
    double x[3], y[3];
    for (int i = 0; i < 3; i++) {
        x[i] = corners[i].x / (EYE_DISTANCE - corners[i].z); // the perspective division
        y[i] = corners[i].y / (EYE_DISTANCE - corners[i].z);
    }
    return ((x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0])) / 2;
}

// Front faces are blue and back faces are orange. In the view from the side OpenGL culls
// nothing, and we outline the triangles that the eye's view drops.
static void draw_triangle(Point a, Point b, Point c, double shade, bool from_side)
{
    const Point corners[3] = {a, b, c};
    const bool front = front_is_clockwise ? signed_area(corners) < 0 : signed_area(corners) > 0;
    const bool dropped = mode == (front ? DROP_FRONT : DROP_BACK);
    if (front) {
        glColor3d(0.2 * shade, 0.6 * shade, shade);
    } else {
        glColor3d(shade, 0.5 * shade, 0);
    }
    glBegin(from_side && dropped ? GL_LINE_LOOP : GL_TRIANGLES);
    for (int i = 0; i < 3; i++) {
        glVertex3d(corners[i].x, corners[i].y, corners[i].z);
    }
    glEnd();
}

// Seen from outside, each triangle's corners go anticlockwise, until a mirror reverses them.
static void draw_ball(bool from_side)
{
    glViewport(from_side ? width / 2 : 0, 0, width / 2, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    const double half = 0.34 / fmin(width / 2.0, height); // half a pixel on the near plane
    glFrustum(-half * width / 2, half * width / 2, -half * height, half * height, 1, 10);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslated(0, 0, -EYE_DISTANCE);
    glRotated(from_side ? -90 : 0, 0, 1, 0);
    for (int stack = 0; stack < STACKS; stack++) {
        for (int slice = 0; slice < SLICES; slice++) {
            const Point a = on_ball(slice, stack), b = on_ball(slice + 1, stack);
            const Point d = on_ball(slice, stack + 1), c = on_ball(slice + 1, stack + 1);
            if (stack > 0) { // at a pole, two of the four corners are the same point
                draw_triangle(a, b, c, 1, from_side);
            }
            if (stack < STACKS - 1) {
                draw_triangle(a, c, d, 0.7, from_side);
            }
        }
    }
    glViewport(0, 0, width, height);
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

// Writes lines of text at the top left of the window.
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
    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glFrontFace(front_is_clockwise ? GL_CW : GL_CCW);
    if (mode != DROP_NOTHING) {
        glEnable(GL_CULL_FACE);
        glCullFace(mode == DROP_BACK ? GL_BACK : GL_FRONT);
    }
    draw_ball(false);
    glDisable(GL_CULL_FACE);
    draw_ball(true);
    glDisable(GL_DEPTH_TEST);

    char text[400];
    snprintf(text, sizeof text,
             "The eye sees the first picture. In the second, the eye is to the left of the ball.\n"
             "Front faces are blue, back faces are orange, and culled faces are outlines.\n"
             "[c] cull: %s    [f] front faces go: %s\n"
             "[m] mirror: %s    [r] turn: %d degrees    [q] quit",
             MODE_NAMES[mode], front_is_clockwise ? "clockwise" : "anticlockwise",
             mirrored ? "on" : "off", degrees);
    draw_text(text);
    glutSwapBuffers();
}

static void keyboard(unsigned char key, int x, int y)
{
    (void)x, (void)y; // where the mouse is does not matter
    switch (key) {
    case 'c': mode = (mode + 1) % MODES; break;
    case 'f': front_is_clockwise = !front_is_clockwise; break;
    case 'm': mirrored = !mirrored; break;
    case 'r': degrees = (degrees + 5) % 360; break;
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
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(width, height);
    glutCreateWindow("cull starter");
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}

// Things to try:
// 1. Swap two corners in one call of draw_triangle. Where do the holes appear, and why?
// 2. Count the triangles that are dropped. Why are they more than half?
// 3. Draw glutSolidTeapot with culling on. Its faces go clockwise, so which key mends it?
