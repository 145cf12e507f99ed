// Preloaded into the program, this makes Xvfb behave like two desktops that users report:
// one with no accumulation or alpha visual, and one where glewInit fails after loading everything.
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): for RTLD_NEXT
#include <GL/glx.h>
#include <dlfcn.h>
#include <stddef.h>

GLenum glewInit(void);

GLXFBConfig *glXChooseFBConfig(Display *dpy, int screen, const int *attribList, int *nitems)
{
    for (const int *pair = attribList; pair && *pair != None; pair += 2) {
        if ((pair[0] == GLX_ACCUM_RED_SIZE || pair[0] == GLX_ALPHA_SIZE) && pair[1] > 0) {
            *nitems = 0;
            return NULL;
        }
    }
    GLXFBConfig *(*choose)(Display *, int, const int *, int *);
    *(void **)&choose = dlsym(RTLD_NEXT, "glXChooseFBConfig");
    return choose(dpy, screen, attribList, nitems);
}

GLenum glewInit(void)
{
    const GLenum no_glx_display = 4;
    GLenum (*init)(void);
    *(void **)&init = dlsym(RTLD_NEXT, "glewInit");
    init();
    return no_glx_display;
}
