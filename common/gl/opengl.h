// OpenGL itself. Code that draws a demo's picture includes gl/recorded.h instead.
#pragma once

#include <GL/glew.h> // brings GLU with it
