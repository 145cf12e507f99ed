#!/bin/sh
# Usage: packages.sh GROUP...
# Makes sure that the packages for each group are there: build, run, display (a virtual one),
# test, drivers, bench, fuzz, ci, or on Debian windows or wine. If any are missing, it shows this
# system's install command and runs it: at once as root or in CI, after asking otherwise, and never
# with NO_INSTALL=1.
set -eu

# A row: the groups that need it, how to tell that it is there, then its packages for apt, dnf,
# pacman, Homebrew and MSYS2. Commas part several, and - means none is needed.
# MSYS2's names get $MINGW_PACKAGE_PREFIX in front, unless they start with =.
table() {
    cat <<'ROWS'
build        compiler              gcc,libc6-dev          gcc                  gcc               -             gcc
build        command:pkg-config    pkg-config             pkgconf-pkg-config   pkgconf           pkgconf       pkgconf
build        command:cmp           diffutils              diffutils            diffutils         -             =diffutils
build        header:GL/freeglut.h  freeglut3-dev          freeglut-devel       freeglut          -             freeglut
build        module:glew           libglew-dev            glew-devel           glew              glew          glew
build        module:glu            libglu1-mesa-dev       mesa-libGLU-devel    glu               -             -
build        module:x11            libx11-dev             libX11-devel         libx11            -             -
build        module:pangocairo     libpango1.0-dev        pango-devel          pango             pango         pango
build        module:gdk-pixbuf-2.0 libgdk-pixbuf-2.0-dev  gdk-pixbuf2-devel    gdk-pixbuf2       gdk-pixbuf    gdk-pixbuf2
run,test     font                  fontconfig,fonts-dejavu-core dejavu-sans-fonts,dejavu-sans-mono-fonts ttf-dejavu - -
display,test software-gl           libgl1-mesa-dri        mesa-dri-drivers     mesa              -             -
display,test command:xvfb-run      xvfb                   xorg-x11-server-Xvfb xorg-server-xvfb  -             -
display,test command:xauth         xauth                  xorg-x11-xauth       xorg-xauth        -             -
test         module:cmocka         libcmocka-dev          libcmocka-devel      cmocka            cmocka        cmocka
test         command:xdotool       xdotool                xdotool              xdotool           -             -
test         command:setxkbmap     x11-xkb-utils          setxkbmap            xorg-setxkbmap    -             -
test         command:script        bsdutils               util-linux-script    util-linux        -             -
test         command:strace        strace                 strace               strace            -             -
test,macos   command:original-awk  original-awk           -                    -                 -             -
macos        command:bsdtar        libarchive-tools       -                    -                 -             -
test         command:openbox       openbox                openbox              openbox           -             -
test         command:pdftotext     poppler-utils          poppler-utils        poppler           poppler       poppler
bench,test   command:c++           g++                    gcc-c++              gcc               -             gcc
bench        opencv                libopencv-imgproc-dev  opencv-devel         opencv            opencv        opencv
ci,fuzz,macos command:clang        clang                  clang                clang             -             clang
fuzz         fuzzer                libclang-rt-dev        compiler-rt          compiler-rt       -             -
ci           command:clang-format  clang-format           clang-tools-extra    clang             clang-format  clang-tools-extra
ci           command:clang-tidy    clang-tidy             clang-tools-extra    clang             llvm          clang-tools-extra
ci,drivers   software-vulkan       mesa-vulkan-drivers    mesa-vulkan-drivers  vulkan-swrast     -             -
windows      file:/usr/include/stdio.h gcc,libc6-dev          -                    -                 -             -
windows      command:x86_64-w64-mingw32-g++-win32 g++-mingw-w64-x86-64-win32 - -                 -             -
windows      file:/usr/x86_64-w64-mingw32/lib/libz.a libz-mingw-w64-dev -      -                 -             -
windows      command:pkg-config    pkg-config             -                    -                 -             -
windows      command:meson         meson                  -                    -                 -             -
windows      command:ninja         ninja-build            -                    -                 -             -
windows      command:cmake         cmake                  -                    -                 -             -
windows      command:glib-mkenums  libglib2.0-dev-bin     -                    -                 -             -
windows      command:patch         patch                  -                    -                 -             -
windows      command:xz            xz-utils               -                    -                 -             -
windows      command:bzip2         bzip2                  -                    -                 -             -
windows      command:zip           zip                    -                    -                 -             -
wine         command:git           git                    -                    -                 -             -
wine         command:unzip         unzip                  -                    -                 -             -
wine         command:wineserver    wine,wine64            -                    -                 -             -
wine         file:/usr/share/wine/fonts/tahoma.ttf fonts-wine -                -                 -             -
wine         font:Liberation       fonts-liberation       -                    -                 -             -
ROWS
}

