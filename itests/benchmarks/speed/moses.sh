# Moses's side of the rows.

# The chart decoder on the exported system, on one thread. It prints each score before its line.
moses_decoder() {
  moses_command=(env --chdir stock-moses "$moses/bin/moses" -f moses.ini -v 0 -threads 1
    -output-hypo-score -cube-pruning-pop-limit "$1")
}

# train-model.perl from the links on, with its defaults. The rows of one run share it.
moses_rules() {
  [[ -z ${cpu[moses-rules]:-} ]] || return 0
  measure moses-lm "$moses/bin/lmplz" -o 4 -S 1G --discount_fallback --text train.en --arpa moses.arpa
  rm -rf moses-rules && mkdir -p moses-rules/model
  cp train.align moses-rules/model/aligned.grow-diag-final-and
  measure moses-rules "$moses/scripts/training/train-model.perl" -root-dir "$PWD/moses-rules" \
    -corpus "$PWD/train" -f de -e en -alignment grow-diag-final-and -hierarchical -glue-grammar \
    -first-step 4 -lm "0:4:$PWD/moses.arpa:8"
}

# A language model, rules, and at most ten rounds of MERT at a pop limit of 200. The links are given.
moses_pipeline() {
  local step
  moses_rules
  rm -rf moses-filtered moses-mert
  head -n "${pairs:-1014}" "$multi30k/dev.de" >dev.de
  head -n "${pairs:-1014}" "$multi30k/dev.en" >dev.en
  measure moses-filter "$moses/scripts/training/filter-model-given-input.pl" "$PWD/moses-filtered" \
    moses-rules/model/moses.ini dev.de -Hierarchical
  measure moses-mert "$moses/scripts/training/mert-moses.pl" "$PWD/dev.de" "$PWD/dev.en" \
    "$moses/bin/moses" "$PWD/moses-filtered/moses.ini" --mertdir "$moses/bin" \
    --working-dir "$PWD/moses-mert" --decoder-flags '-v 0 -cube-pruning-pop-limit 200' \
    --no-filter-phrase-table --maximum-iterations 10
  # The tuned weights, with the whole table.
  { sed '/^\[weight]/,$d' moses-rules/model/moses.ini && sed -n '/^\[weight]/,$p' moses-mert/moses.ini; } >moses.ini
  measure moses-test "$moses/bin/moses" -f moses.ini -v 0 -cube-pruning-pop-limit 200 \
    -i "$multi30k/test.de"
  report moses-lm
  report moses-rules
  report moses-filter
  report moses-mert "$(bleu moses-test.out "$multi30k/test.en")"
  moses_total=0
  for step in lm rules filter mert; do
    moses_total=$(calculate "$moses_total + ${cpu[moses-$step]}")
  done
}
