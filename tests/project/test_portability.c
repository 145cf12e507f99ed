// The build's scripts and makefiles keep to what macOS ships: Apple's awk, BSD's tools, bash 3.2
// and GNU Make 3.81. On MSYS2, `make test` leaves out what needs Linux. The text needs no
// particular font.
#include "paint/symbols.h"
#include "support/check.h"
#include "support/process.h"

// Debian's original-awk is the awk that Apple's comes from.
static void use_original_awk(void)
{
    if (run_shell("mkdir -p bin && found=$(command -v original-awk) && ln -sf \"$found\" bin/awk")
            ->status != 0) {
        SKIP("original-awk is not installed");
    }
}

TEST(apples_awk_writes_the_same_recorder)
{
    use_original_awk();
    static const char *const parts[] = {"header", "source"};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        static const char job[] = "-f \"$SOURCE/tools/calls.awk\" \"$SOURCE/common/gl/calls.txt\"";
        g_autofree char *usual = g_strdup(succeeded(run_shell("awk -v part=%s %s", parts[i], job)));
        assert_contains(usual, "void recorded_glEnable(GLenum a0);");
        assert_string_equal(succeeded(run_shell("bin/awk -v part=%s %s", parts[i], job)), usual);
    }
}

TEST(apples_awk_writes_the_same_hooks)
{
    use_original_awk();
    static const char job[] = "-v part=source -f \"$SOURCE/tools/hooks.awk\" "
                              "\"$SOURCE/common/capture/calls.txt\" "
                              "\"$(pkg-config --variable=prefix glew)/include/GL/glew.h\"";
    const char *found = succeeded(run_shell(
        "awk %s >usual && bin/awk %s | cmp - usual && grep hook_glVertex3sv usual", job, job));
    assert_contains(found, "static void hook_glVertex3sv(const GLshort * a0)");
}

TEST(apples_awk_runs_the_other_scripts)
{
    use_original_awk();
    const Outcome *outcome = run_shell(
        "PATH=$PWD/bin:$PATH && cd \"$SOURCE\" && sh tools/layers.sh && "
        "sh tools/docs.sh check \"$RASTERLAB\" && NO_INSTALL=1 sh tools/packages.sh build "
        "&& env -u MAKEFLAGS -u MAKELEVEL make help");
    assert_contains(succeeded(outcome), "make run-<demo>");
    assert_string_equal(outcome->err, "");
}

// Returns the lines of the files that match, leaving out comments.
static const char *lines_matching(const char *pattern, const char *files)
{
    scratch_write("pattern", pattern);
    const Outcome *outcome =
        run_shell("here=$PWD && cd \"$SOURCE\" && grep -HnE -f \"$here/pattern\" "
                  "%s | grep -v '^[^:]*:[0-9]*: *#'",
                  files);
    assert_string_equal(outcome->err, "");
    return outcome->out;
}

// What GNU Make's NEWS lists for 3.82 and later. Make 3.81 misreads most of these in silence.
static const char newer_make[] =
    "\\$[({](file|guile|let|intcmp) \n"
    "^[A-Za-z_ ]*(!=|::=)\n"
    "^[^\t]*(&:|: *private )\n"
    "^ *(undefine|private|load) \n"
    "^ *define [^ ]+ *[:+?]?=\n"
    "\\.(ONESHELL|RECIPEPREFIX|SHELLFLAGS|SHELLSTATUS|EXTRA_PREREQS|NOTINTERMEDIATE|WAIT)\n"
    "--output-sync|--eval\n"
    "^[^\t#]*\\$\\(shell [^#]*[^\\\\]#";

// Options that only GNU's tools take, and commands that macOS lacks.
static const char only_gnu[] =
    "sed (-[a-zA-Z]+ )*-[a-zA-Z]*[irz]\n"
    "grep (-[a-zA-Z]+ )*-[a-zA-Z]*P\n"
    "(stat -c|readlink -[fem]|date -d|env -C|install -[Dt]|cp -[tuT]|xargs -[dr]|head -n -|echo "
    "-[en])\n"
    "(^|[^a-z-])(nproc|realpath|tac|sha256sum|md5sum)( |\\)|$)\n"
    "(sed|grep|sort|cp|mv|rm|ln|mkdir|tar|cut|head|tail|wc) ([^|;&]* )?--[a-z]";

TEST(the_makefiles_need_nothing_newer_than_make_3_81)
{
    scratch_write("new.mk",
                  "A != date\nB = $(file <x)\n.ONESHELL:\nC := $(shell grep '#' x)\nD = 1\n");
    assert_true(g_str_has_suffix(lines_matching(newer_make, "\"$here/new.mk\" | cut -d : -f 2"),
                                 "1\n2\n3\n4\n"));
    assert_string_equal(lines_matching(newer_make, "Makefile tools/*.mk bench/*.mk"), "");
}

