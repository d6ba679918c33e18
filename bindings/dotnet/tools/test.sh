#!/usr/bin/env bash
# Runs the C# suite on .NET, the demo and the manual's samples.
set -euo pipefail
source bindings/dotnet/tools/harness.sh

demo() {
    printf 'x\xf0\x9f\x9a\x80y' | LANG=C LC_ALL=C "$dotnet" "$bin/Demo/release/Demo.dll" >"$scratch/printed"
    head -n 7 "$scratch/printed" | diff - <(printf '%s\n' \
        'text: x🚀y' 'clusters: 0[x] 1[🚀] 3[y]' 'words: 0[x] 3[y]' \
        'length: 3 clusters, 3 code points, 4 UTF-16 units, 6 UTF-8 bytes, 4 columns' \
        'naive cut at 2: x�' 'safe cut at 1: x' 'preview in 10 columns: x🚀y')
    refuses "$dotnet" "$bin/Demo/release/Demo.dll" <<<$'\xff' 2>"$scratch/error"
    expect "not valid UTF-8" "$scratch/error"
}

compile_samples() {
    python3 scripts/doc_samples.py csharp "$scratch/samples"
    rm -rf "$bin/Samples"
    # In the environment, a path with a comma or a semicolon is still one property.
    SampleFolder=$scratch/samples "$tools/build.sh" "$tools/Samples" -p:AutomaticallyUseReferenceAssemblyPackages=false
}

run_sample() {
    cd "$scratch"
    LC_ALL=C.UTF-8 "$dotnet" "$bin/Samples/release/$(basename "$1" .csharp).dll" </dev/null >printed
    [[ ! -e ${1%.csharp}.out ]] || diff "${1%.csharp}.out" printed
}

suite ".NET" "$dotnet" "$bin/Textel.Tests/release_net8.0/Textel.Tests.dll"
check "demo" demo
check "compiling the samples" compile_samples
for sample in "$scratch"/samples/*.csharp; do check "sample ${sample##*/}" run_sample "$sample"; done
finish dotnet
