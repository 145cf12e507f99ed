#include "content/excerpt.h"

#include "content/listing.h"
#include "ui/sketch_data.h"

#include <string.h>

// Whichever of these is not NULL. Only a listing owns what it holds.
typedef struct {
    GArray *array;
    char **cells;
    Sketch *sketch;
} Scrap;

void scrap_free(gpointer data)
{
    Scrap *scrap = data;
    g_clear_pointer(&scrap->array, g_array_unref);
    g_free((gpointer)scrap->cells);
    g_free(scrap->sketch);
    g_free(scrap);
}

static void keep(GPtrArray *scraps, Scrap scrap)
{
    g_ptr_array_add(scraps, g_memdup2(&scrap, sizeof scrap));
}

static GArray *kept_array(GPtrArray *scraps, guint item_size)
{
    GArray *array = g_array_new(FALSE, FALSE, item_size);
    keep(scraps, (Scrap){.array = array});
    return array;
}

// A leading ^ ties the text to the start.
static bool holds(const char *text, const char *wanted)
{
    return *wanted == '^' ? g_str_has_prefix(text, wanted + 1) : strstr(text, wanted) != NULL;
}

static bool holds_any(const char *text, const GPtrArray *list)
{
    for (guint i = 0; text && i < list->len; i++) {
        if (holds(text, list->pdata[i])) {
            return true;
        }
    }
    return false;
}

typedef enum { RANGE_AHEAD, RANGE_INSIDE, RANGE_PAST } Range;

// Call it for each row or line in turn.
static bool picks(const Excerpt *excerpt, const char *text, Range *range)
{
    if (!excerpt->from && !excerpt->to) {
        return !excerpt->only->len || holds_any(text, excerpt->only);
    }
    if (*range == RANGE_AHEAD && (!excerpt->from || holds(text, excerpt->from))) {
        *range = RANGE_INSIDE;
    }
    const bool is_inside = *range == RANGE_INSIDE;
    if (is_inside && excerpt->to && holds(text, excerpt->to)) {
        *range = RANGE_PAST;
    }
    return is_inside || holds_any(text, excerpt->only);
}

static void remove_shared_indent(GArray *code)
{
    int shared = G_MAXINT;
    for (guint i = 0; i < code->len; i++) {
        const CodeLine *line = &g_array_index(code, CodeLine, i);
        shared = *line->text ? MIN(shared, line->indent) : shared;
    }
    for (guint i = 0; i < code->len; i++) {
        CodeLine *line = &g_array_index(code, CodeLine, i);
        line->indent = MAX(0, line->indent - shared);
    }
}

static bool code_card(const Excerpt *excerpt, const Shot *shot, GPtrArray *scraps, Card *card)
{
    static char nothing[] = "";
    GArray *listing = listing_new(shot);
    keep(scraps, (Scrap){.array = listing});
    card->kind = CARD_CODE;
    card->code = kept_array(scraps, sizeof(CodeLine));
    Range range = RANGE_AHEAD;
    bool skipped = false;
    for (guint i = 0; i < listing->len; i++) {
        CodeLine line = g_array_index(listing, CodeLine, i);
        if (!picks(excerpt, line.text, &range)) {
            skipped = card->code->len > 0;
            continue;
        }
        if (skipped) { // a gap shows that something lies between
            const CodeLine gap = {.kind = LINE_CODE, .text = nothing};
            g_array_append_val(card->code, gap);
            skipped = false;
        }
        line.marked = excerpt->marked->len ? holds_any(line.text, excerpt->marked) : line.marked;
        g_array_append_val(card->code, line);
    }
    remove_shared_indent(card->code);
    return card->code->len > 0;
}

static Sketch *excerpt_figure(const Excerpt *excerpt, const Sketch *whole, GPtrArray *scraps)
{
    Sketch *figure = g_memdup2(whole, sizeof *whole);
    keep(scraps, (Scrap){.sketch = figure});
    figure->marks = kept_array(scraps, sizeof(Mark));
    for (guint i = 0; i < whole->marks->len; i++) {
        Mark mark = g_array_index(whole->marks, Mark, i);
        const bool is_curve = mark.kind == MARK_SERIES && mark.text;
        if (holds_any(mark.text, excerpt->marked)) {
            mark.pen = (Pen){INK_HIGHLIGHT, .weight = is_curve ? 2.2F : 1};
        }
        if (!is_curve || !excerpt->only->len || holds_any(mark.text, excerpt->only)) {
            g_array_append_val(figure->marks, mark);
        }
    }
    return figure;
}

