#!/usr/bin/env bash
# Usage: cross.sh win-x64|linux-arm64 OUTPUT_FOLDER
# Runs the tests that need no second JVM against the packaged JAR, on that platform's JVM under Wine or QEMU.
set -euo pipefail
source scripts/dist/platform.sh

output=$PWD/$2
IFS=: read -ra class_path <<<"$output/textel-$version.jar:$output/test-classes:$(<"$output/console.classpath")"
options=(-Xcheck:jni -Xmx1g -XX:+UseSerialGC -XX:TieredStopAtLevel=1 --enable-native-access=ALL-UNNAMED)

case $1 in
win-x64)
    need_wine
    # JDK 21 crashes under Wine 8.
    runtime=$(scripts/need_conda.sh --platform win-64 openjdk=17.0.18)/Library/lib/jvm
    java=(wine "$runtime/bin/java.exe")
    class_path=("${class_path[@]/#/Z:}") separator=';'
    export TEXTEL_UNICODE_DATA=Z:${TEXTEL_UNICODE_DATA-}
    ;;
linux-arm64)
    need_arm
    root=$(scripts/need_foreign.sh arm64 openjdk-17-jre-headless libc6 libgcc-s1 libstdc++6 zlib1g)
    # The packages' links are absolute, and would lead to this machine's own files.
    while read -r link; do
        ln -sfn "$root$(readlink "$link")" "$link"
    done < <(find "$root" -type l -lname '/*' ! -lname "$root/*")
    java=("${qemu[@]}" -L "$root" "$root/usr/lib/jvm/java-17-openjdk-arm64/bin/java")
    separator=:
    ;;
*) fail "no JVM to test for: $1" ;;
esac

log=$output/$1.log
status=0
(
    cd bindings/java
    IFS=$separator
    "${java[@]}" "${options[@]}" "-Dtextel.platform=$1" -cp "${class_path[*]}" org.junit.platform.console.ConsoleLauncher \
        execute --select-package io.textel --include-classname '.*Test' --exclude-tag thorough --fail-if-no-tests \
        --details summary --disable-banner --disable-ansi-colors
) 2>&1 | tr -d '\r' | tee "$log" || status=$?
if grep -A 1 -E 'in native method|WARNING: JNI' "$log" | grep -q 'at io\.textel\.'; then status=1; fi
awk -v name="java on $1" '$3 == "tests" { count[$4] = $2 }
    END { printf "%s: %d passed, %d failed, %d skipped\n", name, count["successful"], count["failed"], count["skipped"] + count["aborted"] }
' "$log"
exit "$status"
