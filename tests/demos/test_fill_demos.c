// The scanline and flood demos as a user meets them: masks, exports, stepping and the mouse.
#include "content/listing.h"
#include "fill/flood.h"
#include "io/image_file.h"
#include "settings/state.h"
#include "shared/fill_board.h"
#include "support/check.h"
#include "support/gpu.h"
#include "support/process.h"

static const Frame frame = {640, 400};

// Rows of # and dots, top first, as the exported programs print them.
static const char *text_of(const Image *mask)
{
    static char text[1024];
    char *out = text;
    assert_true(image_area(mask) + (size_t)mask->height < sizeof text);
    for (int y = mask->height - 1; y >= 0; y--) {
        for (int x = 0; x < mask->width; x++) {
            const Pixel pixel = *image_at(mask, x, y);
            assert_true(pixel.a == 255 && (pixel.r == 0 || pixel.r == 255));
            *out++ = pixel.r ? '#' : '.';
        }
        *out++ = '\n';
    }
    *out = '\0';
    return text;
}

static const char *mask_of(const char *words)
{
    succeeded(run_without_display("%s --mask mask.png", words));
    Image mask = scratch_image("mask.png");
    const char *text = text_of(&mask);
    image_free(&mask);
    return text;
}

static void check_mask_and_export(const char *words, const char *wanted)
{
    assert_string_equal(mask_of(words), wanted);
    succeeded(run_without_display("%s --export fill.c", words));
    static const char *const compilers[] = {"cc", "c++ -x c++"};
    for (size_t i = 0; i < COUNT_OF(compilers); i++) {
        g_autofree char *printed =
            g_strdup(succeeded(run_shell("%s fill.c -lm -o fill && ./fill", compilers[i])));
        assert_string_equal(g_strcanon(printed, "#\n", '.'), wanted);
    }
}

TEST(a_polygon_file_gives_the_finished_fill_with_no_display)
{
    scratch_write("diamond.txt", "(2, 0)\n(4, 2)\n(2, 4)\n(0, 2)\n");
    check_mask_and_export("scanline polygon=diamond.txt grid=5x5 step=2",
                          ".....\n.##..\n####.\n.##..\n.....\n");
    assert_string_equal(mask_of("scanline polygon=diamond.txt grid=4x4 sample=centre"),
                        ".#..\n###.\n###.\n.#..\n");
    check_mask_and_export("scanline vertices='0,0 2,0 2,1 0,1; 1,0 3,0 3,1 1,1' grid=4x1",
                          "#.#.\n");
    check_mask_and_export(
        "scanline vertices='0,0 2,0 2,1 0,1; 1,0 3,0 3,1 1,1' grid=4x1 rings=separate", "###.\n");
}

TEST(a_seed_fill_gives_the_finished_fill_with_no_display)
{
    check_mask_and_export("flood image=diamond seed=2,2", ".....\n..#..\n.###.\n..#..\n.....\n");
    check_mask_and_export("flood image=diamond connect=8 algorithm=span",
                          "##.##\n#.#.#\n.###.\n#.#.#\n##.##\n");
    assert_string_equal(mask_of("flood image=empty grid=2x1 fill-color=1,1,1 tolerance=9"), "..\n");
}

TEST(an_image_file_gives_a_cell_a_pixel_with_y_up)
{
    Pixel pixels[40];
    for (int i = 0; i < 40; i++) {
        pixels[i] = (Pixel){i, 9, 9, 255}; // more colours than the export has letters
    }
    Error error;
    assert_true(image_save_png(&(Image){20, 2, pixels}, scratch("ramp.png"), &error));
    check_mask_and_export("flood image=ramp.png seed=1,0 tolerance=2",
                          "....................\n####................\n");
}

