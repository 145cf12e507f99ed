// What each key and click does.
#include "workbench/workbench.h"

#include "session/keys.h"

#include <math.h>

enum { USUAL_LENS_SIZE = 11 };

static const double text_step = 1.1;

Workbench *workbench_new(Runner *runner, Size window, const Theme *theme)
{
    Workbench *workbench = g_new(Workbench, 1);
    *workbench = (Workbench){runner, window, theme, .text_scale = 1, .lens_size = USUAL_LENS_SIZE};
    return workbench;
}

void workbench_free(Workbench *workbench)
{
    runner_free(workbench->runner);
    screen_free(&workbench->screen);
    g_free(workbench);
}

bool workbench_passes_keys(const Workbench *workbench)
{
    const Runner *runner = workbench->runner;
    return workbench->input_is_programs && !runner->menu && !workbench->shows_help;
}

static bool is_worth_showing(const PixelVisit *visit, const Hints *hints)
{
    for (int i = 0; i < hints->count; i++) {
        if (hints->items[i].site == visit->site) {
            return true;
        }
    }
    return visit->kind != VISIT_CULLED && visit->event.fate == FRAGMENT_WRITTEN;
}

// Left to itself, it is the last row that changed the pixel or that a hint is about.
int workbench_chosen_visit(const Workbench *workbench)
{
    const Findings *findings = workbench->runner->findings;
    const int count = findings && findings->gap != GAP_REPLAY_DIFFERS ? findings->visit_count : 0;
    if (workbench->chosen_row) {
        return MIN(workbench->chosen_row, count) - 1;
    }
    int chosen = count - 1;
    while (chosen > 0 && !is_worth_showing(&findings->visits[chosen], &findings->hints)) {
        chosen--;
    }
    return chosen;
}

TourStep workbench_tour(const Workbench *workbench, int number)
{
    const Findings *findings = workbench->runner->findings;
    for (int i = 0; findings && i < findings->hints.count; i++) {
        const TourStep tour = hint_tour(findings->hints.items[i]);
        if (tour.demo && --number == 0) {
            return tour;
        }
    }
    return (TourStep){0};
}

// In a window of its own, so that the program stays in view.
static void open_tour(Workbench *workbench, TourStep tour)
{
    if (!tour.demo) {
        return;
    }
    const Recipe *recipe = &workbench->runner->recipe;
    g_autoptr(GStrvBuilder) command = g_strv_builder_new();
    g_strv_builder_add_many(command, recipe->rasterlab, "rasterlab", tour.demo, "--step",
                            phrase("%d", tour.step).text, "--theme",
                            workbench->theme == &light_theme ? "light" : "dark", NULL);
    g_auto(GStrv) words = g_strv_builder_end(command);
    g_autoptr(GError) failure = NULL;
    workbench->message_is_error = !g_spawn_async(
        NULL, words, recipe->environment, G_SPAWN_FILE_AND_ARGV_ZERO | G_SPAWN_STDOUT_TO_DEV_NULL,
        NULL, NULL, NULL, &failure);
    if (failure) {
        error_set(&workbench->message, "The tour cannot be opened: %s", failure->message);
    } else {
        error_set(&workbench->message, "Step %d of the %s tour opens in another window.", tour.step,
                  tour.demo);
    }
}

static void choose_row(Workbench *workbench, int row)
{
    workbench->chosen_row = row;
    workbench->screen.scrolls[PANEL_REPORT].follows = true;
}

static void go_to_step(Workbench *workbench, int step)
{
    Runner *runner = workbench->runner;
    const int count = runner->findings ? runner->findings->step_count : 0;
    if (count && runner->child) {
        runner_go_to_step(runner, clamp_int(step, 1, count));
        choose_row(workbench, 0);
    }
}

static int present_step(const Runner *runner)
{
    return runner->step ? runner->step : runner->findings ? runner->findings->step_count : 0;
}

static void switch_input(Workbench *workbench)
{
    workbench->input_is_programs = !workbench->input_is_programs;
    runner_choose(workbench->runner, -1);
    if (workbench->input_is_programs) {
        runner_pause(workbench->runner, false);
    }
}

static void frame_key(Workbench *workbench, int key)
{
    Runner *runner = workbench->runner;
    const int stride = runner->findings ? MAX(2, runner->findings->step_count / 10) : 0;
    const int chosen = workbench_chosen_visit(workbench);
    switch (key) {
    case ' ':
        runner_pause(runner, !runner->is_paused);
        workbench->input_is_programs &= !runner->is_paused;
        break;
    case KEY_LEFT: go_to_step(workbench, present_step(runner) - 1); break;
    case KEY_RIGHT: go_to_step(workbench, present_step(runner) + 1); break;
    case KEY_PAGE_UP: go_to_step(workbench, present_step(runner) - stride); break;
    case KEY_PAGE_DOWN: go_to_step(workbench, present_step(runner) + stride); break;
    case KEY_HOME: go_to_step(workbench, 1); break;
    case KEY_END: runner_go_to_step(runner, 0); break;
    case KEY_ENTER:
        if (runner->findings && chosen >= 0) {
            go_to_step(workbench, runner->findings->visits[chosen].step);
        }
        break;
    case KEY_UP: choose_row(workbench, MAX(1, chosen)); break;
    case KEY_DOWN: choose_row(workbench, chosen + 2); break;
    case 'r':
    case 'R': runner_rebuild(runner); break;
    default:
        if (key >= '1' && key <= '9') {
            open_tour(workbench, workbench_tour(workbench, key - '0'));
        }
    }
}

