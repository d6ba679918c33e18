#!/usr/bin/env bash
# Usage: build.sh [--lint] PROJECT [OPTION...]
# Runs `dotnet build` into target/dotnet/bin. With --lint, the analyzers and the check of the format run, in a folder
# of their own, so that nothing passes for being up to date.
set -euo pipefail
source bindings/dotnet/tools/settings.sh

dotnet=$(chosen_dotnet)
options=(--artifacts-path "$artifacts" -p:RunAnalyzers=false)
if [[ $1 == --lint ]]; then
    options=(--artifacts-path "$artifacts/lint" -p:EnforceCodeStyleInBuild=true)
    shift
fi

# The compiler's server makes all but the first project fast. This build has its own, and ends it.
server=textel-$$
stop_server() {
    local version sdks
    version=$("$dotnet" --version)
    sdks=$("$dotnet" --list-sdks | sed -n "s/^$version \[\(.*\)\].*/\1/p")
    "$dotnet" "$sdks/$version/Roslyn/bincore/VBCSCompiler.dll" -shutdown "-pipename:$server" >/dev/null || true
}
trap stop_server EXIT

# A build is over before profiling its own code would pay.
DOTNET_TieredPGO=0 "$dotnet" build "$@" "${options[@]}" --configuration Release -maxCpuCount:1 \
    "-p:SharedCompilationId=$server"
