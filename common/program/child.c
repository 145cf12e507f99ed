// For kill.
#define _XOPEN_SOURCE 700 // NOLINT(bugprone-reserved-identifier)

#include "program/child.h"

#include <fcntl.h>
#include <unistd.h>

#ifdef _WIN32
#include <windows.h>
#else
#include <glib-unix.h>
#include <signal.h>
#include <sys/wait.h>
#endif

// A picture of the largest size that a driver offers.
static const size_t largest_reply = (size_t)16384 * 16384 * 4 + 64;

struct Child {
    GPid process;
    int requests;
    GAsyncQueue *replies;
};

typedef struct {
    int descriptor;
    GAsyncQueue *replies;
} Reader;

void reply_free(Reply *reply)
{
    g_free(reply->bytes);
    g_free(reply);
}

// The program can write over anything in its process, so what comes may be nonsense.
static gpointer read_replies(gpointer data)
{
    g_autofree Reader *reader = data;
    for (ReplyHeader header; pipe_read(reader->descriptor, &header, sizeof header) &&
                             (unsigned)header.kind < REPLY_CLOSED &&
                             header.size <= largest_reply;) {
        const Reply reply = {header.kind, header.size, g_try_malloc(MAX(1, header.size))};
        if (!reply.bytes || !pipe_read(reader->descriptor, reply.bytes, reply.size)) {
            g_free(reply.bytes);
            break;
        }
        g_async_queue_push(reader->replies, g_memdup2(&reply, sizeof reply));
    }
    close(reader->descriptor);
    g_async_queue_push(reader->replies, g_memdup2(&(Reply){REPLY_CLOSED}, sizeof(Reply)));
    g_async_queue_unref(reader->replies);
    return NULL;
}

static bool open_pipe(int ends[2])
{
#ifdef _WIN32
    return _pipe(ends, 1 << 16, _O_BINARY | _O_NOINHERIT) == 0;
#else
    return g_unix_open_pipe(ends, FD_CLOEXEC, NULL);
#endif
}

Child *child_start(const Recipe *recipe, const Build *build, bool keeps_output_clean, Error *error)
{
    int requests[2] = {-1, -1};
    int replies[2] = {-1, -1};
    const char *const words[] = {recipe->rasterlab, "rasterlab", HOST_COMMAND, build->library,
                                 NULL};
    const GSpawnFlags flags =
        G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_CHILD_INHERITS_STDIN | G_SPAWN_FILE_AND_ARGV_ZERO;
    g_autoptr(GError) failure = NULL;
    GPid process;
    const bool started =
        open_pipe(requests) && open_pipe(replies) &&
        g_spawn_async_with_pipes_and_fds(
            NULL, words, (const char *const *)recipe->environment, flags, NULL, NULL, -1,
            keeps_output_clean ? STDERR_FILENO : -1, -1, (const int[]){requests[0], replies[1]},
            (const int[]){HOST_REQUESTS, HOST_REPLIES}, 2, &process, NULL, NULL, NULL, &failure);
    const int finished[] = {requests[0], replies[1], requests[1], replies[0]};
    for (size_t i = 0; i < (started ? 2 : COUNT_OF(finished)); i++) {
        if (finished[i] >= 0) {
            close(finished[i]);
        }
    }
    if (!started) {
        error_set(error, "cannot be started: %s", failure ? failure->message : "no pipe is free");
        return NULL;
    }
#ifndef _WIN32
    // A request to a program that has died, or been stopped, is simply lost.
    signal(SIGPIPE, SIG_IGN);
    g_unix_set_fd_nonblocking(requests[1], TRUE, NULL);
#endif
    const Child child = {process, requests[1], g_async_queue_new_full((GDestroyNotify)reply_free)};
    const Reader reader = {replies[0], g_async_queue_ref(child.replies)};
    g_thread_unref(g_thread_new("replies", read_replies, g_memdup2(&reader, sizeof reader)));
    return g_memdup2(&child, sizeof child);
}

void child_send(Child *child, Request request)
{
    pipe_write(child->requests, &request, sizeof request);
}

Reply *child_receive(Child *child, gint64 microseconds)
{
    return microseconds > 0 ? g_async_queue_timeout_pop(child->replies, (guint64)microseconds)
                            : g_async_queue_try_pop(child->replies);
}

ProgramState child_stop(Child *child)
{
#ifdef _WIN32
    DWORD status = 0;
    TerminateProcess(child->process, 1);
    WaitForSingleObject(child->process, INFINITE);
    GetExitCodeProcess(child->process, &status);
    const ProgramState state = status >= 0xC0000000 ? (ProgramState){PROGRAM_CRASHED}
                                                    : (ProgramState){PROGRAM_EXITED, (int)status};
#else
    int status = 0;
    kill(child->process, SIGKILL);
    waitpid(child->process, &status, 0);
    const ProgramState state = WIFEXITED(status)
                                   ? (ProgramState){PROGRAM_EXITED, WEXITSTATUS(status)}
                                   : (ProgramState){PROGRAM_CRASHED, WTERMSIG(status)};
#endif
    g_spawn_close_pid(child->process);
    close(child->requests);
    g_async_queue_unref(child->replies);
    g_free(child);
    return state;
}
