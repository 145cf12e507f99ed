// The settings that every demo has. They say how it is looked at, and never change the stage.
#pragma once

#include "app/setting.h"

// Where the other picture of a comparison goes, or how the two are merged.
typedef enum {
    COMPARE_OFF,
    COMPARE_LEFT,
    COMPARE_RIGHT,
    COMPARE_WIPE,
    COMPARE_DIFFERENCE,
} CompareMode;

typedef struct {
    Point marker; // NaN while the demo chooses
    bool magnifier;
    int magnifier_size;
    bool play;
    CompareMode compare;
    SettingText versus; // see settings/comparison.h
    float wipe;
} Viewing;

enum { VIEWING_SETTING_COUNT = 7, MAGNIFIER_SMALLEST = 3, MAGNIFIER_LARGEST = 63 };

extern Viewing viewing;
extern const Setting viewing_settings[VIEWING_SETTING_COUNT];

// The marker is kept in units that hold still when the window is resized.
Point marker_to_stage(Point marker, Size stage);
Point marker_from_stage(Cell pixel, Size stage);
