#include "notation/statements.h"

#include "basics/glib_helpers.h"
#include "basics/pattern.h"

#include <string.h>

static const char name_characters[] = G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_";
static const char blanks[] = " \t\r\n";

static void clear_statement(gpointer item)
{
    Statement *statement = item;
    g_free(statement->text);
    g_free(statement->name);
    g_free(statement->owner);
    g_strfreev(statement->arguments);
}

GArray *statements_new(void)
{
    return owning_array_new(sizeof(Statement), clear_statement);
}

// Also straightens what a slide does to code. A # starts a comment only before a space.
static GString *without_comments(const char *code)
{
    GString *plain = g_string_new("");
    for (const char *at = code; *at;) {
        if (strncmp(at, "//", 2) == 0 || strncmp(at, "# ", 2) == 0) {
            at += strcspn(at, "\n");
        } else if (strncmp(at, "/*", 2) == 0) {
            const char *end = strstr(at + 2, "*/");
            at = end ? end + 2 : at + strlen(at);
            g_string_append_c(plain, ' ');
        } else {
            g_string_append_c(plain, *at++);
        }
    }
    static const char *const straight[][2] = {{"\u00A0", " "}, {"“", "\""}, {"”", "\""},
                                              {"‘", "'"},      {"’", "'"},  {"\r", "\n"}};
    for (size_t i = 0; i < G_N_ELEMENTS(straight); i++) {
        g_string_replace(plain, straight[i][0], straight[i][1], 0);
    }
    return plain;
}

// The text after the bracket that closes the one at `at`, or NULL.
static const char *after_brackets(const char *at)
{
    size_t depth = 0;
    for (; *at; at++) {
        depth += strchr("([{", *at) != NULL;
        if (strchr(")]}", *at) && --depth == 0) {
            return at + 1;
        }
    }
    return NULL;
}

// The first of `marks` that is outside all brackets, or the text's end. NULL if one is left open.
static const char *find_outside(const char *at, const char *marks)
{
    while (at && *at && !strchr(marks, *at)) {
        at = strchr("([{", *at) ? after_brackets(at) : at + 1;
    }
    return at;
}

// The last name in the text, leaving out an index such as [4]. `*length` becomes where it starts.
static char *take_last_name(const char *text, size_t *length)
{
    size_t end = *length;
    for (bool in_index = false; end && (in_index || !strchr(name_characters, text[end - 1]));
         end--) {
        in_index = text[end - 1] == ']' || (in_index && text[end - 1] != '[');
    }
    for (*length = end; *length && strchr(name_characters, text[*length - 1]);) {
        --*length;
    }
    return g_strndup(text + *length, end - *length);
}

static char **split_arguments(const char *list, size_t length)
{
    g_autoptr(GStrvBuilder) arguments = g_strv_builder_new();
    g_autofree char *copy = g_strdelimit(g_strndup(list, length), "\n", ' ');
    for (const char *at = g_strstrip(copy); *at;) {
        const char *end = find_outside(at, ",");
        end = end ? end : at + strlen(at);
        g_autofree char *argument = g_strndup(at, (size_t)(end - at));
        g_strv_builder_add(arguments, g_strstrip(argument));
        at = end + (*end == ',');
    }
    return g_strv_builder_end(arguments);
}

static char **split_words(const char *text)
{
    g_autoptr(GStrvBuilder) kept = g_strv_builder_new();
    g_auto(GStrv) words = g_strsplit_set(text, " \t,", -1);
    for (char **word = words; *word; word++) {
        if (**word) {
            g_strv_builder_add(kept, *word);
        }
    }
    return g_strv_builder_end(kept);
}

static const char *find_assignment(const char *text)
{
    const char *at = find_outside(text, "=");
    if (at && *at) {
        return at;
    }
    for (at = find_outside(text, ":"); at && *at && at[1] == ':';) {
        at = find_outside(at + 2, ":");
    }
    return at && *at ? at : NULL;
}

