#!/usr/bin/env bash
# Usage: inspect.sh PLATFORM LIBRARY
# Fails unless a shared library is for that processor and needs only what the platform's oldest system has.
# It must be within its size, and export only the header's functions, or only the JNI entry.
set -euo pipefail
source scripts/dist/platform.sh

choose_platform "$1"
library=$2
scripts/need.sh llvm-objdump llvm
headers=$(llvm-objdump --private-headers "$library")
processor=$(sed 's/-.*//; s/i686/i386/; s/armv7/arm/' <<<"$triple")
[[ $(llvm-readobj --file-headers "$library" | sed -n 's/^Arch: //p') == "$processor" ]] ||
    fail "$library is for another processor"

case $os in
elf)
    needed=$(awk '$1 == "NEEDED" { print $2 }' <<<"$headers")
    exported=$(llvm-nm --dynamic --defined-only --just-symbol-name "$library")
    system='lib(c|dl|m|pthread|rt|util)\.so\.[0-9]|ld-linux-.*'
    if [[ $triple == *-musl ]]; then system='libc\.so'; fi
    newest=$(awk '/GLIBC_/ { print $NF } END { print "GLIBC_2.17" }' <<<"$headers" | sort -V | tail -n 1)
    [[ $newest == GLIBC_2.17 ]] || fail "$library needs $newest"
    ;;
windows)
    needed=$(awk '/DLL Name:/ { print $NF }' <<<"$headers")
    exported=$(sed '1,/Ordinal *RVA *Name/d' <<<"$headers" | awk 'NF == 3 { print $3 }')
    system='(kernel32|ntdll|msvcrt|bcryptprimitives|userenv|ws2_32|api-ms-win-(core|crt)-.*)\.dll'
    ;;
macos)
    needed=$(llvm-objdump --macho --dylibs-used "$library" | awk 'NR > 2 { print $1 }')
    exported=$(llvm-objdump --macho --exports-trie "$library" | awk '/^0x/ { print substr($2, 2) }')
    system='/usr/lib/libSystem\.B\.dylib'
    # Apple silicon loads no unsigned code. The linker's ad hoc signature will do.
    [[ $platform != osx-arm64 ]] || grep -q LC_CODE_SIGNATURE <<<"$headers" || fail "$library is not signed"
    ;;
esac

[[ -n $needed ]] || fail "cannot read what $library needs"
if foreign=$(grep -Eivx "$system" <<<"$needed"); then fail "$library needs $foreign"; fi
if [[ $library == *textel_jni.* ]]; then
    [[ $exported == JNI_OnLoad ]] || fail "$library does not export just JNI_OnLoad, but: ${exported//$'\n'/ }"
else
    diff <(list_functions | sort) <(sort <<<"$exported") || fail "$library does not export just the header's functions"
fi
check_size "$library"
echo "$library: $(wc -c <"$library") bytes, needs ${needed//$'\n'/ }"
