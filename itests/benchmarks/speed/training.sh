# The rows that train.

extract_as_moses() {
  multi30k_part train 29000
  rm -rf extracted
  measure coppice-extraction env JAVA_OPTS="-Xmx1g ${JAVA_OPTS:-}" "$coppice" train "${dev[@]}" \
    --pipeline "$here/speed/stock-hiero.yaml" --until extract --model extracted \
    --source train.de --target train.en --alignment train.align
}

row_extract() {
  extract_as_moses
  report coppice-extraction "$("$coppice" rules stats --model extracted | tr -s ' ' | grep '^rules [0-9]')"
  [[ -n $moses ]] || return 0
  moses_rules
  report moses-rules "rules $(zcat moses-rules/model/rule-table.gz | wc -l)"
  ratio extraction "${cpu[moses-rules]}" "${cpu[coppice-extraction]}"
}

# Adds pairs one at a time in a running shell. The links were given, so the first trains an aligner.
row_add() {
  local line
  [[ -f extracted/manifest.json ]] || extract_as_moses
  for line in 1 2 3 4 5 6; do
    sed -n "${line}p" "$multi30k/dev.de" >"$line.de"
    sed -n "${line}p" "$multi30k/dev.en" >"$line.en"
    echo "add --model extracted --source $line.de --target $line.en"
  done | "$coppice" shell
  "$coppice" info --model extracted
}

row_pipeline() {
  train_default default
  measure default-test "$coppice" translate --model default --input "$multi30k/test.de"
  report default "$(bleu default-test.out "$multi30k/test.en")"
  [[ -n $moses ]] || return 0
  moses_pipeline
  ratio "the whole pipeline" "$moses_total" "${cpu[default]}"
}

row_train_threads() {
  train_default training-1-thread --threads 1
  report training-1-thread
  train_default training-2-threads --threads 2
  report training-2-threads
  ratio "training on two threads" "${wall[training-1-thread]}" "${wall[training-2-threads]}"
}

# train_kyoto NAME HEAP STEP [OPTION]...: trains on every STEP-th pair, and prints the stages.
train_kyoto() {
  local name=$1 heap=$2 step=$3 side
  shift 3
  for side in ja en; do
    zcat "$kyoto/train.$side.gz" |
      awk -v step="$step" -v most="$pairs" 'NR % step == 0 && (!most || kept++ < most)' >"$name.$side"
  done
  rm -rf "$name"
  measure "$name" env JAVA_OPTS="-Xmx$heap ${JAVA_OPTS:-}" "$coppice" train --tokenized \
    --source "$name.ja" --target "$name.en" --dev-source "$kyoto/dev.ja" --dev-target "$kyoto/dev.en" \
    --model "$name" "$@"
  report "$name"
  "$coppice" info --model "$name"
}

score_kyoto() {
  local weights
  for weights in dense default; do
    measure "$1-$weights" "$coppice" translate --model "$1" --weights "$weights" --input "$kyoto/test.ja"
    report "$1-$weights" "$(bleu "$1-$weights.out" "$kyoto/test.en")"
  done
}

row_kyoto_tenth() {
  train_kyoto kyoto-tenth 8g 10
  score_kyoto kyoto-tenth
}

row_kyoto() {
  train_kyoto kyoto 8g 1
  score_kyoto kyoto
}

row_kyoto_spill() { train_kyoto kyoto-spill 2g 1 --until extract; }
