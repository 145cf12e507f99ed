#include "polygons/polygon_runs.h"

#include "fill/polygon.h"
#include "polygons/polygon_commas.h"

#include <string.h>

enum {
    DEEPEST = 32,
    NUMBERS_OF_A_TRIANGLE = 6,
    // Room for an id and a z with each vertex, and for each ring's count and its first vertex
    // again.
    MOST_NUMBERS = 6 * POLYGON_MOST_VERTICES,
    MOST_TOKENS = 12 * POLYGON_MOST_VERTICES,
};

typedef struct {
    guint first_run, first_number;
    int line;
    Axis axis;
    bool has_comma;
} Bracket;

typedef struct {
    Runs *out;
    TokenLine line;
    LinePlace place;
    Commas commas;
    GArray *figures;
    Bracket brackets[DEEPEST];
    int depth;
    bool ring_ended;
    guint numbers_at_semicolon; // or at the line's start
    int pairs_since_brackets;   // since the last line of LINE_BRACKETS
    bool run_may_go_on;         // the last one ended its line inside a bracket, with half a vertex
    LineShape title;            // the last one
    Run next;                   // what is known so far of the next run
} Reader;

bool runs_refuse_length(Error *error)
{
    return error_set(error, "there are more vertices than the limit of %d", POLYGON_MOST_VERTICES);
}

static Run *last_run(const Reader *reader)
{
    return &g_array_index(reader->out->runs, Run, reader->out->runs->len - 1);
}

static Bracket *innermost(Reader *reader)
{
    return reader->depth ? &reader->brackets[reader->depth - 1] : NULL;
}

static void open_bracket(Reader *reader)
{
    const Axis axis = word_axis(reader->next.label);
    const Bracket bracket = {reader->out->runs->len, reader->out->numbers->len, reader->line.number,
                             axis || !reader->depth ? axis : innermost(reader)->axis};
    reader->depth += reader->depth < DEEPEST;
    *innermost(reader) = bracket;
    reader->run_may_go_on = false;
}

// Brackets round three vertices or more make a ring. Returns false if they held a pair with no
// numbers, such as (a, b), inside a list.
static bool close_bracket(Reader *reader)
{
    reader->run_may_go_on = false;
    if (!reader->depth) {
        return true;
    }
    const Bracket bracket = reader->brackets[--reader->depth];
    const guint numbers = reader->out->numbers->len - bracket.first_number;
    if (bracket.first_run + 1 == reader->out->runs->len) {
        last_run(reader)->is_enclosed = true;
    }
    if (numbers >= NUMBERS_OF_A_TRIANGLE && bracket.first_run < reader->out->runs->len) {
        g_array_index(reader->out->runs, Run, bracket.first_run).starts_ring = true;
        reader->ring_ended = true;
    }
    return numbers || !bracket.has_comma || !reader->depth;
}

// So does a semicolon after them, in the middle of a line.
static void pass_gap(Reader *reader, Gap gap)
{
    if (gap == GAP_SEMICOLON) {
        const guint numbers = reader->out->numbers->len;
        reader->ring_ended |= numbers - reader->numbers_at_semicolon >= NUMBERS_OF_A_TRIANGLE;
        reader->numbers_at_semicolon = numbers;
    }
}

static void pass_word(Reader *reader, int index)
{
    const Word word = token_at(&reader->line, index)->text;
    if (word_is(word, "and then new")) {
        return;
    }
    const Token *after = token_at(&reader->line, index + 1);
    // In "xs = np.array([", the first name says more.
    if (!word_axis(reader->next.label) || word_axis(word) ||
        !(word_holds(word, "array") || word_is(word, "int float double list c"))) {
        reader->next.label = word;
    }
    reader->next.is_call = after->kind == TOKEN_OPEN && !after->gap;
    reader->next.words_before++;
    for (int i = 0; i < word.length; i++) {
        reader->next.letters_before +=
            g_ascii_isalpha(word.start[i]) || (guchar)word.start[i] >= 0xC0;
    }
    reader->ring_ended |= reader->next.is_call && word_holds(word, "moveto");
}

static void add_run(Reader *reader, const Figure *figures, guint count)
{
    Runs *out = reader->out;
    Run run = reader->next;
    run.first = out->numbers->len;
    run.count = count;
    run.line = reader->line.number;
    run.axis = word_axis(run.label);
    if (reader->depth) {
        run.axis = run.axis ? run.axis : innermost(reader)->axis;
        run.is_bracketed = innermost(reader)->line == run.line;
    }
    run.is_comma_joined = true;
    for (guint i = 0; i < count; i++) {
        g_array_append_val(out->numbers, figures[i].value);
        run.is_comma_joined &= i == 0 || figures[i].gap == GAP_NONE;
    }
    if (reader->run_may_go_on && !run.words_before) {
        last_run(reader)->count += count;
    } else {
        run.starts_ring = reader->ring_ended;
        g_array_append_val(out->runs, run);
        reader->ring_ended = false;
    }
    reader->run_may_go_on = false;
    reader->pairs_since_brackets += count > 1;
    reader->next = (Run){0};
}

