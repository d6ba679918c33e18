#!/usr/bin/env bash
# Writes the path of a `dotnet` command to target/dotnet/sdk: the user's own if its SDK can build for .NET 8,
# otherwise that of SDK 8 from conda-forge. The file changes only when the user's command or its SDKs do.
set -euo pipefail
source bindings/dotnet/tools/settings.sh

# A later SDK has to download the references of .NET 8, which takes a NuGet feed.
serves() {
    local version
    version=$("$1" --version) && ((${version%%.*} >= 8)) &&
        "$1" restore "$tools/Surface" --artifacts-path "$artifacts/probe" --force
}

own=$(command -v "${DOTNET:-dotnet}" || true)
if [[ $own && $own != /* ]]; then own=$PWD/$own; fi
found=$own$("$own" --list-sdks 2>/dev/null || true)
[[ -f $artifacts/sdk && -x $(chosen_dotnet) && $(<"$artifacts/sdk.found") == "$found" ]] && exit 0

mkdir -p "$artifacts"
rm -f "$artifacts/sdk"
if [[ $own ]] && serves "$own" >"$artifacts/sdk.log" 2>&1; then
    dotnet=$own
else
    if [[ $own ]]; then
        echo "textel: $own has no SDK that can build for .NET 8 here; see target/dotnet/sdk.log" >&2
    elif [[ ${DOTNET:-} ]]; then
        echo "textel: DOTNET names no command: $DOTNET" >&2
    fi
    dotnet=$(pinned_dotnet 8) || { echo "textel: install the .NET SDK 8 or later, and run again" >&2 && exit 1; }
fi
echo "$found" >"$artifacts/sdk.found"
echo "$dotnet" >"$artifacts/sdk"
