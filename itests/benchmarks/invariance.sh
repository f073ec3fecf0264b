#!/usr/bin/env bash
# Adds an access key, capitals, a colon, italics or a link to real messages, and counts how often
# the words of the translation stay the same and the decoration comes back. Then it counts the
# options and paths that survive in lines of the help of coreutils and git.
# Usage: [PART=dev] [MODEL=DIR] invariance.sh FOLDER de|es [MESSAGES], after catalogues.sh FOLDER de|es
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
coppice=${COPPICE:-$here/../../coppice}
export LC_ALL=C.UTF-8
cd "$1/$2"
model=${MODEL:-$PWD/model}
cd "${PART:-test}.out"
invariance() { java -Dfile.encoding=UTF-8 "$here/src/main/java/org/coppice/benchmarks/Invariance.java" "$@"; }

# Messages of one line, without their own keys and final punctuation, and with no tags.
cut -f2 reference.tsv | grep -v '[\\<&]' | grep -v '_.*_' | tr -d _ | sed -E 's/[ .:…]+$//' |
  awk '!seen[$0]++' | shuf -n "${3:-1000}" --random-source reference.tsv >messages.txt
invariance write messages.txt variants.txt
"$coppice" translate --model "$model" --input variants.txt --output variants.out
invariance score variants.txt variants.out

# Matches are switched off, as these lines are in the memory.
code='(?<!\S)(--[a-z][a-z-]*[a-z]|(/[a-z]+){2,})'
for mo in ../memory/*/*/{coreutils,git}.mo; do
  msgunfmt --no-wrap "$mo" 2>/dev/null | awk '/^msgid /, /^msgstr/ { if (!/^msgstr/) print }'
done | sed -E 's/^[a-z_ ]*"//; s/(\\n)?"$//; s/\\"/"/g' | grep -P "$code" |
  shuf -n 500 --random-source reference.tsv >code.txt
"$coppice" translate --model "$model" --input code.txt --format text --output code.out --set exact-match=false
codes() { grep -noP "$code" "$1" | sort; }
echo "$(comm -23 <(codes code.txt) <(grep -noP -e '--[a-z][a-z-]*[a-z]|(/[a-z]+){2,}' code.out | sort) | wc -l)" \
  "of $(codes code.txt | wc -l) options and paths are lost"
