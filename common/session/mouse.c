// What clicks, drags and the wheel do.
#include "session/session.h"

#include "app/viewing.h"
#include "settings/catalog.h"
#include "settings/setting_step.h"
#include "settings/state.h"

#include <math.h>

static const double click_slack = 3; // pixels that a hand may slip during a click

static Point on_stage(const Session *session, Point at)
{
    const Box box = session->drag.grabbed.box;
    const Frame *frame = &session->shot.frame;
    return (Point){(at.x + 0.5 - box.x) / box.width * frame->width,
                   (1 - (at.y + 0.5 - box.y) / box.height) * frame->height};
}

static bool offer_to_demo(Session *session, PointerAction action, Point at)
{
    if (!session->demo->pointer) {
        return false;
    }
    const Pointer pointer = {action, on_stage(session, at), on_stage(session, session->drag.last),
                             session->drag.secondary};
    g_autoptr(GBytes) before = state_save(session->demo);
    const bool taken = session->demo->pointer(&session->shot.frame, &pointer);
    session_commit(session, NULL, before);
    return taken;
}

static void move_marker(Session *session, Point at)
{
    const Size size = {session->shot.frame.width, session->shot.frame.height};
    const Point point = on_stage(session, at);
    const Cell pixel = {(int)clamp(point.x, 0, size.width - 1),
                        (int)clamp(point.y, 0, size.height - 1)};
    viewing.marker = marker_from_stage(pixel, size);
    session_invalidate(session, STALE_EXPLANATION);
}

static void drag_control(Session *session, Point at)
{
    const Hit hit = session->drag.grabbed;
    const Point along = {clamp((at.x - hit.box.x) / hit.box.width, 0, 1),
                         clamp((at.y - hit.box.y) / hit.box.height, 0, 1)};
    if (hit.kind == HIT_SLIDER) {
        const Setting *setting = state_setting(session->demo, hit.index);
        g_autoptr(GBytes) before = state_save(session->demo);
        setting_slide(setting, hit.part, along.x);
        session_commit(session, setting, before);
        if (session->overlay == OVERLAY_EDITOR && !session->editor.is_for_caption) {
            editor_show_value(session);
        }
    } else if (hit.kind == HIT_SCROLLBAR) {
        Scroll *scroll = &session->screen.scrolls[hit.index];
        scroll->offset = clamp(along.y * 1.4 - 0.2, 0, 1) * scroll->most;
    } else if (hit.kind == HIT_WIPE) {
        viewing.wipe = (float)(round(along.x * 1000) / 1000);
    }
}

// Typing that is not finished is not lost to a stray click.
static void click_outside(Session *session)
{
    if (session->overlay != OVERLAY_EDITOR || !editor_key(session, KEY_F1)) {
        session->overlay = OVERLAY_NONE;
    }
}

void session_press(Session *session, Point at, bool secondary)
{
    const GArray *hits = session->screen.canvas.hits;
    const Hit hit = hits && !session->blank ? hit_for_click(hits, at) : (Hit){0};
    session->blank = false;
    session->message.message[0] = '\0';
    session->is_typing_step = false;
    session_give_way(session);
    moments_begin_change(session);
    session->drag = (Drag){hit, at, at, .is_down = true, .secondary = secondary};
    switch (hit.kind) {
    case HIT_KEY: session_key(session, hit.index); break;
    case HIT_STAGE: session->drag.demo_has_it = offer_to_demo(session, POINTER_PRESS, at); break;
    case HIT_SETTING: session->selected = hit.index; break;
    case HIT_SETTING_KEY: session_step_setting(session, hit.index, secondary ? -1 : 1, true); break;
    case HIT_VALUE: editor_open(session, hit.index); break;
    case HIT_SLIDER:
        session->selected = hit.index;
        drag_control(session, at);
        break;
    case HIT_SCROLLBAR:
    case HIT_WIPE: drag_control(session, at); break;
    case HIT_CHOICE: editor_choose(session, hit.index); break;
    case HIT_OFFER: lectures_take_offer(session, hit.index); break;
    case HIT_STEP:
        if (session->overlay == OVERLAY_OVERVIEW) {
            places_jump(session, hit.index);
        }
        break;
    case HIT_MORE: session->screen.scrolls[hit.index].offset += hit.part; break;
    case HIT_FOLD:
        open_folds_toggle(&session->open_folds, hit.index);
        session_invalidate(session, STALE_EXPLANATION);
        break;
    case HIT_DEMO: session_open(session, catalog[hit.index]); break;
    case HIT_OUTSIDE: click_outside(session); break;
    case HIT_NOTHING:
    case HIT_ROW:
    case HIT_PANEL: break;
    }
}

void session_move(Session *session, Point at)
{
    Drag *drag = &session->drag;
    drag->moved = drag->moved || point_distance(at, drag->pressed) > click_slack;
    if (drag->grabbed.kind != HIT_STAGE) {
        drag_control(session, at);
    } else if (!drag->moved) {
        return;
    } else if (drag->demo_has_it) {
        offer_to_demo(session, POINTER_DRAG, at);
    } else {
        move_marker(session, at);
    }
    drag->last = at;
}

void session_release(Session *session, Point at)
{
    if (point_distance(at, session->drag.last) > 0) {
        session_move(session, at);
    }
    if (session->drag.grabbed.kind == HIT_STAGE && !session->drag.moved) {
        if (offer_to_demo(session, POINTER_CLICK, session->drag.pressed)) {
            viewing.marker = (Point){NAN, NAN};
            session_invalidate(session, STALE_EXPLANATION);
        } else {
            move_marker(session, session->drag.pressed);
        }
    }
    session->drag = (Drag){0};
    moments_end_change(session);
}

void session_wheel(Session *session, Point at, int notches_up)
{
    const GArray *hits = session->screen.canvas.hits;
    const Hit hit = hits ? hit_for_wheel(hits, at) : (Hit){0};
    if (hit.kind == HIT_PANEL) {
        session->screen.scrolls[hit.index].offset -= notches_up * 2.6 * session->screen.canvas.em;
    } else if (hit.kind == HIT_STAGE) {
        moments_begin_change(session);
        const int change =
            viewing.magnifier ? 2 * notches_up * (1 + viewing.magnifier_size / 16) : 0;
        viewing.magnifier_size =
            clamp_int(viewing.magnifier_size - change, MAGNIFIER_SMALLEST, MAGNIFIER_LARGEST);
        viewing.magnifier = true;
        moments_end_change(session);
    }
}
