#include "capture/take.h"

#include "gl/driver.h"

// Each is read as one word a pixel.
static const struct {
    GLbitfield bit;
    GLenum format, type;
} kinds[] = {
    {GL_COLOR_BUFFER_BIT, GL_RGBA, GL_UNSIGNED_BYTE},
    {GL_DEPTH_BUFFER_BIT, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT},
    {GL_STENCIL_BUFFER_BIT, GL_STENCIL_INDEX, GL_UNSIGNED_INT},
};

static struct {
    Buffers buffers;
    Take pair[2];
    int making;
    bool is_on_show; // the one being made, in place of the other
    bool awaits_clear, has_cleared_depth;
    OriginTracker origins;
    Snapshot defaults, plain_reading, aside;
} takes;

void takes_start(Size size, Site site)
{
    takes.buffers = (Buffers){size,
                              driver_integer(GL_ALPHA_BITS),
                              driver_integer(GL_DEPTH_BITS),
                              driver_integer(GL_STENCIL_BITS),
                              driver_integer(GL_ACCUM_RED_BITS),
                              driver_integer(GL_SAMPLES),
                              site};
    snapshot_take(&takes.defaults, SNAPSHOT_WHOLE);
    snapshot_take(&takes.plain_reading, SNAPSHOT_PIXEL_PATH);
    takes.pair[0].tape = tape_new();
    takes.pair[1].tape = tape_new();
}

static void start_afresh(void)
{
    takes.making = takes.is_on_show ? !takes.making : takes.making;
    takes.is_on_show = false;
    takes.pair[takes.making].has_begun = false;
}

void takes_resize(Size size)
{
    takes.buffers.size = size;
    start_afresh();
}

void takes_blank(void)
{
    hooks_close_begin();
    hooks_collect_error();
    snapshot_take(&takes.aside, SNAPSHOT_WHOLE);
    snapshot_restore(&takes.defaults);
    glClear(GL_COLOR_BUFFER_BIT);
    snapshot_restore(&takes.aside);
    start_afresh();
}

const Buffers *take_buffers(void)
{
    return &takes.buffers;
}

OriginTracker *take_origins(void)
{
    return &takes.origins;
}

bool take_depth_was_ever_cleared(void)
{
    return takes.has_cleared_depth;
}

const Take *take_shown(void)
{
    return &takes.pair[takes.is_on_show ? takes.making : !takes.making];
}

const Take *take_being_made(void)
{
    return &takes.pair[takes.making];
}

bool spare_buffers_bind(SpareBuffers *spare, GLenum color_format)
{
    const Size size = takes.buffers.size;
    if (!spare->framebuffer) {
        glGenFramebuffers(1, &spare->framebuffer);
        glGenRenderbuffers(1, &spare->color);
        glGenRenderbuffers(1, &spare->depth);
    }
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, spare->framebuffer);
    if (size.width != spare->size.width || size.height != spare->size.height) {
        spare->size = size;
        const GLuint bound = (GLuint)driver_integer(GL_RENDERBUFFER_BINDING);
        glBindRenderbuffer(GL_RENDERBUFFER, spare->color);
        glRenderbufferStorage(GL_RENDERBUFFER, color_format, size.width, size.height);
        glBindRenderbuffer(GL_RENDERBUFFER, spare->depth);
        glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH24_STENCIL8, size.width, size.height);
        glBindRenderbuffer(GL_RENDERBUFFER, bound);
        glFramebufferRenderbuffer(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER,
                                  spare->color);
        glFramebufferRenderbuffer(GL_DRAW_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER,
                                  spare->depth);
    }
    return glCheckFramebufferStatus(GL_DRAW_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
}

void take_read_plainly(void)
{
    snapshot_restore(&takes.plain_reading);
}

