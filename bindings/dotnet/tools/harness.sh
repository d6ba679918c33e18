# shellcheck shell=bash disable=SC2034
# What the test scripts beside this one share. They run in the repository's root, after make has built what they need.

source bindings/dotnet/tools/settings.sh
dotnet=$(chosen_dotnet)
native=$(echo "$bin"/Textel/release_net8.0/libtextel.*)
library=${native##*/}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
passed=0 failed=0 skipped=0

# Usage: check NAME COMMAND...
check() {
    local status
    # As the condition of an if, the command would run without errexit.
    set +e
    (set -e; "${@:2}") >"$scratch/log" 2>&1
    status=$?
    set -e
    if ((status == 0)); then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        echo "FAILED $1"
        cat "$scratch/log"
    fi
}

# Usage: suite NAME COMMAND...
suite() {
    local status=0 totals='^([0-9]+) passed, ([0-9]+) failed, ([0-9]+) skipped$'
    echo "== C#, $1"
    "${@:2}" 2>&1 | tr -d '\r' | tee "$scratch/log" || status=$?
    if [[ $(tail -n 1 "$scratch/log") =~ $totals ]] && ((status == 0 || BASH_REMATCH[2] > 0)); then
        passed=$((passed + BASH_REMATCH[1])) failed=$((failed + BASH_REMATCH[2])) skipped=$((skipped + BASH_REMATCH[3]))
    else
        echo "FAILED the suite ended with status $status"
        failed=$((failed + 1))
    fi
}

# Usage: expect TEXT FILE
expect() { grep -qF -- "$1" "$2" || { echo "expected '$1' in:" && cat "$2" && false; }; }

refuses() { if "$@"; then echo "succeeded, but should have failed: $*" && false; fi; }

new_folder() { mktemp -d "$scratch/XXXXXX"; }

# Usage: with_tests FRAMEWORK [FILE...]
# Prints a new folder with that framework's Textel.dll, the suite as Textel.Tests.dll, and the files.
with_tests() {
    local folder suite=net462/Textel.Tests.exe
    if [[ $1 == net8.0 ]]; then suite=net8.0/Textel.Tests.dll; fi
    folder=$(new_folder)
    cp "$bin/Textel.Tests/release_$suite" "$folder/Textel.Tests.dll"
    cp -r "${@:2}" "$bin/Textel/release_$1/Textel.dll" "$bin"/Textel.Tests/release_net8.0/*.runtimeconfig.json "$folder"
    echo "$folder"
}

# Usage: finish NAME
finish() {
    echo "$1: $passed passed, $failed failed, $skipped skipped"
    ((failed == 0))
}
