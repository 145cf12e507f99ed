// Depth of field is the mean of the views from all over a lens.
// If this file is called starter.c, you can build it like this:
//   Linux:            cc starter.c -o dof -lglut -lGLU -lGL -lm
//   macOS:            cc starter.c -o dof -framework GLUT -framework OpenGL
//   Windows (MSYS2):  gcc starter.c -o dof -lfreeglut -lglu32 -lopengl32
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#ifdef __APPLE__
#define GL_SILENCE_DEPRECATION
#include <GLUT/glut.h>
#else
#include <GL/freeglut.h>
#endif

#define NEAR_PLANE 1.0
#define FAR_PLANE 60.0
#define EYE_HEIGHT 1.2       // of the lens's centre, above the floor
#define HALF_HEIGHT 0.35     // of the near plane
#define GOLDEN_ANGLE 2.39996 // in radians; turning by it spreads points evenly over a disc

// Where the teapots stand. The eye is above the origin, and looks along -z.
static const double PLACES[3][3] = {{-1.2, 0.45, -5}, {0.6, 0.45, -8}, {4, 0.45, -14}};
static const double COLOURS[3][3] = {{1, 0.2, 0.1}, {1, 0.8, 0.1}, {0.2, 0.6, 1}};

static int width = 800, height = 600;
static int passes = 16;
static int focused = 1;          // which teapot is sharp
static double lens_radius = 0.2; // 0 would be a pinhole, which keeps everything sharp

// Chooses the coordinates of the picture's four sides, for flat drawing.
static void use_2d(double left, double right, double bottom, double top)
{
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluOrtho2D(left, right, bottom, top);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
}

// Moves the eye to (x, y) on the lens, and leans the frustum back the other way by just enough
// to keep still whatever is at the distance `focus`.
static void look_from_lens(double x, double y, double focus)
{
    const double half_width = HALF_HEIGHT * width / height;
    const double dx = -x * NEAR_PLANE / focus, dy = -y * NEAR_PLANE / focus;
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(dx - half_width, dx + half_width, dy - HALF_HEIGHT, dy + HALF_HEIGHT, NEAR_PLANE,
              FAR_PLANE);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslated(-x, -y - EYE_HEIGHT, 0);
}

// Each pass is a sharp picture from one point of the lens. The points form a spiral.
static void draw_pass(int pass)
{
    const double radius = lens_radius * sqrt((double)pass / passes), angle = pass * GOLDEN_ANGLE;
    look_from_lens(radius * cos(angle), radius * sin(angle), -PLACES[focused][2]);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glPushMatrix();
    glRotated(90, 1, 0, 0); // lay the tiles flat
    for (int x = -20; x < 20; x++) {
        for (int z = -30; z < 0; z++) {
            const double grey = (x + z) % 2 == 0 ? 0.8 : 0.2;
            glColor3d(grey, grey, grey);
            glRectd(x, z, x + 1, z + 1);
        }
    }
    glPopMatrix();
    glEnable(GL_LIGHTING);
    for (int i = 0; i < 3; i++) {
        glPushMatrix();
        glTranslated(PLACES[i][0], PLACES[i][1], PLACES[i][2]);
        glColor3dv(COLOURS[i]);
        glutSolidTeapot(0.6);
        glPopMatrix();
    }
    glDisable(GL_LIGHTING);
    glDisable(GL_DEPTH_TEST);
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
    glClearColor(0.1f, 0.15f, 0.3f, 1);
    if (glutGet(GLUT_WINDOW_ACCUM_RED_SIZE) > 0) {
        average_with_accum();
    } else {
        average_in_memory();
    }
    char text[200];
    snprintf(text, sizeof text,
             "Only what is at the distance of the focus stays sharp.\n"
             "[f] focus: %g    [l] lens radius: %g    [p] passes: %d    [q] quit",
             -PLACES[focused][2], lens_radius, passes);
    draw_text(text);
    glutSwapBuffers();
}

static void keyboard(unsigned char key, int x, int y)
{
    (void)x, (void)y; // where the mouse is does not matter
    switch (key) {
    case 'f': focused = (focused + 1) % 3; break;
    case 'l': lens_radius = lens_radius < 0.4 ? lens_radius * 2 : 0.05; break;
    case 'p': passes = passes < 64 ? passes * 4 : 1; break;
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
    glutCreateWindow("dof starter");
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL); // lit objects take their colour from glColor
    glEnable(GL_NORMALIZE);      // some GLUTs scale the teapot, and its normals with it
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}

// Things to try:
// 1. Set dx and dy to 0, so that the frustum does not lean. At what distance is the focus now?
// 2. Pass 0 for y, so that the lens is a slit. Which edges of the tiles stay sharp?
// 3. Put a tiny white ball far away and use 64 passes. Its blur has the shape of the lens.
