// Grids as people write them, as text and as images, and the messages for those that are refused.
#include "io/image_file.h"
#include "support/check.h"
#include "support/process.h"

// `wanted` has a comma between cells and a slash between rows.
static void check_read(const char *text, const char *wanted)
{
    TextGrid grid;
    Error error;
    REQUIRE(grid_parse(text, strlen(text), NULL, &grid, &error), "%s\n%s", text, error.message);
    g_autoptr(GString) got = g_string_new("");
    for (int i = 0; i < grid.size.width * grid.size.height; i++) {
        g_string_append(got, !i ? "" : i % grid.size.width ? "," : "/");
        g_string_append(got, grid.symbols[grid.cells[i]].text);
    }
    grid_free(&grid);
    REQUIRE(g_str_equal(got->str, wanted), "%s\ngave %s", text, got->str);
}

static void check_refused(const char *text, const char *cause)
{
    TextGrid grid;
    Error error;
    REQUIRE(!grid_parse(text, strlen(text), NULL, &grid, &error), "%s", text);
    assert_contains(error.message, cause);
    assert_null(grid.cells);
}

TEST(every_way_of_writing_a_grid_of_digits_gives_the_same_one)
{
    static const char *const texts[] = {
        "0 0 1\n1 2 0\n",
        "\uFEFF\r\n  0  0  1 \r\n\r\n  1  2  0\r\n\r\n",
        "001\n120",
        "0,0,1\n1,2,0\n,,\n",
        "0;0;1;\n1;2;0;\n",
        "0\t0\t1\n1\t2\t0\n",
        "\"0\",\"0\",\"1\"\n“1”,“2”,“0”\n",
        "0 0 1; 1 2 0",
        "001/120",
        "０，0E+00，1\n１，2.0，0",
        "left,middle,right\n0,0,1\n1,2,0",
        "001 120",
        "2 3\n0 0 1\n1 2 0",
        "3 2\n001\n120",
        "Exercise 4: a maze\n# rows from the top\n0 0 1\n1 2 0",
        "```text\n0 0 1\n1 2 0\n```",
        "| 0 | 0 | 1 |\n|---|---|---|\n| 1 | 2 | 0 |",
        "+---+---+---+\n| 0 | 0 | 1 |\n+---+---+---+\n| 1 | 2 | 0 |\n+---+---+---+",
        "[[0,0,1],[1,2,0]]",
        "[0, 0, 1],\n[1, 2, 0]",
        "((0, 0, 1), (1, 2, 0))",
        "# the maze [2 rows]\ngrid = [\n  [0, 0, 1],  # top row\n  [1, 2, 0],\n]\n",
        "int grid[2][3] = {\n  {0, 0, 1}, // top\n  /* foot */ {1, 2, 0}\n};",
        "int[][] grid = new int[][] {{0, 0, 1}, {1, 2, 0}};",
        "image = np.array([[0, 0, 1], [1, 2, 0]], dtype=np.uint8)",
        "[[0. 0. 1.]\n [1. 2. 0.]]",
        "A = [0 0 1; 1 2 0];",
        "int grid[] = {\n0, 0, 1,\n1, 2, 0\n};",
        "[['0','0','1'],['1','2','0']]",
        "rows = [\"001\",\n        \"120\"]",
    };
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        check_read(texts[i], "0,0,1/1,2,0");
    }
}

TEST(a_grid_keeps_its_own_symbols)
{
    check_read("#..\n.#.", "#,.,./.,#,.");
    check_read("# . .\n. # .", "#,.,./.,#,.");
    check_read("#.. .#.", "#,.,./.,#,.");
    check_read("####\n#S  \n## #", "#,#,#,#/#,S, , /#,#, ,#");
    check_read("XXXX\nX  X\nXXXX", "X,X,X,X/X, , ,X/X,X,X,X");
    check_read("+--+\n|  |\n+--+", "+,-,-,+/|, , ,|/+,-,-,+");
    check_read("[\"# #\", \"[.]\"]", "#, ,#/[,.,]");
    check_read("█·\n⬜\uFE0F█", "█,·/⬜\uFE0F,█");
    check_read("10 200 -1\n7 7 0.5", "10,200,-1/7,7,0.5");
    check_read("red red\nblue red", "red,red/blue,red");
    check_read("[[\"red\", \"red\"], [\"blue\", \"red\"]]", "red,red/blue,red");
    check_read("[[True, False], [False, False]]", "True,False/False,False");
    check_read("wwbw\nrgbw", "w,w,b,w/r,g,b,w");
    check_read("rgbw\nwwbw", "r,g,b,w/w,w,b,w");
    check_read("inf,0,1\n0,0,1", "inf,0,1/0,0,1");
    check_read("1 1\n1 1", "1,1/1,1");
    check_read("10 20 30", "10,20,30");
}

