// Stands in for Apple's header, which GLUT's includes.
#pragma once

#define GL_GLEXT_PROTOTYPES // as there, calls beyond OpenGL 1.1 need no loader
#include <GL/gl.h>
