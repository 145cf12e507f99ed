#!/bin/sh
# Usage: docs.sh tables|pictures|check PROGRAM
# Regenerates what the docs take from the program. `check` only fails if a table is out of date.
set -eu
action=$1 program=$2

# The page, with its demo's settings between the two markers.
with_table() { # DEMO PAGE
    "$program" list "$1" | awk '
        function take(label,    at, rest) {
            at = index(line, ". " label)
            if (!at) return ""
            rest = substr(line, at + length(label) + 2)
            line = substr(line, 1, at - 1)
            gsub(/\|/, "\\|", rest)
            return rest
        }
        NR == FNR {
            line = $0
            sub(/^[^ ]+ +/, "", line)
            sub(/\.$/, "", line)
            when = index(line, ". With ") > index(line, ". Default: ") ? take("With ") : ""
            key = take("Key: ")
            value = take("Default: ")
            values = take("Takes ")
            gsub(/\\\|/, "`, `", values)
            gsub(/\|/, "\\|", line)
            if (values ~ /SRC_ALPHA_SATURATE/) values = "ZERO`, `ONE`, `SRC_ALPHA`, `..."
            table = table "| `" $1 "` | " key " | `" values "` | `" value "` | " line \
                    (when ? ". With `" when "`" : "") " |\n"
            next
        }
        /<!-- \/settings -->/ { skipping = 0 }
        !skipping { print }
        /<!-- settings -->/ {
            printf "| name | key | values | default | what it does |\n|---|---|---|---|---|\n%s", table
            skipping = 1
        }' - "$2"
}

for demo in $("$program" list | cut -d ' ' -f 1); do
    page=demos/$demo/README.md picture=demos/$demo/picture.png
    [ ! -f "demos/$demo.lesson" ] || page=docs/demos/$demo.md picture=docs/pictures/$demo.png
    case $action in
    tables) with_table "$demo" "$page" >"$page.new" && mv "$page.new" "$page" ;;
    check)
        with_table "$demo" "$page" | cmp -s - "$page" && [ -f "$picture" ] ||
            { echo "$page or its picture is missing or out of date: run make docs" >&2 && exit 1; }
        ;;
    pictures)
        mkdir -p "${picture%/*}"
        # The demo's name goes through xargs too, because BSD's runs nothing if it reads nothing.
        { echo "$demo" && sed -n 's/^<!-- picture: *\(.*\) -->$/\1/p' "$page"; } |
            xargs "$program" --screenshot "$picture"
        ;;
    esac
done
[ "$action" != pictures ] || "$program" --screenshot docs/pictures/gallery.png
[ "$action" != pictures ] ||
    "$program" docs/panes.c --probe 200,200 --screenshot docs/pictures/your-program.png >/dev/null
