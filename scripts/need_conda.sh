#!/usr/bin/env bash
# Usage: need_conda.sh [--platform PLATFORM] NAME=VERSION...
# Installs pinned programs from conda-forge under target/tools, unless they are there, and prints their prefix.
# Each set of arguments has a prefix of its own. PLATFORM is conda's name for another one, such as win-64.
set -euo pipefail

scripts=$(cd "$(dirname "$0")" && pwd)
prefix=${scripts%/*}/target/tools/$(printf %s "conda $*" | tr -cs '[:alnum:]._' -)
platform=
if [[ ${1:-} == --platform ]] && (($# > 1)); then
    platform=$2
    shift 2
fi
if [[ ${1:--} == -* ]]; then
    echo "usage: need_conda.sh [--platform PLATFORM] NAME=VERSION..." >&2
    exit 2
fi

# Programs have their prefix written into them, so it cannot be filled elsewhere, and is void once it has moved.
installed() { [[ -f $prefix/installed-at && $prefix/installed-at -ef $(<"$prefix/installed-at")/installed-at ]]; }

install() {
    if command -v micromamba >/dev/null; then
        micromamba create --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge \
            ${platform:+--platform "$platform"} "$@"
    else
        local rattler
        rattler=$("$scripts/need_pypi.sh" py-rattler==0.28.0) &&
            PYTHONPATH=$rattler python3 "$scripts/conda_install.py" "$prefix" "${platform:-host}" "$@"
    fi
}

if ! installed; then
    mkdir -p "${prefix%/*}"
    # The lock lasts as long as this shell has the file open. macOS has no flock(1).
    exec 9>"$prefix.lock"
    if command -v flock >/dev/null; then flock 9; else perl -e 'flock STDIN, 2 or die $!' <&9; fi
fi
if ! installed; then
    echo "textel: installing $*${platform:+ for $platform} from conda-forge in target/tools" >&2
    rm -rf "$prefix"
    if ! install "$@" >"$prefix.log" 2>&1 9>&-; then
        cat "$prefix.log" >&2
        echo "textel: could not install $* from conda-forge, which takes micromamba, or Python 3.10 or later" >&2
        exit 1
    fi
    echo "$prefix" >"$prefix/installed-at"
fi
echo "$prefix"
