// Getting started: the package script against pretend package managers, and the make targets.
// Needs Linux: it uses Xvfb and GNU's tools.
#include "support/check.h"
#include "support/process.h"

// A PATH with the basic tools, no pkg-config, and a package manager that only writes to a log.
static void pretend(const char *manager, int user, const char *system)
{
    succeeded(run_shell(
        "rm -rf bin log && mkdir bin && : >log && for tool in sh cat awk sed sort tr cmp; do "
        "ln -s \"$(command -v $tool)\" bin/; done && cd bin && "
        "printf '#!/bin/sh\\necho %s \"$@\" >>log\\n' >%s && printf '#!/bin/sh\\necho %d\\n' >id "
        "&& "
        "printf '#!/bin/sh\\necho %s\\n' >uname && printf '#!/bin/sh\\nprintf \"sudo \" >>log; "
        "exec \"$@\"\\n' >sudo && "
        "chmod +x %s id uname sudo",
        manager, manager, user, system, manager));
}

// Returns what the package manager was asked to do; `*said` is what the user saw.
static const char *packages(const char *environment, const char *reply, const char **said)
{
    const Outcome *outcome =
        run_shell("printf '%s' | env -i PATH=\"$PWD/bin\" %s sh \"$SOURCE/tools/packages.sh\" "
                  "build; s=$?; cat log; exit $s",
                  reply, environment);
    assert_int_equal(outcome->status, 1); // nothing is really installed
    *said = outcome->err;
    return outcome->out;
}

TEST(root_and_ci_install_at_once)
{
    const char *said = NULL;
    pretend("apt-get", 0, "Linux");
    const char *log = packages("", "", &said);
    assert_true(g_str_has_prefix(log, "apt-get update\napt-get install -y "));
    assert_contains(log, " freeglut3-dev ");
    assert_contains(said, "apt-get install -y");
    assert_lacks(said, "[y/N]");

    pretend("apt-get", 1000, "Linux");
    assert_contains(packages("CI=true", "", &said), "sudo apt-get install -y ");
}

TEST(anyone_else_is_asked_first)
{
    const char *said = NULL;
    pretend("apt-get", 1000, "Linux");
    assert_string_equal(packages("", "n\\n", &said), "");
    assert_contains(said, "[y/N]");
    assert_string_equal(packages("", "", &said), "");
    assert_contains(packages("", "y\\n", &said), "sudo apt-get install");
}

TEST(no_install_only_shows_the_command)
{
    const char *said = NULL;
    pretend("apt-get", 0, "Linux");
    assert_string_equal(packages("NO_INSTALL=1 CI=true", "y\\n", &said), "");
    assert_contains(said, "libglew-dev");
}

TEST(each_system_gets_its_own_command_and_names)
{
    const char *said = NULL;
    pretend("dnf", 0, "Linux");
    assert_contains(packages("", "", &said), "dnf install -y freeglut-devel ");
    pretend("pacman", 0, "Linux");
    assert_contains(packages("", "", &said), "pacman -S --needed --noconfirm freeglut ");
    pretend("brew", 501, "Darwin");
    assert_string_equal(packages("", "y\\n", &said),
                        "brew install gdk-pixbuf glew pango pkgconf\n");
    pretend("pacman", 197609, "MINGW64_NT");
    assert_contains(packages("MINGW_PACKAGE_PREFIX=mingw-w64-x86_64", "y\\n", &said),
                    "--noconfirm mingw-w64-x86_64-freeglut ");
}

TEST(a_mac_without_homebrew_is_told_to_get_it)
{
    const char *said = NULL;
    pretend("port", 501, "Darwin");
    assert_string_equal(packages("CI=true", "", &said), "");
    assert_contains(said, "Install Homebrew");
    assert_contains(said, "brew install gdk-pixbuf glew pango pkgconf\n");
    assert_lacks(said, "not found");
}

#define MAKE "cd \"$SOURCE\" && env -u MAKEFLAGS -u MAKELEVEL make --no-print-directory "

TEST(plain_make_installs_nothing)
{
    pretend("apt-get", 0, "Linux");
    const Outcome *outcome = run_shell(
        "mkdir -p only && cp bin/apt-get only/ && here=$PWD && PATH=$here/only:$PATH && " MAKE
        "BUILD=\"$here/build\" PKG_CONFIG=false");
    assert_int_not_equal(outcome->status, 0);
    assert_contains(outcome->err, "Nothing was installed");
}

TEST(help_lists_the_targets_and_an_unknown_demo_lists_the_demos)
{
    const char *help = succeeded(run_shell(MAKE "help"));
    assert_contains(help, "make run-<demo>");
    assert_contains(help, "make test");
    assert_contains(run_shell(MAKE "run-teapot")->err, "Choose from: blend exercise");
}

TEST(with_no_display_the_tour_is_rendered_to_files)
{
    const char *said = succeeded(run_shell(
        "ln -s \"$RASTERLAB\" rasterlab && here=$PWD && cd \"$SOURCE\" && "
        "env -u DISPLAY NO_INSTALL=1 sh tools/run.sh \"$here/rasterlab\" exercise --size 320x200"));
    assert_contains(said, scratch("tours/exercise"));
    Image last = scratch_image("tours/exercise/step-10.png");
    assert_int_equal(last.width, 320);
    image_free(&last);
}

TEST(install_and_uninstall_take_any_path)
{
    static const char places[] =
        "export DESTDIR=\"$PWD/st age\" PREFIX='/o$pt \"x\"' && cd \"$SOURCE\"";
    succeeded(run_shell("%s && sh tools/install.sh install \"$RASTERLAB\"", places));
    assert_contains(
        succeeded(run_shell(
            "cd st*/o*/ && test -f share/man/man1/rasterlab.1 && bin/rasterlab --version && "
            "cat share/applications/*")),
        "Exec=\"/o\\\\$pt \\\\\"x\\\\\"/bin/rasterlab\" %f");
    succeeded(run_shell("%s && sh tools/install.sh uninstall", places));
    assert_string_equal(succeeded(run_shell("find st* -type f")), "");
}

TEST(the_docs_match_the_program)
{
    succeeded(run_shell("cd \"$SOURCE\" && sh tools/docs.sh check \"$RASTERLAB\""));
    assert_string_equal(
        succeeded(run_shell(
            "\"$RASTERLAB\" --help | grep -o -- ' --[a-z]*' | sort -u | while read -r option; do "
            "sed 's/\\\\-/-/g' \"$SOURCE/packaging/rasterlab.1\" | grep -q -- \"$option\" && "
            "grep -q -- \"$option\" \"$SOURCE/docs/command-line.md\" || echo $option; done")),
        "");
}

int main(void)
{
    return run_every_test(NULL);
}
