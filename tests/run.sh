#!/bin/sh
# Usage: run.sh TEST-PROGRAM...
# Runs them, shows the output of those that fail, and closes with the totals. LEFT_OUT lists the
# source files of those that cannot run on this system.
set -u
RASTERLAB=$(cd "$(dirname "$RASTERLAB")" && pwd)/$(basename "$RASTERLAB")
SOURCE=$(pwd)
export RASTERLAB SOURCE G_DEBUG=fatal-criticals G_SLICE=always-malloc
export LSAN_OPTIONS="suppressions='$(pwd)/tests/leaks.supp':print_suppressions=0"
# With LLVM loaded, gcc 12's LeakSanitizer can crash while scanning thread-local storage.
export ASAN_OPTIONS=intercept_tls_get_addr=0
export UBSAN_OPTIONS=print_stacktrace=1

# Each has a display of its own, so that none can leave a window or a held key for the next.
# The time limit keeps a hung test from hanging the whole run. macOS has no timeout command.
export LIMIT=
if command -v timeout >/dev/null; then LIMIT="timeout ${TEST_SECONDS:-1200}"; fi
[ $# -eq 0 ] || printf '%s\n' "$@" | xargs -P "$(getconf _NPROCESSORS_ONLN)" -I PROGRAM sh -c '
    sh tools/headless.sh $LIMIT "$1" >"$1.log" 2>&1
    echo $? >"$1.status"
    printf .' sh PROGRAM
echo

# cmocka names a skipped or failed test as it ends, and again in its closing list.
skipped_tests() {
    tr -d '\r' <"$1" | awk '
        /^\[ RUN      \] / { reason = "" }
        /^\[  BECAUSE \] / { reason = ": " substr($0, 14) }
        /^\[  SKIPPED \] [a-z]/ && !/listed below/ && !seen[$4]++ { print "    skipped " $4 reason }'
}

passed=0 failed=0 skipped=0
for program; do
    log=$program.log
    status=$(cat "$program.status")
    good=$(grep -c '^\[       OK \]' "$log")
    bad=0
    if [ "$status" -ne 0 ]; then
        grep -v '^\[       OK \]' "$log" | tail -n 150
        bad=$(grep '^\[  FAILED  \] [a-z]' "$log" | sort -u | grep -vc 'listed below')
        [ "$bad" -gt 0 ] || bad=1 # it crashed
    fi
    printf '%-24s %3d ok%s\n' "$(basename "$program")" "$good" "$([ "$bad" -eq 0 ] || echo ", $bad FAILED")"
    skipped_tests "$log"
    passed=$((passed + good)) failed=$((failed + bad))
    skipped=$((skipped + $(skipped_tests "$log" | grep -c .)))
done
for file in ${LEFT_OUT:-}; do
    count=$(grep -c '^TEST(' "$file")
    reason=$(sed -n 's|^// Needs Linux: ||p' "$file")
    printf '%-24s %3d skipped. This needs Linux: %s\n' "$(basename "$file" .c)" "$count" \
        "${reason:-it works an X11 window with xdotool.}"
    skipped=$((skipped + count))
done
echo "$passed passed, $failed failed, $skipped skipped"
[ $failed -eq 0 ] && [ $passed -gt 0 ]
