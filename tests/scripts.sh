#!/usr/bin/env bash
# Sees that the scripts which quieten and sum up the other tests hide no failure.
set -euo pipefail
source tests/c/harness.sh

scripts=$PWD/scripts
unset MAKEFLAGS V
cat >"$scratch/Makefile" <<'END'
good: ; @printf '%s\n' noise 'a: 2 passed, 0 failed, 1 skipped' '  part: 9 passed, 0 failed' 'b: 3 passed, 0 failed'
counted: ; @echo 'a: 1 passed, 2 failed, 0 skipped'
broken: ; @echo 'a: 1 passed, 0 failed, 0 skipped' && echo the reason && false
silent: ; @true
noted: good ; @echo run >>runs
END

lanes() {
    cd "$scratch" && "$scripts/run_lanes.sh" "$@"
}

tallies_add_up() {
    lanes good silent >"$scratch/printed"
    [[ $(tail -n 1 "$scratch/printed") == "total: 5 passed, 0 failed, 1 skipped" && $(<"$scratch/printed") != *noise* ]]
    V=1 lanes good | grep noise
}

a_shared_target_runs_once() {
    [[ $(lanes "silent noted" noted | tail -n 1) == "total: 5 passed, 0 failed, 1 skipped" && $(<"$scratch/runs") == run ]]
}

step_is_one_line() {
    [[ $("$scripts/step.sh" Label echo noise 2>&1) == "-- Label" ]]
    V=1 "$scripts/step.sh" Label echo noise | grep noise
}

step "tallies add up" tallies_add_up
step "a target in two lanes runs once" a_shared_target_runs_once
step "a counted failure fails" fails_with "total: 6 passed, 2 failed" lanes counted -- good
step "a target that fails stops no other" fails_with "total: 6 passed, 1 failed" lanes "broken good" silent
step "its output is shown" fails_with "the reason" lanes silent broken
step "a run with no test fails" fails_with "total: 0 passed" lanes silent
step "so does one of Cargo" fails_with "0 passed" env CARGO=true "$scripts/cargo_test.sh" none
step "a step is one line" step_is_one_line
step "a step that fails shows its output" fails_with "the reason" "$scripts/step.sh" Label sh -c 'echo the reason; exit 3'
finish scripts
