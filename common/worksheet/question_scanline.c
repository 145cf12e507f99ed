// A concave polygon, filled row by row. The working is what the fill's watcher sees.
#include "worksheet/question.h"

#include "fill/scanline.h"

#include <math.h>

enum { WIDTH = 9, HEIGHT = 7, MOST_VERTICES = 6 };

typedef struct {
    Point points[MOST_VERTICES];
    int count;
} Outline;

static bool edges_meet(Point a, Point b, Point c, Point d)
{
    return triangle_signed_area(a, b, c) * triangle_signed_area(a, b, d) <= 0 &&
           triangle_signed_area(c, d, a) * triangle_signed_area(c, d, b) <= 0;
}

// Simple, anticlockwise, concave and plump, with every crossing on a quarter.
static bool fits_on_paper(const Outline *outline)
{
    const int count = outline->count;
    const Point *at = outline->points;
    double area = 0;
    int dents = 0;
    for (int i = 0; i < count; i++) {
        const Point to = at[(i + 1) % count];
        const double rise = to.y - at[i].y;
        const double turn = triangle_signed_area(at[i], to, at[(i + 2) % count]);
        if (fabs(turn) < 2 || (rise != 0 && fmod(4 * (to.x - at[i].x), rise) != 0)) {
            return false;
        }
        for (int j = i + 2; j < count - (i == 0); j++) {
            if (edges_meet(at[i], to, at[j], at[(j + 1) % count])) {
                return false;
            }
        }
        // A dent in the top or the bottom gives some row two runs.
        dents += turn < 0 && rise * (at[(i + 2) % count].y - to.y) < 0;
        area += triangle_signed_area((Point){0, 0}, at[i], to);
    }
    return dents > 0 && area >= 20;
}

static Outline draw_outline(Random *random, int count)
{
    Outline outline = {.count = count};
    do {
        for (int i = 0; i < count; i++) {
            outline.points[i].x = random_below(random, WIDTH + 1);
            outline.points[i].y = random_below(random, HEIGHT + 1);
        }
    } while (!fits_on_paper(&outline));
    return outline;
}

static Sketch *draw_polygon(const Outline *outline)
{
    Sketch *figure = question_grid((Size){WIDTH, HEIGHT}, 0);
    sketch_polygon(figure, outline->points, (size_t)outline->count,
                   (Pen){INK_ACCENT, .fill = 0.1F});
    return figure;
}

static Phrase signed_text(double value)
{
    return phrase("%s%s", value < 0 ? "−" : "", number_brief(fabs(value)).text);
}

static void list_edges(Question *question, const Outline *outline)
{
    question_side_row(question, phrase("edge\tymin\tymax\tx\t1/slope"));
    for (int i = 0; i < outline->count; i++) {
        const int next = (i + 1) % outline->count;
        const bool rises = outline->points[i].y < outline->points[next].y;
        const Point low = outline->points[rises ? i : next];
        const Point high = outline->points[rises ? next : i];
        const Phrase entry = low.y == high.y
                                 ? phrase("–\t–\t–\tdropped")
                                 : phrase("%g\t%g\t%g\t%s", low.y, high.y, low.x,
                                          signed_text((high.x - low.x) / (high.y - low.y)).text);
        question_side_row(question, phrase("%c%c\t%s", 'A' + i, 'A' + next, entry.text));
    }
}

typedef struct {
    Question *question;
    Phrase crossings, runs;
    int row_cells, cells;
} Notes;

static Notes notes;

static void note_new_edges(const Scanline *scan)
{
    const size_t first = scanline_row_start(scan, scan->y);
    for (size_t i = first; i < scanline_row_start(scan, scan->y + 1); i++) {
        const ScanEdge *edge = &scan->table[i];
        g_string_append_printf(notes.question->working, "%s(%g, %g, %s)",
                               i == first ? phrase("\ny = %d:  ", scan->y).text : "  ", edge->ymax,
                               edge->x, signed_text(edge->dx / edge->dy).text);
    }
}

static void append_item(Phrase *list, Phrase item)
{
    *list = phrase("%s%s%s", list->text, *list->text ? ",  " : "", item.text);
}

static void watch(const Scanline *scan, ScanStep step)
{
    if (step.action == SCAN_SORT) {
        note_new_edges(scan);
        notes.crossings = notes.runs = (Phrase){""};
        notes.row_cells = 0;
        for (size_t i = 0; i < scan->active_count; i++) {
            append_item(&notes.crossings, number_brief(scan->active[i].x));
        }
    } else if (step.action == SCAN_RUN) {
        append_item(&notes.runs, step.left == step.right
                                     ? phrase("%d", step.left)
                                     : phrase("%d to %d", step.left, step.right));
        notes.row_cells += step.right - step.left + 1;
        for (int x = step.left; x <= step.right; x++) {
            sketch_dot(notes.question->solved_figure, (Point){x, scan->y}, DOT_DISC,
                       (Pen){INK_TEXT, .weight = 1.2F});
        }
    } else if (step.action == SCAN_ADVANCE && scan->active_count) {
        question_row(notes.question, "%d\t%s\t%s\t%d", scan->y, notes.crossings.text,
                     *notes.runs.text ? notes.runs.text : "none", notes.row_cells);
        notes.cells += notes.row_cells;
    }
}

void question_scanline(Question *question, Random *random, int turn)
{
    const Outline outline = draw_outline(random, 5 + turn % 2);
    question->title = "Scanline fill";
    question->figure = draw_polygon(&outline);
    question->solved_figure = draw_polygon(&outline);
    g_string_assign(question->task, "Fill the polygon");
    g_string_append_printf(question->command, "scanline grid=%dx%d progress=1 vertices=\"",
                           WIDTH + 1, HEIGHT + 1);
    for (int i = 0; i < outline.count; i++) {
        const Point at = outline.points[i];
        g_string_append_printf(question->task, "%s %c\u00A0(%g,\u00A0%g)", i ? "," : "", 'A' + i,
                               at.x, at.y);
        g_string_append_printf(question->command, "%s%g,%g", i ? " " : "", at.x, at.y);
    }
    g_string_append_c(question->command, '"');
    g_string_append(
        question->task,
        ". Pixels are the points where grid lines meet. Drop horizontal edges and each "
        "edge's upper end. A pixel exactly on a crossing is filled at the left of a run, "
        "but not at the right.\nWrite the edge table on the left, with each edge's x at its ymin. "
        "Then complete each row on the right, and mark its pixels. How many are filled in all?");
    g_string_assign(question->working, "The edge table, as (ymax, x, 1/slope) by first row:");
    question_row(question, "y\tcrossings, sorted\tx of pixels filled\tcount");
    list_edges(question, &outline);
    question->given_columns = 1;

    Polygon polygon = polygon_of(outline.points, (size_t)outline.count);
    Scanline scan = {image_new(WIDTH + 1, HEIGHT + 1), .watch = watch};
    notes = (Notes){.question = question};
    scanline_fill(&scan, &polygon);
    question->answer = phrase("%d pixels", notes.cells);
    scanline_free(&scan);
    image_free(&scan.image);
    polygon_free(&polygon);
}
