// Blending mixes a new colour with the one that a pixel already has.
// If this file is called starter.c, you can build it like this:
//   Linux:            cc starter.c -o blend -lglut -lGLU -lGL -lm
//   macOS:            cc starter.c -o blend -framework GLUT -framework OpenGL
//   Windows (MSYS2):  gcc starter.c -o blend -lfreeglut -lglu32 -lopengl32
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
#define RADIUS 1.3
static const double DISC_COLOURS[3][3] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
static const double DISC_CENTRES[3][2] = {{-0.8, -1}, {0.8, -1}, {0, 0.3}};

typedef struct {
    GLenum value;
    const char *name;
} Factor;

// The "source" is the new colour. The "destination" is the colour that is already there.
#define FACTORS 5
static const Factor SOURCE_FACTORS[FACTORS] = {
    {GL_SRC_ALPHA, "GL_SRC_ALPHA"},
    {GL_ONE, "GL_ONE"},
    {GL_ZERO, "GL_ZERO"},
    {GL_DST_COLOR, "GL_DST_COLOR"},
    {GL_ONE_MINUS_DST_COLOR, "GL_ONE_MINUS_DST_COLOR"},
};
static const Factor DESTINATION_FACTORS[FACTORS] = {
    {GL_ONE_MINUS_SRC_ALPHA, "GL_ONE_MINUS_SRC_ALPHA"},
    {GL_ONE, "GL_ONE"},
    {GL_ZERO, "GL_ZERO"},
    {GL_SRC_COLOR, "GL_SRC_COLOR"},
    {GL_ONE_MINUS_SRC_COLOR, "GL_ONE_MINUS_SRC_COLOR"},
};

static int width = 800, height = 600;
static bool blending = true;
static int source = 0, destination = 0; // places in the two tables
static double alpha = 0.5;              // 0 is invisible and 1 is solid

// Eight bars, from black to white, for the discs to mix with.
static void draw_bars(void)
{
    for (int i = 0; i < 8; i++) {
        glColor3d(i / 7.0, i / 7.0, i / 7.0);
        glRectd(i - 4, -1.5, i - 3, -0.5);
    }
}

static void draw_disc(const double centre[2])
{
    glBegin(GL_POLYGON);
    for (int i = 0; i < 90; i++) {
        const double angle = 2 * PI * i / 90;
        glVertex2d(centre[0] + RADIUS * cos(angle), centre[1] + RADIUS * sin(angle));
    }
    glEnd();
}

// Each pixel becomes: source * source factor + destination * destination factor.
static void draw_blended_discs(void)
{
    if (blending) {
        glEnable(GL_BLEND);
    }
    glBlendFunc(SOURCE_FACTORS[source].value, DESTINATION_FACTORS[destination].value);
    for (int i = 0; i < 3; i++) {
        glColor4d(DISC_COLOURS[i][0], DISC_COLOURS[i][1], DISC_COLOURS[i][2], alpha);
        draw_disc(DISC_CENTRES[i]);
    }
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
    glClearColor(0.2f, 0.2f, 0.2f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    const double unit = fmin(width / 8.0, height / 6.0); // keep x = -4..4 and y = -3..3 in view
    use_2d(-width / unit / 2, width / unit / 2, -height / unit / 2, height / unit / 2);
    draw_bars();
    draw_blended_discs();

    char text[300];
    snprintf(text, sizeof text,
             "pixel = source * source factor + destination * destination factor\n"
             "[s] source factor: %s\n[d] destination factor: %s\n"
             "[a] alpha: %.2f    [b] blending: %s    [q] quit",
             SOURCE_FACTORS[source].name, DESTINATION_FACTORS[destination].name, alpha,
             blending ? "on" : "off");
    draw_text(text);
    glutSwapBuffers();
}

static void keyboard(unsigned char key, int x, int y)
{
    (void)x, (void)y; // where the mouse is does not matter
    switch (key) {
    case 's': source = (source + 1) % FACTORS; break;
    case 'd': destination = (destination + 1) % FACTORS; break;
    case 'a': alpha = alpha < 1 ? alpha + 0.25 : 0; break;
    case 'b': blending = !blending; break;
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
    glutCreateWindow("blend starter");
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}

// Things to try:
// 1. Draw the discs in the opposite order. For which pairs of factors does the order not matter?
// 2. Make the discs cyan, magenta and yellow, and the bars white. Which factors mix like inks?
// 3. Give each vertex of a disc its own alpha, so that the disc fades from one side to the other.
