// Preloaded into a GLUT program, this writes the file "frame" once each frame is on the screen, so
// that a test can wait for the answer to a key. The first line gives the keys handled so far, the
// viewport's size, the first GL error and the accumulation buffer's bits. The frame's text follows.
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): for RTLD_NEXT
#include <GL/glut.h>
#include <GL/glx.h>
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>

typedef void KeyHandler(unsigned char key, int x, int y);

static KeyHandler *program_handler;
static int keys;
static GLenum first_error;
static char text[1000];
static int text_length;

static void count_key(unsigned char key, int x, int y)
{
    keys++;
    program_handler(key, x, y);
}

void glutKeyboardFunc(KeyHandler *callback)
{
    void (*real)(KeyHandler *);
    *(void **)&real = dlsym(RTLD_NEXT, "glutKeyboardFunc");
    program_handler = callback;
    real(count_key);
}

void glutBitmapCharacter(void *font, int character)
{
    void (*real)(void *, int);
    *(void **)&real = dlsym(RTLD_NEXT, "glutBitmapCharacter");
    if (text_length < (int)sizeof text) {
        text[text_length++] = (char)character;
    }
    real(font, character);
}

void glutSwapBuffers(void)
{
    void (*real)(void);
    *(void **)&real = dlsym(RTLD_NEXT, "glutSwapBuffers");
    real();
    glFinish();
    XSync(glXGetCurrentDisplay(), False);

    first_error = first_error ? first_error : glGetError();
    GLint viewport[4];
    glGetIntegerv(GL_VIEWPORT, viewport);
    FILE *file = fopen("frame.new", "w");
    if (!file) {
        abort();
    }
    fprintf(file, "%d %d %d %u %d\n%.*s", keys, viewport[2], viewport[3], first_error,
            glutGet(GLUT_WINDOW_ACCUM_RED_SIZE), text_length, text);
    fclose(file);
    rename("frame.new", "frame");
    text_length = 0;
}
