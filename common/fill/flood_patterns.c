#include "fill/flood_patterns.h"

#include "basics/random.h"

#include <math.h>
#include <stdlib.h>

const Pixel flood_paper = {255, 255, 255, 255};
const Pixel flood_wall = {0, 0, 0, 255};

// Walls run along the corridor, with a gap at each end in turn.
static bool is_corridor_wall(int along, int length, int across, int breadth, int corridor)
{
    const int pitch = corridor + 1;
    const int place = across - breadth / 2 + corridor / 2 + pitch * breadth;
    const int from_gap = place / pitch % 2 ? along : length - 1 - along;
    return place % pitch == corridor && from_gap >= corridor;
}

static Pixel shade_at(int x, int y, Size size)
{
    const Cell centre = {size.width / 2, size.height / 2};
    const double away = hypot((x - centre.x) / (double)size.width, //
                              (y - centre.y) / (double)size.height);
    const uint8_t grey = 255 - 20 * (int)(away * 12);
    return (Pixel){grey, grey, grey, 255};
}

Image flood_pattern(FloodPattern pattern, Size size, int corridor)
{
    const Image image = image_new(size.width, size.height);
    Random random = {7};
    for (int y = 0; y < size.height; y++) {
        for (int x = 0; x < size.width; x++) {
            bool wall = false;
            if (pattern == PATTERN_CORRIDORS) {
                wall = is_corridor_wall(x, size.width, y, size.height, corridor);
            } else if (pattern == PATTERN_SHAFTS) {
                wall = is_corridor_wall(y, size.height, x, size.width, corridor);
            } else if (pattern == PATTERN_NOISE) {
                wall = random_below(&random, 4) == 0 &&
                       abs(x - size.width / 2) + abs(y - size.height / 2) > 2;
            }
            *image_at(&image, x, y) = pattern == PATTERN_SHADES ? shade_at(x, y, size)
                                      : wall                    ? flood_wall
                                                                : flood_paper;
        }
    }
    return image;
}
