// Lays questions out on pages: text beside a figure, then a ruled table. None is split.
#include "worksheet/worksheet.h"

#include "ui/report_painters.h"

#include <math.h>
#include <string.h>

enum { MOST_COLUMNS = 8, SHORTEST_HEADING = 6 };

// In ems.
static const double figure_width = 16;
static const double figure_height = 12.5;
static const double side_width = 18.5;
static const double row_to_write_in = 1.9;
static const double row_to_read = 1.45;
static const double between_questions = 1.5;

static double paint_paragraphs(const Canvas *canvas, Box box, const char *text)
{
    g_auto(GStrv) paragraphs = g_strsplit(text, "\n", -1);
    double y = box.y;
    for (char **paragraph = paragraphs; *paragraph; paragraph++) {
        y += text_draw(canvas, (Point){box.x, y}, *paragraph, (TextStyle){.width = box.width}).y +
             0.35 * canvas->em;
    }
    return y - box.y;
}

typedef struct {
    const GPtrArray *rows;
    int given_columns;
} Grid;

static double share_of(const char *heading)
{
    return (double)MAX(strlen(heading), SHORTEST_HEADING);
}

// Columns to be filled in share the room by their headings, so their widths give nothing away.
static void measure_columns(const Canvas *canvas, Grid grid, double room,
                            double widths[MOST_COLUMNS])
{
    const int count = (int)g_strv_length(grid.rows->pdata[0]);
    for (int column = 0; column < grid.given_columns; column++) {
        for (guint row = 0; row < grid.rows->len; row++) {
            char **cells = grid.rows->pdata[row];
            const double needs = text_measure(canvas, cells[column], (TextStyle){0}).x;
            widths[column] = fmax(widths[column], needs + 1.6 * canvas->em);
        }
        room -= widths[column];
    }
    char **header = grid.rows->pdata[0];
    double letters = 0;
    for (int column = grid.given_columns; column < count; column++) {
        letters += share_of(header[column]);
    }
    for (int column = grid.given_columns; column < count; column++) {
        widths[column] = room * share_of(header[column]) / letters;
    }
}

static double paint_grid(const Canvas *canvas, Box box, Grid grid, bool solved)
{
    double widths[MOST_COLUMNS] = {0};
    measure_columns(canvas, grid, box.width, widths);
    double y = box.y;
    for (guint row = 0; row < grid.rows->len; row++) {
        char **cells = grid.rows->pdata[row];
        const double height = canvas->em * (solved || row == 0 ? row_to_read : row_to_write_in);
        Box cell = {box.x, y, 0, height};
        canvas_fill(canvas, (Box){box.x, y, box.width, row ? 2 : height},
                    row ? INK_FAINT : INK_PANEL);
        for (int column = 0; cells[column]; column++) {
            cell.width = widths[column];
            canvas_fill(canvas, (Box){cell.x, y, 2, height}, INK_FAINT);
            if (solved || row == 0 || column < grid.given_columns) {
                text_draw_in(canvas, cell, cells[column], (TextStyle){.centred = true});
            }
            cell.x += cell.width;
        }
        y += height;
    }
    canvas_fill(canvas, (Box){box.x, box.y, box.width, 2}, INK_FAINT);
    canvas_fill(canvas, (Box){box.x, y, box.width + 2, 2}, INK_FAINT);
    canvas_fill(canvas, (Box){box.x + box.width, box.y, 2, y - box.y}, INK_FAINT);
    return y - box.y;
}

static double paint_grids(const Canvas *canvas, Box box, const Question *question, bool solved)
{
    double side = 0;
    if (question->side_rows->len) {
        const double width = side_width * canvas->em;
        side = paint_grid(canvas, (Box){box.x, box.y, width, 0}, (Grid){question->side_rows, 1},
                          solved);
        box.x += width + canvas->em;
        box.width -= width + canvas->em;
    }
    return fmax(side,
                paint_grid(canvas, box, (Grid){question->rows, question->given_columns}, solved));
}

