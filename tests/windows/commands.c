// The download, and what the program does without its window.
#include "windows/wine.h"

#define PROBLEM "solve src-factor=SRC_ALPHA dst-factor=ONE_MINUS_SRC_ALPHA 1,0,0,0.5 0,1,0,0.25"

TEST(the_program_needs_only_what_comes_with_windows)
{
    assert_string_equal(
        run_shell("x86_64-w64-mingw32-objdump -p \"$DOWNLOAD/rasterlab.exe\" >imports && "
                  "grep -qi opengl32 imports && sed -n 's/.*DLL Name: //p' imports | grep -Eiv "
                  "'^(advapi32|dnsapi|gdi32|glu32|iphlpapi|kernel32|msimg32|msvcrt|ole32|opengl32|"
                  "shell32|shlwapi|user32|winmm|ws2_32|dwrite).dll$' || echo none")
            ->out,
        "none\n");
    succeeded(run_shell("grep -qi opengl32.dll imports"));
}

TEST(the_zip_has_each_licence_and_the_sources_that_the_lgpl_asks_for)
{
    succeeded(run_shell(
        "set -ex; cd \"$DOWNLOAD\"; diff -r lessons \"$SOURCE/lessons\"; "
        "for name in $(ls \"$DOWNLOAD/source/libraries\") libffi pcre2 libpng1.6 libjpeg-turbo "
        "pixman harfbuzz freeglut glew libz-mingw-w64-dev mingw-w64-common; do "
        "grep -qi copyright licences/$name.txt; grep -q \"^    $name \" licences/README.txt; done; "
        "grep -q 'Version 2.1, February 1999' licences/glib2.0.txt; "
        "for name in glib2.0 pango1.0 cairo gdk-pixbuf fribidi; do "
        "tar -tf source/libraries/$name/*.orig.tar.* | grep -c '[.]c$'; done; "
        "tar -tf source/rasterlab-*.tar.gz | grep -c tools/windows/recipes.sh"));
}

// Git for Windows sets core.autocrlf. This clones a copy, since a source archive has no history.
TEST(a_clone_made_on_windows_has_the_same_bytes)
{
    succeeded(run_shell(
        "set -e; mkdir original; tar -xf \"$DOWNLOAD\"/source/rasterlab-*.tar.gz -C original "
        "--strip-components=1; cd original; git init; git add --force .; "
        "git -c user.name=test -c user.email= commit -m test; "
        "git clone -c core.autocrlf=true . ../clone; diff -rq -x .git . ../clone >&2"));
}

TEST(doctor_finds_that_every_demo_can_be_taught)
{
    const char *report = succeeded(run_windows("doctor"));
    assert_contains(report, "on Windows");
    assert_contains(report, "Every demo can be taught here.");
    assert_lacks(report, "differs");
}

TEST(a_pipe_or_a_file_gets_the_same_bytes_as_on_linux)
{
    succeeded(run_shell("set -e; \"$RASTERLAB\" " PROBLEM " >wanted; " PROGRAM PROBLEM
                        " >file; " PROGRAM PROBLEM
                        " | cat >pipe; cmp wanted file; cmp wanted pipe; "
                        "grep -q × wanted"));
    refused(run_windows("blénd-ж"), "blénd-ж");
}

TEST(a_terminal_shows_every_character_and_gets_the_exit_status)
{
    g_autofree char *wanted = g_strdup(succeeded(run_rasterlab(PROBLEM)));
    desktop_will_run(PROBLEM);
    assert_string_equal(succeeded(run_shell(DESKTOP "terminal")), wanted);

    g_autofree char *complaint = g_strdup(run_rasterlab("blénd-ж")->err);
    desktop_will_run("blénd-ж");
    const Outcome *outcome = run_shell(DESKTOP "terminal");
    assert_int_equal(outcome->status, 2);
    assert_string_equal(outcome->out, complaint);
}

TEST(cmd_waits_for_the_program_and_can_redirect_one_stream)
{
    scratch_write("try.bat", "@echo off\r\n%COMMAND% fog --nonsense >empty.txt\r\n"
                             "echo status %ERRORLEVEL%\r\n%COMMAND% --version >version.txt\r\n");
    const char *shown = succeeded(run_shell("cp \"$DOWNLOAD/rasterlab.exe\" . && COMMAND=rasterlab "
                                            "COMMAND_LINE='cmd /c try.bat' " DESKTOP "terminal"));
    assert_contains(shown, "--nonsense");
    assert_true(g_str_has_suffix(shown, "\nstatus 2\n"));
    g_autofree char *version = scratch_read("version.txt");
    assert_string_equal(version, "rasterlab " RASTERLAB_VERSION "\n");
}

// Starts the program in that way, and returns what its box said.
static const char *box_after(const char *start, int status)
{
    const Outcome *outcome = run_shell(DESKTOP "%s & " DESKTOP "box || exit; wait $!", start);
    assert_int_equal(outcome->status, status);
    return outcome->out;
}

TEST(an_error_is_shown_in_a_box_when_there_is_no_terminal)
{
    scratch_write("урок.lesson", "blend\nblénd\nfog density=thick\n");
    desktop_will_run("урок.lesson");
    const char *text = box_after("double-click", 2);
    assert_contains(text, "урок.lesson:2:");
    assert_contains(text, "урок.lesson:3:");

    desktop_will_run("fog --stage missing\\ж.png");
    assert_contains(box_after("double-click", 1), "ж.png: cannot write it");
    assert_contains(box_after("detached", 1), "ж.png: cannot write it");
}

