#!/usr/bin/env bash
# The experiment of Galley et al. (2006) on multi30k: minimal rules, size 3 and size 4, each with and
# without EM. All rows share their links, and run in one JVM on one thread.
# Usage: itests/benchmarks/ghkm-experiment.sh FOLDER
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
coppice=${COPPICE:-$root/coppice}
mkdir -p "${1:?name a folder for the models}"
cd "$1"
ln -sfn "$root/../shared/data/multi30k" data
head -n 500 data/dev.de >dev.de
head -n 500 data/dev.en >dev.en
"$coppice" align --use hmm --tokenized --source data/train.de --target data/train.en >links

for compose in none 3 4; do
  for rounds in 0 5; do
    row=compose-$compose-em-$rounds
    echo "echo $row"
    echo "train --pipeline ghkm --model $row --tokenized --threads 1" \
      "--source data/train.de --target data/train.en --trees data/train.en.ptb --alignment links" \
      "--dev-source dev.de --dev-target dev.en --set tune.beam=30 --set tune.rounds=4" \
      "--set extract.soft-labels=false --set extract.compose=$compose --set extract.em-rounds=$rounds"
    echo "translate --model $row --beam 30 --threads 1 --input data/test.de --output $row.en"
    echo "score --tokenize none --metric bleu --reference data/test.en --hypothesis $row.en"
  done
done | JAVA_OPTS='-Xmx4g -Xmn400m -XX:+UseSerialGC' "$coppice" shell
