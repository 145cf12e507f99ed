// A seed fill among walls. The working is what the fill's watcher sees.
#include "worksheet/question.h"

#include "fill/flood.h"

enum { WIDTH = 7, HEIGHT = 5, CELLS = WIDTH * HEIGHT };
enum { MOST_WALLS = 16 }; // their list must fit on one line of the key

typedef struct {
    bool walls[CELLS];
    Cell seed;
} Maze;

typedef struct {
    int order[CELLS]; // when each cell was painted, from 1; 0 if never
    int cells, strokes;
    GString *log; // may be NULL
} Notes;

static Notes notes;

static void watch(const Flood *flood, FloodStep step)
{
    if (step.action == FLOOD_PAINT) {
        notes.strokes++;
        for (int x = step.left; x <= step.right; x++) {
            notes.order[step.y * WIDTH + x] = notes.strokes;
            notes.cells++;
        }
    }
    if (!notes.log) {
        return;
    }
    const Phrase cell = phrase("(%d,\u00A0%d)", step.left, step.y);
    if (flood->algorithm == FLOOD_RECURSIVE) {
        if (step.action == FLOOD_PAINT || step.action == FLOOD_POP) {
            g_string_append_printf(notes.log, "%s ", step.action == FLOOD_POP ? "↩" : cell.text);
        }
    } else if (flood->algorithm == FLOOD_QUEUE) {
        if (step.action == FLOOD_POP) {
            g_string_append_printf(notes.log, "\nTake %s", cell.text);
        } else if (step.action == FLOOD_PUSH && notes.cells > 1) {
            g_string_append_printf(notes.log, ", add %s", cell.text);
        }
    } else if (step.action == FLOOD_POP) {
        g_string_append_printf(notes.log, "\nPop %s", cell.text);
    } else if (step.action == FLOOD_TEST && !step.found) {
        g_string_append(notes.log, ", which is painted already");
    } else if (step.action == FLOOD_PAINT) {
        g_string_append_printf(notes.log, ", paint x = %d%s", step.left,
                               step.right > step.left ? phrase(" to %d", step.right).text : "");
    } else if (step.action == FLOOD_PUSH && notes.strokes) {
        g_string_append_printf(notes.log, ", push %s", cell.text);
    }
}

static Notes run_fill(const Maze *maze, FloodAlgorithm algorithm, int connect, GString *log)
{
    Flood flood = {image_new(WIDTH, HEIGHT), algorithm, connect, {255, 0, 0, 255}, .watch = watch};
    for (int i = 0; i < CELLS; i++) {
        flood.image.pixels[i].a = maze->walls[i] ? 255 : 0;
    }
    notes = (Notes){.log = log};
    flood_fill(&flood, maze->seed);
    flood_free(&flood);
    image_free(&flood.image);
    return notes;
}

// A region small enough to trace by hand, with several runs, which leaks when 8-connected.
static bool fits_on_paper(const Maze *maze)
{
    int walls = 0;
    for (int i = 0; i < CELLS; i++) {
        walls += maze->walls[i];
    }
    if (walls > MOST_WALLS || maze->walls[maze->seed.y * WIDTH + maze->seed.x]) {
        return false;
    }
    const Notes four = run_fill(maze, FLOOD_SPAN, 4, NULL);
    return four.cells >= 10 && four.cells <= 13 && four.strokes >= 5 &&
           run_fill(maze, FLOOD_SPAN, 8, NULL).cells >= four.cells + 3;
}

static Maze draw_maze(Random *random)
{
    Maze maze;
    do {
        for (int i = 0; i < CELLS; i++) {
            maze.walls[i] = random_below(random, 3) == 0;
        }
        maze.seed.x = 1 + random_below(random, WIDTH - 2);
        maze.seed.y = 1 + random_below(random, HEIGHT - 2);
    } while (!fits_on_paper(&maze));
    return maze;
}

