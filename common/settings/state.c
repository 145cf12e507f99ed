#include "settings/state.h"

#include "app/viewing.h"
#include "gl/instalment.h"
#include "io/color_text.h"
#include "settings/names.h"
#include "settings/pasted.h"
#include "settings/words.h"

#include <string.h>

size_t state_setting_count(const Demo *demo)
{
    return demo->setting_count + (demo->draw ? VIEWING_SETTING_COUNT : 0);
}

const Setting *state_setting(const Demo *demo, size_t index)
{
    return index < demo->setting_count ? &demo->settings[index]
                                       : &viewing_settings[index - demo->setting_count];
}

const Setting *state_find(const Demo *demo, const char *name)
{
    for (size_t i = 0; i < state_setting_count(demo); i++) {
        if (strcmp(name, state_setting(demo, i)->name) == 0) {
            return state_setting(demo, i);
        }
    }
    for (size_t i = 0; i < state_setting_count(demo); i++) {
        if (names_match(name, state_setting(demo, i)->name)) {
            return state_setting(demo, i);
        }
    }
    return NULL;
}

const Setting *state_find_word(const Demo *demo, const char *word)
{
    g_autofree char *name = g_strndup(word, strcspn(word, "="));
    return state_find(demo, name);
}

typedef struct {
    gpointer start;
    size_t size;
} Storage;

static Storage storage_of(const Setting *setting)
{
    switch (setting->type) {
    case SETTING_CHOICE: return (Storage){setting->variable.choice, sizeof(unsigned)};
    case SETTING_SWITCH: return (Storage){setting->variable.on, sizeof(bool)};
    case SETTING_NUMBER: return (Storage){setting->variable.number, sizeof(float)};
    case SETTING_INTEGER: return (Storage){setting->variable.integer, sizeof(int)};
    case SETTING_COLOR: return (Storage){setting->variable.color, sizeof(Rgba)};
    case SETTING_POINT: return (Storage){setting->variable.point, sizeof(Point)};
    case SETTING_VECTOR: return (Storage){setting->variable.vector, sizeof(Vec3)};
    case SETTING_SIZE: return (Storage){setting->variable.size, sizeof(Size)};
    case SETTING_TEXT:
    case SETTING_FILE:
        return (Storage){setting->variable.text, strlen(setting->variable.text->text) + 1};
    case SETTING_BUTTON: break;
    }
    return (Storage){NULL, 0};
}

GBytes *state_save(const Demo *demo)
{
    GByteArray *saved = g_byte_array_new();
    for (size_t i = 0; i < state_setting_count(demo); i++) {
        const Storage storage = storage_of(state_setting(demo, i));
        g_byte_array_append(saved, (const guint8 *)&storage.size, sizeof storage.size);
        g_byte_array_append(saved, storage.start, (guint)storage.size);
    }
    return g_byte_array_free_to_bytes(saved);
}

void state_restore(const Demo *demo, GBytes *saved)
{
    const guint8 *at = g_bytes_get_data(saved, NULL);
    for (size_t i = 0; i < state_setting_count(demo); i++) {
        Storage storage = storage_of(state_setting(demo, i));
        memcpy(&storage.size, at, sizeof storage.size);
        at += sizeof storage.size;
        if (storage.start) {
            memcpy(storage.start, at, storage.size);
        }
        at += storage.size;
    }
}

bool state_differs(const Demo *demo, GBytes *saved, const Setting *setting)
{
    const guint8 *at = g_bytes_get_data(saved, NULL);
    for (size_t i = 0; i < state_setting_count(demo); i++) {
        size_t size;
        memcpy(&size, at, sizeof size);
        at += sizeof size;
        if (state_setting(demo, i) == setting) {
            const Storage now = storage_of(setting);
            return now.size != size || (now.start && memcmp(now.start, at, size) != 0);
        }
        at += size;
    }
    return false;
}

static size_t own_length(const Demo *demo, GBytes *saved)
{
    const guint8 *start = g_bytes_get_data(saved, NULL);
    size_t length = 0;
    for (size_t i = 0; i < demo->setting_count; i++) {
        size_t size;
        memcpy(&size, start + length, sizeof size);
        length += sizeof size + size;
    }
    return length;
}

