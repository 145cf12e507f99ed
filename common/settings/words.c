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

static const char *read_word(const char *at, GString *word)
{
    bool quote_may_open = true; // elsewhere it is an apostrophe, as in Ada's.png
    bool wants_more = false;    // the last character was a bare = or comma
    bool in_brackets = false;
    while (at && *at) {
        const size_t gap = strspn(at, blanks);
        const Quote *quote = quote_may_open ? quote_at(at) : NULL;
        if (gap && !in_brackets) {
            if (!wants_more && at[gap] != '=' && at[gap] != ',') {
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
            in_brackets =
                *at == '(' ? quote_may_open && strchr(at, ')') : in_brackets && *at != ')';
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
