// Stands in for Apple's header, which GLEW includes.
#pragma once

#include <GL/glu.h>
