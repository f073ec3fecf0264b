#!/usr/bin/env bash
# Trains on OmegaT's English-German memory, and scores held-out units against two baselines.
# Usage: [PIPELINE=NAME] itests/benchmarks/translation-memory.sh FOLDER [options of train]
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
coppice=${COPPICE:-$root/coppice}
memory=$root/../shared/data/formats/tmx/omegat-en-de.tmx
mkdir -p "$1" && cd "$1" && shift

# Each source is taken once, so no held-out unit has an exact match.
"$coppice" corpus --corpus "$memory" --source-lang en --target-lang de | awk -F '\t' '!seen[$1]++ {
  part = ++n % 20 == 0 ? "test" : n % 20 == 10 ? "dev" : "train"
  print $1 > (part ".en")
  print $2 > (part ".de")
}'
"$coppice" train --source train.en --target train.de --dev-source dev.en --dev-target dev.de \
  --source-lang en --target-lang de --model model \
  --pipeline "${PIPELINE:-$root/itests/benchmarks/quick-hiero.yaml}" "$@"
"$coppice" translate --model model --input test.en --output coppice.out
java "$root/itests/benchmarks/src/main/java/org/coppice/benchmarks/ClosestMatch.java" \
  train.en train.de test.en closest.out
cp test.en copy.out

# Each line's number with each of its placeholders and tags, found without Coppice's help.
codes() { grep -noE '</?[a-z]+[0-9]+/?>|\$?\{[A-Za-z0-9_]+\}|%([0-9]\$)?[sd]' "$1" | sort; }
untagged() { sed -E 's#</?[a-z]+[0-9]+/?># #g' "$1"; }

untagged test.de >untagged.de
echo "$(codes test.en | cut -d: -f1 | uniq | wc -l) of $(wc -l <test.en) units have placeholders or tags"
for system in copy closest coppice; do
  echo "== $system: $(comm -3 <(codes test.en) <(codes $system.out) | tr -d '\t' | cut -d: -f1 | sort -u | wc -l) units break them"
  "$coppice" score --reference test.de --hypothesis $system.out --metric bleu,chrf
  echo "without the tags:"
  untagged $system.out | "$coppice" score --reference untagged.de --metric bleu,chrf
done
