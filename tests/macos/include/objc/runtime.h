// Stands in for the part of the Objective-C runtime's header that Rasterlab uses.
#pragma once

#include <stdbool.h>

typedef struct objc_object *id;
typedef struct objc_class *Class;
typedef struct objc_selector *SEL;
typedef bool BOOL;
#define NO false

Class objc_getClass(const char *name);
SEL sel_registerName(const char *name);
