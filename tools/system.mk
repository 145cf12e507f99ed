# How to compile and link on this system. tools/packages.sh knows its packages.
PKG_CONFIG ?= pkg-config
CORES := $(shell getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2)
SYSTEM := $(shell uname -s)
MODULES := pangocairo gdk-pixbuf-2.0 glew
BUILD_PACKAGES := build

ifeq ($(SYSTEM),Darwin)
# Homebrew's freeglut uses X11 and its GLEW does not, so GLUT is Apple's.
SYSTEM_CFLAGS := -DGL_SILENCE_DEPRECATION -Wno-deprecated-declarations
SYSTEM_LIBS := -framework GLUT -framework OpenGL -lobjc
else ifneq ($(filter MINGW% MSYS% UCRT% CLANG%,$(SYSTEM)),)
MODULES += freeglut
# The stack is as large as on Linux and macOS.
SYSTEM_LIBS := -lglu32 -lopengl32 -Wl,--stack,8388608
EXE := .exe
WINDRES ?= windres
RESOURCES := $(BUILD)/generated/resources.o
else
# freeglut calls itself glut from 3.2 on. Some older packages have no pkg-config file at all.
MODULES += glu x11
SYSTEM_LIBS := -lglut
USES_X11 := yes
endif

# Other people's headers are system headers, so that the warnings are about this project alone.
LIBRARY_CFLAGS := $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags $(MODULES) 2>/dev/null)) \
                  $(SYSTEM_CFLAGS)
LIBRARY_LIBS := $(SYSTEM_LIBS) $(shell $(PKG_CONFIG) --libs $(MODULES) 2>/dev/null) -lm
