// Random keys, clicks, drags, resizes, demo changes and lesson edits. SOAK_EVENTS and SOAK_SEED set
// the run; `make soak` is the long one.
#include "gl/driver.h"
#include "gl/resource.h"
#include "gl/target.h"
#include "session/session.h"
#include "support/check.h"
#include "support/gpu.h"
#include "support/process.h"
#include "support/random_input.h"
#include "window/window.h"

#include <glib/gstdio.h>

#if !defined(__APPLE__) && !defined(_WIN32)
#define HAS_MALLINFO
#include <malloc.h>
#endif

enum { MOST_OBJECT_NAMES = 4096, USUAL_EVENTS = 2500 };

static int number_from(const char *variable, int usual)
{
    const char *text = g_getenv(variable);
    return text ? (int)g_ascii_strtoll(text, NULL, 10) : usual;
}

// Each texture, mesh, shader and target that a demo declares may have its objects, once. They are
// made on first use, so their number can rise without anything having leaked. This counts the rest.
static int count_spare_objects(void)
{
    g_autoptr(GHashTable) owners = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    int count = 0;
    for (GLuint name = 1; name < MOST_OBJECT_NAMES; name++) {
        count += glIsTexture(name) + glIsBuffer(name) + glIsFramebuffer(name) +
                 glIsRenderbuffer(name) + glIsProgram(name) + glIsQuery(name) + glIsList(name);
        for (ResourceKind kind = RESOURCE_TEXTURE; kind <= RESOURCE_FRAMEBUFFER; kind++) {
            const Resource *made = resource_find(kind, name);
            if (made && g_hash_table_add(owners, g_strdup_printf("%s %p %p %p %p", made->name,
                                                                 (gconstpointer)made->texture,
                                                                 (gconstpointer)made->mesh,
                                                                 (gconstpointer)made->shader,
                                                                 (gconstpointer)made->target))) {
                const Target *target = kind == RESOURCE_FRAMEBUFFER ? made->target : NULL;
                count -=
                    1 + (target ? (target->color_storage != 0) + (target->depth_storage != 0) : 0);
            }
        }
    }
    return count;
}

#ifdef __SANITIZE_ADDRESS__
size_t __sanitizer_get_current_allocated_bytes(void); // NOLINT(bugprone-reserved-identifier)
#endif

static double megabytes_in_use(void)
{
#ifdef __SANITIZE_ADDRESS__
    return (double)__sanitizer_get_current_allocated_bytes() / (1 << 20);
#elif defined(HAS_MALLINFO)
    const struct mallinfo2 heap = mallinfo2();
    return (double)(heap.uordblks + heap.hblkhd) / (1 << 20);
#else
    SKIP("the events ran, but measuring the memory that they leave needs Linux");
    return 0;
#endif
}

// What a run has got to, so that it cannot pass by never using a feature.
typedef struct {
    bool overview, number, caption, value_box, undone, jumped, reloaded, fault, added;
} Reached;

static void note_progress(const Session *session, Reached *reached)
{
    const bool is_typing = session->overlay == OVERLAY_EDITOR;
    reached->overview |= session->overlay == OVERLAY_OVERVIEW;
    reached->number |= session->is_typing_step;
    reached->caption |= is_typing && session->editor.is_for_caption;
    reached->value_box |= is_typing && !session->editor.is_for_caption;
    reached->undone |= session->moments.future->len > 0;
    reached->jumped |= session->moments.has_jumped;
    reached->reloaded |= session->lecture && session->watch.seen == session->lecture->fingerprint;
    reached->fault |= *session->watch.fault.message != '\0';
    reached->added |= session->notebook != NULL;
}

static void play(int events, int demos)
{
    Reached reached = {0};
    Random random = {(uint64_t)number_from("SOAK_SEED", 1)};
    g_autoptr(Session) session = session_new((Size){640, 480}, NULL);
    session_open(session, demo_under_test(0));
    for (int event = 0; event < events; event++) {
        // Half of the time, nearly every frame is put off, so that events come in mid-wait.
        if (event % 100 == 0) {
            instalment_set_allowance(event % 200 ? 1 : 0);
        }
        (random_below(&random, 8) ? random_event : random_errand)(session, &random, demos);
        note_progress(session, &reached);
        // As in GLUT, several events can arrive between two frames.
        if (random_below(&random, 3) == 0) {
            session_present(session);
            window_show(&session->screen);
            if (session->shot.gl_error || session->other.shot.gl_error || driver_take_error()) {
                FAIL("a GL error at event %d: %s", event, session_command(session, "rasterlab"));
            }
        }
    }
    instalment_set_allowance(0);
    if (events >= USUAL_EVENTS) {
        assert_true(reached.overview && reached.number && reached.jumped && reached.undone);
        assert_true(reached.caption && reached.value_box && reached.added);
        assert_true(reached.reloaded && reached.fault);
    }
}

// Shrinks what the demos keep between frames to the same size as after the other run.
static void check_defaults(const GPtrArray *fresh)
{
    for (guint i = 0; i < fresh->len; i++) {
        const Image *image = &shoot("%s", demo_under_test((int)i)->name)->image;
        const Image wanted = {image->width, image->height, fresh->pdata[i]};
        REQUIRE(!count_differences(image, &wanted, 0), "%s has changed",
                demo_under_test((int)i)->name);
    }
}

// Demos make their objects and caches on first use, so growth is measured between two like runs.
TEST(random_input_breaks_nothing_and_leaves_nothing_behind)
{
    assert_int_equal(g_chdir(scratch_folder()), 0); // for the keys that save
    g_autoptr(GPtrArray) fresh = g_ptr_array_new_with_free_func(g_free);
    while (demo_under_test((int)fresh->len)) {
        const Image *image = &shoot("%s", demo_under_test((int)fresh->len)->name)->image;
        g_ptr_array_add(fresh, g_memdup2(image->pixels, image_area(image) * sizeof(Pixel)));
    }
    const int events = number_from("SOAK_EVENTS", USUAL_EVENTS);
    play(events, (int)fresh->len);
    check_defaults(fresh);
    const int objects = count_spare_objects();
    const double megabytes = megabytes_in_use();

    play(events, (int)fresh->len);
    check_defaults(fresh);
    print_message("%d events, twice: %d then %d spare GL objects, %.1f then %.1f MB\n", events,
                  objects, count_spare_objects(), megabytes, megabytes_in_use());
    assert_true(count_spare_objects() <= objects);
    assert_true(megabytes_in_use() < megabytes * 1.1 + 16); // the driver keeps what it compiles
}

int main(void)
{
    return run_every_test(gpu_start);
}
