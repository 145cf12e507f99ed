#include "window/platform_apple.h"

#include <glib.h>

#ifdef __APPLE__
#include <objc/message.h>
#include <objc/runtime.h>
#endif

// AppKit's codes. Keys such as F13 and the keypad's Clear, which GLUT has no name for, arrive as
// characters in this part of the private use area.
enum { KEYPAD_ENTER = 3, FIRST_FUNCTION_KEY = 0xF700, LAST_FUNCTION_KEY = 0xF8FF };

int apple_character(AppleTyping *typing, unsigned char byte)
{
    const gboolean continues = (byte & 0xC0) == 0x80;
    if (!continues || typing->count == sizeof typing->bytes) {
        typing->count = 0;
    }
    typing->bytes[typing->count++] = (char)byte;
    const gunichar code = g_utf8_get_char_validated(typing->bytes, (gssize)typing->count);
    if (!g_unichar_validate(code)) {
        return 0; // so far
    }
    typing->count = 0;
    if (code >= FIRST_FUNCTION_KEY && code <= LAST_FUNCTION_KEY) {
        return 0;
    }
    return code == KEYPAD_ENTER ? '\r' : (int)code;
}

#ifdef __APPLE__

// objc_msgSend must be called with the type of the method that it reaches.
static id get(id object, const char *property)
{
    return ((id(*)(id, SEL))objc_msgSend)(object, sel_registerName(property));
}

// GLUT gives window sizes and mouse positions in points, and says nothing of pixels. From macOS
// 10.15 on, a Retina framebuffer has two pixels a point each way unless the view declines, and the
// picture would fill a quarter of the window. A message to nil does nothing.
void apple_use_one_pixel_a_point(void)
{
    id context = get((id)objc_getClass("NSOpenGLContext"), "currentContext");
    ((void (*)(id, SEL, BOOL))objc_msgSend)(
        get(context, "view"), sel_registerName("setWantsBestResolutionOpenGLSurface:"), NO);
    ((void (*)(id, SEL))objc_msgSend)(context, sel_registerName("update"));
}

#endif