static void read_colors(Cell corner, Size size, void *pixels)
{
    static SpareBuffers resolved;
    take_read_plainly();
    // Mesa's glReadPixels gives one sample where it should give the mean.
    if (takes.buffers.samples && spare_buffers_bind(&resolved, GL_RGBA8)) {
        const Cell end = {corner.x + size.width, corner.y + size.height};
        glBlitFramebuffer(corner.x, corner.y, end.x, end.y, corner.x, corner.y, end.x, end.y,
                          GL_COLOR_BUFFER_BIT, GL_NEAREST);
        glBindFramebuffer(GL_FRAMEBUFFER, driver_take_error() ? 0 : resolved.framebuffer);
    }
    glReadPixels(corner.x, corner.y, size.width, size.height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

void take_read_picture(Image *picture)
{
    image_resize(picture, takes.buffers.size.width, takes.buffers.size.height);
    read_colors((Cell){0, 0}, takes.buffers.size, picture->pixels);
}

Pixel take_read_color(Cell pixel)
{
    Pixel color = {0};
    read_colors(pixel, (Size){1, 1}, &color);
    return color;
}

BufferPixel take_read_pixel(Cell pixel)
{
    BufferPixel value = {pixel_to_rgba(take_read_color(pixel)), .depth = 1};
    if (takes.buffers.depth_bits) {
        glReadPixels(pixel.x, pixel.y, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &value.depth);
    }
    if (takes.buffers.stencil_bits) {
        glReadPixels(pixel.x, pixel.y, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &value.stencil);
    }
    return value;
}

static void save_buffers(Take *take, GLbitfield cleared)
{
    take->saved =
        ~cleared & (GL_COLOR_BUFFER_BIT | (takes.buffers.depth_bits ? GL_DEPTH_BUFFER_BIT : 0) |
                    (takes.buffers.stencil_bits ? GL_STENCIL_BUFFER_BIT : 0));
    if (!take->saved) {
        return;
    }
    const Size size = take->size;
    snapshot_take(&takes.aside, SNAPSHOT_PIXEL_PATH);
    take_read_plainly();
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        if (take->saved & kinds[i].bit) {
            take->contents[i] =
                g_renew(GLuint, take->contents[i], (size_t)size.width * (size_t)size.height);
            glReadPixels(0, 0, size.width, size.height, kinds[i].format, kinds[i].type,
                         take->contents[i]);
        }
    }
    snapshot_restore(&takes.aside);
}

Tape *take_tape(void)
{
    const Take *take = take_being_made();
    return take->has_begun ? take->tape : NULL;
}

// A clear leaves the other buffers as they were, so saving them can wait until it has run.
Tape *take_tape_for_drawing(bool is_clear)
{
    if (is_clear && takes.is_on_show) {
        start_afresh();
    }
    Take *take = &takes.pair[takes.making];
    if (!take->has_begun) {
        hooks_collect_error();
        take->has_begun = true;
        take->size = takes.buffers.size;
        take->origins = takes.origins;
        tape_empty(take->tape);
        snapshot_take(&take->start, SNAPSHOT_WHOLE);
        takes.awaits_clear = is_clear;
        save_buffers(take, is_clear ? GL_ALL_ATTRIB_BITS : 0);
    }
    return take->tape;
}

static GLbitfield wholly_clearable(void)
{
    if (glIsEnabled(GL_SCISSOR_TEST) || driver_integer(GL_DRAW_FRAMEBUFFER_BINDING) ||
        driver_integer(GL_DRAW_BUFFER) == GL_NONE) {
        return 0;
    }
    GLboolean writes[CHANNEL_COUNT];
    glGetBooleanv(GL_COLOR_WRITEMASK, writes);
    return (writes[0] && writes[1] && writes[2] && writes[3] ? GL_COLOR_BUFFER_BIT : 0) |
           (driver_integer(GL_DEPTH_WRITEMASK) ? GL_DEPTH_BUFFER_BIT : 0) |
           ((driver_integer(GL_STENCIL_WRITEMASK) & 0xFF) == 0xFF ? GL_STENCIL_BUFFER_BIT : 0);
}

void take_note_clear(GLbitfield buffers)
{
    takes.has_cleared_depth |= (buffers & GL_DEPTH_BUFFER_BIT) != 0;
    if (takes.awaits_clear) {
        takes.awaits_clear = false;
        const GLbitfield known =
            GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT;
        hooks_collect_error();
        save_buffers(&takes.pair[takes.making],
                     buffers & ~known ? 0 : buffers & wholly_clearable());
    }
}

const Take *take_show(bool goes_on)
{
    hooks_close_begin();
    hooks_collect_error();
    take_tape_for_drawing(false);
    Take *take = &takes.pair[takes.making];
    snapshot_take(&takes.aside, SNAPSHOT_PIXEL_PATH);
    take_read_picture(&take->picture);
    snapshot_restore(&takes.aside);
    takes.is_on_show = true;
    if (!goes_on || record_length(take->tape->record) > FRAME_MOST_CALLS / 2) {
        start_afresh();
    }
    return take;
}

static void write_buffer(const Take *take, size_t kind, const void *contents)
{
    const GLboolean is_color = kinds[kind].bit == GL_COLOR_BUFFER_BIT;
    glColorMask(is_color, is_color, is_color, is_color);
    (kinds[kind].bit == GL_DEPTH_BUFFER_BIT ? glEnable : glDisable)(GL_DEPTH_TEST);
    glDepthFunc(GL_ALWAYS);
    glDisable(GL_DITHER);
    glWindowPos2i(0, 0);
    glDrawPixels(take->size.width, take->size.height, kinds[kind].format, kinds[kind].type,
                 contents);
}

void take_rewind(const Take *take)
{
    if (take->saved) {
        snapshot_restore(&takes.defaults);
    }
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        if (take->saved & kinds[i].bit) {
            write_buffer(take, i, take->contents[i]);
        }
    }
    snapshot_restore(&take->start);
}

void take_put_picture_back(const Take *take)
{
    snapshot_restore(&takes.defaults);
    write_buffer(take, 0, take->picture.pixels);
}
