#!/usr/bin/env bash
# Installs the library outside the checkout and builds programs against it, as its users would.
set -euo pipefail
source tests/c/harness.sh

if [[ $(uname) != Linux ]]; then
    echo "skipped: the install tests, which are set up for Linux"
    exit
fi

checkout=$PWD cc=${CC:-cc} cxx=${CXX:-c++}
prefix="$scratch/it's a prefix"
lib=$prefix/lib
cp -r tests/consumers "$scratch/consumers"
unset DESTDIR PREFIX LIBDIR MAKEFLAGS

installs() {
    make install DESTDIR="$scratch/staged" PREFIX="$prefix"
    [[ ! -e $prefix ]]
    mv "$scratch/staged$prefix" "$prefix"
    [[ $(readlink "$lib/libtextel.so") == "libtextel.so.$major" ]]
    [[ $(readlink "$lib/libtextel.so.$major") == "libtextel.so.$version" ]]
    readelf --dynamic "$lib/libtextel.so" | grep "SONAME.*\[libtextel.so.$major\]"
    [[ $(PKG_CONFIG_PATH=$lib/pkgconfig pkg-config --modversion textel) == "$version" ]]
    fails_with "absolute path" make install DESTDIR="$scratch/staged" PREFIX=relative
}

exports_only_its_own() {
    diff <(list_functions | sort) <(nm --dynamic --defined-only "$lib/libtextel.so" | awk '{ print $3 }' | sort)
    diff <(list_functions | sort) <(nm --extern-only --defined-only "$lib/libtextel.a" | awk 'NF == 3 { print $3 }' | sort)
}

# Usage: with_pkg_config LIBDIR OPTION COMPILER ARGUMENT...
with_pkg_config() {
    PKG_CONFIG_PATH=$1/pkgconfig pkg-config --cflags --libs "$2" textel |
        xargs "${@:3}" "${warnings[@]}" -o "$scratch/program"
}

# Usage: consumer_works LIBDIR OPTION COMPILER ARGUMENT...
consumer_works() {
    cd "$scratch/consumers"
    with_pkg_config "$@"
    prints_consumer_line env LD_LIBRARY_PATH="$1" "$scratch/program"
}

static_consumer_works() {
    consumer_works "$lib" --static "$cc" -std=c99 -static consumer.c
    fails_with "not a dynamic" ldd "$scratch/program"
}

cmake_works() {
    local build=$scratch/cmake-$RANDOM
    cmake -S "$scratch/consumers" -B "$build" -DCMAKE_PREFIX_PATH="$1" -DWANTED_VERSION="$major.0"
    cmake --build "$build"
    prints_consumer_line "$build/shared"
    prints_consumer_line "$build/static"
    [[ $(ldd "$build/shared") == *"${1%/lib/*}/"*libtextel* && $(ldd "$build/static") != *libtextel* ]]
    cmake "$build" -DWANTED_VERSION="0.1...$version"
    for wanted in $((major + 1)) "$major.9999" 0.1 "0.1...<$version"; do
        fails_with "requested version" cmake "$build" -DWANTED_VERSION="$wanted"
    done
}

other_pointer_size_is_refused() {
    choose_platform host
    mkdir "$scratch/pointers"
    printf '%s\n' 'cmake_minimum_required(VERSION 3.19)' 'project(pointers NONE)' 'find_package(textel REQUIRED)' \
        >"$scratch/pointers/CMakeLists.txt"
    local configure=(cmake -S "$scratch/pointers" -DCMAKE_PREFIX_PATH="$prefix")
    "${configure[@]}" -B "$scratch/pointers/none"
    "${configure[@]}" -B "$scratch/pointers/same" -DCMAKE_SIZEOF_VOID_P="$pointer_size"
    fails_with "$pointer_size-byte pointers" \
        "${configure[@]}" -B "$scratch/pointers/other" -DCMAKE_SIZEOF_VOID_P=$((12 - pointer_size))
}

