// For sigaltstack.
#define _XOPEN_SOURCE 700 // NOLINT(bugprone-reserved-identifier)

#include "host/host.h"

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>

#ifdef _WIN32
#include <io.h>
#include <windows.h>
#endif

enum { WATCH_MICROSECONDS = G_USEC_PER_SEC / 4, PATIENT_SECONDS = 2 };

static GAsyncQueue *requests;
static GMutex sending;
static int heartbeat;   // odd while the program's own code is running
static bool said_stuck; // under `sending`

static gpointer read_requests(gpointer unused)
{
    for (Request request; pipe_read(HOST_REQUESTS, &request, sizeof request);) {
        g_async_queue_push(requests, g_memdup2(&request, sizeof request));
    }
    _Exit(EXIT_SUCCESS); // Rasterlab has gone, so an endless loop must not live on
    return unused;
}

// It may be called from a signal handler.
static void write_state(ProgramState state)
{
    const struct {
        ReplyHeader header;
        ProgramState state;
    } reply = {{REPLY_STATE, sizeof state}, state};
    pipe_write(HOST_REPLIES, &reply, sizeof reply);
}

static gpointer watch(gpointer unused)
{
    for (int seen = 0, looks = 0;; g_usleep(WATCH_MICROSECONDS)) {
        g_mutex_lock(&sending);
        const int now = g_atomic_int_get(&heartbeat);
        looks = now == seen && now % 2 ? looks + 1 : 0;
        seen = now;
        const int seconds = (int)((gint64)looks * WATCH_MICROSECONDS / G_USEC_PER_SEC);
        if (seconds >= PATIENT_SECONDS && looks % (G_USEC_PER_SEC / WATCH_MICROSECONDS) == 0) {
            said_stuck = true;
            write_state((ProgramState){PROGRAM_IS_STUCK, seconds, hook_site});
        }
        g_mutex_unlock(&sending);
    }
    return unused;
}

// Ending here also keeps a core file out of the user's folder.
static void on_crash(int signal_number)
{
    write_state((ProgramState){PROGRAM_CRASHED, signal_number, hook_site});
    _Exit(EXIT_FAILURE);
}

static void catch_crashes(void)
{
#ifdef _WIN32
    static const int signals[] = {SIGSEGV, SIGILL, SIGFPE, SIGABRT};
    SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);
    _setmode(HOST_REQUESTS, _O_BINARY);
    _setmode(HOST_REPLIES, _O_BINARY);
    for (size_t i = 0; i < COUNT_OF(signals); i++) {
        signal(signals[i], on_crash);
    }
#else
    static const int signals[] = {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT, SIGTRAP};
    static char spare_stack[1 << 17]; // for a program that has used up its own
    sigaltstack(&(stack_t){.ss_sp = spare_stack, .ss_size = sizeof spare_stack}, NULL);
    const struct sigaction action = {.sa_handler = on_crash, .sa_flags = SA_ONSTACK};
    for (size_t i = 0; i < COUNT_OF(signals); i++) {
        sigaction(signals[i], &action, NULL);
    }
    // Whatever the program starts must not hold the pipes open.
    fcntl(HOST_REQUESTS, F_SETFD, FD_CLOEXEC);
    fcntl(HOST_REPLIES, F_SETFD, FD_CLOEXEC);
    setvbuf(stdout, NULL, _IOLBF, BUFSIZ); // so that what it printed outlives a crash
#endif
}

void channel_open(void)
{
    catch_crashes();
    requests = g_async_queue_new();
    g_thread_unref(g_thread_new("requests", read_requests, NULL));
    g_thread_unref(g_thread_new("watch", watch, NULL));
}

bool channel_receive(Request *request, gint64 microseconds)
{
    g_autofree Request *next = microseconds < 0 ? g_async_queue_pop(requests)
                               : microseconds   ? g_async_queue_timeout_pop(requests, microseconds)
                                                : g_async_queue_try_pop(requests);
    if (next) {
        *request = *next;
    }
    return next != NULL;
}

void channel_send(ReplyKind kind, const void *head, size_t head_size, const void *body,
                  size_t body_size)
{
    const ReplyHeader header = {kind, (uint32_t)(head_size + body_size)};
    g_mutex_lock(&sending);
    pipe_write(HOST_REPLIES, &header, sizeof header);
    pipe_write(HOST_REPLIES, head, head_size);
    pipe_write(HOST_REPLIES, body, body_size);
    g_mutex_unlock(&sending);
}

void channel_send_state(ProgramCondition condition, int number)
{
    const ProgramState state = {condition, number, hook_site};
    channel_send(REPLY_STATE, &state, sizeof state, NULL, 0);
}

void channel_refuse(const char *format, ...)
{
    ProgramState state = {PROGRAM_REFUSED, .site = hook_site};
    va_list arguments;
    va_start(arguments, format);
    g_vsnprintf(state.reason, sizeof state.reason, format, arguments);
    va_end(arguments);
    fflush(stdout);
    channel_send(REPLY_STATE, &state, sizeof state, NULL, 0);
    _Exit(EXIT_FAILURE);
}

void channel_watch_program(bool is_running)
{
    g_mutex_lock(&sending);
    g_atomic_int_set(&heartbeat, (heartbeat / 2 + 1) % G_MAXINT16 * 2 + is_running);
    if (said_stuck) {
        said_stuck = false;
        write_state((ProgramState){PROGRAM_RUNS});
    }
    g_mutex_unlock(&sending);
}
