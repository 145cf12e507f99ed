#include "program/build.h"

#include "io/file.h"
#include "io/number.h"

#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>

enum { LARGEST_SOURCE = 64 * MEGABYTE };

#if defined(_WIN32)
#define COMPILERS "gcc", "g++"
#define GETTING_ONE                                                                                \
    "install MSYS2 from msys2.org, and in its UCRT64 shell run: pacman -S "                        \
    "mingw-w64-ucrt-x86_64-gcc mingw-w64-ucrt-x86_64-freeglut"
#define LINKING "-shared -Wl,--export-all-symbols -lfreeglut -lglu32 -lopengl32"
#define GLEW_LIBRARY "-lglew32"
#define LIBRARY_NAME "program.dll"
#elif defined(__APPLE__)
#define COMPILERS "cc", "c++"
#define GETTING_ONE "run: xcode-select --install"
#define LINKING "-shared -framework GLUT -framework OpenGL"
#define GLEW_LIBRARY "-lGLEW"
#define LIBRARY_NAME "program.dylib"
#else
#define COMPILERS "cc", "c++"
#define GETTING_ONE                                                                                \
    "run: sudo apt install gcc g++ freeglut3-dev (Debian, Ubuntu), sudo dnf install gcc-c++ "      \
    "freeglut-devel (Fedora) or sudo pacman -S gcc freeglut (Arch)"
// -Bsymbolic keeps a global called `index` or `time` the program's own, as it would be alone.
#define LINKING "-shared -Wl,-Bsymbolic -Wl,--no-undefined -lglut -lGLU -lGL -lm"
#define GLEW_LIBRARY "-lGLEW"
#define LIBRARY_NAME "program.so"
#endif

typedef struct {
    const Recipe *recipe;
    Build *build;
    GPtrArray *objects;
    bool has_cxx;
} Job;

static bool is_cxx_name(const char *path)
{
    return g_regex_match_simple("\\.((?i)cpp|cc|cxx|c\\+\\+)$", path, G_REGEX_RAW, 0);
}

bool is_source_name(const char *word)
{
    return word && (g_str_has_suffix(word, ".c") || is_cxx_name(word));
}

static GBytes *read_now(const char *path)
{
    Bytes bytes;
    Error unused;
    return file_read(path, LARGEST_SOURCE, &bytes, &unused)
               ? g_bytes_new_with_free_func(bytes.data, bytes.size, free, bytes.data)
               : NULL;
}

static gint64 date_now(const char *path)
{
    GStatBuf status;
    return g_stat(path, &status) == 0 ? status.st_mtime : 0;
}

static void remember_text(Build *build, const char *path)
{
    if (!g_hash_table_contains(build->texts, path)) {
        const gint64 date = date_now(path);
        g_hash_table_insert(build->dates, g_strdup(path), g_memdup2(&date, sizeof date));
        GBytes *text = read_now(path);
        g_hash_table_insert(build->texts, g_strdup(path), text ? text : g_bytes_new("", 0));
    }
}

bool build_is_outdated(const Build *build)
{
    GHashTableIter each;
    gpointer path = NULL;
    gpointer text = NULL;
    for (g_hash_table_iter_init(&each, build->texts);
         g_hash_table_iter_next(&each, &path, &text);) {
        // An editor may remove a file for a moment while it saves.
        g_autoptr(GBytes) now = read_now(path);
        const gint64 *date = g_hash_table_lookup(build->dates, path);
        if (now && (!g_bytes_equal(now, text) || date_now(path) != *date)) {
            return true;
        }
    }
    return false;
}

static bool fail(Build *build, BuildOutcome outcome, const char *messages)
{
    g_free(build->messages);
    build->outcome = outcome;
    build->messages = g_strchomp(g_utf8_make_valid(messages, -1));
    return false;
}

// CC may be a path with spaces in it, or several words, such as "ccache gcc".
static GStrvBuilder *compiler_command(const Job *job, bool is_cxx)
{
    static const char *const usual[] = {COMPILERS};
    const char *given = g_environ_getenv(job->recipe->environment, is_cxx ? "CXX" : "CC");
    const char *text = given && *given ? given : usual[is_cxx];
    GStrvBuilder *command = g_strv_builder_new();
    g_auto(GStrv) words = NULL;
    if (g_file_test(text, G_FILE_TEST_IS_REGULAR) ||
        !g_shell_parse_argv(text, NULL, &words, NULL)) {
        g_strv_builder_add(command, text);
    }
    for (char **word = words; word && *word; word++) {
        g_strv_builder_add(command, *word);
    }
    return command;
}

static void add_words(GStrvBuilder *command, const char *text)
{
    g_auto(GStrv) words = g_strsplit(text, " ", -1);
    for (char **word = words; *word; word++) {
        g_strv_builder_add(command, *word);
    }
}

