#include "polygons/polygon_lines.h"

#include <string.h>

enum { LONGEST_MISTYPED_NUMBER = 4 };

Axis word_axis(Word word)
{
    static const char endings[] = "s coord coords coordinate coordinates point points pts pos "
                                  "val vals values list arr array data vertices verts i";
    while (word.length > 1 &&
           (g_ascii_isdigit(word.start[word.length - 1]) || word.start[word.length - 1] == '_')) {
        word.length--;
    }
    for (Axis axis = AXIS_X; word.length && axis <= AXIS_Z; axis++) {
        const char letter = "xyz"[axis - AXIS_X];
        const char *last = word.start + word.length - 1;
        const int stem = word.length > 1 && strchr("_-", word.start[1]) ? 2 : 1;
        if (g_ascii_tolower(*word.start) == letter &&
            (word.length == 1 || word_is((Word){word.start + stem, word.length - stem}, endings))) {
            return axis;
        }
        if (word.length > 1 && g_ascii_tolower(*last) == letter &&
            ((word.length == 2 && strchr("pv", *word.start)) || strchr("._", last[-1]) ||
             (g_ascii_isupper(*last) && g_ascii_islower(last[-1])))) {
            return axis;
        }
    }
    return AXIS_NONE;
}

bool word_names_other_pair(Word word)
{
    return word_is(word, "size window grid width height screen resolution canvas createcanvas "
                         "viewport image raster seed");
}

// ---- Code ----

// The index after the bracket that closes the one at `open`, or the line's end.
static int past_brackets(const TokenLine *line, int open)
{
    int index = open + 1;
    for (int depth = 1; depth && token_at(line, index)->kind; index++) {
        const TokenKind kind = token_at(line, index)->kind;
        depth += (kind == TOKEN_OPEN) - (kind == TOKEN_CLOSE);
    }
    return index;
}

// The tokens of "[4]" or "[]" after a name, or 0.
static int subscript_length(const TokenLine *line, int index)
{
    const Token *open = token_at(line, index);
    const Token *inside = token_at(line, index + 1);
    if (*open->text.start != '[' || open->gap) {
        return 0;
    }
    return inside->kind == TOKEN_CLOSE                                         ? 2
           : token_at(line, index + 2)->kind == TOKEN_CLOSE && !inside->commas ? 3
                                                                               : 0;
}

// "glEnd" of "GL11.glEnd(", or no word if this is not a call.
static Word called_name(const TokenLine *line, int index)
{
    const Word word = token_at(line, index)->text;
    if (token_at(line, index)->kind != TOKEN_WORD ||
        *token_at(line, index + 1)->text.start != '(') {
        return (Word){0};
    }
    const char *dot = g_strrstr_len(word.start, word.length, ".");
    return dot ? (Word){dot + 1, (int)(word.start + word.length - dot - 1)} : word;
}

static bool draws_nothing(Word call)
{
    const bool is_gl = call.length > 2 && strncmp(call.start, "gl", 2) == 0 &&
                       (call.start[2] == 'u' || g_ascii_isupper(call.start[2]));
    return (is_gl && !word_holds(call, "vertex") && !word_holds(call, "rect")) ||
           word_is(call, "stroke background");
}

// As in "[3][1]". Round brackets are not taken so, since an accountant's "(3)" is -3.
static bool brackets_each_coordinate(const TokenLine *line)
{
    int numbers = 0;
    for (int i = 0; token_at(line, i)->kind; i++) {
        const Token *token = token_at(line, i);
        const bool is_lone = token->kind == TOKEN_NUMBER && !token->commas &&
                             token_at(line, i + 1)->kind != TOKEN_NUMBER;
        if (!is_lone && !strchr("[]{}", *token->text.start)) {
            return false;
        }
        numbers += is_lone;
    }
    return numbers == 2;
}

bool line_remove_code(TokenLine *line, bool *ends_ring, Error *error)
{
    const bool drops_brackets = brackets_each_coordinate(line);
    guint kept = 0;
    for (int i = 0; token_at(line, i)->kind;) {
        const Word call = called_name(line, i);
        const bool follows_name = kept && token_at(line, (int)kept - 1)->kind == TOKEN_WORD;
        const bool is_break = word_is(call, "glbegin glend beginshape endshape beginpath closepath "
                                            "begincontour endcontour");
        if (word_is(call, "gltranslatef gltranslated glscalef glscaled glrotatef glrotated") ||
            (word_is(call, "translate rotate") && !token_at(line, i + 1)->gap)) {
            return error_set(error, "%.*s moves the vertices; give them as they are afterwards",
                             call.length, call.start);
        }
        if (is_break || draws_nothing(call)) {
            *ends_ring |= is_break;
            line->has_comment = true;
            i = past_brackets(line, i + 1);
        } else if (follows_name && subscript_length(line, i)) {
            i += subscript_length(line, i);
        } else if (drops_brackets && token_at(line, i)->kind != TOKEN_NUMBER) {
            i++;
        } else {
            g_array_index(line->tokens, Token, kept++) = *token_at(line, i++);
        }
    }
    g_array_set_size(line->tokens, kept);
    return true;
}

