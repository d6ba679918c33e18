#!/usr/bin/env bash
# Prints the size of the stripped shared library, with the dictionaries and without, and fails if one is too large.
set -euo pipefail
source scripts/dist/platform.sh

# Usage: measure NAME FEATURES [BOUND]
# With no rlib beside it, it gets the link-time optimisation that the shipped one has.
measure() {
    local library
    "${CARGO:-cargo}" rustc --quiet --release --locked --lib --crate-type cdylib --target-dir target/size \
        --no-default-features --features "$2"
    library=$(find target/size/release -maxdepth 1 -name libtextel.so -o -name libtextel.dylib)
    echo "$1: $(wc -c <"$library") bytes"
    check_size "$library" "${@:3}"
}

measure "with the dictionaries" c-abi,dictionaries
measure "without them" c-abi 1300000
