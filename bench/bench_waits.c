// The longest that the window is away from its keys, with no shader cache, as a ratio to a bare
// GLUT program's clear and swap. docs/speed.md has the method.
#include "bare.h"
#include "gl/driver.h"
#include "io/image_file.h"
#include "settings/catalog.h"
#include "settings/state.h"
#include "stopwatch.h"
#include "window/window.h"

#include <glib/gstdio.h>
#include <math.h>
#include <string.h>

enum { AIM = 200, PLAYING_AIM = 25, PLAYED_FRAMES = 60, STEPS_TIMED = 9 };

static const Size size = {1280, 720};

// ---- In a process of its own, so that the driver has compiled nothing ----

// In milliseconds.
typedef struct {
    double longest; // key or frame
    double whole;   // until there is nothing left to add
    double usual;   // frame, where many alike are timed
    double bare;
} Waits;

static Bare bare;
static GArray *bare_times;

// Runs frames until there is nothing left to add, and returns their total time. The first begins at
// `start`. As in bench_keys, the bare program takes a turn between them.
static double time_to_rest(Session *session, double start, Waits *waits)
{
    double total = 0;
    for (bool more = true; more; start = now()) {
        more = session_present(session);
        window_show(&session->screen);
        glFinish();
        const double took = now() - start;
        waits->longest = fmax(waits->longest, took);
        total += took;
        if (g_getenv("EVERY_FRAME")) {
            const WorkProgress progress = session->wait.progress;
            fprintf(stderr, "%d.%d %7.1f ms  %s %.2f\n", session->step, session->beat, took,
                    progress.task ? progress.task : "", progress.done);
        }
        const double theirs = bare_frames(bare).single;
        g_array_append_val(bare_times, theirs);
    }
    return total;
}

static Waits time_step(Session *session, int step)
{
    Waits waits = {0};
    for (int beat = 1; beat <= lesson_beat_count(session_lesson(session), step); beat++) {
        const double start = now();
        session_go_to_beat(session, step, beat);
        waits.whole = fmax(waits.whole, time_to_rest(session, start, &waits));
    }
    return waits;
}

static Waits time_job(Session *session, const char *words)
{
    Waits waits = {0};
    state_apply_line(session->demo, words); // as the command line does, before there is a window
    waits.whole = time_to_rest(session, now(), &waits);
    double steps[STEPS_TIMED];
    for (int i = 0; i < STEPS_TIMED; i++) {
        const double start = now();
        session_key(session, i % 3 ? 'S' : 's');
        steps[i] = time_to_rest(session, start, &waits);
    }
    waits.usual = median(steps, STEPS_TIMED);
    for (const char *key = "PPp"; *key; key++) {
        const double start = now();
        session_key(session, *key);
        time_to_rest(session, start, &waits);
    }
    return waits;
}

// The probe is moved once the picture is finished.
static Waits time_click(Session *session, const char *words)
{
    Waits waits = {0};
    state_apply_line(session->demo, words);
    time_to_rest(session, now(), &(Waits){0});
    const Point at = {size.width / 3.0, size.height / 2.0};
    const double start = now();
    session_press(session, at, true);
    session_release(session, at);
    waits.whole = time_to_rest(session, start, &waits);
    return waits;
}

// The last word's value is typed into its setting's box.
static Waits time_typed(Session *session, const char *words)
{
    Waits waits = {0};
    const char *last = strrchr(words, ' ') + 1;
    g_autofree char *others = g_strndup(words, (size_t)(last - words));
    g_auto(GStrv) parts = g_strsplit(last, "=", 2);
    state_apply_line(session->demo, others);
    time_to_rest(session, now(), &(Waits){0});
    editor_open(session, (int)(state_find(session->demo, parts[0]) - session->demo->settings));
    for (const char *at = parts[1]; *at; at++) {
        session_key(session, *at);
    }
    const double start = now();
    session_key(session, KEY_ENTER);
    waits.whole = time_to_rest(session, start, &waits);
    if (session->overlay != OVERLAY_NONE) {
        g_error("%s", session->editor.error.message);
    }
    return waits;
}