TEST(the_scripts_use_no_option_that_only_gnu_has)
{
    scratch_write("gnu.sh", "sed -i s/a/b/ x\nmake -j$(nproc)\ncp --parents a b\nsed -n p x\n");
    assert_string_equal(lines_matching(only_gnu, "\"$here/gnu.sh\" | cut -d : -f 2"), "1\n2\n3\n");
    // The Windows download is built only on Debian.
    assert_string_equal(lines_matching(only_gnu,
                                       "Makefile $(ls tools/*.mk | grep -v windows) "
                                       "bench/*.mk tools/*.sh tests/*.sh tests/fuzz/*.sh"),
                        "");
}

TEST(msys2_builds_no_test_that_needs_linux)
{
    const char *plan =
        succeeded(run_shell("here=$PWD && cd \"$SOURCE\" && env -u MAKEFLAGS -u MAKELEVEL make -n "
                            "test-programs SYSTEM=MINGW64_NT-10.0 BUILD=\"$here/build\" "
                            "TESTS='fog_maths saving window' | grep tests/"));
    assert_contains(plan, "tests/maths/test_fog_maths.c");
    assert_lacks(plan, "test_saving");
    assert_lacks(plan, "test_window");
    assert_lacks(plan, "support/desktop");
}

// MinGW adds .exe to its output, so make would link a program of any other name every time.
TEST(on_windows_make_knows_the_programs_full_name)
{
    assert_contains(
        succeeded(run_shell("here=$PWD && cd \"$SOURCE\" && env -u MAKEFLAGS -u MAKELEVEL make -n "
                            "SYSTEM=MINGW64_NT-10.0 BUILD=\"$here/build\" | grep '  link'")),
        "/rasterlab.exe");
}

// The pretend test program ends its lines as Windows does.
TEST(msys2_needs_no_virtual_display_and_is_told_what_was_skipped)
{
    scratch_write("uname", "#!/bin/sh\necho MINGW64_NT-10.0\n");
    scratch_write("xvfb-run", "#!/bin/sh\nexit 1\n");
    scratch_write("test_a", "#!/bin/sh\nprintf '%s\\r\\n' '[       OK ] one' '[ RUN      ] two' "
                            "'[  BECAUSE ] it cannot' '[  SKIPPED ] two' "
                            "'[  SKIPPED ] 1 test(s), listed below:' '[  SKIPPED ] two'\n");
    scratch_write("test_b.c", "// Needs Linux: it uses strace.\nTEST(three)\nTEST(four)\n");
    assert_string_equal(
        succeeded(run_shell("chmod +x uname xvfb-run test_a && here=$PWD && cd \"$SOURCE\" && "
                            "PATH=$here:$PATH LEFT_OUT=$here/test_b.c sh tests/run.sh "
                            "\"$here/test_a\" | tr -s ' '")),
        ".\ntest_a 1 ok\n skipped two: it cannot\n"
        "test_b 2 skipped. This needs Linux: it uses strace.\n1 passed, 0 failed, 3 skipped\n");
}

// Liberation, which has fewer characters than most system fonts, has Latin-1, Greek and these.
static bool is_in_ordinary_fonts(gunichar character)
{
    static const char signs[] = "‑–—‘’‚‛“”„†•…′″€∂∏∑−√∞∫≈≠≡≤≥↔↕■□▲►▼◄";
    return character <= 0xFF || (character >= 0x391 && character <= 0x3C9) ||
           g_utf8_strchr(signs, -1, character);
}

TEST(every_character_is_in_ordinary_fonts_or_has_a_stand_in)
{
    const char *lines =
        succeeded(run_shell("cd \"$SOURCE\" && LC_ALL=C grep -n '[^ -~]' common/*/*.c demos/*/*.c "
                            "demos/*/*.lesson lessons/*.lesson"));
    assert_contains(lines, "✓");
    const char *line = lines;
    for (const char *at = lines; *at; at = g_utf8_find_next_char(at, NULL)) {
        const gunichar character = g_utf8_get_char(at);
        REQUIRE(is_in_ordinary_fonts(character) || symbols_include(character),
                "U+%04X may show as a box. Use another, or add it to paint/symbols.c:\n%.*s",
                character, (int)strcspn(line, "\n"), line);
        line = character == '\n' ? at + 1 : line;
    }
}

int main(void)
{
    return run_every_test(NULL);
}
