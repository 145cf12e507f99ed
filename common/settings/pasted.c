// The statements are followed in order, as OpenGL would follow them. What a demo cannot show, such
// as a second blend function, is refused rather than left out.
#include "settings/pasted.h"

#include "io/color_text.h"
#include "settings/pasted_calls.h"
#include "settings/state.h"

#include <math.h>
#include <string.h>

enum { RULE_PARTS = 3, MOST_STATEMENTS = 1000 };

static const char *const color_parts[RULE_PARTS] = {"src-factor", "dst-factor", "equation"};
static const char *const alpha_parts[RULE_PARTS] = {"src-alpha-factor", "dst-alpha-factor",
                                                    "alpha-equation"};

typedef enum { BLENDING_UNSAID, BLENDING_OFF, BLENDING_ON } Blending;

typedef struct {
    const Demo *demo;
    Error *error;
    GPtrArray *words;      // the result
    GPtrArray *held;       // changes made after a draw, which count only if another follows
    GHashTable *values;    // of the settings that the code has set
    GHashTable *variables; // their text, by name
    GHashTable *unused;    // the statements that set those that nothing has read

    GPtrArray *colors; // of the polygons
    GArray *blendings; // of those that code drew
    Blending blending;
    char *color, *clear_color;
    bool has_draw_calls, has_drawn, is_new_polygon;
    int colors_to_come, vertices;
    Vec3 scale;

    bool sets_rule, sets_alpha, line_says_separate;
    bool alpha_follows[RULE_PARTS];
} Follower;

static bool has(const Follower *follower, const char *name)
{
    return state_find(follower->demo, name) != NULL;
}

static const Setting *setting_of(const Demo *demo, const char *word)
{
    g_autofree char *name = g_strndup(word, strcspn(word, "="));
    return state_find(demo, name);
}

static void add_word(GPtrArray *words, const char *name, const char *value)
{
    g_ptr_array_add(words, g_strconcat(name, "=", value, NULL));
}

static int place_in(const char *const parts[RULE_PARTS], const char *name)
{
    int place = RULE_PARTS - 1;
    while (place >= 0 && !g_str_equal(parts[place], name)) {
        place--;
    }
    return place;
}

static bool is_blend_setting(const char *name)
{
    return place_in(color_parts, name) >= 0 || place_in(alpha_parts, name) >= 0 ||
           g_str_equal(name, "constant");
}

// ---- Settings ----

static bool follow_set(Follower *follower, const char *name, const char *value)
{
    const bool is_off = g_str_equal(value, "off");
    if (g_str_equal(name, "blending")) {
        follower->blending = is_off ? BLENDING_OFF : BLENDING_ON;
        return true;
    }
    // Other demos have a `color` and a `hint` that are not the fog's.
    const char *own = g_str_has_prefix(name, "fog-") && has(follower, "fog") ? name + 4 : name;
    if (!has(follower, own)) {
        // Fog is the same with the depth test or without.
        return is_off || (g_str_equal(name, "depth-test") && has(follower, "fog")) ||
               error_set(follower->error, "it sets %s, which %s does not have", name,
                         follower->demo->name);
    }
    const char *earlier = g_hash_table_lookup(follower->values, own);
    const bool is_change = earlier ? !g_str_equal(earlier, value) : is_off;
    const bool is_held = follower->has_drawn && (is_change || (earlier && follower->held->len));
    add_word(is_held ? follower->held : follower->words, own, value);
    if (!is_held) {
        g_hash_table_insert(follower->values, g_strdup(own), g_strdup(value));
    }
    follower->sets_rule |= place_in(color_parts, own) >= 0;
    const int part = place_in(alpha_parts, own);
    if (part >= 0 && !is_held) {
        follower->alpha_follows[part] = false;
        follower->sets_rule = follower->sets_alpha = true;
    }
    return true;
}

// A plain glBlendFunc gives alpha the colour's factors.
static bool follow_plain_rule(Follower *follower, const char *alpha_name)
{
    const int part = place_in(alpha_parts, alpha_name);
    if (follower->has_drawn && !follower->alpha_follows[part]) {
        add_word(follower->held, alpha_name, ""); // never applied, but it counts as a change
    } else {
        follower->alpha_follows[part] = true;
    }
    return true;
}

