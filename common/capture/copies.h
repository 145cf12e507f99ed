// How to keep what a call's pointers point to. The rules in calls.txt use these.
#pragma once

#include "gl/opengl.h"

#include <stdbool.h>
#include <stddef.h>

// How many numbers glLightfv and its kin read for this parameter.
long long vector_length(GLenum parameter);
// How many numbers an evaluator's or a NURBS's control points span.
long long map_length(GLenum target, GLint u_stride, GLint u_count, GLint v_stride, GLint v_count);
// With its closing zero.
long long text_length(const GLubyte *text);
// In bytes; 0 for a type that GL does not have.
size_t type_size(GLenum type);

// Keeps an image together with the glPixelStore settings that say how to read it.
const void *pixels_keep(const void *pixels, GLsizei width, GLsizei height, GLsizei depth,
                        GLenum format, GLenum type);
// Puts those settings in force, and returns what to give the call.
const void *pixels_use(const void *kept);

// glu_objects.c. A program may change or delete its object after drawing with it, so a tape holds
// a twin that has the same properties and never changes.
GLUquadric *quadric_twin(GLUquadric *quadric);
GLUnurbs *nurbs_twin(GLUnurbs *nurbs);
// Whether it draws through the program's own callbacks, whose calls are kept in its place.
bool nurbs_calls_back(GLUnurbs *nurbs);