TEST(bad_input_is_refused_with_its_cause)
{
    scratch_write("nan.txt", "0 0\n4 nan\n0 4\n");
    refused(run_without_display("scanline polygon=nan.txt --mask m.png"), "nan.txt:2: 'nan'");
    refused(run_without_display("scanline grid=8193x8 --mask m.png"), "8192");
    refused(run_without_display("scanline vertices='0,0 1,1' --mask m.png"), "fewer than 3");
    refused(run_without_display("flood image=diamond seed=5,0 --mask m.png"), "outside the 5x5");
    refused(run_without_display("flood seed=-1,0 --mask m.png"), "outside the 24x14");
    refused(run_without_display("flood walls=1.5,2 --mask m.png"), "whole numbers");
    Image wide = image_new(8193, 1);
    Error error;
    assert_true(image_save_png(&wide, scratch("wide.png"), &error));
    image_free(&wide);
    refused(run_without_display("flood image=wide.png --mask m.png"), "limit is 8192");
}

static size_t filled_by(const char *words)
{
    succeeded(run_without_display("%s --mask mask.png", words));
    Image mask = scratch_image("mask.png");
    size_t count = 0;
    for (size_t i = 0; i < image_area(&mask); i++) {
        count += mask.pixels[i].r == 255;
    }
    image_free(&mask);
    return count;
}

static const char *errors_of(const char *words)
{
    const Outcome *outcome = run_without_display("%s", words);
    succeeded(outcome);
    return outcome->err;
}

TEST(the_grid_grows_to_hold_the_polygon)
{
    assert_int_equal(filled_by("scanline vertices='100,50 130,50 130,70 100,70'"), 600);
    Image mask = scratch_image("mask.png");
    assert_true(image_at(&mask, 100, 50)->r && !image_at(&mask, 99, 50)->r);
    image_free(&mask);
    assert_int_equal(filled_by("scanline vertices='-7,-3 3,-3 3,2 -7,2'"), 50);
    assert_int_equal(
        filled_by("scanline vertices='90000,-80000 90005,-80000 90005,-79998 90000,-79998'"), 10);
    assert_int_equal(filled_by("scanline vertices='0,0 24,0 24,14 0,14' drop-right=off"), 25 * 14);
    assert_contains(errors_of("scanline vertices='-7,-3 3,-3 3,2' --mask m.png"), "cell (-8, -4)");
    assert_string_equal(errors_of("scanline vertices='0,0 99,0 0,99' --mask m.png"), "");
    assert_int_equal(strlen(mask_of("scanline vertices='0,0 24,0 24,14 0,14'")), 25 * 14);
}

TEST(clipping_is_reported_on_standard_error)
{
    static const char *const commands[] = {
        "scanline vertices='0,0 30,0 0,9' grid=24x14 --mask m.png",
        "scanline vertices='-1,0 3,0 0,9' grid=24x14 --export m.c",
        "solve scanline vertices='0,0 3,0 0,9' grid=5x5",
        "scanline vertices='0,0 9000,0 0,9' --mask m.png"};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        assert_contains(errors_of(commands[i]), "is clipped");
    }
    assert_contains(run_rasterlab("scanline grid=5x5 --stage m.png")->err, "is clipped");
    assert_string_equal(
        errors_of("scanline vertices='-2,-2 2,-2 0,2' grid=4x4 corner=-2,-2 --export m.c"), "");
}

TEST(a_line_that_may_be_a_title_or_a_vertex_is_reported)
{
    scratch_write("two.txt", "Square from (3, 1)\n3 1 lower left\n11 1\n11 9\n3 9\n");
    const char *errors = errors_of("scanline polygon=two.txt grid=5x5 --mask m.png");
    assert_contains(errors, "is clipped");
    assert_contains(errors, "like the others.\nwarning: ");
    assert_contains(errors, "two.txt:1: this line may hold a vertex, but is read as a t");
    assert_contains(errors, "two.txt:2: this line may be a title, but is read as a vert");
    assert_contains(errors_of("solve scanline polygon=two.txt"), "two.txt:1: ");
    scratch_write("settled.txt", "# Square from (3, 1)\n3 1 # lower left\n11 1\n11 9\n3 9\n");
    assert_string_equal(errors_of("scanline polygon=settled.txt --mask m.png"), "");
}

