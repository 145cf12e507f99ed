#include "parts/photo.h"

#include "io/image_file.h"
#include "raster/pictures.h"

#include <stdio.h>
#include <string.h>

enum { PHOTO_LANDSCAPE, PHOTO_BALLOON };

const Choice photo_names[2] = {{"landscape", PHOTO_LANDSCAPE}, {"balloon", PHOTO_BALLOON}};

bool photo_check(const char *path, Error *error)
{
    return image_file_open(path, error) != NULL;
}

static Image load(Photo *photo, const char *name_or_path)
{
    const Choice *built_in = choice_by_name(photo_names, COUNT_OF(photo_names), name_or_path);
    if (built_in) {
        photo->has_alpha = built_in->value == PHOTO_BALLOON;
        return photo->has_alpha ? picture_balloon() : picture_landscape();
    }
    const ImageFile *file = image_file_open(name_or_path, &photo->error);
    photo->has_alpha = !file || file->has_alpha;
    return file ? image_copy(&file->image) : image_new(1, 1);
}

void photo_prepare(Photo *photo, const char *name_or_path, bool premultiplied)
{
    if (strcmp(photo->loaded.text, name_or_path) == 0 && photo->premultiplied == premultiplied) {
        return;
    }
    snprintf(photo->loaded.text, sizeof photo->loaded.text, "%s", name_or_path);
    photo->premultiplied = premultiplied;
    photo->error = (Error){""};
    Image image = load(photo, name_or_path);
    if (premultiplied) {
        image_premultiply(&image);
    }
    photo->texture.filter = GL_LINEAR_MIPMAP_LINEAR;
    texture_upload(&photo->texture, &image);
    image_free(&image);
}

void photo_draw(const Photo *photo, Box room)
{
    glBindTexture(GL_TEXTURE_2D, photo->texture.id);
    fold_begin("%s", photo->texture.name);
    texture_draw_quad(box_fit(room, (double)photo->texture.width / photo->texture.height));
    fold_end();
}

void photo_explain(const Photo *photo, const char *setting, bool wants_alpha, Report *report)
{
    if (*photo->error.message) {
        report_note(report, "%s: %s", setting, photo->error.message);
    }
    if (photo->texture.was_shrunk) {
        report_note(report,
                    "%s is larger than this GPU's textures, and was scaled down to %d × %d.",
                    setting, photo->texture.width, photo->texture.height);
    }
    if (wants_alpha && !photo->has_alpha) {
        report_note(report, "%s has no alpha, so its alpha is 1 everywhere.", setting);
    }
}
