#!/usr/bin/env bash
# Prints the table of docs/forest-training.md. It trains on the first pairs of tanaka, tunes on its
# dev set, and scores the last 1,000 training pairs, which it never trains on.
# Usage: itests/benchmarks/forest-table.sh FOLDER [PAIRS]
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
coppice=${COPPICE:-$root/coppice}
data=$root/../shared/data/tanaka
mkdir -p "$1" && cd "$1"

for language in ja en; do
  head -n "${2:-5000}" "$data/train.$language" >"train.$language"
  tail -n 1000 "$data/train.$language" >"held-out.$language"
done
cat >pipeline.yaml <<'YAML'
stages:
  - align: {use: hmm}
  - extract: {use: hiero}
  - lm: {use: kneser-ney, order: 4}
  - decoder: {beam: 10}
  - tune: {use: batch-mira, nbest: 30, restarts: 1}
YAML
"$coppice" train --tokenized --source train.ja --target train.en --pipeline pipeline.yaml \
  --dev-source "$data/dev.ja" --dev-target "$data/dev.en" --model model

# A variant of the learn stage, from settings without their prefix.
learn() { printf 'learn.%s ' beam=10 "$@"; }
default() { learn epochs=1 nbest=30 restarts=1 rounds=3 "$@"; }
paper() {
  learn use=sgd forest=neighbours objective=likelihood operators=lexicalize,generalize \
    features=word-context epochs=2 batch=1 rivals=20 tight=true count-prior=1 avoid-added=false \
    leave-one-out=false folds=1 tuner=none "$@"
}
templates=word-context,class-context,drop-context,word-pairs,unlinked-words,reordering

compare() { "$coppice" compare --model model --source held-out.ja --reference held-out.en "$@"; }

compare weights=dense "$(default)" 'tune.rounds=3 tune.from=dense' \
  "$(paper use=perceptron forest=kbest pairs=dev list-size=30 epochs=1 scale=1)" \
  "$(paper pairs=reachable)" "$(paper)"
compare weights=dense "$(default use=sgd)" "$(default use=perceptron)" "$(default use=mira)" \
  "$(default objective=likelihood)" "$(default leave-one-out=false folds=1)" \
  "$(default forest=neighbours)" "$(default operators=)" "$(default features=word-context)"
compare weights=dense "$(default l1=1 average=false)" "$(default dense-rate=0.2)" \
  "$(default forest=kbest list-size=30 sample=1000 scale=1)" \
  "$(default operators=lexicalize,generalize)" \
  "$(default operators=lexicalize,generalize,rotate,split,merge)" \
  "$(default features=word-context,class-context,drop-context)" \
  "$(default features=${templates%,reordering})" \
  "$(default features=$templates,rule-identity,rule-pattern,target-bigrams)"