// In "3 1, 11 1" and in "3,1 11,1", the first gap shows what lies inside a vertex.
static void add_figures(Reader *reader)
{
    const Figure *figures = &g_array_index(reader->figures, Figure, 0);
    const guint count = reader->figures->len;
    for (guint start = 0, end = 1; start < count; start = end++) {
        while (end < count && (count <= 3 || figures[end].gap == figures[1].gap)) {
            end++;
        }
        pass_gap(reader, start ? figures[start].gap : GAP_NONE);
        add_run(reader, figures + start, end - start);
    }
}

// A lone number that is no coordinate: "1) 3 1", "2: (3, 1)", "vertex 4 = (3, 1)".
static bool is_numbering(const Reader *reader, int index)
{
    const TokenLine *line = &reader->line;
    const Token *token = token_at(line, index);
    const TokenKind after = token_at(line, index + 1)->kind;
    const Token *before =
        token_at(line, index - 1 - (token_at(line, index - 1)->kind == TOKEN_COLON));
    if (before->kind == TOKEN_WORD && token->gap != GAP_COMMA && !word_axis(before->text)) {
        return before->text.length > 2 || word_is(before->text, "id") ||
               reader->next.words_before > 1 || after == TOKEN_COLON;
    }
    const bool has_stop = token->text.start[token->text.length - 1] == '.';
    const bool starts_line =
        index == 0 && after != TOKEN_NONE && (after != TOKEN_CLOSE || !reader->depth);
    return after == TOKEN_COLON || starts_line || (has_stop && after == TOKEN_OPEN);
}

// Reads the numbers from *index on, and leaves it at the last of them.
static bool read_numbers(Reader *reader, int *index, Error *error)
{
    const TokenLine *line = &reader->line;
    const Token *before = token_at(line, *index - 1);
    NumberRow row = {token_at(line, *index), 1, line->number};
    while (token_at(line, *index + row.count)->kind == TOKEN_NUMBER) {
        row.count++;
    }
    if (row.count == 1 && !row.tokens->commas && is_numbering(reader, *index)) {
        return true;
    }
    *index += row.count - 1;
    const Token *after = token_at(line, *index + 1);
    if (before->kind == TOKEN_OPERATOR || (after->kind == TOKEN_OPERATOR && reader->depth)) {
        return line_refuse_token(before->kind == TOKEN_OPERATOR ? before : after, reader->place,
                                 error);
    }
    row.is_in_list = reader->depth && (innermost(reader)->line < line->number || !after->kind);
    row.is_coordinate =
        row.count == 1 && before->kind == TOKEN_COLON && word_is(reader->next.label, "x y z");
    g_array_set_size(reader->figures, 0);
    if (row.tokens->commas > MOST_NUMBERS) {
        return runs_refuse_length(error);
    }
    if (!commas_read_row(&reader->commas, row, reader->figures, error)) {
        return false;
    }
    if (reader->out->numbers->len + reader->figures->len > MOST_NUMBERS) {
        return runs_refuse_length(error);
    }
    add_figures(reader);
    const guint count = last_run(reader)->count;
    reader->run_may_go_on = reader->depth && !after->kind && count % 2 && count != 3;
    return true;
}

// With `takes_numbers` false, only the brackets and their names count.
static bool read_tokens(Reader *reader, bool takes_numbers, Error *error)
{
    const TokenLine *line = &reader->line;
    const guint first_run = reader->out->runs->len;
    reader->next = (Run){0};
    reader->numbers_at_semicolon = reader->out->numbers->len;
    for (int i = 0; token_at(line, i)->kind; i++) {
        const Token *token = token_at(line, i);
        pass_gap(reader, token->gap);
        if (reader->depth && token->gap == GAP_COMMA) {
            innermost(reader)->has_comma = true;
        }
        if (token->kind == TOKEN_OPEN) {
            open_bracket(reader);
        } else if (token->kind == TOKEN_CLOSE) {
            if (!close_bracket(reader) && takes_numbers) {
                return line_refuse_token(token_at(line, i - 1), reader->place, error);
            }
        } else if (token->kind == TOKEN_WORD) {
            pass_word(reader, i);
        } else if (takes_numbers && token->kind == TOKEN_FAULTY) {
            return line_refuse_token(token, reader->place, error);
        } else if (takes_numbers && token->kind == TOKEN_NUMBER &&
                   !read_numbers(reader, &i, error)) {
            return false;
        }
    }
    for (guint i = first_run; i < reader->out->runs->len; i++) {
        Run *run = &g_array_index(reader->out->runs, Run, i);
        run->has_words_after = reader->next.words_before > 0;
        run->line_runs_on =
            line->ends_in_comma || (reader->depth && innermost(reader)->line == line->number);
    }
    return true;
}

