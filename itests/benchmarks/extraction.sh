#!/usr/bin/env bash
# Extracts, scores and indexes multi30k with stock Moses's links and limits, and then adds pairs
# one at a time in a running shell.
# Usage: itests/benchmarks/extraction.sh FOLDER [options of train]
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
coppice=${COPPICE:-$root/coppice}
data=$root/../shared/data/multi30k
mkdir -p "$1" && cd "$1" && shift

rm -rf model
"$coppice" train --source "$data/train.de" --target "$data/train.en" --alignment "$data/train.align" \
  --dev-source "$data/dev.de" --dev-target "$data/dev.en" --tokenized --model model --until extract \
  --set extract.tight=false --set extract.tight-gaps=false --set extract.min-gap=2 \
  --set extract.added-rules=false --set extract.smoothing=none --set extract.min-composed-pairs=1 "$@"
"$coppice" rules stats --model model

# The links were given, so the first addition also trains an aligner.
for line in 1 2 3 4 5 6; do
  sed -n "${line}p" "$data/dev.de" >"$line.de"
  sed -n "${line}p" "$data/dev.en" >"$line.en"
  echo "add --model model --source $line.de --target $line.en"
done | "$coppice" shell
