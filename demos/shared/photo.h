// A built-in picture or the user's own image file, as a texture.
#pragma once

#include "app/demo.h"
#include "shared/pictures.h"
#include "shared/resample.h"

// The picture, resized on the CPU for the box that it was last drawn in.
typedef struct {
    Texture texture;
    Box part;  // of the picture
    Size size; // of the box; 0 when the texture is out of date
} PhotoPrint;

typedef struct {
    PhotoPrint print, small_print;
    Pyramid image; // of a built-in picture, or else of `own`
    Image own;
    bool has_alpha, premultiplied, was_shrunk;
    SettingText loaded; // the name or path of the image
    Error error;        // why the file could not be read; empty if it could
} Photo;

// Declare one as `static Photo photo = PHOTO("source");`.
// clang-format off
#define PHOTO(called) {.print.texture.name = (called), .small_print.texture.name = called "_small"}
// clang-format on

// For a setting that names a built-in picture or a file.
#define PHOTO_NAME(at) NAME_OR_FILE(at, picture_names, photo_check), .suffixes = IMAGE_SUFFIXES
bool photo_check(const char *path, Error *error);

// Loads the picture, unless it is the one in hand.
void photo_prepare(Photo *photo, const char *name_or_path, bool premultiplied);
// Width over height.
double photo_aspect(const Photo *photo);
// Binds it and draws it as large as fits in `room`, in proportion. A frame must
// draw a photo at one size only, besides its small copy.
void photo_draw(Photo *photo, Box room);
// The same, but it fills `box`, and what does not fit is cropped evenly from both sides.
void photo_cover(Photo *photo, Box box);
void photo_cover_small(Photo *photo, Box box);
// Notes on a file that was scaled down, has gone, or lacks the alpha that it should have.
void photo_explain(const Photo *photo, const char *setting, bool wants_alpha, Report *report);
