#include "content/instructions.h"

#include "paint/markup.h"
#include "ui/sketch_data.h"

#include <string.h>

// The verbs count only where a command can stand, so that "MIT Press" and "air drag" stay.
static const char wording[] =
    "(?i:(^|[,:;(] ?|\\b(now|then|and|or|you|can|to|first) |right.)(press|drag|click)\\b)|"
    "\\b(Shift|Ctrl)\\+\\w|\\bPg(Dn|Up)\\b|\\bSpace (plays|pauses)\\b";
static const char sentence_end[] = "[.!?][*`)\"”]* +|[\u3002\uFF01\uFF1F] *|\n";
static const char clause_start[] = "[:;] |, or ";

// A number in brackets is a reference.
static bool names_a_key(const char *text)
{
    g_autoptr(GArray) spans = g_array_new(FALSE, FALSE, sizeof(Span));
    g_autofree char *plain = markup_read(text, spans);
    for (guint i = 0; i < spans->len; i++) {
        const Span span = g_array_index(spans, Span, i);
        if (span.kind == SPAN_KEY && !g_ascii_isdigit(plain[span.start + strlen(KEY_PADDING)])) {
            return true;
        }
    }
    return false;
}

static bool instructs(const char *start, size_t length, bool is_marked_up)
{
    g_autofree char *text = g_strndup(start, length);
    return g_regex_match_simple(wording, text, 0, 0) || (is_marked_up && names_a_key(text));
}

typedef struct {
    int start, end;
} Match;

// The first at or after `from`, or an empty one at the text's end.
static Match find(const char *pattern, const char *text, int from)
{
    g_autoptr(GRegex) regex = g_regex_new(pattern, 0, 0, NULL);
    g_autoptr(GMatchInfo) info = NULL;
    Match match = {(int)strlen(text), (int)strlen(text)};
    if (g_regex_match_full(regex, text, -1, from, 0, &info, NULL)) {
        g_match_info_fetch_pos(info, 0, &match.start, &match.end);
    }
    return match;
}

// "It is ragged: press a to see." keeps its first clause.
static void keep_of_sentence(GString *kept, const char *sentence, bool is_marked_up)
{
    int length = 0;
    for (Match gap = find(clause_start, sentence, 0);
         gap.end > gap.start && !instructs(sentence, (size_t)gap.start, is_marked_up);
         gap = find(clause_start, sentence, gap.end)) {
        length = gap.start;
    }
    if (length) {
        g_string_append(g_string_append_len(kept, sentence, length), ". ");
    }
}

void instructions_remove(char *text, bool is_marked_up)
{
    if (!text || !g_utf8_validate(text, -1, NULL)) {
        return;
    }
    g_autoptr(GString) kept = g_string_new("");
    bool changed = false;
    for (int start = 0, end; text[start]; start = end) {
        end = find(sentence_end, text, start).end;
        g_autofree char *sentence = g_strndup(text + start, (gsize)(end - start));
        if (instructs(sentence, strlen(sentence), is_marked_up)) {
            keep_of_sentence(kept, sentence, is_marked_up);
            changed = true;
        } else {
            g_string_append(kept, sentence);
        }
    }
    if (changed) {
        g_strlcpy(text, g_strstrip(kept->str), strlen(text) + 1);
    }
}

static void remove_from_column(const Column *column)
{
    for (guint i = column->blocks->len; i-- > 0;) {
        const Block *block = &g_array_index(column->blocks, Block, i);
        const bool had_a_line = block->kind == BLOCK_LINE && *block->cells[0];
        for (char **cell = block->cells; cell && *cell; cell++) {
            instructions_remove(*cell, false);
        }
        if (had_a_line && !*block->cells[0]) {
            g_array_remove_index(column->blocks, i);
        }
    }
}

static void remove_from_slide(const Slide *slide)
{
    for (guint i = 0; i < slide->callouts->len; i++) {
        instructions_remove(g_array_index(slide->callouts, Callout, i).text, true);
    }
    for (guint i = slide->cards->len; i-- > 0;) {
        const Card *card = &g_array_index(slide->cards, Card, i);
        if (card->kind == CARD_BLOCKS) {
            remove_from_column(&card->column);
        } else if (card->kind == CARD_WORDS) {
            instructions_remove(card->words->str, true);
            if (!g_string_truncate(card->words, strlen(card->words->str))->len) {
                g_array_remove_index(slide->cards, i);
            }
        }
    }
}

void instructions_remove_from_view(View *view)
{
    instructions_remove(view->caption, view->is_marked_up);
    instructions_remove(view->point, true);
    if (view->point && !*view->point) {
        g_clear_pointer(&view->point, g_free);
    }
    if (view->slide) {
        remove_from_slide(view->slide);
    }
}

void instructions_remove_from_report(Report *report)
{
    for (int i = 0; i < report->column_count; i++) {
        remove_from_column(&report->columns[i]);
    }
    for (guint i = report->notes->len; i-- > 0;) {
        char *note = report->notes->pdata[i];
        instructions_remove(note, false);
        if (!*note) {
            g_ptr_array_remove_index(report->notes, i);
        }
    }
    GArray *marks = report->overlay->marks;
    for (guint i = marks->len; i-- > 0;) {
        char *text = g_array_index(marks, Mark, i).text;
        const bool had_text = text && *text;
        instructions_remove(text, false);
        if (had_text && !*text) {
            g_array_remove_index(marks, i);
        }
    }
}
