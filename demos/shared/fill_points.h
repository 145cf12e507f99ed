// Lists of points as a setting's text: "2,0 4,2 2,4", with a semicolon between rings.
#pragma once

#include "app/setting.h"
#include "fill/polygon.h"

// "(2, 0) (4, 2)" will do as well. Release the result with polygon_free, even after a failure.
bool points_parse(const char *text, Polygon *points, Error *error);
// Leaves `text` as it was, and returns false, if they do not fit in it.
bool points_store(const Polygon *points, SettingText *text);