static char **excerpt_cells(const Excerpt *excerpt, char **cells, GPtrArray *scraps)
{
    if (!cells || !excerpt->columns) {
        return cells;
    }
    char **chosen = g_new0(char *, g_strv_length(cells) + 1);
    keep(scraps, (Scrap){.cells = chosen});
    unsigned wanted = excerpt->columns;
    for (size_t i = 0, count = 0; cells[i]; i++, wanted >>= 1) {
        if (wanted & 1) {
            chosen[count++] = cells[i];
        }
    }
    return chosen;
}

typedef struct {
    const Excerpt *excerpt;
    GPtrArray *scraps;
    GArray *blocks;
    Range range;
    const Block *header; // of the table being read, until one of its rows is taken
    int rows_left_out;
} Cutter;

static void take_block(Cutter *cutter, Block block)
{
    const Excerpt *excerpt = cutter->excerpt;
    if (block.kind == BLOCK_FIGURE) {
        block.figure = excerpt_figure(excerpt, block.figure, cutter->scraps);
        g_array_append_val(cutter->blocks, block);
        return;
    }
    g_autofree char *text = g_strjoinv(" ", block.cells);
    if (!picks(excerpt, text, &cutter->range)) {
        cutter->rows_left_out += block.kind == BLOCK_ROW;
        return;
    }
    if (excerpt->marked->len) {
        const Ink unmarked = block.ink == INK_HIGHLIGHT ? INK_TEXT : block.ink;
        block.ink = holds_any(text, excerpt->marked) ? INK_HIGHLIGHT : unmarked;
    }
    if (block.kind == BLOCK_ROW && cutter->header) {
        Block header = *g_steal_pointer(&cutter->header);
        header.cells = excerpt_cells(excerpt, header.cells, cutter->scraps);
        g_array_append_val(cutter->blocks, header);
    }
    if (block.kind == BLOCK_ROW) {
        block.cells = excerpt_cells(excerpt, block.cells, cutter->scraps);
    }
    g_array_append_val(cutter->blocks, block);
}

static void take_blocks(Cutter *cutter, const Report *report, const char *part)
{
    for (int i = 0; i < report->column_count; i++) {
        const GArray *blocks = report->columns[i].blocks;
        for (guint j = 0; j < blocks->len; j++) {
            const Block *block = &g_array_index(blocks, Block, j);
            if (block->kind == BLOCK_TABLE) {
                cutter->header = block;
            } else if (!part || g_strcmp0(block->part, part) == 0) {
                take_block(cutter, *block);
            }
        }
    }
}

static bool report_card(const Excerpt *excerpt, const Report *report, GPtrArray *scraps, Card *card)
{
    static char dots[] = "…";
    static char *sign_of_more[] = {dots, NULL};
    const char *name = excerpt->exhibit->name;
    const Named *extra = named_find(report->extras, name);
    Cutter cutter = {excerpt, scraps, kept_array(scraps, sizeof(Block))};
    take_blocks(&cutter, extra ? extra->extra : report, extra ? NULL : name);
    GArray *blocks = cutter.blocks;
    if (cutter.rows_left_out && blocks->len &&
        g_array_index(blocks, Block, blocks->len - 1).kind == BLOCK_ROW) {
        const Block more = {BLOCK_ROW, INK_DIM, sign_of_more};
        g_array_append_val(blocks, more);
    }
    card->kind = CARD_BLOCKS;
    card->column = (Column){blocks, 1};
    card->is_figure = column_figure_count(&card->column) > 0;
    return blocks->len > 0;
}

bool excerpt_card(const Excerpt *excerpt, const Shot *shot, GPtrArray *scraps, Card *card)
{
    *card = (Card){.hand = HAND_BOTH, .picture = {&shot->image, shot->report}};
    if (g_str_equal(excerpt->exhibit->name, "magnifier")) {
        card->kind = CARD_MAGNIFIER;
        card->is_figure = true;
        return true;
    }
    return g_str_equal(excerpt->exhibit->name, "code")
               ? code_card(excerpt, shot, scraps, card)
               : report_card(excerpt, shot->report, scraps, card);
}
