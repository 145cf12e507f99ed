// Multisampling tests each edge at several points in every pixel.
// If this file is called starter.c, you can build it like this:
//   Linux:            cc starter.c -o msaa -lglut -lGLU -lGL -lm
//   macOS:            cc starter.c -o msaa -framework GLUT -framework OpenGL
//   Windows (MSYS2):  gcc starter.c -o msaa -lfreeglut -lglu32 -lopengl32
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
#ifndef GL_MULTISAMPLE
#define GL_MULTISAMPLE 0x809D // Windows' header stops at OpenGL 1.1
#define GL_SAMPLES 0x80A9
#endif

#define PI 3.14159265358979
#define PIXELS 96 // along each side of a picture, which is then enlarged so that you can see them
#define RADIUS 36
#define SPOKES 14
#define STRIPES 19

// Where supersampling looks, from a pixel's centre. No two points share a row or a column.
#define SAMPLES 4
static const double OFFSETS[SAMPLES][2] = {
    {-0.125, -0.375}, {0.375, -0.125}, {0.125, 0.375}, {-0.375, 0.125}};

static int width = 800, height = 600;
static GLint window_samples; // how many the window has for each pixel; 0 means no multisampling
static bool antialiasing = true, supersampling = false;
static int degrees = 3;

// Thin triangles, which are all edges, and one rectangle whose stripes come from a texture.
static void draw_scene(double brightness)
{
    glColor3d(brightness, brightness, brightness);
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < SPOKES; i++) {
        const double angle = 2 * PI * i / SPOKES + degrees * PI / 180;
        glVertex2d(0, 0);
        glVertex2d(RADIUS * cos(angle), RADIUS * sin(angle));
        glVertex2d(RADIUS * cos(angle + 0.5 * PI / SPOKES),
                   RADIUS * sin(angle + 0.5 * PI / SPOKES));
    }
    glEnd();

    const double corners[4][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    glEnable(GL_TEXTURE_1D);
    glBegin(GL_QUADS);
    for (int i = 0; i < 4; i++) {
        glTexCoord1d(STRIPES * corners[i][0] + 0.7 * corners[i][1]);
        glVertex2d(RADIUS * (2 * corners[i][0] - 1), 16 * corners[i][1] - RADIUS - 20);
    }
    glEnd();
    glDisable(GL_TEXTURE_1D);
}

// The scene is drawn once. A pixel gets one colour, so only the edges improve.
static void draw_multisampled(void)
{
    glEnable(GL_MULTISAMPLE);
    draw_scene(1);
    glDisable(GL_MULTISAMPLE);
}

// The scene is drawn once for each sample, so the texture improves too. Adding the pictures
// up like this works because the background is black and no shapes overlap.
static void draw_supersampled(void)
{
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    for (int i = 0; i < SAMPLES; i++) {
        glPushMatrix();
        glTranslated(-OFFSETS[i][0], -OFFSETS[i][1], 0);
        draw_scene(1.0 / SAMPLES);
        glPopMatrix();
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

// Copies the two small pictures from the window's corner, as large as will fit above them.
static void enlarge(void)
{
    const int zoom = (int)fmax(1, fmin(width / 2.0, height - PIXELS - 110) / PIXELS);
    use_2d(0, width, 0, height);
    glRasterPos2i(width / 2 - zoom * PIXELS, PIXELS + 4);
    glPixelZoom(zoom, zoom);
    glCopyPixels(0, 0, 2 * PIXELS, PIXELS, GL_COLOR);
}

static void display(void)
{
    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    use_2d(0, width, 0, height); // one unit is one pixel
    glTranslated(PIXELS / 2.0, PIXELS - RADIUS - 2, 0);
    draw_scene(1);
    glTranslated(PIXELS, 0, 0);
    const bool multisampling = window_samples > 0 && !supersampling;
    if (!antialiasing) {
        draw_scene(1);
    } else if (multisampling) {
        draw_multisampled();
    } else {
        draw_supersampled();
    }
    enlarge();

    char text[400];
    snprintf(text, sizeof text,
             "The left picture has one sample in each pixel. The right one has these settings:\n"
             "[a] antialiasing: %s    [m] method: %s with %d samples\n"
             "[r] turn both: %d degrees    [q] quit\n%s",
             antialiasing ? "on" : "off", multisampling ? "multisampling" : "supersampling",
             multisampling ? window_samples : SAMPLES, degrees,
             window_samples > 0 ? "" : "This desktop has no multisampling.");
    draw_text(text);
    glutSwapBuffers();
}

static void keyboard(unsigned char key, int x, int y)
{
    (void)x, (void)y; // where the mouse is does not matter
    switch (key) {
    case 'a': antialiasing = !antialiasing; break;
    case 'm': supersampling = !supersampling; break;
    case 'r': degrees = (degrees + 1) % 360; break;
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
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_MULTISAMPLE);
    if (!glutGet(GLUT_DISPLAY_MODE_POSSIBLE)) {
        glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    }
    glutInitWindowSize(width, height);
    glutCreateWindow("msaa starter");
    glGetIntegerv(GL_SAMPLES, &window_samples); // on Windows, freeglut's glutGet always says 0
    if (window_samples > 0) {
        glDisable(GL_MULTISAMPLE); // it starts switched on
    }
    const GLubyte stripe[2] = {0, 255};
    glTexImage1D(GL_TEXTURE_1D, 0, GL_LUMINANCE, 2, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, stripe);
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}

// Things to try:
// 1. Raise SPOKES until false patterns appear in the right picture too. Why do they come back?
// 2. Put OFFSETS on a square, at 0.25 each way. How many greys has a nearly level edge now?
// 3. Draw the stripes as thin rectangles, with no texture. Does multisampling mend them now?
