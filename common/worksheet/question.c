#include "worksheet/question.h"

#include "basics/glib_helpers.h"
#include "ui/sketch_data.h"

Question *question_new(void)
{
    Question *question = g_new0(Question, 1);
    question->task = g_string_new("");
    question->working = g_string_new("");
    question->command = g_string_new("rasterlab ");
    question->rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    question->side_rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    return question;
}

void question_free(Question *question)
{
    g_string_free(question->task, TRUE);
    g_string_free(question->working, TRUE);
    g_string_free(question->command, TRUE);
    g_ptr_array_unref(question->rows);
    g_ptr_array_unref(question->side_rows);
    sketch_free(question->figure);
    sketch_free(question->solved_figure);
    g_free(question);
}

void question_row(Question *question, const char *format, ...)
{
    FORMATTED(row);
    g_ptr_array_add(question->rows, g_strsplit(row, "\t", -1));
}

void question_side_row(Question *question, Phrase row)
{
    g_ptr_array_add(question->side_rows, g_strsplit(row.text, "\t", -1));
}

Sketch *question_grid(Size cells, double offset)
{
    const double margin = cells.width / 9.0;
    Sketch *figure = sketch_new(
        NULL, (Box){-margin, -margin, cells.width + 1.5 * margin, cells.height + 1.5 * margin});
    sketch_grid(figure, (Box){0, 0, cells.width, cells.height}, cells,
                (Pen){INK_FAINT, .weight = 1.5F});
    for (int x = 0; x + offset <= cells.width; x++) {
        sketch_text_in(figure, (Box){x + offset - margin / 2, -margin, margin, margin}, INK_DIM,
                       "%d", x);
    }
    for (int y = 0; y + offset <= cells.height; y++) {
        sketch_text_in(figure, (Box){-margin, y + offset - margin / 2, margin, margin}, INK_DIM,
                       "%d", y);
    }
    return figure;
}