// Broken with backslashes, so that it still runs when it is copied from the page.
static double paint_command(const Canvas *canvas, Box box, const char *command)
{
    const TextStyle style = {.face = FACE_CODE, .scale = 0.85};
    g_auto(GStrv) words =
        g_regex_split_simple(" (?=[a-z-]+=)", command, 0, 0); // before each setting
    g_autoptr(GString) line = g_string_new(words[0]);
    double y = box.y;
    for (char **word = words + 1; *word; word++) {
        g_autofree char *longer = g_strconcat(line->str, " ", *word, " \\", NULL);
        if (text_measure(canvas, longer, style).x > box.width) {
            y += text_draw(canvas, (Point){box.x, y}, g_string_append(line, " \\")->str, style).y;
            g_string_assign(line, " ");
        }
        g_string_append_printf(line, " %s", *word);
    }
    return y + text_draw(canvas, (Point){box.x, y}, line->str, style).y - box.y;
}

static double paint_question(const Canvas *canvas, Box box, const Question *question, guint number,
                             bool solved)
{
    const double em = canvas->em;
    const TextStyle bold = {.face = FACE_BOLD};
    const Box figure = {box.x + box.width - figure_width * em, box.y, figure_width * em,
                        figure_height * em};
    Box text = {box.x, box.y, figure.x - box.x - 0.5 * em, 0};
    text.y +=
        text_draw(canvas, (Point){box.x, box.y}, phrase("%u. %s", number, question->title).text,
                  (TextStyle){.face = FACE_BOLD, .scale = 1.15})
            .y +
        0.5 * em;
    text.y += paint_paragraphs(canvas, text, solved ? question->working->str : question->task->str);
    if (solved) {
        text.y += text_draw(canvas, (Point){text.x, text.y},
                            phrase("Answer: %s", question->answer.text).text, bold)
                      .y;
    }
    if (!canvas->measuring) {
        paint_figure(canvas, figure, solved ? question->solved_figure : question->figure);
    }
    Box below = {box.x, fmax(text.y, figure.y + figure.height) + 0.3 * em, box.width, 0};
    below.y += paint_grids(canvas, below, question, solved);
    if (solved) {
        below.y += 0.5 * em;
        below.y += paint_command(canvas, below, question->command->str);
    }
    return below.y - box.y;
}

// Returns the room that is left for questions.
static Box start_page(const Paper *paper, bool solved, int number, const char *origin)
{
    const Canvas *canvas = &paper->canvas;
    const Box page = paper->page;
    const double em = canvas->em;
    const TextStyle small = {INK_DIM, .scale = 0.85};
    text_draw(canvas, (Point){page.x, page.y}, solved ? "Key" : "Worksheet",
              (TextStyle){.face = FACE_BOLD, .scale = 1.5});
    const char *aside = solved        ? "Each command shows its answer live."
                        : number == 1 ? "Name: ______________________________"
                                      : "";
    const double width = text_measure(canvas, aside, (TextStyle){0}).x;
    text_draw(canvas, (Point){page.x + page.width - width, page.y + 0.4 * em}, aside,
              (TextStyle){INK_DIM});
    canvas_fill(canvas, (Box){page.x, page.y + 2.1 * em, page.width, 2}, INK_DIM);
    text_draw(canvas, (Point){page.x, page.y + page.height - em},
              phrase("%s page %d  ·  %s", solved ? "Key" : "Worksheet", number, origin).text,
              small);
    return (Box){page.x, page.y + 2.9 * em, page.width, page.height - 4.4 * em};
}

void worksheet_paint(Paper *paper, const GPtrArray *questions, bool solved, const char *origin)
{
    const Canvas measurer = canvas_measurer(&paper->canvas);
    int page = 1;
    Box room = start_page(paper, solved, page, origin);
    for (guint i = 0; i < questions->len; i++) {
        if (i > 0 &&
            paint_question(&measurer, room, questions->pdata[i], i + 1, solved) > room.height) {
            paper_end_page(paper);
            room = start_page(paper, solved, ++page, origin);
        }
        const double used =
            paint_question(&paper->canvas, room, questions->pdata[i], i + 1, solved) +
            between_questions * paper->canvas.em;
        room.y += used;
        room.height -= used;
    }
    paper_end_page(paper);
}
