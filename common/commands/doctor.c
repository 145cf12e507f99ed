// `rasterlab doctor`: the check before class, and the bug report.
#include "commands/commands.h"

#include "accumulate/accum_buffer.h"
#include "app/blend_choices.h"
#include "checks/blend_check.h"
#include "checks/fog_check.h"
#include "checks/smoothing_checks.h"
#include "commands/progress.h"
#include "gl/driver.h"
#include "gl/target.h"
#include "settings/catalog.h"
#include "window/platform.h"
#include "window/window.h"

#include <stdio.h>
#include <string.h>

enum { TIMED_FRAMES = 5, WINDOW_LOOKS = 10 };

static const Size window = {1280, 720};

static void print_fact(const char *name, const char *value)
{
    printf("  %-19s %s\n", name, value);
}

static void print_driver(void)
{
    g_autofree char *system = g_get_os_info(G_OS_INFO_KEY_PRETTY_NAME);
    printf("rasterlab %s on %s\n\nDriver\n", RASTERLAB_VERSION,
           system ? system : "an unnamed system");
    print_fact("renderer", driver()->renderer);
    print_fact("kind", driver()->is_software ? "software" : "hardware");
    print_fact("vendor", driver()->vendor);
    print_fact("OpenGL", driver()->version);
    print_fact("largest texture", phrase("%d", driver()->largest_texture).text);
    if (g_getenv("RASTERLAB_WITHOUT")) {
        print_fact("RASTERLAB_WITHOUT", g_getenv("RASTERLAB_WITHOUT"));
    }
}

static void print_blending(void)
{
    Random random = {1};
    const BlendRule reads_alpha = {FACTOR_DST_ALPHA, FACTOR_ONE_MINUS_DST_ALPHA, EQUATION_ADD};
    const int alpha_gap = blend_check(reads_alpha, reads_alpha, &random);
    print_fact("destination alpha",
               alpha_gap >= 0 && alpha_gap <= REPORT_USUAL_TOLERANCE ? "works" : "does not work");

    // Every factor on each side under every equation, though not every pair.
    int widest = 0;
    for (int i = 0; i < BLEND_FACTOR_COUNT * BLEND_EQUATION_COUNT; i++) {
        const int equation = i / BLEND_FACTOR_COUNT;
        const BlendRule rule = {blend_factors[i % BLEND_FACTOR_COUNT].value,
                                blend_factors[(i + 1 + equation) % BLEND_FACTOR_COUNT].value,
                                blend_equations[equation].value};
        const int gap = blend_check(rule, rule, &random);
        widest = MAX(widest, gap);
    }
    print_fact("blend accuracy", phrase("within %d/255 of the formula", widest).text);
    print_fact("SRC_ALPHA_SATURATE", driver()->saturate_as_dst ? "accepted on both sides"
                                                               : "refused as a destination factor");
}

static void print_antialiasing(void)
{
    for (Smoothed what = 0; what < SMOOTHED_COUNT; what++) {
        const SmoothingCheck *check = smoothing_check(what);
        print_fact(phrase("smooth %s", check->name).text,
                   phrase("%s; the hint %s", smoothing_verdict_name(check->verdict),
                          check->hint_matters ? "matters" : "changes nothing")
                       .text);
    }
    g_autoptr(GString) counts = g_string_new("");
    for (int asked = 2; asked <= MULTISAMPLE_MOST && multisample_check(2)->granted; asked *= 2) {
        g_string_append_printf(counts, "%s%d gives %d", counts->len ? ", " : "", asked,
                               multisample_check(asked)->granted);
    }
    print_fact("sample counts", counts->len ? counts->str : "no multisampling");
    if (driver()->supersamples_above_most) {
        print_fact("higher counts", "not used, because the driver makes them by supersampling");
    }
}

static void print_behaviour(void)
{
    puts("\nFound by drawing and reading back");
    print_blending();
    print_antialiasing();
    print_fact("accumulation", accum_buffer_summary());
    Target floats = {.name = "doctor"};
    const bool has_floats = target_prepare(&floats, (TargetFormat){4, 4, .color = GL_RGBA32F_ARB});
    target_release(&floats);
    print_fact("float targets", has_floats ? "offered" : "none");
    print_fact("fog", fog_check_summary().text);
}

// Some set-ups draw correctly and then show a black window. This is advice rather than a fault,
// since a desktop that puts GL's pictures straight on the screen may also read back as black.
static void print_window(Screen *screen)
{
    unsigned long shown = 0;
    bool readable = true;
    for (int look = 0; look < WINDOW_LOOKS && readable && !shown; look++) {
        window_show(screen);
        glFinish();
        g_usleep(G_USEC_PER_SEC / 50);
        readable = platform_read_window((Cell){4, 4}, &shown);
    }
    print_fact("window", !readable ? "cannot be read back here"
                         : shown   ? "shows what is drawn"
                                   : "reads back as black. If it looks black too, try "
                                     "LIBGL_ALWAYS_SOFTWARE=1 GALLIUM_DRIVER=llvmpipe");
}

