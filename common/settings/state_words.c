// The shortest command for a state. Settings can set each other, so rather than reason about
// that, this applies the words so far and adds one for the first setting that still differs.
#include "settings/state.h"

#include "gl/instalment.h"
#include "settings/words.h"

#include <string.h>

static char *word_for(const Setting *setting)
{
    g_autofree char *value = setting_format(setting);
    return g_strconcat(setting->name, "=", value, NULL);
}

static void apply_to(const Demo *demo, GBytes *base, GPtrArray *words)
{
    Error unused;
    state_restore(demo, base);
    g_ptr_array_add(words, NULL);
    state_apply(demo, (char **)words->pdata, (ParseContext){.trusted = true}, &unused);
    g_ptr_array_set_size(words, (int)words->len - 1);
}

static const char *first_missing(const Demo *demo, const GPtrArray *wanted, GPtrArray *words)
{
    for (int leading = 1; leading >= 0; leading--) {
        for (guint i = 0; i < wanted->len; i++) {
            const Setting *setting = state_setting(demo, i);
            g_autofree char *now = word_for(setting);
            if (setting->leads == leading && !setting->unsaved &&
                strcmp(now, wanted->pdata[i]) != 0 &&
                !g_ptr_array_find_with_equal_func(words, wanted->pdata[i], g_str_equal, NULL)) {
                return wanted->pdata[i];
            }
        }
    }
    return NULL;
}

void state_describe(const Demo *demo, GBytes *base, GPtrArray *words)
{
    instalment_insist();
    state_settle(demo);
    g_autoptr(GBytes) present = state_save(demo);
    g_autoptr(GPtrArray) wanted = g_ptr_array_new_with_free_func(g_free);
    for (size_t i = 0; i < state_setting_count(demo); i++) {
        g_ptr_array_add(wanted, word_for(state_setting(demo, i)));
    }
    apply_to(demo, base, words);
    for (const char *missing; (missing = first_missing(demo, wanted, words));) {
        g_ptr_array_add(words, g_strdup(missing));
        apply_to(demo, base, words);
    }
    state_restore(demo, present);
    instalment_relent();
}

GPtrArray *state_words(const Demo *demo)
{
    g_autoptr(GBytes) present = state_save(demo);
    state_reset(demo);
    g_autoptr(GBytes) defaults = state_save(demo);
    state_restore(demo, present);
    GPtrArray *words = g_ptr_array_new_with_free_func(g_free);
    state_describe(demo, defaults, words);
    return words;
}

typedef struct {
    const char *folder;
    bool hides_other_folders;
} Naming;

// A lesson names its files from its own folder, so that the folder can be moved.
static char *file_relative_to(const Demo *demo, const char *word, Naming naming)
{
    g_auto(GStrv) parts = g_strsplit(word, "=", 2);
    g_autofree char *prefix = g_strconcat(naming.folder, G_DIR_SEPARATOR_S, NULL);
    const Setting *setting = state_find(demo, parts[0]);
    if (!setting || !parts[1] || setting->type != SETTING_FILE) {
        return g_strdup(word);
    }
    const char *rest = g_str_has_prefix(parts[1], prefix) ? parts[1] + strlen(prefix) : NULL;
    g_autofree char *name = g_path_get_basename(parts[1]);
    if (!rest && naming.hides_other_folders && g_path_is_absolute(parts[1])) {
        rest = name;
    }
    char *named = rest ? g_strconcat(parts[0], "=./", rest, NULL) : g_strdup(word);
    return g_strdelimit(named, G_DIR_SEPARATOR_S, '/'); // the slash that every system reads
}

static char *relative_to(const Demo *demo, const char *word, Naming naming)
{
    static const char versus[] = "versus=";
    Error unused;
    g_auto(GStrv) inner =
        g_str_has_prefix(word, versus) ? words_split(word + strlen(versus), &unused) : NULL;
    if (!inner) {
        return file_relative_to(demo, word, naming);
    }
    GString *line = g_string_new("");
    for (char **each = inner; *each; each++) {
        g_autofree char *named = file_relative_to(demo, *each, naming);
        words_append(line, named);
    }
    return g_string_free(g_string_prepend(line, versus), FALSE);
}

static char *command_with(const char *program, const Demo *demo, double time, Naming naming)
{
    GString *line = g_string_new("");
    if (program) {
        words_append(line, program);
    }
    words_append(line, demo->name);
    g_autoptr(GPtrArray) words = state_words(demo);
    for (guint i = 0; i < words->len; i++) {
        g_autofree char *word =
            naming.folder ? relative_to(demo, words->pdata[i], naming) : g_strdup(words->pdata[i]);
        words_append(line, word);
    }
    if (time > 0) {
        g_string_append_printf(line, " --time %s", number_text(time, 6).text);
    }
    return g_string_free(line, FALSE);
}

char *state_command(const char *program, const Demo *demo, double time, const char *folder)
{
    return command_with(program, demo, time, (Naming){folder, false});
}

char *state_command_for_others(const Demo *demo, double time, const char *folder)
{
    return command_with("rasterlab", demo, time, (Naming){folder, true});
}
