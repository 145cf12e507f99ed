// Stands in for Apple's header, which GLUT's includes.
#pragma once

#include <GL/gl.h>
