#include "app/setting.h"

#include <string.h>

const Choice *choice_by_value(const Choice *choices, size_t count, unsigned value)
{
    for (size_t i = 0; i < count; i++) {
        if (choices[i].value == value) {
            return &choices[i];
        }
    }
    return NULL;
}

const Choice *choice_by_name(const Choice *choices, size_t count, const char *name)
{
    for (size_t i = 0; i < count; i++) {
        if (strcmp(choices[i].name, name) == 0) {
            return &choices[i];
        }
    }
    return NULL;
}
