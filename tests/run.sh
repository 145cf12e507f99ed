#!/bin/sh
# Usage: run.sh TEST-PROGRAM...
# Runs each, shows the output of those that fail, and closes with the totals.
set -u
RASTERLAB=$(cd "$(dirname "$RASTERLAB")" && pwd)/$(basename "$RASTERLAB")
SOURCE=$(pwd)
export RASTERLAB SOURCE G_DEBUG=fatal-criticals G_SLICE=always-malloc
export LSAN_OPTIONS="suppressions='$(pwd)/tests/leaks.supp':print_suppressions=0"
# With LLVM loaded, gcc 12's LeakSanitizer can crash while scanning thread-local storage.
export ASAN_OPTIONS=intercept_tls_get_addr=0
export UBSAN_OPTIONS=print_stacktrace=1
# A hung test must not hang the whole run. Not every system has this command.
limit=$(command -v timeout >/dev/null && echo "timeout ${TEST_SECONDS:-1200}")

passed=0 failed=0 skipped=0
for program in "$@"; do
    log=$program.log
    $limit "$program" >"$log" 2>&1
    status=$?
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
