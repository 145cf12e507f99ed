#include "polygons/tokens.h"

#include "io/number.h"

#include <string.h>

enum { QUOTED_CHARACTERS = 40, USUAL_NUMBER = 64 };

bool word_is(Word word, const char *choices)
{
    for (const char *at = choices; word.length && *at; at += strspn(at, " ")) {
        const size_t length = strcspn(at, " ");
        if (length == (size_t)word.length && g_ascii_strncasecmp(at, word.start, length) == 0) {
            return true;
        }
        at += length;
    }
    return false;
}

bool word_holds(Word word, const char *part)
{
    const int length = (int)strlen(part);
    for (int i = 0; i + length <= word.length; i++) {
        if (g_ascii_strncasecmp(word.start + i, part, (gsize)length) == 0) {
            return true;
        }
    }
    return false;
}

Word word_shortened(Word word)
{
    if (word.length > QUOTED_CHARACTERS) {
        word.length = (int)(g_utf8_prev_char(word.start + QUOTED_CHARACTERS + 1) - word.start);
    }
    return word;
}

static bool read_number(Word word, double *value)
{
    char usual[USUAL_NUMBER] = "";
    g_autofree char *long_one =
        word.length >= USUAL_NUMBER ? g_malloc0((gsize)word.length + 1) : NULL;
    char *text = memcpy(long_one ? long_one : usual, word.start, (size_t)word.length);
    char *comma = strchr(text, ',');
    if (comma) {
        *comma = '.';
    }
    return numbers_parse(text, value, 1) == 1;
}

bool token_take_part(Word *rest, double *value)
{
    const char *comma = memchr(rest->start, ',', (size_t)rest->length);
    const Word part = {rest->start, comma ? (int)(comma - rest->start) : rest->length};
    const int taken = part.length + (comma != NULL);
    *rest = (Word){rest->start + taken, rest->length - taken};
    return read_number(part, value);
}

bool token_decimal(const Token *token, double *value)
{
    return token->commas <= 1 && read_number(token->text, value);
}

// The length of whichever of these, parted by spaces, the text starts with; or 0.
static int prefix_among(const char *text, const char *choices)
{
    for (const char *at = choices; *at; at += strspn(at, " ")) {
        const size_t length = strcspn(at, " ");
        if (strncmp(at, text, length) == 0) {
            return (int)length;
        }
        at += length;
    }
    return 0;
}

static int quote_length(const char *at)
{
    return *at == '"' || *at == '\'' ? 1 : (guchar)*at > 0x7F ? prefix_among(at, "“ ” ‘ ’ „") : 0;
}

static int sign_length(const char *at)
{
    return *at == '-' || *at == '+' ? 1 : (guchar)*at > 0x7F ? prefix_among(at, "− –") : 0;
}

static bool starts_number(const char *at)
{
    at += sign_length(at);
    return g_ascii_isdigit(at[*at == '.']);
}

static bool is_spreadsheet_fault(const char *at)
{
    return prefix_among(at, "#N/A #DIV/0! #VALUE! #REF! #NAME? #NUM! #NULL!");
}

static bool ends_field(const char *at, bool is_number)
{
    if (g_ascii_isalnum(*at)) {
        return false;
    }
    if (*at == ',') {
        return !is_number || !starts_number(at + 1);
    }
    return !*at || strchr(" \t\f\v\n()[]{}=:;|&<>$#", *at) || quote_length(at) ||
           prefix_among(at, "// /* -> →");
}

static TokenKind kind_of_number(Token *token)
{
    bool is_valid = true;
    token->commas = -1;
    for (Word rest = token->text; rest.length; token->commas++) {
        token->is_surely_several |=
            rest.start > token->text.start &&
            !(g_ascii_isdigit(rest.start[-2]) && g_ascii_isdigit(*rest.start));
        is_valid &= token_take_part(&rest, &token->value);
    }
    const Word ending = {token->text.start + token->text.length - 2, 2};
    const bool is_word = !is_valid && token->text.length > 1 && !token->commas &&
                         (word_is(token->text, "2d 3d") || word_is(ending, "st nd rd th"));
    return is_valid ? TOKEN_NUMBER : is_word ? TOKEN_WORD : TOKEN_FAULTY;
}

