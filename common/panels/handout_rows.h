// The compact handout. Each beat is a row, with a small picture beside its caption and evidence,
// and a page takes as many rows as fit.
#pragma once

#include "panels/handout_page.h"

// Start one as `Rows rows = {paper, title};`.
typedef struct {
    Paper *paper;
    const char *title; // for the foot of each page
    int page;          // from 1, once it has a row
    double used;       // of its height
} Rows;

// The picture is then drawn to fit the layout's stage.
Layout handout_row_layout(const Paper *paper, const View *view);
// A step's first beat comes under a heading with the foot's command, and its last has the notes.
void handout_add_row(Rows *rows, const Layout *row, const View *view, PageFoot foot);
