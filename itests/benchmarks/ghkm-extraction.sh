#!/usr/bin/env bash
# Times GHKM extraction on multi30k: highest attachment, size 3, scope 3. It prints the CPU time up
# to the first scored rule, when all rules are extracted and counted, and in all. Needs Linux.
# Usage: itests/benchmarks/ghkm-extraction.sh
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
coppice=${COPPICE:-$root/coppice}
data=$root/../shared/data/multi30k
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
"$coppice" --help >/dev/null # Builds, if need be.

extract() {
  echo $BASHPID >"$work/pid"
  JAVA_OPTS='-XX:+UseSerialGC -Xmn64m' exec "$coppice" extract --use ghkm --tokenized --threads 1 \
    --source "$data/train.de" --target "$data/train.en" --trees "$data/train.en.ptb" \
    --alignment "$data/train.align" --set extract.compose=3 --set extract.max-scope=3 2>"$work/log"
}

watch() {
  read -r _ || { cat "$work/log" >&2; exit 1; }
  awk -v hz="$(getconf CLK_TCK)" '{ printf "extracted and counted: %.1f CPU s\n", ($14 + $15) / hz }' \
    "/proc/$(cat "$work/pid")/stat"
  echo "rules: $(($(wc -l) + 1))"
}

TIMEFORMAT='%U %S'
{ time extract | watch; } 2>"$work/time" || { cat "$work/time" >&2; exit 1; }
awk '{ printf "scored and printed too: %.1f CPU s\n", $1 + $2 }' "$work/time"