Header runs_header_of(const TokenLine *line)
{
    Header header = {0};
    for (int i = 0, depth = 0; token_at(line, i)->kind; i++) {
        const Token *token = token_at(line, i);
        depth += header.count ? (token->kind == TOKEN_OPEN) - (token->kind == TOKEN_CLOSE) : 0;
        if (depth <= 0 && token->kind != TOKEN_OPEN && token->kind != TOKEN_CLOSE) {
            if (header.count == MOST_COLUMNS) {
                return (Header){0};
            }
            header.names[header.count++] = token->text;
        }
    }
    return header;
}

static void note_comment(Reader *reader)
{
    g_auto(TokenLine) comment = {reader->line.comment.start};
    const Header known = reader->out->header;
    if (comment.at && token_line_next(&comment, 4 * MOST_COLUMNS) &&
        (!known.count || known.is_comment)) {
        reader->out->header = runs_header_of(&comment);
        reader->out->header.is_comment = true;
    }
}

// Such as the |---|---| under a table's header.
static bool is_rule(const TokenLine *line)
{
    for (int i = 0; token_at(line, i)->kind; i++) {
        if (token_at(line, i)->kind == TOKEN_WORD) {
            return false;
        }
    }
    return true;
}

static bool read_line(Reader *reader, Error *error)
{
    bool ends_ring = false;
    if (!line_remove_code(&reader->line, &ends_ring, error)) {
        return false;
    }
    reader->place.is_in_brackets = reader->depth > 0;
    const LineKind kind = line_kind(&reader->line, reader->place);
    if (kind == LINE_FAULTY) {
        return line_refuse(&reader->line, reader->place, error);
    }
    if (kind == LINE_VERTICES && !reader->place.follows_vertex &&
        line_shapes_match(reader->title, line_shape(&reader->line))) {
        reader->line.number = reader->title.number;
        return error_set(
            error,
            "this line may be a title, or a vertex that lacks a number; start a title with #");
    }
    if (kind == LINE_TITLE && !is_rule(&reader->line)) {
        reader->title = line_shape(&reader->line);
        reader->out->header = runs_header_of(&reader->line);
    } else if (kind == LINE_IGNORED && !reader->place.follows_vertex) {
        note_comment(reader);
    } else if (kind == LINE_BRACKETS) {
        // Unless each vertex has such lines round it, as in JSON.
        ends_ring |= reader->pairs_since_brackets > 1;
        reader->pairs_since_brackets = 0;
    }
    const guint runs = reader->out->runs->len;
    if (!read_tokens(reader, kind == LINE_VERTICES || kind == LINE_COUNT, error)) {
        return false;
    }
    if (kind == LINE_COUNT) {
        last_run(reader)->is_count = true;
    }
    reader->ring_ended |= ends_ring || kind == LINE_BREAK;
    reader->place.follows_blank =
        kind == LINE_IGNORED ? reader->place.follows_blank : kind == LINE_BREAK;
    reader->place.follows_vertex |= kind == LINE_VERTICES && reader->out->runs->len > runs;
    return true;
}

bool runs_read(const char *text, Runs *runs, Error *error)
{
    *runs =
        (Runs){g_array_new(FALSE, FALSE, sizeof(double)), g_array_new(FALSE, FALSE, sizeof(Run))};
    g_autoptr(GArray) figures = g_array_new(FALSE, FALSE, sizeof(Figure));
    Reader reader = {runs, {text}, .figures = figures};
    bool is_read = true;
    while (is_read && *reader.line.at) {
        is_read = token_line_next(&reader.line, MOST_TOKENS) ? read_line(&reader, error)
                                                             : runs_refuse_length(error);
    }
    token_line_clear(&reader.line);
    runs->line = is_read ? reader.commas.doubtful_line : reader.line.number;
    return is_read && commas_are_settled(&reader.commas, error);
}

void runs_clear(Runs *runs)
{
    g_clear_pointer(&runs->numbers, g_array_unref);
    g_clear_pointer(&runs->runs, g_array_unref);
}
