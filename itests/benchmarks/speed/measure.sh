# Measuring and printing. Each measurement has a name, which is also that of its log.
declare -A cpu wall peak

fail() {
  echo "speed.sh: $*" >&2
  exit 1
}

calculate() { awk "BEGIN { printf \"%.${2:-2}f\", $1 }"; }

# measure NAME COMMAND...: a whole command, with its children.
measure() {
  local name=$1 user system kilobytes
  shift
  /usr/bin/time -o "$name.time" -f '%e %U %S %M' "$@" >"$name.out" 2>"$name.log" ||
    fail "$name failed; see $PWD/$name.log"
  read -r "wall[$name]" user system kilobytes <"$name.time"
  cpu[$name]=$(calculate "$user + $system")
  peak[$name]=$((kilobytes / 1024))
}

cpu_so_far() { awk -v ticks="$(getconf CLK_TCK)" '{ print ($14 + $15) / ticks }' "/proc/$1/stat"; }

# measure_lines NAME INPUT COMMAND...: a command that answers each line with a line. Loading is left
# out by starting the clocks when it has answered a lone full stop. They cover all of its threads.
measure_lines() {
  local name=$1 input=$2 pid questions answers cpu_before wall_before lines
  shift 2
  lines=$(wc -l <"$input")
  rm -f questions answers && mkfifo questions answers
  "$@" <questions >answers 2>"$name.log" &
  pid=$!
  exec {questions}>questions {answers}<answers
  echo . >&"$questions"
  read -r -u "$answers" || fail "$name failed; see $PWD/$name.log"
  cpu_before=$(cpu_so_far "$pid") wall_before=$EPOCHREALTIME
  cat "$input" >&"$questions" &
  head -n "$lines" <&"$answers" >"$name.out"
  (($(wc -l <"$name.out") == lines)) || fail "$name stopped early; see $PWD/$name.log"
  wall[$name]=$(calculate "$EPOCHREALTIME - $wall_before")
  cpu[$name]=$(calculate "$(cpu_so_far "$pid") - $cpu_before")
  peak[$name]=$(awk '/^VmHWM/ { print int($2 / 1024) }' "/proc/$pid/status")
  exec {questions}>&- {answers}<&-
  wait "$pid" || fail "$name failed; see $PWD/$name.log"
}

# report NAME [REMARK]
report() {
  printf '%-22s %8.1f s CPU %8.1f s wall %6d MB resident   %s\n' \
    "$1" "${cpu[$1]}" "${wall[$1]}" "${peak[$1]}" "${2:-}"
}

# ratio WHAT SLOWER FASTER
ratio() { echo "$1: $(calculate "$2 / $3" 1) times"; }

# bleu HYPOTHESIS REFERENCE
bleu() {
  "$coppice" score --hypothesis "$1" --reference "$2" --tokenize none --json |
    grep -oP '"bleu" *: *\K[0-9.]+' | awk 'NR == 1 { printf "BLEU %.2f", $1 }'
}
