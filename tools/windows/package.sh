#!/bin/sh
# Usage: package.sh CACHE BUILD VERSION ZIP
# Packs the program that was cross-built in BUILD, the ready lectures, and what the libraries'
# licences ask for; packaging/windows/LICENCES.txt says what that is.
set -eu
cache=$1 build=$2 version=$3 zip=$4
under_lgpl='glib2.0 pango1.0 cairo gdk-pixbuf fribidi'
# These come ready built, with the compiler or beside it.
from_debian='libz-mingw-w64-dev mingw-w64-common gcc-mingw-w64-base'

folder=$build/zip
rm -rf "$folder" "$build/zip.zip"
mkdir -p "$folder/licences" "$folder/source/libraries"
x86_64-w64-mingw32-strip -o "$folder/rasterlab.exe" "$build/rasterlab.exe"
cp -R lessons "$folder/"
cp "$build/rasterlab-$version.tar.gz" "$folder/source/"
for package in $under_lgpl; do cp -R "$cache/sources/$package" "$folder/source/libraries/"; done

sed "s/@VERSION@/$version/" packaging/windows/README.txt >"$folder/README.txt"
{
    sed "s/@VERSION@/$version/" packaging/windows/LICENCES.txt
    while read -r prefix; do
        read -r package package_version <"$prefix/built"
        [ "$package" != - ] || continue
        echo "    $package $package_version"
        cat "$prefix"/licence/* >"$folder/licences/$package.txt"
    done <"$build/libraries.txt"
    for package in $from_debian; do
        # shellcheck disable=SC2016
        dpkg-query -W -f '    ${Package} ${Version}\n' "$package"
        cp "/usr/share/doc/$package/copyright" "$folder/licences/$package.txt"
    done
} >"$folder/licences/README.txt"
sed -i 's/\r*$/\r/' "$folder/README.txt" "$folder"/licences/*.txt

# There is no folder at the top, because "Extract All" makes one.
(cd "$folder" && zip -q -r -X -n .xz:.gz:.bz2 ../zip.zip .)
mv "$build/zip.zip" "$zip"
echo "Wrote $zip"
