#include "basics/pattern.h"

static const GRegex *compiled(const char *pattern)
{
    static GHashTable *kept;
    if (!kept) {
        kept = g_hash_table_new(g_str_hash, g_str_equal);
    }
    GRegex *regex = g_hash_table_lookup(kept, pattern);
    if (!regex) {
        regex = g_regex_new(pattern, G_REGEX_CASELESS | G_REGEX_RAW | G_REGEX_DOTALL, 0, NULL);
        g_hash_table_insert(kept, g_strdup(pattern), regex);
    }
    return regex;
}

bool pattern_matches(const char *pattern, const char *text)
{
    g_autofree char *whole = g_strconcat("\\A(?:", pattern, ")\\z", NULL);
    return g_regex_match(compiled(whole), text, 0, NULL);
}

void pattern_replace(GString *text, const char *pattern, const char *replacement)
{
    g_autofree char *changed =
        g_regex_replace(compiled(pattern), text->str, -1, 0, replacement, 0, NULL);
    if (changed) {
        g_string_assign(text, changed);
    }
}
