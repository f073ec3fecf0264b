#!/usr/bin/env bash
# Trains on a shared corpus, and scores the weights `default` against `dense` on its test set.
# Usage: quality.sh MODEL multi30k|tanaka [OPTIONS OF TRAIN]
# COPPICE names another launcher.
set -euo pipefail
root=$(dirname "$0")/../..
coppice=${COPPICE:-$root/coppice}
model=$1
data=$root/../shared/data/$2
language=de
[[ $2 == tanaka ]] && language=ja
shift 2
export JAVA_OPTS=${JAVA_OPTS:--Xmx4g}

"$coppice" --version # Any build happens here, outside the timing.
TIMEFORMAT='training: %R s of wall time; %U s user and %S s system'
time "$coppice" train --tokenized --model "$model" "$@" \
  --source "$data/train.$language" --target "$data/train.en" \
  --dev-source "$data/dev.$language" --dev-target "$data/dev.en"

# The first row gives the dense weights as many more rounds of tuning as the learned ones get.
variants=(tune.from=dense weights=dense weights=default)
[[ " $* " == *" --skip "*learn* ]] && variants=(weights=dense weights=default)
"$coppice" compare --model "$model" --source "$data/test.$language" --reference "$data/test.en" \
  "${variants[@]}"
