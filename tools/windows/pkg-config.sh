#!/bin/sh
# Usage: pkg-config.sh LIST ARGUMENT...
# pkg-config for the static libraries whose folders libraries.sh wrote to the file LIST.
set -eu
folders=$(sed 's|$|/lib/pkgconfig|' "$1" | tr '\n' :)
# Not every description says where its library is: Debian's libffi and GLib's libintl do not.
case " $* " in *' --libs '*) sed 's|.*|-L&/lib|' "$1" ;; esac
shift
PKG_CONFIG_PATH='' PKG_CONFIG_LIBDIR=$folders/usr/x86_64-w64-mingw32/lib/pkgconfig \
    exec pkg-config --static "$@"
