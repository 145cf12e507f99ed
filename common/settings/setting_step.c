#include "settings/setting_step.h"

#include "settings/setting_text.h"

#include <glib.h>
#include <math.h>

bool setting_can_step(const Setting *setting)
{
    return setting->type != SETTING_TEXT && setting->type != SETTING_BUTTON && !setting->none;
}

static double top_of(const Setting *setting)
{
    const int upper = setting->upper ? setting->upper() : -1;
    const double top = setting->cap   ? *setting->cap
                       : upper >= 0   ? upper
                       : setting->top ? setting->top()
                                      : setting->maximum;
    return clamp(top, setting->minimum, setting->maximum);
}

static double step_of(const Setting *setting)
{
    if (setting->step > 0 && setting->top) {
        // The step grows with the top by powers of ten, so that there are at most 200 stops.
        return setting->step * pow(10, ceil(log10(fmax(1, top_of(setting) / setting->step / 200))));
    }
    if (setting->step > 0) {
        return setting->step;
    }
    if (setting->type == SETTING_INTEGER || setting->whole) {
        return 1;
    }
    const double rough =
        ((setting->top ? top_of(setting) : setting->maximum) - setting->minimum) / 20;
    const double decade = pow(10, floor(log10(rough) + 1e-9));
    return decade * (rough / decade < 1.999 ? 1 : rough / decade < 4.999 ? 2 : 5);
}

// Clears the binary dust from 3 × 0.1, which would show in the printed command.
static double tidy(double value)
{
    return round(value * 1e6) / 1e6;
}

// The slider is linear in this. A range that doubles from 0 has 0 as its stop before 1.
static double on_slider(const Setting *setting, double value)
{
    return setting->doubles ? log2(value > 0 ? value : 0.5) : value;
}

static double from_doublings(const Setting *setting, double doublings)
{
    const bool is_zero = setting->minimum <= 0 && doublings < -0.5;
    return is_zero                            ? 0
           : setting->type == SETTING_INTEGER ? round(exp2(doublings))
                                              : tidy(exp2(doublings));
}

static double next_number(const Setting *setting, double value, int direction, bool wraps)
{
    const double low = setting->minimum;
    const double high = top_of(setting);
    // A value that was typed may be beyond the slider's end.
    if (direction > 0 ? (float)value >= (float)high : (float)value <= (float)low) {
        return !wraps ? value : direction > 0 ? low : high;
    }
    // From a typed value between two stops, the first press goes to the nearer stop that way.
    const double place = setting->doubles ? on_slider(setting, value) : value / step_of(setting);
    const double stop = direction > 0 ? floor(place + 1e-3) + 1 : ceil(place - 1e-3) - 1;
    return clamp(setting->doubles ? from_doublings(setting, stop) : tidy(stop * step_of(setting)),
                 low, high);
}

static void step_choice(const Setting *setting, int direction)
{
    const int count = (int)setting->choice_count;
    const Choice *now = choice_by_value(setting->choices, count, *setting->variable.choice);
    int index = now ? (int)(now - setting->choices) : 0;
    do {
        index = wrap_int(index + direction, count);
    } while (setting->choices[index].unlisted);
    *setting->variable.choice = setting->choices[index].value;
}

// The user's own file takes a place after the built-in names, so stepping past does not lose it.
static void step_file(const Setting *setting, int direction)
{
    static GHashTable *own_files;
    if (!own_files) {
        own_files = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    }
    SettingText *value = setting->variable.text;
    const int names = (int)setting->choice_count;
    const Choice *now = choice_by_name(setting->choices, names, value->text);
    if (!now) {
        g_hash_table_insert(own_files, value, g_strdup(value->text));
    }
    const char *own = g_hash_table_lookup(own_files, value);
    int index = now ? (int)(now - setting->choices) : names;
    do {
        index = wrap_int(index + direction, names + (own != NULL));
    } while (index < names && setting->choices[index].unlisted);
    g_strlcpy(value->text, index < names ? setting->choices[index].name : own, sizeof value->text);
}

