#!/usr/bin/env bash
# Formats the C# sources.
set -euo pipefail
source bindings/dotnet/tools/settings.sh

dotnet=$(chosen_dotnet)
export PATH=${dotnet%/*}:$PATH
for folder in bindings/dotnet examples/dotnet; do
    "$dotnet" format whitespace "$folder" --folder --exclude '**/bin/**' '**/obj/**'
done
# That skips the code under `#if NET`.
ArtifactsPath=$artifacts/format DefineConstants=NET "$dotnet" format whitespace bindings/dotnet/Textel.sln
