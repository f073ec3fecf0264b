#!/usr/bin/env bash
# Trains the default pipeline, and scores its learned weights against dense ones that are tuned
# again, on at least 2,500 pairs that it has not seen. A test set is too small to tell them apart.
# Usage: held-out.sh FOLDER CORPUS [OPTIONS OF TRAIN]
# CORPUS is multi30k, multi30k-en-de, tanaka, kyoto-tenth, catalogues-de or catalogues-es.
# COPPICE names another launcher.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
coppice=${COPPICE:-$root/coppice}
corpus=$2
data=$root/../shared/data/${corpus%%-*}
mkdir -p "$1" && cd "$1" && shift 2

# Which pairs are held out and which are trained on, as conditions of awk.
case $corpus in
  multi30k) from=de to=en held='NR % 11 == 1' kept='NR % 11 != 1' ;;
  multi30k-en-de) from=en to=de held='NR % 11 == 1' kept='NR % 11 != 1' ;;
  tanaka) from=ja to=en held='NR % 17 == 1' kept='NR % 17 != 1' ;;
  kyoto-tenth) from=ja to=en held='NR % 170 == 5' kept='NR % 10 == 0' ;;
  catalogues-de | catalogues-es) from=en to=${corpus#*-} ;;
  *) echo "held-out.sh: unknown corpus $corpus; its first lines list them" >&2 && exit 2 ;;
esac

if [[ $corpus == catalogues-* ]]; then
  # The messages of other programs, without their access keys.
  MODEL='' PART=dev COPPICE=$coppice "$root/itests/benchmarks/catalogues.sh" . "$to" "$@"
  cd "$to"
  cut -f 2 dev.out/reference.tsv | sed -E 's/\\[ntr]/ /g; s/\\"/"/g' | tr -d '_&' >"held-out.$from"
  cp dev.out/reference.txt "held-out.$to"
else
  for side in "$from" "$to"; do
    zcat -f "$(compgen -G "$data/train.$side.gz" || echo "$data/train.$side")" |
      awk -v side="$side" "$held"' { print >("held-out." side) } '"$kept"' { print >("train." side) }'
  done
  "$coppice" train --tokenized --model model --source "train.$from" --target "train.$to" \
    --dev-source "$data/dev.$from" --dev-target "$data/dev.$to" "$@"
fi
"$coppice" compare --model model --source "held-out.$from" --reference "held-out.$to" \
  tune.from=dense weights=dense weights=default
