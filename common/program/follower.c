#include "program/follower.h"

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
    Follower *follower = data;
    Build *build = build_new(&follower->recipe);
    g_atomic_int_set(&follower->builder.is_finished, true);
    return build;
}

void follower_rebuild(Follower *follower)
{
    if (!follower->builder.thread) {
        follower->builder.is_finished = false;
        follower->builder.thread = g_thread_new("build", build_in_background, follower);
    }
}

bool follower_is_building(const Follower *follower)
{
    return follower->builder.thread != NULL;
}

Follower *follower_new(Recipe recipe, Size forced_size)
{
    Follower *follower = g_new(Follower, 1);
    *follower = (Follower){recipe, forced_size};
    follower_rebuild(follower);
    return follower;
}

static void forget_findings(Follower *follower)
{
    g_clear_pointer(&follower->findings, g_free);
}

static ProgramState stop_child(Follower *follower)
{
    g_clear_pointer(&follower->menu, g_array_unref);
    return follower->child ? child_stop(g_steal_pointer(&follower->child)) : follower->state;
}

void follower_free(Follower *follower)
{
    stop_child(follower);
    if (follower->builder.thread) {
        build_unref(g_thread_join(follower->builder.thread));
    }
    build_unref(follower->build);
    build_unref(follower->failure);
    image_free(&follower->picture);
    image_free(&follower->step_picture);
    forget_findings(follower);
    g_free(follower);
}

static void tell(const Follower *follower, Request request)
{
    if (follower->child) {
        child_send(follower->child, request);
    }
}

static void take_build(Follower *follower, Request run)
{
    Build *build = g_thread_join(g_steal_pointer(&follower->builder.thread));
    g_clear_pointer(&follower->failure, build_unref);
    if (build->outcome != BUILD_DONE) {
        follower->failure = build;
        return;
    }
    stop_child(follower);
    build_unref(follower->build);
    follower->build = build;
    forget_findings(follower);
    image_free(&follower->step_picture);
    memset(&follower->talk, 0, sizeof follower->talk);
    follower->state = (ProgramState){PROGRAM_RUNS};
    Error error;
    follower->child = child_start(&follower->recipe, build, run.kind == REQUEST_RUN_UNTIL, &error);
    if (!follower->child) {
        follower->state.condition = PROGRAM_REFUSED;
        g_strlcpy(follower->state.reason, error.message, sizeof follower->state.reason);
    }
    run.at = (Cell){follower->forced_size.width, follower->forced_size.height};
    tell(follower, run);
}

const Image *follower_picture(const Follower *follower)
{
    const bool is_stepped = follower->step && follower->step_picture.pixels;
    return is_stepped                 ? &follower->step_picture
           : follower->picture.pixels ? &follower->picture
                                      : NULL;
}

