#!/bin/sh
# Usage: install.sh install PROGRAM | install.sh uninstall
# PREFIX and DESTDIR come from the environment, so that no character in them needs quoting.
set -eu
case $PREFIX in '~'/*) PREFIX=$HOME/${PREFIX#??} ;; /* | ?:*) ;; *) PREFIX=$(pwd)/$PREFIX ;; esac
root=${DESTDIR:-}$PREFIX
action=$1

place() { # MODE FILE FOLDER
    if [ "$action" = install ]; then
        mkdir -p "$root/$3"
        install -m "$1" "$2" "$root/$3/"
    else
        rm -f "$root/$3/$(basename "$2")"
    fi
}

place 755 "${2:-rasterlab}" bin
place 644 packaging/rasterlab.1 share/man/man1
place 644 packaging/rasterlab.svg share/icons/hicolor/scalable/apps
place 644 packaging/rasterlab.desktop share/applications
for lesson in lessons/*; do place 644 "$lesson" share/rasterlab/lessons; done

if [ "$action" = install ]; then
    # The prefix need not be on the desktop's PATH. These are the Desktop Entry format's escapes.
    EXEC=$(printf '%s' "$PREFIX/bin/rasterlab" | sed 's/\\/\\\\\\\\/g; s/["`$]/\\\\&/g; s/%/%%/g') \
        awk '/^Exec=/ { $0 = "Exec=\"" ENVIRON["EXEC"] "\" %f" } { print }' \
        packaging/rasterlab.desktop >"$root/share/applications/rasterlab.desktop"
    echo "Installed $root/bin/rasterlab"
else
    # A lecturer's own lessons may be in there, so the folders go only if they are empty.
    rmdir "$root/share/rasterlab/lessons" "$root/share/rasterlab" 2>/dev/null || true
    echo "Removed Rasterlab from $root"
fi