// -o is left out, since it would write in the user's folder. So is the other language's -std.
static void add_flags(GStrvBuilder *command, const Job *job, bool is_cxx)
{
    for (char **flag = job->recipe->flags; *flag; flag++) {
        if (g_str_equal(*flag, "-o") && flag[1]) {
            flag++;
        } else if (!job->has_cxx || !g_str_has_prefix(*flag, "-std=") ||
                   (strstr(*flag, "++") != NULL) == is_cxx) {
            g_strv_builder_add(command, *flag);
        }
    }
}

static bool run(const Job *job, GStrvBuilder *command)
{
    g_auto(GStrv) words = g_strv_builder_end(command);
    g_strv_builder_unref(command);
    g_autofree char *printed = NULL;
    g_autofree char *errors = NULL;
    g_autoptr(GError) failure = NULL;
    int status = 0;
    if (!g_spawn_sync(NULL, words, job->recipe->environment, G_SPAWN_SEARCH_PATH, NULL, NULL,
                      &printed, &errors, &status, &failure)) {
        g_autofree char *advice = g_strdup_printf(
            "there is no compiler to build it with: '%s' cannot be run. To get one, " GETTING_ONE
            ". To use another, set CC or CXX",
            words[0]);
        return fail(job->build, BUILD_CANNOT_START, advice);
    }
    g_autofree char *all = g_strconcat(errors, printed, NULL);
    return status == 0 || fail(job->build, BUILD_HAS_ERRORS,
                               *all ? all : "The compiler failed, and gave no reason.");
}

static char *path_in_folder(const Job *job, const char *suffix)
{
    return g_build_filename(job->build->folder, phrase("%u%s", job->objects->len, suffix).text,
                            NULL);
}

static bool write_text(const Job *job, const char *path, const char *text)
{
    g_autoptr(GError) failure = NULL;
    return g_file_set_contents_full(path, text, -1, G_FILE_SET_CONTENTS_NONE, 0600, &failure) ||
           fail(job->build, BUILD_CANNOT_START, failure->message);
}

static bool compile(const Job *job, GStrvBuilder *command, const char *path)
{
    char *object = path_in_folder(job, ".o");
    g_ptr_array_add(job->objects, object);
    add_words(command, "-w -fPIC -c");
    g_strv_builder_add_many(command, path, "-o", object, NULL);
    return run(job, command);
}

// Compiles the file as it stands, so that any error is worded as the user would see it alone.
static bool check_unchanged(const Job *job, const char *source)
{
    GStrvBuilder *command = compiler_command(job, is_cxx_name(source));
    add_flags(command, job, is_cxx_name(source));
    g_strv_builder_add_many(command, "-fsyntax-only", source, NULL);
    return run(job, command);
}

static bool makes_warnings_errors(const Job *job)
{
    for (char **flag = job->recipe->flags; *flag; flag++) {
        if (g_str_has_prefix(*flag, "-Werror") || g_str_equal(*flag, "-pedantic-errors")) {
            return true;
        }
    }
    return false;
}

static bool compile_source(const Job *job, const char *source)
{
    const bool is_cxx = is_cxx_name(source);
    g_autofree char *path = path_in_folder(job, is_cxx ? ".ii" : ".i");
    GStrvBuilder *command = compiler_command(job, is_cxx);
    add_flags(command, job, is_cxx);
    add_words(command, "-w -fPIC -DGLUT_DISABLE_ATEXIT_HACK -E");
    g_strv_builder_add_many(command, source, "-o", path, NULL);
    g_autofree char *text = NULL;
    if (!run(job, command) ||
        (!g_file_get_contents(path, &text, NULL, NULL) &&
         !fail(job->build, BUILD_HAS_ERRORS, "The compiler wrote nothing."))) {
        return false;
    }
    CallSites *sites = &job->build->sites;
    g_autofree char *marked = instrument(text, is_cxx, sites);
    for (guint i = 0; i < sites->files->len; i++) {
        remember_text(job->build, sites->files->pdata[i]);
    }
    if (!write_text(job, path, marked) ||
        (makes_warnings_errors(job) && !check_unchanged(job, source))) {
        return false;
    }
    command = compiler_command(job, is_cxx);
    g_strv_builder_add(command, "-g1"); // so that the linker can name a line
    add_flags(command, job, is_cxx);
    if (compile(job, command, path)) {
        return true;
    }
    if (check_unchanged(job, source)) {
        g_autofree char *excuse =
            g_strconcat("it compiles alone, but not once Rasterlab has marked "
                        "its GL calls:\n",
                        job->build->messages, NULL);
        fail(job->build, BUILD_CANNOT_START, excuse);
    }
    return false;
}

static bool link_library(const Job *job)
{
    Build *build = job->build;
    g_autofree char *path = path_in_folder(job, ".c");
    g_autofree char *stub = stub_source(&build->sites);
    if (!write_text(job, path, stub)) {
        return false;
    }
    GStrvBuilder *command = compiler_command(job, job->has_cxx);
    add_words(command, "-O1 -x c");
    if (!compile(job, command, path)) {
        return false;
    }
    build->library = g_build_filename(build->folder, LIBRARY_NAME, NULL);
    command = compiler_command(job, job->has_cxx);
    for (guint i = 0; i < job->objects->len; i++) {
        g_strv_builder_add(command, job->objects->pdata[i]);
    }
    add_flags(command, job, job->has_cxx);
    add_words(command, build->sites.uses_glew ? "-w " GLEW_LIBRARY " " LINKING : "-w " LINKING);
    g_strv_builder_add_many(command, "-o", build->library, NULL);
    return run(job, command);
}

