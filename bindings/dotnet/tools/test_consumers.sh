#!/usr/bin/env bash
# Uses Textel as its users do, from outside the checkout: by the package, the folder, and a project reference.
set -euo pipefail
source bindings/dotnet/tools/harness.sh

dotnet_8=$(pinned_dotnet 8)
dotnet_10=$(pinned_dotnet 10)
answer="2 0:1 1:4"
# In the user's own cache, a package of this version would stand in for the new one, now and later.
export NUGET_PACKAGES=$scratch/packages

# Usage: build_consumer DOTNET FRAMEWORK [OPTION...]
# It changes to the folder of the built program.
build_consumer() {
    cd "$(new_folder)"
    cp "$tools"/consumer/{App.csproj,Program.cs,nuget.config} .
    sed -i.original "s/>net8.0</>$2</" App.csproj
    "$1" build App.csproj --disable-build-servers -maxCpuCount:1 -warnAsError --artifacts-path "$PWD/out" "${@:3}"
    cd out/bin/App/debug
}

# Usage: on_dotnet DOTNET FRAMEWORK [OPTION...]
on_dotnet() {
    build_consumer "$@"
    [[ $("$1" App.dll) == "$answer" ]]
}

on_mono() {
    build_consumer "$dotnet_8" net48
    [[ $(mono App.exe) == "$answer" ]]
}

folder_runs_alone() {
    cd "$(new_folder)"
    cp -r "$scratch"/dist/net462/* .
    ls README.md Textel.xml NOTICE THIRD-PARTY-LICENSES
    mcs -sdk:4.6.2 -warnaserror -r:Textel.dll -out:App.exe "$tools/consumer/Program.cs"
    local program=$PWD/App.exe
    cd /
    [[ $(env -i "$(command -v mono)" "$program") == "$answer" ]]
}

# Usage: powershell_module FRAMEWORK MANIFEST-KEY
powershell_module() {
    local folder
    folder=$(new_folder)
    python3 -m zipfile --extract "$scratch"/dist/*.nupkg "$folder/package"
    mkdir "$folder/Textel"
    cp -r "$folder/package"/{"lib/$1/Textel.dll",runtimes} "$folder/Textel"
    echo "@{ ModuleVersion = '1.0'; $2 = 'Textel.dll' }" >"$folder/Textel/Textel.psd1"
    cd /
    HOME=$folder PSModulePath=$folder DOTNET_ROOT=${dotnet_10%/*} PATH=${dotnet_10%/*}:$PATH \
        POWERSHELL_TELEMETRY_OPTOUT=1 POWERSHELL_UPDATECHECK=Off \
        "${dotnet_10%/lib/dotnet/*}/bin/pwsh" -NoProfile -NonInteractive -File "$tools/consumer/module.ps1" >"$folder/printed"
    [[ $(<"$folder/printed") == "$answer" ]]
}

echo "== C#, as it is used"
check "packing" "$tools/dist.sh" "$scratch/dist" "$scratch/none"
check "the package, SDK 8" on_dotnet "$dotnet_8" net8.0
check "the package, SDK 10" on_dotnet "$dotnet_10" net10.0
check "the package, .NET Framework on Mono" on_mono
check "the folder for .NET Framework" folder_runs_alone
check "a project reference" on_dotnet "$dotnet_8" net8.0 -p:Version=2.3.0 -p:TextelProject="$tools/../Textel/Textel.csproj"
check "a PowerShell module that requires it" powershell_module net8.0 RequiredAssemblies
check "a binary PowerShell module" powershell_module netstandard2.0 RootModule
finish "dotnet consumers"
