#!/bin/bash
# The figures for sign grammars in docs/benchmarks.md. Run it from the project's root,
# after ./coppice has built the distribution: shake-and-bake.sh alvey|ewt|scaling
set -euo pipefail
data=../shared/data
home=distribution/target/coppice
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
TIMEFORMAT='%U s user, %S s system, %R s wall'

timed() {
  echo -n "$1: "
  shift
  time "$home/coppice" "$@" --threads 1 --tokenized >"$work/out"
}

alvey() {
  grep -a '^[0-9]*:' $data/grammars/alvey_sentences.txt | cut -d: -f2 >"$work/229"
  head -129 "$work/229" >"$work/129"
  : >"$work/0"
  for lines in 0 129 229; do
    timed "$lines sentences" parse --grammar $data/grammars/alvey.fcfg --count --input "$work/$lines"
  done
}

ewt() {
  timed induce induce --treebank $data/ewt/train.conllu.gz --model "$work/model"
  : >"$work/0"
  cp $data/ewt/dev.bags.conllu "$work/1"
  for _ in {1..10}; do cat "$work/1"; done >"$work/10"
  for copies in 0 10 1; do
    timed "$copies times dev" generate --model "$work/model" --input "$work/$copies"
  done
  "$home/coppice" score --reference $data/ewt/dev.txt --hypothesis "$work/out" --tokenize none --lowercase
}

scaling() {
  java -cp "$(find $home -name '*.jar' | paste -sd:)" \
    itests/benchmarks/src/main/java/org/coppice/benchmarks/GeneratorScaling.java \
    $home/samples/shake-and-bake/en.fcfg
}

case "${1-}" in
  alvey | ewt | scaling) "$1" ;;
  *) echo "usage: $0 alvey|ewt|scaling" >&2 && exit 2 ;;
esac