// ---- Kinds of line ----

typedef struct {
    int numbers, words, others; // others are neither those, nor brackets, nor colons
    int pairs;                  // places where one number follows another
    int first_pair;             // the token that starts the first
    int depth;                  // of the brackets at the end
    bool names_coordinate, names_other_pair;
    bool looks_mistyped;
} Census;

static bool is_mistyped_number(const Token *token)
{
    return token->kind == TOKEN_FAULTY && (token->text.length <= LONGEST_MISTYPED_NUMBER ||
                                           token->commas || !g_ascii_isdigit(*token->text.start));
}

// As in "A 3 1O", "3 l corner", "3 - 1 corner" or "shape = [(3, h),".
static bool has_lost_partner(const TokenLine *line, int index, int depth)
{
    const Token *next = token_at(line, index + 1);
    return is_mistyped_number(token_at(line, index - 1)) || is_mistyped_number(next) ||
           (index == 0 && word_is(next->text, "l o i")) ||
           (index == 0 && next->kind == TOKEN_OPERATOR &&
            token_at(line, 2)->kind == TOKEN_NUMBER) ||
           depth > 1;
}

static Census census_of(const TokenLine *line)
{
    Census census = {0};
    bool named[AXIS_Z + 1] = {0};
    for (int i = 0; token_at(line, i)->kind; i++) {
        const Token *token = token_at(line, i);
        const bool has_colon = token_at(line, i - 1)->kind == TOKEN_COLON;
        const Token *label = token_at(line, i - 1 - has_colon);
        switch (token->kind) {
        case TOKEN_NUMBER:
            census.numbers++;
            census.first_pair = census.pairs ? census.first_pair : i;
            census.pairs += token->commas + (token_at(line, i + 1)->kind == TOKEN_NUMBER);
            census.looks_mistyped |= has_lost_partner(line, i, census.depth);
            if (label->kind == TOKEN_WORD && word_axis(label->text)) {
                named[word_axis(label->text)] = true;
                census.names_coordinate |= has_colon || (named[AXIS_X] && named[AXIS_Y]);
            }
            break;
        case TOKEN_WORD:
            census.words++;
            census.names_other_pair |= word_names_other_pair(token->text);
            census.looks_mistyped |= word_holds(called_name(line, i), "vertex") &&
                                     token_at(line, i + 1)->gap == GAP_NONE;
            break;
        case TOKEN_OPEN: census.depth++; break;
        case TOKEN_CLOSE: census.depth--; break;
        case TOKEN_COLON: break;
        default: census.others++;
        }
    }
    return census;
}

// As in "Window size: 640 480" or "Set on March 3, 2024".
static bool has_title_pair(const TokenLine *line, Census census)
{
    const Token *day = token_at(line, census.first_pair);
    const Token *year = token_at(line, census.first_pair + 1);
    const bool is_date = token_at(line, census.first_pair - 1)->kind == TOKEN_WORD &&
                         census.words > 1 && day->value >= 1 && day->value <= 31 &&
                         year->gap == GAP_COMMA && year->value >= 1990 && year->value < 2100;
    return census.pairs == 1 && census.depth <= 0 && (census.names_other_pair || is_date);
}

static const Token *first_text(const TokenLine *line)
{
    int index = 0;
    while (token_at(line, index)->kind == TOKEN_OPEN ||
           token_at(line, index)->kind == TOKEN_COLON) {
        index++;
    }
    return token_at(line, index);
}

static bool is_heading(const TokenLine *line, Census census)
{
    static const char headings[] = "polygon poly ring hole outer inner contour shape triangle end "
                                   "exercise question problem task figure example part";
    static const char counts[] = "n count vertices points sides polygons";
    bool has_count = false;
    for (int i = 0; i < 3; i++) {
        has_count |= word_is(token_at(line, i)->text, counts);
    }
    return word_is(first_text(line)->text, headings) ||
           (has_count && census.numbers == 1 && line->tokens->len <= 4 && !census.others);
}

// "l 3" may be a vertex gone wrong, so it is no title, though "scale=2" is.
static bool is_title(const TokenLine *line, Census census)
{
    const bool is_setting = token_at(line, 1)->kind == TOKEN_COLON &&
                            (token_at(line, 0)->text.length > 2 || !token_at(line, 2)->gap);
    if (first_text(line)->kind == TOKEN_FAULTY) {
        return !is_mistyped_number(first_text(line)) && census.words + census.others > 1 &&
               census.words;
    }
    return !census.numbers || census.words + census.others > 1 || (census.words && is_setting);
}

