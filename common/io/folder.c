#include "io/folder.h"

#include <stdbool.h>
#include <string.h>

enum { MOST_ENTRIES_READ = 20000 };

static bool suits(const char *name, const char *suffixes)
{
    const char *dot = strrchr(name, '.');
    g_autofree char *suffix = g_ascii_strdown(dot ? dot + 1 : "", -1);
    g_auto(GStrv) wanted = g_strsplit(suffixes ? suffixes : "", " ", -1);
    return !suffixes || g_strv_contains((const char *const *)wanted, suffix);
}

static gint files_first(gconstpointer left, gconstpointer right)
{
    const char *paths[] = {*(const char *const *)left, *(const char *const *)right};
    const int order = g_str_has_suffix(paths[0], "/") - g_str_has_suffix(paths[1], "/");
    return order ? order : g_ascii_strcasecmp(paths[0], paths[1]);
}

GPtrArray *folder_list(const char *start, const char *suffixes)
{
    const char *stem = start + strlen(start);
    while (stem > start && !G_IS_DIR_SEPARATOR(stem[-1])) {
        stem--;
    }
    g_autofree char *folder = g_strndup(start, (gsize)(stem - start));
    g_autofree char *place = g_str_has_prefix(folder, "~/")
                                 ? g_build_filename(g_get_home_dir(), folder + 2, NULL)
                                 : g_strdup(*folder ? folder : ".");
    g_autoptr(GDir) entries = g_dir_open(place, 0, NULL);
    GPtrArray *paths = g_ptr_array_new_with_free_func(g_free);
    const char *name;
    for (int read = 0; entries && read < MOST_ENTRIES_READ && (name = g_dir_read_name(entries));
         read++) {
        if (g_str_has_prefix(name, stem) && (*name != '.' || *stem) &&
            g_utf8_validate(name, -1, NULL)) {
            g_autofree char *path = g_build_filename(place, name, NULL);
            if (g_file_test(path, G_FILE_TEST_IS_DIR)) {
                g_ptr_array_add(paths, g_strconcat(folder, name, "/", NULL));
            } else if (suits(name, suffixes) && g_file_test(path, G_FILE_TEST_IS_REGULAR)) {
                g_ptr_array_add(paths, g_strconcat(folder, name, NULL));
            }
        }
    }
    g_ptr_array_sort(paths, files_first);
    return paths;
}