static bool follow_scale(Follower *follower, const char *list)
{
    double by[3];
    if (numbers_parse(list, by, 3) != 3 || fabs(by[0]) + fabs(by[1]) + fabs(by[2]) > 1e9) {
        return error_set(follower->error, "'%s' is not three factors", list);
    }
    const Vec3 scale = follower->scale;
    follower->scale =
        (Vec3){scale.x * (float)by[0], scale.y * (float)by[1], scale.z * (float)by[2]};
    return follow_set(follower, "mirror",
                      phrase("%s,%s,%s", number_exact(follower->scale.x).text,
                             number_exact(follower->scale.y).text,
                             number_exact(follower->scale.z).text)
                          .text);
}

// ---- Drawing ----

static bool has_blended(const Follower *follower)
{
    const GArray *all = follower->blendings;
    const Blending latest = all->len ? g_array_index(all, Blending, all->len - 1) : BLENDING_OFF;
    return latest == BLENDING_ON ||
           (latest == BLENDING_UNSAID && follower->blending != BLENDING_ON);
}

static bool draw(Follower *follower)
{
    g_autoptr(GPtrArray) held = follower->held;
    follower->held = g_ptr_array_new_with_free_func(g_free);
    follower->has_drawn = false;
    for (guint i = 0; i < held->len; i++) {
        g_auto(GStrv) parts = g_strsplit(held->pdata[i], "=", 2);
        const char *earlier = g_hash_table_lookup(follower->values, parts[0]);
        if (is_blend_setting(parts[0]) && has_blended(follower) && g_strcmp0(earlier, parts[1])) {
            return error_set(follower->error,
                             "%s changes between polygons, and one blend must serve them all. "
                             "Work the first, then give its result as clear=",
                             parts[0]);
        }
        if (!*parts[1] && place_in(alpha_parts, parts[0]) >= 0) {
            follow_plain_rule(follower, parts[0]);
        } else {
            follow_set(follower, parts[0], parts[1]);
        }
    }
    if (follower->color) {
        g_ptr_array_add(follower->colors, g_strdup(follower->color));
        g_array_append_val(follower->blendings, follower->blending);
    }
    follower->has_drawn = true;
    follower->is_new_polygon = false;
    return true;
}

// Code that draws nothing stands for one polygon of each colour. The last waits for any state
// that follows it.
static bool follow_color(Follower *follower, const char *color)
{
    g_free(follower->color);
    follower->color = g_strdup(color);
    follower->is_new_polygon = true;
    const bool waits = --follower->colors_to_come == 0 && follower->blending != BLENDING_ON;
    return follower->has_draw_calls || waits || draw(follower);
}

static bool follow_vertex(Follower *follower, const char *list)
{
    if (has(follower, "vertex1")) {
        if (++follower->vertices > 3) {
            return error_set(follower->error, "%s takes one triangle", follower->demo->name);
        }
        add_word(follower->words, phrase("vertex%d", follower->vertices).text, list);
    }
    return !follower->is_new_polygon || draw(follower);
}

static bool follow_effect(Follower *follower, const Effect *effect)
{
    switch (effect->kind) {
    case EFFECT_SET: return follow_set(follower, effect->setting, effect->value);
    case EFFECT_FOLLOW: return follow_plain_rule(follower, effect->setting);
    case EFFECT_COLOR: return follow_color(follower, effect->value);
    case EFFECT_VERTEX: return follow_vertex(follower, effect->value);
    case EFFECT_DRAW: return draw(follower);
    case EFFECT_SCALE: return follow_scale(follower, effect->value);
    case EFFECT_BEGIN: follower->is_new_polygon = true; break;
    case EFFECT_IDENTITY: follower->scale = (Vec3){1, 1, 1}; break;
    case EFFECT_CLEAR_COLOR:
        g_free(follower->clear_color);
        follower->clear_color = g_strdup(effect->value);
        break;
    case EFFECT_DEFAULT:
        if (has(follower, effect->setting)) {
            g_ptr_array_insert(follower->words, 0,
                               g_strconcat(effect->setting, "=", effect->value, NULL));
        }
        break;
    }
    return true;
}

