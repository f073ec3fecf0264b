#!/usr/bin/env bash
# Times five runs from a cold command to the first translation.
# Usage: start-up.sh MODEL 'a sentence'
set -euo pipefail
coppice=$(dirname "$0")/../../coppice

"$coppice" --version # Any build happens here, outside the timing.
TIMEFORMAT='%R s of wall time; %U s user and %S s system'
for _ in 1 2 3 4 5; do
  time "$coppice" translate --model "$1" <<<"$2" >/dev/null
done
