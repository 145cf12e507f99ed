// A smooth line gives each pixel an alpha for how much of it is covered.
// If this file is called starter.c, you can build it like this:
//   Linux:            cc starter.c -o smooth -lglut -lGLU -lGL -lm
//   macOS:            cc starter.c -o smooth -framework GLUT -framework OpenGL
//   Windows (MSYS2):  gcc starter.c -o smooth -lfreeglut -lglu32 -lopengl32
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
#define PIXELS 48 // along each side of a picture, which is then enlarged so that you can see them
#define SPOKES 12

static int width = 800, height = 600;
static bool smoothing = true, blending = true;
static int line_width = 1;
static int degrees = 10;

// A wheel of lines. One unit is one pixel.
static void draw_wheel(void)
{
    glLineWidth(line_width);
    glColor3d(1, 1, 1);
    glBegin(GL_LINES);
    for (int i = 0; i < SPOKES; i++) {
        const double angle = 2 * PI * i / SPOKES + degrees * PI / 180;
        const double x = PIXELS / 2.0 * cos(angle), y = PIXELS / 2.0 * sin(angle);
        glVertex2d(0.2 * x, 0.2 * y);
        glVertex2d(0.9 * x, 0.9 * y);
    }
    glEnd();
}

// Smoothing only changes alpha. It takes blending to turn that alpha into a shade.
static void draw_smooth_wheel(void)
{
    if (smoothing) {
        glEnable(GL_LINE_SMOOTH);
    }
    if (blending) {
        glEnable(GL_BLEND);
        glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    }
    draw_wheel();
    glDisable(GL_LINE_SMOOTH);
    glDisable(GL_BLEND);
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

// Takes the two small pictures from the window's corner, and shows them as large as will fit.
static void enlarge(void)
{
    static GLfloat pictures[PIXELS][2 * PIXELS][3];
    glReadPixels(0, 0, 2 * PIXELS, PIXELS, GL_RGB, GL_FLOAT, pictures);
    glClear(GL_COLOR_BUFFER_BIT);
    const int zoom = (int)fmax(1, fmin(width / 2.0, height * 0.8) / PIXELS);
    use_2d(0, width, 0, height);
    glRasterPos2i(width / 2 - zoom * PIXELS, height / 10);
    glPixelZoom(zoom, zoom);
    glDrawPixels(2 * PIXELS, PIXELS, GL_RGB, GL_FLOAT, pictures);
}

static void display(void)
{
    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    use_2d(0, width, 0, height);
    glTranslated(PIXELS / 2.0, PIXELS / 2.0, 0);
    draw_wheel();
    glTranslated(PIXELS, 0, 0);
    draw_smooth_wheel();
    enlarge();

    char text[300];
    snprintf(text, sizeof text,
             "The left wheel is plain. The right one has these settings:\n"
             "[s] smoothing: %s    [b] blending: %s\n"
             "For both wheels:    [w] line width: %d    [r] turn: %d degrees    [q] quit",
             smoothing ? "on" : "off", blending ? "on" : "off", line_width, degrees);
    draw_text(text);
    glutSwapBuffers();
}

static void keyboard(unsigned char key, int x, int y)
{
    (void)x, (void)y; // where the mouse is does not matter
    switch (key) {
    case 's': smoothing = !smoothing; break;
    case 'b': blending = !blending; break;
    case 'w': line_width = line_width % 3 + 1; break;
    case 'r': degrees = (degrees + 2) % 360; break;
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
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE); // multisampling would override the smoothing
    glutInitWindowSize(width, height);
    glutCreateWindow("smooth starter");
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}

// Things to try:
// 1. Hold r down and watch one spoke of each wheel. Then set PIXELS to 200 and watch again.
// 2. Set SPOKES to 60 and blend with GL_SRC_ALPHA, GL_ONE. What changes where lines overlap?
// 3. Add a large point with GL_POINT_SMOOTH and a triangle with GL_POLYGON_SMOOTH. Some drivers,
//    such as Mesa's, leave their edges hard. Does yours?
