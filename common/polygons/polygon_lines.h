// What a line of a polygon's text is for.
#pragma once

#include "polygons/tokens.h"

typedef enum {
    LINE_IGNORED,  // a comment, or code that draws nothing
    LINE_BREAK,    // blank, or a heading such as "Polygon 2": it ends a ring
    LINE_BRACKETS, // nothing else, or the start of a declaration
    LINE_TITLE,
    LINE_COUNT, // one number alone
    LINE_VERTICES,
    LINE_FAULTY,
} LineKind;

typedef struct {
    bool follows_vertex; // anywhere above it
    bool follows_blank;
    bool is_in_brackets; // that an earlier line opened
} LinePlace;

typedef enum { AXIS_NONE, AXIS_X, AXIS_Y, AXIS_Z } Axis;

// Takes out subscripts, and GL calls that give no vertex. Fails at a call that moves vertices.
bool line_remove_code(TokenLine *line, bool *ends_ring, Error *error);
LineKind line_kind(const TokenLine *line, LinePlace place);
// Says why a token cannot be part of a vertex, and returns false.
bool line_refuse_token(const Token *token, LinePlace place, Error *error);
// The same for a line of LINE_FAULTY.
bool line_refuse(const TokenLine *line, LinePlace place, Error *error);

// What may lie in a line that has the form of a title. Each is more like a vertex than the last.
typedef enum {
    TITLE_WORDLESS,      // a comment, or a rule such as "-----"
    TITLE_SURE,          // "Sheet 2, question 3"
    TITLE_DOUBTFUL,      // "Square from (3, 1)"
    TITLE_LIKELY_VERTEX, // "3 1 lower left"
    TITLE_SURE_VERTEX,   // "shape = [(3, 1)," or "3 1 // lower left"
} TitleKind;

TitleKind line_title_kind(const TokenLine *line);

// Enough of a line to tell that "A,n/a,1" is no title when "B,11,1" follows.
typedef struct {
    int number; // of the line
    int fields;
    Token first;
    bool may_be_vertex; // it has a number or a bracket
} LineShape;

LineShape line_shape(const TokenLine *line);
bool line_shapes_match(LineShape title, LineShape vertex);

// "x", "X1", "p.x", "xs", "x_points" and "polyX" all name AXIS_X.
Axis word_axis(Word word);
// Whether it names a pair of numbers that is no vertex, as "size" and "seed" do.
bool word_names_other_pair(Word word);
