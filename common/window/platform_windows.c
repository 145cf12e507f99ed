#include "window/platform_windows.h"

#ifdef _WIN32

#include <stdbool.h>
#include <windows.h>

#include <tlhelp32.h>

static bool find_process(HANDLE snapshot, DWORD id, PROCESSENTRY32W *process)
{
    *process = (PROCESSENTRY32W){.dwSize = sizeof *process};
    bool more = Process32FirstW(snapshot, process);
    while (more && process->th32ProcessID != id) {
        more = Process32NextW(snapshot, process);
    }
    return more;
}

Shell windows_shell(void)
{
    HANDLE snapshot = CreateToolhelp32Snapshot(TH32CS_SNAPPROCESS, 0);
    PROCESSENTRY32W process;
    const bool found = find_process(snapshot, GetCurrentProcessId(), &process) &&
                       find_process(snapshot, process.th32ParentProcessID, &process);
    CloseHandle(snapshot);
    const wchar_t *parent = found ? process.szExeFile : L"";
    if (lstrcmpiW(parent, L"powershell.exe") == 0 || lstrcmpiW(parent, L"pwsh.exe") == 0) {
        return SHELL_POWERSHELL;
    }
    // The shells of MSYS2 and Git for Windows set MSYSTEM.
    return lstrcmpiW(parent, L"cmd.exe") != 0 && g_getenv("MSYSTEM") ? SHELL_POSIX : SHELL_CMD;
}

void windows_fit_window(void)
{
    HWND window = WindowFromDC(wglGetCurrentDC());
    MONITORINFO monitor = {.cbSize = sizeof monitor};
    RECT frame;
    if (!GetWindowRect(window, &frame) ||
        !GetMonitorInfoW(MonitorFromWindow(window, MONITOR_DEFAULTTONEAREST), &monitor)) {
        return;
    }
    const RECT room = monitor.rcWork; // the screen less the taskbar
    const int width = MIN(frame.right - frame.left, room.right - room.left);
    const int height = MIN(frame.bottom - frame.top, room.bottom - room.top);
    SetWindowPos(window, NULL, CLAMP(frame.left, room.left, room.right - width),
                 CLAMP(frame.top, room.top, room.bottom - height), width, height,
                 SWP_NOZORDER | SWP_NOACTIVATE);
}

static KeyListener keys;

// A scan code counts along the keyboard's rows, whatever the layout.
static char place_of(LPARAM details)
{
    static const int row_starts[] = {0x02, 0x10, 0x1E, 0x2C};
    const int scan_code = HIWORD(details) & (KF_EXTENDED | 0xFF);
    char place = 0;
    for (int row = 0; row < (int)G_N_ELEMENTS(row_starts) && !place; row++) {
        place = keystroke_place(row, scan_code - row_starts[row]);
    }
    return place;
}

// A character beyond U+FFFF comes as two messages.
static void take_utf16(gunichar2 unit, LPARAM details)
{
    static gunichar2 first_half;
    Keystroke stroke = {unit, place_of(details), VkKeyScanW(L'a') != -1, GetKeyState(VK_SHIFT) < 0};
    if (IS_SURROGATE_PAIR(first_half, unit)) {
        stroke.key = 0x10000 + ((first_half & 0x3FF) << 10) + (unit & 0x3FF);
        keys.on_keystroke(stroke);
    } else if (!IS_HIGH_SURROGATE(unit) && !IS_LOW_SURROGATE(unit)) {
        keys.on_keystroke(stroke);
    }
    first_half = unit;
}

// freeglut's message loop turns a character that the code page lacks into '?', before any window
// procedure could see it. A hook comes earlier.
static LRESULT CALLBACK on_message(int code, WPARAM removal, LPARAM address)
{
    MSG *message = (MSG *)address; // NOLINT(performance-no-int-to-ptr): so Windows passes it
    if (code == HC_ACTION && (removal & PM_REMOVE) && message->message == WM_CHAR &&
        (message->wParam >= 0x80 || g_ascii_ispunct(message->wParam))) {
        message->message = WM_NULL;
        take_utf16((gunichar2)message->wParam, message->lParam);
    }
    return CallNextHookEx(NULL, code, removal, address);
}

void windows_take_keys(KeyListener listener)
{
    keys = listener;
    SetWindowsHookExW(WH_GETMESSAGE, on_message, NULL, GetCurrentThreadId());
}

#endif
