// One problem of a worksheet, with its part of the key.
#pragma once

#include "basics/random.h"
#include "io/number.h"
#include "ui/sketch.h"

#include <glib.h>

typedef struct {
    const char *title;
    GString *task, *working; // paragraphs, parted by line breaks
    GPtrArray *rows;         // of cells; the first row is the header
    int given_columns;       // the others are left blank for the student
    GPtrArray *side_rows;    // a narrow table to its left, or empty; its first column is given
    Sketch *figure, *solved_figure;
    Phrase answer;
    GString *command; // shows the answer live
} Question;

Question *question_new(void);
void question_free(Question *question);
// Tabs part the cells. Every row has as many as the header.
void question_row(Question *question, const char *format, ...) PRINTF_LIKE(2);
void question_side_row(Question *question, Phrase row);

// Each fills in a new question. `turn` counts the topic's questions from 0, and varies the kind.
typedef void QuestionSetter(Question *question, Random *random, int turn);
QuestionSetter question_blend, question_fog, question_scanline, question_flood, question_sampling;

// A figure of `cells`, numbered along two sides. The numbers stand `offset` into each cell:
// 0 on the grid lines, 0.5 between them.
Sketch *question_grid(Size cells, double offset);