// The open lesson's file is saved with this step in place of a small one.
static Waits time_reload(Session *session, const char *step)
{
    Waits waits = {0};
    const char *path = "reloaded.lesson";
    g_file_set_contents(path, session->demo->name, -1, NULL);
    lectures_open(session, path);
    time_to_rest(session, now(), &(Waits){0});
    g_file_set_contents(path, step, -1, NULL);
    lectures_watch(session);
    const double start = now();
    lectures_watch(session);
    waits.whole = time_to_rest(session, start, &waits);
    g_remove(path);
    if (*session->watch.fault.message) {
        g_error("%s", session->watch.fault.message);
    }
    return waits;
}

static Waits time_playing(Session *session, const char *words)
{
    Waits waits = {0};
    state_apply_line(session->demo, words);
    waits.whole = time_to_rest(session, now(), &waits);
    session_key(session, ' ');
    double frames[PLAYED_FRAMES];
    for (int i = 0; i < PLAYED_FRAMES; i++) {
        const double start = now();
        session_tick(session, 1.0 / 30);
        frames[i] = time_to_rest(session, start, &waits);
    }
    waits.usual = median(frames, PLAYED_FRAMES);
    return waits;
}

// The arguments are a kind of trial, a demo, a view, and the step or the settings.
static int run_trial(const char *own_path, char **arguments)
{
    bare = bare_start(own_path);
    bare_frames(bare);
    bare_times = g_array_new(FALSE, FALSE, sizeof(double));
    Error error;
    const Demo *demo = catalog_find(arguments[1], &error);
    if (!demo || !window_open(size, true, &error)) {
        g_error("%s", error.message);
    }
    instalment_set_allowance(INSTALMENT_MICROSECONDS);
    g_autoptr(Session) session = session_new(size, NULL);
    session_open(session, demo);
    session->view_choice = g_str_equal(arguments[2], "full") ? VIEW_FULL : VIEW_LECTURE;
    session_present_without_gl(session);
    window_show(&session->screen);
    glFinish();
    const char *kind = arguments[0];
    const char *what = arguments[3];
    const Waits waits = g_str_equal(kind, "step")
                            ? time_step(session, (int)g_ascii_strtoll(what, NULL, 10))
                        : g_str_equal(kind, "job")    ? time_job(session, what)
                        : g_str_equal(kind, "click")  ? time_click(session, what)
                        : g_str_equal(kind, "typed")  ? time_typed(session, what)
                        : g_str_equal(kind, "reload") ? time_reload(session, what)
                                                      : time_playing(session, what);
    printf("%f %f %f %f\n", waits.longest, waits.whole, waits.usual,
           median(&g_array_index(bare_times, double, 0), bare_times->len));
    return 0;
}

// ---- The parent ----

static const char *program;

static Waits trial(const char *kind, const char *demo, const char *view, const char *what)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add_many(builder, program, kind, demo, view, what, NULL);
    g_auto(GStrv) argv = g_strv_builder_end(builder);
    g_autofree char *output = NULL;
    int status = 0;
    if (!g_spawn_sync(NULL, argv, NULL, 0, NULL, NULL, &output, NULL, &status, NULL) || status) {
        g_error("%s %s failed", demo, what);
    }
    Waits waits = {0};
    char *rest = output;
    waits.longest = g_ascii_strtod(rest, &rest);
    waits.whole = g_ascii_strtod(rest, &rest);
    waits.usual = g_ascii_strtod(rest, &rest);
    waits.bare = g_ascii_strtod(rest, &rest);
    return waits;
}

static void time_tour(const Demo *demo)
{
    state_reset(demo);
    const int steps = lesson_length(lesson_tour(demo));
    g_autofree double *units = g_new0(double, steps);
    g_autofree double *longest = g_new0(double, steps);
    int worst = 0;
    int slowest = 0;
    double whole = 0;
    for (int i = 0; i < steps; i++) {
        const Waits step = trial("step", demo->name, "lecture", phrase("%d", i + 1).text);
        units[i] = step.bare;
        longest[i] = step.longest;
        worst = longest[i] > longest[worst] ? i : worst;
        slowest = step.whole > whole ? i : slowest;
        whole = fmax(whole, step.whole);
    }
    const double unit = median(units, (size_t)steps);
    int over = 0;
    for (int i = 0; i < steps; i++) {
        over += longest[i] > AIM * unit;
    }
    printf("%-13s %4.2f ms %5.0f ms %4.0fx step %-3d %2d of %-3d %6.0f ms step %d\n", demo->name,
           unit, longest[worst], longest[worst] / unit, worst + 1, over, steps, whole, slowest + 1);
    fflush(stdout);
}

