#!/bin/sh
# Usage: run.sh BUILD
# Builds and tests in BUILD/macos as a Mac user would, with only the commands that a Mac has. Then
# BUILD's own test_window works that program's window.
set -eu
build=$1
mkdir -p "$build/macos"
MAC=$(cd "$build/macos" && pwd)/system LINUX_PATH=$PATH
export MAC LINUX_PATH
mkdir -p "$MAC/include/GL" "$MAC/include/X11"
rm -rf "${MAC:?}/bin"
cp -Rp tests/macos/bin tests/macos/include "$MAC"
ln -s cc "$MAC/bin/c++" && ln -s cc "$MAC/bin/g++"

for header in GL/freeglut.h GL/glut.h GL/glx.h GL/glxew.h X11/Xlib.h X11/Xlibint.h malloc.h; do
    echo '#error macOS has no such header' >"$MAC/include/$header"
done
# shellcheck disable=SC2046,SC2086
clang -std=c11 -Wall -Wextra $CFLAGS $(pkg-config --cflags glib-2.0) \
    -c tests/macos/frameworks.c -o "$MAC/frameworks.o"

# There is no timeout, stat, nproc or xvfb-run: macOS lacks them, or has ones with other options.
for tool in awk=original-awk sh=bash tar=bsdtar echo=/bin/echo ar basename cat chmod cmp cp cut \
    dirname env find getconf grep head iconv id install ln ls make mkdir mv nm od printf rm rmdir \
    sort tail touch tr uniq wc xargs yes pdfimages pdfinfo pdftoppm pdftotext; do
    ln -s "$(command -v "${tool#*=}")" "$MAC/bin/${tool%=*}"
done

# The temporary folder is reached through a link there.
temporary=$(mktemp -d)
trap 'rm -rf "$temporary"' EXIT
mkdir "$temporary/private" && ln -s private "$temporary/var"

# Every test program is built. Those that use the system's commands and files are run, with one demo.
# MACOS_TESTS='files lesson' picks others.
tests=$(grep -l -e support/process.h -e support/starter.h tests/*/test_*.c | sed 's|.*/test_||; s|\.c$||' | xargs)
as_on_a_mac() {
    sh tools/headless.sh env -u MAKEFLAGS -u MAKELEVEL -u CC -u TESTS PATH="$MAC/bin" \
        TMPDIR="$temporary/var" ONLY=blend NO_INSTALL=1 \
        make --no-print-directory BUILD="$build/macos" "$@"
}
as_on_a_mac -j"$(getconf _NPROCESSORS_ONLN)" test-programs starters
as_on_a_mac test TESTS="${MACOS_TESTS:-$tests}"

# Apple's c++ is clang, which refuses some C that g++ lets pass. Older versions default to C++98.
for demo in transparency accum msaa sampling scanline flood; do
    sh tools/headless.sh "$build/rasterlab" $demo --size 64x48 --export "$temporary/$demo.c"
    for language in c 'c++ -std=gnu++98' 'c++ -std=gnu++20'; do
        # shellcheck disable=SC2086
        "$MAC/bin/cc" -Wall -Wno-unused-function -Werror -fsyntax-only -x $language "$temporary/$demo.c"
    done
done

echo "The window, with a stand-in for Apple's GLUT:"
RASTERLAB=$build/macos/rasterlab sh tests/run.sh "$build/tests/test_window"
