#!/usr/bin/env bash
# Trains the pipeline xiao2011 on all of kyoto, and makes the paper's table 3 on the test set: MERT,
# the perceptron on the dev set, and forests of the reachable pairs and of all pairs.
# Usage: xiao2011.sh FOLDER [OPTIONS OF TRAIN]
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
coppice=${COPPICE:-$root/coppice}
data=$root/../shared/data/kyoto
mkdir -p "$1" && cd "$1" && shift

"$coppice" train --tokenized --pipeline xiao2011 --model model "$@" \
  --source "$data/train.ja.gz" --target "$data/train.en.gz" \
  --dev-source "$data/dev.ja" --dev-target "$data/dev.en"
"$coppice" compare --model model --source "$data/test.ja" --reference "$data/test.en" \
  weights=dense 'learn.use=perceptron learn.forest=kbest learn.pairs=dev learn.scale=1' \
  learn.pairs=reachable weights=default
