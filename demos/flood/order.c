#include "flood/order.h"

#include "fill/flood.h"

#include <ctype.h>
#include <string.h>

typedef struct {
    const char *name;
    Cell way; // as it is seen, with y up
} Direction;

// A name comes before any that it starts with. The first eight are the arrows.
// clang-format off
static const Direction directions[] = {
    {"←", {-1, 0}}, {"→", {1, 0}}, {"↑", {0, 1}}, {"↓", {0, -1}},
    {"↖", {-1, 1}}, {"↗", {1, 1}}, {"↙", {-1, -1}}, {"↘", {1, -1}},
    {"left", {-1, 0}}, {"right", {1, 0}}, {"upper", {0, 1}}, {"lower", {0, -1}},
    {"up", {0, 1}}, {"down", {0, -1}}, {"top", {0, 1}}, {"bottom", {0, -1}},
    {"above", {0, 1}}, {"below", {0, -1}},
    {"west", {-1, 0}}, {"east", {1, 0}}, {"north", {0, 1}}, {"south", {0, -1}},
    {"l", {-1, 0}}, {"r", {1, 0}}, {"u", {0, 1}}, {"d", {0, -1}}, {"t", {0, 1}}, {"b", {0, -1}},
    {"w", {-1, 0}}, {"e", {1, 0}}, {"n", {0, 1}}, {"s", {0, -1}},
};
// clang-format on

typedef struct {
    Cell ways[ORDER_ALL];
    int count; // of all that were named, though only eight are kept
} Named;

static void add(Named *named, Cell way)
{
    named->ways[named->count++ % ORDER_ALL] = way;
}

// From as it is seen to the fill's coordinates, or back.
static Cell oriented(Cell way, BoardOrigin origin)
{
    return (Cell){way.x, origin == ORIGIN_TOP_LEFT ? -way.y : way.y};
}

static bool take(const char **at, const char *word)
{
    size_t length = 0;
    while (word[length] && tolower((unsigned char)(*at)[length]) == (unsigned char)word[length]) {
        length++;
    }
    *at += word[length] ? 0 : length;
    return !word[length];
}

static void skip(const char **at, const char *characters)
{
    *at += strspn(*at, characters);
}

// "-1", "0", "x + 1" or "y".
static bool take_offset(const char **at, const char *axis, int *offset)
{
    skip(at, " ");
    const bool has_axis = take(at, axis);
    skip(at, " ");
    const int sign = take(at, "-") || take(at, "−") || take(at, "–") ? -1 : 1;
    skip(at, sign > 0 ? "+ " : " ");
    *offset = take(at, "1") ? sign : 0;
    return (*offset || take(at, "0") || has_axis) && !isdigit((unsigned char)**at);
}

static bool take_pair(const char **at, Cell *way)
{
    const bool has_x = take_offset(at, "x", &way->x);
    skip(at, ", ");
    return has_x && take_offset(at, "y", &way->y);
}

static const Direction *take_direction(const char **at)
{
    for (size_t i = 0; i < COUNT_OF(directions); i++) {
        if (take(at, directions[i].name)) {
            skip(at, "-_");
            return &directions[i];
        }
    }
    return NULL;
}

// Two directions run together are a corner, as in "NE" or "up-left". More are a list: "NESW".
static bool take_word(const char **at, BoardOrigin origin, Named *named)
{
    Named word = {0};
    for (const Direction *direction; word.count < ORDER_ALL && (direction = take_direction(at));) {
        add(&word, oriented(direction->way, origin));
    }
    if (word.count == 2) {
        const Cell corner = {word.ways[0].x + word.ways[1].x, word.ways[0].y + word.ways[1].y};
        word = abs(corner.x) == 1 && abs(corner.y) == 1 ? (Named){{corner}, 1} : word;
    }
    for (int i = 0; i < word.count; i++) {
        add(named, word.ways[i]);
    }
    return word.count && !isalnum((unsigned char)**at);
}

static bool read_names(const char *text, BoardOrigin origin, Named *named, Error *error)
{
    static const char gaps[] = " \t\n,;.>/()[]{}'\"";
    for (const char *at = text; *(at += strspn(at, gaps));) {
        const char *const start = at;
        Cell way;
        if (take_pair(&at, &way)) {
            add(named, way);
            continue;
        }
        at = start;
        if (!take(&at, "->") && !take(&at, "then") && !take(&at, "and") &&
            !take_word(&at, origin, named)) {
            return error_set(error,
                             "'%.*s' is not a neighbour. Write N E S W, up right down left, or "
                             "steps in x and y such as (1,0)",
                             (int)strcspn(start, gaps), start);
        }
    }
    return true;
}

static int times_named(const Named *named, Cell way)
{
    int times = 0;
    for (int i = 0; i < named->count; i++) {
        times += named->ways[i].x == way.x && named->ways[i].y == way.y;
    }
    return times;
}

bool order_parse(const char *text, BoardOrigin origin, NeighbourOrder *order, Error *error)
{
    Named named = {0};
    if (!read_names(text, origin, &named, error)) {
        return false;
    }
    if (named.count && named.count != ORDER_SIDES && named.count != ORDER_ALL) {
        return error_set(error, "this names %s; name the 4 sides, or those and the 4 corners",
                         board_count((size_t)named.count, "neighbour").text);
    }
    for (int i = 0; i < ORDER_ALL; i++) {
        const Cell usual = flood_usual_order()[i];
        if (i < named.count && !times_named(&named, usual)) {
            return error_set(error, "this leaves out the neighbour at (%d, %d), which is %s",
                             usual.x, usual.y, order_text(&usual, 1, origin).text);
        }
        order->ways[i] = i < named.count ? named.ways[i] : usual;
    }
    order->named = named.count;
    return true;
}

Phrase order_text(const Cell *ways, int count, BoardOrigin origin)
{
    static const char *const names[3][3] = {
        {"down-left", "down", "down-right"}, {"left", "", "right"}, {"up-left", "up", "up-right"}};
    Phrase text = {""};
    for (int i = 0; i < count; i++) {
        const Cell seen = oriented(ways[i], origin);
        text = phrase("%s%s%s", text.text, i ? ", " : "", names[seen.y + 1][seen.x + 1]);
    }
    return text;
}

const char *order_arrow(Cell way, BoardOrigin origin)
{
    const Cell seen = oriented(way, origin);
    for (int i = 0; i < ORDER_ALL; i++) {
        if (directions[i].way.x == seen.x && directions[i].way.y == seen.y) {
            return directions[i].name;
        }
    }
    return "";
}