// Takes `text`, which is trimmed and not empty.
static Statement make_statement(char *text, const char *block)
{
    // Objective-C sends a message: [encoder setCullMode:MTLCullModeBack]
    const bool is_message = *text == '[' && g_str_has_suffix(text, "]");
    g_autofree char *body = g_strndup(text + is_message, strlen(text) - 2 * (size_t)is_message);
    Statement statement = {.text = text};
    const char *assignment = find_assignment(body);
    const char *bracket = strchr(body, '(');
    size_t head = 0;
    if (assignment) {
        statement.kind = STATEMENT_ASSIGNMENT;
        head = (size_t)(assignment - body);
        statement.arguments = g_new0(char *, 2);
        statement.arguments[0] = g_strstrip(g_strdelimit(g_strdup(assignment + 1), "\n", ' '));
    } else if (bracket && after_brackets(bracket) == body + strlen(body)) {
        statement.kind = STATEMENT_CALL;
        head = (size_t)(bracket - body);
        statement.arguments = split_arguments(bracket + 1, strlen(bracket) - 2);
    } else {
        statement.kind = STATEMENT_WORDS;
        head = strcspn(body, blanks);
        statement.arguments = split_words(body + head);
    }
    statement.name = take_last_name(body, &head);
    g_autofree char *owner = take_last_name(body, &head);
    statement.owner = g_strdup(*owner ? owner : block);
    return statement;
}

// {0.5, 0.5, 0.5, 1} or {r: 1, ...}, and not a block of statements.
static bool opens_value(const char *brace)
{
    const char *first = brace + 1 + strspn(brace + 1, blanks);
    return g_ascii_isdigit(first[*first == '.' || *first == '-']) || strncmp(first, "r:", 2) == 0;
}

// ShaderLab puts several commands on a line, with nothing between them: Cull Off ZWrite Off.
static bool starts_command(const char *at)
{
    static const char *const commands[] = {"Blend ", "BlendOp ", "Cull ", "ZWrite ", "ZTest "};
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
        if (g_ascii_strncasecmp(at, commands[i], strlen(commands[i])) == 0) {
            return g_ascii_isalpha(at[strlen(commands[i])]);
        }
    }
    return false;
}

// Where the statement that starts at `start` ends, or NULL if its brackets do not match.
static const char *statement_end(const char *start)
{
    const bool is_command = starts_command(start);
    char last = '\0'; // leaving out blanks
    const char *at = start;
    while (at && *at && !strchr(";}", *at) && (*at != ',' || is_command) &&
           (*at != '{' || opens_value(at))) {
        const char *next = at + strspn(at, blanks);
        const bool goes_on = (last && strchr("=:|", last)) || *next == '{' || *next == '|';
        // JavaScript and Python need no semicolon.
        if ((memchr(at, '\n', (size_t)(next - at)) && !goes_on) ||
            (last == ')' && g_ascii_isalpha(*next) && !memchr(start, '=', (size_t)(at - start)))) {
            break;
        }
        if (next > at && is_command && starts_command(next)) {
            break;
        }
        if (next > at) {
            at = next;
        } else if (strchr(")]", *at)) {
            return NULL;
        } else {
            at = strchr("([{", *at) ? after_brackets(at) : at + 1;
            last = at ? at[-1] : last;
        }
    }
    return at;
}

bool statements_read(const char *code, GArray *statements, Error *error)
{
    g_autoptr(GString) plain = without_comments(code);
    g_autoptr(GPtrArray) blocks = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(blocks, g_strdup(""));
    for (const char *at = plain->str; *(at += strspn(at, blanks));) {
        const char *end = statement_end(at);
        if (!end) {
            return error_set(error, "the brackets do not match in '%s'", at);
        }
        g_autofree char *text = g_strchomp(g_strndup(at, (size_t)(end - at)));
        if (pattern_matches("(if|else|for|while|switch|do)\\b.*", text)) {
            return error_set(error, "'%s' is a branch or a loop. Paste only the lines that run",
                             text);
        }
        if (*end == '{') {
            size_t length = strcspn(text, "=:");
            g_ptr_array_add(blocks, take_last_name(text, &length));
        } else if (*text) {
            const Statement statement =
                make_statement(g_steal_pointer(&text), blocks->pdata[blocks->len - 1]);
            g_array_append_val(statements, statement);
        }
        if (*end == '}' && blocks->len > 1) {
            g_ptr_array_set_size(blocks, (int)blocks->len - 1);
        }
        at = end + (*end && strchr(";,{}", *end));
    }
    return true;
}
