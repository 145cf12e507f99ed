#!/bin/sh
# Usage: exports.sh LIST WORDS...
# Exports each picture that WORDS name, and builds it with MinGW as C and as C++, by the command for
# Windows in its own first lines. LIST is the file of library folders that libraries.sh wrote.
set -eu
freeglut=$(grep '/freeglut-[0-9a-f]*$' "$1")
glew=$(grep '/glew-[0-9a-f]*$' "$1")
shift
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 1' INT TERM

# MSYS2 has these two as DLLs. Ours are static, which takes another name and a few more flags.
ln -s "$freeglut/lib/libfreeglut_static.a" "$work/libfreeglut.a"
build() {
    # shellcheck disable=SC2086
    "x86_64-w64-mingw32-$1-win32" -Wall -Wextra -Wno-missing-field-initializers -Werror \
        -DFREEGLUT_STATIC -DGLEW_STATIC -isystem "$freeglut/include" -isystem "$glew/include" \
        -L"$work" -L"$glew/lib" "$work/exported.c" $libraries -lwinmm -lgdi32 -o "$work/exported.exe" ||
        { echo "The export of '$words' does not build with MinGW's $1." >&2 && exit 1; }
}

for words in "$@"; do
    # shellcheck disable=SC2086
    "$RASTERLAB" $words --size 320x240 --export "$work/exported.c"
    command=$(grep '^//   Windows:  gcc FILE.c' "$work/exported.c")
    libraries=${command#*FILE.c}
    build gcc
    build g++
done
echo "$# exports build with MinGW, as C and as C++"
