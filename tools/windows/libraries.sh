#!/bin/sh
# Usage: libraries.sh CACHE LIST
# Cross-builds the static libraries of recipes.sh in CACHE, and writes their folders to the file LIST.
# Each library has a folder of its own, named after a hash of all that went into it. So nothing is
# built twice, an interrupted build resumes, and checkouts with different recipes share one cache.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
cache=$1
list=$2
case $cache in
/*[!A-Za-z0-9_./+-]* | [!/]*)
    echo "The libraries cannot be built in '$cache'. Set WINDOWS_CACHE to a full path that has" \
        "only letters, digits and _ . / + - in it." >&2
    exit 1
    ;;
esac

HOST=x86_64-w64-mingw32
CORES=$(getconf _NPROCESSORS_ONLN)
OPTIMISE=-O2
unset MAKEFLAGS MFLAGS MAKELEVEL CPPFLAGS DESTDIR PREFIX PKG_CONFIG_PATH LIBS
export CC=$HOST-gcc-win32 CXX=$HOST-g++-win32
. "$here/recipes.sh"

prefix_of() { eval "echo \"\$prefix_$1\""; }
words_of() { [ "$1" = - ] || echo "$1" | tr , ' '; }

key() {
    {
        echo "$OPTIMISE $licences"
        $CC --version
        sed -n "/^# The helpers/,/^# The recipes/p; /^build_$name() {/,/^}/p" "$here/recipes.sh"
        cat "$source"/*
        for needed in $(words_of "$needs"); do prefix_of "$needed"; done
    } | sha256sum | cut -c1-12
}

unpack() {
    [ "$package" != - ] || { cp "$source"/* . && return; }
    tar -xf "$source"/*.orig.tar.* --strip-components=1
    for debian in "$source"/*.debian.tar.*; do [ ! -f "$debian" ] || tar -xf "$debian"; done
    [ -f debian/patches/series ] || return 0
    # Debian's patches hold its security fixes.
    sed 's/#.*//' debian/patches/series | while read -r patch _; do
        [ -z "$patch" ] || patch -p1 --batch -i "debian/patches/$patch"
    done
    # With equal times, make does not try to regenerate a configure script whose source was patched.
    find . -type f -exec touch -r "$source/version" {} +
}

build() {
    export CFLAGS=$OPTIMISE LDFLAGS=-static PKG_CONFIG_LIBDIR=/usr/$HOST/lib/pkgconfig
    for needed in $(words_of "$needs"); do
        CFLAGS="$CFLAGS -I$(prefix_of "$needed")/include"
        LDFLAGS="$LDFLAGS -L$(prefix_of "$needed")/lib"
        PKG_CONFIG_LIBDIR=$PKG_CONFIG_LIBDIR:$(prefix_of "$needed")/lib/pkgconfig
    done
    export CXXFLAGS="$CFLAGS"
    rm -rf "$prefix" "$cache/work"
    mkdir -p "$prefix/licence" "$cache/work"
    cd "$cache/work"
    unpack
    version=$([ "$package" = - ] || cat "$source/version")
    "build_$name"
    for licence in $(words_of "$licences"); do cp "$licence" "$prefix/licence/"; done
    [ ! -f debian/copyright ] || cp debian/copyright "$prefix/licence/copyright"
    rm -rf "$cache/work" "$prefix/share"
    echo "$package $version" >"$prefix/built"
}

mkdir -p "$cache/sources" "$cache/libraries"
exec 9>"$cache/lock"
flock 9
# shellcheck disable=SC2046
sh "$here/fetch.sh" "$cache/sources" $(library_table | awk '$2 != "-" { print $2 }')

library_table | while read -r name package needs licences; do
    source=$cache/sources/$package
    [ "$package" != - ] || source=$here/$name
    prefix=$cache/libraries/$name-$(key)
    eval "prefix_$name=\$prefix"
    if [ ! -f "$prefix/built" ]; then
        echo "  library $name" >&2
        # Not `build || ...`, because set -e does not hold inside a command that is being tested.
        set +e
        (set -e && build) </dev/null >"$cache/build.log" 2>&1
        set -e
        if [ ! -f "$prefix/built" ]; then
            tail -n 30 "$cache/build.log" | cut -c1-200 >&2
            echo "$name did not build for Windows. All its output is in $cache/build.log" >&2
            exit 1
        fi
    fi
    echo "$prefix"
done >"$list.new"
cmp -s "$list.new" "$list" || cp "$list.new" "$list"
rm "$list.new"
