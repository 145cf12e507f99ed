#include "gl/texture.h"

#include "gl/driver.h"
#include "gl/recorded.h"
#include "gl/resource.h"
#include "io/image_file.h"

static void set_sampling(const Texture *texture)
{
    const GLenum wrap = texture->repeats ? GL_REPEAT : GL_CLAMP_TO_EDGE;
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, texture->filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, texture->filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wrap);
}

void texture_upload(Texture *texture, const Image *image)
{
    if (!texture->id) {
        glGenTextures(1, &texture->id);
        resource_register((Resource){RESOURCE_TEXTURE, texture->id, .texture = texture},
                          texture->name, "_texture");
    }
    const int most = driver()->largest_texture;
    Image shrunk = {0};
    if (image->width > most || image->height > most) {
        shrunk = image_shrink_to(image, most);
        image = &shrunk;
    }
    const bool is_new_size = texture->width != image->width || texture->height != image->height;
    texture->width = image->width;
    texture->height = image->height;

    Record *record = record_switch_to(NULL);
    const GLuint bound = (GLuint)driver_integer(GL_TEXTURE_BINDING_2D);
    glBindTexture(GL_TEXTURE_2D, texture->id);
    set_sampling(texture);
    if (is_new_size) {
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, image->width, image->height, 0, GL_RGBA,
                     GL_UNSIGNED_BYTE, image->pixels);
    } else {
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, image->width, image->height, GL_RGBA,
                        GL_UNSIGNED_BYTE, image->pixels);
    }
    glBindTexture(GL_TEXTURE_2D, bound);
    record_switch_to(record);
    image_free(&shrunk);
}

void texture_draw_quad(Box box)
{
    static const Point corners[] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    glBegin(GL_QUADS);
    for (size_t i = 0; i < COUNT_OF(corners); i++) {
        glTexCoord2f(corners[i].x, corners[i].y);
        glVertex2f(box.x + corners[i].x * box.width, box.y + corners[i].y * box.height);
    }
    glEnd();
}
