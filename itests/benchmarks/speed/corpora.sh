# The corpora, and the models that several rows share.
multi30k=$data/multi30k
kyoto=$data/kyoto
dev=(--tokenized --dev-source "$multi30k/dev.de" --dev-target "$multi30k/dev.en")

# multi30k_part NAME SIZE: the first training pairs, as NAME.de, NAME.en and NAME.align.
multi30k_part() {
  local side
  for side in de en align; do
    head -n "${pairs:-$2}" "$multi30k/train.$side" >"$1.$side"
  done
}

# A decoder is timed on 10,000 distinct sentences that it was not trained on. multi30k's test set
# has 1,000, so the rest are held out of training.
trained_pairs=19900
held_out() {
  paste <(tail -n "+$((trained_pairs + 1))" "$multi30k/train.de" && cat "$multi30k/test.de") \
    <(tail -n "+$((trained_pairs + 1))" "$multi30k/train.en" && cat "$multi30k/test.en") |
    awk -F '\t' -v most="${pairs:-10000}" \
      '!seen[$1]++ && kept++ < most { print $1 >"held-out.de"; print $2 >"held-out.en" }'
}

# Makes the model `stock`, and with Moses its export `stock-moses`: the same rules and weights.
stock_system() {
  held_out
  if [[ ! -f stock/manifest.json ]]; then
    multi30k_part part "$trained_pairs"
    measure stock-training "$coppice" train --pipeline "$here/speed/stock-hiero.yaml" "${dev[@]}" \
      --source part.de --target part.en --alignment part.align --model stock
  fi
  if [[ -n $moses && ! -f stock-moses/moses.ini ]]; then
    measure stock-export "$coppice" export --model stock --format moses --output stock-moses
  fi
}

# train_default NAME [OPTION]...: the default pipeline on all of multi30k, from scratch.
train_default() {
  multi30k_part train 29000
  rm -rf "$1"
  measure "$1" env JAVA_OPTS="-Xmx4g ${JAVA_OPTS:-}" "$coppice" train "${dev[@]}" \
    --source train.de --target train.en --model "$@"
}

# Sets `model` to a default model of multi30k.
default_model() {
  model=${given_model:-default}
  [[ -f $model/manifest.json ]] || train_default default
}
