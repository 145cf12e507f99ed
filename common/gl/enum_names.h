// GL constants by name. One that is not listed comes out in hexadecimal, which is still valid C.
#pragma once

#include "gl/opengl.h"
#include "io/number.h"

Phrase enum_name(GLenum value);
Phrase primitive_name(GLenum value);
Phrase bits_name(GLbitfield value);
