// What each GL object is called and what made it, so that a recorded call can name it and an
// export can make it again. Textures, meshes, shaders and targets register themselves.
#pragma once

#include "gl/opengl.h"

typedef enum {
    RESOURCE_TEXTURE,
    RESOURCE_BUFFER,
    RESOURCE_PROGRAM,
    RESOURCE_FRAMEBUFFER,
} ResourceKind;

typedef struct {
    ResourceKind kind;
    GLuint id;
    char name[64]; // a C identifier
    // The owner: one of these.
    const struct Texture *texture;
    const struct Mesh *mesh;
    const struct Shader *shader;
    const struct Target *target;
} Resource;

// The name is `stem` and `suffix`, joined and made into an identifier.
void resource_register(Resource resource, const char *stem, const char *suffix);
void resource_forget(ResourceKind kind, GLuint id);
const Resource *resource_find(ResourceKind kind, GLuint id);

void resource_register_uniform(GLuint program, GLint location, const char *name);
const char *resource_uniform_name(GLuint program, GLint location);