TEST(a_faulty_or_ambiguous_grid_is_refused_with_its_line)
{
    check_refused("", "no rows");
    check_refused("[[]]", "no rows");
    check_refused("0 0 1\n0 1\n0 0 0", "line 2: this row has 2 cells, but the first has 3");
    check_refused("0 0 1\n0 1 1 1", "line 2: this row has 4 cells");
    check_refused("0 0 1\n0 10\n0 0 0", "line 2: this row has 2 cells");
    check_refused("..#\n.#\n...", "line 2: this row has 2 cells, but the longest has 3");
    check_refused("[[0, 0],\n [1]]", "line 2: this row has 1 cell,");
    check_refused("[[0, 0],\n [1, 1],\n [0, 1", "cut short");
    check_refused("The grid 4\n0 0 1\n0 1 1", "line 1: this line may be a title or the first row");
    check_refused("0,0,1\n0,,1", "line 2: a cell is empty");
    check_refused("3 2\n0 1\n1 1\n0 0", "line 1: this may be the grid's size or its first row");
    check_refused("y\\x 0 1 2\n0 . . #\n1 . # .\n2 . . .", "may be cells, or may number the cells");
    check_refused("2 . . #\n1 . # .\n0 . . .\nx 0 1 2", "line 4: this row and the first column");
}

TEST(the_limits_hold)
{
    g_autofree char *wide = g_strnfill(GRID_LARGEST + 1, '.');
    check_refused(wide, "limit of 8192");
    g_autoptr(GString) tall = g_string_new("");
    for (int i = 0; i < GRID_LARGEST; i++) {
        g_string_append(tall, ".#\n");
    }
    TextGrid grid;
    Error error;
    assert_true(grid_parse(tall->str, tall->len, NULL, &grid, &error));
    assert_int_equal(grid.size.height, GRID_LARGEST);
    grid_free(&grid);
    check_refused(g_string_append(tall, "..")->str, "limit of 8192");
    g_autoptr(GString) varied = g_string_new("");
    for (int i = 0; i <= GRID_MOST_SYMBOLS; i++) {
        g_string_append_printf(varied, "%d,", i);
    }
    check_refused(varied->str, "symbols than the limit of 256");
    check_refused("0, abcdefghijklmnopqrstuvwxyz", "longer than the limit");
}

typedef struct {
    const char *name, *data;
    size_t size;
} Sample;

#define SAMPLE(name, data)                                                                         \
    {                                                                                              \
        name, data, sizeof(data) - 1                                                               \
    }
#define BMP(height, rows)                                                                          \
    "BM\x46\0\0\0\0\0\0\0\x36\0\0\0\x28\0\0\0\2\0\0\0" height "\1\0\x18\0"                         \
    "\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0" rows
#define TGA(type, descriptor, pixels) "\0\0" type "\0\0\0\0\0\0\0\0\0\2\0\2\0\x18" descriptor pixels
#define BLACK "\0\0\0"
#define WHITE "\xFF\xFF\xFF"

