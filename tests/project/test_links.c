// Every link from one page of the docs to a file, or to a heading, leads somewhere.
#include "support/check.h"
#include "support/process.h"

// Headings are named as GitHub does: in lower case, with hyphens for spaces and no punctuation.
static bool has_heading(const char *path, const char *anchor)
{
    g_autofree char *text = NULL;
    g_auto(GStrv) lines =
        g_strsplit(g_file_get_contents(path, &text, NULL, NULL) ? text : "", "\n", -1);
    g_autoptr(GRegex) dropped = g_regex_new("^#+ +|[^\\w -]", 0, 0, NULL);
    bool found = false;
    for (char **line = lines; *line && !found; line++) {
        g_autofree char *words = g_regex_replace_literal(dropped, *line, -1, 0, "", 0, NULL);
        g_autofree char *name = g_utf8_strdown(g_strdelimit(words, " ", '-'), -1);
        found = **line == '#' && g_str_equal(name, anchor);
    }
    return found;
}

// Adds a line to `broken` for each link that leads nowhere. Returns how many links there are.
static int check_page(const char *page, GString *broken)
{
    g_autofree char *text = NULL;
    REQUIRE(g_file_get_contents(page, &text, NULL, NULL), "cannot read %s", page);
    g_autofree char *folder = g_path_get_dirname(page);
    g_autoptr(GRegex) link = g_regex_new("\\]\\((?![a-z]+:)([^)#\\s]*)#?([^)\\s]*)\\)", 0, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    int count = 0;
    for (g_regex_match(link, text, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL), count++) {
        g_auto(GStrv) parts = g_match_info_fetch_all(match);
        g_autofree char *path =
            *parts[1] ? g_build_filename(folder, parts[1], NULL) : g_strdup(page);
        if (*parts[2] ? !has_heading(path, parts[2]) : !g_file_test(path, G_FILE_TEST_EXISTS)) {
            g_string_append_printf(broken, "%s: %s\n", page, parts[0] + 1);
        }
    }
    return count;
}

TEST(a_missing_file_or_heading_is_noticed)
{
    scratch_write("other.md", "# Top\n\n## Mesa's `glAccum`, again\nend\n");
    const char *page = scratch_write(
        "page.md", "# Here\n[a](other.md) [b](other.md#mesas-glaccum-again) [c](#here)\n"
                   "[d](https://example.org/x) ![e](gone.png) [f](other.md#end) [g](#top)\n");
    g_autoptr(GString) broken = g_string_new("");
    assert_int_equal(check_page(page, broken), 6);
    g_autofree char *wanted =
        g_strdup_printf("%s: (gone.png)\n%s: (other.md#end)\n%s: (#top)\n", page, page, page);
    assert_string_equal(broken->str, wanted);
}

TEST(the_links_in_the_docs_resolve)
{
    g_auto(GStrv) pages = g_strsplit(
        succeeded(run_shell("cd \"$SOURCE\" && find README.md docs demos tests -name '*.md'")),
        "\n", -1);
    g_autoptr(GString) broken = g_string_new("");
    int count = 0;
    for (char **page = pages; *page && **page; page++) {
        count += check_page(*page, broken);
    }
    assert_string_equal(broken->str, "");
    assert_true(count > 50);
}

int main(void)
{
    return run_every_test(NULL);
}
