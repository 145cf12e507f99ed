// A take is one frame of the program: its calls from the first that draws, and the state and the
// buffers that they started from. One is being made while the last is on show.
#pragma once

#include "basics/image.h"
#include "capture/origins.h"
#include "capture/snapshot.h"
#include "capture/tape.h"

// What the program's window has.
typedef struct {
    Size size;
    int alpha_bits, depth_bits, stencil_bits, accum_bits, samples;
    Site site; // where it asked for them
} Buffers;

typedef struct {
    Tape *tape;
    bool has_begun;
    Size size;
    Snapshot start;
    OriginTracker origins;
    GLbitfield saved; // the buffers that the frame did not begin by clearing
    GLuint *contents[3];
    Image picture;
} Take;

// Call it while the new context is still in its default state.
void takes_start(Size size, Site site);
void takes_resize(Size size);
// Makes the window black, and forgets the calls since the last frame.
void takes_blank(void);
const Buffers *take_buffers(void);
// As they are now.
OriginTracker *take_origins(void);
bool take_depth_was_ever_cleared(void);

// For hooks. The first is NULL until something has been drawn; the second begins the take.
Tape *take_tape(void);
Tape *take_tape_for_drawing(bool is_clear);
void take_note_clear(GLbitfield buffers);

// Reads the picture, and puts the take on show. One that `goes_on` gets the next calls too, up to a
// clear, so that a picture which is plotted slowly keeps its whole history.
const Take *take_show(bool goes_on);
const Take *take_shown(void);
const Take *take_being_made(void);

// The rest change GL's state, so they are for use between two snapshots.
// Puts the buffers and the state back as they were when the take began.
void take_rewind(const Take *take);
void take_put_picture_back(const Take *take);
// Makes glReadPixels give the window's values as they are.
void take_read_plainly(void);
void take_read_picture(Image *picture);
Pixel take_read_color(Cell pixel);
BufferPixel take_read_pixel(Cell pixel);

// A framebuffer made of renderbuffers. Textures would use up names that a program may count on.
typedef struct {
    GLuint framebuffer, color, depth;
    Size size;
} SpareBuffers;

// Binds it for drawing, at the window's size. False if the driver refuses.
bool spare_buffers_bind(SpareBuffers *spare, GLenum color_format);
