#include "app/viewing.h"

#include <math.h>

enum { MARKER_REACH = 10000 };

Viewing viewing = {.marker = {NAN, NAN}, .magnifier_size = 11, .wipe = 0.5F};

static const Choice compare_modes[] = {
    {"off", COMPARE_OFF},
    {"left", COMPARE_LEFT},
    {"right", COMPARE_RIGHT},
    {"wipe", COMPARE_WIPE},
    {"difference", COMPARE_DIFFERENCE},
};

const Setting viewing_settings[VIEWING_SETTING_COUNT] = {
    {.name = "marker",
     POINT(&viewing.marker, -MARKER_REACH, MARKER_REACH),
     .none = "auto",
     .unlisted = true,
     .help = "The probed point: 0,0 is the stage's centre, and 1 is half its shorter side"},
    {.name = "magnifier",
     SWITCH(&viewing.magnifier),
     .unlisted = true,
     .help = "Enlarge the pixels around the probe (F3)"},
    {.name = "magnifier-size",
     INTEGER(&viewing.magnifier_size, MAGNIFIER_SMALLEST, MAGNIFIER_LARGEST),
     .unlisted = true,
     .help = "How many pixels the magnifier shows across (the wheel)"},
    {.name = "play", SWITCH(&viewing.play), .unlisted = true, .help = "Run the animation (Space)"},
    {.name = "compare",
     CHOICE(&viewing.compare, compare_modes),
     .unlisted = true,
     .help = "Where a second picture goes, or how it is merged with the first (F2)"},
    {.name = "versus",
     TEXT(&viewing.versus, NULL),
     .when = "compare=left|right|wipe|difference",
     .unlisted = true,
     .help = "The settings in which the second picture differs, as in versus='a=1 b=2'"},
    {.name = "wipe-at",
     NUMBER(&viewing.wipe, 0, 1),
     .unlisted = true,
     .help = "How far across compare=wipe changes from one picture to the other"},
};

static double unit_of(Size stage)
{
    return fmin(stage.width, stage.height) / 2;
}

Point marker_to_stage(Point marker, Size stage)
{
    return (Point){stage.width / 2.0 + marker.x * unit_of(stage),
                   stage.height / 2.0 + marker.y * unit_of(stage)};
}

Point marker_from_stage(Cell pixel, Size stage)
{
    const double x = (pixel.x + 0.5 - stage.width / 2.0) / unit_of(stage);
    const double y = (pixel.y + 0.5 - stage.height / 2.0) / unit_of(stage);
    return (Point){clamp(round(x * 1e4) / 1e4, -MARKER_REACH, MARKER_REACH),
                   clamp(round(y * 1e4) / 1e4, -MARKER_REACH, MARKER_REACH)};
}
