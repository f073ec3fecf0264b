#!/usr/bin/env bash
# Times forest training with the paper's set-up, and fits 14 million weights into 1 GB.
# Usage, after ./coppice has built everything: itests/benchmarks/forest-timing.sh FOLDER
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
data=$root/../shared/data
mkdir -p "$1"/{multi30k,kyoto,lib} && cd "$1"

# The programs run without a framework, so Lucene comes out of the bundle that embeds it.
(cd lib && jar xf "$root"/bundles/table-lucene/target/org.coppice.table.lucene-*.jar lib)
classes=$root/itests/benchmarks/target/classes
[ -d "$classes" ] || (cd "$root" && mvn -B -q -Dquick -DskipTests package -pl itests/benchmarks -am)
path="$classes:$root/distribution/target/coppice/bundles/*:lib/lib/*"
timing() { java -XX:+UseSerialGC -Xmx3g -cp "$path" org.coppice.forest.train.ForestTiming "$@"; }

timing "$data"/multi30k/train.{de,en} 29000 multi30k
timing "$data"/kyoto/train.{ja,en}.gz 5000 kyoto
echo "The plot is $PWD/kyoto/forest-time.svg"
java -XX:+UseG1GC -Xmx1g -cp "$path" org.coppice.forest.train.FeatureMemory 14
