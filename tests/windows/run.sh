#!/bin/sh
# Usage: run.sh ZIP DESKTOP.EXE TEST-PROGRAM
# Unzips the download on a new Wine "PC", and runs the tests against it.
set -eu
pc=$(mktemp -d)
export WINEPREFIX="$pc/wine" HOME="$pc/home" LC_ALL=C.UTF-8 WINEDEBUG=-all
export WINEDLLOVERRIDES='mscoree=;mshtml=;winemenubuilder.exe=;winedbg.exe='
unset XDG_CONFIG_HOME XDG_DATA_HOME XDG_CACHE_HOME MSYSTEM
trap 'wineserver -k 2>/dev/null || true; wineserver -w; chmod -R u+w "$pc"; rm -rf "$pc"' EXIT
trap 'exit 1' INT TERM
mkdir -p "$HOME/Documents"

# Students' folders have spaces and accents in their names.
export DOWNLOAD="$pc/Zoë's загрузки" DESKTOP="$pc/desktop.exe"
unzip -q "$1" -d "$DOWNLOAD"
cp "$2" "$DESKTOP"

# Windows has no DejaVu. This PC has Wine's Tahoma, and Liberation in place of Arial and Courier New.
export WINE_FONTS="$pc/fonts.conf"
echo "<fontconfig><dir>$(dirname "$(fc-match -f '%{file}' 'Liberation Mono')")</dir>" \
    "<cachedir>$pc/fonts</cachedir></fontconfig>" >"$WINE_FONTS"
cat >"$pc/fonts.reg" <<'REG'
REGEDIT4
[HKEY_CURRENT_USER\Software\Wine\Fonts\Replacements]
"Arial"="Liberation Sans"
"Courier New"="Liberation Mono"
REG
FONTCONFIG_FILE=$WINE_FONTS sh tools/headless.sh \
    sh -c 'wine regedit /S "$1" && wineserver -w' sh "$pc/fonts.reg" >"$pc/boot.log" 2>&1 ||
    { cat "$pc/boot.log" && exit 1; }

# Root may write to any folder, and one test needs a folder that cannot be written.
as_user=
[ "$(id -u)" != 0 ] || as_user='setpriv --bounding-set=-dac_override --inh-caps=-dac_override'
TEST_SECONDS=${TEST_SECONDS:-3600} $as_user sh tests/run.sh "$3"
