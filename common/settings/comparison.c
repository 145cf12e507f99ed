#include "settings/comparison.h"

#include "app/viewing.h"
#include "gl/instalment.h"
#include "settings/pasted.h"
#include "settings/words.h"

static bool store_versus(const GPtrArray *words, Error *error)
{
    g_autoptr(GString) line = g_string_new("");
    for (guint i = 0; i < words->len; i++) {
        words_append(line, words->pdata[i]);
    }
    if (line->len >= sizeof viewing.versus.text) {
        return error_set(error, "the two pictures differ in more than %d characters of settings",
                         SETTING_TEXT_CAPACITY - 1);
    }
    g_strlcpy(viewing.versus.text, line->str, sizeof viewing.versus.text);
    return true;
}

static bool is_viewing_setting(const Setting *setting)
{
    for (size_t i = 0; i < VIEWING_SETTING_COUNT; i++) {
        if (setting == &viewing_settings[i]) {
            return true;
        }
    }
    return false;
}

// Tries the words, and keeps them with each file's whole path.
static bool vet_versus(const Demo *demo, ParseContext context, Error *error)
{
    g_autoptr(GBytes) present = state_save(demo);
    g_auto(GStrv) typed = words_split(viewing.versus.text, error);
    if (!context.may_wait) {
        instalment_insist(); // or the two pictures would be waiting to settle at once
    }
    g_auto(GStrv) words = typed ? pasted_expand(demo, typed, NULL, error) : NULL;
    const bool applied = words && state_apply(demo, words, context, error);
    if (!context.may_wait) {
        instalment_relent();
    }
    if (!applied) {
        return false;
    }
    g_autoptr(GPtrArray) kept = g_ptr_array_new_with_free_func(g_free);
    for (char **word = words; *word; word++) {
        const Setting *setting = state_find_word(demo, *word);
        if (is_viewing_setting(setting)) {
            return error_set(error, "both pictures share %s, so give it outside", setting->name);
        }
        g_autofree char *path = setting->type == SETTING_FILE ? setting_format(setting) : NULL;
        g_ptr_array_add(kept, path ? g_strconcat(setting->name, "=", path, NULL) : g_strdup(*word));
    }
    state_restore(demo, present);
    return store_versus(kept, error);
}

bool comparison_apply_words(const Demo *demo, char **words, ParseContext context, Error *error)
{
    g_autoptr(GBytes) before = state_save(demo);
    if (!state_apply(demo, words, context, error)) {
        return false;
    }
    if (viewing.compare == COMPARE_OFF) {
        comparison_end();
    } else if (!vet_versus(demo, context, error)) {
        state_restore(demo, before);
        return error_prefix(error, "versus: ");
    }
    return true;
}

GBytes *comparison_other_state(const Demo *demo, Error *error)
{
    g_autoptr(GBytes) present = state_save(demo);
    g_auto(GStrv) words = words_split(viewing.versus.text, error);
    const bool accepted = words &&
                          state_apply(demo, words, (ParseContext){.trusted = true}, error) &&
                          (!demo->check || demo->check(error));
    viewing = (Viewing){.play = viewing.play}; // so that only what changes the picture counts
    GBytes *other = accepted ? state_save(demo) : NULL;
    state_restore(demo, present);
    return other;
}

bool comparison_hold(const Demo *demo, GBytes *other, Error *error)
{
    g_autoptr(GBytes) present = state_save(demo);
    const Viewing shared = viewing;
    state_restore(demo, other);
    viewing = shared;
    g_autoptr(GPtrArray) words = g_ptr_array_new_with_free_func(g_free);
    state_describe(demo, present, words);
    state_restore(demo, present);
    for (guint i = words->len; i-- > 0;) {
        if (is_viewing_setting(state_find_word(demo, words->pdata[i]))) {
            g_ptr_array_remove_index(words, i);
        }
    }
    return store_versus(words, error);
}

bool comparison_sets(const Demo *demo, const Setting *setting)
{
    Error unused;
    g_auto(GStrv) words = words_split(viewing.versus.text, &unused);
    for (char **word = words; word && *word; word++) {
        if (state_find_word(demo, *word) == setting) {
            return true;
        }
    }
    return false;
}

void comparison_end(void)
{
    viewing.compare = COMPARE_OFF;
    viewing.versus.text[0] = '\0';
    viewing.wipe = 0.5F;
}
