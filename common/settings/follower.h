// Follows what pasted code does, in order, as OpenGL would, and writes it as a demo's settings.
// What the demo cannot show, such as a second blend function, is refused rather than left out.
#pragma once

#include "app/demo.h"
#include "notation/calls.h"

// The settings of a blend: its source factor, destination factor and equation.
enum { RULE_PARTS = 3 };
extern const char *const color_parts[RULE_PARTS];
extern const char *const alpha_parts[RULE_PARTS];
// −1 if the name is not among them.
int rule_part_in(const char *const parts[RULE_PARTS], const char *name);

typedef enum { BLENDING_UNSAID, BLENDING_OFF, BLENDING_ON } Blending;

typedef struct {
    const Demo *demo;
    Error *error;
    GPtrArray *words;      // the result
    GPtrArray *held;       // changes made after a draw, which count only if another follows
    GHashTable *values;    // of the settings that the code has set
    GHashTable *variables; // their text, by name
    GHashTable *unused;    // the statements that set those that nothing has read

    GPtrArray *colors; // of the polygons
    GArray *blendings; // of those that code drew
    Blending blending;
    char *color, *clear_color;
    bool has_draw_calls, has_drawn, is_new_polygon;
    int colors_to_come, vertices;
    int vertices_in_color; // since the last glBegin or change of colour
    Vec3 scale;

    bool sets_rule, sets_alpha, line_says_separate;
    bool alpha_follows[RULE_PARTS];
} Follower;

bool follower_take(Follower *follower, const Effect *effect);
// Adds the words that only the whole code decides: the colours, the first polygon and alpha's rule.
// With `keeps_colors`, the colours stay in `colors` and get no words.
bool follower_finish(Follower *follower, bool keeps_colors);

// For the follower's two files.
bool follower_has(const Follower *follower, const char *name);
void follower_add_word(GPtrArray *words, const char *name, const char *value);
bool follower_draw(Follower *follower);
