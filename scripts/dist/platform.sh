# shellcheck shell=bash disable=SC2034
# What the scripts beside this one know of a platform. They run in the repository's root.

version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
major=${version%%.*}
cargo=${CARGO:-cargo}

fail() {
    echo "textel: $*" >&2
    exit 1
}

# Sets `platform`, Rust's `triple`, the `os`, the `pointer_size` and the prefix of the `binutils`. The name "host"
# stands for this machine with its own linker; the others are built for the oldest system that they support.
choose_platform() {
    platform=$1 binutils=
    case $platform in
    host) triple=$(rustc -vV | sed -n 's/^host: //p') ;;
    linux-x64) triple=x86_64-unknown-linux-gnu binutils=x86_64-linux-gnu- ;;
    linux-arm64) triple=aarch64-unknown-linux-gnu binutils=aarch64-linux-gnu- ;;
    linux-arm) triple=armv7-unknown-linux-gnueabihf binutils=arm-linux-gnueabihf- ;;
    linux-musl-x64) triple=x86_64-unknown-linux-musl binutils=x86_64-linux-gnu- ;;
    linux-musl-arm64) triple=aarch64-unknown-linux-musl binutils=aarch64-linux-gnu- ;;
    win-x64) triple=x86_64-pc-windows-gnu binutils=x86_64-w64-mingw32- ;;
    win-x86) triple=i686-pc-windows-gnullvm binutils=llvm- ;;
    win-arm64) triple=aarch64-pc-windows-gnullvm binutils=llvm- ;;
    osx-arm64) triple=aarch64-apple-darwin ;;
    osx-x64) triple=x86_64-apple-darwin ;;
    *) fail "no such platform: $platform" ;;
    esac
    case $triple in
    *-windows-*) os=windows ;;
    *-darwin) os=macos ;;
    *) os=elf ;;
    esac
    case $triple in
    i?86-* | arm* | thumb* | riscv32* | mips-* | mipsel-* | powerpc-*) pointer_size=4 ;;
    *) pointer_size=8 ;;
    esac
}

# Usage: set_for_target SETTING VALUE
# Sets Cargo's LINKER, RUNNER or RUSTFLAGS for `triple`.
set_for_target() {
    export "CARGO_TARGET_$(tr 'a-z-' 'A-Z_' <<<"$triple")_$1=$2"
}

# The name of a shared library in Cargo's output.
shared_library() {
    case $os in
    windows) echo "$1.dll" ;;
    macos) echo "lib$1.dylib" ;;
    elf) echo "lib$1.so" ;;
    esac
}

# Sets `cargo` to a toolchain that can build for `triple`: the user's own if they added that standard library,
# otherwise Debian's, which builds a smaller one from source and needs the flag in `build_std`.
need_rust() {
    build_std=
    # One triple with two linkers would have Cargo rebuild everything at each change. Cargo locks its folder, so
    # each kind of system has its own, and two can be built at once.
    export CARGO_TARGET_DIR=$PWD/target
    if [[ $platform != host ]]; then CARGO_TARGET_DIR+=/cross/$os; fi
    local own
    own=$(rustc --print target-libdir --target "$triple")
    # Every toolchain has this machine's own standard library, so having that one shows no choice of the user's.
    [[ -d $own && ($platform == host || $own != "$(rustc --print target-libdir)") ]] && return
    if ! { scripts/need.sh /usr/bin/cargo cargo-web && scripts/need.sh /usr/lib/rustlib/src/rust/library rust-web-src; }; then
        [[ -d $own ]] && return
        fail "with rustup, run this instead: rustup target add $triple"
    fi
    cargo=/usr/bin/cargo build_std=-Zbuild-std=std,panic_unwind
    # Without the code that reads debug information, which a stripped library does not have.
    export CARGO_UNSTABLE_BUILD_STD_FEATURES=panic-unwind
    export CARGO=$cargo RUSTC=/usr/bin/rustc RUSTDOC=/usr/bin/rustdoc RUSTC_BOOTSTRAP=1
    export CARGO_TARGET_DIR=$PWD/target/build-std/$os
}

