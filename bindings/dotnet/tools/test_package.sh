#!/usr/bin/env bash
# Tests what is shipped: the package's contents, its targets file, the signatures and the API baseline.
set -euo pipefail
source bindings/dotnet/tools/harness.sh

platforms=(linux{,-musl}-{x64,arm64} linux-arm osx-{x64,arm64} win-{x64,x86,arm64})
package=$scratch/package

# This machine's library is real, and each of the others is a file that holds its platform's name.
pack_every_platform() {
    local platform file
    for platform in "${platforms[@]}"; do
        case $platform in win-*) file=textel.dll ;; osx-*) file=libtextel.dylib ;; *) file=libtextel.so ;; esac
        mkdir -p "$scratch/native/$platform"
        echo "$platform" >"$scratch/native/$platform/$file"
    done
    rm -r "$scratch/native/$("$tools/host.sh")"
    "$tools/dist.sh" "$scratch/dotnet" "$scratch/native"
    python3 -m zipfile --extract "$scratch"/dotnet/*.nupkg "$package"
}

each_library_is_in_its_place() {
    local platform folder host
    host=$("$tools/host.sh")
    for platform in "${platforms[@]}"; do
        folder=$package/runtimes/$platform/$([[ $platform == win-x86 ]] && echo nativeassets/net8.0 || echo native)
        if [[ $platform == "$host" ]]; then cmp "$native" "$folder/$library"; else expect "$platform" "$folder"/libtextel.*; fi
        if [[ $platform == win-* ]]; then cmp "$folder/libtextel.dll" "$scratch/dotnet/net462/runtimes/$platform/native"/*; fi
    done
}

the_package_is_whole() {
    cd "$package"
    ls lib/{net462,netstandard2.0,net8.0}/Textel.{dll,xml} {build,buildTransitive}/net462/Textel.targets \
        README.md LICENSE-{APACHE,MIT} NOTICE
    expect unicode-segmentation THIRD-PARTY-LICENSES
    expect ">(MIT OR Apache-2.0) AND Unicode-3.0 AND ISC AND BSD-2-Clause AND BSD-3-Clause AND NAIST-2003</license>" Textel.nuspec
    refuses grep "<dependency " Textel.nuspec
    expect IsTrimmable lib/net8.0/Textel.dll
    refuses grep System.Private.CoreLib lib/net8.0/Textel.dll
}

# The package as NuGet unpacks it, beside an AnyCPU project for .NET Framework. It changes to that project's folder.
install_package() {
    cd "$(new_folder)"
    cp -r "$package" "$tools/consumer" .
    cd consumer
}

# Usage: builds quietly|warning PROPERTY...
builds() {
    rm -rf obj
    xbuild /nologo "${@:2}" Classic.proj >printed || { cat printed && false; }
    if [[ $1 == warning ]]; then expect TEXTEL001 printed; else refuses grep TEXTEL001 printed; fi
}

targets_file_copies_the_libraries() {
    local platform
    install_package
    builds quietly /p:Prefer32Bit=true
    [[ $(mono bin/App.exe) == "2 0:1 1:4" ]]
    for platform in win-{x64,x86,arm64}; do expect "$platform" "bin/runtimes/$platform/native/libtextel.dll"; done
}

only_a_32_bit_program_without_its_library_is_warned() {
    install_package
    rm -r ../package/runtimes/win-x86
    builds quietly
    builds quietly /p:Prefer32Bit=true /p:PlatformTarget=x64
    builds warning /p:Prefer32Bit=true
    builds warning /p:PlatformTarget=x86
}

# The baseline holds the identity. Only .NET Framework checks a signature, so the assembly for .NET 8 has none.
signatures() {
    cd "$package/lib"
    sn -q -vf net462/Textel.dll
    sn -q -vf netstandard2.0/Textel.dll
    refuses sn -q -vf net8.0/Textel.dll
    diff <(sn -q -T net462/Textel.dll) <(sn -q -T net8.0/Textel.dll)
}

# Usage: baseline_with SED-SCRIPT
baseline_with() {
    mkdir -p "$scratch/api"
    for file in bindings/dotnet/api/*.txt; do sed "$1" "$file" >"$scratch/api/${file##*/}"; done
    "$dotnet" "$bin/Surface/release/Surface.dll" check "$scratch/api" "$package"/lib/{net8.0,net462}/Textel.dll
}

baseline_sees_changes() {
    baseline_with ''
    baseline_with '/Graphemes.Count(/d'
    refuses baseline_with 's/Graphemes.Count(String text): Int32/Graphemes.Count(String text): Int64/'
    refuses baseline_with 's/Graphemes.Count(ReadOnlySpan<Char> text/Graphemes.Count(ReadOnlySpan<Char> value/'
    refuses baseline_with 's/CutKind.Word: CutKind = 2/CutKind.Word: CutKind = 3/'
    refuses baseline_with 's/Graphemes.Reverse(/Graphemes.Removed(/'
}

echo "== C#, packaging"
check "packing" pack_every_platform
check "native libraries" each_library_is_in_its_place
check "other contents" the_package_is_whole
check "targets file" targets_file_copies_the_libraries
check "TEXTEL001" only_a_32_bit_program_without_its_library_is_warned
check "signatures" signatures
check "API baseline" baseline_sees_changes
finish "dotnet package"
