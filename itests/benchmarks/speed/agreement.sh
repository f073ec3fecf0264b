# Whether Moses and Coppice give the same system the same scores. The systems are small and the
# sentences short, so that neither search errs.

# agree MODEL SYSTEM: compares the ten best totals of each sentence.
agree() {
  "$coppice" translate --model "$1" --input short.de --nbest 10 --beam 2000 --set read-limit=0 \
    --set unary-depth=0 --output "$1.ours" 2>"$1.log"
  env --chdir "$2" "$moses/bin/moses" -f moses.ini -v 0 -cube-pruning-pop-limit 2000 -stack 100000 \
    -beam-threshold 0 -rule-limit 100000 -n-best-list "$PWD/$1.theirs" 10 <short.de >/dev/null 2>>"$1.log"
  awk -F ' [|][|][|] ' -v name="$1" '
    NR == FNR { ours[$1, ++listed[$1]] = $4; total++; next }
    { key = $1 SUBSEP (++seen[$1]); same += key in ours && (ours[key] - $4) ^ 2 < 0.01 ^ 2; theirs++ }
    END { printf "%s: %d of %d totals agree to 0.01\n", name, same, total; exit same < total || same < theirs }
  ' "$1.ours" "$1.theirs" || disagreed=true
}

# exported NAME [OPTION OF TRAIN]...
exported() {
  local name=$1
  shift
  rm -rf "$name" "$name-moses"
  measure "$name-training" "$coppice" train "${dev[@]}" --source few.de --target few.en \
    --alignment few.align --model "$name" "$@"
  measure "$name-export" "$coppice" export --model "$name" --format moses --output "$name-moses"
  agree "$name" "$name-moses"
}

# Gives an exported system what Moses's own GHKM systems have: top rules, and labels for unknown words.
as_moses_trains_it() {
  rm -rf "$2" && cp -r "$1" "$2"
  sed -i -E '/^<s> \[X\] /s/\] \|\|\| [0-9.E-]+ /] ||| 1 /' "$2/glue-grammar"
  for label in S NP; do
    echo "<s> [X][$label] </s> [X] ||| <s> [X][$label] </s> [GLUE] ||| 1 ||| 0-0 1-1 2-2 ||| ||| |||"
  done >>"$2/glue-grammar"
  printf 'NN 0.6\nJJ 0.3\nVBG 0.1\n' >"$2/unknown-lhs"
  grep -q unknown-lhs "$2/moses.ini" || printf '[unknown-lhs]\nunknown-lhs\n' >>"$2/moses.ini"
}

row_agreement() {
  local disagreed=false
  if [[ -z $moses ]]; then
    echo "This row needs --moses."
    return
  fi
  multi30k_part few 500
  head -n "$(wc -l <few.de)" "$multi30k/train.en.ptb" >few.ptb
  awk 'NF <= 8 && kept++ < 30' "$multi30k/dev.de" >short.de
  exported hiero --pipeline "$here/speed/stock-hiero.yaml" --skip tune
  exported string-to-tree --pipeline ghkm --trees few.ptb --skip tune
  as_moses_trains_it string-to-tree-moses native-moses
  rm -rf imported
  measure import "$coppice" import --moses native-moses/moses.ini --model imported
  agree imported native-moses
  ! $disagreed || fail "the totals differ; compare the files *.ours and *.theirs in $PWD"
}
