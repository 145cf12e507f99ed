// A demo's settings taken together: reset them, save them, set them from words, write them as
// words.
#pragma once

#include "app/demo.h"
#include "settings/setting_text.h"

// The demo's own settings come first, then the ones that every demo has.
// A command with no picture, such as `solve`, has only its own.
size_t state_setting_count(const Demo *demo);
const Setting *state_setting(const Demo *demo, size_t index);
// NULL when there is none of that name.
const Setting *state_find(const Demo *demo, const char *name);
const Setting *state_find_word(const Demo *demo, const char *word); // by name=value
// The same, but the error suggests a name.
const Setting *state_require(const Demo *demo, const char *name, Error *error);
// Whether the setting's `when` holds.
bool state_shows(const Demo *demo, const Setting *setting);

// Must come before anything else changes a demo's settings: the first call learns the defaults.
void state_reset(const Demo *demo);
GBytes *state_save(const Demo *demo);
void state_restore(const Demo *demo, GBytes *saved);
bool state_differs(const Demo *demo, GBytes *saved, const Setting *setting);
// Whether two saved states agree in the demo's own settings, which are what its picture depends on.
bool state_same_for_demo(const Demo *demo, GBytes *left, GBytes *right);

// Applies "name=value" words and pasted code on top of the present state. On failure nothing has
// changed.
bool state_apply(const Demo *demo, char **words, ParseContext context, Error *error);
// The same for the project's own text, such as "view=grid preset=add", which may be NULL.
void state_apply_line(const Demo *demo, const char *line);
// Brings settings that depend on each other into step. Applying and committing do it too.
void state_settle(const Demo *demo);
// The same for what is typed in a setting's box: its value, or code, which may set any setting.
bool state_type(const Demo *demo, const Setting *setting, const char *text, Error *error);
// Finishes a change made directly to `setting` (NULL if a drag changed several).
// If the demo refuses the result, this restores `before`.
bool state_commit(const Demo *demo, const Setting *setting, GBytes *before, Error *error);

// Adds to `words` until applying them to `base` gives the present state.
void state_describe(const Demo *demo, GBytes *base, GPtrArray *words);
// The words that lead from the defaults to the present state.
GPtrArray *state_words(const Demo *demo);
// Those words as a line, quoted for a shell, after `program` (which may be NULL) and the demo's
// name. Files in `folder`, unless it is NULL, are named from there. Release with g_free.
char *state_command(const char *program, const Demo *demo, double time, const char *folder);
// The same for another person's computer: a file outside `folder` keeps only its name.
char *state_command_for_others(const Demo *demo, double time, const char *folder);
