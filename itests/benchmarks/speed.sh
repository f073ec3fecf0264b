#!/usr/bin/env bash
# Measures speed and memory on the shared corpora, with Moses beside Coppice if it is given.
# It needs Linux and GNU time. See docs/benchmarks.md.
set -euo pipefail
export LC_ALL=C.UTF-8
here=$(cd "$(dirname "$0")" && pwd)
root=$(cd "$here/../.." && pwd)
data=$root/../shared/data

all_rows=(decode-200 decode-30 extract pipeline forest decode-threads train-threads start heap add
  kyoto-tenth kyoto kyoto-spill jmh agreement)
usage() {
  cat >&2 <<END
Usage: speed.sh FOLDER [OPTION]... ROW...|all
  FOLDER       takes the models and logs; later runs use its models again
  ROW          ${all_rows[*]}
  --moses DIR  a built Moses, with bin/ and scripts/
  --model DIR  a default model of multi30k for start and heap, in place of training one
  --pairs N    trains on the first N pairs alone, for a quick trial
COPPICE names another launcher.
END
  exit 2
}

(($#)) && [[ $1 != -* ]] || usage
folder=$1 && shift
rows=() moses='' given_model='' pairs=''
while (($#)); do
  [[ $1 != --* || $# -gt 1 ]] || usage
  case $1 in
    --moses) moses=$(realpath -e "$2") && shift ;;
    --model) given_model=$(realpath -e "$2") && shift ;;
    --pairs) pairs=$2 && shift ;;
    all) rows+=("${all_rows[@]}") ;;
    *) [[ " ${all_rows[*]} " == *" $1 "* ]] && rows+=("$1") || usage ;;
  esac
  shift
done
((${#rows[@]})) || usage

for part in measure corpora moses decoding training inner-loops agreement; do
  # shellcheck source=/dev/null
  source "$here/speed/$part.sh"
done
[[ -d $data ]] || fail "$data is missing; the corpora belong in a folder shared beside the checkout"
[[ -x /usr/bin/time ]] || fail "/usr/bin/time is missing; install GNU time"

# Any build happens here, outside the timing.
[[ -n ${COPPICE:-} ]] || "$root/coppice" --version >/dev/null
coppice=$(realpath -e "${COPPICE:-$root/distribution/target/coppice/coppice}")
mkdir -p "$folder/${pairs:+first-$pairs}" && cd "$folder/${pairs:+first-$pairs}"
for row in "${rows[@]}"; do
  echo "== $row (load average $(cut -d ' ' -f 1 /proc/loadavg))"
  "row_${row//-/_}"
done
