# shellcheck shell=bash disable=SC2034
# How the scripts beside this one run the .NET SDK. They start in the repository's root.

tools=$PWD/bindings/dotnet/tools
artifacts=$PWD/target/dotnet
bin=$artifacts/bin

# The SDK is to call no server of its own accord, and leave no certificate or process behind.
export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE=true
export DOTNET_SKIP_WORKLOAD_INTEGRITY_CHECK=1 DOTNET_GENERATE_ASPNET_CERTIFICATE=false
export DOTNET_ADD_GLOBAL_TOOLS_TO_PATH=false MSBUILDDISABLENODEREUSE=1
# A strong name is signed with SHA-1, which RHEL and Fedora refuse unless they are asked.
export OPENSSL_ENABLE_SHA1_SIGNATURES=1

# Usage: pinned_dotnet 8|10
# Prints the `dotnet` command of that SDK from conda-forge. PowerShell runs on the second, so it comes with it.
pinned_dotnet() {
    local prefix packages=(dotnet-sdk=8.0.408)
    if [[ $1 == 10 ]]; then packages=(dotnet-sdk=10.0.401 powershell=7.6.6); fi
    prefix=$("$tools/../../../scripts/need_conda.sh" "${packages[@]}") && echo "$prefix/lib/dotnet/dotnet"
}

# Prints the one that choose_sdk.sh chose.
chosen_dotnet() { cat "$artifacts/sdk"; }