static bool check_kind_of_program(Build *build)
{
    if (build->sites.other_toolkit) {
        return fail(build, BUILD_CANNOT_START,
                    phrase("it makes its window with %s, and Rasterlab can follow only GLUT",
                           build->sites.other_toolkit)
                        .text);
    }
    return build->sites.has_main ||
           fail(build, BUILD_HAS_ERRORS,
                "There is no function called main. Name every source file of the program.");
}

static const char *known_file(const Build *build, const char *path)
{
    g_autofree char *wanted = g_canonicalize_filename(path, NULL);
    for (guint i = 0; i < build->sites.files->len; i++) {
        g_autofree char *whole = g_canonicalize_filename(build->sites.files->pdata[i], NULL);
        if (g_str_equal(whole, wanted)) {
            return g_intern_string(build->sites.files->pdata[i]);
        }
    }
    return NULL;
}

// "mine.c:12:5: error: ..." or, from the linker, "mine.c:12: undefined reference to ...".
static void find_first_error(Build *build)
{
    g_autoptr(GRegex) pattern =
        g_regex_new("^(?:\\S*ld: )?(.+?):(\\d+):(?:\\d+:)? (?!warning|note| )(.+)$",
                    G_REGEX_MULTILINE, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    g_regex_match(pattern, build->messages, 0, &match);
    for (; g_match_info_matches(match) && !build->fault_at.file; g_match_info_next(match, NULL)) {
        g_auto(GStrv) parts = g_match_info_fetch_all(match);
        // A header whose own #include failed is not known yet, and is the file that will be mended.
        if (!known_file(build, parts[1]) && !g_path_is_absolute(parts[1]) &&
            g_file_test(parts[1], G_FILE_TEST_IS_REGULAR)) {
            g_ptr_array_add(build->sites.files, g_strdup(parts[1]));
            remember_text(build, parts[1]);
        }
        build->fault_at = (SourcePlace){known_file(build, parts[1]), (int)strtol(parts[2], 0, 10)};
        build->fault = build->fault_at.file ? g_strdup(parts[3]) : NULL;
    }
    if (!build->fault) {
        build->fault = g_strndup(
            build->messages, g_utf8_offset_to_pointer(
                                 build->messages, MIN(400, g_utf8_strlen(build->messages, -1))) -
                                 build->messages);
    }
}

Build *build_new(const Recipe *recipe)
{
    Build *build = g_new0(Build, 1);
    call_sites_start(&build->sites);
    build->texts =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_bytes_unref);
    build->dates = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(GPtrArray) objects = g_ptr_array_new_with_free_func(g_free);
    Job job = {recipe, build, objects};
    GPtrArray *files = build->sites.files;
    for (char **source = recipe->sources; *source; source++) {
        // The compiler would take these for an option, and for a file of options.
        g_ptr_array_add(files, g_strconcat(strchr("-@", **source) ? "./" : "", *source, NULL));
        remember_text(build, files->pdata[files->len - 1]);
        job.has_cxx |= is_cxx_name(*source);
    }
    g_autoptr(GError) failure = NULL;
    build->folder = g_dir_make_tmp("rasterlab-XXXXXX", &failure);
    bool is_good = build->folder || fail(build, BUILD_CANNOT_START, failure->message);
    for (guint i = 0; is_good && recipe->sources[i]; i++) {
        is_good = compile_source(&job, files->pdata[i]);
    }
    if (!is_good || !check_kind_of_program(build) || !link_library(&job)) {
        find_first_error(build);
        build_remove_files(build);
    }
    return build;
}

void build_remove_files(Build *build)
{
    g_autoptr(GDir) folder = build->folder ? g_dir_open(build->folder, 0, NULL) : NULL;
    for (const char *name; folder && (name = g_dir_read_name(folder));) {
        g_autofree char *path = g_build_filename(build->folder, name, NULL);
        g_remove(path);
    }
    g_clear_pointer(&folder, g_dir_close);
    if (build->folder && g_rmdir(build->folder) == 0) {
        g_clear_pointer(&build->folder, g_free);
    }
}

void build_free(Build *build)
{
    if (!build) {
        return;
    }
    build_remove_files(build);
    g_free(build->folder);
    g_free(build->library);
    g_free(build->messages);
    g_free(build->fault);
    call_sites_clear(&build->sites);
    g_hash_table_unref(build->texts);
    g_hash_table_unref(build->dates);
    g_free(build);
}

const SourcePlace *build_place(const Build *build, Site site)
{
    const bool exists = build && site > 0 && (guint)site < build->sites.places->len;
    return exists ? &g_array_index(build->sites.places, SourcePlace, site) : NULL;
}
