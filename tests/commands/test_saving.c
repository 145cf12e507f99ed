// Saving loses nothing. This program runs itself under strace, which makes each system call of a
// save fail in turn.
// Needs Linux: it uses strace.
#include "io/save.h"
#include "settings/notebook.h"
#include "settings/state.h"
#include "support/check.h"
#include "support/gpu.h"
#include "support/process.h"

#include <glib/gstdio.h>
#include <unistd.h>

enum { SAVED = 0, NOT_SAVED = 3, NOBODY = 65534 };

static const char old_text[] = "blend\n";
static const char marker[] = "save-marker";
static char *self;

typedef struct {
    const char *job;
    const char *written, *with; // the file that a successful save leaves, and its text
} Save;

static bool do_job(const char *job, const Demo *demo, Error *message)
{
    if (g_str_equal(job, "fresh")) {
        SavedFile saved;
        const bool went_well = save_fresh("x", "txt", "new", 3, &saved, message);
        if (went_well) {
            save_describe(&saved, "Saved", message);
        }
        return went_well;
    }
    if (g_str_has_prefix(job, "step")) {
        g_autofree char *path = g_str_equal(job, "step") ? g_strdup("old") : NULL;
        return notebook_add(&path, demo, 0, "", message);
    }
    return file_write(job, "new", 3, message);
}

// The child's side. The two calls of access show in the trace, around the save's own calls.
static int run_job(const char *job)
{
    // Root may write anywhere.
    if (g_getenv("AS_NOBODY") && getuid() == 0 && setuid(NOBODY) != 0) {
        return EXIT_FAILURE;
    }
    const Demo *demo = demo_from("fog");
    Error message = {""};
    g_access(marker, F_OK);
    const bool saved = do_job(job, demo, &message);
    g_access(marker, F_OK);
    puts(message.message);
    fflush(stdout);
    _exit(saved ? SAVED : NOT_SAVED); // LeakSanitizer cannot run under strace
}

static const Outcome *run_traced(const char *job, const char *fault)
{
    return run_shell("rm -rf here && mkdir here && cd here && echo blend >old && chmod 600 old && "
                     "cp old rasterlab-x-001.txt && ln -s old link && "
                     "HOME=$PWD XDG_CONFIG_HOME=$PWD strace -qq -o ../trace %s %s %s",
                     fault, self, job);
}

static bool holds(const char *name, const char *text)
{
    g_autofree char *path = g_build_filename(scratch("here"), name, NULL);
    g_autofree char *found = NULL;
    return g_file_get_contents(path, &found, NULL, NULL) && g_str_equal(found, text);
}

static void check_folder(const Save *save, int status, const char *fault)
{
    const bool is_written = holds(save->written, save->with);
    REQUIRE(status != SAVED || is_written, "%s, %s: it claimed to save", save->job, fault);
    REQUIRE(status != NOT_SAVED || !is_written, "%s, %s: it claimed to fail", save->job, fault);
    const bool is_replaced = is_written && g_str_equal(save->written, "old");
    REQUIRE(is_replaced || holds("old", old_text), "%s, %s: damaged a file", save->job, fault);
    REQUIRE(holds("rasterlab-x-001.txt", old_text), "%s, %s: lost a picture", save->job, fault);
    REQUIRE(g_file_test(scratch("here/link"), G_FILE_TEST_IS_SYMLINK), "%s, %s: replaced the link",
            save->job, fault);
    GStatBuf old;
    REQUIRE(g_stat(scratch("here/old"), &old) == 0 && (old.st_mode & 0777) == 0600,
            "%s, %s: changed the permissions", save->job, fault);
}

