#include "composite/strokes.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool add_dab(Dabs *dabs, Dab dab)
{
    if (dabs->count == MOST_DABS) {
        return false;
    }
    dabs->dabs[dabs->count++] = dab;
    return true;
}

static bool continue_to(Dabs *dabs, Point end)
{
    Dab dab = dabs->dabs[dabs->count - 1];
    const double length = point_distance(dab.at, end);
    const Point step = point_scale(point_subtract(end, dab.at), DAB_SPACING / fmax(length, 1));
    for (int left = (int)(length / DAB_SPACING); left > 0; left--) {
        dab.at = point_add(dab.at, step);
        if (!add_dab(dabs, dab)) {
            return false;
        }
    }
    return true;
}

// Returns the text after the point, or NULL.
static const char *read_point(const char *text, Point *point)
{
    char *end = NULL;
    point->x = (double)strtol(text, &end, 10);
    if (end == text || *end != ',') {
        return NULL;
    }
    text = end + 1;
    point->y = (double)strtol(text, &end, 10);
    const bool on_canvas =
        point->x >= 0 && point->x <= CANVAS_WIDTH && point->y >= 0 && point->y <= CANVAS_HEIGHT;
    return end != text && (*end == ' ' || !*end) && on_canvas ? end : NULL;
}

bool strokes_parse(const char *text, Dabs *dabs, Error *error)
{
    dabs->count = 0;
    for (int number = 1; *(text += strspn(text, " ")); number++) {
        const bool erases = *text == 'e';
        const bool is_marked = erases || *text == 'b';
        Point at;
        text = read_point(text + is_marked, &at);
        if (!text) {
            return error_set(error, "point %d is not X,Y in whole numbers from 0,0 to %d,%d",
                             number, CANVAS_WIDTH, CANVAS_HEIGHT);
        }
        if (!(is_marked || !dabs->count ? add_dab(dabs, (Dab){at, erases})
                                        : continue_to(dabs, at))) {
            return error_set(error, "these make more than %d dabs", MOST_DABS);
        }
    }
    return true;
}

bool strokes_check(const char *text, Error *error)
{
    Dabs dabs;
    return strokes_parse(text, &dabs, error);
}

void strokes_add(SettingText *strokes, char mark, Point at)
{
    Error unused;
    Dabs dabs;
    strokes_parse(strokes->text, &dabs, &unused);
    const int before = dabs.count;
    const size_t length = strlen(strokes->text);
    const size_t room = sizeof strokes->text - length;
    const int needed =
        snprintf(strokes->text + length, room, "%s%.1s%ld,%ld", length ? " " : "", &mark,
                 lround(clamp(at.x, 0, CANVAS_WIDTH)), lround(clamp(at.y, 0, CANVAS_HEIGHT)));
    if ((size_t)needed >= room || !strokes_parse(strokes->text, &dabs, &unused) ||
        dabs.count == before) {
        strokes->text[length] = '\0';
    }
}
