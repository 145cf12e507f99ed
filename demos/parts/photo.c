#include "parts/photo.h"

#include "io/image_file.h"
#include "raster/pictures.h"

#include <stdio.h>
#include <string.h>

typedef enum {
    PHOTO_LANDSCAPE,
    PHOTO_CITY,
    PHOTO_FLOWER,
    PHOTO_BOAT,
    PHOTO_RINGS,
    PHOTO_TILES,
    PHOTO_BALLOON, // from here on they have alpha
    PHOTO_DISC,
    PHOTO_SQUARE,
} BuiltIn;

const Choice photo_names[] = {
    {"landscape", PHOTO_LANDSCAPE}, {"city", PHOTO_CITY},   {"flower", PHOTO_FLOWER},
    {"boat", PHOTO_BOAT},           {"rings", PHOTO_RINGS}, {"tiles", PHOTO_TILES},
    {"balloon", PHOTO_BALLOON},     {"disc", PHOTO_DISC},   {"square", PHOTO_SQUARE}};

// Each is painted once and kept, since painting takes longer than a frame.
static const Image *built_in_picture(BuiltIn which)
{
    static Image (*const painters[])(void) = {
        [PHOTO_LANDSCAPE] = picture_landscape, [PHOTO_CITY] = picture_city,
        [PHOTO_FLOWER] = picture_flower,       [PHOTO_BOAT] = picture_boat,
        [PHOTO_RINGS] = picture_rings,         [PHOTO_TILES] = picture_tiles,
        [PHOTO_BALLOON] = picture_balloon,     [PHOTO_DISC] = picture_disc,
        [PHOTO_SQUARE] = picture_square};
    static Image painted[COUNT_OF(painters)];
    if (!painted[which].pixels) {
        painted[which] = painters[which]();
    }
    return &painted[which];
}

bool photo_check(const char *path, Error *error)
{
    return image_file_open(path, error) != NULL;
}

static Image load(Photo *photo, const char *name_or_path)
{
    const Choice *built_in = choice_by_name(photo_names, COUNT_OF(photo_names), name_or_path);
    if (built_in) {
        photo->has_alpha = built_in->value >= PHOTO_BALLOON;
        return image_copy(built_in_picture(built_in->value));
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

void photo_cover(const Photo *photo, Box box)
{
    static const Point corners[] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    if (box.width <= 0 || box.height <= 0) {
        return;
    }
    const Point size = {photo->texture.width, photo->texture.height};
    const Box part = box_fit((Box){0, 0, size.x, size.y}, box.width / box.height);
    fold_begin("%s", photo->texture.name);
    glBindTexture(GL_TEXTURE_2D, photo->texture.id);
    // Mipmaps are only worth their time once the picture is shrunk to under half its size.
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER,
                    part.width > 2 * box.width ? GL_LINEAR_MIPMAP_LINEAR : GL_LINEAR);
    glBegin(GL_QUADS);
    for (const Point *at = corners; at < corners + COUNT_OF(corners); at++) {
        glTexCoord2f((part.x + at->x * part.width) / size.x,
                     (part.y + at->y * part.height) / size.y);
        glVertex2f(box.x + at->x * box.width, box.y + at->y * box.height);
    }
    glEnd();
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
