// See-through surfaces must be drawn last, and from far to near.
// If this file is called starter.c, you can build it like this:
//   Linux:            cc starter.c -o transparency -lglut -lGLU -lGL -lm
//   macOS:            cc starter.c -o transparency -framework GLUT -framework OpenGL
//   Windows (MSYS2):  gcc starter.c -o transparency -lfreeglut -lglu32 -lopengl32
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
#define EYE_DISTANCE 7.0
#define EYE_HEIGHT 1.5

typedef struct {
    double z;         // each pane is a square that stands across the z axis
    double colour[4]; // red, green, blue and alpha
} Pane;

#define PANES 3
static const Pane SCENE[PANES] = {
    {1.2, {1, 0, 0, 0.5}},
    {0, {0, 1, 0, 0.5}},
    {-1.2, {0, 0.3, 1, 0.5}},
};

static int width = 800, height = 600;
static bool sorting = true, writing_depth = false;
static int degrees = 40; // how far the eye has walked round the scene
static double eye[3];

static double distance_from_eye(const Pane *pane)
{
    return hypot(hypot(eye[0], eye[1]), eye[2] - pane->z);
}

// For qsort: the further of two panes comes first.
static int further_first(const void *a, const void *b)
{
    const double difference =
        distance_from_eye((const Pane *)b) - distance_from_eye((const Pane *)a);
    return (difference > 0) - (difference < 0);
}

static void draw_solid_ball(void)
{
    glEnable(GL_LIGHTING);
    glColor3d(1, 1, 1);
    glPushMatrix();
    glTranslated(-0.6, -0.6, 0);
    glutSolidSphere(0.6, 40, 20);
    glPopMatrix();
    glDisable(GL_LIGHTING);
}

static void draw_panes(void)
{
    Pane panes[PANES];
    for (int i = 0; i < PANES; i++) {
        panes[i] = SCENE[i];
    }
    if (sorting) {
        qsort(panes, PANES, sizeof(Pane), further_first);
    }
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    // The depth test stays on, so the ball hides what is behind it. But a pane that wrote its
    // own depth would hide any further pane that is drawn after it.
    glDepthMask(writing_depth);
    for (int i = 0; i < PANES; i++) {
        glColor4dv(panes[i].colour);
        glPushMatrix();
        glTranslated(0, 0, panes[i].z);
        glRectd(-1.3, -1.3, 1.3, 1.3);
        glPopMatrix();
    }
    glDepthMask(GL_TRUE); // otherwise glClear could not clear the depth buffer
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

static void display(void)
{
    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(38, (double)width / height, 1, 20);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    eye[0] = EYE_DISTANCE * sin(degrees * PI / 180);
    eye[1] = EYE_HEIGHT;
    eye[2] = EYE_DISTANCE * cos(degrees * PI / 180);
    gluLookAt(eye[0], eye[1], eye[2], 0, 0, 0, 0, 1, 0);

    glEnable(GL_DEPTH_TEST);
    draw_solid_ball();
    draw_panes();
    glDisable(GL_DEPTH_TEST);

    char text[300];
    snprintf(text, sizeof text,
             "[s] sort from far to near: %s    [d] panes write their depth: %s\n"
             "[r] walk round: %d degrees    [q] quit\n"
             "Turn sorting off to see wrong colours. Then write depth as well, to see holes.",
             sorting ? "on" : "off", writing_depth ? "on" : "off", degrees);
    draw_text(text);
    glutSwapBuffers();
}

static void keyboard(unsigned char key, int x, int y)
{
    (void)x, (void)y; // where the mouse is does not matter
    switch (key) {
    case 's': sorting = !sorting; break;
    case 'd': writing_depth = !writing_depth; break;
    case 'r': degrees = (degrees + 15) % 360; break;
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
    glutCreateWindow("transparency starter");
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL); // lit objects take their colour from glColor
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}

// Things to try:
// 1. Draw the ball after the panes. Why does it now seem to be in front of them all?
// 2. Blend with GL_SRC_ALPHA, GL_ONE, as for fire or light. Does sorting still matter?
// 3. Turn one pane with glRotated so that it cuts through another. Is any order right now?
