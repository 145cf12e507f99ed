#include "settings/follower.h"

#include "settings/state.h"

#include <math.h>

const char *const color_parts[RULE_PARTS] = {"src-factor", "dst-factor", "equation"};
const char *const alpha_parts[RULE_PARTS] = {"src-alpha-factor", "dst-alpha-factor",
                                             "alpha-equation"};

bool follower_has(const Follower *follower, const char *name)
{
    return state_find(follower->demo, name) != NULL;
}

void follower_add_word(GPtrArray *words, const char *name, const char *value)
{
    g_ptr_array_add(words, g_strconcat(name, "=", value, NULL));
}

int rule_part_in(const char *const parts[RULE_PARTS], const char *name)
{
    int place = RULE_PARTS - 1;
    while (place >= 0 && !g_str_equal(parts[place], name)) {
        place--;
    }
    return place;
}

static bool is_blend_setting(const char *name)
{
    return rule_part_in(color_parts, name) >= 0 || rule_part_in(alpha_parts, name) >= 0 ||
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
    const char *own =
        g_str_has_prefix(name, "fog-") && follower_has(follower, "fog") ? name + 4 : name;
    if (!follower_has(follower, own)) {
        // Fog is the same with the depth test or without.
        return is_off || (g_str_equal(name, "depth-test") && follower_has(follower, "fog")) ||
               error_set(follower->error, "it sets %s, which %s does not have", name,
                         follower->demo->name);
    }
    const char *earlier = g_hash_table_lookup(follower->values, own);
    const bool is_change = earlier ? !g_str_equal(earlier, value) : is_off;
    const bool is_held = follower->has_drawn && (is_change || (earlier && follower->held->len));
    follower_add_word(is_held ? follower->held : follower->words, own, value);
    if (!is_held) {
        g_hash_table_insert(follower->values, g_strdup(own), g_strdup(value));
    }
    follower->sets_rule |= rule_part_in(color_parts, own) >= 0;
    const int part = rule_part_in(alpha_parts, own);
    if (part >= 0 && !is_held) {
        follower->alpha_follows[part] = false;
        follower->sets_rule = follower->sets_alpha = true;
    }
    return true;
}

// A plain glBlendFunc gives alpha the colour's factors.
static bool follow_plain_rule(Follower *follower, const char *alpha_name)
{
    const int part = rule_part_in(alpha_parts, alpha_name);
    if (follower->has_drawn && !follower->alpha_follows[part]) {
        follower_add_word(follower->held, alpha_name,
                          ""); // never applied, but it counts as a change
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

bool follower_draw(Follower *follower)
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
        if (!*parts[1] && rule_part_in(alpha_parts, parts[0]) >= 0) {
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
    const int so_far = follower->vertices_in_color;
    if (so_far && g_strcmp0(color, follower->color) == 0) {
        return true;
    }
    if (so_far && so_far < 3 && !follower_has(follower, "culling")) {
        return error_set(follower->error, "a polygon's corners have different colours. Give the "
                                          "colour that it has at the pixel in question");
    }
    follower->vertices_in_color = 0;
    g_free(follower->color);
    follower->color = g_strdup(color);
    follower->is_new_polygon = true;
    const bool waits = --follower->colors_to_come == 0 && follower->blending != BLENDING_ON;
    return follower->has_draw_calls || waits || follower_draw(follower);
}

static bool follow_vertex(Follower *follower, const char *list)
{
    if (follower_has(follower, "vertex1")) {
        if (++follower->vertices > 3) {
            return error_set(follower->error, "%s takes one triangle", follower->demo->name);
        }
        follower_add_word(follower->words, phrase("vertex%d", follower->vertices).text, list);
    }
    follower->vertices_in_color++;
    return !follower->is_new_polygon || follower_draw(follower);
}

bool follower_take(Follower *follower, const Effect *effect)
{
    switch (effect->kind) {
    case EFFECT_SET: return follow_set(follower, effect->setting, effect->value);
    case EFFECT_FOLLOW: return follow_plain_rule(follower, effect->setting);
    case EFFECT_COLOR: return follow_color(follower, effect->value);
    case EFFECT_VERTEX: return follow_vertex(follower, effect->value);
    case EFFECT_DRAW: return follower_draw(follower);
    case EFFECT_SCALE: return follow_scale(follower, effect->value);
    case EFFECT_BEGIN:
    case EFFECT_END:
        follower->is_new_polygon |= effect->kind == EFFECT_BEGIN;
        follower->vertices_in_color = 0;
        break;
    case EFFECT_CLEAR:
        return !follower->has_draw_calls || !follower->blendings->len ||
               error_set(follower->error, "it erases what was drawn before it. Leave that out");
    case EFFECT_IDENTITY: follower->scale = (Vec3){1, 1, 1}; break;
    case EFFECT_CLEAR_COLOR:
        g_free(follower->clear_color);
        follower->clear_color = g_strdup(effect->value);
        break;
    case EFFECT_DEFAULT:
        if (follower_has(follower, effect->setting)) {
            g_ptr_array_insert(follower->words, 0,
                               g_strconcat(effect->setting, "=", effect->value, NULL));
        }
        break;
    }
    return true;
}
