# How each library is built for Windows. libraries.sh reads this file, and calls build_NAME in the
# unpacked source, with $prefix to install to and the libraries that it needs on the search paths.
# shellcheck shell=sh disable=SC2154,SC2086

# A row: the library, its Debian source package, the libraries that it needs (directly or not), and
# the files that hold its licence. A library follows those that it needs.
library_table() {
    cat <<'ROWS'
intl       -             -                                         -
ffi        libffi        -                                         LICENSE
pcre2      pcre2         -                                         LICENCE
glib       glib2.0       intl,ffi,pcre2                            COPYING
png        libpng1.6     -                                         LICENSE
jpeg       libjpeg-turbo -                                         LICENSE.md,README.ijg
pixman     pixman        -                                         COPYING
cairo      cairo         png,pixman                                COPYING,COPYING-LGPL-2.1
fribidi    fribidi       -                                         COPYING
harfbuzz   harfbuzz      -                                         COPYING
pango      pango1.0      intl,ffi,pcre2,glib,png,pixman,cairo,fribidi,harfbuzz COPYING
gdk_pixbuf gdk-pixbuf    intl,ffi,pcre2,glib,png,jpeg              COPYING
freeglut   freeglut      -                                         COPYING
glew       glew          -                                         LICENSE.txt
ROWS
}

# The helpers. A change to one of them rebuilds every library.

with_configure() {
    ./configure --host=$HOST --prefix="$prefix" --disable-shared --enable-static \
        --disable-dependency-tracking "$@"
}

with_cmake() {
    cmake -S . -B _build -G Ninja -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_SYSTEM_PROCESSOR=x86_64 \
        -DCMAKE_RC_COMPILER=$HOST-windres -DCMAKE_FIND_ROOT_PATH=/usr/$HOST \
        -DCMAKE_BUILD_TYPE=None -DCMAKE_INSTALL_PREFIX="$prefix" -DCMAKE_INSTALL_LIBDIR:PATH=lib "$@"
    ninja -C _build install
}

with_meson() {
    cat >_cross.ini <<INI
[binaries]
c = '$CC'
cpp = '$CXX'
ar = '$HOST-ar'
strip = '$HOST-strip'
windres = '$HOST-windres'
pkgconfig = ['pkg-config', '--static']
[host_machine]
system = 'windows'
cpu_family = 'x86_64'
cpu = 'x86_64'
endian = 'little'
INI
    # Generators that run during the build are compiled for this machine.
    CC_FOR_BUILD=cc meson setup _build --cross-file _cross.ini --prefix "$prefix" --libdir lib \
        --buildtype plain --default-library static --wrap-mode nodownload --auto-features disabled "$@"
    ninja -C _build install
}

# For a library that is one object file: NAME OBJECT HEADER-FOLDER HEADER...
install_object() {
    mkdir -p "$prefix/lib" "$prefix/include/$3"
    $HOST-ar rcs "$prefix/lib/lib$1.a" "$2"
    header_folder=$3
    shift 3
    cp "$@" "$prefix/include/$header_folder"
}

describe_module() { # NAME CFLAGS LIBS
    mkdir -p "$prefix/lib/pkgconfig"
    printf 'Name: %s\nDescription: %s\nVersion: %s\nCflags: %s\nLibs: -L%s %s\n' \
        "$1" "$1" "${version%%[-+]*}" "-I$prefix/include $2" "$prefix/lib" "$3" \
        >"$prefix/lib/pkgconfig/$1.pc"
}

# The recipes. A change to one rebuilds that library and those that need it.

build_intl() {
    $CC $CFLAGS -c libintl.c
    install_object intl libintl.o . libintl.h
}

build_ffi() {
    with_configure --disable-docs --disable-multi-os-directory --disable-builddir
    make -j"$CORES" install
}

build_pcre2() {
    with_cmake -DPCRE2_BUILD_PCRE2GREP=OFF -DPCRE2_BUILD_TESTS=OFF
}

build_glib() {
    CFLAGS="$CFLAGS -DPCRE2_STATIC" with_meson -Dtests=false
    # These would be Windows programs. The libraries that follow use this machine's own.
    sed -i '/^glib_[a-z_]*=/d; /^gdbus_codegen=/d' "$prefix"/lib/pkgconfig/*.pc
    rm -rf "${prefix:?}/bin"
}

build_png() {
    with_cmake -DPNG_SHARED=OFF -DPNG_TESTS=OFF -DPNG_EXECUTABLES=OFF
    describe_module libpng '' '-lpng16 -lz'
}

build_jpeg() {
    with_cmake -DENABLE_SHARED=OFF -DWITH_TURBOJPEG=OFF -DWITH_SIMD=OFF
}

build_pixman() {
    with_meson -Dsse2=enabled -Dssse3=enabled
}

build_cairo() {
    CFLAGS="$CFLAGS -DCAIRO_WIN32_STATIC_BUILD" ax_cv_c_float_words_bigendian=no with_configure \
        --enable-win32 --enable-pdf --disable-ps --disable-svg --disable-script --disable-interpreter \
        --disable-gobject --disable-trace --disable-ft --disable-fc --disable-xlib --disable-xcb \
        --disable-pthread
    make -j"$CORES" -C src install
    sed -i 's/^Cflags:.*/& -DCAIRO_WIN32_STATIC_BUILD/; s/^Libs:.*/& -lssp/' \
        "$prefix/lib/pkgconfig/cairo.pc"
}

build_fribidi() {
    sed -i "/^subdir('\(bin\|test\)')/d" meson.build
    with_meson -Ddocs=false
}

# HarfBuzz offers its whole library as one file, which compiles far sooner than its parts do.
build_harfbuzz() {
    $CXX $CXXFLAGS -fno-exceptions -fno-rtti -fno-threadsafe-statics -Wa,-mbig-obj -c src/harfbuzz.cc
    install_object harfbuzz harfbuzz.o harfbuzz src/hb*.h
    describe_module harfbuzz "-I$prefix/include/harfbuzz" -lharfbuzz
}

build_pango() {
    sed -i "/^subdir('\(utils\|examples\|tests\|tools\)')/d" meson.build
    # Pango skips a font that DirectWrite cannot describe, but first prints a critical warning.
    sed -i 's/if (\(!pango_font_description_get_family (description)\))/if (!description || \1)/' \
        pango/pangowin32-fontmap.c
    with_meson -Dcairo=enabled
}

build_gdk_pixbuf() {
    sed -i "/^subdir('\(po\|docs\)')/d" meson.build
    with_meson -Dpng=enabled -Djpeg=enabled -Dbuiltin_loaders=all -Dgio_sniffing=false \
        -Dtests=false -Dinstalled_tests=false -Dman=false -Ddocs=false
}

build_freeglut() {
    with_cmake -DFREEGLUT_BUILD_SHARED_LIBS=OFF -DFREEGLUT_BUILD_DEMOS=OFF
    cp include/GL/glut.h "$prefix/include/GL"
    describe_module freeglut -DFREEGLUT_STATIC '-lfreeglut_static -lopengl32 -lwinmm -lgdi32'
}

build_glew() {
    $CC $CFLAGS -DGLEW_STATIC -DGLEW_NO_GLU -Iinclude -c src/glew.c
    install_object glew32 glew.o GL include/GL/glew.h include/GL/wglew.h
    describe_module glew -DGLEW_STATIC '-lglew32 -lopengl32'
}
