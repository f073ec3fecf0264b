#!/usr/bin/env bash
# Trains on the message catalogues of 14 Debian packages, fills in those of other programs, and
# scores the result beside the source itself, msgmerge and, for Spanish, Apertium.
# Usage: [PART=dev] [COPPICE=LAUNCHER] catalogues.sh FOLDER de|es [OPTIONS OF TRAIN]
# Needs apt and gettext. Apertium's row needs the package apertium-eng-spa.
# Choose settings with PART=dev, whose programs are in neither the memory nor the test.
set -euo pipefail
coppice=${COPPICE:-$(cd "$(dirname "$0")/../.." && pwd)/coppice}
language=$2
part=${PART:-test}
mkdir -p "$1" && cd "$1" && shift 2
export LC_ALL=C.UTF-8

declare -A packages=(
  [memory]='gimp-data inkscape evolution-common nautilus-data gedit-common libgtk-3-common
    libglib2.0-data gnome-control-center-data gnumeric-common coreutils pidgin-data vlc-l10n
    audacity-data git'
  [test]='geany-common shotwell-common transmission-gtk'
  [dev]='rhythmbox-data evince-common gnome-terminal-data file-roller thunar-data'
)

# Unpacks the catalogues of a part's packages into the folder LANGUAGE/PART.
unpack() {
  [[ -d $language/$1 ]] && return
  mkdir -p debs "$language/$1.new"
  for package in ${packages[$1]}; do
    compgen -G "debs/${package}_*.deb" >/dev/null || (cd debs && apt-get download -qq "$package")
    dpkg-deb --fsys-tarfile debs/"$package"_*.deb |
      tar -x -C "$language/$1.new" --strip-components 4 --wildcards "*/locale/$language/LC_MESSAGES/*.mo"
  done
  mv "$language/$1.new" "$language/$1"
}

# A line for each singular message of a catalogue: its context, source and translation, as escaped.
entries() {
  msgcat --no-wrap --to-code UTF-8 "$1" | awk -v RS= -F '\n' '{
    delete text
    for (i = 1; i <= NF; i++) if ($i !~ /^#/) {
      if ($i !~ /^"/) key = substr($i, 1, index($i, " ") - 1)
      quoted = substr($i, index($i, "\"") + 1)
      text[key] = text[key] substr(quoted, 1, length(quoted) - 1)
    }
    if (text["msgid"] != "" && !("msgid_plural" in text))
      print text["msgctxt"] "\t" text["msgid"] "\t" text["msgstr"]
  }'
}

# The translations of such lines as plain text, or the source where there is none.
translations() {
  awk -F '\t' '{ print $3 == "" ? $2 : $3 }' | sed -E 's/\\\\/\x01/g; s/\\[ntr]/ /g; s/\\"/"/g; s/\x01/\\/g'
}

unpack memory
unpack "$part"
cd "$language"
mkdir -p "$part.out"
model=${MODEL:-$PWD/model}
[[ -n ${MODEL:-} ]] ||
  "$coppice" train --corpus memory --source-lang en --target-lang "$language" --model "$model" "$@"
cd "$part.out"

if [[ ! -f template.pot ]]; then
  for mo in ../"$part"/*/*/*.mo; do msgunfmt "$mo" 2>/dev/null | entries -; done |
    awk -F '\t' '$2 != "translator-credits" && !seen[$1 FS $2]++' >reference.tsv
  awk -F '\t' 'BEGIN { print "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"" }
    { print ($1 == "" ? "" : "\nmsgctxt \"" $1 "\"") "\nmsgid \"" $2 "\"\nmsgstr \"\"" }' \
    reference.tsv >template.pot
fi
rm -f coppice.po
"$coppice" translate --model "$model" --input template.pot --output coppice.po
entries coppice.po >coppice.tsv
systems=(coppice)

if [[ $part == test ]]; then
  systems=(source msgmerge coppice)
  entries template.pot >source.tsv
  if [[ ! -f msgmerge.tsv ]]; then
    for mo in ../memory/*/*/*.mo; do msgunfmt "$mo" 2>/dev/null >"$(basename "$mo").memory"; done
    msgcat --use-first --to-code UTF-8 ./*.memory -o compendium.po 2>/dev/null && rm ./*.memory
    msgmerge --quiet --compendium compendium.po template.pot template.pot --no-fuzzy-matching |
      entries - >exact.tsv
    msgmerge --quiet --compendium compendium.po /dev/null template.pot | entries - >msgmerge.tsv
  fi
  if [[ $language == es ]] && [[ $(apertium -l 2>/dev/null) == *eng-spa* ]]; then
    systems=(source msgmerge apertium coppice)
    # Exact matches, and else Apertium. Empty lines keep it from joining messages.
    translations <source.tsv | tr -d '_&' | sed G | apertium -u eng-spa | sed -n 'p;n' |
      paste exact.tsv - | awk -F '\t' '{ print $1 FS $2 FS ($3 == "" ? $4 : $3) }' >apertium.tsv
  fi
fi

bare() { translations <"$1.tsv" | tr -d '_&'; }
bare reference >reference.txt
echo "$(wc -l <reference.txt) messages"
report() {
  local system=$1 chrf
  chrf=$("$coppice" score --reference "$2" --hypothesis "$system.txt" --metric chrf --json |
    grep -oE '"chrf" *: *[0-9.]+' | grep -oE '[0-9.]+$')
  paste "$2" "$system.txt" | awk -F '\t' -v name="$system" -v chrf="$chrf" '$1 == $2 { same++ }
    END { printf "%-9s chrF %.1f; %.1f%% as the translator wrote them\n", name, chrf, 100 * same / NR }'
}
for system in "${systems[@]}"; do
  bare "$system" >"$system.txt"
  report "$system" reference.txt
done

# The third of the messages with the highest confidence, in which a match from the memory has 100.
grep -q '^#\. Coppice: .*confidence' coppice.po || exit 0
awk -v RS= 'NR > 1 {
  if (match($0, /#\. Coppice: [^\n]*; confidence [0-9]+/)) { n = split(substr($0, RSTART, RLENGTH), words, " "); print words[n] }
  else print /#\. Coppice: (exact match|correction)/ ? 100 : 0
}' coppice.po | paste - reference.txt coppice.txt | sort -s -k1,1nr |
  awk -v third=$(($(wc -l <reference.txt) / 3)) 'NR <= third' >confident.tsv
cut -f 2 confident.tsv >confident-reference.txt
cut -f 3 confident.tsv >confident.txt
report confident confident-reference.txt
echo "the confident third starts at $(tail -n 1 confident.tsv | cut -f 1)%"
