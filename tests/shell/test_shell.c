// The reopening command, as each of Windows' shells needs it. The expected lines follow Microsoft's
// "Parsing C command-line arguments" and PowerShell's "about_Quoting_Rules".
#include "settings/lesson.h"
#include "support/check.h"
#include "support/process.h"
#include "window/shell.h"

static void translates(const char *command, Shell shell, const char *wanted)
{
    g_autofree char *got = shell_translate(command, shell);
    assert_string_equal(got, wanted);
}

TEST(a_posix_command_is_left_alone)
{
    translates("rasterlab blend src-image='a b.png'", SHELL_POSIX,
               "rasterlab blend src-image='a b.png'");
}

TEST(plain_words_and_paths_get_no_quotes)
{
    for (Shell shell = SHELL_CMD; shell <= SHELL_POWERSHELL; shell++) {
        translates("'.\\rasterlab.exe' fog density=0.5 --step 2", shell,
                   ".\\rasterlab.exe fog density=0.5 --step 2");
    }
}

TEST(cmd_gets_double_quotes_and_expands_nothing)
{
    translates("'C:\\My Files\\r.exe' c=1,0 f='a&b.png' ''", SHELL_CMD,
               "\"C:\\My Files\\r.exe\" \"c=1,0\" \"f=a&b.png\" \"\"");
    translates("r f='%PATH%.png'", SHELL_CMD, "r \"f=\"^%\"PATH\"^%\".png\"");
    translates("r 'a b\\' 'x\"y'", SHELL_CMD, "r \"a b\\\\\" \"x\"\\^\"\"y\"");
}

TEST(powershell_calls_a_quoted_program_and_expands_nothing)
{
    translates("'C:\\My Files\\r.exe' c=1,0 @a", SHELL_POWERSHELL,
               "& \"C:\\My Files\\r.exe\" \"c=1,0\" \"@a\"");
    translates("r \"f=Ada's ‘\\$5’.png\"", SHELL_POWERSHELL, "r 'f=Ada''s ‘‘$5’’.png'");
}

TEST(each_shells_command_can_be_pasted_into_a_lesson)
{
    for (Shell shell = SHELL_POSIX; shell <= SHELL_POWERSHELL; shell++) {
        g_autofree char *line =
            shell_translate("'C:\\My Files\\Rasterlab.exe' blend src-color=1,0,0,1", shell);
        g_autoptr(GString) faults = g_string_new("");
        Lesson *lesson = lesson_load(scratch_write("pasted.lesson", line), faults);
        REQUIRE(lesson, "%s", faults->str);
        assert_int_equal(lesson_length(lesson), 1);
        lesson_free(lesson);
    }
}

int main(void)
{
    return run_every_test(NULL);
}