bool state_same_for_demo(const Demo *demo, GBytes *left, GBytes *right)
{
    const size_t length = own_length(demo, left);
    return length == own_length(demo, right) &&
           memcmp(g_bytes_get_data(left, NULL), g_bytes_get_data(right, NULL), length) == 0;
}

void state_settle(const Demo *demo)
{
    if (demo->settle) {
        demo->settle();
    }
    for (size_t i = 0; i < demo->setting_count; i++) {
        const Setting *setting = &demo->settings[i];
        if (setting->cap) {
            *setting->variable.integer = MIN(*setting->variable.integer, *setting->cap);
        }
    }
}

void state_reset(const Demo *demo)
{
    static GHashTable *defaults;
    static Viewing plain_viewing;
    if (!defaults) {
        defaults = g_hash_table_new(g_str_hash, g_str_equal);
        plain_viewing = viewing;
    }
    GBytes *saved = g_hash_table_lookup(defaults, demo->name);
    if (saved) {
        state_restore(demo, saved);
        return;
    }
    viewing = plain_viewing;
    state_apply_line(demo, demo->opens_with);
    g_hash_table_insert(defaults, g_strdup(demo->name), state_save(demo));
}

// The first of the setting's conditions that fails, as a word that would meet it; or NULL.
// Conditions on the settings in `given`, which may be NULL, are passed over.
static char *unmet_condition(const Demo *demo, const Setting *setting, GHashTable *given)
{
    g_auto(GStrv) conditions = g_strsplit(setting->when ? setting->when : "", " ", -1);
    for (char **condition = conditions; *condition; condition++) {
        g_auto(GStrv) parts = g_strsplit_set(*condition, "=|", -1);
        const Setting *controller = state_find(demo, parts[0]);
        g_autofree char *value = setting_format(controller);
        if (!g_strv_contains((const char *const *)parts + 1, value) &&
            !(given && g_hash_table_contains(given, controller->name))) {
            return g_strconcat(parts[0], "=", parts[1], NULL);
        }
    }
    return NULL;
}

bool state_shows(const Demo *demo, const Setting *setting)
{
    g_autofree char *unmet = unmet_condition(demo, setting, NULL);
    return unmet == NULL;
}

const Setting *state_require(const Demo *demo, const char *name, Error *error)
{
    const Setting *setting = state_find(demo, name);
    if (setting) {
        return setting;
    }
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    for (size_t i = 0; i < state_setting_count(demo); i++) {
        if (state_setting(demo, i)->type != SETTING_BUTTON) {
            g_ptr_array_add(names, g_strdup(state_setting(demo, i)->name));
        }
    }
    g_autofree char *suggestion = names_suggest(name, names);
    error_set(error, "%s has no setting '%s'. %s", demo->name, name, suggestion);
    return NULL;
}

static const Setting *setting_of_word(const Demo *demo, const char *word, Error *error)
{
    g_autofree char *name = g_strndup(word, strcspn(word, "="));
    const Setting *setting = state_require(demo, name, error);
    if (setting && !strchr(word, '=')) {
        g_autofree char *syntax = setting_syntax(setting);
        error_set(error, "%s needs a value: %s=%s", setting->name, setting->name, syntax);
        return NULL;
    }
    return setting;
}

static bool apply_in_order(const Demo *demo, const GPtrArray *words, ParseContext context,
                           Error *error)
{
    for (int leading = 1; leading >= 0; leading--) {
        for (guint i = 0; i < words->len; i++) {
            const char *word = words->pdata[i];
            const Setting *setting = setting_of_word(demo, word, error);
            if (!setting) {
                return false;
            }
            if (setting->leads != leading) {
                continue;
            }
            if (!setting_parse(setting, strchr(word, '=') + 1, context, error)) {
                return error_prefix(error, "%s: ", setting->name);
            }
            if (setting->changed) {
                setting->changed();
            }
        }
    }
    if (!context.unsettled) {
        state_settle(demo);
    }
    return !(context.may_wait && instalment_was_put_off()) ||
           error_set(error, "the steps are still being counted");
}

