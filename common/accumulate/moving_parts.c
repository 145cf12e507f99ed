// The mean is the still picture, plus the mean of what each pass changes in it. Those changes are
// read back and added here: a software renderer reads with a plain copy, and blends slowly.
#include "accumulate/moving_parts.h"

#include "accumulate/reach.h"
#include "accumulate/still_picture.h"
#include "basics/memory.h"
#include "gl/driver.h"

#include <stdlib.h>
#include <string.h>

// Rows are worked in blocks of this many bytes, which compilers turn into vector code at -O2.
enum { BLOCK = 16 };
enum { MOST_SUMMED = INT16_MAX / UINT8_MAX }; // passes

// For each channel of each pixel. It is all zeros between frames.
static int16_t *changes;
static size_t change_count;
static Image patch; // only the boxes in hand mean anything

bool moving_parts_suit(const Frame *frame, const Accumulation *job)
{
    return driver()->is_software && job->draw_moving && job->at_once <= MOST_SUMMED &&
           still_picture_prepare(frame);
}

static void make_room(const Frame *frame)
{
    image_resize(&patch, frame->width, frame->height);
    if (change_count < image_area(&patch) * sizeof(Pixel)) {
        change_count = image_area(&patch) * sizeof(Pixel);
        free(changes);
        changes = memory_new(change_count, sizeof *changes);
    }
}

// One row of a box, channel by channel.
typedef struct {
    uint8_t *patch;
    const uint8_t *still;
    int16_t *changes;
    size_t length;
} Row;

static Row row_of(Box box, int y, const Image *still)
{
    const size_t start = (size_t)(image_at(&patch, (int)box.x, y) - patch.pixels) * sizeof(Pixel);
    return (Row){(uint8_t *)patch.pixels + start, (const uint8_t *)still->pixels + start,
                 changes + start, (size_t)box.width * sizeof(Pixel)};
}

static inline void add_changes(int16_t *restrict sum, const uint8_t *restrict pass,
                               const uint8_t *restrict still, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        sum[i] = (int16_t)(sum[i] + pass[i] - still[i]);
    }
}

static inline void put_mean(uint8_t *restrict mean, const int16_t *restrict sum,
                            const uint8_t *restrict still, float weight, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        mean[i] = (uint8_t)(int)((float)still[i] + weight * (float)sum[i] + 0.5F);
    }
}

static void add_box(Box box, const Image *still)
{
    glReadPixels((int)box.x, (int)box.y, (int)box.width, (int)box.height, GL_RGBA, GL_UNSIGNED_BYTE,
                 image_at(&patch, (int)box.x, (int)box.y));
    for (int y = (int)box.y; y < (int)(box.y + box.height); y++) {
        const Row row = row_of(box, y, still);
        size_t at = 0;
        for (; at + BLOCK <= row.length; at += BLOCK) {
            add_changes(row.changes + at, row.patch + at, row.still + at, BLOCK);
        }
        add_changes(row.changes + at, row.patch + at, row.still + at, row.length - at);
    }
}

// Into the texture that is bound.
static void upload_mean(Box box, const Image *still, float weight)
{
    for (int y = (int)box.y; y < (int)(box.y + box.height); y++) {
        const Row row = row_of(box, y, still);
        size_t at = 0;
        for (; at + BLOCK <= row.length; at += BLOCK) {
            put_mean(row.patch + at, row.changes + at, row.still + at, weight, BLOCK);
        }
        put_mean(row.patch + at, row.changes + at, row.still + at, weight, row.length - at);
        memset(row.changes, 0, row.length * sizeof *row.changes);
    }
    glTexSubImage2D(GL_TEXTURE_2D, 0, (int)box.x, (int)box.y, (int)box.width, (int)box.height,
                    GL_RGBA, GL_UNSIGNED_BYTE, image_at(&patch, (int)box.x, (int)box.y));
}

static Region draw_moving_parts(const Frame *frame, const Accumulation *job, int pass)
{
    glPushMatrix();
    reach_begin((Size){frame->width, frame->height});
    job->draw_moving(frame, pass);
    glPopMatrix();
    return reach_end();
}

void moving_parts_accumulate(const Frame *frame, const Accumulation *job, const Target *spare,
                             int passes, Cell probed, Pixel *values)
{
    const GLuint stage = frame->framebuffer;
    const Image *still = still_picture_draw(frame, job);
    make_room(frame);
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    glPixelStorei(GL_PACK_ROW_LENGTH, frame->width);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, frame->width);
    Region all = {.count = 0};
    for (int pass = 0; pass < passes; pass++) {
        const Region reach = draw_moving_parts(frame, job, pass);
        glReadPixels(probed.x, probed.y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &values[pass]);
        for (const Box *box = reach.boxes; box < reach.boxes + reach.count; box++) {
            add_box(*box, still);
            still_picture_restore(frame, *box);
            region_add(&all, *box);
        }
    }
    glPushAttrib(GL_TEXTURE_BIT);
    glBindTexture(GL_TEXTURE_2D, spare->color_texture);
    for (const Box *box = all.boxes; box < all.boxes + all.count; box++) {
        upload_mean(*box, still, 1.0F / (float)passes);
        target_copy_box(spare->framebuffer, stage, *box, GL_COLOR_BUFFER_BIT);
    }
    glPopAttrib();
    glPopClientAttrib();
}
