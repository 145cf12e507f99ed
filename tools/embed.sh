#!/bin/sh
# Writes C source that holds the given text files; see common/io/embedded.h.
set -eu
echo '#include "io/embedded.h"'
index=0
for file in "$@"; do
    echo "static const unsigned char file_${index}[] = {"
    od -An -v -tu1 "$file" | sed 's/[0-9][0-9]*/&,/g'
    echo '0};'
    index=$((index + 1))
done
echo 'const EmbeddedFile embedded_files[] = {'
index=0
for file in "$@"; do
    echo "{\"$file\", file_$index},"
    index=$((index + 1))
done
echo '};'
echo "const size_t embedded_file_count = $#;"