LineKind line_kind(const TokenLine *line, LinePlace place)
{
    if (!line->tokens->len) {
        return line->has_comment ? LINE_IGNORED : LINE_BREAK;
    }
    const Census census = census_of(line);
    const TokenKind last = token_at(line, (int)line->tokens->len - 1)->kind;
    const bool is_bare = !census.words && !census.others;
    if (!place.follows_vertex && has_title_pair(line, census)) {
        return LINE_TITLE;
    }
    if (census.pairs || census.names_coordinate ||
        (is_bare && census.numbers == 1 && (place.is_in_brackets || census.depth > 0))) {
        return LINE_VERTICES;
    }
    if (is_bare && census.numbers <= 1) {
        return !census.numbers ? LINE_BRACKETS : line->tokens->len == 1 ? LINE_COUNT : LINE_FAULTY;
    }
    if (census.looks_mistyped) {
        return LINE_FAULTY;
    }
    if (last == TOKEN_OPEN || last == TOKEN_COLON) {
        return place.follows_vertex ? LINE_BRACKETS : LINE_TITLE;
    }
    if (!place.follows_vertex) {
        return is_title(line, census) || is_heading(line, census) ? LINE_TITLE : LINE_FAULTY;
    }
    if (place.is_in_brackets && line->tokens->len == 3 && token_at(line, 1)->kind == TOKEN_COLON) {
        return LINE_IGNORED; // another property, in JSON
    }
    const bool is_prose = census.words == (int)line->tokens->len && !line->ends_in_comma;
    return is_heading(line, census) || (place.follows_blank && is_prose) ? LINE_BREAK : LINE_FAULTY;
}

// As in "shape = [(3, 1),".
static bool opens_list(const TokenLine *line, Census census)
{
    int index = census.first_pair - 1;
    if (census.depth <= 0 || token_at(line, index)->kind != TOKEN_OPEN) {
        return false;
    }
    while (index >= 0 && token_at(line, index)->kind != TOKEN_COLON) {
        index--;
    }
    return index >= 0 || line->ends_in_comma;
}

TitleKind line_title_kind(const TokenLine *line)
{
    const Census census = census_of(line);
    if (census.pairs && opens_list(line, census)) {
        return TITLE_SURE_VERTEX;
    }
    if (census.pairs && first_text(line) == token_at(line, census.first_pair)) {
        return census.words || census.others ? TITLE_LIKELY_VERTEX : TITLE_SURE_VERTEX;
    }
    const bool names_vertex =
        census.names_coordinate && (census.numbers > 1 || word_axis(first_text(line)->text));
    // As in "3x 1y lower left", where neither is a number.
    const bool starts_mistyped =
        is_mistyped_number(token_at(line, 0)) && is_mistyped_number(token_at(line, 1));
    if ((census.pairs && !has_title_pair(line, census)) || names_vertex || starts_mistyped ||
        (census.numbers && census.looks_mistyped)) {
        return TITLE_DOUBTFUL;
    }
    return census.words ? TITLE_SURE : TITLE_WORDLESS;
}

LineShape line_shape(const TokenLine *line)
{
    const Census census = census_of(line);
    LineShape shape = {line->number, census.numbers + census.words + census.others,
                       *first_text(line), census.numbers || token_at(line, 1)->kind == TOKEN_OPEN};
    for (int i = 0; token_at(line, i)->kind; i++) {
        shape.fields += token_at(line, i)->commas;
    }
    shape.may_be_vertex &= census.depth <= 0;
    return shape;
}

bool line_shapes_match(LineShape title, LineShape vertex)
{
    return title.may_be_vertex && title.fields > 2 && title.fields == vertex.fields &&
           title.first.kind == vertex.first.kind &&
           title.first.text.length <= vertex.first.text.length + 1;
}

bool line_refuse_token(const Token *token, LinePlace place, Error *error)
{
    const Word text = word_shortened(token->text);
    if (token->kind == TOKEN_OPERATOR) {
        return error_set(error,
                         "'%.*s' may be part of a sum, a sign or punctuation; write each "
                         "coordinate as one number, such as -3",
                         text.length, text.start);
    }
    return error_set(error, "'%.*s' is not a finite number%s", text.length, text.start,
                     !place.follows_vertex       ? "; if this line is a title, start it with #"
                     : token->kind == TOKEN_WORD ? "; if this line is a remark, start it with #"
                                                 : "");
}

bool line_refuse(const TokenLine *line, LinePlace place, Error *error)
{
    const Token *culprit = NULL;
    for (int i = 0; token_at(line, i)->kind; i++) {
        const Token *token = token_at(line, i);
        const bool is_text = token->kind >= TOKEN_WORD && token->kind <= TOKEN_MARK;
        const bool is_label =
            token->kind == TOKEN_WORD &&
            (token_at(line, i + 1)->kind == TOKEN_OPEN ||
             token_at(line, i + 1)->kind == TOKEN_COLON ||
             (i == 0 && token_at(line, 1)->gap >= GAP_TAB && census_of(line).numbers));
        if (token->kind == TOKEN_FAULTY) {
            return line_refuse_token(token, place, error);
        }
        culprit = !culprit && is_text && !is_label ? token : culprit;
    }
    if (culprit) {
        return line_refuse_token(culprit, place, error);
    }
    const int numbers = census_of(line).numbers;
    return numbers > 1
               ? error_set(error, "brackets go round a whole vertex; write a negative number as -1")
               : error_set(error, "a vertex is two numbers, x and y, but this line has %d",
                           numbers);
}
