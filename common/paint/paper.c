#include "paint/paper.h"

#include "io/save.h"
#include "paint/text.h"

#include <cairo-pdf.h>

static const Point a4_points = {595.28, 841.89};
static const double long_side = 1920; // units
static const double margin = 84;
static const double em = 25;

static cairo_status_t keep_bytes(void *bytes, const unsigned char *data, unsigned length)
{
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

Paper *paper_new(PaperShape shape, const char *title)
{
    const Point points = shape == PAPER_PORTRAIT ? a4_points : (Point){a4_points.y, a4_points.x};
    const double scale = a4_points.y / long_side;
    const Box sheet = {0, 0, points.x / scale, points.y / scale};
    g_autofree char *valid_title = g_utf8_make_valid(title, -1);

    Paper *paper = g_new0(Paper, 1);
    paper->bytes = g_byte_array_new();
    paper->surface =
        cairo_pdf_surface_create_for_stream(keep_bytes, paper->bytes, points.x, points.y);
    cairo_pdf_surface_set_metadata(paper->surface, CAIRO_PDF_METADATA_TITLE, valid_title);
    cairo_pdf_surface_set_metadata(paper->surface, CAIRO_PDF_METADATA_CREATOR, "Rasterlab");
    cairo_pdf_surface_set_metadata(paper->surface, CAIRO_PDF_METADATA_CREATE_DATE, "");
    paper->canvas = (Canvas){cairo_create(paper->surface), &light_theme, em, typesetter_new(false),
                             .clip = sheet};
    paper->page = box_inset(sheet, margin);
    cairo_scale(paper->canvas.cairo, scale, scale);
    return paper;
}

void paper_end_page(Paper *paper)
{
    cairo_show_page(paper->canvas.cairo);
}

bool paper_save(Paper *paper, const char *path, Error *error)
{
    cairo_status_t status = cairo_status(paper->canvas.cairo);
    cairo_surface_finish(paper->surface);
    status = status ? status : cairo_surface_status(paper->surface);
    if (status) {
        return error_set(error, "%s: cannot make the PDF: %s", path,
                         cairo_status_to_string(status));
    }
    return file_write(path, (const char *)paper->bytes->data, paper->bytes->len, error);
}

void paper_free(Paper *paper)
{
    if (paper) {
        typesetter_free(paper->canvas.typesetter);
        cairo_destroy(paper->canvas.cairo);
        cairo_surface_destroy(paper->surface);
        g_byte_array_unref(paper->bytes);
        g_free(paper);
    }
}
