# The rows that translate.

# report_translations NAME, given each line's score and text, with a tab between them.
report_translations() {
  local mean
  mean=$(awk -F '\t' -v text="$1.txt" '{ sum += $1; print $2 >text } END { printf "%.4f", sum / NR }')
  report "$1" "mean score $mean, $(bleu "$1.txt" held-out.en)"
}

# decode_held_out NAME [OPTION]...
decode_held_out() {
  local name=$1
  shift
  measure_lines "$name" held-out.de "$coppice" translate --model stock --nbest 1 "$@"
  awk -F ' [|][|][|] ' '{ print $4 "\t" $2 }' "$name.out" | report_translations "$name"
}

decode_at() {
  stock_system
  decode_held_out "coppice-$1" --threads 1 --beam "$1"
  [[ -n $moses ]] || return 0
  moses_decoder "$1"
  measure_lines "moses-$1" held-out.de "${moses_command[@]}"
  sed -E 's/ +/\t/' "moses-$1.out" | report_translations "moses-$1"
  ratio "decoding at pop limit $1" "${cpu[moses-$1]}" "${cpu[coppice-$1]}"
}

row_decode_200() { decode_at 200; }

row_decode_30() { decode_at 30; }

row_decode_threads() {
  stock_system
  decode_held_out decoding-1-thread --threads 1 --beam 200
  decode_held_out decoding-2-threads --threads 2 --beam 200
  ratio "decoding on two threads" "${wall[decoding-1-thread]}" "${wall[decoding-2-threads]}"
}

row_start() {
  local run
  default_model
  head -n 1 "$multi30k/test.de" >first.de
  for run in 1 2 3 4 5; do
    measure "start-$run" "$coppice" translate --model "$model" --input first.de
    report "start-$run"
  done
  echo "cold start: a median of $(cut -d ' ' -f 1 start-?.time | sort -n | sed -n 3p) s"
}

row_heap() {
  default_model
  measure heap-512m env JAVA_OPTS="${JAVA_OPTS:-} -Xmx512m" "$coppice" translate --model "$model" \
    --input "$multi30k/test.de"
  report heap-512m "$(bleu heap-512m.out "$multi30k/test.en")"
}