# Cargo asks rustc the same, and drops the shared library where the answer has crt-static.
musl_links_dynamically() {
    for triple in {x86_64,aarch64}-unknown-linux-musl armv7-unknown-linux-musleabihf; do
        env -u RUSTFLAGS RUSTC_BOOTSTRAP=1 "$cargo" rustc -Zunstable-options --print cfg --target "$triple" >"$scratch/cfg"
        grep musl "$scratch/cfg"
        if grep crt-static "$scratch/cfg"; then return 1; fi
    done
}

licences_are_complete() {
    local list=$prefix/share/doc/textel/THIRD-PARTY-LICENSES crate file
    scripts/dist/licenses.py textel-jni | grep '^jni-sys v'
    # The archives of this toolchain's standard library, less those that only tests and macros link.
    for file in "$(rustc --print target-libdir)"/lib*-*.rlib; do
        crate=${file##*/lib} crate=${crate%-*}
        [[ $crate =~ ^(test|getopts|proc_macro|profiler_builtins|sysroot|rustc_literal_escaper|rustc_std_workspace_.*)$ ]] ||
            grep -Eq "(^|, )${crate//_/[_-]}[,:]" "$list" || { echo "$crate is not listed" && return 1; }
    done
    # Each licence in NOTICE is part of each package's expression.
    for file in Cargo.toml bindings/java/pom.xml bindings/dotnet/Textel/Textel.csproj; do
        grep -F "(MIT OR Apache-2.0)$(sed -n 's/^SPDX-License-Identifier: / AND /p' NOTICE | tr -d '\n')" "$file"
    done
}

other_libdir_works() {
    local libdir
    libdir=lib/$("$cc" -dumpmachine)
    make install PREFIX="$scratch/multiarch" LIBDIR="$libdir"
    (consumer_works "$scratch/multiarch/$libdir" --shared "$cc" consumer.c)
    cmake_works "$scratch/multiarch/$libdir/cmake/textel"
}

archive_works() {
    choose_platform host
    make dist-c
    (cd dist/c && sha256sum --check SHA256SUMS)
    tar -C "$scratch" -xzf "dist/c/textel-$version-$triple.tar.gz"
    mv "$scratch/textel-$version-$triple" "$scratch/unpacked"
    grep -q unicode-segmentation "$scratch/unpacked/share/doc/textel/THIRD-PARTY-LICENSES"
    (consumer_works "$scratch/unpacked/lib" --shared "$cc" consumer.c)
    cmake_works "$scratch/unpacked"
}

# The repository holds the working tree, committed or not. Its path and commit are steady, so Cargo's work is kept.
rust_git_dependency_works() {
    local repository=$checkout/target/consumers/textel.git crate=$scratch/crate
    git init --quiet --bare --initial-branch=main "$repository"
    local git=(git --git-dir="$repository" --work-tree=. -c user.name=test -c user.email=test) commit
    "${git[@]}" add --all
    commit=$(GIT_AUTHOR_DATE="@0 +0000" GIT_COMMITTER_DATE="@0 +0000" "${git[@]}" commit-tree -m tree "$("${git[@]}" write-tree)")
    "${git[@]}" update-ref refs/heads/main "$commit"

    "$cargo" new --vcs none --name consumer "$crate"
    cp tests/consumers/consumer.rs "$crate/src/main.rs"
    cp Cargo.lock "$crate"
    cd "$crate"
    "$cargo" add textel --git "file://$repository"
    prints_consumer_line env CARGO_TARGET_DIR="$checkout/target/consumers" "$cargo" run
}

step "make install" installs
step "only the header's functions are exported" exports_only_its_own
step "the library is under 2.3 MB" check_size "$lib/libtextel.so"
step "C99 by pkg-config, shared" consumer_works "$lib" --shared "$cc" -std=c99 consumer.c
step "C99 by pkg-config, static" static_consumer_works
step "C++11 by pkg-config" consumer_works "$lib" --shared "$cxx" -std=c++11 -Wold-style-cast consumer.cpp
step "CMake, shared and static" cmake_works "$prefix"
step "CMake refuses it for another pointer size" other_pointer_size_is_refused
step "another LIBDIR" other_libdir_works
step "the archive, unpacked elsewhere" archive_works
step "a Rust crate with a git dependency" rust_git_dependency_works
step "a plain cargo build on musl makes a shared library" musl_links_dynamically
step "the lists of licences" licences_are_complete
finish "c, consumers"
