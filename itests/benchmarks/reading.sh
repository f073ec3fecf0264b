#!/usr/bin/env bash
# Times `coppice corpus` on generated files of N and of 10 N pairs, within a small heap.
# Usage: itests/benchmarks/reading.sh [N [tsv|csv|po|tmx|xlf]]
set -euo pipefail
coppice=${COPPICE:-$(dirname "$0")/../../coppice}
pairs=${1:-100000}
only=${2:-}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# generate COUNT HEAD ENTRY TAIL: the entry is a printf format for a source and a target.
generate() {
  awk -v count="$1" -v head="$2" -v entry="$3" -v tail="$4" 'BEGIN {
    printf "%s", head
    for (i = 0; i < count; i++)
      printf entry, "The size of file " i " is unknown.", "Die Größe von Datei " i " ist unbekannt."
    printf "%s", tail
  }'
}

measure() {
  [[ -z $only || $only == "$1" ]] || return 0
  local file=$work/corpus.$1 TIMEFORMAT='%U %S'
  printf '%-4s' "$1"
  for count in "$pairs" $((10 * pairs)); do
    generate "$count" "$2" "$3" "$4" >"$file"
    { time JAVA_OPTS='-Xmx48m -XX:+UseSerialGC' "$coppice" corpus --corpus "$file" \
      --source-lang en --target-lang de 2>"$work/log" | wc -l >"$work/count"; } 2>"$work/time" ||
      { cat "$work/log" >&2; exit 1; }
    awk -v read="$(cat "$work/count")" '{ printf "  %9d pairs %5.1f CPU s", read, $1 + $2 }' "$work/time"
  done
  echo
}

measure tsv '' '%s\t%s\n' ''
measure csv '' '"%s","%s"\n' ''
measure po '' 'msgid "%s"\nmsgstr "%s"\n\n' ''
measure tmx '<tmx><body>\n' \
  '<tu><tuv xml:lang="en"><seg>%s</seg></tuv><tuv xml:lang="de"><seg>%s</seg></tuv></tu>\n' '</body></tmx>'
measure xlf '<xliff><file source-language="en" target-language="de"><body>\n' \
  '<trans-unit><source>%s</source><target>%s</target></trans-unit>\n' '</body></file></xliff>'
