#!/bin/sh
# Checks that includes point one way. A folder of common/ may include only those before it here.
# A demo may include its own folder, demos/shared/ and the folders up to app, but no library of
# the shell's.
set -eu
layers='basics raster fill io polygons notation gl capture host accumulate checks paint ui app settings export panels content session program workbench window worksheet commands'
most_sources=18

status=0
grep -n '^#include' common/*/*.[ch] demos/*/*.[ch] | awk -v layers="$layers" '
    BEGIN { for (i = split(layers, names, " "); i > 0; i--) rank[names[i]] = i }
    function refuse(why) { print place[1] ":" place[2] ": " why; failed = 1 }
    {
        split($0, place, ":")
        split(place[1], path, "/")
        header = $2
        gsub(/["<>]/, "", header)
        folder = header
        sub(/\/.*/, "", folder)
        in_demo = path[1] == "demos"
    }
    in_demo && path[3] == "starter.c" { if ($2 ~ /^"/) refuse("a starter uses nothing of the project"); next }
    $2 ~ /^</ {
        if (tolower(header) ~ /glib|gdk|pango|cairo|glut/ && (in_demo || path[2] ~ /^(raster|fill)$/))
            refuse("code that students read may not include " header)
        next
    }
    folder == path[2] && (in_demo || folder in rank) || folder == "generated" { next }
    in_demo && folder == "shared" { next }
    !in_demo && !(path[2] in rank) { refuse("tools/layers.sh does not list this folder"); next }
    !(folder in rank) || rank[folder] > rank[in_demo ? "app" : path[2]] {
        refuse(path[1] "/" path[2] " may not include " header)
    }
    END { exit failed }' >&2 || status=1

for folder in common/*/ demos/*/ tests/*/; do
    set -- "$folder"*.c
    [ $# -le $most_sources ] || { echo "$folder holds $# .c files; split it" >&2 && status=1; }
done
exit $status
