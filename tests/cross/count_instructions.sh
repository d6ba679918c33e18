#!/usr/bin/env bash
# Counts the ARM instructions for each code unit, on the start of each file in TEXTEL_CORPUS. Time under an
# emulator means nothing, but this is exact: QEMU logs every instruction with the function that it is in.
set -euo pipefail
source tests/c/harness.sh

need_arm
aarch64-linux-gnu-gcc -O2 "${warnings[@]}" -static -Iinclude tests/cross/traced.c \
    target/built/linux-arm64/libtextel.a -o "$scratch/traced"
"${qemu[@]}" "$scratch/traced" names >"$scratch/jobs"

# Usage: trace KERNEL
# Prints the instructions for each unit, a job a line.
trace() {
    local kernel len
    # QEMU has renamed its setting.
    TEXTEL_KERNEL=$1 QEMU_SINGLESTEP=1 QEMU_ONE_INSN_PER_TB=1 "${qemu[@]}" -d exec,nochain -D "$scratch/trace" \
        "$scratch/traced" <"$scratch/text" >"$scratch/printed"
    read -r kernel len <"$scratch/printed"
    [[ $kernel == "$1" && $len != 0 ]] || fail "the $1 kernel had nothing to count"
    grep -n ' mark$' "$scratch/trace" | awk -F : -v len="$len" 'NR > 1 { print ($1 - last - 1) / len } { last = $1 }'
}

# Prints the job, the two counts and the file.
count() {
    local file
    for file in "$@"; do
        iconv -f UTF-8 -t UTF-16LE "$file" >"$scratch/text"
        trace scalar >"$scratch/scalar"
        trace neon >"$scratch/neon"
        paste "$scratch"/{jobs,scalar,neon} | FILE=${file##*/} awk '{ print $0 "\t" ENVIRON["FILE"] }'
    done
}

# Usage: table TITLE FILE...
table() {
    printf '%-24s %7s %6s %7s   %s\n' "$1" scalar neon ratio "lowest ratio"
    count "${@:2}" | tee -a "$counts" | awk -F '\t' '
        !files[$1]++ { order[++jobs] = $1 }
        { scalar[$1] += log($2); neon[$1] += log($3) }
        files[$1] == 1 || $2 / $3 < lowest[$1] { lowest[$1] = $2 / $3; worst[$1] = $4 }
        END {
            for (i = 1; i <= jobs; i++) {
                job = order[i]; s = exp(scalar[job] / files[job]); n = exp(neon[job] / files[job])
                printf "%-24s %7.2f %6.2f %6.1fx   %.1fx, %s\n", job, s, n, s / n, lowest[job], worst[job]
            }
            print ""
        }'
}

shopt -s nullglob
files=("$TEXTEL_CORPUS"/*.txt) more=("$TEXTEL_CORPUS"/more/*.txt) stress=("$TEXTEL_CORPUS"/stress/*.txt)
((${#files[@]} > 0)) || fail "set CORPUS to a folder of UTF-8 *.txt files"
counts=target/bench/neon.tsv
mkdir -p "${counts%/*}"
: >"$counts"
echo "Instructions a code unit, as geometric means. Each file's are in $counts."
table corpus "${files[@]}"
if ((${#more[@]} > 0)); then table "further languages" "${more[@]}"; fi
if ((${#stress[@]} > 0)); then table "stress files" "${stress[@]}"; fi
