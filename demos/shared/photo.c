#include "shared/photo.h"

#include "gl/driver.h"
#include "io/image_file.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { LARGEST_ENLARGEMENT = 1 << 19 }; // pixels

bool photo_check(const char *path, Error *error)
{
    return image_file_open(path, error) != NULL;
}

static Image load_file(Photo *photo, const char *path)
{
    const ImageFile *file = image_file_open(path, &photo->error);
    photo->has_alpha = !file || file->has_alpha;
    if (!file) {
        return image_new(1, 1);
    }
    const int most = driver()->largest_texture;
    photo->was_shrunk = file->image.width > most || file->image.height > most;
    return photo->was_shrunk ? image_shrink_to(&file->image, most) : image_copy(&file->image);
}

void photo_prepare(Photo *photo, const char *name_or_path, bool premultiplied)
{
    if (strcmp(photo->loaded.text, name_or_path) == 0 && photo->premultiplied == premultiplied) {
        return;
    }
    snprintf(photo->loaded.text, sizeof photo->loaded.text, "%s", name_or_path);
    photo->premultiplied = premultiplied;
    photo->error = (Error){""};
    photo->was_shrunk = false;
    photo->print.size = photo->small_print.size = (Size){0, 0};
    pyramid_free(&photo->image);
    image_free(&photo->own);
    const BuiltInPicture *built_in = picture_named(name_or_path);
    if (built_in) {
        photo->has_alpha = built_in->has_alpha;
        photo->image.whole = built_in->image;
    } else {
        photo->image.whole = photo->own = load_file(photo, name_or_path);
    }
    if (premultiplied && photo->has_alpha) {
        photo->image.whole = photo->own = built_in ? image_copy(&photo->image.whole) : photo->own;
        image_premultiply(&photo->own);
    }
}

double photo_aspect(const Photo *photo)
{
    return (double)photo->image.whole.width / photo->image.whole.height;
}

// With a texel for each pixel no filter is needed, which halves a software driver's work.
// A large enlargement is left to GL, or every resize would wait for it.
static void make_print(PhotoPrint *print, Pyramid *image, Box part, Size size)
{
    if (print->size.width == size.width && print->size.height == size.height &&
        print->part.width == part.width && print->part.height == part.height) {
        return;
    }
    print->part = part;
    print->size = size;
    const bool by_gl =
        size.width > part.width && (double)size.width * size.height > LARGEST_ENLARGEMENT;
    Image texels = pyramid_resample(
        image, part, by_gl ? (Size){(int)ceil(part.width), (int)ceil(part.height)} : size);
    print->texture.filter = by_gl ? GL_LINEAR : GL_NEAREST;
    texture_upload(&print->texture, &texels);
    image_free(&texels);
}

static Box whole_pixels(Box box)
{
    return (Box){round(box.x), round(box.y), fmax(1, round(box.width)), fmax(1, round(box.height))};
}

void photo_draw(Photo *photo, Box room)
{
    const Box all = {0, 0, photo->image.whole.width, photo->image.whole.height};
    const Box box = whole_pixels(box_fit(room, photo_aspect(photo)));
    make_print(&photo->print, &photo->image, all, (Size){(int)box.width, (int)box.height});
    glBindTexture(GL_TEXTURE_2D, photo->print.texture.id);
    fold_begin("%s", photo->print.texture.name);
    texture_draw_quad(box);
    fold_end();
}

static void cover(Photo *photo, PhotoPrint *print, Box box)
{
    Pyramid *image = &photo->image;
    if (box.width <= 0 || box.height <= 0) {
        return;
    }
    box = whole_pixels(box);
    const Box part =
        box_fit((Box){0, 0, image->whole.width, image->whole.height}, box.width / box.height);
    make_print(print, image, part, (Size){(int)box.width, (int)box.height});
    fold_begin("%s", photo->print.texture.name);
    glBindTexture(GL_TEXTURE_2D, print->texture.id);
    texture_draw_quad(box);
    fold_end();
}

void photo_cover(Photo *photo, Box box)
{
    cover(photo, &photo->print, box);
}

void photo_cover_small(Photo *photo, Box box)
{
    cover(photo, &photo->small_print, box);
}

void photo_explain(const Photo *photo, const char *setting, bool wants_alpha, Report *report)
{
    if (*photo->error.message) {
        report_note(report, "%s: %s", setting, photo->error.message);
    }
    if (photo->was_shrunk) {
        report_note(report,
                    "%s is larger than this GPU's textures, and was scaled down to %d × %d.",
                    setting, photo->image.whole.width, photo->image.whole.height);
    }
    if (wants_alpha && !photo->has_alpha) {
        report_note(report, "%s has no alpha, so its alpha is 1 everywhere.", setting);
    }
}
