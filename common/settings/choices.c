#include "settings/choices.h"

#include "notation/spellings.h"
#include "settings/names.h"

enum { FIRST_GL_NUMBER = 0x0200 };

// Logs and decompiled code give a constant's number: 770 or 0x0302.
static const Choice *choice_by_number(const Choice *choices, size_t count, const char *typed)
{
    const bool is_hex = g_ascii_strncasecmp(typed, "0x", 2) == 0;
    guint64 number = 0;
    return g_ascii_string_to_unsigned(typed + (is_hex ? 2 : 0), is_hex ? 16 : 10, FIRST_GL_NUMBER,
                                      G_MAXUINT16, &number, NULL)
               ? choice_by_value(choices, count, (unsigned)number)
               : NULL;
}

const Choice *choice_as_typed(const Choice *choices, size_t count, const char *typed)
{
    bool has_gl_names = false;
    for (size_t i = 0; i < count; i++) {
        if (names_match(typed, choices[i].name)) {
            return &choices[i];
        }
        has_gl_names = has_gl_names || g_ascii_isupper(*choices[i].name);
    }
    if (!has_gl_names) {
        return NULL;
    }
    g_autofree char *name = spelling_in_gl(typed);
    return name ? choice_by_name(choices, count, name) : choice_by_number(choices, count, typed);
}
