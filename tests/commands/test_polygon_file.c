// Polygon files as people write them, and the messages for those that cannot be read.
#include "basics/random.h"
#include "io/number.h"
#include "polygons/polygon_file.h"
#include "support/check.h"

static void check_bytes(const char *data, size_t size)
{
    static const Point wanted[] = {{0, 0}, {4.5, -1}, {2, 3.25}};
    Polygon polygon;
    Error error;
    REQUIRE(polygon_parse(data, size, &polygon, &error), "%s\n%s", data, error.message);
    REQUIRE(polygon.count == 3 && polygon.ring_count == 1, "%s", data);
    for (size_t i = 0; i < COUNT_OF(wanted); i++) {
        REQUIRE(point_distance(polygon.points[i], wanted[i]) == 0, "%s", data);
    }
    polygon_free(&polygon);
}

TEST(every_way_of_writing_a_triangle_gives_the_same_one)
{
    static const char *const texts[] = {
        "0 0\n4.5 -1\n2 3.25",
        "\n\n  0 \t 0  \r\n+4.5\t-1\r\n2   325e-2\r\n\r\n\r\n",
        "0 0\r4.5 -1\r2 3.25\r",
        "# made by hand\n0 0 # first\n  # not a blank line\n4.5 -1\n2 3.25\n",
        "0,0\n4.5,-1\n2,3.25\n",
        "0,0,,\n4.5,-1,,\n2,3.25,,\n,,,\n",
        "(0, 0),\n(4.5, −1),\n( 2 , 3.25 )\n",
        "[0,0]\n[4.5,–1]\n{2.0f, 3.25f};\n",
        "0;0\n4,5;-1\n2; 3,25\n",
        "(0; 0)\n(4.5; -1)\n(2; 3.25)\n",
        "0\t0\n4,5\t-1\n2\t3,25\n",
        "0 0\n4,5 -1\n2 3,25\n",
        "\"x\",\"y\"\n\"0\",\"0\"\n“4.5”,“-1”\n\"2\",\"3.25\"\n",
        "Exercise 3: a triangle\n\nX;Y\n0;0\n4,5;-1\n2;3,25\n",
        "sep=;\nx (cm);y (cm)\n0;0\n4,5;-1\n2;3,25\n",
        "```text\n0 0\n4.5 -1\n2 3.25\n```\n",
        "0 0\n4.5 -1\n2 3.25\n\n1 1\n2 1\n\n1 1\n1 1\n1 1\n",
        "Y,X\n0,0\n-1,4.5\n3.25,2\n",
        "0 0\n4.5 -1\n2 3.25\n0 0\n",
        "\uFEFF0\u00A00\n4.5 -1\n2 3.25\n",
        "Tri\xE1ngulo\n0 0\n4.5 \2261\n2 3.25\n",
    };
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        check_bytes(texts[i], strlen(texts[i]));
    }
    gsize size = 0;
    g_autofree char *wide = g_convert(texts[6], -1, "UTF-16", "UTF-8", NULL, &size, NULL);
    check_bytes(wide, size);
}

static void check_refused(const char *text, const char *cause)
{
    Polygon polygon;
    Error error;
    REQUIRE(!polygon_parse(text, strlen(text), &polygon, &error), "%s", text);
    assert_contains(error.message, cause);
    assert_null(polygon.points);
}

TEST(a_fault_is_named_with_its_line)
{
    check_refused("", "no vertices");
    check_refused("# only this\nx y\n", "no vertices");
    check_refused("0 0\n1 one\n2 2\n", "line 2: 'one' is not a finite number");
    check_refused("NaN 0\n1 1\n2 2\n3 0\n", "line 1: 'NaN' is not a finite number");
    check_refused("nan nan\n1 1\n2 2\n3 0\n", "line 1: 'nan'");
    check_refused("0 0\n1 1\n2 1e999\n", "line 3: '1e999'");
    check_refused("0 0\n1 1\n2 2e9\n", "line 3: 2e9 is past the limit");
    check_refused("0 0\n1\n2 2\n", "line 2: a vertex is two numbers");
    check_refused("0 0 0\n", "this line has 3");
    check_refused("0 0\n4 0\n0 4\n\n1 1\n", "line 5: a ring needs 3");
    check_refused("0 0\n4 0\n\n4 4\n2 5\n0 4\n", "line 1: a ring needs 3");
    check_refused("0 0\n4 0\nx y\n0 4\n", "line 3: 'x'");
}