TEST(a_warning_brings_no_box)
{
    desktop_will_run("accum --stage noted.png");
    assert_contains(run_windows("accum --stage noted.png")->err, "fallback: ");
    succeeded(run_shell("timeout 60 " DESKTOP "double-click"));
}

TEST(nul_takes_a_picture_and_leaves_no_file)
{
    succeeded(run_shell("set -e; mkdir nul-test; cd nul-test; " PROGRAM
                        "blend --screenshot NUL; " PROGRAM
                        "blend --stage nul; test -z \"$(ls -A)\""));
}

TEST(a_file_is_replaced_whole)
{
    succeeded(run_shell("set -e; mkdir twice; " PROGRAM "fog --stage twice/ж.png; " PROGRAM
                        "blend --stage 'twice\\ж.png'; \"$RASTERLAB\" blend --stage wanted.png"));
    assert_same_picture("twice/ж.png", "wanted.png");
    assert_string_equal(succeeded(run_shell("ls -A twice")), "ж.png\n");
}

static void keeps_the_file(const Outcome *outcome)
{
    REQUIRE(outcome->status == 1, "exit status %d:\n%s", outcome->status, outcome->err);
    assert_contains(outcome->out, "held.png: cannot write it");
    assert_string_equal(succeeded(run_shell("cd kept && ls -A && cat held.png")),
                        "held.png\nold\n");
}

TEST(a_failed_save_leaves_the_earlier_file)
{
    succeeded(run_shell("mkdir kept && echo old >kept/held.png"));
    desktop_will_run("fog --stage held.png");
    keeps_the_file(run_shell("cd kept && " DESKTOP "hold"));
    // To the program, a limit on the size of files is a disk that fills.
    keeps_the_file(run_shell("cd kept && trap '' XFSZ && ulimit -f 512 && " PROGRAM
                             "composite --size 4000x3000 --stage held.png 2>&1"));
    keeps_the_file(run_shell("cd kept && chmod a-w held.png && " DESKTOP "terminal"));
}

TEST(a_lesson_opens_on_both_systems_with_either_slash)
{
    succeeded(
        run_shell("mkdir -p 'cours été/картинки' && "
                  "\"$RASTERLAB\" fog --stage 'cours été/картинки/é.png' && "
                  "\"$RASTERLAB\" composite image1='cours été/картинки/é.png' --stage wanted.png"));
    scratch_write("cours été/ж.lesson",
                  "composite image1=картинки/é.png\r\ncomposite image1=картинки\\é.png\r\n");
    for (int step = 1; step <= 2; step++) {
        succeeded(run_windows("'cours été\\ж.lesson' --step %d --stage windows.png", step));
        assert_same_picture("windows.png", "wanted.png");
        succeeded(run_rasterlab("'cours été/ж.lesson' --step %d --stage linux.png", step));
        assert_same_picture("linux.png", "wanted.png");
    }
}

TEST(jpeg_and_gif_pictures_are_read)
{
    succeeded(run_shell("\"$RASTERLAB\" worksheet count=1 -o page.pdf && "
                        "pdftoppm -jpeg -r 20 -singlefile page.pdf page"));
    // One red pixel.
    succeeded(
        run_shell("printf 'GIF89a\\1\\0\\1\\0\\200\\0\\0\\377\\0\\0\\0\\0\\0,\\0\\0\\0\\0\\1\\0"
                  "\\1\\0\\0\\2\\2D\\1\\0;' >red.gif"));
    succeeded(run_windows("composite image1=page.jpg image2=red.gif --stage windows.png"));
    succeeded(run_rasterlab("composite image1=page.jpg image2=red.gif --stage linux.png"));
    assert_same_picture("windows.png", "linux.png");
}

TEST(every_ready_lecture_opens)
{
    succeeded(run_shell("for lesson in \"$DOWNLOAD\"/lessons/*.lesson; do " PROGRAM
                        "\"Z:$lesson\" --screenshot lecture.png || exit; done"));
}

TEST(a_worksheet_has_the_same_problems_as_on_linux)
{
    succeeded(run_windows("worksheet seed=7 -o 'задачи é.pdf'"));
    succeeded(run_rasterlab("worksheet seed=7 -o wanted.pdf"));
    // The fonts differ, and with them the lines and pages. So this compares the sets of numbers.
#define NUMBERS " - | grep -Eo '[0-9]+[.][0-9]+' | sort"
    g_autofree char *wanted = g_strdup(succeeded(run_shell("pdftotext wanted.pdf" NUMBERS)));
    assert_true(strlen(wanted) > 100);
    assert_string_equal(succeeded(run_shell("pdftotext 'задачи é.pdf'" NUMBERS)), wanted);
}

TEST(a_handout_keeps_a_caption_outside_ascii_and_uses_no_dejavu)
{
    scratch_write("captions.lesson", "blend\n> Mélange: смешение, μίξη\n");
    succeeded(run_windows("handout captions.lesson -o ж.pdf"));
    assert_contains(succeeded(run_shell("pdftotext ж.pdf -")), "Mélange: смешение, μίξη");
    assert_lacks(succeeded(run_shell("pdffonts ж.pdf")), "DejaVu");
}
