#!/usr/bin/env bash
# Trains on software help without its tags, translates the tagged sources, and compares the words
# and the elements with the translators'. With NEW=1, the tagged pairs are left out of training.
# Usage: [NEW=1] itests/benchmarks/markup.sh FOLDER [options of train]
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
coppice=${COPPICE:-$root/coppice}
data=${DATA:-$root/../shared/data/markup}
mkdir -p "$1" && cd "$1" && shift
export LC_ALL=C.UTF-8

paste "$data/help.en" "$data/help.de" >pairs.tsv
awk -F '\t' '$1 ~ /</' pairs.tsv >tagged.tsv
awk -F '\t' -v new="${NEW:-}" '!new || $1 !~ /</' pairs.tsv | sed -E 's/<[^<>]+>//g' >plain.tsv
cut -f1 plain.tsv >train.en
cut -f2 plain.tsv >train.de
cut -f1 tagged.tsv >tagged.en
cut -f2 tagged.tsv >tagged.de
"$coppice" train --source train.en --target train.de --source-lang en --target-lang de --model model "$@"
"$coppice" translate --model model --input tagged.en --format text --output coppice.de
java -Dfile.encoding=UTF-8 "$root/itests/benchmarks/src/main/java/org/coppice/benchmarks/Elements.java" \
  tagged.de coppice.de
