#!/bin/sh
# Usage: fetch.sh FOLDER SOURCE-PACKAGE...
# Downloads each Debian source package to FOLDER/NAME/, unless it is there already.
# apt checks the signatures as usual, but keeps its lists in FOLDER, so this needs no root and
# the system's settings stay as they are.
set -eu
folder=$1
shift
state=$folder/apt

private() { # apt-get|apt-cache ARGUMENT...
    "$@" -qq -o Dir::Etc::SourceList="$state/sources.list" -o Dir::Etc::SourceParts="$state/none" \
        -o Dir::State::Lists="$state/lists" -o Dir::Cache="$state/cache" \
        -o APT::Sandbox::User="$(id -un)" -o Acquire::Retries=3
}

# The sources come from wherever this machine gets Debian's own packages. The release itself is
# listed first, because its archive is the one that is sure to hold the upstream tarballs.
read_lists() {
    rm -rf "$state"
    mkdir -p "$state/none" "$state/lists/partial" "$state/cache/archives/partial"
    # shellcheck disable=SC2016
    apt-get indextargets --no-release-info --format '$(RELEASE) $(REPO_URI)' \
        'Identifier: Packages' 'Component: main' | LC_ALL=C sort -u |
        awk -v name="$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)" '
            $1 ~ "^(" name "|stable|oldstable)(-updates|-security)?$" { print "deb-src", $2, $1, "main" }
        ' >"$state/sources.list"
    if [ ! -s "$state/sources.list" ]; then
        echo "None of apt's sources is this release of Debian, so the libraries cannot be fetched." >&2
        exit 1
    fi
    private apt-get update
}

newest_first() {
    private apt-cache showsrc --only-source "$1" | sed -n 's/^Version: //p' | sort -urV
}

# Takes the upstream tarball, and Debian's patches where they come as a tarball too. The older
# .diff.gz form, which pixman and PCRE2 have, is left out: not every mirror serves it.
download() { # NAME=VERSION
    private apt-get source --download-only --only-source --tar-only "$1" >/dev/null || return 1
    case $(private apt-get source --print-uris --only-source --diff-only "$1") in
    *.debian.tar.*) private apt-get source --download-only --only-source --diff-only "$1" >/dev/null ;;
    esac
}

# The zip carries these two libraries' sources, and their tests' pictures would treble its size.
drop_test_pictures() {
    case $1 in cairo | gdk-pixbuf) ;; *) return 0 ;; esac
    tarball=$(echo "$state"/download/*.orig.tar.xz)
    mkdir "$state/whole"
    tar -xf "$tarball" -C "$state/whole" --exclude='*/test/reference' --exclude='*/tests/test-images' \
        --exclude='*/test*/*.png' --exclude='*/test*/*.jpg'
    (cd "$state/whole" && tar --sort=name --owner=0 --group=0 -cJf "$tarball" -- *)
    rm -rf "$state/whole"
}

# A mirror's lists can run ahead of its files, so a version that is not there gives way to the next.
fetch() {
    for version in $(newest_first "$1"); do
        echo "  fetch   $1 $version"
        rm -rf "$state/download" && mkdir "$state/download"
        if (cd "$state/download" && download "$1=$version"); then
            drop_test_pictures "$1"
            echo "$version" >"$state/download/version"
            mv "$state/download" "$folder/$1"
            return
        fi
    done
    echo "apt could not fetch the source package $1." >&2
    exit 1
}

has_lists=false
for package in "$@"; do
    [ ! -d "$folder/$package" ] || continue
    $has_lists || read_lists
    has_lists=true
    fetch "$package"
done
rm -rf "$state"
