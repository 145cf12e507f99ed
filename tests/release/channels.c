// glColorMask keeps a draw out of some channels of the buffer.
#include "app/demo.h"
#include "app/explain.h"
#include "gl/camera.h"

static struct {
    bool red;
    float brightness;
} channels = {.red = true, .brightness = 1};

static void draw(const Frame *frame)
{
    camera_flat(frame, (Point){2, 1.5});
    glColorMask(channels.red, GL_TRUE, GL_TRUE, GL_TRUE);
    glColor3f(channels.brightness, channels.brightness, channels.brightness);
    fold_begin("square");
    glRectf(-1, -1, 1, 1);
    fold_end();
}

static const Setting settings[] = {
    {.name = "red", .key = 'r', SWITCH(&channels.red), .help = "Whether red is written"},
    {.name = "brightness", .key = 'b', NUMBER(&channels.brightness, 0, 1), .help = "Of the square"},
};

const Demo channels_demo = {
    .name = "channels",
    .title = "The colour mask",
    .topic = "Blending",
    .summary = "Keep a draw out of some channels",
    SETTINGS(settings),
    .draw = draw,
    .explain = explain_pixel,
};
