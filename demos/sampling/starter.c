// Samples estimate how much of each pixel a triangle covers.
// If this file is called starter.c, you can build it like this:
//   Linux:            cc starter.c -o sampling -lglut -lGLU -lGL -lm
//   macOS:            cc starter.c -o sampling -framework GLUT -framework OpenGL
//   Windows (MSYS2):  gcc starter.c -o sampling -lfreeglut -lglu32 -lopengl32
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
#define PIXELS 12 // along each side of a picture; pixel (x, y) runs to (x + 1, y + 1)
#define MOST_PER_SIDE 4

typedef struct {
    double x, y;
} Point;

// The corners go anticlockwise, and are measured from the picture's centre.
static const Point CORNERS[3] = {{-4.6, -3.3}, {5.3, -1.4}, {-1.2, 5.4}};

static int width = 800, height = 600;
static int per_side = 3; // the right picture has per_side * per_side samples in each pixel
static bool jittered = false, showing_samples = true;
static int degrees = 0;
static Point triangle[3];

// This is positive when p is to the left of the line from a to b.
static double edge_function(Point a, Point b, Point p)
{
    return (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
}

static bool inside(Point p)
{
    return edge_function(triangle[0], triangle[1], p) >= 0 &&
           edge_function(triangle[1], triangle[2], p) >= 0 &&
           edge_function(triangle[2], triangle[0], p) >= 0;
}

// Cuts the pixel into n by n cells, with a sample at the centre of each.
// Jitter moves a sample to a random place in its cell.
static Point sample_point(int x, int y, int column, int row, int n)
{
    const double across = jittered ? rand() / (RAND_MAX + 1.0) : 0.5;
    const double up = jittered ? rand() / (RAND_MAX + 1.0) : 0.5;
    const Point p = {x + (column + across) / n, y + (row + up) / n};
    return p;
}

// The pixel's brightness is the share of its samples that are inside the triangle.
static void draw_pixel(int x, int y, int n)
{
    Point samples[MOST_PER_SIDE * MOST_PER_SIDE];
    int hits = 0;
    for (int i = 0; i < n * n; i++) {
        samples[i] = sample_point(x, y, i % n, i / n, n);
        hits += inside(samples[i]);
    }
    const double coverage = (double)hits / (n * n);
    glColor3d(coverage, coverage, coverage);
    glRectd(x + 0.03, y + 0.03, x + 0.97, y + 0.97); // the gaps make a grid

    for (int i = 0; showing_samples && i < n * n; i++) {
        if (inside(samples[i])) {
            glColor3d(1, 0.3, 0);
        } else {
            glColor3d(0.2, 0.4, 0.8);
        }
        glRectd(samples[i].x - 0.05, samples[i].y - 0.05, samples[i].x + 0.05, samples[i].y + 0.05);
    }
}

static void draw_picture(int n)
{
    for (int y = 0; y < PIXELS; y++) {
        for (int x = 0; x < PIXELS; x++) {
            draw_pixel(x, y, n);
        }
    }
    if (showing_samples) {
        glColor3d(0, 0.9, 0.3);
        glBegin(GL_LINE_LOOP);
        for (int i = 0; i < 3; i++) {
            glVertex2d(triangle[i].x, triangle[i].y);
        }
        glEnd();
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
    const double c = cos(degrees * PI / 180), s = sin(degrees * PI / 180);
    for (int i = 0; i < 3; i++) {
        triangle[i].x = PIXELS / 2.0 + c * CORNERS[i].x - s * CORNERS[i].y;
        triangle[i].y = PIXELS / 2.0 + s * CORNERS[i].x + c * CORNERS[i].y;
    }
    srand(1); // the same jitter in every frame
    glClearColor(0.2f, 0.2f, 0.2f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    const double unit = fmin(width / 8.0, height / 6.0); // keep x = -4..4 and y = -3..3 in view
    use_2d(-width / unit / 2, width / unit / 2, -height / unit / 2, height / unit / 2);
    for (int side = 0; side < 2; side++) {
        glPushMatrix();
        glTranslated(side == 0 ? -3.9 : 0.06, -2.4, 0);
        glScaled(3.84 / PIXELS, 3.84 / PIXELS, 1);
        draw_picture(side == 0 ? 1 : per_side);
        glPopMatrix();
    }

    char text[300];
    snprintf(text, sizeof text,
             "A pixel's brightness is the share of its samples that are inside the triangle.\n"
             "[n] samples: 1 on the left, %d on the right    [j] jitter: %s\n"
             "[s] show the samples: %s    [r] turn: %d degrees    [q] quit",
             per_side * per_side, jittered ? "on" : "off", showing_samples ? "on" : "off", degrees);
    draw_text(text);
    glutSwapBuffers();
}

static void keyboard(unsigned char key, int x, int y)
{
    (void)x, (void)y; // where the mouse is does not matter
    switch (key) {
    case 'n': per_side = per_side % MOST_PER_SIDE + 1; break;
    case 'j': jittered = !jittered; break;
    case 's': showing_samples = !showing_samples; break;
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
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    glutInitWindowSize(width, height);
    glutCreateWindow("sampling starter");
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}

// Things to try:
// 1. Make the triangle thinner than a pixel, and turn it. In which picture does it break up?
// 2. Change inside so that the shape is a disc. Nothing else in draw_pixel needs to change.
// 3. Add up the coverage of all the pixels. How near is the sum to the triangle's true area?
