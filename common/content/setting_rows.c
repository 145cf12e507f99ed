#include "content/setting_rows.h"

#include "settings/setting_step.h"
#include "settings/state.h"

#include <string.h>

static SettingRow row_for(const Demo *demo, int index)
{
    const Setting *setting = state_setting(demo, index);
    SettingRow row = {index,
                      setting->key,
                      setting->name,
                      setting->help,
                      ROW_TEXT,
                      setting_display(setting),
                      .is_unset = setting->type == SETTING_COLOR && setting_is_unset(setting),
                      .hidden = setting->unlisted || !state_shows(demo, setting)};
    if (setting->type == SETTING_SWITCH) {
        row.kind = ROW_SWITCH;
        row.fraction = *setting->variable.on;
    } else if (setting->type == SETTING_NUMBER || setting->type == SETTING_INTEGER) {
        // A slider is no use for picking one of a million seeds.
        const bool is_label = setting->type == SETTING_INTEGER && setting->maximum > 1e5 &&
                              !setting->upper && !setting->doubles;
        row.kind = is_label ? ROW_TEXT : ROW_SLIDER;
        row.fraction = setting_fraction(setting);
    } else if (setting->type == SETTING_COLOR && !row.is_unset) {
        row.kind = ROW_COLOR;
        row.color = rgba_clamp(*setting->variable.color);
    } else if (setting->type == SETTING_BUTTON) {
        row.kind = ROW_BUTTON;
    }
    return row;
}

void setting_rows_compare(const Demo *demo, GArray *rows, GBytes *other)
{
    g_autoptr(GBytes) live = state_save(demo);
    g_autoptr(GPtrArray) live_values = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < rows->len; i++) {
        g_ptr_array_add(live_values, setting_format(state_setting(demo, i)));
    }
    state_restore(demo, other);
    for (guint i = 0; i < rows->len; i++) {
        g_autofree char *value = setting_format(state_setting(demo, i));
        SettingRow *row = &g_array_index(rows, SettingRow, i);
        if (strcmp(value, live_values->pdata[i]) != 0) {
            row->other_value = *value ? setting_display(state_setting(demo, i)) : phrase("none");
            row->hidden = false;
        }
    }
    state_restore(demo, live);
}

bool beat_invites(const Beat *beat, const char *setting)
{
    for (guint i = 0; beat && i < beat->cues->len; i++) {
        const Cue *cue = beat->cues->pdata[i];
        if (cue->kind == CUE_TRY &&
            g_ptr_array_find_with_equal_func(cue->settings, setting, g_str_equal, NULL)) {
            return true;
        }
    }
    return false;
}

GArray *setting_rows_new(const Demo *demo, int selected, const Beat *beat)
{
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(SettingRow));
    for (int i = 0; demo && i < (int)demo->setting_count; i++) {
        SettingRow row = row_for(demo, i);
        row.selected = i == selected;
        row.invited = beat_invites(beat, row.name);
        row.changed = beat && state_differs(demo, beat->state, state_setting(demo, i));
        g_array_append_val(rows, row);
    }
    return rows;
}
