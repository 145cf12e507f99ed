#include "host/host.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <dlfcn.h>
#endif

typedef int MainFunction(int argc, char **argv, char **environment);

// Loading runs the constructors of a C++ program's globals, which may already call GL.
static MainFunction *load(const char *library)
{
#ifdef _WIN32
    g_autofree gunichar2 *wide = g_utf8_to_utf16(library, -1, NULL, NULL, NULL);
    const HMODULE module = LoadLibraryW(wide);
    if (!module) {
        channel_refuse("cannot be loaded: %s", g_win32_error_message((gint)GetLastError()));
    }
    return (MainFunction *)(PlainCallback)GetProcAddress(module, "main");
#else
    void *module = dlopen(library, RTLD_NOW | RTLD_LOCAL);
    if (!module) {
        channel_refuse("cannot be loaded: %s", dlerror());
    }
    const union {
        void *object;
        MainFunction *function;
    } found = {dlsym(module, "main")};
    return found.function;
#endif
}

static void offer_hooks(void)
{
    hook_link.entries = g_new(PlainCallback, hook_count);
    for (size_t i = 0; i < hook_count; i++) {
        hook_link.entries[i] = hooks[i].entry;
    }
    g_autofree char *address = g_strdup_printf("%" G_GUINTPTR_FORMAT, (guintptr)&hook_link);
    g_setenv(HOST_LINK_VARIABLE, address, TRUE);
}

void host_main(const char *library)
{
    offer_hooks(); // before there is another thread to read the environment
    channel_open();
    Request run;
    channel_receive(&run, -1);
    frames_start(run);
    surface_start();

    channel_watch_program(true);
    MainFunction *its_main = load(library);
    if (!its_main) {
        channel_refuse("has no function called main");
    }
    channel_send_state(PROGRAM_RUNS, 0);
    static char name[] = "program";
    static char *arguments[] = {name, NULL};
    frames_linger(its_main(1, arguments, g_get_environ()));
}

void own_exit(int status)
{
    frames_linger(status);
}
