#!/usr/bin/env bash
# Sees that `make demo` passes the user's text on as it is, and that the three languages print the same.
set -euo pipefail

# shellcheck disable=SC2016 # Nothing may expand these.
text='"a" '\''b'\'' $HOME $(error made) `false` %s \n é🇨🇿'
printed=$(LANG=C LC_ALL=C TEXT=$text make --silent V= demo-c | tail -n +2)
[[ $printed == "text: $text"$'\n'*$'\n'"safe cut at 43: ${text%🇨🇿}"$'\n'"preview in 10 columns: ${text:0:7}…"$'\n'* ]] ||
    { echo "unexpected: $printed" && exit 1; }
for language in c dotnet java; do
    LANG=C LC_ALL=C make --silent V= "demo-$language" TEXT="$text" | tail -n +2 | diff - <(echo "$printed")
done
echo "demo: 4 passed, 0 failed, 0 skipped"