// Each is 2 × 2, and white but for its top left pixel.
static const Sample images[] = {
    SAMPLE("text.pbm", "P1\n# a remark\n2 2\n10\n00"),
    SAMPLE("text.pgm", "P2 2 2 15 0 15 15 15"),
    SAMPLE("text.ppm", "P3\n2 2\n1\n0 0 0  1 1 1\n1 1 1  1 1 1"),
    SAMPLE("raw.pbm", "P4\n2 2\n\x80\0"),
    SAMPLE("raw.pgm", "P5\n2 2\n255\n\0\xFF\xFF\xFF"),
    SAMPLE("raw.ppm", "P6\n2 2\n255\n" BLACK WHITE WHITE WHITE),
    SAMPLE("up.bmp", BMP("\2\0\0\0", WHITE WHITE "\0\0" BLACK WHITE "\0\0")),
    SAMPLE("down.bmp", BMP("\xFE\xFF\xFF\xFF", BLACK WHITE "\0\0" WHITE WHITE "\0\0")),
    SAMPLE("up.tga", TGA("\2", "\0", WHITE WHITE BLACK WHITE)),
    SAMPLE("down.tga", TGA("\2", "\x20", BLACK WHITE WHITE WHITE)),
    SAMPLE("runs.tga", TGA("\12", "\0", "\x81" WHITE "\1" BLACK WHITE)),
};

static const ImageFile *open_bytes(const char *name, const char *data, size_t size, Error *error)
{
    assert_true(g_file_set_contents(scratch(name), data, (gssize)size, NULL));
    return image_or_grid_open(scratch(name), error);
}

TEST(images_are_read_the_right_way_up)
{
    for (size_t i = 0; i < COUNT_OF(images); i++) {
        Error error;
        const ImageFile *file = open_bytes(images[i].name, images[i].data, images[i].size, &error);
        if (!file && strstr(error.message, "has no loader")) {
            SKIP(error.message);
        }
        REQUIRE(file, "%s", error.message);
        assert_true(file->image.width == 2 && file->image.height == 2);
        for (int cell = 0; cell < 4; cell++) {
            const int level = cell == 2 ? 0 : 255;
            assert_pixel(file->image.pixels[cell], level, level, level, 255);
        }
    }
}

TEST(an_image_that_is_cut_short_or_too_large_is_refused_before_it_is_decoded)
{
    static const Sample large[] = {
        SAMPLE("large.pgm", "P5 20000 20000 255 "),
        SAMPLE("vast.pbm", "P1 99999999999999999999 99999999999999999999 "),
        SAMPLE("large.bmp", BMP("\0\0\0\x80", "")),
        SAMPLE("large.tga", "\0\0\12\0\0\0\0\0\0\0\0\0\xFF\xFF\xFF\xFF\x18\0"),
    };
    Error error;
    for (size_t i = 0; i < COUNT_OF(images); i++) {
        g_autofree char *name = g_strconcat("cut-", images[i].name, NULL);
        assert_null(open_bytes(name, images[i].data, images[i].size - 2, &error));
        assert_contains(error.message, "cut short");
    }
    for (size_t i = 0; i < COUNT_OF(large); i++) {
        assert_null(open_bytes(large[i].name, large[i].data, large[i].size, &error));
        assert_contains(error.message, "limit of 128 megapixels");
    }
}

TEST(a_missing_loader_is_named)
{
    NEEDS_LINUX("other systems build their loaders in");
    scratch_write("grid.pgm", images[1].data);
    const Outcome *outcome =
        run_shell("GDK_PIXBUF_MODULE_FILE=/dev/null \"$RASTERLAB\" solve flood image=grid.pgm");
    if (outcome->status == 0) {
        SKIP("this gdk-pixbuf has the loader built in");
    }
    refused(outcome, "gdk-pixbuf has no loader for PPM, PGM or PBM");
}

TEST(text_is_a_grid_only_where_a_grid_is_wanted)
{
    Error error;
    const char *path = scratch_write("maze.txt", "..#\n.#\n");
    assert_null(image_or_grid_open(path, &error));
    assert_contains(error.message, "maze.txt:2: this row");
    scratch_write("maze.txt", "..#\n.#.\n");
    assert_non_null(image_or_grid_open(path, &error)->grid);
    assert_null(image_file_open(path, &error));
    assert_null(image_or_grid_open(scratch_write("page.png", "Not Found"), &error));
    assert_contains(error.message, "not a PNG");
}

int main(void)
{
    return run_every_test(NULL);
}