// `four` and `eight` are the two fills, or NULL for the question.
static Sketch *draw_cells(const Maze *maze, const Notes *four, const Notes *eight)
{
    Sketch *figure = question_grid((Size){WIDTH, HEIGHT}, 0.5);
    for (int i = 0; i < CELLS; i++) {
        const Cell cell = {i % WIDTH, i / WIDTH};
        const Box box = {cell.x, cell.y, 1, 1};
        if (maze->walls[i]) {
            sketch_box(figure, box, (Pen){INK_DIM, .fill = 1, .no_outline = true});
        } else if (four && four->order[i]) {
            sketch_box(figure, box, (Pen){INK_ACCENT, .fill = 0.15F, .no_outline = true});
            sketch_text_in(figure, box, INK_TEXT, "%d", four->order[i]);
        } else if (eight && eight->order[i]) {
            sketch_dot(figure, box_centre(box), DOT_CROSS, (Pen){INK_TEXT});
        }
    }
    sketch_circle(figure, (Point){maze->seed.x + 0.5, maze->seed.y + 0.5}, 0.42, (Pen){INK_TEXT});
    return figure;
}

static void add_command(Question *question, const Maze *maze, const char *algorithm)
{
    g_string_append_printf(
        question->command,
        "flood image=empty grid=%dx%d algorithm=%s seed=%d,%d progress=1 walls=\"", WIDTH, HEIGHT,
        algorithm, maze->seed.x, maze->seed.y);
    const char *gap = "";
    for (int i = 0; i < CELLS; i++) {
        if (maze->walls[i]) {
            g_string_append_printf(question->command, "%s%d,%d", gap, i % WIDTH, i / WIDTH);
            gap = " ";
        }
    }
    g_string_append_c(question->command, '"');
}

void question_flood(Question *question, Random *random, int turn)
{
    static const struct {
        FloodAlgorithm algorithm;
        const char *name, *title, *rule, *unit, *legend;
    } kinds[] = {
        {FLOOD_RECURSIVE, "recursive", "Recursive flood fill",
         "Each call paints its cell, then calls itself on the cells to the left, right, up and "
         "down.",
         "cells", "The calls that paint, with ↩ for each return:\n"},
        {FLOOD_SPAN, "span", "Span flood fill",
         "Pop a cell and paint its whole run. Then push the rightmost cell of each unpainted run "
         "that touches it: the row above, then the row below, each from left to right.",
         "runs", "The stack starts with the seed."},
        {FLOOD_QUEUE, "queue", "Flood fill with a queue",
         "A cell is painted as it joins the queue. Take the cell at the front, and add its "
         "unpainted neighbours to the left, right, up and down.",
         "cells", "The seed is painted and starts the queue."},
    };
    const int kind = turn % (int)COUNT_OF(kinds);
    const Maze maze = draw_maze(random);
    g_string_assign(question->working, kinds[kind].legend);
    const Notes four = run_fill(&maze, kinds[kind].algorithm, 4, question->working);
    const Notes eight = run_fill(&maze, kinds[kind].algorithm, 8, NULL);

    question->title = kinds[kind].title;
    g_string_printf(
        question->task,
        "Dark cells are walls. Make a 4-connected fill from the ringed cell (%d, %d). %s\n"
        "Number the %s in the order that they are painted. Then cross the other cells "
        "that an 8-connected fill would reach.",
        maze.seed.x, maze.seed.y, kinds[kind].rule, kinds[kind].unit);
    g_string_append(question->working, "\nThe crossed cells are reached only past a corner. To see "
                                       "the order live, set progress to 0 and step with s.");
    question_row(question, "cells filled, 4-connected\tcells filled, 8-connected");
    question_row(question, "%d\t%d", four.cells, eight.cells);
    question->figure = draw_cells(&maze, NULL, NULL);
    question->solved_figure = draw_cells(&maze, &four, &eight);
    question->answer = phrase("%d cells, or %d with connect=8", four.cells, eight.cells);
    add_command(question, &maze, kinds[kind].name);
}
