#include "program/runner.h"

#include <math.h>
#include <string.h>

enum {
    FRAME_MICROSECONDS = 16000,
    LOOK_MICROSECONDS = 200000,
    // While it animates, this many times an inspection's cost is left to the program.
    REST_AFTER_INSPECTION = 5,
    MOST_STUCK_SECONDS = 10,
};

static gpointer build_in_background(gpointer data)
{
    Runner *runner = data;
    Build *build = build_new(&runner->recipe);
    g_atomic_int_set(&runner->builder.is_finished, true);
    return build;
}

void runner_rebuild(Runner *runner)
{
    if (!runner->builder.thread) {
        runner->builder.is_finished = false;
        runner->builder.thread = g_thread_new("build", build_in_background, runner);
    }
}

bool runner_is_building(const Runner *runner)
{
    return runner->builder.thread != NULL;
}

Runner *runner_new(Recipe recipe, Size forced_size)
{
    Runner *runner = g_new(Runner, 1);
    *runner = (Runner){recipe, forced_size};
    runner_rebuild(runner);
    return runner;
}

static void forget_findings(Runner *runner)
{
    g_clear_pointer(&runner->findings, g_free);
}

static ProgramState stop_child(Runner *runner)
{
    g_clear_pointer(&runner->menu, g_array_unref);
    return runner->child ? child_stop(g_steal_pointer(&runner->child)) : runner->state;
}

void runner_free(Runner *runner)
{
    stop_child(runner);
    if (runner->builder.thread) {
        build_free(g_thread_join(runner->builder.thread));
    }
    build_free(runner->build);
    build_free(runner->failure);
    image_free(&runner->picture);
    image_free(&runner->step_picture);
    forget_findings(runner);
    g_free(runner);
}

static void tell(const Runner *runner, Request request)
{
    if (runner->child) {
        child_send(runner->child, request);
    }
}

static void take_build(Runner *runner, Request run)
{
    Build *build = g_thread_join(g_steal_pointer(&runner->builder.thread));
    g_clear_pointer(&runner->failure, build_free);
    if (build->outcome != BUILD_DONE) {
        runner->failure = build;
        return;
    }
    stop_child(runner);
    build_free(runner->build);
    runner->build = build;
    forget_findings(runner);
    image_free(&runner->step_picture);
    memset(&runner->talk, 0, sizeof runner->talk);
    runner->state = (ProgramState){PROGRAM_RUNS};
    Error error;
    runner->child = child_start(&runner->recipe, build, run.kind == REQUEST_RUN_UNTIL, &error);
    if (!runner->child) {
        runner->state.condition = PROGRAM_REFUSED;
        g_strlcpy(runner->state.reason, error.message, sizeof runner->state.reason);
    }
    run.at = (Cell){runner->forced_size.width, runner->forced_size.height};
    tell(runner, run);
}

const Image *runner_picture(const Runner *runner)
{
    const bool is_stepped = runner->step && runner->step_picture.pixels;
    return is_stepped ? &runner->step_picture : runner->picture.pixels ? &runner->picture : NULL;
}

Cell runner_pixel(const Runner *runner)
{
    const Image *picture = &runner->picture;
    if (!runner->has_probe) {
        return (Cell){picture->width / 2, picture->height / 2};
    }
    return (Cell){clamp_int(runner->probe.x, 0, MAX(0, picture->width - 1)),
                  clamp_int(runner->probe.y, 0, MAX(0, picture->height - 1))};
}

static bool take_picture(Image *picture, const Reply *reply)
{
    Size size = {0};
    memcpy(&size, reply->bytes, MIN(sizeof size, reply->size));
    if (size.width < 1 || size.height < 1 ||
        reply->size != sizeof size + (size_t)size.width * (size_t)size.height * sizeof(Pixel)) {
        return false;
    }
    image_resize(picture, size.width, size.height);
    memcpy(picture->pixels, (const char *)reply->bytes + sizeof size, reply->size - sizeof size);
    return true;
}

static bool take_frame(Runner *runner, const Reply *reply)
{
    const Size before = {runner->picture.width, runner->picture.height};
    if (!take_picture(&runner->picture, reply)) {
        return false;
    }
    if (before.width != runner->picture.width || before.height != runner->picture.height) {
        forget_findings(runner);
        image_free(&runner->step_picture);
    }
    const gint64 now = g_get_monotonic_time();
    // A program that was paused when it was saved stops again at its first frame.
    if (!runner->talk.has_picture && runner->is_paused) {
        tell(runner, (Request){REQUEST_PAUSE, true});
    }
    runner->talk.frame_took = runner->talk.has_picture ? now - runner->talk.picture_came : 0;
    runner->talk.picture_came = now;
    runner->talk.has_picture = runner->talk.owes_frame = runner->talk.wants_findings = true;
    runner->findings_are_old = true;
    runner->picture_count++;
    return true;
}

