#!/usr/bin/env bash
# Runs the C tests on this machine's kernels, and the example and the manual's samples, with what `make build` built.
set -euo pipefail
source tests/c/harness.sh

programs=target/c

unknown_kernel_is_ignored() {
    diff <(env -u TEXTEL_KERNEL "$programs/tests-quick" threads | cut -d: -f1) \
        <(TEXTEL_KERNEL=abacus "$programs/tests-quick" threads | cut -d: -f1)
}

missing_function_is_noticed() {
    local tests=$PWD/$programs/tests-quick
    mkdir -p "$scratch/root/"{include,tests}
    cp tests/vectors.tsv "$scratch/root/tests"
    { cat include/textel.h && echo "textel_status textel_planted(void);"; } >"$scratch/root/include/textel.h"
    cd "$scratch/root"
    fails_with "textel_planted is missing" env -u TEXTEL_KERNEL -u TEXTEL_UNICODE_DATA "$tests"
}

demo_prints() {
    diff - <(printf 'x🚀y' | LANG=C "$programs/demo") <<'END'
text: x🚀y
clusters: 0[x] 1[🚀] 3[y]
words: 0[x] 3[y]
length: 3 clusters, 3 code points, 4 UTF-16 units, 6 UTF-8 bytes, 4 columns
naive cut at 2: x�
safe cut at 1: x
preview in 10 columns: x🚀y
sentences: [Ask Dr. Lee today. ][She knows.]
Thai words: [แมว][กิน][ปลา]
coloured text: 12 columns, stripped: disk is full
help in 16 columns: [-v  Print each][    file name]
Markdown in 30 units: [```py\nalpha = 1\nbeta = 22\n```][```py\ngamma = 3\n```]
lenient search for 1/2: ½
END
    "$programs/demo" </dev/null | grep "length: 0 clusters"
    for invalid in '\x80' '\xC0\x80' '\xE2\x82' '\xED\xA0\x80' '\xF4\x90\x80\x80' '\xFF'; do
        printf '%b' "$invalid" | fails_with "not valid UTF-8" "$programs/demo"
    done
}

# Usage: sample_works SOURCE COMPILER STANDARD
sample_works() {
    "$2" "-std=$3" "${warnings[@]}" -Iinclude "$1" -Ltarget/release -ltextel -Wl,-rpath,"$PWD/target/release" \
        -o "$scratch/sample"
    run_sample "$1" "$scratch/sample"
}

on_kernels "the suite" "$kernels" "$programs/tests-quick"
step "an unknown kernel name is ignored" unknown_kernel_is_ignored
step "a function missing from the argument table is noticed" missing_function_is_noticed
step "the demo" demo_prints
scripts/doc_samples.py c "$scratch/c"
scripts/doc_samples.py cpp "$scratch/cpp"
for sample in "$scratch"/c/*.c; do step "sample ${sample##*/}" sample_works "$sample" "${CC:-cc}" c11; done
for sample in "$scratch"/cpp/*.cpp; do step "sample ${sample##*/}" sample_works "$sample" "${CXX:-c++}" c++17; done
finish c
