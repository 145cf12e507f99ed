// PDF pages, painted with the same canvas and painters as the window.
#pragma once

#include "basics/error.h"
#include "paint/canvas.h"

typedef enum { PAPER_PORTRAIT, PAPER_LANDSCAPE } PaperShape;

// A4. A unit of the canvas is 1/164 of an inch, so that whole units are fine enough to snap to.
typedef struct {
    Canvas canvas; // in the light theme, with text of about 11 points
    Box page;      // inside the margins
    cairo_surface_t *surface;
    GByteArray *bytes;
} Paper;

Paper *paper_new(PaperShape shape, const char *title);
void paper_end_page(Paper *paper);
// The same pages give the same bytes: the file carries no date.
bool paper_save(Paper *paper, const char *path, Error *error);
void paper_free(Paper *paper);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Paper, paper_free)
