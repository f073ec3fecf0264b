# Moses's side of the rows.

# The chart decoder on the exported system, on one thread. It prints each score before its line.
moses_decoder() {
  moses_command=(env --chdir stock-moses "$moses/bin/moses" -f moses.ini -v 0 -threads 1
    -output-hypo-score -cube-pruning-pop-limit "$1")
}

# moses_train NAME LAST_STEP [OPTION]...: train-model.perl from the links on, with its defaults.
moses_train() {
  local name=$1 last=$2
  shift 2
  rm -rf "$name" && mkdir -p "$name/model"
  cp train.align "$name/model/aligned.grow-diag-final-and"
  measure "$name" "$moses/scripts/training/train-model.perl" -root-dir "$PWD/$name" \
    -corpus "$PWD/train" -f de -e en -alignment grow-diag-final-and -hierarchical -glue-grammar \
    -first-step 4 -last-step "$last" "$@"
}

# A language model, rules and MERT at a pop limit of 200. The links are given, which favours Moses.
moses_pipeline() {
  local step
  measure moses-lm "$moses/bin/lmplz" -o 4 -S 1G --discount_fallback --text train.en --arpa moses.arpa
  moses_train moses-rules 9 -lm "0:4:$PWD/moses.arpa:8"
  rm -rf moses-mert
  head -n "${pairs:-1014}" "$multi30k/dev.de" >dev.de
  head -n "${pairs:-1014}" "$multi30k/dev.en" >dev.en
  measure moses-mert "$moses/scripts/training/mert-moses.pl" "$PWD/dev.de" "$PWD/dev.en" \
    "$moses/bin/moses" "$PWD/moses-rules/model/moses.ini" --mertdir "$moses/bin" \
    --working-dir "$PWD/moses-mert" --decoder-flags '-v 0 -cube-pruning-pop-limit 200' \
    --filtercmd "$moses/scripts/training/filter-model-given-input.pl -Hierarchical"
  measure moses-test "$moses/bin/moses" -f moses-mert/moses.ini -v 0 -cube-pruning-pop-limit 200 \
    -i "$multi30k/test.de"
  report moses-lm
  report moses-rules
  report moses-mert "$(bleu moses-test.out "$multi30k/test.en")"
  moses_total=0
  for step in lm rules mert; do
    moses_total=$(calculate "$moses_total + ${cpu[moses-$step]}")
  done
}
