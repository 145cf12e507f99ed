// A line of a worksheet, a table or a program, cut into numbers, words and brackets.
#pragma once

#include "basics/error.h"

#include <glib.h>

// A stretch of the text. It has no length where there is no such word.
typedef struct {
    const char *start;
    int length;
} Word;

typedef enum {
    TOKEN_NONE,   // what lies before a line and after it
    TOKEN_NUMBER, // it may hold commas with no blank beside them: "4,5" is one number or two
    TOKEN_WORD,
    TOKEN_FAULTY,   // a number gone wrong: "1O", "nan", "#N/A"
    TOKEN_OPERATOR, // a lone + or *
    TOKEN_MARK,     // other punctuation, such as an arrow
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_COLON, // or =
} TokenKind;

// What parts a token from the one before. Where there are several, the last of these counts.
typedef enum { GAP_NONE, GAP_BLANK, GAP_TAB, GAP_COMMA, GAP_BAR, GAP_SEMICOLON } Gap;

typedef struct {
    Word text;
    TokenKind kind;
    Gap gap;
    double value; // of a number with no comma
    int commas;
    bool is_surely_several; // a comma cannot be a decimal mark, as in "4,-1"
    bool is_quoted;
} Token;

// Set `at` to the text's start, and release the tokens with token_line_clear.
typedef struct {
    const char *at;
    int number; // of the line, from 1
    GArray *tokens;
    bool has_comment;
    Word comment; // what follows # or // or %
    bool ends_in_comma;
    const char *comment_end; // of the last /* */, or the text's end if there are no more
    bool is_in_comment;
} TokenLine;

// Reads the next line. Fails only if it has more than `most` tokens.
bool token_line_next(TokenLine *line, guint most);
void token_line_clear(TokenLine *line);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(TokenLine, token_line_clear)

// Any index will do: there is a TOKEN_NONE beyond each end.
const Token *token_at(const TokenLine *line, int index);
// Reads the number before the next comma, and moves `rest` on past it.
bool token_take_part(Word *rest, double *value);
// With its one comma as a decimal mark.
bool token_decimal(const Token *token, double *value);

// Whether it is one of these lower-case words, which are parted by spaces. Its case is ignored.
bool word_is(Word word, const char *choices);
// Whether it holds this lower-case text, likewise.
bool word_holds(Word word, const char *part);
// Short enough for a message.
Word word_shortened(Word word);
