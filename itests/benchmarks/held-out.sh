#!/usr/bin/env bash
# Trains on a shared corpus without every STEP-th pair, and scores the weights `default` against
# `dense` on those pairs. They are many more than the test set has, so the score is less noisy.
# Usage: held-out.sh FOLDER multi30k|tanaka STEP
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
coppice=${COPPICE:-$root/coppice}
data=$root/../shared/data/$2
language=de
[[ $2 == tanaka ]] && language=ja
mkdir -p "$1" && cd "$1"

for side in "$language" en; do
  awk -v step="$3" -v side="$side" '{ print >((NR % step == 1 ? "held-out." : "train.") side) }' \
    "$data/train.$side"
done
"$coppice" train --tokenized --model model --source "train.$language" --target train.en \
  --dev-source "$data/dev.$language" --dev-target "$data/dev.en"
"$coppice" compare --model model --source "held-out.$language" --reference held-out.en \
  tune.from=dense weights=dense weights=default
