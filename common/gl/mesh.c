#include "gl/mesh.h"

#include "gl/recorded.h"
#include "gl/resource.h"

static MeshWatch *watcher;

void mesh_watch(MeshWatch *watch)
{
    watcher = watch;
}

const Solid *mesh_solid(Mesh *mesh)
{
    if (!mesh->solid.vertices && mesh->build) {
        mesh->solid = mesh->build();
    }
    return &mesh->solid;
}

static void upload(Mesh *mesh)
{
    const Solid *solid = mesh_solid(mesh);
    if (!mesh->vertex_buffer) {
        glGenBuffers(1, &mesh->vertex_buffer);
        glGenBuffers(1, &mesh->index_buffer);
        resource_register((Resource){RESOURCE_BUFFER, mesh->vertex_buffer, .mesh = mesh},
                          mesh->name, "_vertex_buffer");
        resource_register((Resource){RESOURCE_BUFFER, mesh->index_buffer, .mesh = mesh}, mesh->name,
                          "_index_buffer");
    }
    Record *record = record_switch_to(NULL);
    glBindBuffer(GL_ARRAY_BUFFER, mesh->vertex_buffer);
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)(solid->vertex_count * sizeof(Vertex)),
                 solid->vertices, GL_STATIC_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, mesh->index_buffer);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, (GLsizeiptr)(solid->index_count * sizeof(uint32_t)),
                 solid->indices, GL_STATIC_DRAW);
    record_switch_to(record);
}

void mesh_replace(Mesh *mesh, Solid solid)
{
    solid_free(&mesh->solid);
    mesh->solid = solid;
    upload(mesh);
}

// With a buffer bound, GL takes a byte offset in place of the pointer.
static const void *at_offset(size_t bytes)
{
    return (const void *)bytes; // NOLINT(performance-no-int-to-ptr)
}

void mesh_draw_triangles(Mesh *mesh, size_t first, size_t count)
{
    if (!mesh->vertex_buffer) {
        upload(mesh);
    }
    if (watcher) {
        watcher(&mesh->solid);
    }
    fold_begin_mesh(mesh->name);
    glBindBuffer(GL_ARRAY_BUFFER, mesh->vertex_buffer);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, mesh->index_buffer);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_NORMAL_ARRAY);
    glVertexPointer(3, GL_FLOAT, sizeof(Vertex), at_offset(offsetof(Vertex, position)));
    glNormalPointer(GL_FLOAT, sizeof(Vertex), at_offset(offsetof(Vertex, normal)));
    if (mesh->textured) {
        glEnableClientState(GL_TEXTURE_COORD_ARRAY);
        glTexCoordPointer(2, GL_FLOAT, sizeof(Vertex), at_offset(offsetof(Vertex, u)));
    }
    if (mesh->colored) {
        glEnableClientState(GL_COLOR_ARRAY);
        glColorPointer(4, GL_FLOAT, sizeof(Vertex), at_offset(offsetof(Vertex, color)));
    }
    glDrawElements(GL_TRIANGLES, (GLint)(3 * count), GL_UNSIGNED_INT,
                   at_offset(3 * first * sizeof(uint32_t)));
    if (mesh->textured) {
        glDisableClientState(GL_TEXTURE_COORD_ARRAY);
    }
    if (mesh->colored) {
        glDisableClientState(GL_COLOR_ARRAY);
        glColor4f(1, 1, 1, 1); // the specification leaves it undefined after a colour array
    }
    fold_end();
}

void mesh_draw(Mesh *mesh)
{
    mesh_draw_triangles(mesh, 0, mesh_solid(mesh)->index_count / 3);
}
