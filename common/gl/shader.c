#include "gl/shader.h"

#include "gl/resource.h"
#include "io/embedded.h"

enum { LOG_CAPACITY = 512, UNIFORM_NAME_CAPACITY = 64 };

static const Error *last_failure;

static bool attach(GLuint program, GLenum stage, const char *path, Error *error)
{
    if (!path) {
        return true;
    }
    const char *source = embedded_text(path);
    if (!source) {
        return error_set(error, "%s is not built into the program", path);
    }
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    GLint compiled = GL_FALSE;
    char log[LOG_CAPACITY] = "";
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    glGetShaderInfoLog(shader, sizeof log, NULL, log);
    glAttachShader(program, shader);
    glDeleteShader(shader); // it lives on until the program goes
    return compiled || error_set(error, "this driver rejects %s: %s", path, log);
}

static bool link_program(GLuint program, const char *name, Error *error)
{
    glLinkProgram(program);
    GLint linked = GL_FALSE;
    char log[LOG_CAPACITY] = "";
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    glGetProgramInfoLog(program, sizeof log, NULL, log);
    return linked || error_set(error, "this driver cannot link the %s shader: %s", name, log);
}

static void register_uniforms(GLuint program)
{
    GLint count = 0;
    glGetProgramiv(program, GL_ACTIVE_UNIFORMS, &count);
    for (GLint i = 0; i < count; i++) {
        char name[UNIFORM_NAME_CAPACITY] = "";
        GLint size = 0;
        GLenum type = 0;
        glGetActiveUniform(program, (GLuint)i, sizeof name, NULL, &size, &type, name);
        const GLint location = glGetUniformLocation(program, name);
        if (location >= 0) {
            resource_register_uniform(program, location, name);
        }
    }
}

static void build(Shader *shader)
{
    const GLuint program = glCreateProgram();
    shader->failed = !attach(program, GL_VERTEX_SHADER, shader->vertex, &shader->error) ||
                     !attach(program, GL_FRAGMENT_SHADER, shader->fragment, &shader->error) ||
                     !link_program(program, shader->name, &shader->error);
    if (shader->failed) {
        glDeleteProgram(program);
        return;
    }
    shader->program = program;
    resource_register((Resource){RESOURCE_PROGRAM, program, .shader = shader}, shader->name,
                      "_program");
    register_uniforms(program);
}

GLuint shader_program(Shader *shader)
{
    if (!shader->program && !shader->failed) {
        build(shader);
    }
    if (shader->failed) {
        last_failure = &shader->error;
    }
    return shader->program;
}

const Error *shader_take_failure(void)
{
    const Error *failure = last_failure;
    last_failure = NULL;
    return failure;
}