static TokenKind kind_of_word(Word word)
{
    const int sign = sign_length(word.start);
    if (*word.start == '#' ||
        word_is((Word){word.start + sign, word.length - sign}, "nan inf infinity ∞")) {
        return TOKEN_FAULTY;
    }
    if (word_is(word, "+ - − – * / ^ × · √ ±")) {
        return TOKEN_OPERATOR;
    }
    for (const char *at = word.start; at < word.start + word.length;
         at = g_utf8_find_next_char(at, NULL)) {
        if (g_unichar_isalpha(g_utf8_get_char(at))) {
            return TOKEN_WORD;
        }
        if (g_ascii_isdigit(*at)) {
            return TOKEN_FAULTY; // as in "--3" or "√2"
        }
    }
    return TOKEN_MARK;
}

static Token read_token(const char *at)
{
    const int arrow = *at == '-' || (guchar)*at > 0x7F ? prefix_among(at, "-> →") : 0;
    if (arrow || strchr("()[]{}=:", *at)) {
        return (Token){{at, MAX(arrow, 1)},
                       arrow                ? TOKEN_MARK
                       : strchr("([{", *at) ? TOKEN_OPEN
                       : strchr(")]}", *at) ? TOKEN_CLOSE
                                            : TOKEN_COLON};
    }
    const bool is_number = starts_number(at);
    Token token = {{at, 1}};
    while (!ends_field(at + token.text.length, is_number)) {
        token.text.length++;
    }
    token.kind = *at == ','  ? TOKEN_FAULTY
                 : is_number ? kind_of_number(&token)
                             : kind_of_word(token.text);
    return token;
}

static Gap gap_at(const char *at, Gap so_far)
{
    switch (*at) {
    case ' ':
    case '\f':
    case '\v':
    case '<':
    case '>':
    case '$': return GAP_BLANK;
    case '\t': return GAP_TAB;
    // In "4;,5" it is a number that has lost its 0.
    case ',': return so_far == GAP_SEMICOLON && g_ascii_isdigit(at[1]) ? GAP_NONE : GAP_COMMA;
    case '|':
    case '&': return GAP_BAR;
    case ';': return GAP_SEMICOLON;
    default: return GAP_NONE;
    }
}

// Steps over a comment, or this line's part of one. False if there is none here.
static bool skip_comment(TokenLine *line)
{
    const char *at = line->at;
    if (at[0] == '/' && at[1] == '*' && (!line->comment_end || *line->comment_end)) {
        const char *end = line->is_in_comment ? line->comment_end : strstr(at + 2, "*/");
        line->comment_end = end ? end : at + strlen(at);
        line->is_in_comment = end != NULL;
    }
    if (line->is_in_comment) {
        while (at < line->comment_end && *at != '\n') {
            at++;
        }
        line->is_in_comment = at < line->comment_end;
        line->at = line->is_in_comment ? at : at + 2;
        return true;
    }
    const int mark = strchr("#/%`", *at) ? prefix_among(at, "# // % ```") : 0;
    if (!mark || is_spreadsheet_fault(at)) {
        return false;
    }
    line->comment = (Word){at + mark, (int)strcspn(at + mark, "\n")};
    line->at = at + mark + line->comment.length;
    return true;
}

bool token_line_next(TokenLine *line, guint most)
{
    line->tokens = line->tokens ? line->tokens : g_array_new(FALSE, FALSE, sizeof(Token));
    g_array_set_size(line->tokens, 0);
    line->number++;
    line->has_comment = line->is_in_comment;
    line->comment = (Word){0};
    Gap gap = GAP_NONE;
    bool is_quoted = false;
    while (*line->at && *line->at != '\n' && line->tokens->len <= most) {
        if (skip_comment(line)) {
            line->has_comment = true;
            gap = MAX(gap, GAP_BLANK);
        } else if (gap_at(line->at, gap)) {
            gap = MAX(gap, gap_at(line->at, gap));
            line->at++;
            is_quoted = false;
        } else if (quote_length(line->at)) {
            gap = MAX(gap, GAP_BLANK);
            line->at += quote_length(line->at);
            is_quoted = true;
        } else {
            Token token = read_token(line->at);
            line->at += token.text.length;
            token.gap = gap;
            token.is_quoted = is_quoted && quote_length(line->at);
            g_array_append_val(line->tokens, token);
            gap = GAP_NONE;
            is_quoted = false;
        }
    }
    line->ends_in_comma = gap == GAP_COMMA;
    line->at += *line->at == '\n';
    return line->tokens->len <= most;
}

void token_line_clear(TokenLine *line)
{
    g_clear_pointer(&line->tokens, g_array_unref);
}

const Token *token_at(const TokenLine *line, int index)
{
    static const Token none = {{"", 0}};
    return index >= 0 && index < (int)line->tokens->len ? &g_array_index(line->tokens, Token, index)
                                                        : &none;
}
