// GLSL 1.20 programs, compiled from the files in shaders/.
#pragma once

#include "basics/error.h"
#include "gl/opengl.h"

// Declare one as `static Shader fog = {.name = "fog", .fragment = "shaders/fog.frag"};`.
// A stage left NULL stays fixed-function.
typedef struct Shader {
    const char *name;
    const char *vertex, *fragment;
    GLuint program;
    bool failed;
    Error error;
} Shader;

// For glUseProgram; compiled on first use. 0 if the driver rejects it: the shell then says why.
GLuint shader_program(Shader *shader);

// Why a shader that was asked for since the last call cannot be used, or NULL.
const Error *shader_take_failure(void);