// The swap is left out: on most desktops it waits for the screen, whatever was drawn.
static double frame_milliseconds(Session *session)
{
    double best = G_MAXDOUBLE;
    for (int frame = 0; frame < TIMED_FRAMES; frame++) {
        const gint64 start = g_get_monotonic_time();
        session_invalidate(session, STALE_SETTINGS);
        session_present(session);
        window_draw(&session->screen);
        glFinish();
        best = MIN(best, (double)(g_get_monotonic_time() - start) / 1000);
    }
    return best;
}

// Why this step cannot be taught, or NULL.
static const char *fault_in(const Session *session)
{
    const Shot *shot = &session->shot;
    if (session->message_is_error && *session->message.message) {
        return session->message.message;
    }
    const Shot *const pictures[] = {shot,
                                    viewing.compare == COMPARE_OFF ? shot : &session->other.shot};
    for (size_t i = 0; i < COUNT_OF(pictures); i++) {
        if (pictures[i]->gl_error || pictures[i]->shader_failure) {
            const GPtrArray *fallbacks = pictures[i]->report->fallbacks;
            return fallbacks->pdata[fallbacks->len - 1];
        }
    }
    return !session->step && image_is_flat(&shot->image) ? "The stage is blank." : NULL;
}

typedef struct {
    GString *details;
    int beats, faults, disagreements;
} Findings;

static void examine_beat(Session *session, int step, int beat, Findings *findings)
{
    session_go_to_beat(session, step, beat);
    session_present(session);
    const Phrase place =
        beat > 1 ? phrase("step %d, beat %d", step, beat) : phrase("step %d", step);
    const char *fault = fault_in(session);
    const Report *report = session->shot.report;
    GString *details = findings->details;
    findings->beats++;
    if (fault) {
        g_string_append_printf(details, "      at %s: %s\n", place.text, fault);
        findings->faults++;
    } else if (report->has_formula && !report_agrees(report)) {
        g_string_append_printf(details,
                               "      at %s: the GPU's pixel is %d/255 from the formula's\n",
                               place.text, pixel_distance(report->formula, report->gpu));
        findings->disagreements++;
    }
    const GPtrArray *fallbacks = fault ? NULL : report->fallbacks;
    for (guint i = 0; fallbacks && i < fallbacks->len; i++) {
        if (!strstr(details->str, fallbacks->pdata[i])) {
            g_string_append_printf(details, "      %s\n", (const char *)fallbacks->pdata[i]);
        }
    }
    session->message.message[0] = '\0';
}

// Goes through every beat of the tour. Returns whether the demo can be taught.
static bool examine(Session *session, const Demo *demo)
{
    g_autoptr(GString) details = g_string_new("");
    Findings findings = {details};
    const Lesson *tour = lesson_tour(demo);
    const int steps = lesson_length(tour);
    session_open(session, demo);
    session->unhurried = false;
    const double milliseconds = frame_milliseconds(session);
    session->unhurried = true;
    examine_beat(session, 0, 1, &findings);
    for (int step = 1; step <= steps; step++) {
        for (int beat = 1; beat <= lesson_beat_count(tour, step); beat++) {
            progress_show(catalog_index(demo) * steps + step - 1, catalog_count * steps,
                          "%s: step %d of %d, beat %d", demo->name, step, steps, beat);
            examine_beat(session, step, beat, &findings);
        }
    }
    progress_clear();
    // Drivers may differ over a pixel on an edge. Most of a tour going wrong is another matter.
    const bool teachable = !findings.faults && 2 * findings.disagreements < findings.beats;
    const char *verdict = findings.disagreements ? "differs" : details->len ? "fallback" : "native";
    printf("  %-13s %-9s %6.1f ms\n%s", demo->name, teachable ? verdict : "FAILS", milliseconds,
           details->str);
    fflush(stdout);
    return teachable;
}

Status command_doctor(const Arguments *arguments)
{
    Error error;
    if (arguments->given & OPTION_HELP) {
        puts("Checks what this machine's OpenGL really does, and runs every demo's tour on it.\n\n"
             "Usage: rasterlab doctor\n\nThe exit status is 1 only if a demo cannot be taught "
             "here.");
        return STATUS_OK;
    }
    if (arguments->words[1]) {
        error_set(&error, "doctor takes no arguments, and '%s' is one", arguments->words[1]);
        return command_fail(STATUS_BAD_INPUT, &error);
    }
    if (!window_open(window, false, &error)) {
        return command_fail(STATUS_FAILED, &error);
    }
    print_driver();
    print_behaviour();

    g_autoptr(Session) session = session_new(window, NULL);
    session_present(session);
    print_window(&session->screen);

    printf("\nDemos, with the time to draw a frame at %dx%d\n", window.width, window.height);
    int failing = 0;
    for (int i = 0; i < catalog_count; i++) {
        failing += !examine(session, catalog[i]);
    }
    if (failing) {
        printf(
            "\n%d of the demos cannot be taught here. Please send this output in a bug report.\n",
            failing);
        return STATUS_FAILED;
    }
    puts("\nEvery demo can be taught here.");
    return STATUS_OK;
}