// ---- Statements ----

// Drops a cast, as in (GLint)GL_EXP, and gives a variable's value in place of its name.
static char *resolve(Follower *follower, const char *argument)
{
    if (g_regex_match_simple("^\\((GL)?(int|float|enum|double)\\)", argument, G_REGEX_RAW, 0)) {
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
        if (!is_known && !g_str_equal(*arguments, "{0}")) {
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
        valid = follow_effect(follower, &g_array_index(effects, Effect, i));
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

// ---- What is settled at the end ----

static Blending blending_of(const Follower *follower, guint polygon)
{
    const GArray *all = follower->blendings;
    const Blending said = g_array_index(all, Blending, polygon);
    // OpenGL starts with it off, so it was off before a glEnable that a later polygon needed.
    return said == BLENDING_UNSAID && g_array_index(all, Blending, all->len - 1) == BLENDING_ON
               ? BLENDING_OFF
               : said;
}

static bool finish_blending(Follower *follower)
{
    const guint count = follower->blendings->len;
    const Blending last = count ? blending_of(follower, count - 1) : follower->blending;
    const Setting *blending = state_find(follower->demo, "blending");
    if (blending && last != BLENDING_UNSAID) {
        add_word(follower->words, "blending", last == BLENDING_ON ? "on" : "off");
    }
    if (!has(follower, "first")) {
        return blending || last != BLENDING_ON ||
               error_set(follower->error, "the code turns blending on, which %s does not have",
                         follower->demo->name);
    }
    for (guint i = 1; i < count; i++) {
        if (blending_of(follower, i) == BLENDING_OFF) {
            return error_set(follower->error,
                             "polygon %u is drawn with blending off, which hides those before it. "
                             "Leave them out",
                             i + 1);
        }
    }
    if (count && blending_of(follower, 0) != BLENDING_UNSAID) {
        add_word(follower->words, "first",
                 blending_of(follower, 0) == BLENDING_ON ? "blended" : "opaque");
    }
    return count || last != BLENDING_OFF ||
           error_set(follower->error, "the code turns blending off, so there is nothing to blend");
}

static bool finish_colors(Follower *follower)
{
    // In drawing order. A demo takes the first row that it has the settings for.
    static const char *const rows[][4] = {
        {"color1", "color2", "color3"}, {"dst-color", "src-color"}, {"surface-color"}, {"color"}};
    const guint count = follower->colors->len;
    size_t row = 0;
    while (row < COUNT_OF(rows) && !has(follower, rows[row][0])) {
        row++;
    }
    if (!count || has(follower, "culling")) {
        return true; // colour has no part in culling
    }
    guint room = 0;
    while (row < COUNT_OF(rows) && rows[row][room]) {
        room++;
    }
    if (count > room) {
        return error_set(follower->error, "the code draws %u colour%s, and %s takes %u", count,
                         count == 1 ? "" : "s", follower->demo->name, room);
    }
    const bool is_pair = has(follower, "dst-color");
    if (is_pair && count == 2 && blending_of(follower, 0) == BLENDING_ON) {
        return error_set(follower->error,
                         "the code blends its first colour too, which %s draws "
                         "with blending off. Give it to exercise or solve",
                         follower->demo->name);
    }
    for (guint i = 0; i < count; i++) {
        add_word(follower->words, rows[row][is_pair ? i + 2 - count : i],
                 follower->colors->pdata[i]);
    }
    if (count > 1 && has(follower, "polygons")) {
        add_word(follower->words, "polygons", phrase("%u", count).text);
    }
    return true;
}

static bool is_same_color(const char *left, const char *right)
{
    WrittenColor colors[2];
    Error unused;
    return right && color_parse(left, 0, 1, &colors[0], &unused) &&
           color_parse(right, 0, 1, &colors[1], &unused) &&
           rgba_distance(rgba_with_channel(colors[0].color, 3, colors[1].color.a),
                         colors[1].color) < 0.002F;
}

static bool finish_clear_color(Follower *follower)
{
    const char *color = follower->clear_color;
    const char *name = has(follower, "clear") ? "clear" : "background";
    const Setting *setting = state_find(follower->demo, name);
    if (!color || has(follower, "culling")) {
        return true;
    }
    if (setting && setting->type == SETTING_COLOR) {
        add_word(follower->words, name, color);
    } else if (setting && is_same_color(color, g_hash_table_lookup(follower->values, "color"))) {
        add_word(follower->words, name, "fog");
    } else if (setting && is_same_color(color, "0,0,0")) {
        add_word(follower->words, name, "black");
    } else {
        return error_set(follower->error, "%s cannot be cleared to %s. Leave that call out",
                         follower->demo->name, color);
    }
    return true;
}

// Alpha needs settings of its own only where the code leaves it different from the colour.
static bool finish_rule(Follower *follower)
{
    const Demo *demo = follower->demo;
    if (!follower->sets_rule || follower->line_says_separate || !has(follower, "separate")) {
        return true;
    }
    g_autoptr(GBytes) before = state_save(demo);
    g_ptr_array_add(follower->words, NULL);
    const bool valid = state_apply(demo, (char **)follower->words->pdata,
                                   (ParseContext){.trusted = true}, follower->error);
    g_ptr_array_set_size(follower->words, (int)follower->words->len - 1);
    g_autoptr(GPtrArray) copies = g_ptr_array_new_with_free_func(g_free);
    bool differs = false;
    for (int part = 0; valid && part < RULE_PARTS; part++) {
        g_autofree char *color = setting_format(state_find(demo, color_parts[part]));
        g_autofree char *alpha = setting_format(state_find(demo, alpha_parts[part]));
        if (follower->alpha_follows[part]) {
            add_word(copies, alpha_parts[part], color);
        }
        differs |= !follower->alpha_follows[part] && !g_str_equal(color, alpha);
    }
    state_restore(demo, before);
    if (differs) {
        g_ptr_array_extend_and_steal(follower->words, g_steal_pointer(&copies));
    }
    if (differs || follower->sets_alpha || *state_find(demo, "separate")->variable.on) {
        add_word(follower->words, "separate", differs ? "on" : "off");
    }
    return valid;
}

static bool finish(Follower *follower, bool keeps_colors)
{
    GHashTableIter each;
    gpointer text = NULL;
    g_hash_table_iter_init(&each, follower->unused);
    if (g_hash_table_iter_next(&each, NULL, &text)) {
        return refuse_statement(text, follower->error);
    }
    if (follower->vertices % 3) {
        return error_set(follower->error, "a triangle needs three calls of glVertex");
    }
    const bool color_waits =
        follower->color && follower->is_new_polygon && !follower->has_draw_calls;
    if (color_waits && !draw(follower)) {
        return false;
    }
    // OpenGL's fog is EXP until a program says otherwise, whatever else it sets.
    if (g_hash_table_contains(follower->values, "density") &&
        g_hash_table_contains(follower->values, "end")) {
        g_ptr_array_insert(follower->words, 0, g_strdup("mode=EXP"));
    }
    return finish_blending(follower) && (keeps_colors || finish_colors(follower)) &&
           finish_clear_color(follower) && finish_rule(follower);
}

// ---- Words ----

bool pasted_is_code(const Demo *demo, const char *word)
{
    if (!strpbrk(word, "(=: ") || (strchr(word, '=') && setting_of(demo, word))) {
        return false;
    }
    // linewidth=3 is a misspelt setting, where SrcBlend=D3D11_BLEND_ONE is code.
    if (g_regex_match_simple("^[\\w-]*=[^A-Z\";]*$", word, G_REGEX_RAW, 0)) {
        return false;
    }
    if (g_regex_match_simple("\\bgl[\\w.]*\\s*\\(", word, G_REGEX_RAW | G_REGEX_CASELESS, 0) &&
        !g_str_has_prefix(word, "glm")) {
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
    const Setting *setting = setting_of(follower->demo, word);
    const bool is_color = keeps_colors && !setting && word[strcspn(word, "=(")] != '=';
    g_ptr_array_add(is_color ? follower->colors : follower->words, g_strdup(word));
    const int part = setting ? place_in(alpha_parts, setting->name) : -1;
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
    return finish(follower, keeps_colors);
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
