#!/usr/bin/env bash
# Trains the pipeline ghkm on multi30k without every 11th pair, and scores it on those pairs, as
# `held-out.sh FOLDER multi30k` does for hiero. Then it parses its translations of the dev set
# with OpenNLP, and counts those whose own tree has the same root. Needs a JDK.
# Usage: [TREES=corenlp] itests/benchmarks/ghkm-held-out.sh FOLDER
# The training trees are OpenNLP's too, unless TREES asks for those that come with the corpus.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
coppice=${COPPICE:-$root/coppice}
data=${DATA:-$root/../shared/data/multi30k}
mkdir -p "${1:?name a folder for the model}" && cd "$1"

for side in de en en.ptb; do
  awk -v side="$side" '{ print >((NR % 11 == 1 ? "held-out." : "train.") side) }' "$data/train.$side"
done
trees=${TREES:+--trees train.en.ptb}
"$coppice" shell <<SCRIPT
train --pipeline ghkm --tokenized --model model --source-lang de --target-lang en --source train.de --target train.en $trees --dev-source "$data/dev.de" --dev-target "$data/dev.en" --until tune
translate --model model --input held-out.de --output held-out.out
score --tokenize none --metric bleu --reference held-out.en --hypothesis held-out.out
translate --model model --input "$data/dev.de" --explain --output explained
SCRIPT

sed -n 's/^  target: //p' explained >dev.out
"$coppice" train --pipeline ghkm --tokenized --model parsed --source-lang de --target-lang en \
  --source "$data/dev.de" --target dev.out --dev-source "$data/dev.de" --dev-target dev.out --until parse
cat >Roots.java <<'JAVA'
class Roots {
  public static void main(String[] folder) throws Exception {
    for (var tree : org.coppice.core.syntax.StoredTrees.open(java.nio.file.Path.of(folder[0]))) {
      System.out.println(tree.isEmpty() ? "none" : tree.text(1));
    }
  }
}
JAVA
bundles=${COPPICE:+$(dirname "$COPPICE")/bundles}
jars=$(find "${bundles:-$root/distribution/target/coppice/bundles}" -name '*.jar' | paste -sd:)
java -cp "$jars" Roots.java parsed/parts/trees-* >roots.parser
sed -n '/^  target tree:/{n;s/^ *(\([^ ]*\).*/\1/p}' explained >roots.own
paste roots.own roots.parser | awk '
  NF != 2 { print "the numbers of trees differ"; failed = 1; exit 1 }
  $1 == $2 { same++ }
  END { if (!failed) printf "the roots agree on %d of %d\n", same, NR }'
