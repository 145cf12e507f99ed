// Stands in for Apple's header: the standard GLUT calls, glutWMCloseFunc, and none of freeglut's.
#pragma once

// tests/macos/frameworks.c makes these behave as Apple's do.
#define glutInit pretend_glutInit
#define glutKeyboardFunc pretend_glutKeyboardFunc
#define glutMainLoop pretend_glutMainLoop
#define glutReshapeFunc pretend_glutReshapeFunc
#define glutWMCloseFunc pretend_glutWMCloseFunc

#include <GL/freeglut_std.h>
#undef FREEGLUT

#ifdef __cplusplus
extern "C"
#endif
    void
    glutWMCloseFunc(void (*callback)(void));
