#!/bin/sh
# Usage: headless.sh COMMAND...
# Runs the command on a virtual display of its own. macOS and Windows have none, so there it
# uses the desktop.
case $(uname -s) in Darwin | MINGW* | MSYS* | UCRT* | CLANG*) exec "$@" ;; esac
unset WAYLAND_DISPLAY
# -noreset: the server would otherwise restart, and refuse connections, whenever it has no client.
exec xvfb-run --auto-servernum --server-num=$((100 + $$ % 800)) \
    --server-args='-screen 0 1920x1440x24 -noreset -nolisten tcp' "$@"
