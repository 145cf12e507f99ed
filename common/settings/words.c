#include "settings/words.h"

#include <string.h>

static const char blanks[] = " \t\v\f";

typedef struct {
    const char *opening;
    const char *closings[3];
} Quote;

// Word processors curl a quote by what stands before it, so either curl may open or close.
static const Quote quotes[] = {
    {"'", {"'"}},
    {"\"", {"\"", "”"}},
    {"“", {"”", "“", "\""}},
    {"”", {"”", "\""}},
    {"„", {"“", "”", "\""}},
    {"‘", {"’", "‘", "'"}},
    {"’", {"’", "'"}},
    {"«", {"»"}},
};

static const Quote *quote_at(const char *at)
{
    for (size_t i = 0; i < G_N_ELEMENTS(quotes); i++) {
        if (strncmp(at, quotes[i].opening, strlen(quotes[i].opening)) == 0) {
            return &quotes[i];
        }
    }
    return NULL;
}

// Returns the text after the closing quote, or NULL.
static const char *read_quoted(const char *at, const Quote *quote, GString *word)
{
    for (at += strlen(quote->opening); *at; at++) {
        for (size_t i = 0; i < G_N_ELEMENTS(quote->closings) && quote->closings[i]; i++) {
            if (strncmp(at, quote->closings[i], strlen(quote->closings[i])) == 0) {
                return at + strlen(quote->closings[i]);
            }
        }
        at += quote->opening[0] == '"' && at[0] == '\\' && at[1] == '"';
        g_string_append_c(word, *at);
    }
    return NULL;
}

// A bracket keeps its spaces if it is closed later on the line.
static bool opens_brackets(const char *at)
{
    static const char openings[] = "([{";
    const char *kind = strchr(openings, *at);
    return kind && strchr(at, ")]}"[kind - openings]);
}

// The spaces before `next` are inside the word: as in a = 1, 0,5; 1 or glEnable (GL_FOG).
static bool goes_on(const GString *word, const char *next)
{
    const bool is_call = g_ascii_strncasecmp(word->str, "gl", 2) == 0 && !strchr(word->str, '=') &&
                         g_ascii_isalnum(word->str[word->len - 1]);
    const bool is_list = g_str_has_suffix(word->str, ";") && strchr(word->str, '=');
    return *next == '=' || *next == ',' || (is_call && *next == '(') ||
           (*next == ';' && g_str_has_suffix(word->str, ")")) ||
           (is_list && g_ascii_isdigit(*next));
}

static const char *read_word(const char *at, GString *word)
{
    bool quote_may_open = true; // elsewhere it is an apostrophe, as in Ada's.png
    bool wants_more = false;    // the last character was a bare = or comma
    size_t depth = 0;           // of brackets
    while (at && *at) {
        const size_t gap = strspn(at, blanks);
        const Quote *quote = quote_may_open ? quote_at(at) : NULL;
        if (gap && !depth) {
            if (!wants_more && !goes_on(word, at + gap)) {
                break;
            }
            at += gap;
        } else if (quote) {
            at = read_quoted(at, quote, word);
            wants_more = false;
        } else if (at[0] == '\\' && at[1] && strchr("'\" ", at[1])) {
            g_string_append_c(word, at[1]);
            at += 2;
            quote_may_open = true;
            wants_more = false;
        } else {
            depth = depth + opens_brackets(at) - (depth && strchr(")]}", *at));
            quote_may_open = *at == '=';
            wants_more = *at == '=' || *at == ',';
            g_string_append_c(word, *at++);
        }
    }
    return at;
}

char **words_split(const char *line, Error *error)
{
    g_autoptr(GStrvBuilder) words = g_strv_builder_new();
    for (const char *at = line + strspn(line, blanks); *at && *at != '#';
         at += strspn(at, blanks)) {
        g_autoptr(GString) word = g_string_new("");
        if (strncmp(at, "–", strlen("–")) == 0 || strncmp(at, "—", strlen("—")) == 0) {
            g_string_append(word, "--");
            at += strlen("–");
        }
        at = read_word(at, word);
        if (!at) {
            error_set(error, "a quote is not closed");
            return NULL;
        }
        g_strv_builder_add(words, word->str);
    }
    return g_strv_builder_end(words);
}

void words_append(GString *line, const char *word)
{
    static const char safe[] = G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_-+.,/:@=";
    g_string_append(line, line->len ? " " : "");
    const size_t length = strlen(word);
    if (length && strspn(word, safe) == length && !strchr("=,", word[length - 1]) &&
        !strchr("=,", word[0])) {
        g_string_append(line, word);
        return;
    }
    // name='a value' reads better than 'name=a value'.
    const size_t name = strspn(word, G_CSET_a_2_z G_CSET_DIGITS "-");
    const size_t bare = name && word[name] == '=' ? name + 1 : 0;
    g_autofree char *quoted = g_shell_quote(word + bare);
    g_string_append_printf(line, "%.*s%s", (int)bare, word, quoted);
}