// A word that would put one of the given settings into effect, or NULL.
static char *implied_word(const Demo *demo, const GPtrArray *words)
{
    Error unused;
    g_autoptr(GHashTable) given = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < words->len; i++) {
        g_hash_table_add(given, g_strdup(setting_of_word(demo, words->pdata[i], &unused)->name));
    }
    char *implied = NULL;
    for (guint i = 0; i < words->len && !implied; i++) {
        implied = unmet_condition(demo, setting_of_word(demo, words->pdata[i], &unused), given);
    }
    return implied;
}

// A colour in 0–255 or percent asks for the working in the same units. A hex code is only a name.
static void imply_units(const Demo *demo, GPtrArray *words)
{
    for (guint i = 0; i < words->len && state_find(demo, "units"); i++) {
        Error unused;
        const Setting *setting = setting_of_word(demo, words->pdata[i], &unused);
        WrittenColor written;
        if (setting && setting->type == SETTING_COLOR &&
            color_parse(strchr(words->pdata[i], '=') + 1, setting->minimum, setting->maximum,
                        &written, &unused) &&
            written.units != UNITS_ONE && !written.is_hex) {
            g_ptr_array_insert(words, 0, g_strdup_printf("units=%d", written.units));
            return;
        }
    }
}

static bool holds_code(const Demo *demo, char **words)
{
    while (words && *words && !pasted_is_code(demo, *words)) {
        words++;
    }
    return words && *words;
}

bool state_apply(const Demo *demo, char **words, ParseContext context, Error *error)
{
    // The project's own words are never code.
    g_auto(GStrv) expanded = NULL;
    if (!context.trusted && holds_code(demo, words)) {
        expanded = pasted_expand(demo, words, NULL, error);
        if (!expanded) {
            return false;
        }
        words = expanded;
    }
    g_autoptr(GBytes) before = state_save(demo);
    g_autoptr(GPtrArray) all = g_ptr_array_new_with_free_func(g_free);
    for (char **word = words; word && *word; word++) {
        g_ptr_array_add(all, g_strdup(*word));
    }
    imply_units(demo, all);
    bool applied = apply_in_order(demo, all, context, error);
    for (char *implied; applied && (implied = implied_word(demo, all));) {
        g_ptr_array_insert(all, 0, implied);
        state_restore(demo, before);
        applied = apply_in_order(demo, all, context, error);
    }
    if (!applied || (!context.trusted && demo->check && !demo->check(error))) {
        state_restore(demo, before);
        return false;
    }
    return true;
}

void state_apply_line(const Demo *demo, const char *line)
{
    Error error;
    g_auto(GStrv) words = words_split(line ? line : "", &error);
    if (!words || !state_apply(demo, words, (ParseContext){.trusted = true}, &error)) {
        g_critical("%s: %s", demo->name, error.message);
    }
}

bool state_type(const Demo *demo, const Setting *setting, const char *text, Error *error)
{
    const bool takes_any_text = setting->type == SETTING_TEXT || setting->type == SETTING_FILE;
    g_autoptr(GBytes) before = state_save(demo);
    if (setting_parse(setting, text, (ParseContext){0}, error)) {
        g_autoptr(GPtrArray) words = g_ptr_array_new_with_free_func(g_free);
        g_ptr_array_add(words, g_strconcat(setting->name, "=", text, NULL));
        imply_units(demo, words);
        if (words->len > 1) {
            state_apply_line(demo, words->pdata[0]);
        }
        return state_commit(demo, setting, before, error);
    }
    g_autofree char *code = g_strdup(text);
    return !takes_any_text && pasted_is_code(demo, code) &&
           state_apply(demo, (char *[]){code, NULL}, (ParseContext){0}, error);
}

bool state_commit(const Demo *demo, const Setting *setting, GBytes *before, Error *error)
{
    if (setting && setting->changed) {
        setting->changed();
    }
    state_settle(demo);
    if (demo->check && !demo->check(error)) {
        state_restore(demo, before);
        return false;
    }
    return true;
}
