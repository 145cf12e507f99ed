#include "polygons/polygon_layout.h"

#include <math.h>

static const Run *run_at(const Runs *runs, guint index)
{
    return &g_array_index(runs->runs, Run, index);
}

// The first run from `index` on that has several numbers, or the index past the end.
static guint next_row(const Runs *runs, guint index)
{
    while (index < runs->runs->len && run_at(runs, index)->count < 2) {
        index++;
    }
    return index;
}

#define EACH_ROW(runs, i)                                                                          \
    for (guint i = next_row(runs, 0); (i) < (runs)->runs->len; (i) = next_row(runs, (i) + 1))

static bool refuse_count(Runs *runs, const Run *run, Error *error)
{
    runs->line = run->line;
    return error_set(error, "a vertex is two numbers, x and y, but this %s has %u%s",
                     run->is_bracketed ? "one" : "line", run->count,
                     run->is_comma_joined && run->count > 2
                         ? "; with decimal commas, put a semicolon between x and y"
                         : "");
}

// ---- x and y by name ----

// X(3, 1) and Y(4, 2) are vertices with those names.
static bool names_coordinates(const Runs *runs)
{
    bool named[AXIS_Z + 1] = {0};
    for (guint i = 0; i < runs->runs->len; i++) {
        const Run *run = run_at(runs, i);
        const bool starts_list = run->is_bracketed && run->line_runs_on && !run->is_enclosed;
        named[run->axis] |= run->count != 2 || starts_list;
    }
    return named[AXIS_X] && named[AXIS_Y];
}

static bool check_names(Runs *runs, Error *error)
{
    guint totals[AXIS_Z + 1] = {0};
    for (guint i = 0; i < runs->runs->len; i++) {
        const Run *run = run_at(runs, i);
        totals[run->axis] += run->count;
        if (!run->axis && !run->is_count) {
            runs->line = run->line;
            return error_set(error, "x and y are named elsewhere, but not here; write every "
                                    "vertex the same way");
        }
    }
    runs->line = 0;
    return totals[AXIS_X] == totals[AXIS_Y] ||
           error_set(error, "there are %u values of x but %u of y", totals[AXIS_X], totals[AXIS_Y]);
}

// ---- Pairs that may not be vertices ----

// As in "Square from (3, 1)" above lines that have no such words.
static bool check_first_line(Runs *runs, Error *error)
{
    const Run *first = run_at(runs, next_row(runs, 0));
    guint next = next_row(runs, 0);
    while (next < runs->runs->len && run_at(runs, next)->line == first->line) {
        next = next_row(runs, next + 1);
    }
    if (next == runs->runs->len || first->letters_before <= 1 || first->line_runs_on ||
        run_at(runs, next)->letters_before > 2) {
        return true;
    }
    const Run *second = run_at(runs, next);
    const bool is_lettered = second->letters_before &&
                             (first->letters_before == 2 ||
                              (first->label.length <= 2 && g_ascii_isupper(*first->label.start)));
    const bool is_announced = first->is_bracketed && word_is(first->label, "vertices points");
    runs->line = first->line;
    return is_lettered || is_announced || (first->starts_ring && second->starts_ring) ||
           error_set(error, "this line may be a title or may hold the first vertex; start a title "
                            "with #, or put the words after the vertex");
}

static bool same_word(Word one, Word other)
{
    return one.length == other.length &&
           g_ascii_strncasecmp(one.start, other.start, (gsize)one.length) == 0;
}

// The call that most plainly gives the vertices: one that is made twice running.
static Word usual_call(const Runs *runs)
{
    const Run *last = NULL;
    EACH_ROW (runs, i) {
        const Run *run = run_at(runs, i);
        if (last && last->is_call && run->is_call && run->label.length > 2 &&
            same_word(last->label, run->label)) {
            return run->label;
        }
        last = run;
    }
    return (Word){0};
}

