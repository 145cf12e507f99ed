// The code panel shows valid C, and no fold hides a call that changes the arithmetic.
#include "content/listing.h"
#include "gl/call_text.h"
#include "gl/recorded.h"
#include "session/session.h"
#include "support/check.h"
#include "support/gpu.h"
#include "support/process.h"

static const CodeLine *line_at(const GArray *lines, guint index)
{
    return &g_array_index(lines, CodeLine, index);
}

static bool shows_calls(const Shot *shot)
{
    return !shot->report->source_count || shot->report->sources[0].after_calls;
}

static GArray *listing_all_open(const Shot *shot)
{
    OpenFolds open = {0};
    for (;;) {
        GArray *lines = listing_with_folds(shot, &open);
        guint i = 0;
        while (i < lines->len && !g_str_has_prefix(line_at(lines, i)->text, "// ▸")) {
            i++;
        }
        if (i == lines->len || open.count == MOST_OPEN_FOLDS) {
            return lines;
        }
        open_folds_toggle(&open, line_at(lines, i)->fold);
        g_array_unref(lines);
    }
}

// The objects and uniforms that the calls use are the reader's own variables.
static void declare_variables(GString *program, const Record *calls)
{
    g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (size_t i = 0; i < record_length(calls); i++) {
        const Call call = record_at(calls, i);
        for (int which = 0; which < call.type->argument_count; which++) {
            const ArgumentKind kind = call.type->kinds[which];
            if (kind >= ARGUMENT_TEXTURE && kind <= ARGUMENT_UNIFORM) {
                g_autoptr(GString) name = g_string_new("");
                call_append_argument(name, kind, call.arguments[which], CALL_FOR_READING);
                if (g_ascii_isalpha(*name->str) && g_hash_table_add(names, g_strdup(name->str))) {
                    g_string_append_printf(program, "GLuint %s = 0;\n", name->str);
                }
            }
        }
    }
}

static void append_function(GString *program, Phrase name, const Shot *shot, const GArray *lines)
{
    g_string_append_printf(program, "void %s(void)\n{\n", name.text);
    declare_variables(program, shot->calls);
    for (guint i = 0; i < lines->len && line_at(lines, i)->kind != LINE_TITLE; i++) {
        g_string_append_printf(program, "%s\n", line_at(lines, i)->text);
    }
    g_string_append(program, "}\n");
}

// Written from the specification's chapters on rasterization and fragments, not from calls.txt.
static bool is_arithmetic(const char *call)
{
    static GRegex *pattern;
    if (!pattern) {
        pattern = g_regex_new(
            "^gl(Blend|Alpha|Depth|Stencil|Fog|Accum|Hint|ColorMask|CullFace|FrontFace|Polygon|"
            "SampleCoverage|MinSample|PixelTransfer|UseProgram|(En|Dis)able\\(GL_(BLEND|FOG|DITHER|"
            "CULL_FACE|(ALPHA|DEPTH|STENCIL)_TEST|.*SMOOTH|.*SAMPLE|POLYGON))",
            0, 0, NULL);
    }
    return g_regex_match(pattern, call, 0, NULL);
}

// The arithmetic calls of the passes that are shown, a line each.
// NOLINTNEXTLINE(misc-no-recursion): loops nest
static void append_expected(GString *text, const Record *calls, size_t first, size_t end)
{
    for (size_t i = first; i < end; i++) {
        const Call call = record_at(calls, i);
        const int passes = call.type->role == ROLE_LOOP ? record_pass_count(calls, i) : 0;
        if (passes) {
            const int shown = clamp_int(call.arguments[1].integer, 0, passes - 1);
            append_expected(text, calls, i + 1, record_pass_start(calls, i, 0));
            append_expected(text, calls, record_pass_start(calls, i, shown),
                            record_pass_start(calls, i, shown + 1));
            i = record_closing(calls, i);
        } else if (call.type->run && call.type->role != ROLE_VERTEX) {
            g_autoptr(GString) line = g_string_new("");
            call_append(line, call, CALL_FOR_READING);
            if (is_arithmetic(line->str)) {
                g_string_append_printf(text, "%s\n", line->str);
            }
        }
    }
}

// The same from the panel, with what stands under "× 3" written three times.
// NOLINTNEXTLINE(misc-no-recursion): folds nest
static guint append_shown(GString *text, const GArray *lines, guint index, int indent)
{
    while (index < lines->len && line_at(lines, index)->kind != LINE_TITLE &&
           line_at(lines, index)->indent >= indent) {
        const CodeLine *line = line_at(lines, index++);
        if (line->kind == LINE_FOLD) {
            const char *times = g_strrstr(line->text, " × ");
            const guint inside = index;
            for (long n = times ? strtol(times + strlen(" × "), NULL, 10) : 1; n > 0; n--) {
                index = append_shown(text, lines, inside, line->indent + 1);
            }
        } else if (is_arithmetic(line->text)) {
            g_string_append_printf(text, "%s\n", line->text);
        }
    }
    return index;
}

