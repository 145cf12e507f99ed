// Compositing uses blending to combine two images into one.
// If this file is called starter.c, you can build it like this:
//   Linux:            cc starter.c -o composite -lglut -lGLU -lGL -lm
//   macOS:            cc starter.c -o composite -framework GLUT -framework OpenGL
//   Windows (MSYS2):  gcc starter.c -o composite -lfreeglut -lglu32 -lopengl32
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#ifdef __APPLE__
#define GL_SILENCE_DEPRECATION
#include <GLUT/glut.h>
#else
#include <GL/freeglut.h>
#endif

#define TEXELS 256 // along each side of an image; OpenGL 1.1 needs a power of two
#define PETALS 6

enum { OVER, FADE, ADD, MULTIPLY, MODES };
static const char *const MODE_NAMES[MODES] = {
    "over = flower * alpha * t + sunset * (1 - alpha * t)",
    "fade = flower * t + sunset * (1 - t)",
    "add = flower * alpha * t + sunset",
    "multiply = flower * sunset",
};

static int width = 800, height = 600;
static int mode = OVER;
static double t = 0.75; // how much of the flower to use
static GLuint sunset, flower;

static void set_colour(GLfloat texel[4], double red, double green, double blue, double alpha)
{
    texel[0] = red;
    texel[1] = green;
    texel[2] = blue;
    texel[3] = alpha;
}

// These two functions give an image's colour at (x, y), where both run from -1 to 1.
static void paint_sunset(double x, double y, GLfloat texel[4])
{
    if (y < -0.4 + 0.15 * sin(5 * x)) {
        set_colour(texel, 0.1, 0.3, 0.3, 1); // hills
    } else if (hypot(x - 0.4, y - 0.2) < 0.3) {
        set_colour(texel, 1, 1, 0.6, 1); // sun
    } else {
        set_colour(texel, 0.6 - 0.4 * y, 0.5 - 0.1 * y, 0.5 + 0.4 * y, 1); // sky
    }
}

static void paint_flower(double x, double y, GLfloat texel[4])
{
    const double radius = hypot(x, y);
    if (radius < 0.18) {
        set_colour(texel, 1, 0.8, 0, 1); // centre
    } else if (radius < 0.6 + 0.25 * cos(PETALS * atan2(y, x))) {
        set_colour(texel, 1, 0.1, 0.5, 1); // petals
    } else {
        set_colour(texel, 0.2, 0.6, 0.2, 0); // grass, which its alpha of 0 cuts away
    }
}

static GLuint make_texture(void (*paint)(double x, double y, GLfloat texel[4]))
{
    static GLfloat image[TEXELS][TEXELS][4];
    for (int row = 0; row < TEXELS; row++) {
        for (int column = 0; column < TEXELS; column++) {
            paint((2 * column + 1.0) / TEXELS - 1, (2 * row + 1.0) / TEXELS - 1,
                  image[row][column]);
        }
    }
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, TEXELS, TEXELS, 0, GL_RGBA, GL_FLOAT, image);
    return texture;
}

// Draws a square image. Each of its texels is first multiplied by the present glColor.
static void draw_image(GLuint texture, double left, double bottom, double size)
{
    const double corners[4][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    glEnable(GL_TEXTURE_2D);
    glBindTexture(GL_TEXTURE_2D, texture);
    glBegin(GL_QUADS);
    for (int i = 0; i < 4; i++) {
        glTexCoord2dv(corners[i]);
        glVertex2d(left + size * corners[i][0], bottom + size * corners[i][1]);
    }
    glEnd();
    glDisable(GL_TEXTURE_2D);
}

static void draw_composite(double left, double bottom, double size)
{
    const double sunset_share = mode == FADE ? 1 - t : 1, flower_share = mode == FADE ? t : 1;
    glColor3d(sunset_share, sunset_share, sunset_share);
    draw_image(sunset, left, bottom, size);

    glEnable(GL_BLEND);
    switch (mode) {
    case OVER: glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA); break;
    case FADE: glBlendFunc(GL_ONE, GL_ONE); break;
    case ADD: glBlendFunc(GL_SRC_ALPHA, GL_ONE); break;
    case MULTIPLY: glBlendFunc(GL_DST_COLOR, GL_ZERO); break;
    }
    glColor4d(flower_share, flower_share, flower_share, t);
    draw_image(flower, left, bottom, size);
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
    glClear(GL_COLOR_BUFFER_BIT);
    const double unit = fmin(width / 8.0, height / 6.0); // keep x = -4..4 and y = -3..3 in view
    use_2d(-width / unit / 2, width / unit / 2, -height / unit / 2, height / unit / 2);
    glColor3d(1, 1, 1);
    draw_image(sunset, -3.7, -0.3, 2.3);
    draw_image(flower, -3.7, -2.8, 2.3);
    draw_composite(-1.1, -2.8, 4.8);

    char text[200];
    snprintf(text, sizeof text, "[m] mode: %s\n[t] the flower's share, t: %.2f    [q] quit",
             MODE_NAMES[mode], t);
    draw_text(text);
    glutSwapBuffers();
}

static void keyboard(unsigned char key, int x, int y)
{
    (void)x, (void)y; // where the mouse is does not matter
    switch (key) {
    case 'm': mode = (mode + 1) % MODES; break;
    case 't': t = t < 1 ? t + 0.25 : 0; break;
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
    glutCreateWindow("composite starter");
    sunset = make_texture(paint_sunset);
    flower = make_texture(paint_flower);
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}

// Things to try:
// 1. Give the petals an alpha of 1 - radius, so that they fade towards their tips.
// 2. Add the mode "screen", with the factors GL_ONE and GL_ONE_MINUS_SRC_COLOR.
// 3. Turn the result into its negative: draw a white square with GL_ONE_MINUS_DST_COLOR, GL_ZERO.
