// Draw a scene several times, shifted slightly, and average the pictures.
// If this file is called starter.c, you can build it like this:
//   Linux:            cc starter.c -o accum -lglut -lGLU -lGL -lm
//   macOS:            cc starter.c -o accum -framework GLUT -framework OpenGL
//   Windows (MSYS2):  gcc starter.c -o accum -lfreeglut -lglu32 -lopengl32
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

#define PIXELS 96 // along each side of a picture, which is then enlarged so that you can see them
#define NEAR_PLANE 1.0
#define FAR_PLANE 60.0
#define HALF_VIEW 0.4 // half the width, and half the height, of the near plane

typedef struct {
    GLfloat rgb[PIXELS * PIXELS * 3]; // red, green and blue for each pixel
} Picture;

static int width = 800, height = 600;
static int per_side = 4; // there are per_side * per_side passes
static int spread = 1;   // they cover a square that is this many pixels wide

// Slides the near plane by (dx, dy) pixels. The eye stays still, so all depths move equally.
static void jittered_frustum(double dx, double dy)
{
    const double pixel = 2 * HALF_VIEW / PIXELS; // a pixel's size on the near plane
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-HALF_VIEW + dx * pixel, HALF_VIEW + dx * pixel, -HALF_VIEW + dy * pixel,
              HALF_VIEW + dy * pixel, NEAR_PLANE, FAR_PLANE);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
}

static void draw_scene(void)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    gluLookAt(1.3, 2, 5, 0, 0.7, 0, 0, 1, 0);
    glPushMatrix();
    glRotated(90, 1, 0, 0); // lay the tiles flat
    for (int x = -20; x < 20; x++) {
        for (int z = -30; z < 6; z++) {
            const double grey = (x + z) % 2 == 0 ? 0.9 : 0.2;
            glColor3d(grey, grey, grey);
            glRectd(x, z, x + 1, z + 1);
        }
    }
    glPopMatrix();
    glEnable(GL_LIGHTING);
    glColor3d(1, 0.4, 0.1);
    glTranslated(0, 0.6, 0);
    glutSolidTeapot(0.8);
    glDisable(GL_LIGHTING);
    glDisable(GL_DEPTH_TEST);
}

// Averages n * n passes. Each looks through the centre of one cell of a grid laid over the pixel.
static void average(int n, Picture *mean)
{
    static Picture picture;
    const bool has_accum = glutGet(GLUT_WINDOW_ACCUM_RED_SIZE) > 0;
    glViewport(0, 0, PIXELS, PIXELS);
    glScissor(0, 0, PIXELS, PIXELS); // or glClear and glAccum would work on the whole window
    glEnable(GL_SCISSOR_TEST);
    for (int pass = 0; pass < n * n; pass++) {
        const int column = pass % n, row = pass / n;
        jittered_frustum(spread * ((column + 0.5) / n - 0.5), spread * ((row + 0.5) / n - 0.5));
        draw_scene();
        if (has_accum) { // Mesa's glAccum averages in linear light, which looks lighter
            glAccum(pass == 0 ? GL_LOAD : GL_ACCUM, 1.0f / (n * n));
        } else { // the same sum in our own memory, for a desktop that has no accumulation buffer
            glReadPixels(0, 0, PIXELS, PIXELS, GL_RGB, GL_FLOAT, picture.rgb);
            for (int i = 0; i < PIXELS * PIXELS * 3; i++) {
                mean->rgb[i] = (pass == 0 ? 0 : mean->rgb[i]) + picture.rgb[i] / (n * n);
            }
        }
    }
    if (has_accum) {
        glAccum(GL_RETURN, 1);
        glReadPixels(0, 0, PIXELS, PIXELS, GL_RGB, GL_FLOAT, mean->rgb);
    }
    glDisable(GL_SCISSOR_TEST);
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
    static Picture plain, smooth;
    glClearColor(0.1f, 0.15f, 0.3f, 1);
    average(1, &plain);
    average(per_side, &smooth);

    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    use_2d(0, width, 0, height);
    const int zoom = (int)fmax(1, fmin(width / 2.0 - 4, height * 0.8) / PIXELS);
    glPixelZoom(zoom, zoom);
    glRasterPos2i(width / 2 - 4 - zoom * PIXELS, height / 10);
    glDrawPixels(PIXELS, PIXELS, GL_RGB, GL_FLOAT, plain.rgb);
    glRasterPos2i(width / 2 + 4, height / 10);
    glDrawPixels(PIXELS, PIXELS, GL_RGB, GL_FLOAT, smooth.rgb);

    char text[300];
    snprintf(text, sizeof text,
             "The left picture is one pass. The right one is the mean of several.\n"
             "[p] passes: %d    [s] their spread in pixels: %d    [q] quit",
             per_side * per_side, spread);
    draw_text(text);
    glutSwapBuffers();
}

static void keyboard(unsigned char key, int x, int y)
{
    (void)x, (void)y; // where the mouse is does not matter
    switch (key) {
    case 'p': per_side = per_side < 8 ? per_side * 2 : 1; break;
    case 's': spread = spread < 4 ? spread * 2 : 1; break;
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
    glutCreateWindow("accum starter");
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL); // lit objects take their colour from glColor
    glEnable(GL_NORMALIZE);      // some GLUTs scale the teapot, and its normals with it
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}

// Things to try:
// 1. Pass 0 for dy, so that the picture only moves sideways. Which edges stay jagged?
// 2. Choose dx and dy at random, from -0.5 to 0.5. What happens to the far tiles?
// 3. Give the passes near the pixel's centre more weight. Keep the sum of the weights at 1.
