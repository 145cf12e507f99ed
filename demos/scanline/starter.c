// Fill a polygon one row at a time, between the crossings of its edges.
// If this file is called starter.c, you can build it like this:
//   Linux:            cc starter.c -o scanline -lglut -lGLU -lGL -lm
//   macOS:            cc starter.c -o scanline -framework GLUT -framework OpenGL
//   Windows (MSYS2):  gcc starter.c -o scanline -lfreeglut -lglu32 -lopengl32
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

#define COLUMNS 38 // pixel (x, y) runs from (x, y) to (x + 1, y + 1)
#define ROWS 24

typedef struct {
    double x, y;
} Point;

#define CORNERS 5
static const Point POLYGON[CORNERS] = {
    {8.2, 1.1}, {19.1, 23.2}, {30.3, 1.3}, {2.4, 15.2}, {35.8, 14.9}};

typedef struct {
    double x;
    int direction; // 1 where the edge goes up, and -1 where it goes down
} Crossing;

static int width = 800, height = 600;
static int rows_done = 12;
static bool even_odd = true; // the other rule fills wherever the winding number is not zero

static int left_first(const void *a, const void *b)
{
    const double difference = ((const Crossing *)a)->x - ((const Crossing *)b)->x;
    return (difference > 0) - (difference < 0);
}

// Finds where the edges cross the line at height y, from left to right, and returns how many do.
static int find_crossings(double y, Crossing crossings[CORNERS])
{
    int count = 0;
    for (int i = 0; i < CORNERS; i++) {
        const Point a = POLYGON[i], b = POLYGON[(i + 1) % CORNERS];
        // An edge owns its lower end but not its upper one, so a shared corner counts correctly.
        if ((a.y <= y && y < b.y) || (b.y <= y && y < a.y)) {
            crossings[count].x = a.x + (y - a.y) * (b.x - a.x) / (b.y - a.y);
            crossings[count].direction = a.y < b.y ? 1 : -1;
            count++;
        }
    }
    qsort(crossings, count, sizeof(Crossing), left_first);
    return count;
}

static void paint(int x, int y)
{
    glRectd(x + 0.05, y + 0.05, x + 0.95, y + 0.95); // the gaps make a grid
}

// Paints each pixel of row y whose centre is inside the polygon.
static void fill_row(int y)
{
    Crossing crossings[CORNERS];
    const int count = find_crossings(y + 0.5, crossings);
    int winding = 0;
    for (int i = 0; i + 1 < count; i++) {
        winding += crossings[i].direction;
        const bool inside = even_odd ? i % 2 == 0 : winding != 0;
        if (inside) {
            for (int x = (int)ceil(crossings[i].x - 0.5); x + 0.5 < crossings[i + 1].x; x++) {
                paint(x, y);
            }
        }
    }
}

// The outline, and the line through the last row with a mark at each of its crossings.
static void draw_guides(double y)
{
    glColor3d(1, 1, 1);
    glBegin(GL_LINE_LOOP);
    for (int i = 0; i < CORNERS; i++) {
        glVertex2d(POLYGON[i].x, POLYGON[i].y);
    }
    glEnd();
    glColor3d(1, 0.8, 0);
    glRectd(0, y - 0.05, COLUMNS, y + 0.05);
    Crossing crossings[CORNERS];
    const int count = find_crossings(y, crossings);
    for (int i = 0; i < count; i++) {
        glRectd(crossings[i].x - 0.25, y - 0.25, crossings[i].x + 0.25, y + 0.25);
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
    const double cell = fmin(7.6 / COLUMNS, 4.8 / ROWS);
    glTranslated(-3.8, -2.8, 0);
    glScaled(cell, cell, 1);
    glColor3d(0.2, 0.2, 0.2);
    for (int i = 0; i < COLUMNS * ROWS; i++) {
        paint(i % COLUMNS, i / COLUMNS);
    }
    glColor3d(0.2, 0.5, 1);
    for (int y = 0; y < rows_done; y++) {
        fill_row(y);
    }
    draw_guides(rows_done - 0.5);

    char text[300];
    snprintf(text, sizeof text,
             "The yellow line crosses the edges. Pixels between the crossings are painted.\n"
             "[space] next row    [b] back    [f] finish    Rows done: %d of %d\n"
             "[r] rule: %s    [q] quit",
             rows_done, ROWS, even_odd ? "even-odd" : "non-zero winding");
    draw_text(text);
    glutSwapBuffers();
}

static void keyboard(unsigned char key, int x, int y)
{
    (void)x, (void)y; // where the mouse is does not matter
    switch (key) {
    case ' ': rows_done = rows_done < ROWS ? rows_done + 1 : 0; break;
    case 'b': rows_done = rows_done > 0 ? rows_done - 1 : 0; break;
    case 'f': rows_done = ROWS; break;
    case 'r': even_odd = !even_odd; break;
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
    glutCreateWindow("scanline starter");
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}

// Things to try:
// 1. Put the same five corners in an order whose edges do not cross. Do the rules still differ?
// 2. Move the corner at y = 15.2 to 8.5, and change each < to <= in the test of an edge's ends.
//    What goes wrong in that row?
// 3. Avoid a division in every row: keep each edge's x, and add its dx / dy from row to row.
