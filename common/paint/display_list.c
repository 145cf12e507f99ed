#include "paint/display_list.h"

#include "basics/glib_helpers.h"

// What is remembered of a step that has been painted.
typedef struct {
    uint64_t fingerprint;
    Box reach;
} Footprint;

struct DisplayList {
    Box bounds;
    GArray *ops;            // PaintOp
    GArray *steps, *before; // Footprint, of this frame and the last
};

static void release_op(gpointer op)
{
    op_release(op);
}

DisplayList *display_list_new(Size surface)
{
    DisplayList *list = g_new(DisplayList, 1);
    list->bounds = (Box){0, 0, surface.width, surface.height};
    list->ops = owning_array_new(sizeof(PaintOp), release_op);
    list->steps = g_array_new(FALSE, FALSE, sizeof(Footprint));
    list->before = g_array_new(FALSE, FALSE, sizeof(Footprint));
    return list;
}

void display_list_free(DisplayList *list)
{
    if (list) {
        g_array_unref(list->ops);
        g_array_unref(list->steps);
        g_array_unref(list->before);
        g_free(list);
    }
}

void display_list_add(DisplayList *list, const PaintOp *op)
{
    PaintOp inside = *op; // whatever a painter asks for, nothing is written beyond the surface
    inside.clip = box_intersect(op->clip, list->bounds);
    const Footprint step = {op_fingerprint(&inside), op_reach(&inside)};
    g_array_append_val(list->ops, inside);
    g_array_append_val(list->steps, step);
}

void display_list_forget(DisplayList *list, Box box)
{
    const Footprint stranger = {0, box_intersect(box, list->bounds)};
    g_array_append_val(list->before, stranger);
}

static Footprint *footprint_at(const GArray *steps, guint index)
{
    return &g_array_index(steps, Footprint, index);
}

// Pairs off equal steps, in order. A pixel that only paired steps touch comes out as it was.
static Damage find_damage(const GArray *before, const GArray *steps)
{
    g_autoptr(GHashTable) places = g_hash_table_new(g_int64_hash, g_int64_equal);
    for (guint i = before->len; i-- > 0;) {
        g_hash_table_insert(places, &footprint_at(before, i)->fingerprint, footprint_at(before, i));
    }
    Damage damage = {0};
    guint next = 0; // the first of the last frame's steps that is not yet accounted for
    for (guint i = 0; i < steps->len; i++) {
        const Footprint *step = footprint_at(steps, i);
        const bool is_next =
            next < before->len && footprint_at(before, next)->fingerprint == step->fingerprint;
        const Footprint *twin =
            is_next ? footprint_at(before, next) : g_hash_table_lookup(places, &step->fingerprint);
        if (!step->fingerprint || !twin || twin < footprint_at(before, next)) {
            damage_add(&damage, step->reach);
            continue;
        }
        for (; footprint_at(before, next) < twin; next++) {
            damage_add(&damage, footprint_at(before, next)->reach);
        }
        next++;
    }
    for (; next < before->len; next++) {
        damage_add(&damage, footprint_at(before, next)->reach);
    }
    return damage;
}

// Returns whether the damage grew.
static bool take_in_cut_steps(const DisplayList *list, Damage *damage)
{
    bool grew = false;
    for (guint i = 0; i < list->ops->len; i++) {
        const Box reach = footprint_at(list->steps, i)->reach;
        const bool whole = op_must_run_whole(&g_array_index(list->ops, PaintOp, i));
        for (int at = 0; whole && at < damage->count; at++) {
            const Box box = damage->boxes[at];
            if (box_overlaps(box, reach) && !box_encloses(box, reach)) {
                damage_add(damage, box_union(box, reach));
                grew = true;
            }
        }
    }
    return grew;
}

static void repaint(const DisplayList *list, cairo_t *cairo, Box box)
{
    const PaintOp *ops = &g_array_index(list->ops, PaintOp, 0);
    guint first = list->ops->len - 1;
    while (first > 0 && !op_covers(&ops[first], box)) {
        first--;
    }
    for (guint i = first; i < list->ops->len; i++) {
        if (box_overlaps(box, footprint_at(list->steps, i)->reach)) {
            op_run(&ops[i], cairo, box);
        }
    }
}

Damage display_list_run(DisplayList *list, cairo_surface_t *surface)
{
    Damage damage = find_damage(list->before, list->steps);
    while (take_in_cut_steps(list, &damage)) {
    }
    cairo_t *cairo = cairo_create(surface);
    for (int i = 0; i < damage.count; i++) {
        repaint(list, cairo, damage.boxes[i]);
    }
    // Cairo paints nothing after an error, so the next frame could not build on this one.
    if (cairo_status(cairo) != CAIRO_STATUS_SUCCESS) {
        g_array_set_size(list->steps, 0);
    }
    cairo_destroy(cairo);
    cairo_surface_flush(surface);

    GArray *spare = list->before;
    list->before = list->steps;
    list->steps = g_array_set_size(spare, 0);
    g_array_set_size(list->ops, 0);
    return damage;
}
