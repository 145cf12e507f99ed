#!/bin/sh
# Writes C source that lists the given demos; see common/settings/catalog.h.
set -eu
echo '#include "settings/catalog.h"'
for demo in "$@"; do echo "extern const Demo ${demo}_demo;"; done
echo 'const Demo *const catalog[] = {'
for demo in "$@"; do echo "&${demo}_demo,"; done
echo '};'
echo "const int catalog_count = $#;"
