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

// The fewest letters to add, drop, change or swap with their neighbours.
static size_t edit_distance(const char *typed, const char *name)
{
    const size_t rows = MIN(strlen(typed), LONGEST_NAME);
    const size_t columns = MIN(strlen(name), LONGEST_NAME);
    unsigned char cost[LONGEST_NAME + 1][LONGEST_NAME + 1] = {{0}};
    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= columns; j++) {
            size_t least = i + j;
            if (i && j) {
                const size_t changed = cost[i - 1][j - 1] + (typed[i - 1] != name[j - 1]);
                least = MIN(changed, MIN(cost[i - 1][j], cost[i][j - 1]) + 1U);
            }
            if (i > 1 && j > 1 && typed[i - 1] == name[j - 2] && typed[i - 2] == name[j - 1]) {
                least = MIN(least, cost[i - 2][j - 2] + 1U);
            }
            cost[i][j] = (unsigned char)least;
        }
    }
    return cost[rows][columns];
}

static const char *after_letters(const char *word)
{
    return word + strspn(word, G_CSET_A_2_Z);
}

// What changes a word's meaning is usually at its start (unsorted, GEQUAL, xor) or is a number.
// Short words, such as MIN and MAX or CW and CCW, are too alike to guess between.
static bool is_slip_for(const char *typed, const char *word, size_t shortest)
{
    const size_t letters = (size_t)(after_letters(word) - word);
    if (letters < shortest || !*typed || !g_str_equal(after_letters(typed), after_letters(word))) {
        return g_str_equal(typed, word);
    }
    const bool starts_alike = *typed == *word || (*typed == word[1] && typed[1] == *word);
    return starts_alike && edit_distance(typed, word) <= (letters < 8 ? 1 : 2);
}

// Both are in plain form. Each word must be there, in order.
static bool is_slip(const GString *typed, const GString *name)
{
    g_auto(GStrv) typed_words = g_strsplit(typed->str, "_", -1);
    g_auto(GStrv) words = g_strsplit(name->str, "_", -1);
    const guint count = g_strv_length(words);
    if (g_strv_length(typed_words) != count) {
        // Among digits, a dash is a minus sign.
        g_autofree char *typed_joined = g_strjoinv("", typed_words);
        g_autofree char *joined = g_strjoinv("", words);
        return g_str_equal(typed_joined, joined) && !strpbrk(joined, ",.") && *joined >= 'A';
    }
    for (guint i = 0; i < count; i++) {
        if (!is_slip_for(typed_words[i], words[i], count > 1 ? 3 : 4)) {
            return false;
        }
    }
    return true;
}

char *names_suggest(const char *typed, const GPtrArray *names)
{
    g_autofree char *start = g_strndup(typed, LONGEST_NAME);
    g_autoptr(GString) form = plain_form(start);
    const char *meant = NULL;
    bool is_unsure = false;
    GString *text = g_string_new("Choose from: ");
    for (guint i = 0; i < names->len; i++) {
        g_autoptr(GString) name = plain_form(names->pdata[i]);
        if (is_slip(form, name)) {
            is_unsure = is_unsure || (meant && !g_str_equal(meant, names->pdata[i]));
            meant = names->pdata[i];
        }
        g_string_append_printf(text, "%s%s", i ? ", " : "", (const char *)names->pdata[i]);
    }
    if (meant && !is_unsure) {
        g_string_printf(text, "Did you mean %s?", meant);
    }
    return g_string_free(text, FALSE);
}
