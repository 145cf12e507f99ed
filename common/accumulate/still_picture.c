#include "accumulate/still_picture.h"

#include "basics/fingerprint.h"
#include "gl/instalment.h"
#include "gl/mesh.h"
#include "gl/record.h"
#include "gl/target.h"

static const GLbitfield every_buffer =
    GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;

static Target kept = {.name = "still"};
static Image colors;
static uint64_t kept_print; // 0 while it holds nothing
static uint64_t meshes_print;

static void note_mesh(const Solid *solid)
{
    meshes_print =
        fingerprint_bytes(meshes_print, solid->vertices, solid->vertex_count * sizeof(Vertex));
    meshes_print =
        fingerprint_bytes(meshes_print, solid->indices, solid->index_count * sizeof(uint32_t));
}

// 0 for an argument that names something whose contents could change unseen.
static uint64_t with_argument(uint64_t print, ArgumentKind kind, const Argument *argument)
{
    switch (kind) {
    case ARGUMENT_TEXTURE:
    case ARGUMENT_PROGRAM:
    case ARGUMENT_UNIFORM:
    case ARGUMENT_FRAMEBUFFER: return 0;
    case ARGUMENT_LABEL: return print;
    case ARGUMENT_FLOAT:
    case ARGUMENT_DOUBLE: return fingerprint_bytes(print, &argument->real, sizeof argument->real);
    case ARGUMENT_OFFSET: return fingerprint_word(print, (uintptr_t)argument->offset);
    case ARGUMENT_FLOATS:
        return fingerprint_bytes(print, argument->floats.items,
                                 argument->floats.count * sizeof(GLfloat));
    case ARGUMENT_BYTES:
        return fingerprint_bytes(print, argument->bytes.items, argument->bytes.count);
    default: return fingerprint_word(print, argument->name);
    }
}

// Lists the calls without running them. 0 if the picture cannot be kept.
static uint64_t list_calls(const Frame *frame, const Accumulation *job, Record *calls)
{
    meshes_print = fingerprint_word((uint64_t)frame->width, (uint64_t)frame->height);
    Record *outer = record_switch_to(calls);
    record_list_only(true);
    mesh_watch(note_mesh);
    job->set_up(frame);
    job->draw_still(frame);
    mesh_watch(NULL);
    record_list_only(false);
    record_switch_to(outer);

    uint64_t print = meshes_print;
    for (size_t i = 0; print && i < record_length(calls); i++) {
        const Call call = record_at(calls, i);
        print = fingerprint_word(print, (uintptr_t)call.type);
        for (int at = 0; print && at < call.type->argument_count; at++) {
            print = with_argument(print, call.type->kinds[at], &call.arguments[at]);
        }
    }
    return print;
}

static void set_state(const Record *calls)
{
    for (size_t i = 0; i < record_length(calls); i++) {
        const Call call = record_at(calls, i);
        if (call.type->role == ROLE_STATE) {
            call.type->run(call.arguments);
        }
    }
}

bool still_picture_prepare(const Frame *frame)
{
    if (kept.format.width != frame->width || kept.format.height != frame->height) {
        kept_print = 0;
    }
    return target_prepare(&kept, (TargetFormat){frame->width, frame->height, .color = GL_RGBA8});
}

void still_picture_restore(const Frame *frame, Box box)
{
    target_copy_box(kept.framebuffer, frame->framebuffer, box, every_buffer);
}

const Image *still_picture_draw(const Frame *frame, const Accumulation *job)
{
    const Box whole = {0, 0, frame->width, frame->height};
    Record *calls = record_new();
    const uint64_t print = list_calls(frame, job, calls);
    if (print && print == kept_print) {
        still_picture_restore(frame, whole);
        set_state(calls);
    } else {
        glBindFramebuffer(GL_FRAMEBUFFER, frame->framebuffer);
        job->set_up(frame);
        job->draw_still(frame);
        kept_print = instalment_has_refused() ? 0 : print;
        target_copy_box(frame->framebuffer, kept.framebuffer, whole, every_buffer);
        glBindFramebuffer(GL_FRAMEBUFFER, frame->framebuffer);
        target_read(&kept, &colors);
    }
    record_free(calls);
    return &colors;
}
