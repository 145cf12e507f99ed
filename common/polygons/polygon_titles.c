#include "polygons/polygon_titles.h"

#include "io/text_file.h"
#include "polygons/polygon_plain.h"
#include "polygons/polygon_runs.h"

#include <string.h>

enum { MOST_TITLE_TOKENS = 12 * POLYGON_MOST_VERTICES };

G_STATIC_ASSERT((int)MOST_TITLES <= (int)POLYGON_MOST_DOUBTS);

typedef struct {
    PlainTitle place;
    TitleKind kind;
    bool names_y_first;
    GArray *vertices; // PlainVertex: those that it gives if it is no title
} Title;

// The lines below are read too, since they show what a comma means.
static void find_vertices(Title *title, const char *text)
{
    g_auto(Runs) runs = {0};
    Error unused;
    const bool is_read = runs_read(text, &runs, &unused);
    for (guint i = 0; is_read && i < runs.runs->len; i++) {
        const Run *run = &g_array_index(runs.runs, Run, i);
        if (run->line > 1) {
            return;
        }
        const bool is_listed = title->kind == TITLE_SURE_VERTEX && run->count % 2 == 0;
        if ((run->count != 2 && !is_listed) || (i && run->words_before > run[-1].words_before)) {
            g_array_set_size(title->vertices, 0);
            return;
        }
        const double *numbers = &g_array_index(runs.numbers, double, run->first);
        for (guint at = 0; at < run->count; at += 2) {
            const PlainVertex vertex = {{numbers[at], numbers[at + 1]}, title->place.line};
            g_array_append_val(title->vertices, vertex);
        }
    }
}

static Title title_at(PlainTitle place)
{
    Title title = {place, TITLE_DOUBTFUL, false, g_array_new(FALSE, FALSE, sizeof(PlainVertex))};
    g_autofree char *words = g_strndup(place.start, strcspn(place.start, "\n"));
    text_narrow(words);
    g_auto(TokenLine) line = {words};
    bool ends_ring = false;
    Error unused;
    if (!token_line_next(&line, MOST_TITLE_TOKENS)) {
        return title;
    }
    line_remove_code(&line, &ends_ring, &unused); // "rotate(a bit)" is only a title here
    const Header header = runs_header_of(&line);
    title.kind = line_title_kind(&line);
    title.names_y_first = header.count == 2 && word_axis(header.names[0]) == AXIS_Y &&
                          word_axis(header.names[1]) == AXIS_X;
    if (title.kind >= TITLE_LIKELY_VERTEX) {
        g_autofree char *rest = g_strdup(place.start);
        text_narrow(rest);
        find_vertices(&title, rest);
    }
    return title;
}

// The plain vertices, after those of the titles from `first` on.
static GArray *vertices_from(const PlainText *plain, const Title *titles, int first)
{
    GArray *vertices = g_array_new(FALSE, FALSE, sizeof(PlainVertex));
    bool ring_ended = false;
    for (int i = first; i <= plain->title_count; i++) {
        const bool is_title = i < plain->title_count;
        const GArray *more = is_title ? titles[i].vertices : plain->vertices;
        ring_ended |= is_title && titles[i].place.follows_blank;
        if (more->len) {
            g_array_append_vals(vertices, more->data, more->len);
            g_array_index(vertices, PlainVertex, vertices->len - more->len).starts_ring |=
                ring_ended;
            ring_ended = false;
        } else {
            ring_ended |= is_title && titles[i].kind != TITLE_WORDLESS;
        }
    }
    return vertices;
}

// Takes as many titles for vertices as make whole rings, so that one which stands apart from the
// vertices stays a title. Returns the first that may have been taken.
static int take_vertices(const char *text, const PlainText *plain, const Title *titles,
                         Polygon *polygon)
{
    int first = 0;
    for (; first <= plain->title_count; first++) {
        if (first < plain->title_count && !titles[first].vertices->len) {
            continue;
        }
        g_autoptr(GArray) vertices = vertices_from(plain, titles, first);
        if (first == plain->title_count || plain_make_rings(vertices, polygon)) {
            if (plain_mark_lists(text, plain, vertices)) {
                plain_make_rings(vertices, polygon);
            }
            break;
        }
    }
    return first;
}

bool titles_read_plain(const char *text, Polygon *polygon, PolygonDoubts *doubts)
{
    g_auto(PlainText) plain = {0};
    if (!plain_read(text, &plain) || !plain_make_rings(plain.vertices, polygon)) {
        return false;
    }
    Title titles[MOST_TITLES] = {0};
    for (int i = 0; i < plain.title_count; i++) {
        titles[i] = title_at(plain.titles[i]);
    }
    const int first_taken = take_vertices(text, &plain, titles, polygon);
    bool y_first = false;
    for (int i = 0; i < plain.title_count; i++) {
        const Title *title = &titles[i];
        const bool is_taken = i >= first_taken && title->vertices->len;
        if (is_taken ? title->kind == TITLE_LIKELY_VERTEX : title->kind >= TITLE_DOUBTFUL) {
            doubts->lines[doubts->count++] = (PolygonDoubt){title->place.line, is_taken};
        }
        y_first = is_taken || title->kind == TITLE_WORDLESS ? y_first : title->names_y_first;
        g_array_unref(title->vertices);
    }
    for (size_t i = 0; (y_first || plain.y_first) && i < polygon->count; i++) {
        polygon->points[i] = (Point){polygon->points[i].y, polygon->points[i].x};
    }
    return true;
}
