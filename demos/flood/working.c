#include "flood/working.h"

#include "basics/memory.h"
#include "fill/flood_fast.h"
#include "flood/report.h"
#include "shared/fill_chart.h"

#include <math.h>

enum { MOST_CELLS = 20000, MOST_WAITING_SHOWN = 24 };

// What the fill's watcher writes to.
static struct {
    const FloodJob *job;
    Report *report;
    int *places; // for each cell, when it was painted, from 1; or 0
    int painted;
    TextLine order;
    TextLine taken, paints, waiting; // the columns of the row being written
} sheet;

static void add_item(TextLine *line, Phrase item)
{
    text_line_add(line, "%s%s", line->length ? " " : "", item.text);
}

static Phrase cells_of(int left, int right, int y)
{
    return left == right ? phrase("(%d,%d)", left, y) : phrase("(%d..%d,%d)", left, right, y);
}

static void note_paint(const Flood *flood, FloodStep step)
{
    for (int x = step.left; x <= step.right; x++) {
        sheet.places[step.y * flood->image.width + x] = ++sheet.painted;
        add_item(&sheet.order, cells_of(x, x, step.y));
    }
}

// A row for each call.
static void watch_calls(const Flood *flood, FloodStep step)
{
    if (step.action == FLOOD_PAINT) {
        note_paint(flood, step);
    }
    if (step.action != FLOOD_TEST) {
        return;
    }
    const Cell cell = {step.left, step.y};
    const FloodEntry *caller = flood->count > 1 ? &flood->entries[flood->count - 2] : NULL;
    const Cell way = caller ? (Cell){cell.x - caller->x, cell.y - caller->y} : (Cell){0, 0};
    const Phrase from = caller ? phrase("%s %s", cells_of(caller->x, caller->x, caller->y).text,
                                        order_arrow(way, sheet.job->origin))
                               : phrase("the seed");
    report_row(sheet.report, INK_TEXT, "%zu\t%s\t%s\t%s", flood->count, from.text,
               cells_of(cell.x, cell.x, cell.y).text,
               step.found ? phrase("PAINT %d", sheet.painted + 1).text
                          : flood_why_not_inside(flood, cell));
}

static void note_waiting(const Flood *flood)
{
    const size_t count = flood->count - flood->first;
    const bool queues = flood->algorithm == FLOOD_QUEUE;
    text_line_clear(&sheet.waiting);
    for (size_t i = 0; i < count && i < MOST_WAITING_SHOWN; i++) {
        const FloodEntry entry = flood->entries[queues ? flood->first + i : flood->count - 1 - i];
        add_item(&sheet.waiting, phrase("%s%s", cells_of(entry.x, entry.last, entry.y).text,
                                        order_arrow((Cell){0, entry.dy}, sheet.job->origin)));
    }
    if (count > MOST_WAITING_SHOWN) {
        add_item(&sheet.waiting, phrase("and %zu more", count - MOST_WAITING_SHOWN));
    }
}

static const char *or_dash(const TextLine *line)
{
    return line->length ? line->text : "-";
}

static void end_row(void)
{
    report_row(sheet.report, INK_TEXT, "%s\t%s\t%s",
               sheet.taken.length ? sheet.taken.text : "start", or_dash(&sheet.paints),
               sheet.waiting.length ? sheet.waiting.text : "empty");
    text_line_clear(&sheet.taken);
    text_line_clear(&sheet.paints);
    text_line_clear(&sheet.waiting);
}

// A row for each entry that is taken from the queue or the stack.
static void watch_entries(const Flood *flood, FloodStep step)
{
    const Phrase cells = cells_of(step.left, step.right, step.y);
    if (step.action == FLOOD_POP) {
        end_row();
        add_item(&sheet.taken, cells);
    } else if (step.action == FLOOD_PAINT) {
        note_paint(flood, step);
        add_item(&sheet.paints, cells);
    }
    if (step.action == FLOOD_POP || step.action == FLOOD_PUSH) {
        note_waiting(flood);
    }
}

