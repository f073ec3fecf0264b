#!/usr/bin/env bash
# Trains multi30k here and on Spark, and compares the tables and the BLEU of the test set.
# Usage: spark.sh FOLDER MASTER [OPTIONS OF TRAIN]
# COPPICE names another launcher.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
coppice=${COPPICE:-$root/coppice}
data=$root/../shared/data/multi30k
mkdir -p "$1" && cd "$1"
master=$2
shift 2
export JAVA_OPTS=${JAVA_OPTS:--Xmx4g}

"$coppice" --version # Any build happens here, outside the timing.
TIMEFORMAT='training: %R s of wall time; %U s user and %S s system'
for model in local spark; do
  where=()
  [[ $model == spark ]] && where=(--spark "$master")
  rm -rf "$model"
  time "$coppice" train --tokenized --model "$model" "${where[@]}" "$@" \
    --source "$data/train.de" --target "$data/train.en" \
    --dev-source "$data/dev.de" --dev-target "$data/dev.en"
  "$coppice" rules export --added-rules --model "$model" | cksum | tee "$model.sum"
  [[ " $* " == *" --until "* ]] ||
    "$coppice" compare --model "$model" --source "$data/test.de" --reference "$data/test.en" \
      weights=dense weights=default
done
cmp local.sum spark.sum
echo 'The tables are the same.'
