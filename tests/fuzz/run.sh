#!/bin/sh
# Usage: run.sh FUZZER SECONDS
# Seeds the fuzzer with the tours' steps, pasted code, polygons, grids and images, and gives it
# the settings' names.
# What it finds goes to tests/fuzz/found/.
set -eu
corpus=$(dirname "$1")/corpus
mkdir -p "$corpus"
grep -h '^[a-z]' demos/*/*.lesson | split -l 1 -a 3 - "$corpus/step-"
sed -n 's/^| `\([a-z0-9-]*\)` |[^|]*|[^|]*| `\([^`]*\)` |.*/\1="\2"/p' demos/*/README.md | sort -u |
    sed 's/"//g; s/.*/"&"/' >"$corpus.words"
printf 'x;y\n0;0\n4,5;0\n(2, 3)\n\n1 1\n2 1\n1 2 # hole\n' >"$corpus/polygon"
number=0
while read -r seed; do
    printf '%s' "$seed" >"$corpus/code-$((number += 1))"
done <tests/fuzz/pasted.txt
while read -r seed; do
    printf '%b' "$seed" >"$corpus/shape-$((number += 1))"
done <tests/fuzz/shapes.txt
G_SLICE=always-malloc G_DEBUG=fatal-criticals exec "$1" -max_total_time="$2" -max_len=512 \
    -dict="$corpus.words" -timeout=20 -verbosity=0 -print_final_stats=1 -artifact_prefix=tests/fuzz/found/ "$corpus" tests/fuzz/found
