// glBegin(mode) becomes (rasterlab_at(12), glBegin(mode)), and the stub defines glBegin. A call
// through a loader's pointer, such as GLEW's __glewUseProgram, is sent straight to its hook.
#include "program/instrument.h"

#include "capture/hook.h"
#include "io/number.h"

#include <stdlib.h>
#include <string.h>

// What is known of a name.
enum { IS_FUNCTION = 1, IS_POINTER = 2, IS_GLS = 4 };

typedef struct {
    const char *start;
    size_t length;
    size_t written_at; // in the output
} Token;

typedef struct {
    const char *at;
    GString *out;
    CallSites *sites;
    const char *file;
    int line;
    GHashTable *is_library; // for each file, whether it is a header of the system's or of GL's
    bool in_library, in_gl_header;
    GHashTable *names;
    Token before[2]; // the last, and the one before that
    int depth;       // of brackets
    GArray *closes;  // the depths at which to close a bracket of ours
} Scanner;

void call_sites_start(CallSites *sites)
{
    *sites = (CallSites){g_array_new(FALSE, TRUE, sizeof(SourcePlace)),
                         g_ptr_array_new_with_free_func(g_free),
                         g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
    g_array_set_size(sites->places, 1);
}

void call_sites_clear(CallSites *sites)
{
    g_array_unref(sites->places);
    g_ptr_array_unref(sites->files);
    g_hash_table_unref(sites->functions);
}

static bool is_word_character(char character)
{
    return g_ascii_isalnum(character) || character == '_' || character == '$' || character & 0x80;
}

static bool token_is(Token token, const char *text)
{
    return token.length == strlen(text) && memcmp(token.start, text, token.length) == 0;
}

static const char *end_of_quoted(const char *at)
{
    const char quote = *at++;
    while (*at && *at != quote && *at != '\n') {
        at += at[0] == '\\' && at[1] ? 2 : 1;
    }
    return at + (*at == quote);
}

// R"tag( ... )tag", which shaders are often written in.
static const char *end_of_raw_string(const char *quote)
{
    const int tag = (int)strcspn(quote + 1, "(\n");
    g_autofree char *closing = g_strdup_printf(")%.*s\"", tag, quote + 1);
    const char *end = strstr(quote, closing);
    return end ? end + strlen(closing) : end_of_quoted(quote);
}

static const char *end_of_token(const char *at)
{
    if (*at == '"' || *at == '\'') {
        return end_of_quoted(at);
    }
    if (!is_word_character(*at)) {
        return at + (g_str_has_prefix(at, "::") || g_str_has_prefix(at, "->") ? 2 : 1);
    }
    const char *end = at;
    // C++ may write 1'000.
    while (is_word_character(*end) || (g_ascii_isdigit(*at) && (*end == '\'' || *end == '.'))) {
        end++;
    }
    return *end == '"' && end[-1] == 'R' && end - at <= 3 ? end_of_raw_string(end) : end;
}

static bool is_gl_header(const char *path)
{
    g_autofree char *name = g_path_get_basename(path);
    return g_regex_match_simple("^(gl(u|ut|ew|ext|ad|corearb|3)?|freeglut(_[a-z]+)?)\\.h$", name,
                                G_REGEX_CASELESS | G_REGEX_RAW, 0);
}

// # 12 "mine.c" 1 3, where 3 marks a system header. A system header's macro has that mark even in
// the user's file, so only the first sight of a file counts.
static void read_line_mark(Scanner *scanner, const char *mark, const char *end)
{
    char *after = NULL;
    const long line = strtol(mark + 1, &after, 10);
    if (after == mark + 1 || after[0] != ' ' || after[1] != '"') {
        return;
    }
    const char *flags = end_of_quoted(after + 1);
    g_autofree char *escaped = g_strndup(after + 2, (size_t)MAX(0, flags - after - 3));
    g_autofree char *path = g_strcompress(escaped);
    scanner->file = g_intern_string(path);
    scanner->line = (int)line - 1;
    gpointer known = g_hash_table_lookup(scanner->is_library, scanner->file);
    if (!known) {
        const bool is_system = memchr(flags, '3', (size_t)(end - flags)) || *path == '<';
        known = GINT_TO_POINTER(is_gl_header(path) ? 3 : 1 + is_system); // NOLINT
        g_hash_table_insert(scanner->is_library, g_strdup(path), known);
        if (GPOINTER_TO_INT(known) == 1 && g_file_test(path, G_FILE_TEST_IS_REGULAR) &&
            !g_ptr_array_find_with_equal_func(scanner->sites->files, path, g_str_equal, NULL)) {
            g_ptr_array_add(scanner->sites->files, g_strdup(path));
        }
    }
    scanner->in_library = GPOINTER_TO_INT(known) > 1;
    scanner->in_gl_header = GPOINTER_TO_INT(known) == 3;
}

static bool bracket_follows(const char *at)
{
    while (g_ascii_isspace(*at) || *at == '#') {
        at += *at == '#' ? strcspn(at, "\n") : 1;
    }
    return *at == '(';
}

static bool is_name(Token token)
{
    return token.length && is_word_character(*token.start) && !token_is(token, "else") &&
           !token_is(token, "return") && !token_is(token, "do");
}

// The GL call that a name stands for, or NULL. Release with g_free.
static char *call_named_by(Token token)
{
    static const char *const pointers[] = {"__glew", "glad_gl"};
    for (size_t i = 0; i < COUNT_OF(pointers); i++) {
        const size_t skip = strlen(pointers[i]);
        if (token.length > skip && g_str_has_prefix(token.start, pointers[i])) {
            return g_strdup_printf("gl%.*s", (int)(token.length - skip), token.start + skip);
        }
    }
    return g_str_has_prefix(token.start, "gl") || token_is(token, "exit")
               ? g_strndup(token.start, token.length)
               : NULL;
}

// Of the calls with no hook, these could change the picture unseen.
static bool is_worth_a_note(const char *call)
{
    return g_regex_match_simple("^(glut|gl(?!X|Get|Is|Gen[A-Z]|Delete|Create|Compile|Link|Attach|"
                                "ShaderSource|Validate|Debug|Check|BindFragData))[A-Z]",
                                call, G_REGEX_RAW, 0);
}

static Site add_place(Scanner *scanner, const char *call)
{
    const SourcePlace place = {scanner->file, scanner->line, g_intern_string(call)};
    g_array_append_val(scanner->sites->places, place);
    return (Site)scanner->sites->places->len - 1;
}

static void need_function(Scanner *scanner, const char *name, Site mention)
{
    if (mention || !g_hash_table_contains(scanner->sites->functions, name)) {
        g_hash_table_insert(scanner->sites->functions, g_strdup(name),
                            GINT_TO_POINTER(mention)); // NOLINT
    }
}

static void open_call(Scanner *scanner, const char *call, bool is_unfollowed)
{
    // The mark goes before std:: or ::, and never in a constructor's list of members.
    const Token *before = scanner->before;
    const bool is_qualified = token_is(before[0], "::");
    if (g_str_equal(call, "exit") &&
        ((token_is(before[0], ":") && token_is(before[1], ")")) || token_is(before[0], ","))) {
        return;
    }
    const size_t place = is_qualified ? before[is_name(before[1])].written_at : scanner->out->len;
    g_string_insert(scanner->out, (gssize)place,
                    phrase("(rasterlab_at(%d), %s", add_place(scanner, call),
                           is_unfollowed ? "rasterlab_unfollowed(), " : "")
                        .text);
    g_array_append_val(scanner->closes, scanner->depth);
}

// True if it has written the token itself.
static bool take_name(Scanner *scanner, Token token, const char *call)
{
    g_autofree char *name = g_strndup(token.start, token.length);
    const bool is_called = bracket_follows(token.start + token.length);
    const Token *before = scanner->before;
    const bool is_member =
        token_is(before[0], ".") || token_is(before[0], "->") ||
        (token_is(before[0], "::") && is_name(before[1]) && !token_is(before[1], "std"));
    int known = GPOINTER_TO_INT(g_hash_table_lookup(scanner->names, name));
    if (!known && !is_member) {
        known = (is_called ? IS_FUNCTION : IS_POINTER) | (scanner->in_gl_header ? IS_GLS : 0);
        g_hash_table_insert(scanner->names, g_strdup(name), GINT_TO_POINTER(known)); // NOLINT
    }
    if (scanner->in_library || is_member || is_name(before[0])) {
        return false;
    }
    scanner->sites->uses_glew |= g_str_has_prefix(name, "glew") || g_str_has_prefix(name, "__glew");
    const Hook *hook = hook_find(call);
    const bool is_unfollowed = !hook && (known & IS_GLS) && is_worth_a_note(call);
    if (!hook && !is_unfollowed) {
        return false;
    }
    if ((known & IS_FUNCTION) && (hook || g_str_has_prefix(name, "glut"))) {
        need_function(scanner, name, is_called ? 0 : add_place(scanner, call));
    }
    if (is_called) {
        open_call(scanner, call, is_unfollowed);
    }
    if (is_called && hook && (known & IS_POINTER)) {
        g_string_append_printf(scanner->out, "((__typeof__(%s))rasterlab_hook(%d))", name,
                               (int)(hook - hooks));
        return true;
    }
    return false;
}

static void take_token(Scanner *scanner, Token token)
{
    CallSites *sites = scanner->sites;
    g_autofree char *call = call_named_by(token);
    if (!call || !take_name(scanner, token, call)) {
        g_string_append_len(scanner->out, token.start, (gssize)token.length);
    }
    GArray *closes = scanner->closes;
    scanner->depth += token_is(token, "(") - token_is(token, ")");
    if (token_is(token, ")") && closes->len &&
        g_array_index(closes, int, closes->len - 1) == scanner->depth) {
        g_string_append_c(scanner->out, ')');
        g_array_set_size(closes, closes->len - 1);
    }
    if (!scanner->in_library && !is_name(scanner->before[0])) {
        sites->other_toolkit = token_is(token, "glfwCreateWindow")       ? "GLFW"
                               : token_is(token, "SDL_GL_CreateContext") ? "SDL"
                                                                         : sites->other_toolkit;
    }
    sites->has_main |= token_is(token, "main");
    scanner->before[1] = scanner->before[0];
    scanner->before[0] = token;
}

char *instrument(const char *preprocessed, bool is_cxx, CallSites *sites)
{
    g_autoptr(GHashTable) is_library = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GArray) closes = g_array_new(FALSE, FALSE, sizeof(int));
    Scanner scanner = {preprocessed, g_string_new(""), sites,           "", 1,
                       is_library,   .names = names,   .closes = closes};
    // The first line names the file to the compiler, so it stays first.
    const int first_line = *preprocessed == '#' ? (int)strcspn(preprocessed, "\n") : 0;
    g_string_printf(scanner.out,
                    "%.*s\n%s void rasterlab_at(int); void rasterlab_unfollowed(void); "
                    "void (*rasterlab_hook(int))(void); %s\n",
                    first_line, preprocessed, is_cxx ? "extern \"C\" {" : "", is_cxx ? "}" : "");
    while (*scanner.at) {
        const char *at = scanner.at;
        if (*at == '#' || g_ascii_isspace(*at)) {
            scanner.at += *at == '#' ? strcspn(at, "\n") : 1;
            g_string_append_len(scanner.out, at, scanner.at - at);
            scanner.line += *at == '\n';
            if (*at == '#') {
                read_line_mark(&scanner, at, scanner.at);
            }
            continue;
        }
        scanner.at = end_of_token(at);
        take_token(&scanner, (Token){at, (size_t)(scanner.at - at), scanner.out->len});
        for (; at < scanner.at; at++) {
            scanner.line += *at == '\n';
        }
    }
    return g_string_free(scanner.out, FALSE);
}