static bool is_stray(const Run *run, const Run *last, Word call, bool is_table)
{
    if (call.length && run->is_call && !same_word(run->label, call) &&
        !word_holds(run->label, "moveto") && !word_holds(run->label, "vertex")) {
        return !run->starts_ring || run->count <= 4;
    }
    const bool is_summary = word_is(run->label, "total totals sum mean average centroid");
    if (is_summary || (word_names_other_pair(run->label) && !run->starts_ring)) {
        return true;
    }
    return last && last->line == run->line && !run->starts_ring &&
           run->words_before > MAX(last->words_before, is_table ? 0 : 1);
}

// As in "3 1 next to 11 1", or size(640, 480) among calls of vertex().
static bool check_strays(Runs *runs, Error *error)
{
    int lines = 0;
    const Run *last = NULL;
    EACH_ROW (runs, i) {
        lines += !last || last->line != run_at(runs, i)->line;
        last = run_at(runs, i);
    }
    const Word call = usual_call(runs);
    const bool is_path = word_is(run_at(runs, next_row(runs, 0))->label, "m");
    last = NULL;
    EACH_ROW (runs, i) {
        const Run *run = run_at(runs, i);
        const Word label = word_shortened(run->label);
        runs->line = run->line;
        if (is_path && last && word_is(label, "m l c") && *label.start != 'L') {
            return error_set(error,
                             "'%.*s' may be a vertex's name or a command of an SVG path; "
                             "list the vertices alone",
                             label.length, label.start);
        }
        if (is_stray(run, last, call, lines > 2)) {
            return error_set(error,
                             "the numbers after '%.*s' may be a vertex or part of a remark; "
                             "start a remark with #",
                             label.length, label.start);
        }
        last = run;
    }
    return true;
}

// ---- Columns ----

// By ones. It may start again with a ring, and come back to its start at the end.
static bool counts_up(const Runs *runs, guint column)
{
    const Run *last = NULL;
    EACH_ROW (runs, i) {
        const Run *run = run_at(runs, i);
        const double value = number_of(runs, run, column);
        const bool starts = !last || run->starts_ring || run[-1].is_count;
        const bool closes = last &&
                            value == number_of(runs, run_at(runs, next_row(runs, 0)), column) &&
                            next_row(runs, i + 1) == runs->runs->len;
        if (value != floor(value) ||
            !(starts || closes || value == number_of(runs, last, column) + 1)) {
            return false;
        }
        last = run;
    }
    return true;
}

static bool is_constant(const Runs *runs, guint column)
{
    const double value = number_of(runs, run_at(runs, next_row(runs, 0)), column);
    EACH_ROW (runs, i) {
        if (number_of(runs, run_at(runs, i), column) != value) {
            return false;
        }
    }
    return true;
}

// Only a header that has a name for each column counts, so that a title cannot pass for one.
static bool read_header(const Runs *runs, Layout *layout)
{
    const Header *header = &runs->header;
    const Run *first = run_at(runs, next_row(runs, 0));
    const int width = (int)first->count;
    const int skipped = header->count > width ? first->words_before : 0;
    int places[AXIS_Z + 1] = {-1, -1, -1, -1};
    for (int i = MIN(header->count - skipped, width) - 1; i >= 0; i--) {
        const Axis axis = word_axis(header->names[skipped + i]);
        if (axis && places[axis] >= 0) {
            return false; // x1 y1 x2 y2
        }
        places[axis] = i;
    }
    const bool is_exact = header->count == skipped + width || first->has_words_after;
    if (places[AXIS_X] < 0 || places[AXIS_Y] < 0 || header->count < skipped + width ||
        (width == 2 && (header->is_comment || !is_exact))) {
        return false;
    }
    *layout = (Layout){.width = first->count, (guint)places[AXIS_X], (guint)places[AXIS_Y], -1};
    const guint second = next_row(runs, next_row(runs, 0) + 1);
    if (places[AXIS_NONE] == 0 && second < runs->runs->len &&
        word_is(header->names[skipped], "id ring polygon poly part contour shape") &&
        number_of(runs, first, 0) == number_of(runs, run_at(runs, second), 0)) {
        layout->ring = 0;
    }
    return true;
}

