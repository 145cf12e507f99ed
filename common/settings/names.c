#include "settings/names.h"

#include <string.h>

enum { LONGEST_NAME = 64 };

static GString *plain_form(const char *name)
{
    GString *form = g_string_ascii_up(g_string_new(name));
    // Java's bindings write GL.GL_ONE, GL2.GL_ONE or GL11.GL_ONE.
    if (g_str_has_prefix(form->str, "GL")) {
        const size_t dot = 2 + strspn(form->str + 2, G_CSET_DIGITS);
        g_string_erase(form, 0, form->str[dot] == '.' ? (gssize)dot + 1 : 0);
    }
    g_strdelimit(form->str, "- ", '_');
    g_string_erase(form, 0, g_str_has_prefix(form->str, "GL_") ? 3 : 0);
    static const char *const spellings[][2] = {
        {"COLOUR", "COLOR"}, {"CENTRE", "CENTER"}, {"GREY", "GRAY"}, {"–", "_"}, {"‑", "_"}};
    for (size_t i = 0; i < G_N_ELEMENTS(spellings); i++) {
        g_string_replace(form, spellings[i][0], spellings[i][1], 0);
    }
    return form;
}

bool names_match(const char *typed, const char *name)
{
    if (strlen(typed) > LONGEST_NAME) {
        return false;
    }
    g_autoptr(GString) left = plain_form(typed);
    g_autoptr(GString) right = plain_form(name);
    return g_string_equal(left, right);
}

// Levenshtein's distance: the fewest letters to add, drop or change.
static size_t edit_distance(const char *typed, const char *name)
{
    const size_t length = MIN(strlen(name), LONGEST_NAME);
    size_t row[LONGEST_NAME + 1];
    for (size_t j = 0; j <= length; j++) {
        row[j] = j;
    }
    for (size_t i = 0; typed[i]; i++) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= length; j++) {
            const size_t changed = diagonal + (typed[i] != name[j - 1]);
            diagonal = row[j];
            row[j] = MIN(changed, MIN(row[j], row[j - 1]) + 1);
        }
    }
    return row[length];
}

char *names_suggest(const char *typed, const GPtrArray *names)
{
    g_autofree char *start = g_strndup(typed, LONGEST_NAME);
    g_autoptr(GString) form = plain_form(start);
    const char *nearest = NULL;
    size_t to_beat = form->len < 4 ? 2 : MAX(2, form->len / 3) + 1;
    GString *text = g_string_new("Choose from: ");
    for (guint i = 0; i < names->len; i++) {
        g_autoptr(GString) name = plain_form(names->pdata[i]);
        const size_t distance = edit_distance(form->str, name->str);
        if (distance < to_beat) {
            nearest = names->pdata[i];
            to_beat = distance;
        }
        g_string_append_printf(text, "%s%s", i ? ", " : "", (const char *)names->pdata[i]);
    }
    if (nearest) {
        g_string_printf(text, "Did you mean %s?", nearest);
    }
    return g_string_free(text, FALSE);
}
