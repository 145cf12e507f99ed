// Everything that a demo needs. A demo is a table of settings and a draw function; the shell
// supplies the window, the keys, the panels and the command line. See docs/add-a-demo.md.
#pragma once

#include "app/exhibit.h"
#include "app/program.h"
#include "app/setting.h"
#include "gl/frame.h"
#include "gl/recorded.h"
#include "gl/target.h"
#include "io/number.h"
#include "ui/report.h"

// The pixel to explain, in the picture that was just drawn.
typedef struct {
    const Frame *frame;
    Cell pixel;
    Pixel gpu; // read back from the stage
    const Image *stage;
    const Record *calls;
    // Of the stage's size and format, for measuring. NULL if there is no room, or if none of the
    // report's text, values or figures will be shown.
    const Target *spare;
} Probe;

typedef enum {
    POINTER_PRESS, // return true to receive the drag; otherwise dragging moves the probe
    POINTER_DRAG,
    POINTER_CLICK, // released without moving; return true to keep the probe from going there
} PointerAction;

typedef struct {
    PointerAction action;
    Point at;       // in stage pixels; a drag may leave the stage
    Point previous; // where the last event of this drag was
    bool secondary; // the right button, or Shift with the left
} Pointer;

typedef struct Solver Solver; // see app/solver.h

typedef struct {
    const char *name, *title;
    const char *topic;   // the gallery's heading
    const char *summary; // one short line
    const Setting *settings;
    size_t setting_count;

    // Draws the picture from the settings, the stage's size and the time, and from nothing else.
    // GL is in its default state and the stage is cleared to zero.
    void (*draw)(const Frame *frame);
    void (*explain)(const Probe *probe, Report *report);

    // The rest is optional.
    // Before each draw, outside the stage and unrecorded: uploads, and tests of the driver.
    void (*prepare)(const Frame *frame);
    // On another thread, while the driver loads: slow work that `prepare` would otherwise have to
    // do. Must not need GL.
    void (*warm_up)(void);
    // After any change: keeps settings that depend on each other in step. Must not need GL.
    void (*settle)(void);
    // Refuses a combination of settings. Must not need GL.
    bool (*check)(Error *error);
    // Whatever this changes must be a setting.
    bool (*pointer)(const Frame *frame, const Pointer *pointer);
    // Where the probe stands until the user moves it, in stage pixels. The centre if left out.
    Point (*marker)(const Frame *frame);
    // About how many pixels high the window's stage should be; it is then shown enlarged.
    // 0 asks for the screen's own pixels.
    int (*stage_rows)(void);
    // Whether the picture depends on frame->time with the present settings.
    bool (*moves)(void);
    // For a demo that plays by changing a setting. Returns false once it has reached the end.
    bool (*advance)(double seconds);
    // For --mask; must not need GL. One pixel a cell, white where filled. On success it may leave
    // a remark in `error`.
    bool (*mask)(Image *image, Error *error);
    // A CPU demo exports its algorithm, with a `main` that prints the raster. Must not need GL.
    bool (*export_algorithm)(Program *program, Error *error);
    // Returns true, and says why, if the settings give a result that could mislead. The command
    // line prints that on standard error. Must not need GL.
    bool (*warns)(Error *warning);
    const Solver *solver; // for `rasterlab solve NAME`

    const char *opens_with;   // the shell's settings to start from: "magnifier=on play=on"
    const char *gallery_with; // settings for the gallery's picture
    int report_lines;         // the height of the explanation; 9 if left out
    bool wide_code;           // more room for the code panel, for a demo that shows source
    bool opens_early;         // has no effect; kept so that demos which set it still compile
    // What lessons can point at and show, beyond what every demo has.
    const Exhibit *exhibits;
    size_t exhibit_count;
} Demo;

#define SETTINGS(table) .settings = (table), .setting_count = COUNT_OF(table)
#define EXHIBITS(table) .exhibits = (table), .exhibit_count = COUNT_OF(table)