TEST(what_could_be_read_two_ways_is_not_guessed)
{
    check_refused("l 0\n1 1\n2 2\n3 0\n", "line 1: 'l' is not a finite number; if this line is");
    check_refused("1O 2O\n1 1\n2 2\n3 0\n", "line 1: '1O'");
    check_refused("0,0\n(1),2\n3,0\n", "line 2: brackets go round a whole vertex");
    check_refused("0,0\n#DIV/0!,2\n3,0\n1,1\n", "line 2: '#DIV/0!'");
    check_refused("#N/A,#N/A\n0,0\n3,0\n1,1\n", "line 1: '#N/A'");
    check_refused("1,5,2,5\n", "put a semicolon");
    check_refused("0,0 4,0\n4,0 0,4\n0,4 1,1\n", "line 1: a comma here may be a decimal mark");
    check_refused("0 0\n1,250 7\n3 2,500\n", "line 2: a comma here may be a decimal mark or may m");
    check_refused("0;0\n1.250;7\n3;2,5\n", "line 3: line 2 has a decimal point");
    check_refused("0;0\n1,5;\n3;2\n", "line 2: a comma parts x from y");
}

// As "3,1 11,1 11,9; ...", with a semicolon between rings.
static void check_read(const char *text, const char *wanted)
{
    Polygon polygon;
    Error error;
    REQUIRE(polygon_parse(text, strlen(text), &polygon, &error), "%s\n%s", text, error.message);
    g_autoptr(GString) got = g_string_new("");
    for (size_t i = 0; i < polygon.count; i++) {
        const bool starts_ring = i == polygon_ring_start(&polygon, polygon_ring_of(&polygon, i));
        g_string_append_printf(got, "%s%g,%g",
                               !i            ? ""
                               : starts_ring ? "; "
                                             : " ",
                               polygon.points[i].x, polygon.points[i].y);
    }
    polygon_free(&polygon);
    REQUIRE(g_str_equal(got->str, wanted), "%s\ngave %s", text, got->str);
}

static void check_squares(const char *const *texts, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        check_read(texts[i], "3,1 11,1 11,9 3,9");
    }
}

TEST(a_first_vertex_is_not_taken_for_a_title)
{
    static const char *const texts[] = {
        "3 1 // lower left\n11 1\n11 9\n3 9",
        "3 1 lower left\n11 1\n11 9\n3 9",
        "3,1,lower left\n11,1\n11,9\n3,9",
        "3 1 (the 1st corner, on row 1)\n11 1\n11 9\n3 9",
        "3 1 <- start here\n11 1 % next\n11 9 /* and 2 2\n5 5 */\n3 9 ; last one",
        "(3, 1) - lower left\n(11, 1)\n(11, 9)\n(3, 9)",
        "Vertices: (3, 1)\n(11, 1)\n(11, 9)\n(3, 9)",
        "shape = [(3, 1),\n  (11, 1),\n  (11, 9),\n  (3, 9)]",
        "my shape = [3 1\n11 1\n11 9\n3 9];",
        "const float v[4][2] = {{3, 1},\n{11, 1},\n{11, 9},\n{3, 9}};",
    };
    check_squares(texts, COUNT_OF(texts));
}

TEST(a_title_that_holds_no_vertex_is_passed_over)
{
    static const char *const titles[] = {
        "Sheet 2, question 3",
        "Polygon with 4 vertices",
        "Polygon 1",
        "Set on March 3, 2024",
        "Window size: 640 480",
        "20 12 is the grid",
        "Lab 3 2024-01-02 10:30",
        "scale=2",
        "A 2D shape (version 1.2.3)",
        "n = 4",
        "Grid of 24 x 14",
        "plot of y against x",
        "# y x",
        "-----",
        "see /* here",
        "scale x = 2",
    };
    for (size_t i = 0; i < COUNT_OF(titles); i++) {
        g_autofree char *text = g_strconcat(titles[i], "\n3 1\n11 1\n11 9\n3 9\n", NULL);
        check_read(text, "3,1 11,1 11,9 3,9");
    }
}

