#!/usr/bin/env bash
# Runs the C# suite on Windows' .NET 8 under Wine, with the folder that 'make dist-all' ships.
set -euo pipefail
source scripts/dist/platform.sh
source bindings/dotnet/tools/harness.sh

need_wine
runtime=$(scripts/need_conda.sh --platform win-64 dotnet-runtime=8.0.29)
# Wine leaves a process waiting for ever when its main thread dies.
windows=(env "DOTNET_STARTUP_HOOKS=Z:${scratch//\//\\}\\StartupHook.dll" timeout --signal KILL 300 wine
    "$runtime/dotnet/dotnet.exe")
"$tools/dist.sh" "$scratch/dist" >"$scratch/packing" || { cat "$scratch/packing" && false; }
shipped=$scratch/dist/net462

x86_64-w64-mingw32-gcc -Wall -Wextra -Werror -shared "$tools/wine/forget_frames.c" -o "$scratch/forget_frames.dll"
cp "$bin/StartupHook/release/StartupHook.dll" "$scratch"

# As .NET Framework loads an add-in: by its own folder, with no help from the program.
add_in() {
    "${windows[@]}" "$bin/PlugInHost/release/PlugInHost.dll" "Z:$shipped/Textel.dll" preloaded >"$scratch/message"
    # After a crash, Wine may end with status 0.
    expect "The plug-in works." "$scratch/message"
}

no_library() {
    local folder
    folder=$(with_tests net462 "$shipped/runtimes")
    echo "not a library" >"$folder/runtimes/win-x64/native/libtextel.dll"
    "${windows[@]}" "$folder/Textel.Tests.dll" --without-library >"$scratch/message"
    expect 'runtimes\win-x64\native\libtextel.dll: ' "$scratch/message"
    expect "1 passed, 0 failed" "$scratch/message"
}

suite "Windows, the shipped assembly" \
    "${windows[@]}" "$(with_tests net462 "$shipped/runtimes")/Textel.Tests.dll"
suite "Windows, the assembly for .NET 8" \
    "${windows[@]}" "$(with_tests net8.0 "$shipped/runtimes")/Textel.Tests.dll"
check "an add-in" add_in
check "a damaged library" no_library
wineserver --wait
finish "dotnet on Windows"