static void check_nothing_is_missing(const Shot *shot, const GArray *lines, Phrase where)
{
    g_autoptr(GString) expected = g_string_new("");
    g_autoptr(GString) shown = g_string_new("");
    append_expected(expected, shot->calls, 0, record_length(shot->calls));
    append_shown(shown, lines, 0, 0);
    REQUIRE(g_string_equal(expected, shown), "%s ran\n%sbut shows\n%s", where.text, expected->str,
            shown->str);
}

static void for_every_listing(void (*check)(const Shot *shot, const GArray *lines, Phrase where))
{
    const Demo *demo;
    for (int index = 0; (demo = demo_under_test(index)); index++) {
        for (int step = 0; step <= lesson_length(lesson_tour(demo)); step++) {
            const Shot *shot =
                shoot("%s --size 96x64 %s", demo->name, step ? phrase("--step %d", step).text : "");
            if (shows_calls(shot)) {
                g_autoptr(GArray) closed = listing_new(shot);
                g_autoptr(GArray) open = listing_all_open(shot);
                check(shot, closed, phrase("%s_%d_closed", demo->name, step));
                check(shot, open, phrase("%s_%d_open", demo->name, step));
            }
        }
    }
}

TEST(no_step_hides_a_call_that_changes_the_arithmetic)
{
    for_every_listing(check_nothing_is_missing);
}

static GString *program;

static void add_to_program(const Shot *shot, const GArray *lines, Phrase where)
{
    append_function(program, where, shot, lines);
}

TEST(every_step_lists_valid_c)
{
    program = g_string_new("#include <GL/glew.h>\nGLfloat matrix[16];\nGLubyte pattern[128];\n");
    for_every_listing(add_to_program);
    scratch_write("listings.c", program->str);
    g_string_free(program, TRUE);
    succeeded(run_shell("cc -std=c11 -pedantic -Wall -Wno-unused-variable -Werror -fsyntax-only "
                        "listings.c"));
}

static void draw_masked(const Frame *frame)
{
    (void)frame;
    for (int i = 0; i < 4; i++) {
        fold_begin("two\nlines\\");
        glPushAttrib(GL_COLOR_BUFFER_BIT);
        glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, i == 3);
        glEnable(GL_LIGHTING);
        glRectf(0, 0, 1, (float)i);
        glPopAttrib();
        fold_end();
    }
}

static void explain_nothing(const Probe *probe, Report *report)
{
    (void)probe;
    (void)report;
}

TEST(folds_repeat_only_while_their_arithmetic_does)
{
    const Demo demo = {"test", .draw = draw_masked, .explain = explain_nothing};
    assert_string_equal(shot_code(shoot_as_set(&demo, (Size){8, 8}, 0)),
                        "// ▸ two lines  × 3\n"
                        "glPushAttrib(GL_COLOR_BUFFER_BIT);\n"
                        "glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_FALSE);\n"
                        "// draw\n"
                        "glPopAttrib();\n"
                        "// ▸ two lines \n"
                        "glPushAttrib(GL_COLOR_BUFFER_BIT);\n"
                        "glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);\n"
                        "// draw\n"
                        "glPopAttrib();\n");
}

static void click_first_fold(Session *session)
{
    const GArray *hits = session->screen.canvas.hits;
    guint i = 0;
    while (i < hits->len && g_array_index(hits, Hit, i).kind != HIT_FOLD) {
        i++;
    }
    assert_true(i < hits->len);
    const Box box = g_array_index(hits, Hit, i).visible;
    const Point middle = {box.x + box.width / 2, box.y + box.height / 2};
    session_press(session, middle, false);
    session_release(session, middle);
    session_present(session);
}

TEST(a_click_opens_a_fold_and_another_closes_it)
{
    g_autoptr(Session) session = session_new((Size){1280, 720}, NULL);
    session_open(session, demo_from("blend"));
    session_present(session);
    const guint closed = session->code->len;
    guint fold = 0;
    while (line_at(session->code, fold)->kind != LINE_FOLD) {
        fold++;
    }
    assert_string_equal(line_at(session->code, fold)->text, "// ▸ camera");
    click_first_fold(session);
    assert_string_equal(line_at(session->code, fold)->text, "// ▾ camera");
    assert_string_equal(line_at(session->code, fold + 1)->text, "glMatrixMode(GL_PROJECTION);");
    click_first_fold(session);
    assert_int_equal(session->code->len, closed);
}

int main(void)
{
    return run_every_test(gpu_start);
}
