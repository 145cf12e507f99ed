#include "window/keyboard_x11.h"

#if !defined(_WIN32) && !defined(__APPLE__)

#include "session/keys.h"
#include "window/platform.h"

#include <GL/glxew.h>
#include <X11/XKBlib.h>
#include <X11/Xlibint.h>
#include <X11/keysym.h>
#include <locale.h>
#include <stdlib.h>

enum {
    BEYOND_ANY_WINDOW = 1 << 16, // X11's coordinates have 16 bits
    KEYCODE_COUNT = 256,
    UNNAMED_CHARACTER = 0xFFFD,
    POLL_MILLISECONDS = 20,
    MOST_TYPED_BYTES = 4096,
};

static struct {
    KeyListener listener;
    Display *display;
    Window window;
    KeyCode tab;
    Bool (*convert_key_press)(Display *, XEvent *, xEvent *);
    char places[KEYCODE_COUNT];
} keyboard;

// The input method composes accents, and scripts such as Japanese. It has a connection of its own,
// because GLUT would swallow its replies.
static struct {
    Display *display;
    XIC context; // NULL if there is none
    bool was_tried, is_polled;
} method;

// ---- What a key is ----

static int named_key(KeySym symbol, bool shift)
{
    static const struct {
        KeySym symbol, on_keypad;
        Key key;
    } keys[] = {
        {XK_Return, XK_KP_Enter, KEY_ENTER},
        {XK_Delete, XK_KP_Delete, KEY_DELETE},
        {XK_Up, XK_KP_Up, KEY_UP},
        {XK_Down, XK_KP_Down, KEY_DOWN},
        {XK_Left, XK_KP_Left, KEY_LEFT},
        {XK_Right, XK_KP_Right, KEY_RIGHT},
        {XK_Prior, XK_KP_Prior, KEY_PAGE_UP},
        {XK_Next, XK_KP_Next, KEY_PAGE_DOWN},
        {XK_Home, XK_KP_Home, KEY_HOME},
        {XK_End, XK_KP_End, KEY_END},
        {XK_Escape, XK_Escape, KEY_ESCAPE},
        {XK_BackSpace, XK_BackSpace, KEY_BACKSPACE},
    };
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        if (symbol == keys[i].symbol || symbol == keys[i].on_keypad) {
            return (int)keys[i].key;
        }
    }
    if (symbol == XK_Tab || symbol == XK_ISO_Left_Tab) {
        return shift || symbol == XK_ISO_Left_Tab ? KEY_BACK_TAB : KEY_TAB;
    }
    return symbol >= XK_F1 && symbol <= XK_F12 ? KEY_F1 + (int)(symbol - XK_F1) : 0;
}

// Only an input method can name the older symbols of other scripts, and only typing needs that.
static int character_of(KeySym symbol)
{
    const KeySym unicode = 0x1000000;
    if (symbol == XK_KP_Equal || (symbol >= XK_KP_Multiply && symbol <= XK_KP_9)) {
        return (int)(symbol & 0x7F);
    }
    if (symbol <= XK_ydiaeresis || (symbol & 0xFF000000) == unicode) {
        return (int)(symbol & ~unicode);
    }
    return symbol <= XK_EuroSign ? UNNAMED_CHARACTER : 0;
}

static bool layout_is_latin(unsigned state)
{
    const int group = XkbGroupForCoreState(state);
    for (int code = 0; code < KEYCODE_COUNT; code++) {
        if (keyboard.places[code] &&
            XkbKeycodeToKeysym(keyboard.display, (KeyCode)code, group, 0) == XK_a) {
            return true;
        }
    }
    return false;
}

static Keystroke keystroke_of(XKeyEvent event)
{
    const bool shift = event.state & ShiftMask;
    KeySym symbol = NoSymbol;
    XLookupString(&event, NULL, 0, &symbol, NULL);
    const int key = named_key(symbol, shift);
    Keystroke stroke = {key ? key : character_of(symbol), 0, layout_is_latin(event.state), shift,
                        event.state & ControlMask};
    if (!key) {
        stroke.place = keyboard.places[event.keycode % KEYCODE_COUNT];
    }
    return stroke;
}

// XKB names a key by its position: AE01 is the first in the row of digits, and AB01 is a US z.
static void find_places(void)
{
    XkbDescPtr description = XkbGetMap(keyboard.display, 0, XkbUseCoreKbd);
    if (!description) {
        return;
    }
    if (XkbGetNames(keyboard.display, XkbKeyNamesMask, description) == Success &&
        description->names->keys) {
        for (int code = description->min_key_code; code <= description->max_key_code; code++) {
            const char *name = description->names->keys[code].name;
            if (name[0] == 'A' && g_ascii_isdigit(name[2]) && g_ascii_isdigit(name[3])) {
                const int column = 10 * (name[2] - '0') + (name[3] - '0');
                keyboard.places[code] = keystroke_place('E' - name[1], column - 1);
            }
        }
    }
    XkbFreeKeyboard(description, 0, True);
}

// ---- Typing, through the input method ----

// NOLINTNEXTLINE(readability-non-const-parameter): the type is Xlib's
static void forget_context(XIM unused_method, XPointer unused_data, XPointer unused_call)
{
    (void)unused_method;
    (void)unused_data;
    (void)unused_call;
    method.context = NULL;
}

