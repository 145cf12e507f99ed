// What is settled once all the code has been followed.
#include "settings/follower.h"

#include "io/color_text.h"
#include "settings/state.h"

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
        follower_add_word(follower->words, "blending", last == BLENDING_ON ? "on" : "off");
    }
    if (!follower_has(follower, "first")) {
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
        follower_add_word(follower->words, "first",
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
    while (row < COUNT_OF(rows) && !follower_has(follower, rows[row][0])) {
        row++;
    }
    if (!count || follower_has(follower, "culling")) {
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
    const bool is_pair = follower_has(follower, "dst-color");
    if (is_pair && count == 2 && blending_of(follower, 0) == BLENDING_ON) {
        return error_set(follower->error,
                         "the code blends its first colour too, which %s draws "
                         "with blending off. Give it to exercise or solve",
                         follower->demo->name);
    }
    for (guint i = 0; i < count; i++) {
        follower_add_word(follower->words, rows[row][is_pair ? i + 2 - count : i],
                          follower->colors->pdata[i]);
    }
    if (count > 1 && follower_has(follower, "polygons")) {
        follower_add_word(follower->words, "polygons", phrase("%u", count).text);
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
    const char *name = follower_has(follower, "clear") ? "clear" : "background";
    const Setting *setting = state_find(follower->demo, name);
    if (!color || follower_has(follower, "culling")) {
        return true;
    }
    if (setting && setting->type == SETTING_COLOR) {
        follower_add_word(follower->words, name, color);
    } else if (setting && is_same_color(color, g_hash_table_lookup(follower->values, "color"))) {
        follower_add_word(follower->words, name, "fog");
    } else if (setting && is_same_color(color, "0,0,0")) {
        follower_add_word(follower->words, name, "black");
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
    if (!follower->sets_rule || follower->line_says_separate ||
        !follower_has(follower, "separate")) {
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
            follower_add_word(copies, alpha_parts[part], color);
        }
        differs |= !follower->alpha_follows[part] && !g_str_equal(color, alpha);
    }
    state_restore(demo, before);
    if (differs) {
        g_ptr_array_extend_and_steal(follower->words, g_steal_pointer(&copies));
    }
    if (differs || follower->sets_alpha || *state_find(demo, "separate")->variable.on) {
        follower_add_word(follower->words, "separate", differs ? "on" : "off");
    }
    return valid;
}

bool follower_finish(Follower *follower, bool keeps_colors)
{
    if (follower->vertices % 3) {
        return error_set(follower->error, "a triangle needs three calls of glVertex");
    }
    const bool color_waits =
        follower->color && follower->is_new_polygon && !follower->has_draw_calls;
    if (color_waits && !follower_draw(follower)) {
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