// strace's options to spoil each call of the save in each way.
static GPtrArray *faults_of(const char *trace)
{
    // Once; from then on; and by stopping the program dead.
    static const char *const ways[][2] = {{"error=EIO", ""},
                                          {"error=EACCES", ""},
                                          {"error=EINTR", ""},
                                          {"error=ENOSPC", "+"},
                                          {"signal=KILL", ""}};
    static const char *const for_memory[] = {"brk", "mmap", "munmap", "mprotect", "futex", NULL};
    GPtrArray *faults = g_ptr_array_new_with_free_func(g_free);
    g_auto(GStrv) lines = g_strsplit(trace, "\n", -1);
    bool inside = false;
    for (int i = 0; lines[i]; i++) {
        const bool is_marker = strstr(lines[i], marker);
        inside ^= is_marker;
        char *name = g_strdelimit(lines[i], "(", '\0');
        int ordinal = 0;
        for (int earlier = 0; earlier <= i; earlier++) {
            ordinal += g_str_equal(lines[earlier], name);
        }
        const bool spoils = inside && !is_marker && !g_strv_contains(for_memory, name);
        for (size_t way = 0; spoils && way < COUNT_OF(ways); way++) {
            g_ptr_array_add(faults, g_strdup_printf("-e trace=%s -e inject=%s:%s:when=%d%s", name,
                                                    name, ways[way][0], ordinal, ways[way][1]));
        }
    }
    return faults;
}

static void spoil_each_call(Save save)
{
    check_folder(&save, run_traced(save.job, "")->status, "with no fault");
    assert_true(holds(save.written, save.with));
    g_autofree char *trace = scratch_read("trace");
    g_autoptr(GPtrArray) faults = faults_of(trace);
    int failures = 0;
    for (guint i = 0; i < faults->len; i++) {
        const int status = run_traced(save.job, faults->pdata[i])->status;
        check_folder(&save, status, faults->pdata[i]);
        failures += status == NOT_SAVED;
    }
    REQUIRE(failures >= 8, "only %d of %u faults were felt", failures, faults->len);
}

TEST(no_failed_call_damages_the_file_being_replaced)
{
    spoil_each_call((Save){"old", "old", "new"});
    spoil_each_call((Save){"link", "old", "new"});
}

TEST(no_failed_call_removes_an_earlier_picture)
{
    spoil_each_call((Save){"fresh", "rasterlab-x-002.txt", "new"});
}

TEST(no_failed_call_damages_a_lesson)
{
    spoil_each_call((Save){"step", "old", "blend\nfog\n"});
}

TEST(a_name_of_the_greatest_length_can_be_replaced)
{
    g_autofree char *name = g_strnfill(255, 'n');
    Error error;
    assert_true(file_write(scratch(name), "one", 3, &error));
    assert_true(file_write(scratch(name), "two", 3, &error));
    g_autofree char *text = scratch_read(name);
    assert_string_equal(text, "two");
}

TEST(keys_save_to_the_documents_when_the_working_folder_is_locked)
{
    const char *run = "HOME=$PWD/../home XDG_CONFIG_HOME=/none AS_NOBODY=1";
    succeeded(run_shell("chmod 755 . && mkdir -m 555 locked && mkdir -m 777 home home/Documents"));
    const char *said = succeeded(run_shell("cd locked && %s %s fresh", run, self));
    assert_contains(said, "The working folder cannot be written");
    assert_contains(said, "Documents/rasterlab-x-001.txt");
    assert_contains(succeeded(run_shell("cd locked && %s %s step-in-new-file", run, self)),
                    "Documents/rasterlab-steps-001.lesson");
    assert_string_equal(succeeded(run_shell("ls -A locked; cat home/Documents/*.txt")), "new");
}

TEST(a_lesson_may_use_either_slash)
{
    succeeded(run_shell("mkdir art && echo '0 0\n4 0\n4 4' >art/shape.txt && "
                        "cp art/shape.txt 'odd\\name.txt'"));
    static const char *const paths[] = {"art/shape.txt", "art\\shape.txt", "'.\\art\\shape.txt'",
                                        "odd\\name.txt"};
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        scratch_write("slash.lesson", phrase("scanline polygon=%s\n", paths[i]).text);
        succeeded(run_without_display("slash.lesson --mask %zu.png && cmp 0.png %zu.png", i, i));
    }
}

int main(int argc, char **argv)
{
    if (argc > 1) {
        return run_job(argv[1]);
    }
    g_autofree char *path = g_canonicalize_filename(argv[0], NULL);
    self = g_shell_quote(path);
    return run_every_test(NULL);
}