Cell follower_pixel(const Follower *follower)
{
    const Image *picture = &follower->picture;
    if (!follower->has_probe) {
        return (Cell){picture->width / 2, picture->height / 2};
    }
    return (Cell){clamp_int(follower->probe.x, 0, MAX(0, picture->width - 1)),
                  clamp_int(follower->probe.y, 0, MAX(0, picture->height - 1))};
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

static bool take_frame(Follower *follower, const Reply *reply)
{
    const Size before = {follower->picture.width, follower->picture.height};
    if (!take_picture(&follower->picture, reply)) {
        return false;
    }
    if (before.width != follower->picture.width || before.height != follower->picture.height) {
        forget_findings(follower);
        image_free(&follower->step_picture);
    }
    const gint64 now = g_get_monotonic_time();
    // A program that was paused when it was saved stops again at its first frame.
    if (!follower->talk.has_picture && follower->is_paused) {
        tell(follower, (Request){REQUEST_PAUSE, true});
    }
    follower->talk.frame_took = follower->talk.has_picture ? now - follower->talk.picture_came : 0;
    follower->talk.picture_came = now;
    follower->talk.has_picture = follower->talk.owes_frame = follower->talk.wants_findings = true;
    follower->findings_are_old = true;
    follower->picture_count++;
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

static bool take_findings(Follower *follower, const Reply *reply)
{
    forget_findings(follower);
    follower->findings = g_new0(Findings, 1);
    memcpy(follower->findings, reply->bytes, MIN(sizeof(Findings), reply->size));
    if (!are_sound(follower->findings, reply->size, &follower->picture)) {
        forget_findings(follower);
        return false;
    }
    if (follower->step > follower->findings->step_count) {
        follower->step = 0;
    }
    const gint64 now = g_get_monotonic_time();
    follower->talk.inspection_allowed =
        now + REST_AFTER_INSPECTION * (now - follower->talk.inspection_sent);
    follower->talk.awaits_findings = follower->findings_are_old = false;
    follower->talk.wants_findings = follower->talk.is_urgent;
    return true;
}

static bool take_state(Follower *follower, const Reply *reply)
{
    if (reply->size != sizeof(ProgramState)) {
        return false;
    }
    memcpy(&follower->state, reply->bytes, reply->size);
    follower->state.reason[sizeof follower->state.reason - 1] = '\0';
    build_remove_files(follower->build); // it has been loaded
    return (unsigned)follower->state.condition <= PROGRAM_REFUSED;
}

static bool take_menu(Follower *follower, const Reply *reply)
{
    g_clear_pointer(&follower->menu, g_array_unref);
    const guint count = (guint)(reply->size / sizeof(MenuLine));
    if (count) {
        follower->menu = g_array_new(FALSE, FALSE, sizeof(MenuLine));
        g_array_append_vals(follower->menu, reply->bytes, count);
    }
    for (guint i = 0; i < count; i++) {
        MenuLine *line = &g_array_index(follower->menu, MenuLine, i);
        line->label[sizeof line->label - 1] = '\0';
    }
    return true;
}

static void take_reply(Follower *follower, const Reply *reply)
{
    bool goes_on = false;
    switch (reply->kind) {
    case REPLY_PICTURE: goes_on = take_frame(follower, reply); break;
    case REPLY_STEP_PICTURE:
        goes_on = take_picture(&follower->step_picture, reply) &&
                  follower->step_picture.width == follower->picture.width &&
                  follower->step_picture.height == follower->picture.height;
        break;
    case REPLY_FINDINGS: goes_on = take_findings(follower, reply); break;
    case REPLY_MENU: goes_on = take_menu(follower, reply); break;
    case REPLY_STATE: goes_on = take_state(follower, reply); break;
    case REPLY_SETTLED: goes_on = follower->talk.is_settled = true; break;
    case REPLY_CLOSED: break;
    }
    if (goes_on) {
        return;
    }
    const ProgramState ending = stop_child(follower);
    const ProgramCondition said = follower->state.condition;
    if (said != PROGRAM_CRASHED && said != PROGRAM_REFUSED) {
        follower->state = reply->kind == REPLY_CLOSED ? ending : (ProgramState){PROGRAM_CRASHED};
    }
    if (follower->findings_are_old || follower->step) {
        forget_findings(follower);
    }
    follower->step = 0;
    image_free(&follower->step_picture);
}

static void ask_for_findings(Follower *follower)
{
    tell(follower, (Request){REQUEST_INSPECT, follower->step, follower_pixel(follower)});
    follower->talk.inspection_sent = g_get_monotonic_time();
    follower->talk.awaits_findings = true;
    follower->talk.is_urgent = false;
}

static void make_requests(Follower *follower)
{
    const gint64 now = g_get_monotonic_time();
    const bool is_still =
        follower->is_paused ||
        now - follower->talk.picture_came > LOOK_MICROSECONDS + 2 * follower->talk.frame_took;
    if (follower->talk.wants_findings && follower->talk.has_picture &&
        !follower->talk.awaits_findings &&
        (follower->talk.is_urgent || is_still || now >= follower->talk.inspection_allowed)) {
        ask_for_findings(follower);
    }
    if (follower->talk.owes_frame &&
        (follower->is_unpaced || now >= follower->talk.frame_allowed)) {
        tell(follower, (Request){REQUEST_NEXT_FRAME});
        follower->talk.owes_frame = false;
        follower->talk.frame_allowed = MAX(now, follower->talk.frame_allowed + FRAME_MICROSECONDS);
    }
}

static bool watch_files(Follower *follower)
{
    const gint64 now = g_get_monotonic_time();
    if (follower_is_building(follower) && g_atomic_int_get(&follower->builder.is_finished)) {
        take_build(follower, (Request){REQUEST_RUN});
        return true;
    }
    if (follower_is_building(follower) || now < follower->builder.next_look) {
        return false;
    }
    follower->builder.next_look = now + LOOK_MICROSECONDS;
    const Build *latest = follower->failure ? follower->failure : follower->build;
    if (build_is_outdated(latest)) {
        follower_rebuild(follower);
    }
    return follower_is_building(follower);
}

bool follower_update(Follower *follower, gint64 microseconds)
{
    bool has_news = watch_files(follower);
    make_requests(follower);
    if (!follower->child) {
        g_usleep((gulong)microseconds);
    }
    for (Reply *reply; follower->child && (reply = child_receive(follower->child, microseconds));) {
        take_reply(follower, reply);
        reply_free(reply);
        has_news = true;
        microseconds = 0;
    }
    make_requests(follower);
    return has_news;
}

static void wait_for_reply(Follower *follower)
{
    g_autoptr(Reply) reply = child_receive(follower->child, G_USEC_PER_SEC);
    if (reply) {
        take_reply(follower, reply);
    }
    if (follower->state.condition == PROGRAM_IS_STUCK &&
        follower->state.number >= MOST_STUCK_SECONDS) {
        stop_child(follower);
    }
}

bool follower_settle(Follower *follower, double seconds, bool explains)
{
    take_build(follower, (Request){REQUEST_RUN_UNTIL, (int)lround(seconds * 1000)});
    while (follower->child && !follower->talk.is_settled) {
        wait_for_reply(follower);
    }
    if (follower->child && follower->talk.has_picture && explains) {
        ask_for_findings(follower);
    }
    while (follower->child && follower->talk.awaits_findings) {
        wait_for_reply(follower);
    }
    const ProgramState *state = &follower->state;
    return follower->child && follower->talk.has_picture &&
           (state->condition == PROGRAM_RUNS ||
            (state->condition == PROGRAM_EXITED && !state->number));
}

static void want_findings_now(Follower *follower)
{
    follower->talk.wants_findings = follower->talk.is_urgent = true;
    if (!follower->child || follower->state.condition == PROGRAM_IS_STUCK) {
        forget_findings(follower);
    }
}

void follower_move_probe(Follower *follower, Cell pixel)
{
    follower->has_probe = true;
    follower->probe = pixel;
    want_findings_now(follower);
}

void follower_pause(Follower *follower, bool is_paused)
{
    follower->is_paused = is_paused;
    if (follower->talk.has_picture) {
        tell(follower, (Request){REQUEST_PAUSE, is_paused});
    }
    if (!is_paused && follower->step) {
        follower->step = 0;
        image_free(&follower->step_picture);
        want_findings_now(follower);
    }
}

void follower_go_to_step(Follower *follower, int step)
{
    if (step) {
        follower_pause(follower, true);
    } else {
        image_free(&follower->step_picture);
    }
    follower->step = step;
    want_findings_now(follower);
}

void follower_pass_input(Follower *follower, Request input)
{
    if (!follower->is_paused && follower->state.condition == PROGRAM_RUNS) {
        tell(follower, input);
    }
}

void follower_choose(Follower *follower, int line)
{
    g_clear_pointer(&follower->menu, g_array_unref);
    if (line >= 0) {
        follower_pass_input(follower, (Request){REQUEST_MENU_CHOICE, line});
    }
}
