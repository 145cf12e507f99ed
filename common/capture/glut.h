// GLUT's header, for the code that draws its shapes or stands in for it.
#pragma once

#include "gl/opengl.h"

#if defined(__APPLE__)
#include <GLUT/glut.h>
#elif defined(RASTERLAB_PLAIN_GLUT)
#include <GL/glut.h>
#else
#include <GL/freeglut.h>
#define HAS_FREEGLUT
#endif
