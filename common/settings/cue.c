#include "settings/cue.h"

#include "app/common_exhibits.h"
#include "settings/names.h"
#include "settings/state.h"
#include "settings/words.h"

#include <math.h>
#include <string.h>

enum { MOST_COLUMNS = 32, LARGEST_ZOOM = 64, FURTHEST_SPOT = 100 };

static const char *const keywords[] = {
    [CUE_POINT] = "point",   [CUE_ASK] = "ask",
    [CUE_TEXT] = "text",     [CUE_NOTE] = "note",
    [CUE_TITLES] = "titles", [CUE_LABEL] = "label",
    [CUE_NAME] = "name",     [CUE_COVER] = "cover",
    [CUE_ZOOM] = "zoom",     [CUE_SHOW] = "show",
    [CUE_TRY] = "try",       [CUE_PLACE] = "place",
    [CUE_HIDE] = "hide",     [CUE_SPOTLIGHT] = "spotlight",
    [CUE_VIEW] = "view",     NULL,
};
static const char *const places[] = {"auto", "beside", "below", "large", "alone", NULL};
static const char *const hidings[] = {"nothing", "labels", "marks", NULL};
static const char *const hands[] = {"left", "right", "both", NULL};
static const char *const views[] = {"lecture", NULL};
static const char *const compass[] = {"e", "ne", "n", "nw", "w", "sw", "s", "se", NULL};
static const char blanks[] = " \t";

static bool refuse(const char *what, const char *typed, const GPtrArray *names, Error *error)
{
    g_autofree char *suggestion = names_suggest(typed, names);
    return error_set(error, "'%s' is not %s. %s", typed, what, suggestion);
}

// The word's index in `names`, or -1.
static int choose(const char *typed, const char *const *names, const char *what, Error *error)
{
    g_autoptr(GPtrArray) all = g_ptr_array_new_with_free_func(g_free);
    for (int i = 0; names[i]; i++) {
        if (names_match(typed, names[i])) {
            return i;
        }
        g_ptr_array_add(all, g_strdup(names[i]));
    }
    refuse(what, typed, all, error);
    return -1;
}

static const Exhibit *find_exhibit(const Demo *demo, const char *typed, bool is_spot, Error *error)
{
    g_autoptr(GPtrArray) all = g_ptr_array_new_with_free_func(g_free);
    const Exhibit *exhibit;
    for (size_t i = 0; (exhibit = exhibit_at(demo, i)); i++) {
        if (exhibit->kind != EXHIBIT_VALUE && (exhibit->kind == EXHIBIT_SPOT) == is_spot) {
            if (names_match(typed, exhibit->name)) {
                return exhibit;
            }
            g_ptr_array_add(all, g_strdup(exhibit->name));
        }
    }
    refuse(phrase(is_spot ? "X,Y or a spot of %s" : "something that %s shows", demo->name).text,
           typed, all, error);
    return NULL;
}

// NAME or X,Y, and then perhaps @ with a compass point and some plus signs.
static bool read_spot(char *word, const Demo *demo, Spot *spot, Error *error)
{
    char *side = strchr(word, '@');
    if (side) {
        *side++ = '\0';
        spot->reach = (int)MIN(strlen(side) - strcspn(side, "+"), 9);
        side[strcspn(side, "+")] = '\0';
        const int eighths = choose(side, compass, "a point of the compass", error);
        if (eighths < 0) {
            return false;
        }
        spot->direction = (Point){cos(eighths * PI / 4), sin(eighths * PI / 4)};
    }
    double numbers[2];
    if (numbers_parse(word, numbers, 2) == 2) {
        spot->at = (Point){numbers[0], numbers[1]};
        return fmax(fabs(numbers[0]), fabs(numbers[1])) <= FURTHEST_SPOT ||
               error_set(error, "%s is far outside the picture, whose top edge is at 0,1", word);
    }
    const Exhibit *exhibit = find_exhibit(demo, word, true, error);
    spot->name = exhibit ? exhibit->name : NULL;
    return exhibit != NULL;
}

// Reads the spot that starts the text, and returns what follows it; or NULL.
static const char *after_spot(const char *text, const Demo *demo, Cue *cue, Error *error)
{
    g_autofree char *word = g_strndup(text, strcspn(text, blanks));
    const char *rest = text + strlen(word);
    return read_spot(word, demo, &cue->spot, error) ? rest + strspn(rest, blanks) : NULL;
}

// "one | other". A bar inside code, or after a backslash, is only text.
static void split_at_bar(const char *text, Cue *cue)
{
    bool in_code = false;
    const char *at = text;
    for (; *at && (*at != '|' || in_code); at += 1 + (at[0] == '\\' && at[1])) {
        in_code ^= *at == '`';
    }
    cue->texts[0] = g_strstrip(g_strndup(text, (gsize)(at - text)));
    cue->texts[1] = *at ? g_strstrip(g_strdup(at + 1)) : NULL;
}

static bool read_amount(const char *text, double low, double high, Cue *cue, Error *error)
{
    return !*text ||
           (numbers_parse(text, &cue->amount, 1) == 1 && cue->amount >= low &&
            cue->amount <= high) ||
           error_set(error, "'%s' is not a number from %g to %g", text, low, high);
}

static bool read_columns(const char *text, unsigned *columns, Error *error)
{
    double numbers[MOST_COLUMNS];
    const size_t count = numbers_parse(text, numbers, MOST_COLUMNS);
    bool valid = count > 0;
    for (size_t i = 0; valid && i < count; i++) {
        valid = numbers[i] >= 1 && numbers[i] <= MOST_COLUMNS && numbers[i] == floor(numbers[i]);
        *columns |= valid ? 1U << ((int)numbers[i] - 1) : 0;
    }
    return valid || error_set(error, "columns takes numbers from 1, as in columns=1,3");
}