static void step_color(Rgba *color, int direction)
{
    static const Rgba palette[] = {{1, 0, 0, 0}, {1, 1, 0, 0},          {0, 1, 0, 0},
                                   {0, 1, 1, 0}, {0, 0, 1, 0},          {1, 0, 1, 0},
                                   {1, 1, 1, 0}, {0.5F, 0.5F, 0.5F, 0}, {0, 0, 0, 0}};
    const float alpha = color->a;
    const Rgba hue = {color->r, color->g, color->b, 0};
    int nearest = 0;
    for (int i = 1; i < (int)COUNT_OF(palette); i++) {
        if (rgba_distance(palette[i], hue) < rgba_distance(palette[nearest], hue)) {
            nearest = i;
        }
    }
    *color = palette[wrap_int(nearest + direction, COUNT_OF(palette))];
    color->a = alpha;
}

// Through its names if it has any, or else along x.
static void step_vector(const Setting *setting, int direction, bool wraps)
{
    Vec3 *vector = setting->variable.vector;
    if (!setting->choices) {
        vector->x = next_number(setting, vector->x, direction, wraps);
        return;
    }
    const Choice *now = setting_vector_name(setting);
    unsigned index = (now ? now : setting->choices)->value;
    Setting names = *setting;
    names.variable.choice = &index;
    step_choice(&names, direction);
    *vector = setting->vectors[index];
}

static void step_size(const Setting *setting, int direction)
{
    Size *size = setting->variable.size;
    const double factor = direction > 0 ? 2 : 0.5;
    const Size next = {(int)(size->width * factor), (int)(size->height * factor)};
    if (MIN(next.width, next.height) >= setting->minimum &&
        MAX(next.width, next.height) <= setting->maximum) {
        *size = next;
    }
}

void setting_step(const Setting *setting, int direction, bool wraps)
{
    switch (setting->type) {
    case SETTING_CHOICE: step_choice(setting, direction); break;
    case SETTING_SWITCH: *setting->variable.on = !*setting->variable.on; break;
    case SETTING_NUMBER:
        *setting->variable.number =
            next_number(setting, *setting->variable.number, direction, wraps);
        break;
    case SETTING_INTEGER:
        *setting->variable.integer =
            next_number(setting, *setting->variable.integer, direction, wraps);
        break;
    case SETTING_POINT:
        setting->variable.point->x =
            next_number(setting, setting->variable.point->x, direction, wraps);
        break;
    case SETTING_COLOR: step_color(setting->variable.color, direction); break;
    case SETTING_VECTOR: step_vector(setting, direction, wraps); break;
    case SETTING_SIZE: step_size(setting, direction); break;
    case SETTING_FILE: step_file(setting, direction); break;
    case SETTING_TEXT:
    case SETTING_BUTTON: break;
    }
}

double setting_fraction(const Setting *setting)
{
    const double value = setting->type == SETTING_INTEGER ? (double)*setting->variable.integer
                                                          : *setting->variable.number;
    const double low = on_slider(setting, setting->minimum);
    const double high = on_slider(setting, top_of(setting));
    return high > low ? (on_slider(setting, value) - low) / (high - low) : 0;
}

void setting_slide(const Setting *setting, int channel, double fraction)
{
    fraction = clamp(fraction, 0, 1);
    if (setting->type == SETTING_COLOR) {
        Rgba *color = setting->variable.color;
        *color = rgba_with_channel(*color, channel, round(fraction * 20) / 20);
        return;
    }
    const double low = on_slider(setting, setting->minimum);
    const double place = low + fraction * (on_slider(setting, top_of(setting)) - low);
    const double step = step_of(setting);
    double value =
        setting->doubles
            ? from_doublings(setting, setting->type == SETTING_INTEGER ? place : round(place))
            : tidy(round(place / step) * step);
    value = fraction == 1 ? top_of(setting) : clamp(value, setting->minimum, top_of(setting));
    if (setting->type == SETTING_INTEGER) {
        *setting->variable.integer = (int)value;
    } else {
        *setting->variable.number = (float)value;
    }
}
