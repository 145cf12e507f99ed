// Motion blur is the mean of the moments while the shutter is open.
// If this file is called starter.c, you can build it like this:
//   Linux:            cc starter.c -o motion -lglut -lGLU -lGL -lm
//   macOS:            cc starter.c -o motion -framework GLUT -framework OpenGL
//   Windows (MSYS2):  gcc starter.c -o motion -lfreeglut -lglu32 -lopengl32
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
#define FRAME_SECONDS 0.1 // slow, so that you can see each frame
#define RADIUS 0.55

#define BALLS 3
static const double SPEEDS[BALLS] = {0, 6, 18}; // in units a second; the picture is 8 units wide
static const double COLOURS[BALLS][3] = {{0.3, 0.7, 1}, {1, 0.9, 0.2}, {1, 0.3, 0.2}};

static int width = 800, height = 600;
static int passes = 16;
static double shutter = 1; // the share of a frame for which the shutter is open
static int frame = 0;
static bool playing = false;

// Chooses the coordinates of the picture's four sides, for flat drawing.
static void use_2d(double left, double right, double bottom, double top)
{
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluOrtho2D(left, right, bottom, top);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
}

static void draw_scene(double seconds)
{
    for (int ball = 0; ball < BALLS; ball++) {
        const double x = remainder(SPEEDS[ball] * seconds, 10); // go round again after 10 units
        const double y = 1 - 1.5 * ball;
        glColor3dv(COLOURS[ball]);
        glBegin(GL_POLYGON);
        for (int i = 0; i < 60; i++) {
            glVertex2d(x + RADIUS * cos(2 * PI * i / 60), y + RADIUS * sin(2 * PI * i / 60));
        }
        glEnd();
    }
}

// Each pass is a sharp picture of one moment. The moments are spread evenly over the exposure.
static void draw_pass(int pass)
{
    const double moment = shutter * ((pass + 0.5) / passes - 0.5);
    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    const double unit = fmin(width / 8.0, height / 6.0); // keep x = -4..4 and y = -3..3 in view
    use_2d(-width / unit / 2, width / unit / 2, -height / unit / 2, height / unit / 2);
    draw_scene((frame + moment) * FRAME_SECONDS);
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
    if (glutGet(GLUT_WINDOW_ACCUM_RED_SIZE) > 0) {
        average_with_accum();
    } else {
        average_in_memory();
    }
    char text[300];
    snprintf(text, sizeof text,
             "The top ball is still, the middle one is slow and the bottom one is fast.\n"
             "[p] passes: %d    [s] shutter open for: %.0f%% of a frame\n"
             "[space] play: %s    [n] next frame    [q] quit    This is frame %d.",
             passes, 100 * shutter, playing ? "on" : "off", frame);
    draw_text(text);
    glutSwapBuffers();
}

// GLUT calls a timer only once, so this one asks for the next call itself.
static void tick(int unused)
{
    if (playing) {
        frame++;
        glutPostRedisplay();
    }
    glutTimerFunc((unsigned)(1000 * FRAME_SECONDS), tick, unused);
}

static void keyboard(unsigned char key, int x, int y)
{
    (void)x, (void)y; // where the mouse is does not matter
    switch (key) {
    case 'p': passes = passes < 64 ? passes * 4 : 1; break;
    case 's': shutter = shutter > 0.25 ? shutter / 2 : 1; break;
    case 'n': frame++; break;
    case ' ': playing = !playing; break;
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
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_ACCUM);
    if (!glutGet(GLUT_DISPLAY_MODE_POSSIBLE)) {
        glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    }
    glutInitWindowSize(width, height);
    glutCreateWindow("motion starter");
    tick(0);
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}

// Things to try:
// 1. Set the fast ball's speed to 95 and play it with one pass. Why does it seem to go backwards?
// 2. Add a spoke that turns with glRotated. Its tip should blur more than its middle.
// 3. Give later passes more weight, so that a ball has a tail. Keep the sum of the weights at 1.
