// A flood fill spreads from a seed until it meets a wall.
// If this file is called starter.c, you can build it like this:
//   Linux:            cc starter.c -o flood -lglut -lGLU -lGL -lm
//   macOS:            cc starter.c -o flood -framework GLUT -framework OpenGL
//   Windows (MSYS2):  gcc starter.c -o flood -lfreeglut -lglu32 -lopengl32
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef __APPLE__
#define GL_SILENCE_DEPRECATION
#include <GLUT/glut.h>
#else
#include <GL/freeglut.h>
#endif

#define COLUMNS 24
#define ROWS 14
static const int SEED_X = 10, SEED_Y = 6;
// Each # is a wall. Row 0 is at the top.
static const char PICTURE[ROWS][COLUMNS + 1] = {
    "........................", // the comments keep each row on a line of its own
    ".##############.........", //
    ".#.............#........", //
    ".#..............#.......", //
    ".#...###.........#......", //
    ".#...#.#..........#.....", //
    ".#...###...........####.", //
    ".#....................#.", //
    ".#..........#.........#.", //
    ".#..........#....##...#.", //
    ".#######....#....##...#.", //
    ".......#....#.........#.", //
    ".......################.", //
    "........................",
};
// The steps to a pixel's neighbours: left, right, up and down, and then the four corners.
static const int STEPS[8][2] = {{-1, 0},  {1, 0},  {0, -1}, {0, 1},
                                {-1, -1}, {1, -1}, {-1, 1}, {1, 1}};

static int width = 800, height = 600;
static int neighbours = 4;
static bool using_queue = false;
static int shown = 80;           // how many of the painted pixels to show
static int order[ROWS][COLUMNS]; // 1 for the first pixel painted, and so on; 0 if it is not
static int painted;

static bool inside(int x, int y)
{
    return x >= 0 && x < COLUMNS && y >= 0 && y < ROWS && PICTURE[y][x] != '#' && order[y][x] == 0;
}

static void paint(int x, int y)
{
    order[y][x] = ++painted;
}

// Recursion follows one path as far as it can. A large picture would overflow the call stack.
static void fill(int x, int y)
{
    if (!inside(x, y)) {
        return;
    }
    paint(x, y);
    for (int i = 0; i < neighbours; i++) {
        fill(x + STEPS[i][0], y + STEPS[i][1]);
    }
}

// A queue takes the nearest pixels first, so the paint spreads like a wave.
static void fill_with_queue(int x, int y)
{
    int queue[ROWS * COLUMNS][2] = {{x, y}}; // no pixel joins it twice
    int head = 0, tail = 0;
    if (inside(x, y)) {
        paint(x, y);
        tail++;
    }
    for (; head < tail; head++) {
        for (int i = 0; i < neighbours; i++) {
            x = queue[head][0] + STEPS[i][0];
            y = queue[head][1] + STEPS[i][1];
            if (inside(x, y)) {
                paint(x, y);
                queue[tail][0] = x;
                queue[tail++][1] = y;
            }
        }
    }
}

static void draw_pixel(int x, int y)
{
    if (PICTURE[y][x] == '#') {
        glColor3d(0, 0, 0);
    } else if (x == SEED_X && y == SEED_Y) {
        glColor3d(1, 0.3, 0);
    } else if (order[y][x] > 0 && order[y][x] <= shown) {
        glColor3d(0, 0.2 + 0.7 * order[y][x] / painted, 1); // later pixels are lighter
    } else {
        glColor3d(1, 1, 1);
    }
    glRectd(x + 0.04, y + 0.04, x + 0.96, y + 0.96); // the gaps make a grid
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
    painted = 0;
    memset(order, 0, sizeof order);
    if (using_queue) {
        fill_with_queue(SEED_X, SEED_Y);
    } else {
        fill(SEED_X, SEED_Y);
    }

    glClearColor(0.2f, 0.2f, 0.2f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    const double cell = fmin(width / (COLUMNS + 1.0), height / (ROWS + 4.0));
    use_2d(-0.5, width / cell - 0.5, height / cell - 3.5, -3.5); // leave room for the text
    for (int i = 0; i < COLUMNS * ROWS; i++) {
        draw_pixel(i % COLUMNS, i / COLUMNS);
    }

    char text[300];
    snprintf(
        text, sizeof text,
        "Paint spreads from the orange seed. The later a pixel is painted, the lighter it is.\n"
        "[space] paint more    [f] finish    [r] restart    Painted: %d of %d\n"
        "[a] algorithm: %s    [n] neighbours: %d    [q] quit",
        shown < painted ? shown : painted, painted, using_queue ? "queue" : "recursion",
        neighbours);
    draw_text(text);
    glutSwapBuffers();
}

static void keyboard(unsigned char key, int x, int y)
{
    (void)x, (void)y; // where the mouse is does not matter
    switch (key) {
    case ' ': shown += 4; break;
    case 'f': shown = COLUMNS * ROWS; break;
    case 'r': shown = 1; break;
    case 'a': using_queue = !using_queue; break;
    case 'n': neighbours = neighbours == 4 ? 8 : 4; break;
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
    glutCreateWindow("flood starter");
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}

// Things to try:
// 1. With 8 neighbours the paint leaks out. Add walls to PICTURE until it stays in.
// 2. Change the order of STEPS. Does the path change? Does the finished picture?
// 3. Count how deep the recursion goes. How deep might it go in a picture of a million pixels?
