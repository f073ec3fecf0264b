#!/bin/bash
# The figures for sign grammars in docs/benchmarks.md. Run it from the project's root,
# after ./coppice has built the distribution:
#   shake-and-bake.sh alvey | ewt | scaling
#   shake-and-bake.sh treebank TRAIN.conllu TEST.conllu   the first 800 trees of TRAIN, on TEST
#   shake-and-bake.sh tanaka [FILE]                       English to French; FILE is test.en
#   shake-and-bake.sh recase FILE                         only the English that tanaka translates
set -euo pipefail
data=${DATA:-../shared/data}
home=distribution/target/coppice
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
TIMEFORMAT='%U s user, %S s system, %R s wall'

timed() {
  echo -n "$1: "
  shift
  time "$home/coppice" "$@" --threads 1 --tokenized >"$work/out"
}

bleu() {
  "$home/coppice" score --reference "$1" --hypothesis "$work/out" --tokenize none "${@:2}"
}

without_forms() {
  awk 'BEGIN { FS = OFS = "\t" } /^#/ || $1 ~ /[-.]/ { next } NF { if ($3 != "_") $2 = "_"; $9 = $10 = "_" } 1' "$1"
}

alvey() {
  grep -a '^[0-9]*:' "$data/grammars/alvey_sentences.txt" | cut -d: -f2 >"$work/229"
  head -129 "$work/229" >"$work/129"
  : >"$work/0"
  for lines in 0 129 229; do
    timed "$lines sentences" parse --grammar "$data/grammars/alvey.fcfg" --count --input "$work/$lines"
  done
}

ewt() {
  timed induce induce --treebank "$data/ewt/train.conllu.gz" --model "$work/model"
  : >"$work/0"
  cp "$data/ewt/dev.bags.conllu" "$work/forms"
  without_forms "$work/forms" >"$work/lemmas"
  timed "no bags" generate --model "$work/model" --input "$work/0"
  for bags in forms lemmas; do
    for _ in {1..10}; do cat "$work/$bags"; done >"$work/10"
    timed "10 times dev, $bags" generate --model "$work/model" --input "$work/10"
    timed "dev, $bags" generate --model "$work/model" --input "$work/$bags"
    bleu "$data/ewt/dev.txt" --lowercase
    bleu "$data/ewt/dev.txt"
  done
}

# The trees of TEST need no shuffling, since generate ignores the order of their lines.
treebank() {
  awk 'BEGIN { RS = ""; ORS = "\n\n" } NR <= 800' "$1" >"$work/train"
  awk -F'\t' '$1 ~ /^[0-9]+$/ { text = text (text == "" ? "" : " ") $2 }
    !NF && text != "" { print text; text = "" }' "$2" >"$work/reference"
  cp "$2" "$work/forms"
  without_forms "$2" >"$work/lemmas"
  timed induce induce --treebank "$work/train" --model "$work/model"
  for bags in forms lemmas; do
    timed "$bags" generate --model "$work/model" --input "$work/$bags"
    bleu "$work/reference" --lowercase
  done
}

# A word gets the capital that it nearly always has inside the sentences of EWT. The names below are common
# on tanaka's training side, and EWT lacks them.
recase() {
  gzip -dc "$data/ewt/train.conllu.gz" | awk -F'\t' '
    BEGIN {
      split("Tom Ken Jim Bob Tony Jane Kate Nancy Lucy Judy Meg Ann Alice Yumi Kumi Taro Jiro Tanaka " \
        "Tokyo Kyoto Osaka Kobe Nara Nikko Hokkaido Yokohama Hiroshima Sapporo Sundays I TV", names, " ")
      for (i in names) fixed[tolower(names[i])] = names[i]
    }
    NR == FNR {
      if ($1 ~ /^[0-9]+$/ && $1 > 1) lead[tolower($2)] += $2 ~ /^[A-Z][a-z]/ ? 1 : -9
      next
    }
    {
      text = ""
      for (i = split($0, words, " "); i > 0; i--) {
        word = words[i]
        if (word in fixed) word = fixed[word]
        else if ((lead[word] > 1 && words[i + 1] != "\047t")  || i == 1 || words[i - 1] ~ /^[.?!]$/ || words[i + 1] == "york")
          word = toupper(substr(word, 1, 1)) substr(word, 2)
        text = (i == 1 || word ~ /^([.,?!;:]|\047[a-z]*)$/ ? "" : " ") word text
      }
      print text
    }' - "$1"
}

# Prints each complete translation beside its source, and then their number.
tanaka() {
  local samples=$home/samples/shake-and-bake
  recase "${1:-$data/tanaka/test.en}" >"$work/en"
  "$home/coppice" train --pipeline shake-and-bake --model "$work/model" --set grammars.generators=tncb \
    --source-grammar "$samples/en.fcfg" --target-grammar "$samples/fr.fcfg" --lexicon "$samples/en-fr.lexicon" >&2
  time "$home/coppice" translate --model "$work/model" --threads 1 <"$work/en" >"$work/fr" 2>"$work/warnings"
  paste "$work/en" "$work/fr" | awk '
    FILENAME != "-" { if (match($0, /line [0-9]+:/)) failed[substr($0, RSTART + 5, RLENGTH - 6)]; next }
    !(FNR in failed) { print; complete++ }
    END { print complete + 0 " of " FNR " sentences have a complete translation" }' "$work/warnings" -
}

# It uses the small English grammar of release 1, so that the counts do not move with the samples.
scaling() {
  java -cp "$(find $home -name '*.jar' | paste -sd:)" \
    itests/benchmarks/src/main/java/org/coppice/benchmarks/GeneratorScaling.java \
    itests/e2e/src/test/resources/release-1/shake-and-bake/model/parts/engine-*/source-grammar
}

case "${1-}:$#" in
  alvey:1 | ewt:1 | scaling:1 | treebank:3 | tanaka:[12] | recase:2) "$@" ;;
  *) echo "usage: $0 alvey | ewt | scaling | treebank TRAIN TEST | tanaka [FILE] | recase FILE" >&2 && exit 2 ;;
esac
