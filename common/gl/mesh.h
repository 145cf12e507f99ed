// Solids on the GPU, drawn from buffer objects with glDrawElements.
#pragma once

#include "basics/solid.h"
#include "gl/opengl.h"

// Declare one as `static Mesh torus = {.name = "torus", .build = build_torus};`.
// It is built when first drawn, and lasts as long as the window.
typedef struct Mesh {
    const char *name;
    Solid (*build)(void);
    bool colored;  // use the vertices' colours rather than glColor's
    bool textured; // send texture coordinates
    Solid solid;
    GLuint vertex_buffer, index_buffer;
} Mesh;

// The triangles in memory, for counting or sorting them.
const Solid *mesh_solid(Mesh *mesh);
// Takes ownership of `solid`, in place of what the mesh held. At most once in a frame.
void mesh_replace(Mesh *mesh, Solid solid);

// Recorded, and folded to one line. After a coloured mesh the current colour is white.
void mesh_draw(Mesh *mesh);
void mesh_draw_triangles(Mesh *mesh, size_t first, size_t count);

// For the shell. The watcher is told of each mesh as it is drawn, until it is set to NULL.
typedef void MeshWatch(const Solid *solid);
void mesh_watch(MeshWatch *watch);
