#!/bin/sh
# Usage: pkg-config.sh LIST ARGUMENT...
# pkg-config for the static libraries whose folders libraries.sh wrote to the file LIST.
set -eu
folders=$(sed 's|$|/lib/pkgconfig|' "$1" | tr '\n' :)
# GLib's own description does not say where its libintl is.
case " $* " in *' --libs '*) sed -n 's|.*/intl-[0-9a-f]*$|-L&/lib|p' "$1" ;; esac
shift
PKG_CONFIG_PATH='' PKG_CONFIG_LIBDIR=$folders/usr/x86_64-w64-mingw32/lib/pkgconfig \
    exec pkg-config --static "$@"
