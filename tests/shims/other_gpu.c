// Preloaded into the program, this gives llvmpipe two habits of real GPUs. A swap waits for the
// screen: here each one moves the clock on by a day. And, as NVIDIA's do, the driver offers 32
// samples, but makes the counts above 4 by supersampling.
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): for RTLD_NEXT
#include <GL/glew.h>
#include <dlfcn.h>
#include <stdint.h>

void glutSwapBuffers(void);
int64_t g_get_monotonic_time(void);

static int64_t microseconds_waited;

void glutSwapBuffers(void)
{
    void (*swap)(void);
    *(void **)&swap = dlsym(RTLD_NEXT, "glutSwapBuffers");
    swap();
    microseconds_waited += 24LL * 60 * 60 * 1000 * 1000;
}

int64_t g_get_monotonic_time(void)
{
    int64_t (*now)(void);
    *(void **)&now = dlsym(RTLD_NEXT, "g_get_monotonic_time");
    return now() + microseconds_waited;
}

void glGetIntegerv(GLenum pname, GLint *params)
{
    void (*get)(GLenum, GLint *);
    *(void **)&get = dlsym(RTLD_NEXT, "glGetIntegerv");
    get(pname, params);
    if (pname == GL_MAX_SAMPLES) {
        *params = 32;
    }
}

// 8 samples are 4 at twice the width. 16 and 32 are at twice the height as well.
static void describe_count(GLenum target, GLenum format, GLsizei samples, GLenum name, GLsizei room,
                           GLint *value)
{
    if (target == GL_RENDERBUFFER && format == GL_RGBA8 && room >= 1) {
        *value = samples > (name == GL_SUPERSAMPLE_SCALE_X_NV ? 4 : 8) ? 2 : 1;
    }
}

GLenum glewInit(void)
{
    GLenum (*init)(void);
    *(void **)&init = dlsym(RTLD_NEXT, "glewInit");
    const GLenum result = init();
    __GLEW_NV_internalformat_sample_query = GL_TRUE;
    glGetInternalformatSampleivNV = describe_count;
    return result;
}
