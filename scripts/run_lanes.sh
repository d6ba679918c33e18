#!/usr/bin/env bash
# Usage: run_lanes.sh LANE... [-- LANE...]
# A lane is a list of make targets, run one after the other. The lanes run side by side, and those after `--` begin
# when those before it have ended. A target in several lanes is run by the first to reach it. A failure stops nothing.
# The end is one summary of the tallies ("NAME: N passed, N failed, N skipped") that the targets print. Each one's
# output is kept in target/logs.
set -euo pipefail

logs=target/logs
mkdir -p $logs
taken=$(mktemp -d)
trap 'rm -rf "$taken"' EXIT
# What is being installed is said at once.
if [[ ${V:-} == 1 ]]; then shown=^; else shown='^textel: '; fi

run_target() {
    local log=$logs/$1.log start=$SECONDS status=0
    mkdir "$taken/$1" 2>/dev/null || return 0
    echo "-- $1"
    make V=1 "$1" </dev/null 2>&1 3>&- | tee "$log" | { grep -a --line-buffered "$shown" || true; } || status=$?
    echo "$status $((SECONDS - start))" >"$logs/$1.end"
}

# Usage: tally TARGET STATUS
# Prints the tests passed, failed and skipped. A target that fails outside its tests counts as one failure.
tally() {
    tr -d '\r' <"$logs/$1.log" | awk -F ': ' -v status="$2" '
        /^[^ :][^:]*: [0-9]+ passed, [0-9]+ failed/ { split($2, n, " "); passed += n[1]; failed += n[3]; skipped += n[5] }
        END { print passed + 0, (status && !failed ? 1 : failed + 0), skipped + 0 }'
}

summarize() {
    local target status seconds passed failed skipped counts totals=(0 0 0) rows=()
    for target in "$@"; do
        read -r status seconds <"$logs/$target.end"
        read -r passed failed skipped < <(tally "$target" "$status")
        if ((failed > 0)) && [[ ${V:-} != 1 ]]; then printf '\n== %s failed\n' "$target" && cat "$logs/$target.log"; fi
        totals=($((totals[0] + passed)) $((totals[1] + failed)) $((totals[2] + skipped)))
        counts=
        if ((passed + failed + skipped > 0)); then counts="$passed passed, $failed failed, $skipped skipped"; fi
        rows+=("$(printf '%-7s %-22s %5d s  %s' "$( ((failed > 0)) && echo FAILED || echo ok)" "$target" "$seconds" "$counts")")
    done
    echo
    for target in "$@"; do sed -n 's/^[ .]*\(skipped[ :]\)/\1/p' "$logs/$target.log"; done | tr -d '\r' | sort -u
    printf '%s\n' "${rows[@]}"
    echo "total: ${totals[0]} passed, ${totals[1]} failed, ${totals[2]} skipped"
    ((totals[0] > 0 && totals[1] == 0))
}

# Usage: run_together LANE...
# As a pipeline and not in the background, so that an interrupt reaches them all and sudo can ask for a password.
run_together() {
    (($# > 0)) || return 0
    for target in $1; do run_target "$target"; done >&3 | run_together "${@:2}"
}

exec 3>&1
lanes=() targets=()
for lane in "$@" --; do
    if [[ $lane == -- ]]; then
        run_together "${lanes[@]}"
        lanes=()
    else
        lanes+=("$lane")
        for target in $lane; do [[ " ${targets[*]:-} " == *" $target "* ]] || targets+=("$target"); done
    fi
done
summarize "${targets[@]}"
