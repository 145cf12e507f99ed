// libFuzzer's entry: the same bytes go to each of the project's parsers. What is accepted must
// also be written back as text that can be read again.
#include "fuzz/parsers.h"

#include "app/blend_choices.h"
#include "flood/order.h"
#include "io/color_text.h"
#include "io/grid_file.h"
#include "io/image_header.h"
#include "io/text_file.h"
#include "polygons/polygon_file.h"
#include "settings/catalog.h"
#include "settings/choices.h"
#include "settings/lesson.h"
#include "settings/pasted.h"
#include "settings/state.h"

#include <stdlib.h>
#include <string.h>

static char *steps_as_text(const Lesson *lesson)
{
    GString *text = g_string_new("");
    for (int number = 1; number <= lesson_length(lesson); number++) {
        const Beat *step = lesson_step(lesson, number);
        state_restore(step->demo, step->state);
        g_autofree char *line = state_command(NULL, step->demo, 0, NULL);
        g_string_append_printf(text, "%s\n", line);
    }
    return g_string_free(text, FALSE);
}

static void try_lesson(const char *text)
{
    // With these, a step could name any file on the machine. The folder below does not exist.
    if (strpbrk(text, "/\\")) {
        return;
    }
    static const char path[] = "/nonexistent/folder/fuzz.lesson";
    g_autoptr(GString) faults = g_string_new("");
    g_autoptr(Lesson) lesson = lesson_parse(text, path, faults);
    if (lesson) {
        g_autofree char *written = steps_as_text(lesson);
        g_autoptr(Lesson) again = lesson_parse(written, path, faults);
        g_autofree char *rewritten = again ? steps_as_text(again) : NULL;
        if (g_strcmp0(written, rewritten) != 0) {
            g_error("these steps do not read back:\n%s%s", written, faults->str);
        }
    }
}

static void check_round_trip(const Polygon *polygon)
{
    Error error;
    Polygon again = {0};
    const Bytes written = polygon_format(polygon);
    if (!polygon_parse(written.data, written.size, &again, &error)) {
        g_error("this polygon does not read back: %s\n%s", error.message, written.data);
    }
    polygon_free(&again);
    free(written.data);
}

static void try_grid(const char *data, size_t size)
{
    Error error;
    TextGrid grid;
    if (!grid_parse(data, size, NULL, &grid, &error)) {
        return;
    }
    if (MIN(grid.size.width, grid.size.height) < 1) {
        g_error("this grid has no cells");
    }
    for (int i = 0; i < grid.size.width * grid.size.height; i++) {
        const char *symbol = grid.symbols[grid.cells[i]].text;
        if (!*symbol || !g_utf8_validate(symbol, -1, NULL)) {
            g_error("cell %d has no symbol that can be shown", i);
        }
    }
    grid_free(&grid);
}

// The header is all that the project reads. The rest is left to gdk-pixbuf.
static void try_image(const char *data, size_t size)
{
    g_autofree char *ended = g_malloc0(size + 1);
    const ImageHeader header = image_header_read(&(Bytes){memcpy(ended, data, size), size});
    if (header.size.width < 0 || header.size.height < 0) {
        g_error("this image has a negative size");
    }
}

static void try_order(const char *text)
{
    Error error;
    NeighbourOrder order;
    NeighbourOrder again;
    if (order_parse(text, ORIGIN_TOP_LEFT, &order, &error)) {
        const Phrase written = order_text(order.ways, ORDER_ALL, ORIGIN_TOP_LEFT);
        if (!order_parse(written.text, ORIGIN_TOP_LEFT, &again, &error) ||
            memcmp(order.ways, again.ways, sizeof order.ways) != 0) {
            g_error("this order does not read back: %s", written.text);
        }
    }
}

// A colour that is accepted is in range, in whatever units it was written.
static void try_color(const char *text)
{
    Error error;
    WrittenColor written;
    if (color_parse(text, 0, 1, &written, &error) &&
        !(rgba_distance(written.color, rgba_clamp(written.color)) == 0)) {
        g_error("'%s' gives %s", text, rgba_text(written.color).text);
    }
}

// As one word of a command line, where it may have several lines, and as a constant's name.
static void try_code(const char *text)
{
    static const char *const demos[] = {"blend", "exercise", "fog", "cull"};
    Error error;
    g_autofree char *word = g_strdup(text);
    for (size_t i = 0; i < COUNT_OF(demos); i++) {
        const Demo *demo = catalog_find(demos[i], &error);
        state_reset(demo);
        if (pasted_is_code(demo, word)) {
            state_apply(demo, (char *[]){word, NULL}, (ParseContext){0}, &error);
        }
    }
    choice_as_typed(blend_factors, COUNT_OF(blend_factors), text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Error error;
    Polygon polygon = {0};
    if (polygon_parse((const char *)data, size, &polygon, &error)) {
        check_round_trip(&polygon);
        polygon_free(&polygon);
    }
    try_grid((const char *)data, size);
    try_image((const char *)data, size);
    char *text = text_decode((const char *)data, size, &error);
    if (!text) {
        return 0;
    }
    try_order(text);
    try_color(text);
    try_code(text);
    try_lesson(text);
    free(text);
    return 0;
}