static bool read_three_columns(Runs *runs, Layout *layout, Error *error)
{
    const Run *first = run_at(runs, next_row(runs, 0));
    const bool is_in_3d = first->is_call && word_holds(first->label, "3");
    const bool id_first = !is_in_3d && counts_up(runs, 0);
    const bool id_last = !is_in_3d && counts_up(runs, 2);
    const bool is_flat = is_constant(runs, 2);
    *layout = (Layout){.width = 3, id_first, id_first + 1U, -1};
    runs->line = first->line;
    return id_first + (id_last || is_flat) == 1 ||
           error_set(error,
                     "three numbers may be id x y, or x y %s; name the columns on a line above, or "
                     "leave one out",
                     id_last ? "id" : "z");
}

// ---- Several vertices in a run ----

static bool is_flat_in_threes(const Runs *runs)
{
    EACH_ROW (runs, i) {
        const Run *run = run_at(runs, i);
        for (guint z = 2; z < run->count; z += 3) {
            if (number_of(runs, run, z) != 0) {
                return false;
            }
        }
        if (run->count % 3) {
            return false;
        }
    }
    return true;
}

static bool read_long_runs(Runs *runs, Layout *layout, guint rows, bool are_alike, Error *error)
{
    const Run *first = run_at(runs, next_row(runs, 0));
    runs->line = first->line;
    if (is_flat_in_threes(runs) && (rows > 1 || first->count > 6)) {
        layout->width = 3;
        return (are_alike && first->count % 2) ||
               error_set(error, "these numbers may be x y pairs, or x y z with z = 0; put each "
                                "vertex in brackets");
    }
    if (rows == 1 && first->count % 2 && 2 * number_of(runs, first, 0) + 1 == first->count) {
        layout->starts_with_count = true;
        return true;
    }
    if (are_alike && first->count == 4 && first->is_comma_joined) {
        return error_set(error, "this may be two vertices, or one with decimal commas; with "
                                "decimal commas, put a semicolon between x and y");
    }
    if (are_alike && rows == 2) {
        return error_set(error, "these two rows may be x y pairs, or all the x and then all the y; "
                                "put each vertex in brackets, or start the rows with x and y");
    }
    if (are_alike && rows > 2 && (counts_up(runs, 0) || is_constant(runs, 2))) {
        return error_set(error, "this may be several vertices, or one with more columns; name the "
                                "columns on a line above, or put each vertex in brackets");
    }
    EACH_ROW (runs, i) {
        const Run *run = run_at(runs, i);
        if (run->count % 2 || (run->count == 4 && run->is_enclosed)) {
            return refuse_count(runs, run, error);
        }
    }
    return true;
}

// Lone numbers must be counts, or settings above the first vertex, such as "max = 9".
static bool check_lone_numbers(Runs *runs, Error *error)
{
    const guint first_row = next_row(runs, 0);
    for (guint i = 0; i < runs->runs->len; i++) {
        const Run *run = run_at(runs, i);
        const bool is_setting = run->axis && i < first_row && first_row < runs->runs->len &&
                                run->line < run_at(runs, first_row)->line;
        if (run->count == 1 && !run->is_count && !is_setting) {
            return refuse_count(runs, run, error);
        }
    }
    return true;
}

bool layout_find(Runs *runs, Layout *layout, Error *error)
{
    *layout = (Layout){.is_by_name = names_coordinates(runs), 2, 0, 1, -1};
    if (layout->is_by_name) {
        return check_names(runs, error);
    }
    if (!check_lone_numbers(runs, error)) {
        return false;
    }
    if (next_row(runs, 0) == runs->runs->len) {
        return true;
    }
    const Run *first = run_at(runs, next_row(runs, 0));
    const Run *unlike = NULL;
    guint rows = 0;
    guint longest = 0;
    EACH_ROW (runs, i) {
        rows++;
        longest = MAX(longest, run_at(runs, i)->count);
        unlike = !unlike && run_at(runs, i)->count != first->count ? run_at(runs, i) : unlike;
    }
    if (!check_first_line(runs, error) || !check_strays(runs, error)) {
        return false;
    }
    if ((!unlike && read_header(runs, layout)) || longest == 2) {
        return true;
    }
    if (longest > 3) {
        return read_long_runs(runs, layout, rows, !unlike, error);
    }
    return unlike || rows < 3 ? refuse_count(runs, first->count == 3 ? first : unlike, error)
                              : read_three_columns(runs, layout, error);
}
