// A Windows program that does for the tests what a user's desktop does.
//   desktop terminal      runs %COMMAND_LINE% in a console, then prints what that console shows
//   desktop double-click  runs it as Explorer does, in a new console of its own
//   desktop detached      runs it with no console, as Explorer does from Windows 11 24H2 on
//   desktop hold          does as terminal does, keeping held.png open as a viewer might
//   desktop close         presses the close button of Rasterlab's window
//   desktop box           waits for Rasterlab's error box, prints its text, and presses OK
//   desktop dpi           prints the DPI awareness of Rasterlab's window: 2 is per monitor
//   desktop stay          keeps Wine's desktop open, until Wine is shut down
// The first four exit with the command's status.
#define _WIN32_WINNT 0x0A00 // NOLINT(bugprone-reserved-identifier): asks for Windows 10's calls
#include <stdlib.h>
#include <wchar.h>
#include <windows.h>

enum { COLUMNS = 1000, ROWS = 200, LOOKS = 2400, OWN_FAILURE = 99, OLD_CODE_PAGE = 437 };

static HANDLE output;

static void print_line(const wchar_t *text, int length)
{
    static char bytes[4 * COLUMNS];
    const int size =
        WideCharToMultiByte(CP_UTF8, 0, text, length, bytes, sizeof bytes - 1, NULL, NULL);
    bytes[size] = '\n';
    DWORD written;
    WriteFile(output, bytes, size + 1, &written, NULL);
}

// With no `screen`, the command inherits none of this program's handles.
static int run(DWORD flags, HANDLE screen)
{
    STARTUPINFOW start = {.cb = sizeof start,
                          .dwFlags = screen ? STARTF_USESTDHANDLES : 0,
                          .hStdOutput = screen,
                          .hStdError = screen};
    PROCESS_INFORMATION process;
    DWORD status = OWN_FAILURE;
    if (CreateProcessW(NULL, _wgetenv(L"COMMAND_LINE"), NULL, NULL, screen != NULL, flags, NULL,
                       NULL, &start, &process)) {
        WaitForSingleObject(process.hProcess, INFINITE);
        GetExitCodeProcess(process.hProcess, &status);
    }
    return (int)status;
}

static int run_in_terminal(void)
{
    FreeConsole();
    AllocConsole();
    SetConsoleOutputCP(OLD_CODE_PAGE);
    SECURITY_ATTRIBUTES inherited = {sizeof inherited, NULL, TRUE};
    HANDLE screen =
        CreateFileW(L"CONOUT$", GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE,
                    &inherited, OPEN_EXISTING, 0, NULL);
    SetConsoleScreenBufferSize(screen, (COORD){COLUMNS, ROWS});
    const int status = run(0, screen);
    CONSOLE_SCREEN_BUFFER_INFO shown = {0};
    GetConsoleScreenBufferInfo(screen, &shown);
    for (int row = 0; row < shown.dwCursorPosition.Y; row++) {
        wchar_t line[COLUMNS];
        DWORD length = 0;
        ReadConsoleOutputCharacterW(screen, line, COLUMNS, (COORD){0, (SHORT)row}, &length);
        while (length && line[length - 1] == L' ') {
            length--;
        }
        print_line(line, (int)length);
    }
    return status;
}

static int run_while_holding(void)
{
    HANDLE file = CreateFileW(L"held.png", GENERIC_READ, FILE_SHARE_READ | FILE_SHARE_WRITE, NULL,
                              OPEN_EXISTING, 0, NULL);
    return file == INVALID_HANDLE_VALUE ? OWN_FAILURE : run_in_terminal();
}

static int press_close(void)
{
    HWND window = FindWindowW(NULL, L"Rasterlab");
    return window && PostMessageW(window, WM_SYSCOMMAND, SC_CLOSE, 0) ? 0 : OWN_FAILURE;
}

static BOOL CALLBACK print_control(HWND control, LPARAM unused)
{
    (void)unused;
    wchar_t text[COLUMNS];
    print_line(text, (int)SendMessageW(control, WM_GETTEXT, COLUMNS, (LPARAM)text));
    return TRUE;
}

static int read_box(void)
{
    for (int look = 0; look < LOOKS; look++) {
        HWND box = FindWindowW(NULL, L"Rasterlab has stopped");
        if (box && IsWindowVisible(box)) {
            EnumChildWindows(box, print_control, 0);
            PostMessageW(box, WM_COMMAND, IDOK, 0);
            return 0;
        }
        Sleep(50);
    }
    return OWN_FAILURE;
}

static int print_dpi_awareness(void)
{
    HWND window = FindWindowW(NULL, L"Rasterlab");
    const wchar_t digit =
        L'0' + GetAwarenessFromDpiAwarenessContext(GetWindowDpiAwarenessContext(window));
    print_line(&digit, 1);
    return window ? 0 : OWN_FAILURE;
}

static int stay(void)
{
    GetDesktopWindow();
    Sleep(INFINITE);
    return 0;
}

int wmain(int count, wchar_t **words);
int wmain(int count, wchar_t **words)
{
    // A copy, because a new console replaces the standard handles.
    DuplicateHandle(GetCurrentProcess(), GetStdHandle(STD_OUTPUT_HANDLE), GetCurrentProcess(),
                    &output, 0, FALSE, DUPLICATE_SAME_ACCESS);
    const wchar_t *verb = count == 2 ? words[1] : L"";
    return wcscmp(verb, L"terminal") == 0       ? run_in_terminal()
           : wcscmp(verb, L"double-click") == 0 ? run(CREATE_NEW_CONSOLE, NULL)
           : wcscmp(verb, L"detached") == 0     ? run(DETACHED_PROCESS, NULL)
           : wcscmp(verb, L"hold") == 0         ? run_while_holding()
           : wcscmp(verb, L"close") == 0        ? press_close()
           : wcscmp(verb, L"box") == 0          ? read_box()
           : wcscmp(verb, L"dpi") == 0          ? print_dpi_awareness()
           : wcscmp(verb, L"stay") == 0         ? stay()
                                                : OWN_FAILURE;
}
