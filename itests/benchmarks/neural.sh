#!/usr/bin/env bash
# Trains a neural pipeline on a shared corpus without every STEP-th pair, and scores it without and
# with its networks, on those pairs and on the test set. Without them it is the default pipeline.
# Usage: [STEP=11] [PIPELINE=neural] neural.sh FOLDER CORPUS SOURCE TARGET [OPTIONS OF TRAIN]
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
coppice=${COPPICE:-$root/coppice}
data=$root/../shared/data/$2
source=$3
target=$4
mkdir -p "$1" && cd "$1" && shift 4

for side in "$source" "$target"; do
  awk -v step="${STEP:-11}" -v side="$side" \
    '{ print >((NR % step == 1 ? "held-out." : "train.") side) }' "$data/train.$side"
done
"$coppice" train --tokenized --pipeline "${PIPELINE:-neural}" --model model "$@" \
  --source "train.$source" --target "train.$target" \
  --dev-source "$data/dev.$source" --dev-target "$data/dev.$target"
for part in held-out "$data/test"; do
  "$coppice" compare --model model --source "$part.$source" --reference "$part.$target" \
    rescoring=false rescoring=true
done
