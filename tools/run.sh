#!/bin/sh
# Usage: run.sh PROGRAM [DEMO] [ARGUMENT...]
# Runs the program. Where there is no display, it renders the demo's tour to PNG files instead.
set -e # Not -u: old versions of bash, which is sh on macOS, can take an empty "$@" for unset.
program=$1
shift

has_display() {
    case $(uname -s) in Darwin | MINGW* | MSYS* | UCRT* | CLANG*) return 0 ;; esac
    [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]
}

tour_of() {
    if [ -f "demos/$1.lesson" ]; then echo "demos/$1.lesson"; else echo "demos/$1/$1.lesson"; fi
}

render_tour() {
    demo=$1
    shift
    folder=$(dirname "$program")/tours/$demo
    mkdir -p "$folder"
    rm -f "$folder"/*.png
    "$program" "$demo" "$@" --screenshot "$folder/start.png"
    # Of the user's arguments, the steps take only those that are about the window.
    window=$(printf '%s\n' "$*" | grep -Eo -- '--(size|theme)[ =][0-9a-zA-Z]+' || true)
    step=1
    while [ $step -le "$(grep -c "^$demo" "$(tour_of "$demo")")" ]; do
        # shellcheck disable=SC2086
        "$program" "$demo" --step $step $window --screenshot "$folder/step-$(printf %02d $step).png"
        beat=2
        while "$program" "$demo" --step $step --beat $beat --help >/dev/null 2>&1; do
            # shellcheck disable=SC2086
            "$program" "$demo" --step $step --beat $beat $window \
                --screenshot "$folder/step-$(printf %02d $step)_$beat.png"
            beat=$((beat + 1))
        done
        step=$((step + 1))
    done
    echo "There is no display, so the $demo tour was rendered to PNG files in $(cd "$folder" && pwd):"
    ls "$folder"/*.png
}

render_window() {
    folder=$(dirname "$program")/tours
    mkdir -p "$folder"
    "$program" "$@" --screenshot "$folder/window.png"
    echo "There is no display, so the window was rendered to $(cd "$folder" && pwd)/window.png"
}

if [ -z "${RASTERLAB_HEADLESS:-}" ]; then
    has_display && exec "$program" "$@"
    sh tools/packages.sh display
    RASTERLAB_HEADLESS=1 exec sh tools/headless.sh sh "$0" "$program" "$@"
fi

for word in "$@"; do
    case $word in
    --screenshot* | --frames* | --stage* | --probe* | --export* | --mask* | --help | -h | --version | \
        list | solve | worksheet | handout | starter | doctor)
        exec "$program" "$@" # it opens no window
        ;;
    esac
done
if [ -f "$(tour_of "${1:-}")" ]; then render_tour "$@"; else render_window "$@"; fi
