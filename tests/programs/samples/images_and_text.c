// One texture given two images in a frame, pixel rectangles, a stipple, and both kinds of text.
#include <GL/glut.h>
#include <string.h>

static GLubyte image[8][8][3];

static void paint(int seed)
{
    for (int i = 0; i < 8 * 8 * 3; i++) {
        image[i / 24][i / 3 % 8][i % 3] = (GLubyte)(40 + i * seed % 200);
    }
}

static void textured_square(int left)
{
    glBegin(GL_QUADS);
    for (int i = 0; i < 4; i++) {
        const int across = i == 1 || i == 2;
        glTexCoord2i(across, i >= 2);
        glVertex2i(left + 60 * across, i >= 2 ? 30 : 0);
    }
    glEnd();
}

static void draw_images(void)
{
    glColor3f(1, 1, 1);
    glEnable(GL_TEXTURE_2D);
    paint(7);
    gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB, 8, 8, GL_RGB, GL_UNSIGNED_BYTE, image);
    textured_square(0);
    paint(31);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 8, 8, GL_RGB, GL_UNSIGNED_BYTE, image);
    textured_square(64);
    glDisable(GL_TEXTURE_2D);

    glPixelStorei(GL_UNPACK_ROW_LENGTH, 8);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 3);
    glPixelZoom(12, 6);
    glRasterPos2i(2, 34);
    glDrawPixels(5, 5, GL_RGB, GL_UNSIGNED_BYTE, image);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 0);
    glPixelZoom(1, 1);
    glRasterPos2i(66, 34);
    glCopyPixels(20, 0, 60, 28, GL_COLOR);
    memset(image, 0, sizeof image);
}

static void display(void)
{
    glClear(GL_COLOR_BUFFER_BIT);
    glLoadIdentity();
    draw_images();
    GLubyte pattern[128];
    memset(pattern, 0x33, sizeof pattern);
    glPolygonStipple(pattern);
    glEnable(GL_POLYGON_STIPPLE);
    glColor3f(0, 1, 0);
    glRecti(0, 40, 128, 56);
    glDisable(GL_POLYGON_STIPPLE);
    glRasterPos2i(4, 72);
    glBitmap(16, 16, 0, 0, 20, 0, pattern);
    for (const char *letter = "Bitmap text"; *letter; letter++) {
        glutBitmapCharacter(GLUT_BITMAP_HELVETICA_18, *letter);
    }
    glTranslatef(4, 102, 0);
    glScalef(0.2F, 0.2F, 1);
    for (const char *letter = "Strokes"; *letter; letter++) {
        glutStrokeCharacter(GLUT_STROKE_ROMAN, *letter);
    }
    glutSwapBuffers();
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    glutInitWindowSize(128, 128);
    glutCreateWindow("sample");
    glMatrixMode(GL_PROJECTION);
    glOrtho(0, 128, 0, 128, -1, 1);
    glMatrixMode(GL_MODELVIEW);
    glutDisplayFunc(display);
    glutMainLoop();
}
