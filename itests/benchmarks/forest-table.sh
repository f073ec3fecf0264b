#!/usr/bin/env bash
# Compares the settings of forest training. It trains on the first pairs of tanaka, tunes on its
# dev set, and scores the last 2,000 training pairs, which it never trains on.
# Usage: itests/benchmarks/forest-table.sh FOLDER [PAIRS]
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
coppice=${COPPICE:-$root/coppice}
data=$root/../shared/data/tanaka
mkdir -p "$1" && cd "$1"

for language in ja en; do
  head -n "${2:-15000}" "$data/train.$language" >"train.$language"
  tail -n 2000 "$data/train.$language" >"held-out.$language"
done
"$coppice" train --tokenized --source train.ja --target train.en --model model --skip learn \
  --dev-source "$data/dev.ja" --dev-target "$data/dev.en" --set decoder.beam=30

# A variant of the learn stage, from settings without their prefix.
learn() { printf 'learn.%s ' beam=100 "$@"; }
paper() {
  learn use=sgd forest=neighbours objective=likelihood operators=lexicalize,generalize \
    features=word-context epochs=2 batch=1 rivals=20 tight=true count-prior=1 avoid-added=false \
    leave-one-out=false folds=1 tuner=none "$@"
}
templates=word-context,class-context,drop-context,wide-context,target-class,sentence-ends,word-bias
without() { learn "features=$(tr , '\n' <<<"$templates" | grep -vx "$1" | paste -sd ,)"; }
with() { learn "features=$templates,$1"; }

"$coppice" compare --model model --source held-out.ja --reference held-out.en \
  weights=dense tune.from=dense 'tune.use=mert tune.from=initial tune.rounds=6' \
  "$(paper use=perceptron forest=kbest pairs=dev list-size=30 epochs=1 scale=1)" \
  "$(paper pairs=reachable)" "$(paper)" "$(learn pairs=reachable)" "$(learn pairs=all)" \
  "$(learn use=sgd)" "$(learn use=perceptron)" "$(learn use=mira)" "$(learn l1=1 average=false)" \
  "$(learn objective=likelihood)" "$(learn leave-one-out=false folds=1)" \
  "$(learn forest=neighbours)" "$(learn forest=kbest list-size=30 sample=2000)" \
  "$(learn operators=)" "$(learn operators=lexicalize,generalize)" \
  "$(learn operators=lexicalize,generalize,rotate,split,merge)" \
  "$(learn features=word-context)" "$(without class-context)" "$(without drop-context)" \
  "$(without wide-context)" "$(without target-class)" "$(without sentence-ends)" \
  "$(without word-bias)" "$(with word-pairs,unlinked-words)" "$(with reordering)" \
  "$(with rule-identity,rule-pattern,target-bigrams)"