TEST(vertices_takes_what_a_file_does)
{
    assert_int_equal(filled_by("scanline vertices='A(1,1), B(5,1), C(5,4), D(1,4)'"), 12);
    assert_int_equal(filled_by("scanline vertices='1,1; 5,1; 5,4; 1,4'"), 12);
    assert_int_equal(filled_by("scanline vertices='p = [[1, 1], [5, 1], [5, 4], [1, 4]]'"), 12);
    refused(run_without_display("solve scanline vertices='0,0 9,0 0,9; 1,1 2,2'"), "ring 2");
}

TEST(other_conventions_give_their_own_cells)
{
    static const char slope[] = "scanline vertices='(0,0) (6,0) (6,4) (1,4)' grid=7x4";
    check_mask_and_export(phrase("%s crossings=nearest", slope).text,
                          ".#####.\n.#####.\n######.\n######.\n");
    check_mask_and_export(phrase("%s origin=top-left", slope).text,
                          "######.\n.#####.\n.#####.\n.#####.\n");
    check_mask_and_export("flood cells='..#/.#./#..' seed=0,0 origin=top-left order=SENW",
                          "##.\n#..\n...\n");
    assert_string_equal(mask_of("flood cells='..#/.#./#..' seed=0,0"), "...\n...\n#..\n");
}

TEST(a_text_grid_has_a_boundary_symbol_and_a_tolerance_in_its_own_numbers)
{
    assert_string_equal(mask_of("flood cells='.r#.' seed=0,0 algorithm=boundary"), "##..\n");
    assert_string_equal(mask_of("flood cells='.#r.' seed=0,0 boundary-symbol=r"), "##..\n");
    assert_string_equal(mask_of("flood cells='3 4 5 6 3' seed=0,0 tolerance=2"), "###..\n");
    assert_contains(errors_of("solve flood cells=a.b tolerance=255"), "tolerance has no effect");
    assert_contains(errors_of("solve flood cells=a.b algorithm=boundary"), "boundary-symbol");
    assert_contains(errors_of("solve flood order=NESW algorithm=span"), "order has no effect");
    refused(run_without_display("solve flood cells=a.b boundary-symbol=c"), "no symbol 'c'");
}

TEST(solve_scanline_prints_the_edge_table_and_every_row)
{
    // Worked by hand. AB rises 3 over 7, and CA rises 6 over 3.
    const char *working =
        succeeded(run_without_display("solve scanline vertices='-3,-2 4,1 0,4' | tr -s ' '"));
    assert_contains(working, " -2 AB 1 -3 7/3 ≈ 2.3333\n -2 CA 4 -3 0.5\n 1 BC 4 4 -4/3");
    assert_contains(working,
                    " CA 4 -2 0.5 1 in\n AB 1 5/3 ≈ 1.6667 7/3 ≈ 2.3333 0 out\n fill x = -2 to 1");
    assert_contains(working, "Row 1: drop AB; add BC");
    assert_true(g_str_has_suffix(working, "\nresult 17\n"));
    assert_contains(succeeded(run_without_display("solve scanline polygon=shared")), "result 144");
    assert_contains(succeeded(run_without_display("solve scanline --help")), "crossings");
    refused(run_without_display("solve scanlin"), "Did you mean scanline?");
    refused(
        run_without_display("solve scanline vertices=\"$(yes 0,0 9,8000 | head -n 20 | xargs)\""),
        "limit is 200000");
}

