// Rasterlab is a console program, so that a shell waits for it and gets its exit status. What it
// prints for a console goes through a pipe to a thread here, because only WriteConsoleW shows every
// character whatever the code page. So the rest of the program, and its libraries, can use printf.
#include "window/terminal.h"

#ifdef _WIN32

#include <fcntl.h>
#include <glib.h>
#include <io.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

enum { CHUNK_BYTES = 4096, MOST_BOX_BYTES = 2000, MOST_WAIT_MILLISECONDS = 10000 };

static struct {
    HANDLE console; // where the text goes, or NULL if it is kept for the box
    HANDLE thread;
    int pipe[2];   // the ends to read and to write
    bool takes[2]; // standard output, standard error
    GString *text; // not yet shown
    bool failed;
} relay;

// NOLINTBEGIN(bugprone-signal-handler): abort calls on_abort itself, and interrupts nothing
static FILE *stream_at(int index)
{
    return index ? stderr : stdout;
}

static HANDLE handle_of(FILE *stream)
{
    return GetStdHandle(stream == stdout ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
}

static bool is_console(FILE *stream)
{
    DWORD mode;
    return GetConsoleMode(handle_of(stream), &mode);
}

static bool is_redirected(FILE *stream)
{
    return GetFileType(handle_of(stream)) != FILE_TYPE_UNKNOWN && !is_console(stream);
}

static gunichar2 *to_utf16(const char *text, size_t size, glong *length)
{
    g_autofree char *valid = g_utf8_make_valid(text, (gssize)size);
    return g_utf8_to_utf16(valid, -1, NULL, length, NULL);
}

// A read may end in the middle of a character, whose first bytes then wait for the rest.
static void show_whole_characters(GString *text)
{
    const char *end = text->str + text->len;
    const char *last = g_utf8_find_prev_char(text->str, end);
    const size_t size = (last && g_utf8_next_char(last) > end ? last : end) - text->str;
    glong length = 0;
    g_autofree gunichar2 *wide = to_utf16(text->str, size, &length);
    DWORD written;
    WriteConsoleW(relay.console, wide, (DWORD)length, &written, NULL);
    g_string_erase(text, 0, (gssize)size);
}

static DWORD WINAPI carry_text(void *unused)
{
    (void)unused;
    char chunk[CHUNK_BYTES];
    bool ended = false;
    for (int size; !ended && (size = _read(relay.pipe[0], chunk, sizeof chunk)) > 0;) {
        ended = chunk[size - 1] == '\0';
        g_string_append_len(relay.text, chunk, size - ended);
        if (relay.console) {
            show_whole_characters(relay.text);
        }
    }
    return 0;
}

// GLUT and the allocator stop the program without returning to main, and their last words start
// with its name. A library's warning does not, and is no reason for a box.
static void show_box(void)
{
    const char *text = relay.text->str;
    const char *last_words = g_strrstr(text, "rasterlab: ");
    const bool has_last_words = last_words && (last_words == text || last_words[-1] == '\n');
    if (has_last_words) {
        text = last_words + strlen("rasterlab: ");
    }
    if (*text && (has_last_words || relay.failed)) {
        g_autofree char *message = g_strdup_printf("%.*s%s", MOST_BOX_BYTES, text,
                                                   strlen(text) > MOST_BOX_BYTES ? "…" : "");
        g_autofree gunichar2 *wide = to_utf16(message, strlen(message), NULL);
        MessageBoxW(NULL, wide, L"Rasterlab has stopped", MB_ICONERROR | MB_SETFOREGROUND);
    }
}

static void send_to_nowhere(FILE *stream)
{
    // A stream that the program started without has no file number until it is opened.
    if (!freopen("NUL", "w", stream)) {
#ifndef _UCRT
        stream->_file = _open("NUL", _O_WRONLY); // Wine's freopen refuses such a stream
#endif
    }
}

// The box runs a message loop, which must not reach a window whose program is half shut down.
static BOOL CALLBACK silence_window(HWND window, LPARAM unused)
{
    (void)unused;
    SetWindowLongPtrW(window, GWLP_WNDPROC, (LONG_PTR)DefWindowProcW);
    ShowWindow(window, SW_HIDE);
    return TRUE;
}

static void finish(void)
{
    for (int i = 0; i < 2; i++) {
        if (relay.takes[i]) {
            send_to_nowhere(stream_at(i));
        }
    }
    // A zero ends the text. Closing the pipe would not, if a child process has inherited it.
    (void)_write(relay.pipe[1], "", 1);
    const DWORD patience = relay.console ? INFINITE : MOST_WAIT_MILLISECONDS;
    if (WaitForSingleObject(relay.thread, patience) == WAIT_OBJECT_0 && !relay.console) {
        EnumThreadWindows(GetCurrentThreadId(), silence_window, 0);
        show_box();
    }
}

static void on_abort(int signal_number)
{
    (void)signal_number;
    relay.failed = true;
    finish();
}
// NOLINTEND(bugprone-signal-handler)

static void start_relay(void)
{
    if (_pipe(relay.pipe, CHUNK_BYTES, _O_BINARY | _O_NOINHERIT) != 0) {
        return;
    }
    relay.text = g_string_new("");
    relay.thread = CreateThread(NULL, 0, carry_text, NULL, 0, NULL);
    for (int i = 0; relay.thread && i < 2; i++) {
        if (relay.takes[i]) {
            _dup2(relay.pipe[1], _fileno(stream_at(i)));
            _setmode(_fileno(stream_at(i)), _O_TEXT);
            (void)setvbuf(stream_at(i), NULL, _IONBF, 0);
        }
    }
    if (relay.thread) {
        atexit(finish);
        (void)signal(SIGABRT, on_abort);
    }
}

void terminal_start(void)
{
    // A console that no other program shares was opened by a double-click, and dies with this one.
    DWORD sharers[2];
    const DWORD sharer_count = GetConsoleProcessList(sharers, G_N_ELEMENTS(sharers));
    const bool has_terminal = sharer_count > 1;
    const bool redirected[] = {is_redirected(stdout), is_redirected(stderr)};
    for (int i = 0; i < 2; i++) {
        if (redirected[i]) {
            _setmode(_fileno(stream_at(i)), _O_BINARY);
            continue;
        }
        relay.takes[i] = has_terminal || stream_at(i) == stderr;
        if (!has_terminal) {
            send_to_nowhere(stream_at(i));
        }
    }
    if (has_terminal) {
        relay.console =
            CreateFileW(L"CONOUT$", GENERIC_READ | GENERIC_WRITE,
                        FILE_SHARE_READ | FILE_SHARE_WRITE, NULL, OPEN_EXISTING, 0, NULL);
    } else if (sharer_count == 1) {
        FreeConsole();
    }
    if (relay.takes[0] || relay.takes[1]) {
        start_relay();
    }
}

void terminal_note_failure(void)
{
    relay.failed = true;
}

bool terminal_is_watched(void)
{
    return relay.console && relay.takes[1];
}

#else

#include <unistd.h>

bool terminal_is_watched(void)
{
    return isatty(STDERR_FILENO);
}

void terminal_start(void)
{
}

void terminal_note_failure(void)
{
}

#endif
