#include "content/staging.h"

#include "app/viewing.h"
#include "basics/glib_helpers.h"
#include "content/excerpt.h"
#include "paint/markup.h"

#include <math.h>
#include <string.h>

GPtrArray *staging_asked(const Beat *beat)
{
    if (!beat || !beat->for_lecture) {
        return NULL;
    }
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < beat->cues->len; i++) {
        const Cue *cue = beat->cues->pdata[i];
        if (cue->kind == CUE_SHOW) {
            g_ptr_array_add(names, g_strdup(cue->excerpt.exhibit->name));
        }
    }
    return names;
}

bool staging_quotes_report(const Beat *beat)
{
    bool quotes = beat && strchr(beat->caption->str, '{');
    for (guint i = 0; beat && i < beat->cues->len; i++) {
        const Cue *cue = beat->cues->pdata[i];
        const Exhibit *exhibit = cue->kind == CUE_SHOW ? cue->excerpt.exhibit : NULL;
        quotes |= strchr(cue->line, '{') || (exhibit && !g_str_equal(exhibit->name, "code") &&
                                             !g_str_equal(exhibit->name, "magnifier"));
    }
    return quotes;
}

// Returns the length of the {name} that starts the text; 0 if there is none.
static size_t append_value(GString *filled, const char *text, const Shot *shot)
{
    const size_t length = *text == '{' ? strspn(text + 1, G_CSET_a_2_z G_CSET_DIGITS "-") : 0;
    if (!length || text[length + 1] != '}') {
        return 0;
    }
    g_autofree char *name = g_strndup(text + 1, length);
    const Named *value = shot ? named_find(shot->report->values, name) : NULL;
    if (shot && !value) {
        return 0;
    }
    markup_append_plain(filled, value ? value->value : "…");
    return length + 2;
}

char *staging_fill_in(const Shot *shot, const char *text)
{
    GString *filled = g_string_new("");
    for (const char *at = text; *at;) {
        const size_t replaced = append_value(filled, at, shot);
        const size_t copied = replaced ? 0 : 1 + (at[0] == '\\' && at[1]);
        g_string_append_len(filled, at, (gssize)copied);
        at += replaced + copied;
    }
    return g_string_free(filled, FALSE);
}

static bool find_spot(const Shot *shot, Spot spot, Point *at)
{
    const Named *named = spot.name ? named_find(shot->report->spots, spot.name) : NULL;
    const Size size = {shot->frame.width, shot->frame.height};
    *at = named ? named->spot : marker_to_stage(spot.at, size);
    return named || !spot.name;
}

static double radius_in(const Shot *shot, const Cue *cue)
{
    return cue->amount * MIN(shot->frame.width, shot->frame.height) / 2;
}

static bool is_probe(Spot spot)
{
    return g_strcmp0(spot.name, "probe") == 0;
}

static void add_callouts(const Staging *staging, const Cue *cue, Slide *slide)
{
    const bool is_outdated =
        staging->settings_changed || (staging->probe_moved && is_probe(cue->spot));
    if (cue->kind != CUE_NAME && is_outdated) {
        return;
    }
    const bool has_two_texts = cue->texts[HAND_RIGHT] != NULL;
    for (int hand = HAND_LEFT; hand <= HAND_RIGHT && staging->shots[hand]; hand++) {
        const Shot *shot = staging->shots[hand];
        const char *text = cue->texts[has_two_texts ? hand : HAND_LEFT];
        Callout callout = {(Hand)hand, .spot = cue->spot};
        if (has_two_texts && !*text) {
            continue;
        }
        if (!find_spot(shot, cue->spot, &callout.at)) {
            slide->missing++;
            continue;
        }
        if (cue->kind == CUE_COVER) {
            callout.cover = radius_in(shot, cue);
        }
        callout.text = staging_fill_in(shot, text ? text : "");
        slide->shows_marker &= !is_probe(cue->spot);
        g_array_append_val(slide->callouts, callout);
    }
}

// A changed setting may show its effect anywhere, so then the whole picture is lit.
static void add_spotlights(const Staging *staging, const Cue *cue, Slide *slide)
{
    for (int hand = HAND_LEFT; hand <= HAND_RIGHT && staging->shots[hand]; hand++) {
        const Shot *shot = staging->shots[hand];
        Point at;
        if (!find_spot(shot, cue->spot, &at)) {
            slide->missing++;
        } else if (!staging->settings_changed) {
            slide->spotlights[hand] = box_inset((Box){at.x, at.y, 0, 0}, -radius_in(shot, cue));
        }
    }
}