static bool are_sound(const Findings *findings, size_t size, const Image *picture)
{
    const int visits = findings->visit_count;
    bool sound = visits >= 0 && visits <= FINDINGS_MOST_VISITS &&
                 size == offsetof(Findings, visits) + (size_t)visits * sizeof(PixelVisit) &&
                 findings->hints.count >= 0 && findings->hints.count <= FINDINGS_MOST_HINTS &&
                 (unsigned)findings->gap < GAP_COUNT &&
                 image_contains(picture, findings->pixel.x, findings->pixel.y);
    for (int i = 0; sound && i < findings->hints.count; i++) {
        sound = (unsigned)findings->hints.items[i].kind < HINT_KIND_COUNT;
    }
    return sound;
}

static bool take_findings(Runner *runner, const Reply *reply)
{
    forget_findings(runner);
    runner->findings = g_new0(Findings, 1);
    memcpy(runner->findings, reply->bytes, MIN(sizeof(Findings), reply->size));
    if (!are_sound(runner->findings, reply->size, &runner->picture)) {
        forget_findings(runner);
        return false;
    }
    if (runner->step > runner->findings->step_count) {
        runner->step = 0;
    }
    const gint64 now = g_get_monotonic_time();
    runner->talk.inspection_allowed =
        now + REST_AFTER_INSPECTION * (now - runner->talk.inspection_sent);
    runner->talk.awaits_findings = runner->findings_are_old = false;
    runner->talk.wants_findings = runner->talk.is_urgent;
    return true;
}

static bool take_state(Runner *runner, const Reply *reply)
{
    if (reply->size != sizeof(ProgramState)) {
        return false;
    }
    memcpy(&runner->state, reply->bytes, reply->size);
    runner->state.reason[sizeof runner->state.reason - 1] = '\0';
    build_remove_files(runner->build); // it has been loaded
    return (unsigned)runner->state.condition <= PROGRAM_REFUSED;
}

static bool take_menu(Runner *runner, const Reply *reply)
{
    g_clear_pointer(&runner->menu, g_array_unref);
    const guint count = (guint)(reply->size / sizeof(MenuLine));
    if (count) {
        runner->menu = g_array_new(FALSE, FALSE, sizeof(MenuLine));
        g_array_append_vals(runner->menu, reply->bytes, count);
    }
    for (guint i = 0; i < count; i++) {
        MenuLine *line = &g_array_index(runner->menu, MenuLine, i);
        line->label[sizeof line->label - 1] = '\0';
    }
    return true;
}

static void take_reply(Runner *runner, const Reply *reply)
{
    bool goes_on = false;
    switch (reply->kind) {
    case REPLY_PICTURE: goes_on = take_frame(runner, reply); break;
    case REPLY_STEP_PICTURE:
        goes_on = take_picture(&runner->step_picture, reply) &&
                  runner->step_picture.width == runner->picture.width &&
                  runner->step_picture.height == runner->picture.height;
        break;
    case REPLY_FINDINGS: goes_on = take_findings(runner, reply); break;
    case REPLY_MENU: goes_on = take_menu(runner, reply); break;
    case REPLY_STATE: goes_on = take_state(runner, reply); break;
    case REPLY_SETTLED: goes_on = runner->talk.is_settled = true; break;
    case REPLY_CLOSED: break;
    }
    if (goes_on) {
        return;
    }
    const ProgramState ending = stop_child(runner);
    const ProgramCondition said = runner->state.condition;
    if (said != PROGRAM_CRASHED && said != PROGRAM_REFUSED) {
        runner->state = reply->kind == REPLY_CLOSED ? ending : (ProgramState){PROGRAM_CRASHED};
    }
    if (runner->findings_are_old || runner->step) {
        forget_findings(runner);
    }
    runner->step = 0;
    image_free(&runner->step_picture);
}

static void ask_for_findings(Runner *runner)
{
    tell(runner, (Request){REQUEST_INSPECT, runner->step, runner_pixel(runner)});
    runner->talk.inspection_sent = g_get_monotonic_time();
    runner->talk.awaits_findings = true;
    runner->talk.is_urgent = false;
}

