// One program holds all the tests, because Wine serves one display at a time.
#include "windows/wine.h"

void desktop_will_run(const char *arguments)
{
    g_autofree char *folder = g_strdelimit(g_strdup(g_getenv("DOWNLOAD")), "/", '\\');
    g_autofree char *line = g_strdup_printf("\"Z:%s\\rasterlab.exe\" %s", folder, arguments);
    g_setenv("COMMAND_LINE", line, TRUE);
}

size_t differing_pixels(const char *name, const char *other)
{
    Image one = scratch_image(name);
    Image two = scratch_image(other);
    REQUIRE(one.width == two.width && one.height == two.height, "%s and %s differ in size", name,
            other);
    size_t count = 0;
    for (size_t i = 0; i < image_area(&one); i++) {
        count += pixel_distance(one.pixels[i], two.pixels[i]) > 0;
    }
    image_free(&one);
    image_free(&two);
    return count;
}

int main(void)
{
    if (g_getenv("MATCHING")) {
        cmocka_set_test_filter(g_getenv("MATCHING"));
    }
    // Wine's services and desktop would otherwise start again for each command, and hold its pipes.
    succeeded(run_shell(
        "exec >/dev/null 2>&1; FONTCONFIG_FILE=\"$WINE_FONTS\" wineserver -p && " WINE "wineboot"));
    succeeded(run_shell("exec >/dev/null 2>&1; " DESKTOP "stay &"));
    add_tour_tests();
    const int failed = run_every_test(NULL);
    run_shell("wineserver -k");
    return failed != 0;
}
