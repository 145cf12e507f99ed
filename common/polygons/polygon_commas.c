#include "polygons/polygon_commas.h"

#include "fill/polygon.h"

#include <math.h>
#include <string.h>

typedef struct {
    int with_commas; // tokens
    Gap strongest, weakest;
    bool has_parting_comma;
    bool commas_are_quoted, commas_surely_part;
} Survey;

static Survey survey_of(NumberRow row)
{
    Survey survey = {.weakest = GAP_SEMICOLON, .commas_are_quoted = true};
    for (int i = 0; i < row.count; i++) {
        const Token *token = &row.tokens[i];
        survey.with_commas += token->commas > 0;
        survey.commas_are_quoted &= token->is_quoted || !token->commas;
        survey.commas_surely_part |= token->is_surely_several;
        if (i) {
            survey.strongest = MAX(survey.strongest, token->gap);
            survey.weakest = MIN(survey.weakest, token->gap);
            survey.has_parting_comma |= token->gap == GAP_COMMA;
        }
    }
    return survey;
}

static bool commas_part_numbers(const Commas *commas, NumberRow row, Survey survey)
{
    if (survey.commas_surely_part) {
        return true;
    }
    if (row.count == 1) {
        return !row.is_coordinate || row.tokens[0].commas > 1;
    }
    if (row.count == 2) {
        return survey.with_commas == 2 && !survey.commas_are_quoted &&
               (commas->has_listed_pairs || (row.is_in_list && survey.has_parting_comma));
    }
    // In "1,5;2,5 3,5;4,5" the semicolons part x from y.
    const bool has_inner_semicolons = row.tokens[1].gap >= GAP_BAR && survey.weakest < GAP_BAR;
    return survey.with_commas == row.count ? !has_inner_semicolons
                                           : survey.has_parting_comma && !survey.commas_are_quoted;
}

static void note_line(int *first, bool met, int line)
{
    *first = met && !*first ? line : *first;
}

static void note_decimal(Commas *commas, const Token *token, Survey survey, int line)
{
    const char *comma = memchr(token->text.start, ',', (size_t)token->text.length);
    const bool is_settled = survey.strongest >= GAP_BAR;
    note_line(&commas->decimal_comma_line, comma, line);
    note_line(&commas->doubtful_line, comma && !is_settled, line);
    commas->not_pairs |= !comma || survey.strongest != GAP_BLANK;
    if (comma) {
        commas->not_thousands |= strspn(comma + 1, "0123456789") != 3 || *token->text.start == '0';
    }
}

static bool check_marks(const Commas *commas, Error *error)
{
    if (commas->decimal_point_line && commas->decimal_comma_line) {
        return error_set(error,
                         "line %d has a decimal point and line %d a comma in a number; use one "
                         "decimal mark, and no thousands mark",
                         commas->decimal_point_line, commas->decimal_comma_line);
    }
    const int other = MAX(commas->semicolon_line, commas->decimal_comma_line);
    if (commas->comma_line && commas->comma_line == commas->decimal_comma_line) {
        return error_set(error, "a comma here may be a decimal mark or may part x from y; write "
                                "1.5 2.5 or 1,5;2,5");
    }
    return !commas->comma_line || !other ||
           error_set(error,
                     "a comma parts x from y on line %d but not on line %d, so a number may be "
                     "missing; write every vertex the same way",
                     commas->comma_line, other);
}

static bool add_figure(GArray *figures, Figure figure, Word text, Error *error)
{
    g_array_append_val(figures, figure);
    const bool is_long = word_shortened(text).length < text.length;
    text = is_long ? (Word){"a coordinate", sizeof "a coordinate"} : text;
    return fabs(figure.value) <= POLYGON_FARTHEST ||
           error_set(error, "%.*s is past the limit of ±%d", text.length, text.start,
                     POLYGON_FARTHEST);
}

static bool add_token(const Token *token, bool commas_part, GArray *figures, Error *error)
{
    Figure figure = {token->value, token->gap};
    if (!token->commas || !commas_part) {
        const Word text = word_shortened(token->text);
        return !token->commas || token_decimal(token, &figure.value)
                   ? add_figure(figures, figure, token->text, error)
                   : error_set(error, "'%.*s' is not a finite number", text.length, text.start);
    }
    for (Word rest = token->text; rest.length; figure.gap = GAP_NONE) {
        const char *start = rest.start;
        token_take_part(&rest, &figure.value);
        const Word part = {start, (int)(rest.start - start) - (rest.length > 0)};
        if (!add_figure(figures, figure, part, error)) {
            return false;
        }
    }
    return true;
}

bool commas_read_row(Commas *commas, NumberRow row, GArray *figures, Error *error)
{
    const Survey survey = survey_of(row);
    const bool commas_part = commas_part_numbers(commas, row, survey);
    if (!commas_part && survey.with_commas && row.count > 3 && survey.strongest < GAP_BAR &&
        !survey.commas_are_quoted) {
        return error_set(error, "a comma here may be a decimal mark or may part x from y; write "
                                "every vertex the same way, as in (1.5, 2.5)");
    }
    const guint before = figures->len;
    for (int i = 0; i < row.count; i++) {
        const Token *token = &row.tokens[i];
        note_line(&commas->decimal_point_line,
                  memchr(token->text.start, '.', (size_t)token->text.length - 1), row.line);
        if (!commas_part && (row.count > 1 || row.is_coordinate)) {
            note_decimal(commas, token, survey, row.line);
        }
        if (!add_token(token, commas_part, figures, error)) {
            return false;
        }
    }
    commas->has_listed_pairs |= commas_part && row.count > 1 && survey.with_commas == row.count;
    if (figures->len - before == 2) {
        const bool is_quoted = row.count == 2 && row.tokens[0].is_quoted && row.tokens[1].is_quoted;
        note_line(&commas->semicolon_line, survey.strongest == GAP_SEMICOLON, row.line);
        note_line(&commas->comma_line, (survey.has_parting_comma && !is_quoted) || row.count == 1,
                  row.line);
    }
    return check_marks(commas, error);
}

bool commas_are_settled(const Commas *commas, Error *error)
{
    return !commas->doubtful_line || (commas->not_pairs && commas->not_thousands) ||
           error_set(error,
                     "a comma here may be a decimal mark or may %s; write 1.5 2.5 or 1,5;2,5",
                     commas->not_pairs ? "mark thousands" : "part x from y");
}
