// A built-in picture or the user's own image file, as a texture.
#pragma once

#include "app/demo.h"
#include "gl/texture.h"

// Declare one as `static Photo photo = {.texture.name = "source"};`.
typedef struct {
    Texture texture;
    bool has_alpha;
    bool premultiplied;
    SettingText loaded; // the name or path that the texture holds
    Error error;        // why the file could not be read; empty if it could
} Photo;

// For a NAME_OR_FILE setting.
extern const Choice photo_names[9];
bool photo_check(const char *path, Error *error);

// Uploads the picture unless the texture already holds it.
void photo_prepare(Photo *photo, const char *name_or_path, bool premultiplied);
// Binds it and draws it as large as fits in `room`, in proportion.
void photo_draw(const Photo *photo, Box room);
// The same, but it fills `box`, and what does not fit is cropped evenly from both sides.
void photo_cover(const Photo *photo, Box box);
// Notes on a file that was scaled down, has gone, or lacks the alpha that it should have.
void photo_explain(const Photo *photo, const char *setting, bool wants_alpha, Report *report);