TEST(solve_flood_follows_the_order_that_is_given)
{
    static const char *const clockwise[] = {"NESW",
                                            "'up, right, down, left'",
                                            "'↑ → ↓ ←'",
                                            "'(0,-1) (1,0) (0,1) (-1,0)'",
                                            "'(x, y-1), (x+1, y), (x, y+1), (x-1, y)'",
                                            "'north -> east -> south -> west'",
                                            "'N NE E SE S SW W NW' connect=4"};
    static const char job[] = "solve flood cells='.../.../...' seed=1,1";
    for (size_t i = 0; i < COUNT_OF(clockwise); i++) {
        assert_contains(
            succeeded(run_without_display("%s origin=top-left order=%s", job, clockwise[i])),
            "Order: (1,1) (1,0) (2,0) (2,1) (2,2) (1,2) (0,2) (0,1) (0,0)\n");
    }
    assert_contains(
        succeeded(run_without_display("%s algorithm=queue order='N,NE,E,SE,S,SW,W,NW'", job)),
        "Order: (1,1) (1,2) (2,2) (2,1) (2,0) (1,0) (0,0) (0,1) (0,2)\n");
    assert_contains(succeeded(run_without_display("%s", job)),
                    "Order: (1,1) (0,1) (0,2) (1,2) (2,2) (2,1) (2,0)");
    refused(run_without_display("%s order=NES", job), "names 3 neighbours");
    refused(run_without_display("%s order=NESS", job), "leaves out");
    refused(run_without_display("%s order=clockwise", job), "'clockwise' is not a neighbour");
    refused(run_without_display("solve flood image=empty grid=200x200"), "limit for its working");
}

TEST(a_given_order_goes_on_past_the_deepest_call)
{
    // Up first, so the fill winds up and down the columns. Cell 3001 starts column 60.
    assert_contains(
        succeeded(run_without_display("solve flood image=empty grid=62x50 seed=0,0 order=NSEW")),
        "(59,1) (59,0) (60,0) (60,1) (60,2)");
}

static const char *text_at(const char *words)
{
    return shot_text(shoot("%s --size 640x400", words));
}

TEST(the_cut_square_has_no_cell_twice_until_the_rule_is_broken)
{
    static const char square[] = "scanline vertices='0,0 5,0 5,5; 0,0 5,5 0,5' rings=separate";
    assert_contains(text_at(phrase("%s progress=1", square).text), "25 filled, 0 twice");
    assert_contains(text_at(phrase("%s progress=1 drop-right=off", square).text), ", 5 twice");
}

TEST(a_row_shows_its_crossings_before_and_after_sorting)
{
    // Worked by hand: FG, EF and CD at y = 8, and then GH, which starts there.
    const char *text = text_at("scanline step=33");
    assert_contains(text, "crossings 11, 14.33, 21.75, 3");
    assert_contains(text, "sorted 3, 11, 14.33, 21.75");
    assert_contains(text, "runs 3–10, 15–21");
}

TEST(fitting_is_offered_only_for_a_polygon_that_is_clipped)
{
    assert_contains(text_at("scanline vertices='0,0 900,0 0,900' grid=24x14"), "fit=on");
    assert_lacks(text_at("scanline vertices='0,0 900,0 0,900' fit=on"), "fit=on");
    assert_lacks(text_at("scanline"), "fit=on");
}

TEST(a_convention_is_named_on_screen_while_it_is_in_use)
{
    assert_contains(text_at("scanline origin=top-left"), "y points down");
    assert_contains(text_at("scanline crossings=nearest"), "nearest cell");
    assert_contains(text_at("flood origin=top-left"), "y points down");
    assert_contains(text_at("flood order=NESW"), "up, right, down, left");
    assert_lacks(text_at("flood"), "note:");
    assert_lacks(text_at("scanline"), "note:");
}

TEST(the_screen_keeps_the_questions_coordinates)
{
    const char *text = text_at("scanline vertices='-9,-5 -2,-5 -2,-1 -9,-1' step=4");
    assert_contains(text, "Row -5: in at -9, out at -2, so fill -9 to -3");
    assert_contains(text, "ymin -5, ymax -1");
}

