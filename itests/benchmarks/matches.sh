#!/usr/bin/env bash
# Times exact and close matches in a memory of 400,000 pairs, and checks them against a scan.
# Usage: [COPPICE=LAUNCHER] itests/benchmarks/matches.sh [FOLDER OF THE KYOTO CORPUS]
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
kyoto=$(realpath "${1:-$here/../../../shared/data/kyoto}")
bundles=$(dirname "$(realpath "${COPPICE:-$here/../../distribution/target/coppice/coppice}")")/bundles
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
# Lucene comes out of the bundle that embeds it.
jar xf "$bundles/org.coppice.table.lucene.jar" lib
java -XX:+UseSerialGC -Xmx2g -cp "$bundles/*:lib/*" \
  "$here/src/main/java/org/coppice/benchmarks/MatchTiming.java" \
  "$kyoto"/train.{en,ja}.gz "$kyoto/test.en" .
