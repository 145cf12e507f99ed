#include "shared/fill_points.h"

#include "io/number.h"
#include "polygons/polygon_file.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

bool points_parse(const char *text, Polygon *points, Error *error)
{
    *points = (Polygon){0};
    for (const char *at = text; *(at += strspn(at, " ,"));) {
        if (*at == ';') {
            polygon_close_ring(points);
            at++;
            continue;
        }
        size_t length = strcspn(at, *at == '(' ? ")" : " ;");
        length += at[length] == ')';
        double values[2] = {0};
        if (length >= PHRASE_CAPACITY ||
            numbers_parse(phrase("%.*s", (int)length, at).text, values, 2) != 2 ||
            fmax(fabs(values[0]), fabs(values[1])) > POLYGON_FARTHEST) {
            return error_set(error, "'%.*s' is not X,Y with each a number within ±%d", (int)length,
                             at, POLYGON_FARTHEST);
        }
        polygon_add(points, (Point){values[0], values[1]});
        at += length;
    }
    polygon_close_ring(points);
    return true;
}

bool points_store(const Polygon *points, SettingText *text)
{
    SettingText made = {""};
    size_t length = 0;
    for (size_t i = 0, ring = 0; i < points->count; i++) {
        const bool starts_ring = i == points->ring_ends[ring];
        ring += starts_ring;
        length += (size_t)snprintf(made.text + length, sizeof made.text - length, "%s%s%s,%s",
                                   starts_ring ? ";" : "", i ? " " : "",
                                   polygon_coordinate(points->points[i].x).text,
                                   polygon_coordinate(points->points[i].y).text);
        if (length >= sizeof made.text) {
            return false;
        }
    }
    *text = made;
    return true;
}