TEST(the_gpu_agrees_where_no_centre_is_near_an_edge)
{
    static const char loops[] = "scanline sample=centre progress=1 "
                                "vertices='1,1 9,1 9,9 1,9; 3,3 12,3 12,7 3,7'";
    assert_contains(text_at(loops), "GPU fills the same");
    assert_contains(text_at(phrase("%s rule=nonzero", loops).text), "GPU fills the same");
    assert_contains(text_at(phrase("%s rings=separate", loops).text), "GPU fills the same");
    // With a rule broken on the CPU, the GPU must differ.
    assert_contains(
        text_at("scanline sample=centre vertices='0.5,0 2.5,0 2.5,3 0.5,3' drop-right=off"),
        "GPU: 0 more (○), 3 fewer");
}

static const char *value_of(const Demo *demo, const char *name)
{
    static char *value;
    g_free(value);
    value = setting_format(state_find(demo, name));
    return value;
}

static const char *marked_line(const Shot *shot)
{
    g_autoptr(GArray) lines = listing_new(shot);
    static Phrase found;
    found = phrase("%s", "");
    for (guint i = 0; i < lines->len; i++) {
        const CodeLine *line = &g_array_index(lines, CodeLine, i);
        found = line->marked ? phrase("%s", line->text) : found;
    }
    return found.text;
}

TEST(every_step_marks_a_line_and_looks_the_same_going_backwards)
{
    static const char *const jobs[] = {
        "scanline vertices='2,0 4,2 2,4 0,2'",     "flood image=diamond",
        "flood image=diamond algorithm=queue",     "flood image=diamond algorithm=span",
        "flood image=diamond algorithm=fast-span", "flood image=diamond algorithm=boundary"};
    static const char moves[] =
        "(inside|paint|push|pop|queue|_end|edge|sort|between|slopes)\\w*\\(|"
        "^} // return";
    enum { STEPS = 12 };
    for (size_t job = 0; job < COUNT_OF(jobs); job++) {
        g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
        for (int step = 1; step <= STEPS; step++) {
            const Shot *shot = shoot("%s step=%d --size 64x48", jobs[job], step);
            REQUIRE(g_regex_match_simple(moves, marked_line(shot), 0, 0), "%s step %d", jobs[job],
                    step);
            g_ptr_array_add(texts, g_strdup(shot_text(shot)));
        }
        for (int step = STEPS; step >= 1; step--) {
            assert_string_equal(shot_text(shoot("%s step=%d --size 64x48", jobs[job], step)),
                                texts->pdata[step - 1]);
        }
    }
}

TEST(the_screen_says_when_recursion_gives_way_to_a_stack)
{
    // Along one row, the kth cell takes 3 steps after the first: left, right, and paint.
    static const char job[] = "flood image=empty grid=8192x1 seed=0,0 --size 64x48";
    const int last_real_step = 3 * FLOOD_DEEPEST - 1;
    const Shot *shot = shoot("%s step=%d", job, last_real_step);
    assert_string_equal(listing_title(shot), "THE CODE THAT IS RUNNING");
    assert_string_equal(marked_line(shot), "paint(x, y);");
    assert_lacks(shot_text(shot), "took over");
    shot = shoot("%s step=%d", job, last_real_step + 1);
    assert_contains(listing_title(shot), "TOO DEEP");
    assert_string_equal(marked_line(shot), "if (inside(x, y)) {");
    assert_contains(shot_text(shot), "Our own stack took over");
}

TEST(playing_goes_by_the_clock_and_stops_at_the_end)
{
    const Demo *demo = demo_from("flood progress=0 speed=8");
    for (int tick = 0; tick < 120; tick++) {
        assert_true(demo->advance(1 / 60.0));
    }
    assert_string_equal(value_of(demo, "step"), "16");
    assert_false(demo->advance(1e6));
    assert_string_equal(value_of(demo, "progress"), "1");
}

// Presses on one cell, and clicks it or drags to another.
static void use_mouse(const Demo *demo, Cell from, Cell to, bool secondary)
{
    const Board board = board_above_notes(&frame, (Size){24, 14}, 0);
    const Point start = board_centre_of(board, from);
    const bool moves = from.x != to.x || from.y != to.y;
    demo->pointer(&frame, &(Pointer){POINTER_PRESS, start, start, secondary});
    demo->pointer(&frame, &(Pointer){moves ? POINTER_DRAG : POINTER_CLICK,
                                     board_centre_of(board, to), start, secondary});
    demo->settle();
}

