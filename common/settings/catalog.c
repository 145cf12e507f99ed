#include "settings/catalog.h"

#include "settings/names.h"

const Demo *catalog_find(const char *name, Error *error)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    for (int i = 0; i < catalog_count; i++) {
        if (names_match(name, catalog[i]->name)) {
            return catalog[i];
        }
        g_ptr_array_add(names, g_strdup(catalog[i]->name));
    }
    g_autofree char *suggestion = names_suggest(name, names);
    error_set(error, "there is no demo '%s'. %s", name, suggestion);
    return NULL;
}

int catalog_index(const Demo *demo)
{
    int index = 0;
    while (index < catalog_count - 1 && catalog[index] != demo) {
        index++;
    }
    return index;
}
