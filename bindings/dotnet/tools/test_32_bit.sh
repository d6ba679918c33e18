#!/usr/bin/env bash
# Runs the shipped assembly in a 32-bit process, as .NET Framework does by default: on Mono for ARM, under QEMU.
set -euo pipefail
source bindings/dotnet/tools/harness.sh

scripts/need.sh qemu-arm qemu-user
# The class library is this machine's. Mono's own native part needs Kerberos.
root=$(scripts/need_foreign.sh armhf mono-runtime-{sgen,common} libc6 libgcc-s1 \
    lib{gssapi-krb5-2,krb5-3,k5crypto3,krb5support0,com-err2,keyutils1})
folder=$(with_tests net462 target/native/linux-arm/libtextel.so)
suite "Mono on 32-bit ARM" timeout --signal KILL 600 \
    qemu-arm -cpu cortex-a7 -L "$root" "$root/usr/bin/mono-sgen" "$folder/Textel.Tests.dll" --emulated
finish "dotnet on 32-bit ARM"