TEST(the_mouse_drags_adds_and_deletes_vertices)
{
    const Demo *demo = demo_from("scanline vertices='2,2 10,2 2,10'");
    use_mouse(demo, (Cell){2, 10}, (Cell){3, 99}, false);
    assert_string_equal(value_of(demo, "vertices"), "2,2 10,2 3,13");
    use_mouse(demo, (Cell){6, 2}, (Cell){6, 0}, false);
    assert_string_equal(value_of(demo, "vertices"), "2,2 6,0 10,2 3,13");
    use_mouse(demo, (Cell){2, 2}, (Cell){2, 2}, true);
    assert_string_equal(value_of(demo, "vertices"), "6,0 10,2 3,13");
    use_mouse(demo, (Cell){6, 0}, (Cell){6, 0}, true);
    assert_string_equal(value_of(demo, "vertices"), "6,0 10,2 3,13");
}

TEST(a_grown_grid_holds_still_under_the_mouse)
{
    const Demo *demo = demo_from("scanline vertices='-4,-2 10,2 2,10' origin=top-left");
    Board board = board_above_notes(&frame, (Size){29, 17}, 1); // from (-5, -3)
    board.origin = ORIGIN_TOP_LEFT;
    const Point start = board_centre_of(board, (Cell){1, 1});
    demo->pointer(&frame, &(Pointer){POINTER_PRESS, start, start});
    demo->pointer(&frame, &(Pointer){POINTER_DRAG, board_centre_of(board, (Cell){4, 3}), start});
    demo->settle();
    assert_string_equal(value_of(demo, "vertices"), "-1,0 10,2 2,10");
    assert_string_equal(value_of(demo, "grid"), "29x17");
}

TEST(a_saved_command_leaves_out_a_grid_that_grew)
{
    g_autofree char *command =
        state_command(NULL, demo_from("scanline vertices='-4,-2 50,2 2,10'"), 0, NULL);
    assert_lacks(command, "grid=");
}

TEST(the_mouse_sets_the_seed_and_paints_walls_that_hold)
{
    const Demo *demo = demo_from("flood image=empty connect=8 progress=1");
    use_mouse(demo, (Cell){0, 0}, (Cell){0, 0}, false);
    assert_string_equal(value_of(demo, "seed"), "0,0");
    use_mouse(demo, (Cell){2, 0}, (Cell){2, 13}, false);
    assert_contains(shot_text(shoot_as_set(demo, (Size){64, 48}, 0)), "Done: 28 cells");
    use_mouse(demo, (Cell){2, 0}, (Cell){2, 0}, true);
    assert_contains(shot_text(shoot_as_set(demo, (Size){64, 48}, 0)), "Done: 323 cells");
    use_mouse(demo, (Cell){0, 2}, (Cell){2, 0}, false); // a staircase, with no gap at its corners
    assert_contains(shot_text(shoot_as_set(demo, (Size){64, 48}, 0)), "Done: 1 cell ");
}

TEST(a_probe_prints_every_edge_and_the_digits_that_decide_a_cell)
{
    g_autoptr(GString) comb = g_string_new("");
    for (int tooth = 0; tooth < 150; tooth++) {
        g_string_append_printf(comb, "%d %d\n", tooth, tooth % 2 ? 9 : 5);
    }
    scratch_write("comb.txt", g_string_append(comb, "149 0\n0 0\n")->str);
    // 149 sloping edges and two sides, all waiting in the table.
    assert_string_equal(
        succeeded(run_rasterlab("scanline polygon=comb.txt grid=160x12 step=1 --probe 1,1"
                                " | grep -cE '^  [05] +[0-9]+ +[59] '")),
        "151\n");
    assert_contains(shot_text(shoot("scanline --step 9")), "14.501");
}

int main(void)
{
    return run_every_test(gpu_start);
}
