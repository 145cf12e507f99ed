// Polygon files as people write them, and the messages for those that cannot be read.
#include "basics/random.h"
#include "io/polygon_file.h"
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