static void add_cards(const Staging *staging, const Excerpt *excerpt, Slide *slide)
{
    const bool has_two = staging->shots[HAND_RIGHT] != NULL;
    for (int hand = HAND_LEFT; hand <= HAND_RIGHT && staging->shots[hand]; hand++) {
        if (has_two && excerpt->hand != HAND_BOTH && excerpt->hand != (Hand)hand) {
            continue;
        }
        Card card;
        slide->missing += !excerpt_card(excerpt, staging->shots[hand], slide->scraps, &card);
        card.hand = has_two && excerpt->hand == HAND_BOTH ? (Hand)hand : HAND_BOTH;
        g_array_append_val(slide->cards, card);
    }
}

// Lines of text that follow each other share a card.
static void add_words(const Staging *staging, const char *text, Slide *slide)
{
    GArray *cards = slide->cards;
    g_autofree char *filled = staging_fill_in(staging->live, text);
    if (cards->len && g_array_index(cards, Card, cards->len - 1).kind == CARD_WORDS) {
        g_string_append_printf(g_array_index(cards, Card, cards->len - 1).words, "\n%s", filled);
    } else {
        const Card card = {CARD_WORDS, HAND_BOTH, .words = g_string_new(filled)};
        g_array_append_val(cards, card);
    }
}

// What can be told from the cue alone, so that the first picture is usually drawn at the right
// size.
static void plan(const Cue *cue, Slide *slide)
{
    const Exhibit *exhibit = cue->kind == CUE_SHOW ? cue->excerpt.exhibit : NULL;
    slide->has_exhibits |= exhibit && exhibit->kind != EXHIBIT_MARKS;
    slide->has_evidence |= cue->kind == CUE_TEXT || slide->has_exhibits;
    slide->shows_notes |= exhibit && g_str_equal(exhibit->name, "notes");
    slide->has_lens |= exhibit && g_str_equal(exhibit->name, "magnifier");
    if (exhibit && exhibit->kind == EXHIBIT_FIGURE && slide->place == PLACE_AUTO) {
        slide->place = PLACE_BESIDE;
    }
    slide->place = cue->kind == CUE_PLACE ? cue->place : slide->place;
    slide->hiding = cue->kind == CUE_HIDE ? cue->hiding : slide->hiding;
    slide->zoom = cue->kind == CUE_ZOOM ? round(cue->amount) : slide->zoom;
}

static void carry_out(const Staging *staging, const Cue *cue, Slide *slide)
{
    if (cue->kind == CUE_LABEL || cue->kind == CUE_NAME || cue->kind == CUE_COVER) {
        add_callouts(staging, cue, slide);
    } else if (cue->kind == CUE_SHOW && cue->excerpt.exhibit->kind != EXHIBIT_MARKS) {
        add_cards(staging, &cue->excerpt, slide);
    } else if (cue->kind == CUE_TEXT) {
        add_words(staging, cue->texts[0], slide);
    } else if (cue->kind == CUE_SPOTLIGHT) {
        add_spotlights(staging, cue, slide);
    } else if (cue->kind == CUE_ZOOM) {
        for (int hand = HAND_LEFT; hand <= HAND_RIGHT && staging->shots[hand]; hand++) {
            slide->missing += !find_spot(staging->shots[hand], cue->spot, &slide->zoom_at[hand]);
        }
    }
}

static void clear_callout(gpointer callout)
{
    g_free(((Callout *)callout)->text);
}

static void clear_card(gpointer item)
{
    Card *card = item;
    if (card->words) {
        g_string_free(card->words, TRUE);
    }
}

Slide *slide_new(const Staging *staging)
{
    Slide *slide = g_new(Slide, 1);
    *slide = (Slide){owning_array_new(sizeof(Callout), clear_callout),
                     owning_array_new(sizeof(Card), clear_card),
                     g_ptr_array_new_with_free_func(scrap_free), .zoom = 1};
    const Beat *beat = staging->beat;
    for (guint i = 0; beat && i < beat->cues->len; i++) {
        plan(beat->cues->pdata[i], slide);
    }
    // A step that says nothing of what to show keeps what the full view has on its picture.
    const bool is_staged = beat && beat->for_lecture;
    slide->shows_notes |= !is_staged;
    slide->shows_marker = !is_staged || staging->probe_moved || slide->has_lens;
    for (guint i = 0; beat && i < beat->cues->len; i++) {
        const Cue *cue = beat->cues->pdata[i];
        if (staging->live || (cue->kind == CUE_TEXT && !slide->has_exhibits)) {
            carry_out(staging, cue, slide);
        }
    }
    return slide;
}

void slide_free(Slide *slide)
{
    if (slide) {
        g_array_unref(slide->callouts);
        g_array_unref(slide->cards);
        g_ptr_array_unref(slide->scraps);
        g_free(slide);
    }
}
