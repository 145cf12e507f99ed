// What an image file says about itself, read without decoding it. A size limit cannot be left to
// gdk-pixbuf, because its glycin loader decodes the whole image even when told to stop.
#pragma once

#include "basics/plane.h"
#include "io/file.h"

typedef struct {
    const char *format; // as gdk-pixbuf names its loader; NULL for a file of any other kind
    Size size;          // 0 by 0 if the file does not say; for a GIF, of its largest part
    bool is_cut_short;  // not known for a JPEG or a GIF
} ImageHeader;

ImageHeader image_header_read(const Bytes *bytes);