// An empty `modifiers` asks for the user's input method, and "@im=none" for Xlib's own.
static XIC open_context(const char *locale, const char *modifiers)
{
    const bool is_known =
        setlocale(LC_CTYPE, locale) && XSupportsLocale() && XSetLocaleModifiers(modifiers);
    XIM opened = is_known ? XOpenIM(method.display, NULL, NULL, NULL) : NULL;
    if (!opened) {
        return NULL;
    }
    static XIMCallback when_it_stops = {NULL, forget_context};
    XSetIMValues(opened, XNDestroyCallback, &when_it_stops, NULL);
    return XCreateIC(opened, XNInputStyle, (XIMStyle)(XIMPreeditNothing | XIMStatusNothing),
                     XNClientWindow, keyboard.window, XNFocusWindow, keyboard.window, NULL);
}

// Xlib takes its table of accents from the locale, so that is set for as long as this takes.
static void open_method(void)
{
    const bool is_first = !method.was_tried;
    method.was_tried = true;
    method.display = is_first ? XOpenDisplay(DisplayString(keyboard.display)) : method.display;
    if (!method.display) {
        return;
    }
    g_autofree char *usual = g_strdup(setlocale(LC_CTYPE, NULL));
    const char *own = setlocale(LC_CTYPE, "");
    const char *const locales[] = {own && strchr(own, '.') ? "" : "C.UTF-8", "C.UTF-8", "C"};
    for (size_t i = 0; i < COUNT_OF(locales) && !method.context; i++) {
        method.context = is_first ? open_context(locales[i], "") : NULL;
        method.context = method.context ? method.context : open_context(locales[i], "@im=none");
    }
    setlocale(LC_CTYPE, usual);
}

static void pass_on_typing(XKeyEvent *event)
{
    Keystroke stroke = keystroke_of(*event);
    char text[MOST_TYPED_BYTES] = "";
    Status status = 0;
    const int size =
        method.context && !stroke.control
            ? Xutf8LookupString(method.context, event, text, sizeof text - 1, NULL, &status)
            : 0;
    if ((status != XLookupChars && status != XLookupBoth) || !g_utf8_validate(text, size, NULL) ||
        g_ascii_iscntrl(text[0])) {
        keyboard.listener.on_keystroke(stroke);
        return;
    }
    for (const char *at = text; at < text + size; at = g_utf8_find_next_char(at, NULL)) {
        stroke.key = (int)g_utf8_get_char(at);
        keyboard.listener.on_keystroke(stroke);
    }
}

static void take_replies(void)
{
    while (XPending(method.display)) {
        XEvent event;
        XNextEvent(method.display, &event);
        if (event.type == MappingNotify) {
            XRefreshKeyboardMapping(&event.xmapping);
        } else if (!XFilterEvent(&event, None) && event.type == KeyPress) {
            pass_on_typing(&event.xkey);
        }
    }
}

// An input method that is another program answers in its own time.
static void poll_method(int unused)
{
    (void)unused;
    take_replies();
    method.is_polled = keyboard.listener.is_typing();
    if (method.is_polled) {
        glutTimerFunc(POLL_MILLISECONDS, poll_method, 0);
    }
}

static void type_key(XKeyEvent key)
{
    XSync(method.display, False); // to hear of a change of layout
    take_replies();
    if (method.context) {
        XSetICFocus(method.context);
    }
    key.display = method.display;
    XPutBackEvent(method.display, &(XEvent){.xkey = key});
    if (method.is_polled) {
        take_replies();
    } else {
        poll_method(0);
    }
}

// ---- Past GLUT ----

// Xlib calls this as it reads a key press, at a time when it may not be called back.
static Bool wrap_key_press(Display *display, XEvent *event, xEvent *wire)
{
    const Bool converted = keyboard.convert_key_press(display, event, wire);
    XKeyEvent *key = &event->xkey;
    key->x = BEYOND_ANY_WINDOW + (int)key->keycode;
    key->y = (int)key->state;
    key->keycode = keyboard.tab;
    key->state = 0;
    return converted;
}

void x11_take_keys(KeyListener listener)
{
    keyboard.listener = listener;
    keyboard.display = glXGetCurrentDisplay ? glXGetCurrentDisplay() : NULL; // none on Wayland
    keyboard.tab = keyboard.display ? XKeysymToKeycode(keyboard.display, XK_Tab) : 0;
    if (keyboard.tab) {
        keyboard.window = glXGetCurrentDrawable();
        find_places();
        keyboard.convert_key_press = XESetWireToEvent(keyboard.display, KeyPress, wrap_key_press);
    }
}

bool x11_forward_key(int x, int y)
{
    if (x < BEYOND_ANY_WINDOW) {
        return false;
    }
    const XKeyEvent key = {KeyPress,
                           .display = keyboard.display,
                           .window = keyboard.window,
                           .root = DefaultRootWindow(keyboard.display),
                           .time = (guint32)(g_get_monotonic_time() / 1000),
                           .state = (unsigned)y,
                           .keycode = (unsigned)(x - BEYOND_ANY_WINDOW),
                           .same_screen = True};
    const bool is_typing = keyboard.listener.is_typing();
    if (is_typing && !method.context) {
        open_method();
    }
    if (is_typing && method.context) {
        type_key(key);
    } else {
        keyboard.listener.on_keystroke(keystroke_of(key));
    }
    return true;
}

#endif