void workbench_key(Workbench *workbench, int key)
{
    const bool showed_help = workbench->shows_help;
    workbench->message.message[0] = '\0';
    workbench->shows_help = false;
    if (workbench->runner->menu && key != KEY_F9) {
        runner_choose(workbench->runner, -1);
        return;
    }
    switch (key) {
    case 'q':
    case 'Q': workbench->quit = true; break;
    case '+':
    case '=': workbench->text_scale = MIN(2, workbench->text_scale * text_step); break;
    case '-': workbench->text_scale = MAX(0.7, workbench->text_scale / text_step); break;
    case KEY_F1: workbench->shows_help = !showed_help; break;
    case KEY_F3: workbench->has_magnifier = !workbench->has_magnifier; break;
    case KEY_F4: workbench->stage_only = !workbench->stage_only; break;
    case KEY_F9: switch_input(workbench); break;
    case KEY_F11: workbench->fullscreen = !workbench->fullscreen; break;
    default: frame_key(workbench, key);
    }
}

// From the top left, as GLUT counts. A drag may leave the picture.
static Cell in_picture(const Workbench *workbench, Point at)
{
    const Image *picture = &workbench->runner->picture;
    const Box box = workbench->picture_box;
    return (Cell){(int)floor((at.x + 0.5 - box.x) / fmax(1, box.width) * picture->width),
                  (int)floor((at.y + 0.5 - box.y) / fmax(1, box.height) * picture->height)};
}

void workbench_pass_key(Workbench *workbench, Request key)
{
    key.at = in_picture(workbench, workbench->pointer);
    runner_pass_input(workbench->runner, key);
}

static void drag(Workbench *workbench, Point at)
{
    const Hit hit = workbench->grabbed;
    Runner *runner = workbench->runner;
    if (hit.kind == HIT_STAGE) {
        const Cell cell = in_picture(workbench, at);
        runner_move_probe(runner, (Cell){cell.x, runner->picture.height - 1 - cell.y});
        choose_row(workbench, 0);
    } else if (hit.kind == HIT_SLIDER && runner->findings) {
        const double along = clamp((at.x - hit.box.x) / hit.box.width, 0, 1);
        go_to_step(workbench, 1 + (int)lround(along * (runner->findings->step_count - 1)));
    } else if (hit.kind == HIT_SCROLLBAR) {
        Scroll *scroll = &workbench->screen.scrolls[hit.index];
        scroll->offset =
            clamp((at.y - hit.box.y) / hit.box.height * 1.4 - 0.2, 0, 1) * scroll->most;
    }
}

static void turn_wheel(Workbench *workbench, Point at, int notches_up)
{
    const Hit hit = hit_for_wheel(workbench->screen.canvas.hits, at);
    if (hit.kind == HIT_PANEL) {
        workbench->screen.scrolls[hit.index].offset -=
            notches_up * 2.6 * workbench->screen.canvas.em;
    } else if (hit.kind == HIT_STAGE) {
        workbench->lens_size =
            clamp_int(workbench->lens_size - 2 * notches_up * workbench->has_magnifier,
                      MAGNIFIER_SMALLEST, MAGNIFIER_LARGEST);
        workbench->has_magnifier = true;
    }
}

static void press(Workbench *workbench, Hit hit, Point at)
{
    workbench->message.message[0] = '\0';
    workbench->grabbed = hit;
    if (hit.kind == HIT_KEY) {
        workbench_key(workbench, hit.index);
    } else if (hit.kind == HIT_CHOICE || hit.kind == HIT_OUTSIDE) {
        runner_choose(workbench->runner, hit.kind == HIT_CHOICE ? hit.index : -1);
        workbench->shows_help = false;
    } else if (hit.kind == HIT_ROW) {
        choose_row(workbench, hit.index);
    } else if (hit.kind == HIT_MORE) {
        workbench->screen.scrolls[hit.index].offset += hit.part;
    } else {
        drag(workbench, at);
    }
}

bool workbench_button(Workbench *workbench, MouseButton button, bool is_down, Point at,
                      int modifiers)
{
    const GArray *hits = workbench->screen.canvas.hits;
    if (!hits || button > BUTTON_WHEEL_DOWN) {
        return false;
    }
    const Hit hit = hit_for_click(hits, at);
    const unsigned bit = 1U << button;
    workbench->pointer = at;
    if (is_down ? workbench->input_is_programs && hit.kind == HIT_STAGE
                : (workbench->buttons_passed & bit) != 0) {
        workbench->buttons_passed ^= is_down ? ~workbench->buttons_passed & bit : bit;
        workbench->menu_corner = is_down ? at : workbench->menu_corner;
        runner_pass_input(
            workbench->runner,
            (Request){REQUEST_BUTTON, (int)button, in_picture(workbench, at), is_down, modifiers});
        // A menu can also be used in one drag.
        if (!is_down && hit.kind == HIT_CHOICE && point_distance(at, workbench->menu_corner) > 8) {
            runner_choose(workbench->runner, hit.index);
            return true;
        }
        return false;
    }
    if (!is_down) {
        workbench->grabbed = (Hit){0};
    } else if (button >= BUTTON_WHEEL_UP) {
        turn_wheel(workbench, at, button == BUTTON_WHEEL_UP ? 1 : -1);
    } else {
        press(workbench, hit, at);
    }
    return is_down;
}

bool workbench_move(Workbench *workbench, Point at)
{
    workbench->pointer = at;
    if (workbench->runner->menu) {
        return true;
    }
    if (workbench->grabbed.kind != HIT_NOTHING) {
        drag(workbench, at);
        return true;
    }
    if (workbench->buttons_passed ||
        (workbench->input_is_programs && box_contains(workbench->picture_box, at))) {
        runner_pass_input(workbench->runner,
                          (Request){REQUEST_MOTION, .at = in_picture(workbench, at)});
    }
    return false;
}