static const char *value_of(const char *word, const char *option)
{
    const size_t length = strlen(option);
    return g_ascii_strncasecmp(word, option, length) == 0 && word[length] == '=' ? word + length + 1
                                                                                 : NULL;
}

static bool read_option(const char *word, Excerpt *excerpt, Error *error)
{
    const char *value;
    if ((value = value_of(word, "mark"))) {
        g_ptr_array_add(excerpt->marked, g_strdup(value));
    } else if ((value = value_of(word, "from"))) {
        g_free(excerpt->from);
        excerpt->from = g_strdup(value);
    } else if ((value = value_of(word, "to"))) {
        g_free(excerpt->to);
        excerpt->to = g_strdup(value);
    } else if ((value = value_of(word, "columns"))) {
        return read_columns(value, &excerpt->columns, error);
    } else if ((value = value_of(word, "side"))) {
        const int hand = choose(value, hands, "a side", error);
        excerpt->hand = (Hand)MAX(0, hand);
        return hand >= 0;
    } else {
        g_ptr_array_add(excerpt->only, g_strdup(word));
    }
    return true;
}

static bool read_excerpt(const char *text, const Demo *demo, Excerpt *excerpt, Error *error)
{
    *excerpt = (Excerpt){.only = g_ptr_array_new_with_free_func(g_free),
                         .marked = g_ptr_array_new_with_free_func(g_free),
                         .hand = HAND_BOTH};
    g_auto(GStrv) words = words_split(text, error);
    excerpt->exhibit = words ? find_exhibit(demo, words[0] ? words[0] : "", false, error) : NULL;
    bool valid = excerpt->exhibit != NULL;
    for (int i = 1; valid && words[i]; i++) {
        valid = read_option(words[i], excerpt, error);
    }
    return valid;
}

static bool read_settings(const char *text, const Demo *demo, Cue *cue, Error *error)
{
    cue->settings = g_ptr_array_new_with_free_func(g_free);
    g_auto(GStrv) names = g_strsplit_set(text, " \t,", -1);
    for (char **name = names; *name; name++) {
        const Setting *setting = **name ? state_require(demo, *name, error) : NULL;
        if (setting) {
            g_ptr_array_add(cue->settings, g_strdup(setting->name));
        } else if (**name) {
            return false;
        }
    }
    return true;
}

static bool read_body(const char *text, const Demo *demo, Cue *cue, Error *error)
{
    int choice = 0;
    switch (cue->kind) {
    case CUE_POINT:
    case CUE_ASK:
    case CUE_TEXT:
    case CUE_NOTE: cue->texts[0] = g_strdup(text); break;
    case CUE_TITLES: split_at_bar(text, cue); break;
    case CUE_LABEL:
    case CUE_NAME:
        text = after_spot(text, demo, cue, error);
        split_at_bar(text ? text : "", cue);
        return text != NULL;
    case CUE_COVER:
    case CUE_SPOTLIGHT:
        cue->amount = 0.25;
        text = after_spot(text, demo, cue, error);
        return text && read_amount(text, 0.01, 4, cue, error);
    case CUE_ZOOM:
        cue->amount = 4;
        text = after_spot(text, demo, cue, error);
        return text && read_amount(text, 1, LARGEST_ZOOM, cue, error);
    case CUE_SHOW: return read_excerpt(text, demo, &cue->excerpt, error);
    case CUE_TRY: return read_settings(text, demo, cue, error);
    case CUE_PLACE:
        choice = choose(text, places, "a place for evidence", error);
        cue->place = (Place)MAX(0, choice);
        break;
    case CUE_HIDE:
        choice = choose(text, hidings, "something to hide", error);
        cue->hiding = (Hiding)MAX(0, choice);
        break;
    case CUE_VIEW: choice = choose(text, views, "a view that a lesson can ask for", error); break;
    }
    return choice >= 0;
}

bool cue_starts(const char *line)
{
    const size_t word = strspn(line, G_CSET_a_2_z G_CSET_A_2_Z);
    // One letter and a colon is a drive, at the start of a pasted command.
    return word > 1 && line[word + strspn(line + word, blanks)] == ':';
}

Cue *cue_parse(const char *line, const Demo *demo, Error *error)
{
    g_autofree char *keyword = g_strstrip(g_strndup(line, strcspn(line, ":")));
    g_autofree char *text = g_strstrip(g_strdelimit(g_strdup(strchr(line, ':') + 1), "\t", ' '));
    const int kind = choose(keyword, keywords, "a kind of line", error);
    if (kind < 0) {
        return NULL;
    }
    Cue *cue = g_rc_box_new0(Cue);
    cue->kind = (CueKind)kind;
    cue->line = g_strdup(line);
    const bool valid =
        demo || kind == CUE_VIEW
            ? read_body(text, demo, cue, error)
            : error_set(error, "this goes after its step, and there is no step before it");
    if (!valid) {
        error_prefix(error, "%s: ", keywords[kind]);
        g_clear_pointer(&cue, cue_unref);
    }
    return cue;
}

Cue *cue_ref(Cue *cue)
{
    return g_rc_box_acquire(cue);
}

static void clear_cue(gpointer data)
{
    Cue *cue = data;
    g_free(cue->line);
    g_free(cue->texts[0]);
    g_free(cue->texts[1]);
    g_free(cue->excerpt.from);
    g_free(cue->excerpt.to);
    g_clear_pointer(&cue->excerpt.only, g_ptr_array_unref);
    g_clear_pointer(&cue->excerpt.marked, g_ptr_array_unref);
    g_clear_pointer(&cue->settings, g_ptr_array_unref);
}

void cue_unref(gpointer cue)
{
    g_rc_box_release_full(cue, clear_cue);
}
