// The plain form of a polygon's text: up to four titles, and then one vertex a line, among any
// brackets and quotes. Files in this form must open in every release, so it is read by rules of its
// own, which do not change when another form is added.
#pragma once

#include "fill/polygon.h"

#include <glib.h>

enum { MOST_TITLES = 4 };

typedef struct {
    Point point; // in the order of the columns
    int line;
    bool starts_ring;
} PlainVertex;

typedef struct {
    const char *start; // in the text
    int line;
    bool follows_blank;
} PlainTitle;

typedef struct {
    GArray *vertices; // PlainVertex
    PlainTitle titles[MOST_TITLES];
    int title_count;
    bool y_first; // the last title is "y x"
} PlainText;

// False if the text has another form. Call plain_clear afterwards, even so.
bool plain_read(const char *text, PlainText *plain);
void plain_clear(PlainText *plain);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PlainText, plain_clear)

// Replaces the polygon. Returns false, and leaves it alone, if a ring is too short or there are
// too many vertices.
bool plain_make_rings(const GArray *vertices, Polygon *polygon);
// Starts a ring at each list of a nested list. Returns false, and changes nothing, unless every
// vertex is in such a list of three or more.
bool plain_mark_lists(const char *text, const PlainText *plain, GArray *vertices);
