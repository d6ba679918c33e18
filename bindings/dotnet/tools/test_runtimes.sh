#!/usr/bin/env bash
# Runs the C# suite on other runtimes and with the other assemblies, and tests how each runtime finds the native library.
set -euo pipefail
source bindings/dotnet/tools/harness.sh

# Usage: first_calls HOST FRAMEWORK
first_calls() { for _ in 1 2 3; do "$1" "$(with_tests "$2" "$native")/Textel.Tests.dll" --first-call; done; }

# Usage: copy_foreign FOLDER
# The copy's header says that it is for SPARC.
copy_foreign() {
    mkdir -p "$1"
    cp "$native" "$1"
    printf '\x2b\x00\x00\x00' | dd of="$1/$library" bs=1 conv=notrunc status=none \
        seek="$([[ $library == *.so ]] && echo 18 || echo 4)"
}

# Usage: stand_in VERSION FOLDER
stand_in() {
    mkdir -p "$2"
    cc -shared -fPIC -xc - -o "$2/$library" <<<"const char *textel_version(void) { return \"$1\"; }"
}

# Usage: bad_library HOST FRAMEWORK KIND EXPECTED-TEXT
bad_library() {
    local folder
    folder=$(with_tests "$2")
    case $3 in
        missing) ;;
        foreign) copy_foreign "$folder" ;;
        foreign-runtimes) copy_foreign "$folder/runtimes/$platform/native" ;;
        unrelated) cc -shared -fPIC -xc - -o "$folder/$library" <<<'int other;' ;;
        *) stand_in "$3" "$folder" ;;
    esac
    "$1" "$folder/Textel.Tests.dll" --without-library >"$folder/message" || { cat "$folder/message" && false; }
    expect "$4" "$folder/message"
    expect "beside Textel.dll" "$folder/message"
}

# Usage: plug_in DOTNET FRAMEWORK MODE
# The host has no native library, and the plug-in has a wrong one for each platform but this.
plug_in() {
    local host=$bin/PlugInHost/release/PlugInHost.dll plug_in other
    plug_in="$(new_folder)/a #1 %20 é"
    for other in linux{,-musl}-{x64,arm64} linux-arm osx-{x64,arm64}; do
        if [[ ${other##*-} == "${platform##*-}" ]]; then
            stand_in 0.1.0 "$plug_in/runtimes/$other/native"
        else
            copy_foreign "$plug_in/runtimes/$other/native"
        fi
    done
    cp "$bin/Textel/release_$2/Textel.dll" "$plug_in"
    if [[ $3 == resolver ]]; then
        "$1" "$host" "$plug_in/Textel.dll" resolver "$native"
    else
        cp "$native" "$plug_in/runtimes/$platform/native"
        "$1" "$host" "$plug_in/Textel.dll" "$3" | grep -xF "The plug-in works."
    fi
}

platform=$("$tools/host.sh")
dotnet_10=$(pinned_dotnet 10)

suite "Mono" mono "$(with_tests net462 "$native")/Textel.Tests.dll"
suite "the .NET Standard assembly on .NET" "$dotnet" "$(with_tests netstandard2.0 "$native")/Textel.Tests.dll"
suite ".NET 10" "$dotnet_10" "$bin/Textel.Tests/release_net8.0/Textel.Tests.dll"

echo "== C#, loading"
for host in "$dotnet" mono; do
    framework=$([[ $host == mono ]] && echo net462 || echo net8.0)
    check "first calls, $framework" first_calls "$host" "$framework"
    check "no library, $framework" bad_library "$host" "$framework" missing "has none of libtextel.so"
    check "another processor, $framework" bad_library "$host" "$framework" foreign "for another system, processor"
    check "another library, $framework" bad_library "$host" "$framework" unrelated EntryPointNotFoundException
    check "too old, $framework" bad_library "$host" "$framework" 1.0.0 "version 1.0.0"
    check "too new, $framework" bad_library "$host" "$framework" 99.0.0 "version 99.0.0"
done
for framework in net8.0 netstandard2.0 net462; do
    for mode in default context collectible resolver unloading only-unloading exit; do
        check "plug-in, $framework, $mode" plug_in "$dotnet" $framework $mode
        check "plug-in on .NET 10, $framework, $mode" plug_in "$dotnet_10" $framework $mode
    done
    check "another processor's in the runtimes folder, $framework" \
        bad_library "$dotnet" $framework foreign-runtimes "runtimes/$platform/native/$library: "
done
finish "dotnet runtimes"
