// The one file that is added to a user's program. It includes no header, so it builds wherever
// the program does.
#include "program/instrument.h"

#include "capture/hook.h"
#include "host/messages.h"

// Its struct is HookLink. It finds that at the first call, which may come before main.
static const char opening[] =
    "typedef void (*Entry)(void);\n"
    "typedef struct { unsigned waiting; int sites[%d]; Entry *entries; } Link;\n"
    "char *getenv(const char *);\n"
    "static Link *found;\n"
    "static Link *find(void) {\n"
    "    __UINTPTR_TYPE__ address = 0;\n"
    "    const char *digit = getenv(\"" HOST_LINK_VARIABLE "\");\n"
    "    for (; *digit; digit++) address = 10 * address + (*digit - '0');\n"
    "    return found = (Link *)address;\n"
    "}\n"
    "#define LINK (found ? found : find())\n"
    "void rasterlab_at(int site) { Link *link = LINK; link->sites[link->waiting++ %% %d] = site; "
    "}\n"
    "Entry rasterlab_hook(int index) { return LINK->entries[index]; }\n"
    // On Windows a header may ask for a function by its import; elsewhere, the program may define
    // one of these itself.
    "#ifdef _WIN32\n"
    "#define DEFINE(result, name, parameters) result name parameters; \\\n"
    "    Entry __imp_##name = (Entry)name; result name parameters\n"
    "#else\n"
    "#define DEFINE(result, name, parameters) \\\n"
    "    __attribute__((weak, visibility(\"hidden\"))) result name parameters\n"
    "#endif\n";

static void define(GString *source, const char *name, Site mention)
{
    const Hook *hook = hook_find(name);
    if (!hook) {
        g_string_append_printf(source, "DEFINE(int, %s, (void)) { return 0; }\n", name);
        return;
    }
    g_string_append_printf(source, "DEFINE(%s, %s, (%s)) {\n", hook->result, name,
                           hook->parameters);
    if (mention) {
        g_string_append_printf(source, "    if (!LINK->waiting) rasterlab_at(%d);\n", mention);
    }
    g_string_append_printf(source, "    %s((%s (*)(%s))LINK->entries[%d])(",
                           g_str_equal(hook->result, "void") ? "" : "return ", hook->result,
                           hook->parameters, (int)(hook - hooks));
    for (int i = 0; i < hook->type.argument_count; i++) {
        g_string_append_printf(source, "%sa%d", i ? ", " : "", i);
    }
    g_string_append(source, ");\n}\n");
}

char *stub_source(const CallSites *sites)
{
    GString *source = g_string_new("");
    g_string_printf(source, opening, MOST_WAITING_SITES, MOST_WAITING_SITES);
    define(source, "rasterlab_unfollowed", 0);
    GHashTableIter each;
    gpointer name = NULL;
    gpointer mention = NULL;
    for (g_hash_table_iter_init(&each, sites->functions);
         g_hash_table_iter_next(&each, &name, &mention);) {
        define(source, name, GPOINTER_TO_INT(mention));
    }
    return g_string_free(source, FALSE);
}
