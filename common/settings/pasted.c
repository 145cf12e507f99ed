#include "settings/pasted.h"

#include "basics/pattern.h"
#include "settings/follower.h"
#include "settings/state.h"

#include <string.h>

enum { MOST_STATEMENTS = 1000 };

// ---- Statements ----

// Drops a cast, as in (GLint)GL_EXP or (GLfloat[]){1, 1, 1, 1}, and gives a variable's value in
// place of its name.
static char *resolve(Follower *follower, const char *argument)
{
    if (pattern_matches("\\((GL)?(int|float|enum|double) ?(\\[4?\\])?\\).*", argument)) {
        argument = strchr(argument, ')') + 1;
    }
    argument += strspn(argument, " &");
    const char *value = g_hash_table_lookup(follower->variables, argument);
    g_hash_table_remove(follower->unused, argument);
    return g_strdup(value ? value : argument);
}

static char **resolve_all(Follower *follower, char **arguments)
{
    char **resolved = g_new0(char *, g_strv_length(arguments) + 1);
    for (size_t i = 0; arguments[i]; i++) {
        resolved[i] = resolve(follower, arguments[i]);
    }
    return resolved;
}

static bool refuse_statement(const char *text, Error *error)
{
    return error_set(error,
                     "'%s' is not a blend, colour, fog or cull call that is understood. If it "
                     "does not change the answer, leave it out",
                     text);
}

static bool follow_statement(Follower *follower, Statement *statement)
{
    g_auto(GStrv) arguments = resolve_all(follower, statement->arguments);
    const bool is_known = statement_is_known(statement);
    if (statement->kind == STATEMENT_ASSIGNMENT) {
        g_hash_table_insert(follower->variables, statement->name, g_strdup(*arguments));
        if (!is_known && g_strcmp0(*arguments, "{0}") != 0) {
            g_hash_table_insert(follower->unused, statement->name, statement->text);
        }
    }
    if (!is_known) {
        return statement->kind == STATEMENT_ASSIGNMENT ||
               refuse_statement(statement->text, follower->error);
    }
    g_autoptr(GArray) effects = effects_new();
    bool valid = statement_effects(statement, arguments, effects, follower->error);
    for (guint i = 0; valid && i < effects->len; i++) {
        valid = follower_take(follower, &g_array_index(effects, Effect, i));
    }
    return valid || error_prefix(follower->error, "%s: ", statement->name);
}

static void look_ahead(Follower *follower, const GArray *statements)
{
    for (guint i = 0; i < statements->len; i++) {
        const Statement *statement = &g_array_index(statements, Statement, i);
        g_autoptr(GArray) effects = effects_new();
        Error unused;
        if (statement_is_known(statement) &&
            statement_effects(statement, statement->arguments, effects, &unused) && effects->len) {
            const EffectKind kind = g_array_index(effects, Effect, 0).kind;
            follower->has_draw_calls |= kind == EFFECT_DRAW || kind == EFFECT_VERTEX;
            follower->colors_to_come += kind == EFFECT_COLOR;
        }
    }
}

// ---- Words ----

bool pasted_is_code(const Demo *demo, const char *word)
{
    if (!strpbrk(word, "(=: ") || (strchr(word, '=') && state_find_word(demo, word))) {
        return false;
    }
    // linewidth=3 is a misspelt setting, where SrcBlend=D3D11_BLEND_ONE is code.
    if (pattern_matches("(?-i)[\\w-]*=[^A-Z\";]*", word)) {
        return false;
    }
    if (pattern_matches(".*\\bgl(?!m::)[\\w.]*\\s*\\(.*", word)) {
        return true;
    }
    Error unused;
    g_autoptr(GArray) statements = statements_new();
    statements_read(word, statements, &unused);
    for (guint i = 0; i < MIN(statements->len, MOST_STATEMENTS); i++) {
        if (statement_is_known(&g_array_index(statements, Statement, i))) {
            return true;
        }
    }
    return false;
}

static void follow_plain_word(Follower *follower, const char *word, bool keeps_colors)
{
    const Setting *setting = state_find_word(follower->demo, word);
    const bool is_color = keeps_colors && !setting && word[strcspn(word, "=(")] != '=';
    g_ptr_array_add(is_color ? follower->colors : follower->words, g_strdup(word));
    const int part = setting ? rule_part_in(alpha_parts, setting->name) : -1;
    if (part >= 0) {
        follower->alpha_follows[part] = false;
        follower->sets_alpha = true;
    }
    follower->line_says_separate |= setting && g_str_equal(setting->name, "separate");
}

static bool follow_words(Follower *follower, char **words, bool keeps_colors)
{
    const guint count = g_strv_length(words);
    g_autoptr(GArray) statements = statements_new();
    g_autofree guint *ends =
        g_new0(guint, count + 1); // of each word's statements; 0 for a plain word
    for (guint i = 0; i < count; i++) {
        if (!pasted_is_code(follower->demo, words[i])) {
            continue;
        }
        if (strlen(words[i]) >= SETTING_TEXT_CAPACITY) {
            return error_set(follower->error, "the code is longer than the limit of %d bytes",
                             SETTING_TEXT_CAPACITY - 1);
        }
        if (!statements_read(words[i], statements, follower->error)) {
            return false;
        }
        ends[i] = statements->len + 1;
    }
    if (statements->len > MOST_STATEMENTS) {
        return error_set(follower->error, "the code is longer than the limit of %d statements",
                         MOST_STATEMENTS);
    }
    look_ahead(follower, statements);
    for (guint i = 0, next = 0; i < count; i++) {
        if (!ends[i]) {
            follow_plain_word(follower, words[i], keeps_colors);
        }
        for (; next + 1 < ends[i]; next++) {
            if (!follow_statement(follower, &g_array_index(statements, Statement, next))) {
                return false;
            }
        }
    }
    GHashTableIter each;
    gpointer text = NULL;
    g_hash_table_iter_init(&each, follower->unused);
    if (g_hash_table_iter_next(&each, NULL, &text)) {
        return refuse_statement(text, follower->error);
    }
    return follower_finish(follower, keeps_colors);
}

char **pasted_expand(const Demo *demo, char **words, GPtrArray *colors, Error *error)
{
    g_autoptr(GPtrArray) result = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) own_colors = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) values = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(GHashTable) variables = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
    g_autoptr(GHashTable) unused = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GArray) blendings = g_array_new(FALSE, FALSE, sizeof(Blending));
    const Setting *separate = state_find(demo, "separate");
    const bool follows = !separate || separate->type != SETTING_SWITCH || !*separate->variable.on;
    Follower follower = {.demo = demo,
                         .error = error,
                         .words = result,
                         .held = g_ptr_array_new_with_free_func(g_free),
                         .values = values,
                         .variables = variables,
                         .unused = unused,
                         .colors = colors ? colors : own_colors,
                         .blendings = blendings,
                         .scale = {1, 1, 1},
                         .alpha_follows = {follows, follows, follows}};
    const bool valid = follow_words(&follower, words, colors != NULL);
    g_ptr_array_unref(follower.held);
    g_free(follower.color);
    g_free(follower.clear_color);
    g_ptr_array_add(result, NULL);
    return valid ? (char **)g_ptr_array_free(g_steal_pointer(&result), FALSE) : NULL;
}
