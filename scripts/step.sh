#!/usr/bin/env bash
# Usage: step.sh LABEL COMMAND...
# Runs a command and prints one line, on standard error. The command's own output is shown if it fails, or with V=1.
# Three kinds of line always get through: "textel: ..." (what is being installed), "skipped: ..." and
# the tally "NAME: N passed, N failed, N skipped". TEXTEL_UNLABELLED leaves out the step's own line.
set -euo pipefail

if (($# < 2)); then
    echo "usage: step.sh LABEL COMMAND..." >&2
    exit 2
fi
if [[ ${V:-} == 1 || ! ${TEXTEL_UNLABELLED:-} ]]; then echo "-- $1" >&2; fi
if [[ ${V:-} == 1 ]]; then exec "${@:2}"; fi

log=$(mktemp)
trap 'rm -f "$log"' EXIT
status=0
# A file and not a pipe decides when the step is over, so that a daemon that the command leaves cannot hold it up.
"${@:2}" >>"$log" 2>&1 </dev/null || status=$?
if ((status != 0)); then
    cat "$log" >&2
    echo "textel: failed with status $status: $1" >&2
    exit "$status"
fi
grep -aE '^(textel|skipped): |^[^:]+: [0-9]+ passed, [0-9]+ failed' "$log" >&2 || true
