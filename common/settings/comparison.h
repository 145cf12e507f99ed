// The other picture of a comparison. It is the present state with the words of the setting
// `versus` applied, so whatever keeps the settings keeps the comparison too.
#pragma once

#include "settings/state.h"

// As state_apply, for words that a user gave: the words inside `versus` are checked as well.
bool comparison_apply_words(const Demo *demo, char **words, ParseContext context, Error *error);
// The other picture's settings, leaving the present ones as they are. NULL if the demo refuses.
GBytes *comparison_other_state(const Demo *demo, Error *error);
// Sets `versus` so that the other picture has the demo's settings in `other`.
bool comparison_hold(const Demo *demo, GBytes *other, Error *error);
// Whether `versus` names the setting.
bool comparison_sets(const Demo *demo, const Setting *setting);
void comparison_end(void);
