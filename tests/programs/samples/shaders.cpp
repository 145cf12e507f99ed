// GLSL 1.20 through GLEW, with a vertex buffer and a picture that is drawn into a texture.
#include <GL/glew.h>

#include <GL/glut.h>
#include <cstdlib>

namespace
{

const char *vertex_source = R"(#version 120
attribute vec2 corner; // glBegin( is only text here
uniform vec2 shift;
void main() { gl_Position = vec4(corner + shift, 0, 1); })";

const char *fragment_source = R"(#version 120
uniform vec4 tint;
uniform sampler2D picture;
void main() {
    if (mod(gl_FragCoord.x, 10.0) < 2.0) discard;
    gl_FragColor = tint * texture2D(picture, gl_FragCoord.xy / 128.0);
})";

GLUquadric *disc = gluNewQuadric(); // before main
GLuint program, texture, framebuffer;

void add_shader(GLenum kind, const char *source)
{
    const GLuint shader = glCreateShader(kind);
    glShaderSource(shader, 1, &source, 0);
    glCompileShader(shader);
    glAttachShader(program, shader);
}

void display()
{
    glBindFramebufferEXT(GL_FRAMEBUFFER, framebuffer);
    glUseProgram(0);
    glClearColor(1, 0.5F, 0.25F, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    ::gluDisk(disc, 0.2, 0.7, 20, 1);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);

    glClearColor(0, 0, 0.2F, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glUseProgram(program);
    for (int i = 0; i < 2; i++) {
        const GLfloat tint[] = {1, float(i), 1, 0.6F};
        glUniform4fv(glGetUniformLocation(program, "tint"), 1, tint);
        glUniform2f(glGetUniformLocation(program, "shift"), 0.4F * i, 0.4F * i);
        glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    }
    glutSwapBuffers();
}

} // namespace

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    glutInitWindowSize(128, 128);
    glutCreateWindow("sample");
    if (glewInit() != GLEW_OK || !glUseProgram) {
        std::exit(1);
    }
    program = glCreateProgram();
    add_shader(GL_VERTEX_SHADER, vertex_source);
    add_shader(GL_FRAGMENT_SHADER, fragment_source);
    glBindAttribLocation(program, 0, "corner");
    glLinkProgram(program);

    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 128, 128, 0, GL_RGBA, GL_UNSIGNED_BYTE, 0);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);

    const GLfloat corners[] = {-0.9F, -0.9F, 0.5F, -0.9F, -0.9F, 0.5F, 0.5F, 0.5F};
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STATIC_DRAW);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, 0);
    glEnableVertexAttribArray(0);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glutDisplayFunc(display);
    glutMainLoop();
}
