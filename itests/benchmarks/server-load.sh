#!/usr/bin/env bash
# Compares a server under load with batch decoding, on copies of a model. Needs Linux's /proc.
# Usage: server-load.sh MODEL SENTENCES CORRECTED_SOURCE CORRECTED_TARGET [SECONDS [SECONDS_A_CORRECTION]]
# COPPICE names another launcher.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
coppice=${COPPICE:-$root/coppice}
export JAVA_OPTS=${JAVA_OPTS:--Xmx1g}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

"$coppice" --version # Any build happens here, outside the timing.
for copy in a b c; do cp -RL "$1" "$work/$copy"; done
java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC \
  "$root/itests/benchmarks/src/main/java/org/coppice/benchmarks/ServerLoad.java" \
  "$coppice" "$work" "$2" "$3" "$4" "${5:-60}" "${6:-5}"
