#!/usr/bin/env bash
# Trains multi30k here and on Spark, and compares the tables and the BLEU of the test set.
# Usage: spark.sh FOLDER MASTER
# COPPICE names another launcher.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
coppice=${COPPICE:-$root/coppice}
data=$root/../shared/data/multi30k
mkdir -p "$1" && cd "$1"
master=$2
export JAVA_OPTS=${JAVA_OPTS:--Xmx4g}

"$coppice" --version # Any build happens here, outside the timing.
TIMEFORMAT='training: %R s of wall time; %U s user and %S s system'
train() {
  time "$coppice" train --tokenized --source "$data/train.de" --target "$data/train.en" \
    --dev-source "$data/dev.de" --dev-target "$data/dev.en" "$@"
}
rm -rf local table mixed
train --model local

# The stages between extract and learn run on the driver in any case, so they are not repeated.
cp -R local mixed
train --model mixed --spark "$master" --set learn.shards=2
for model in local mixed; do
  "$coppice" translate --model "$model" --input "$data/test.de" |
    "$coppice" score --tokenize none --reference "$data/test.en"
done

train --model table --spark "$master" --until extract
cmp {local,table}/parts/links-*/links.bin
cmp <("$coppice" rules export --added-rules --model local) \
  <("$coppice" rules export --added-rules --model table)
echo 'The links and the tables are the same.'