// `wanted` is as "title 1, vertex 2": what each doubtful line was taken for.
static void check_doubts(const char *text, const char *wanted)
{
    Polygon polygon;
    PolygonDoubts doubts;
    Error error;
    REQUIRE(polygon_parse_with_doubts(text, strlen(text), &polygon, &doubts, &error), "%s\n%s",
            text, error.message);
    polygon_free(&polygon);
    g_autoptr(GString) got = g_string_new("");
    for (int i = 0; i < doubts.count; i++) {
        g_string_append_printf(got, "%s%s %d", i ? ", " : "",
                               doubts.lines[i].is_taken_as_vertex ? "vertex" : "title",
                               doubts.lines[i].line);
    }
    REQUIRE(g_str_equal(got->str, wanted), "%s\ngave '%s'", text, got->str);
}

TEST(a_title_above_plain_vertices_opens_and_is_doubted_if_it_may_hold_one)
{
    static const char *const cases[][2] = {
        {"NaN free data", ""},
        {"vertex(x, y)", ""},
        {"Sheet 2, question 3", ""},
        {"Window size: 640 480", ""},
        {"rotate(a bit)", ""},
        {"// was 5 5", ""},
        {"float v[4][2] = {", ""},
        {"Sheet 1, 2 and more", "title 1"},
        {"X 5 by Y 7 box", "title 1"},
        {"Square from (3, 1)", "title 1"},
        {"Square from (3, 1) to (11, 9)", "title 1"},
        {"P = (4, 4)", "title 1"},
        {"x=3 y=1", "title 1"},
        {"A 3 1O", "title 1"},
        {"3 l lower left", "title 1"},
        {"shape = [(3, h),", "title 1"},
        {"20 12 is the grid", "title 1"},
        {"1 2 3 and so on", "title 1"},
        {"2024 10 first sheet\n", "title 1"},
        {"2024 10 first sheet\nx y", "title 1"},
        {"# note\nSheet 1, 2 and more\nby me\nSquare from (3, 1)", "title 2, title 4"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        g_autofree char *text = g_strconcat(cases[i][0], "\n3 1\n11 1\n11 9\n3 9\n", NULL);
        check_read(text, "3,1 11,1 11,9 3,9");
        check_doubts(text, cases[i][1]);
    }
}

TEST(a_first_vertex_that_may_be_a_title_is_doubted)
{
    static const char *const cases[][2] = {
        {"3 1 lower left\n11 1\n11 9\n3 9", "vertex 1"},
        {"3 1 lower left\nB(11, 1)\nC(11, 9)\nD(3, 9)", "vertex 1"},
        {"Sheet 1, 2 and more\n3 1 lower left\n11 1\n11 9\n3 9", "title 1, vertex 2"},
        {"y x\n1 3 lower left\n1 11\n9 11\n9 3", "vertex 2"},
        {"3 1 # lower left\n11 1\n11 9\n3 9", ""},
        {"3 1 // lower left\n11 1\n11 9\n3 9", ""},
        {"shape = [(3, 1),\n(11, 1),\n(11, 9),\n(3, 9)]", ""},
        {"3 1 lower left\n11 1 lower right\n11 9 upper right\n3 9 upper left", ""},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        check_read(cases[i][0], "3,1 11,1 11,9 3,9");
        check_doubts(cases[i][0], cases[i][1]);
    }
}

TEST(a_stray_bracket_changes_nothing)
{
    static const char plain[] = "0 0\n9 0\n9 9\n5 7\n3 8\n0 9\n";
    for (const char *bracket = "[]{}("; *bracket; bracket++) {
        for (size_t at = 0; at < strlen(plain); at++) {
            g_autoptr(GString) text = g_string_insert_c(g_string_new(plain), (gssize)at, *bracket);
            check_read(text->str, "0,0 9,0 9,9 5,7 3,8 0,9");
            check_doubts(text->str, "");
        }
    }
    check_read("(0 0\n9 0\n9 9)\n5 7\n3 8\n0 9", "0,0 9,0 9,9 5,7 3,8 0,9");
    check_read("[0 0\n9 0\n9 9)\n(5 7\n3 8\n0 9]", "0,0 9,0 9,9 5,7 3,8 0,9");
}

TEST(a_header_that_names_y_first_swaps_the_columns)
{
    check_read("y-coordinate,x-coordinate\n1,3\n1,11\n9,11", "3,1 11,1 11,9");
    check_read("y (cm);x (cm)\n-----\n1;3\n1;11\n9;11", "3,1 11,1 11,9");
}

TEST(counts_labels_and_columns_are_understood)
{
    static const char *const texts[] = {
        "4\n3 1\n11 1\n11 9\n3 9",
        "1\n\n4 # vertices\n\n3 1\n11 1\n11 9\n3 9",
        "5\n3 1\n11 1\n11 9\n3 9\n3 1",
        "4\n3 1\n11 1\n11 9\n3 9\n3 1",
        "4 3 1 11 1 11 9 3 9",
        "A(3,1)\nB(11,1)\nC(11,9)\nD(3,9)",
        "W(3,1) X(11,1) Y(11,9) Z(3,9)",
        "P1 3 1\nP2 11 1\nP3 11 9\nP4 3 9",
        "P₁ = (3; 1), P₂ = (11; 1), P₃ = (11; 9), P₄ = (3; 9)",
        "A(3|1) B(11|1) C(11|9) D(3|9)",
        "lower left: 3 1\nlower right: 11 1\nupper right: 11 9\nupper left: 3 9",
        "Vertex 1: (3, 1)\nVertex 2: (11, 1)\nVertex 3: (11, 9)\nVertex 4: (3, 9)",
        "1) 3 1\n2) 11 1\n3) 11 9\n4) 3 9",
        "1. (3, 1) 2. (11, 1) 3. (11, 9) 4. (3, 9)",
        "1 3 1\n2 11 1\n3 11 9\n4 3 9",
        "3,1,0\n11,1,1\n11,9,2\n3,9,3",
        "# id x y\n70 3 1\n20 11 1\n35 11 9\n40 3 9",
        "name,y,x\nA,1,3\nB,1,11\nC,9,11\nD,9,3",
        "x,y,r,g,b\n3,1,255,0,0\n11,1,0,9,0\n11,9,0,0,7\n3,9,1,1,1",
        "| name | x | y |\n|---|---|---|\n|A|3|1|\n| B | 11 | 1 |\n| C | 11 | 9 |\n| D | 3 | 9 |",
        "v 3 1 0\nv 11 1 0\nv 11 9 0\nv 3 9 0",
        "[3][1]\n[11] [1]\n{11},{9}\n3 9",
        "A（３，１）、B（11，1）、C（11，9）、D（3，9）",
        "y,x,name\n1,3,A\n1,11,B\n9,11,C\n9,3,D",
        "x 3 11 11 3\ny 1 1 9 9",
        "x=3 y=1\nx=11 y=1\nx=11 y=9\nx=3 y=9",
    };
    check_squares(texts, COUNT_OF(texts));
    check_read("A;0,5;1\nB;4;1,5\nC;2;7", "0.5,1 4,1.5 2,7");
    check_read("nr;x;y\n1;0,5;1\n2;4;1,5\n3;2;7", "0.5,1 4,1.5 2,7");
    check_read("A(0,5; 1) B(4; 1,5) C(2; 7)", "0.5,1 4,1.5 2,7");
    check_read("0,5;1,5 4,5;1,5 2,5;7,5", "0.5,1.5 4.5,1.5 2.5,7.5");
    check_read("x=0,5 y=1\nx=4 y=1,5\nx=2 y=7", "0.5,1 4,1.5 2,7");
}

TEST(lists_are_read_as_sheets_and_programs_write_them)
{
    static const char *const texts[] = {
        "(3, 1) (11, 1) (11, 9) (3, 9)",
        "(3,1), (11,1),\n(11,9), (3,9).",
        "Fill the polygon with vertices A(3,1), B(11,1), C(11,9) and D(3,9).",
        "3,1 11,1 11,9 3,9",
        "3,1; 11,1; 11,9; 3,9",
        "3, 1  11, 1  11, 9  3, 9",
        "3 1 11 1 11 9 3 9",
        "3 1, 11 1\n11 9, 3 9",
        "P = [3 1; 11 1; 11 9; 3 9];",
        "\\draw (3,1) -- (11,1) -- (11,9) -- (3,9) -- cycle;",
        "(3,1) → (11,1) -> (11,9)->(3,9)",
        "<polygon points=\"3,1 11,1 11,9 3,9\" fill=\"red\"/>",
        "POLYGON ((3 1, 11 1, 11 9, 3 9, 3 1))",
        "pts = np.array([[3, 1], [11, 1], [11, 9], [3, 9]], np.int32)",
        "[[ 3.  1.]\n [11.  1.]\n [11.  9.]\n [ 3.  9.]]",
        "[\n  [\n    3,\n    1\n  ],\n  [\n    11,\n    1\n  ],\n  [11,\n9],\n  [3, 9]\n]",
        ("const p = [{x: 3, y: 1}, {x: 11, y: 1}, {y: 9, x: 11}, "
         "{\n\"id\": 4,\n\"x\": 3,\n\"y\": 9\n}];"),
        "GLfloat v[] = {\n  3.0f, 1.0f, // A\n  11.0f, 1.0f,\n  11.0f, 9.0f,\n  3.0f, 9.0f\n};",
        "float v[] = {3, 1, 0,\n 11, 1, 0,\n 11, 9, 0,\n 3, 9, 0};",
        "int v[8] = {3,1, 11,1,\n 11,9, 3,9};",
        "std::vector<glm::vec2> v = {glm::vec2(3, 1), glm::vec2(11, 1), {11, 9}, {3, 9}};",
        ("p.add(new Point(3, 1));\np.add(new Point(11, 1));\n"
         "p.add(new Point(11, 9));\np.add(new Point(3, 9));"),
        ("p[0].x = 3; p[0].y = 1;\np[1].x = 11; p[1].y = 1;\n"
         "p[2].x = 11; p[2].y = 9;\np[3].x = 3; p[3].y = 9;"),
        "int[] xPoints = {3, 11,\n 11, 3};\n\nint[] yPoints = new int[] {1, 1, 9, 9};\nint n = 4;",
        "xs = np.array([3, 11, 11, 3])\nys = np.array([1, 1, 9, 9])",
        ("void draw(void) {\nglColor3f(1, 0, 0);\nglBegin(GL_POLYGON);\nglVertex2i(3, 1);\n"
         "glVertex2i(11, 1);\nglColor3f(0, 1, 0); glVertex2f(11, 9);\nglVertex2i(3, 9);\n"
         "glEnd();\n}"),
        ("ctx.beginPath();\nctx.moveTo(3, 1);\nctx.lineTo(11, 1);\nctx.lineTo(11, 9);\n"
         "ctx.lineTo(3, 9);\nctx.closePath();"),
    };
    check_squares(texts, COUNT_OF(texts));
}

typedef struct {
    const char *start, *before, *between, *after, *parting, *end;
} Style;

static GString *written_in(Style style, const Point *points, int count)
{
    GString *text = g_string_new(style.start);
    for (int i = 0; i < count; i++) {
        g_autoptr(GString) before = g_string_new(style.before);
        g_string_replace(before, "@", phrase("%d", i + 1).text, 0);
        g_string_append_printf(text, "%s%s%g%s%g%s", i ? style.parting : "", before->str,
                               points[i].x, style.between, points[i].y, style.after);
    }
    return g_string_append(text, style.end);
}

TEST(signs_and_decimals_change_nothing_in_any_style)
{
    // clang-format off
    static const Style styles[] = {
        {"", "", ",", "", " ", ""}, {"", "", ",", "", "; ", ""}, {"", "", ",", "", ";", ""},
        {"", "", ", ", "", "  ", ""}, {"", "", " ", "", ", ", ""}, {"", "", ";", "", " ", ""},
        {"", "", " ", "", " ", ""}, {"[", "", ",", "", ",", "]"}, {"{", "", ",", "", ", ", "}"},
        {"{\n", "", ",", "", ",\n", "\n}"}, {"P = [", "", " ", "", "; ", "];"},
        {"", "(", ",", ")", "", ""}, {"", "P@(", ", ", ")", ", ", "."}, {"[", "[", ",", "]", ",", "]"},
        {"", "P@,", ",", "", "\n", ""}, {"id,x,y\n", "@,", ",", "", "\n", ""},
        {"", "@: ", ",", "", "\n", ""}, {"", "P@ ", "\t", " corner", "\n", ""},
        {"", "x=", ",y=", "", "\n", ""}, {"[", "{\"x\":", ",\"y\":", "}", ",", "]"},
        {"", "glVertex3f(", ",", ",0);", "\n", ""}, {"", "v[@] = vec2(", ", ", ");", " ", ""},
    };
    // clang-format on
    Random random = {16};
    for (size_t trial = 0; trial < 200 * COUNT_OF(styles); trial++) {
        Point points[7];
        const int count = 3 + (int)(trial / COUNT_OF(styles) % 5);
        for (int i = 0; i < count; i++) {
            const double unit = trial / COUNT_OF(styles) % 2 ? 1 : 0.25;
            points[i] =
                (Point){unit * (40 * i - 61), unit * ceil(random_between(&random, 0.1, 9)) *
                                                  (random_between(&random, 0, 3) < 1 ? -1 : 1)};
            points[i].x = trial % 3 ? points[i].x : fabs(points[i].x);
        }
        g_autoptr(GString) text = written_in(styles[trial % COUNT_OF(styles)], points, count);
        g_autoptr(GString) wanted = written_in(styles[0], points, count);
        check_read(text->str, wanted->str);
    }
}

TEST(rings_are_told_apart)
{
    static const char *const texts[] = {
        "2\n\n3\n0 0\n9 0\n0 9\n\n3\n1 1\n2 1\n1 2",
        "3\n0 0\n9 0\n0 9\n3\n1 1\n2 1\n1 2",
        "2\n0 0\n9 0\n0 9\n\n1 1\n2 1\n1 2",
        "Polygon 1\n0 0\n9 0\n0 9\nPolygon 2\n1 1\n2 1\n1 2",
        "outer:\n0 0\n9 0\n0 9\ninside it:\n1 1\n2 1\n1 2",
        "0,0 9,0 0,9; 1,1 2,1 1,2",
        "(0,0) (9,0) (0,9); (1,1) (2,1) (1,2)",
        "[[(0,0), (9,0), (0,9)], [(1,1), (2,1), (1,2)]]",
        "outer = [(0,0), (9,0), (0,9)]\nhole = [(1,1), (2,1), (1,2)]",
        "[\n[0,0],\n[9,0],\n[0,9]\n],\n[\n[1,1],\n[2,1],\n[1,2]\n]",
        "POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 2 1, 1 2, 1 1))",
        ("{\"type\": \"Polygon\", \"coordinates\": [[[0,0],[9,0],[0,9],[0,0]], "
         "[[1,1],[2,1],[1,2],[1,1]]]}"),
        "[[[0,0],\n[9,0],\n[0,9]],\n[[1,1],\n[2,1],\n[1,2]]]",
        "shape2 = [[(0, 0),\n(9, 0),\n(0, 9)], [\n(1, 1),\n(2, 1),\n(1, 2)]]",
        "0 0 on the left\n9 0 on the right\n0 9 on top\n\n1 1\n2 1\n1 2",
        "ring,x,y\n1,0,0\n1,9,0\n1,0,9\n2,1,1\n2,2,1\n2,1,2",
    };
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        check_read(texts[i], "0,0 9,0 0,9; 1,1 2,1 1,2");
    }
}