static void make_requests(Runner *runner)
{
    const gint64 now = g_get_monotonic_time();
    const bool is_still = runner->is_paused || now - runner->talk.picture_came >
                                                   LOOK_MICROSECONDS + 2 * runner->talk.frame_took;
    if (runner->talk.wants_findings && runner->talk.has_picture && !runner->talk.awaits_findings &&
        (runner->talk.is_urgent || is_still || now >= runner->talk.inspection_allowed)) {
        ask_for_findings(runner);
    }
    if (runner->talk.owes_frame && (runner->is_unpaced || now >= runner->talk.frame_allowed)) {
        tell(runner, (Request){REQUEST_NEXT_FRAME});
        runner->talk.owes_frame = false;
        runner->talk.frame_allowed = MAX(now, runner->talk.frame_allowed + FRAME_MICROSECONDS);
    }
}

static bool watch_files(Runner *runner)
{
    const gint64 now = g_get_monotonic_time();
    if (runner_is_building(runner) && g_atomic_int_get(&runner->builder.is_finished)) {
        take_build(runner, (Request){REQUEST_RUN});
        return true;
    }
    if (runner_is_building(runner) || now < runner->builder.next_look) {
        return false;
    }
    runner->builder.next_look = now + LOOK_MICROSECONDS;
    const Build *latest = runner->failure ? runner->failure : runner->build;
    if (build_is_outdated(latest)) {
        runner_rebuild(runner);
    }
    return runner_is_building(runner);
}

bool runner_update(Runner *runner, gint64 microseconds)
{
    bool has_news = watch_files(runner);
    make_requests(runner);
    if (!runner->child) {
        g_usleep((gulong)microseconds);
    }
    for (Reply *reply; runner->child && (reply = child_receive(runner->child, microseconds));) {
        take_reply(runner, reply);
        reply_free(reply);
        has_news = true;
        microseconds = 0;
    }
    make_requests(runner);
    return has_news;
}

static void wait_for_reply(Runner *runner)
{
    g_autoptr(Reply) reply = child_receive(runner->child, G_USEC_PER_SEC);
    if (reply) {
        take_reply(runner, reply);
    }
    if (runner->state.condition == PROGRAM_IS_STUCK && runner->state.number >= MOST_STUCK_SECONDS) {
        stop_child(runner);
    }
}

bool runner_settle(Runner *runner, double seconds, bool explains)
{
    take_build(runner, (Request){REQUEST_RUN_UNTIL, (int)lround(seconds * 1000)});
    while (runner->child && !runner->talk.is_settled) {
        wait_for_reply(runner);
    }
    if (runner->child && runner->talk.has_picture && explains) {
        ask_for_findings(runner);
    }
    while (runner->child && runner->talk.awaits_findings) {
        wait_for_reply(runner);
    }
    const ProgramState *state = &runner->state;
    return runner->child && runner->talk.has_picture &&
           (state->condition == PROGRAM_RUNS ||
            (state->condition == PROGRAM_EXITED && !state->number));
}

static void want_findings_now(Runner *runner)
{
    runner->talk.wants_findings = runner->talk.is_urgent = true;
    if (!runner->child || runner->state.condition == PROGRAM_IS_STUCK) {
        forget_findings(runner);
    }
}

void runner_move_probe(Runner *runner, Cell pixel)
{
    runner->has_probe = true;
    runner->probe = pixel;
    want_findings_now(runner);
}

void runner_pause(Runner *runner, bool is_paused)
{
    runner->is_paused = is_paused;
    if (runner->talk.has_picture) {
        tell(runner, (Request){REQUEST_PAUSE, is_paused});
    }
    if (!is_paused && runner->step) {
        runner->step = 0;
        image_free(&runner->step_picture);
        want_findings_now(runner);
    }
}

void runner_go_to_step(Runner *runner, int step)
{
    if (step) {
        runner_pause(runner, true);
    } else {
        image_free(&runner->step_picture);
    }
    runner->step = step;
    want_findings_now(runner);
}

void runner_pass_input(Runner *runner, Request input)
{
    if (!runner->is_paused && runner->state.condition == PROGRAM_RUNS) {
        tell(runner, input);
    }
}

void runner_choose(Runner *runner, int line)
{
    g_clear_pointer(&runner->menu, g_array_unref);
    if (line >= 0) {
        runner_pass_input(runner, (Request){REQUEST_MENU_CHOICE, line});
    }
}
