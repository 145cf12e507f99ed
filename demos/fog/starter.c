// Fog mixes each colour with the fog's own, more so with distance.
// If this file is called starter.c, you can build it like this:
//   Linux:            cc starter.c -o fog -lglut -lGLU -lGL -lm
//   macOS:            cc starter.c -o fog -framework GLUT -framework OpenGL
//   Windows (MSYS2):  gcc starter.c -o fog -lfreeglut -lglu32 -lopengl32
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

static const GLfloat FOG_COLOUR[4] = {0.8f, 0.85f, 0.9f, 1};
#define FOG_START 5.0 // only GL_LINEAR uses these two
#define FOG_END 40.0
#define GATES 10
#define GATE_SPACING 5

#define MODES 3
static const GLenum MODE_VALUES[MODES] = {GL_EXP, GL_EXP2, GL_LINEAR};
static const char *const MODE_NAMES[MODES] = {
    "GL_EXP, where f = exp(-density * d)",
    "GL_EXP2, where f = exp(-(density * d)^2)",
    "GL_LINEAR, where f = (end - d) / (end - start)",
};

static int width = 800, height = 600;
static bool foggy = true;
static int mode = 0; // a place in the two tables
static double density = 0.06;

// The share f of its own colour that a surface keeps at distance d. OpenGL works this out for
// every pixel; we only need it for the text.
static double fog_factor(double d)
{
    switch (MODE_VALUES[mode]) {
    case GL_EXP: return exp(-density * d);
    case GL_EXP2: return exp(-pow(density * d, 2));
    default: return fmax(0, fmin(1, (FOG_END - d) / (FOG_END - FOG_START)));
    }
}

static void switch_fog_on(void)
{
    glEnable(GL_FOG);
    glFogfv(GL_FOG_COLOR, FOG_COLOUR);
    glFogi(GL_FOG_MODE, MODE_VALUES[mode]);
    glFogf(GL_FOG_DENSITY, density);
    glFogf(GL_FOG_START, FOG_START);
    glFogf(GL_FOG_END, FOG_END);
    glHint(GL_FOG_HINT, GL_NICEST);
}

// A path through a row of gates, which all have the same red.
static void draw_scene(void)
{
    // The ground is in small tiles, as some drivers work out the fog only at the vertices.
    glPushMatrix();
    glRotated(90, 1, 0, 0); // lay the tiles flat
    for (int x = -60; x < 60; x += 2) {
        for (int z = -100; z < 0; z += 2) {
            if (x == -2 || x == 0) {
                glColor3d(0.3, 0.3, 0.3);
            } else {
                glColor3d(0.1, 0.5, 0.1);
            }
            glRectd(x, z, x + 2, z + 2);
        }
    }
    glPopMatrix();

    glColor3d(0.8, 0.1, 0);
    for (int gate = 1; gate <= GATES; gate++) {
        glPushMatrix();
        glTranslated(0, 0, -gate * GATE_SPACING);
        glRectd(-2.3, 0, -2, 2.7);
        glRectd(2, 0, 2.3, 2.7);
        glRectd(-2.7, 2.7, 2.7, 3);
        glPopMatrix();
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
    // Fog does not touch the background, so we must give it the fog's colour ourselves.
    glClearColor(FOG_COLOUR[0], FOG_COLOUR[1], FOG_COLOUR[2], 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(55, (double)width / height, 1, 120);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslated(-0.7, -1.5, 0); // the eye is 1.5 above the ground, on the right of the path

    if (foggy) {
        switch_fog_on();
    }
    glEnable(GL_DEPTH_TEST);
    draw_scene();
    glDisable(GL_DEPTH_TEST);
    glDisable(GL_FOG);

    char text[400];
    snprintf(text, sizeof text,
             "At distance d, colour = f * surface + (1 - f) * fog. At d = 10, f is %.2f.\n"
             "[m] mode: %s\n[f] fog: %s    [d] density: %g%s    [q] quit",
             foggy ? fog_factor(10) : 1, MODE_NAMES[mode], foggy ? "on" : "off", density,
             MODE_VALUES[mode] == GL_LINEAR ? " (not used)" : "");
    draw_text(text);
    glutSwapBuffers();
}

static void keyboard(unsigned char key, int x, int y)
{
    (void)x, (void)y; // where the mouse is does not matter
    switch (key) {
    case 'f': foggy = !foggy; break;
    case 'm': mode = (mode + 1) % MODES; break;
    case 'd': density = density < 0.2 ? density * 2 : 0.03; break;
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
    glutCreateWindow("fog starter");
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}

// Things to try:
// 1. Clear the window to blue, and leave the fog grey. Why do the far gates now stand out?
// 2. Make the fog black and the text white. The scene now looks as if you carried a lamp.
// 3. Bring the far plane in from 120 to 22. Which fog hides the place where the scene is cut off?