TEST(no_vertex_is_lost_or_made_up_in_silence)
{
    static const char *const cases[][2] = {
        {"lower left 3 1\n11 1 b\n11 9\n3 9", "line 1: this line may be a title or may hold"},
        {"Test the point (4, 4)\nA(3,1)\nB(11,1)\nC(11,9)", "line 1: this line may be a title"},
        {"A,n/a,1\nB,11,1\nC,11,9\nD,3,9", "line 1: this line may be a title, or a vertex"},
        {"A(a, b)\nB(11, 1)\nC(11, 9)\nD(3, 9)", "line 1: this line may be a title, or a vertex"},
        {"A,3,1\nB,,1\nC,11,9\nD,3,9", "line 2: a vertex is two numbers"},
        {"A,3,1\nB,11,1\nC,11,9\nTotal,25,11", "line 4: the numbers after 'Total'"},
        {"A 3 1O\nB 11 1\nC 11 9\nD 3 9", "line 1: '1O'"},
        {"3 l lower left\n11 1 b\n11 9\n3 9", "line 1: 'l'"},
        {"x=3 y=1\n11 1\n11 9", "line 2: x and y are named elsewhere"},
        {"shape = [(3, h),\n(11, 1), (11, 9), (3, 9)]", "line 1: 'h'"},
        {"glVertex2f(a, b);\nglVertex2f(11, 1);\nglVertex2f(11, 9);\nglVertex2f(3, 9);",
         "line 1: 'a'"},
        {"[(3, 1), (11, 1), (11, 9), (a, b)]", "'b' is not a finite number"},
        {"[(3, 1), (2 * 3, 1), (11, 9)]", "'*' may be part of a sum"},
        {"3 1\n- 11 1\n11 9", "line 2: '-' may be part of a sum, a sign"},
        {"3 1\n11 1 next to 5 5\n11 9\n3 9", "line 2: the numbers after 'to' may be a vertex or"},
        {"vertex(3,1);\nvertex(11,1);\nellipse(5,5);\nvertex(11,9);",
         "line 3: the numbers after 'ellipse'"},
        {"glTranslatef(5, 5, 0);\nglVertex2f(3, 1);", "line 1: glTranslatef moves"},
        {"M 3 1 l 8 0 l 0 8 z", "SVG path"},
        {"(3,1) (11) (11,9) (3,9)", "this one has 1"},
        {"A 3 B 11 1 C 11 9 D 3 9", "this line has 1"},
        {"3,1 11 11,9 3,9", "a comma here may be a decimal mark"},
        {"4 1 11 1 11 9 3", "this line has 7"},
        {"(0,5, 1,5) (4,5, 1,5) (2,5, 7,5)", "a comma here may be a decimal mark"},
        {"0,5,1,5\n4,5,1,5\n2,5,7,5", "may be two vertices, or one with decimal commas"},
        {"5\n3 1\n11 1\n11 9\n3 9",
         "line 1: 5 alone may be a count or half a vertex, but what follows has 4"},
        {"3\n3\n0 0\n9 0\n0 9", "line 1: 3 alone may be a count"},
        {"7 3 1\n2 11 1\n5 11 9", "line 1: three numbers may be id x y, or x y z"},
        {"1 3 0\n2 11 0\n3 5 0", "three numbers may be id x y, or x y z"},
        {"1 3 1\n2 11\n3 11 9\n4 3 9", "a vertex is two numbers"},
        {"1 3 1 0\n2 11 1 0\n3 11 9 0", "several vertices, or one with more columns"},
        {"3 11 11 3\n1 1 9 9", "x y pairs, or all the x and then all the y"},
        {"{3,1,0,11,1,0,11,9,0,3,9,0}", "x y pairs, or x y z"},
        {"xs = [3, 11, 11, 3]\nys = [1, 1, 9]", "4 values of x but 3 of y"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        check_refused(cases[i][0], cases[i][1]);
    }
}

TEST(a_million_vertices_are_read_and_one_more_is_refused)
{
    g_autoptr(GString) text = g_string_new("9 9\n");
    for (int i = 1; i < POLYGON_MOST_VERTICES; i++) {
        g_string_append(text, i % 2 ? "1 2\n" : "3 4\n");
    }
    g_string_append(text, "9 9\n");
    Polygon polygon;
    Error error;
    assert_true(polygon_parse(text->str, text->len, &polygon, &error));
    assert_int_equal(polygon.count, POLYGON_MOST_VERTICES);
    polygon_free(&polygon);
    text->str[text->len - 2] = '8';
    assert_false(polygon_parse(text->str, text->len, &polygon, &error));
    assert_contains(error.message, "limit of 1000000");
}

TEST(a_saved_polygon_reads_back_exactly)
{
    Random random = {3};
    Polygon polygon = {0};
    for (int i = 1; i <= 200; i++) {
        const double x = random_between(&random, -1, 1) / 3;
        polygon_add(&polygon, i > 196 ? (Point){1, 1} : (Point){x * pow(10, i % 20 - 10), i});
        if (i % 4 == 0) {
            polygon_close_ring(&polygon);
        }
    }
    const Bytes text = polygon_format(&polygon);
    Polygon again;
    Error error;
    REQUIRE(polygon_parse(text.data, text.size, &again, &error), "%s", error.message);
    assert_int_equal(again.ring_count, 50);
    assert_int_equal(again.count, 200);
    assert_memory_equal(again.points, polygon.points, 200 * sizeof(Point));
    free(text.data);
    polygon_free(&polygon);
    polygon_free(&again);
}

int main(void)
{
    return run_every_test(NULL);
}