// Rings, each with a gap, so that the fill reaches nearly every cell.
static void write_drawing(const char *path)
{
    Image image = image_new(4000, 3000);
    for (int y = 0; y < image.height; y++) {
        for (int x = 0; x < image.width; x++) {
            const bool is_line = (int)hypot(x - 2000, y - 1500) % 200 > 196 && abs(y - 1500) > 20;
            *image_at(&image, x, y) = is_line ? (Pixel){0, 0, 0, 255} : (Pixel){255, 255, 255, 255};
        }
    }
    Error error;
    if (!image_save_png(&image, path, &error)) {
        g_error("%s", error.message);
    }
    image_free(&image);
}

static void write_star(const char *path)
{
    const int vertices = 100000;
    g_autoptr(GString) text = g_string_new("");
    for (int i = 0; i < vertices; i++) {
        const double angle = 2 * PI * i / vertices;
        const double reach = i % 2 ? 0.2 : 0.49;
        g_string_append_printf(text, "%.2f %.2f\n", 4000 * (0.5 + reach * cos(angle)),
                               3000 * (0.5 + reach * sin(angle)));
    }
    if (!g_file_set_contents(path, text->str, -1, NULL)) {
        g_error("cannot write %s", path);
    }
}

static void print_trial(const char *name, Waits waits)
{
    const Phrase usual = phrase("%6.1f ms %5.1fx", waits.usual, waits.usual / waits.bare);
    printf("%-28s %4.2f ms %5.0f ms %4.0fx %16s %6.0f ms\n", name, waits.bare, waits.longest,
           waits.longest / waits.bare, waits.usual > 0 ? usual.text : "", waits.whole);
    fflush(stdout);
}

// The files are in the working folder, which is a temporary one.
static void time_big_job(const char *name, const char *demo, const char *file, const char *rest,
                         const char *versus)
{
    const Phrase words = phrase("%s progress=0.95 %s", rest, file);
    print_trial(name, trial("job", demo, "full", words.text));
    print_trial("  its file typed in", trial("typed", demo, "full", words.text));
    print_trial(
        "  in a lesson, with versus",
        trial("reload", demo, "full", phrase("%s %s versus=%s", demo, words.text, versus).text));
}

static void time_big_jobs(void)
{
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_autofree char *start = g_get_current_dir();
    if (!folder || g_chdir(folder) != 0) {
        g_error("cannot make a temporary folder");
    }
    if (is_wanted("flood")) {
        write_drawing("rings.png");
        time_big_job("12 megapixels, recursive", "flood", "image=rings.png", "", "algorithm=span");
        time_big_job("12 megapixels, span", "flood", "image=rings.png", "algorithm=span",
                     "connect=8");
        g_remove("rings.png");
    }
    if (is_wanted("scanline")) {
        write_star("star.txt");
        time_big_job("100,000 vertices", "scanline", "polygon=star.txt", "grid=4000x3000",
                     "rule=nonzero");
        g_remove("star.txt");
    }
    g_chdir(start);
    g_rmdir(folder);
}

int main(int argc, char **argv)
{
    if (argc == 5) {
        return run_trial(argv[0], argv + 1);
    }
    program = g_canonicalize_filename(argv[0], NULL);
    g_setenv("MESA_SHADER_CACHE_DISABLE", "true", TRUE);
    printf("\nThe longest wait for a key to be taken, with no shader cache (target: %dx)\n"
           "tour          bare     longest wait            over aim   longest to finish\n",
           AIM);
    for (int i = 0; i < catalog_count; i++) {
        if (is_wanted(catalog[i]->name)) {
            time_tour(catalog[i]);
        }
    }
    printf("\nlarge job                    bare     longest wait   one step         to open\n");
    time_big_jobs();
    if (is_wanted("dof")) {
        print_trial("a click on 256 passes", trial("click", "dof", "full", "passes=256"));
    }
    if (is_wanted("motion")) {
        printf("\nplaying (target: %dx)        bare     longest wait   one frame        to open\n",
               PLAYING_AIM);
        print_trial("wheel, full view", trial("play", "motion", "full", "scene=wheel"));
        print_trial("wheel, lecture view", trial("play", "motion", "lecture", "scene=wheel"));
        print_trial("billiards, full view", trial("play", "motion", "full", "scene=billiards"));
        print_trial("billiards, lecture view",
                    trial("play", "motion", "lecture", "scene=billiards"));
    }
    return 0;
}