static void write_rules(const FloodJob *job, const Flood *flood, Report *report)
{
    static const char *const titles[FLOOD_ALGORITHM_COUNT] = {
        "Recursive flood fill", "Flood fill with a queue", "Span fill", "Fast span fill",
        "Boundary fill"};
    const Cell seed = flood_seed(job);
    const Legend *legend = flood_legend(job);
    report_heading(report, titles[job->algorithm], "%d-connected, from the seed (%d,%d)%s",
                   flood->connect, seed.x, seed.y, isnan(job->seed.x) ? ", as none was given" : "");
    report_line(report, INK_TEXT,
                "A cell is (x,y): its column, then its row, counted from 0 at the %s left.",
                job->origin == ORIGIN_TOP_LEFT ? "top" : "bottom");
    if (flood_takes_order(job->algorithm)) {
        const Cell *order = flood->order ? flood->order : flood_usual_order();
        report_line(report, INK_TEXT, "Neighbours are visited in this order: %s.",
                    order_text(order, flood->connect, job->origin).text);
    }
    if (job->algorithm == FLOOD_BOUNDARY) {
        const Pixel color = flood->boundary;
        report_line(report, INK_TEXT, "The boundary is %s.",
                    legend->count && legend->boundary >= 0
                        ? phrase("the symbol %s", legend->symbols[legend->boundary].text).text
                        : phrase("the colour %d,%d,%d", color.r, color.g, color.b).text);
    }
    if (flood->tolerance) {
        report_line(report, INK_TEXT, "A cell may differ from the %s by %d.",
                    job->algorithm == FLOOD_BOUNDARY ? "boundary" : "seed", flood->tolerance);
    }
}

static void write_steps(const FloodJob *job, Flood *flood, Report *report)
{
    const bool recurses = job->algorithm == FLOOD_RECURSIVE || job->algorithm == FLOOD_BOUNDARY;
    report_heading(report, recurses ? "\nCalls" : "\nSteps", "%s", "");
    report_table(report, recurses ? "depth\tfrom\tcell\twhat happens"
                         : job->algorithm == FLOOD_QUEUE
                             ? "take\tpaint and add\tqueue afterwards, front first"
                             : "pop\tpaint\tstack afterwards, top first");
    flood->watch = recurses ? watch_calls : watch_entries;
    flood_fill(flood, flood_seed(job));
    if (!recurses && sheet.painted) {
        end_row();
    }
}

// A picture that was not text has . for the seed's colour, and # for any other.
static Phrase chart_cell(Cell cell)
{
    const Image *picture = flood_picture(sheet.job);
    const Pixel color = *image_at(picture, cell.x, cell.y);
    const Cell seed = flood_seed(sheet.job);
    const int place = sheet.places[cell.y * picture->width + cell.x];
    const char *symbol = legend_symbol(flood_legend(sheet.job), color);
    return place ? phrase("[%d]", place)
           : *symbol
               ? phrase("%s", symbol)
               : phrase(pixel_distance(color, *image_at(picture, seed.x, seed.y)) ? "#" : ".");
}

static size_t count_filled(const FloodJob *job)
{
    Flood flood = flood_settings(job);
    flood.image = *flood_picture(job);
    Image mask = image_new(flood.image.width, flood.image.height);
    flood_fast(&flood, flood_seed(job), &mask, (Pixel){255, 255, 255, 255});
    size_t count = 0;
    for (size_t i = 0; i < image_area(&mask); i++) {
        count += mask.pixels[i].a != 0;
    }
    image_free(&mask);
    return count;
}

bool flood_write_working(const FloodJob *job, Report *report, Error *error)
{
    if (flood_picture_fault(job)) {
        return error_set(error, "%s", flood_picture_fault(job));
    }
    const size_t count = count_filled(job);
    if (count > MOST_CELLS) {
        return error_set(error,
                         "the fill paints %zu cells, and the limit for its working is %d. "
                         "rasterlab flood ... --mask F.png gives the result alone",
                         count, MOST_CELLS);
    }
    Flood flood = flood_settings(job);
    flood.image = image_copy(flood_picture(job));
    const Chart chart = {.last = {flood.image.width - 1, flood.image.height - 1},
                         .origin = job->origin};
    sheet.job = job;
    sheet.report = report;
    sheet.painted = 0;
    sheet.places = memory_new(image_area(&flood.image), sizeof *sheet.places);

    write_rules(job, &flood, report);
    report_heading(report, "\nGrid", "%dx%d%s", flood.image.width, flood.image.height,
                   flood_legend(job)->count ? ""
                                            : ", with . for the seed's colour and # for any other");
    chart_write(chart, chart_cell, report);
    write_steps(job, &flood, report);
    if (sheet.painted) {
        report_heading(report, "\nOrder", "%s", text_line_of(&sheet.order));
        chart_write(chart, chart_cell, report);
    } else {
        report_line(report, INK_TEXT,
                    "Nothing is filled: the seed is the boundary, or has the fill colour already.");
    }
    report_heading(report, "\nFilled", "%s, with a peak depth of %zu",
                   board_count((size_t)sheet.painted, "cell").text, flood.peak);
    report_fact(report, "\nresult %d", sheet.painted);

    text_line_clear(&sheet.order);
    free(sheet.places);
    flood_free(&flood);
    image_free(&flood.image);
    return true;
}