# Zig links against a chosen glibc, musl or Windows without their development files.
need_zig() {
    local zig zigbuild
    zig=$(scripts/need_pypi.sh ziglang==0.17.1)
    zigbuild=$(scripts/need_pypi.sh cargo-zigbuild==0.24.1)
    export PATH=$zig/ziglang:$zigbuild/bin:$PATH
    export ZIG_GLOBAL_CACHE_DIR=$PWD/target/tools/zig-cache CARGO_ZIGBUILD_CACHE_DIR=$PWD/target/tools/zig-cache
}

# Zig's linker for macOS ignores the list of exports, so LLVM's links against Zig's stub of the system library.
need_macos_linker() {
    local linker name
    linker=$(rustc --print target-libdir)/../bin/rust-lld
    if [[ ! -x $linker ]]; then
        scripts/need.sh lld lld
        linker=lld
    fi
    export SDKROOT=$PWD/target/tools/MacOSX.sdk MACOSX_DEPLOYMENT_TARGET=11.0
    set_for_target LINKER "$linker"
    mkdir -p "$SDKROOT/usr/lib"
    # The stub names a variant of ARM that the linker does not know.
    sed 's/arm64e\.x1-/arm64-/g' "$(dirname "$(command -v zig)")/lib/libc/darwin/libSystem.tbd" \
        >"$SDKROOT/usr/lib/libSystem.tbd"
    # Rust asks for these too, and uses nothing of them that is not in that one.
    for name in c m iconv; do ln -sf libSystem.tbd "$SDKROOT/usr/lib/lib$name.tbd"; done
}

need_mingw() {
    scripts/need.sh x86_64-w64-mingw32-gcc gcc-mingw-w64-x86-64-win32
}

# Makes `wine` run 64-bit Windows programs.
need_wine() {
    need_mingw
    scripts/need.sh wine wine wine64
    start_wine wine x86_64-w64-mingw32-gcc
}

# Makes `wine` run 32-bit Windows programs. Installed the usual way, that Wine would bring over 100 packages with it.
need_wine_x86() {
    local root
    need_zig
    scripts/need.sh /usr/lib32/libgcc_s.so.1 libc6-i386 lib32gcc-s1
    root=$(scripts/need_foreign.sh i386 wine32 libwine libz-mingw-w64)
    export PATH=$root/usr/lib/wine:$PATH WINEARCH=win32 WINESERVER=$root/usr/lib/wine/wineserver32
    export WINEPATH=Z:$root/usr/i686-w64-mingw32/lib
    start_wine wine-x86 zig cc -target x86-windows-gnu tests/cross/bcryptprimitives-x86.def
}

# Usage: start_wine FOLDER COMPILER...
start_wine() {
    export WINEPREFIX=$PWD/target/$1 WINEDEBUG=-all WINEDLLOVERRIDES=mshtml,winedbg.exe,winemenubuilder.exe=
    local stand_in=$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll
    [[ -e $stand_in ]] && return
    # Without the overrides, a new prefix offers to download .NET and a browser.
    WINEDLLOVERRIDES=mscoree,$WINEDLLOVERRIDES wine wineboot >/dev/null 2>&1 || fail "Wine does not start"
    "${@:2}" -O2 -shared tests/cross/bcryptprimitives.c -o "$stand_in"
}

# Sets `qemu` to the command that runs a program for 64-bit ARM.
need_arm() {
    scripts/need.sh aarch64-linux-gnu-gcc gcc-aarch64-linux-gnu libc6-dev-arm64-cross
    scripts/need.sh /usr/aarch64-linux-gnu/include/stdio.h libc6-dev-arm64-cross
    scripts/need.sh qemu-aarch64 qemu-user
    qemu=(qemu-aarch64 -cpu neoverse-n1 -L /usr/aarch64-linux-gnu)
}

# Usage: check_size LIBRARY [BOUND]
# The JNI library has the rules twice: for slices, and for windows on a Java string.
check_size() {
    local size bound=2300000
    if [[ $1 == *textel_jni* ]]; then bound=2600000; fi
    size=$(wc -c <"$1")
    ((size < ${2-$bound})) || fail "$1 is $size bytes, and must be under ${2-$bound}"
}

# The functions that the header declares.
list_functions() {
    sed -n 's/^[a-z].*[ *]\(textel_[a-z0-9_]*\)(.*/\1/p' include/textel.h
}
