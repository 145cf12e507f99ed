#!/bin/sh
# Usage: run.sh TEST-PROGRAM...
# Runs them, shows the output of those that fail, and closes with the totals.
set -u
RASTERLAB=$(cd "$(dirname "$RASTERLAB")" && pwd)/$(basename "$RASTERLAB")
SOURCE=$(pwd)
export RASTERLAB SOURCE G_DEBUG=fatal-criticals G_SLICE=always-malloc
export LSAN_OPTIONS="suppressions='$(pwd)/tests/leaks.supp':print_suppressions=0"
# With LLVM loaded, gcc 12's LeakSanitizer can crash while scanning thread-local storage.
export ASAN_OPTIONS=intercept_tls_get_addr=0
export UBSAN_OPTIONS=print_stacktrace=1

# Each has a display of its own, so that none can leave a window or a held key for the next.
# The time limit keeps a hung test from hanging the whole run.
export TEST_SECONDS="${TEST_SECONDS:-1200}"
printf '%s\n' "$@" | xargs -P "$(getconf _NPROCESSORS_ONLN)" -I PROGRAM sh -c '
    sh tools/headless.sh timeout "$TEST_SECONDS" "$1" >"$1.log" 2>&1
    echo $? >"$1.status"
    printf .' sh PROGRAM
echo

passed=0 failed=0 skipped=0
for program in "$@"; do
    log=$program.log
    status=$(cat "$program.status")
    good=$(grep -c '^\[       OK \]' "$log")
    bad=0
    left_out=$(grep '^\[  SKIPPED \] [a-z]' "$log" | grep -v 'listed below' | sort -u | wc -l)
    if [ $status -ne 0 ]; then
        grep -v '^\[       OK \]' "$log" | tail -n 150
        bad=$(grep '^\[  FAILED  \] [a-z]' "$log" | grep -v 'listed below' | sort -u | wc -l)
        [ "$bad" -gt 0 ] || bad=1 # it crashed
    fi
    printf '%-24s %3d ok%s\n' "$(basename "$program")" "$good" "$([ "$bad" -eq 0 ] || echo ", $bad FAILED")"
    passed=$((passed + good)) failed=$((failed + bad)) skipped=$((skipped + left_out))
done
echo "$passed passed, $failed failed, $skipped skipped"
[ $failed -eq 0 ] && [ $passed -gt 0 ]
