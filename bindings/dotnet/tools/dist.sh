#!/usr/bin/env bash
# Usage: dist.sh FOLDER [PREBUILT]
# Writes the NuGet package, and FOLDER/net462, which runs as it is on this machine. PREBUILT has the libraries of other
# platforms, as target/native does.
set -euo pipefail
source bindings/dotnet/tools/settings.sh

out=$1
rm -rf "$out"
mkdir -p "$out/net462"
out=$(cd "$out" && pwd)
native=$(mktemp -d)
trap 'rm -rf "$native"' EXIT

host=$("$tools/host.sh")
library=libtextel.$([[ $host == osx-* ]] && echo dylib || echo so)

# This machine's library is the one just built, unless 'make dist-all' left a portable one of the same sources.
mkdir "$native/$host"
cp "target/release/$library" "$native/$host"
for prebuilt in "${2:-target/native}"/*/{libtextel.so,libtextel.dylib,textel.dll}; do
    [[ -e $prebuilt ]] || continue
    if [[ $(find src Cargo.toml Cargo.lock -newer "$prebuilt" -print -quit) ]]; then
        echo "textel: leaving out $prebuilt, which is older than the sources; 'make dist-all' builds it again"
    else
        platform=$(basename "$(dirname "$prebuilt")")
        mkdir -p "$native/$platform"
        cp "$prebuilt" "$native/$platform"
    fi
done

cp "$bin"/Textel/release_net462/Textel.{dll,xml} "$native/$host/$library" LICENSE-APACHE LICENSE-MIT NOTICE \
    bindings/dotnet/Textel/README.md "$out/net462"
scripts/need.sh python3 python3
scripts/dist/licenses.py | tee "$native/THIRD-PARTY-LICENSES" >"$out/net462/THIRD-PARTY-LICENSES"
for prebuilt in "$native"/win-*/textel.dll; do
    [[ -e $prebuilt ]] || continue
    folder=$out/net462/runtimes/$(basename "$(dirname "$prebuilt")")/native
    mkdir -p "$folder"
    cp "$prebuilt" "$folder/libtextel.dll"
done

# In the environment, a path with a comma or a semicolon is still one property. Without the last slash, SDK 10 misreads
# a path that ends in "dotnet".
TextelNativeDirectory=$native "$(chosen_dotnet)" pack bindings/dotnet/Textel --no-build --configuration Release \
    --artifacts-path "$artifacts" -maxCpuCount:1 --output "$out/"
echo "textel: wrote $1/net462 and $1/$(basename "$out"/*.nupkg)"
