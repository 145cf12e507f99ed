#include "window/shell.h"

#include <stdbool.h>
#include <string.h>

// Commas and @ are left out, because PowerShell gives them meanings.
static bool needs_no_quotes(const char *word)
{
    static const char safe[] = G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_-+./\\:=";
    return *word && strspn(word, safe) == strlen(word);
}

// cmd reads the line first, and the program's C library then splits it. cmd expands %NAME% even
// inside quotes, so a % or a quote stands outside them, behind cmd's escape character.
static void append_for_cmd(GString *line, const char *word)
{
    do {
        const size_t length = strcspn(word, "%\"");
        size_t slashes = 0; // doubled, so that they do not escape the closing quote
        while (slashes < length && word[length - 1 - slashes] == '\\') {
            slashes++;
        }
        g_string_append_printf(line, "\"%.*s%.*s\"", (int)length, word, (int)slashes,
                               word + length - slashes);
        for (word += length; *word == '%' || *word == '"'; word++) {
            g_string_append(line, *word == '%' ? "^%" : "\\^\"");
        }
    } while (*word);
}

// Double quotes are used where they can be, because a lesson reads those as PowerShell does.
// PowerShell takes curly quotes for straight ones. Inside single quotes, each is written twice.
static void append_for_powershell(GString *line, const char *word)
{
    g_string_append(line, line->len ? "" : "& "); // without it, a quoted program is only text
    if (!g_regex_match_simple("[$`\"]|“|”|„", word, G_REGEX_RAW, 0)) {
        g_string_append_printf(line, "\"%s\"", word);
        return;
    }
    g_string_append_c(line, '\'');
    g_autofree char *valid = g_utf8_make_valid(word, -1);
    for (const char *at = valid; *at; at = g_utf8_find_next_char(at, NULL)) {
        const gunichar character = g_utf8_get_char(at);
        g_string_append_unichar(line, character);
        if (g_utf8_strchr("'‘’‚‛", -1, character)) {
            g_string_append_unichar(line, character);
        }
    }
    g_string_append_c(line, '\'');
}

char *shell_translate(const char *command, Shell shell)
{
    g_auto(GStrv) words = NULL;
    if (shell == SHELL_POSIX || !g_shell_parse_argv(command, NULL, &words, NULL)) {
        return g_strdup(command);
    }
    GString *line = g_string_new("");
    for (char **word = words; *word; word++) {
        g_string_append(line, line->len ? " " : "");
        if (needs_no_quotes(*word)) {
            g_string_append(line, *word);
        } else if (shell == SHELL_CMD) {
            append_for_cmd(line, *word);
        } else {
            append_for_powershell(line, *word);
        }
    }
    return g_string_free(line, FALSE);
}
