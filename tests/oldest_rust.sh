#!/usr/bin/env bash
# Sees that the oldest Rust that Cargo.toml names compiles what `make test` does, and builds a library that works.
set -euo pipefail
source tests/c/harness.sh

oldest=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml).0
toolchain=$(scripts/need_conda.sh "rust=$oldest")/bin
export RUSTC=$toolchain/rustc CARGO_TARGET_DIR=$PWD/target/oldest-rust

build_c_suite() {
    local sources folder=$CARGO_TARGET_DIR/release
    read -ra sources <<<"$TEXTEL_C_SUITE"
    "$toolchain/cargo" build --locked --release
    "${CC:-cc}" -std=c11 -O1 -Iinclude -pthread "${sources[@]}" -L"$folder" -ltextel -Wl,-rpath,"$folder" -o "$scratch/suite"
}

step "the library, its tests and the JNI layer compile" \
    "$toolchain/cargo" check --locked --package textel --package textel-jni --lib --tests
step "the library builds" build_c_suite
on_kernels "the C suite" "$kernels" "$scratch/suite"
finish "rust $oldest"