has_command() { command -v "$1" >/dev/null 2>&1; }
has_header() { echo "#include <$1>" | ${CC:-cc} -E - >/dev/null 2>&1; }
has_any_file() {
    for file in "$@"; do [ -e "$file" ] && return 0; done
    return 1
}

is_there() {
    case $1 in
    compiler) has_header stdio.h ;;
    command:*) has_command "${1#*:}" ;;
    file:*) has_any_file "${1#*:}" ;;
    font:*) fc-list 2>/dev/null | grep -q "${1#*:}" ;;
    header:*) has_header "${1#*:}" ;;
    module:*) ${PKG_CONFIG:-pkg-config} --exists "${1#*:}" 2>/dev/null ;;
    font) [ -n "$(fc-list 'DejaVu Sans Mono' 2>/dev/null)" ] ;;
    software-gl) has_any_file /usr/lib*/dri/swrast_dri.so /usr/lib/*/dri/swrast_dri.so \
        /usr/lib*/libgallium*.so /usr/lib/*/libgallium*.so ;;
    software-vulkan) has_any_file /usr/share/vulkan/icd.d/lvp_icd*.json ;;
    opencv) has_any_file /usr/include/opencv4/opencv2/imgproc.hpp \
        "${HOMEBREW_PREFIX:-${MINGW_PREFIX:-/usr/local}}/include/opencv4/opencv2/imgproc.hpp" ;;
    fuzzer) has_any_file "$(clang -print-resource-dir 2>/dev/null)"/lib/*/libclang_rt.fuzzer*.a ;;
    esac
}

# Sets $manager, its $column in the table, and the $install command.
find_manager() {
    as_root=
    [ "$(id -u)" = 0 ] || as_root='sudo '
    if [ -n "${MINGW_PACKAGE_PREFIX:-}" ]; then
        manager=msys2 column=7 install='pacman -S --needed --noconfirm'
    elif [ "$(uname -s)" = Darwin ]; then
        manager=brew column=6 install='brew install'
    elif has_command apt-get; then
        manager=apt column=3
        install="${as_root}apt-get update && ${as_root}apt-get install -y --no-install-recommends"
    elif has_command dnf; then
        manager=dnf column=4 install="${as_root}dnf install -y"
    elif has_command pacman; then
        manager=pacman column=5 install="${as_root}pacman -S --needed --noconfirm"
    else
        manager=unknown column=3 install=
    fi
}

missing_packages() {
    table | awk -v column="$column" -v wanted=" $* " '{
        for (i = split($1, groups, ","); i > 0; i--)
            if (index(wanted, " " groups[i] " ") && $column != "-") { print $2, $column; next }
    }' | while read -r check packages; do
        is_there "$check" </dev/null || echo "$packages" | tr , '\n'
    done | sort -u | while read -r package; do
        case $manager:$package in
        msys2:=*) printf ' %s' "${package#=}" ;;
        msys2:*) printf ' %s' "$MINGW_PACKAGE_PREFIX-$package" ;;
        *) printf ' %s' "$package" ;;
        esac
    done
}

may_install() {
    case ${NO_INSTALL:-0} in 0 | '') ;; *) return 1 ;; esac
    case ${CI:-false} in false | 0 | '') ;; *) return 0 ;; esac
    [ "$(id -u)" = 0 ] && return 0
    printf 'Run it now? [y/N] ' >&2
    read -r reply || { echo >&2 && return 1; }
    case $reply in [Yy]*) return 0 ;; *) return 1 ;; esac
}

find_manager
missing=$(missing_packages "$@")
[ -n "$missing" ] || exit 0

if [ $manager = unknown ]; then
    # The checks may not suit such a system, so the compiler has the last word.
    echo "These seem to be missing (Debian's names), and no known package manager is here:$missing" >&2
    exit 0
fi
if [ $manager = brew ] && ! has_command brew; then
    printf 'Some packages are missing. Install Homebrew (see brew.sh), and then run:\n\n    %s\n\n' \
        "$install$missing" >&2
    exit 1
fi
printf 'Some packages are missing. This installs them:\n\n    %s%s\n\n' "$install" "$missing" >&2
if ! may_install; then
    # Any font will do at a pinch, so the program still runs.
    [ -z "$(missing_packages "$(echo "$*" | sed 's/run//')")" ] && exit 0
    echo 'Nothing was installed. Run that command, then try again.' >&2
    exit 1
fi
DEBIAN_FRONTEND=noninteractive sh -c "$install$missing" >&2
missing=$(missing_packages "$@")
[ -z "$missing" ] || { echo "These are still not usable after installing:$missing" >&2 && exit 1; }
