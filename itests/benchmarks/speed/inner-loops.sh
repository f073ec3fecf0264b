# The rows that run the algorithms as plain Java, without a framework.

# Sets `plain_java` to a JVM with the bundles and this module's programs on its class path.
plain_java() {
  local target=$here/target bundles
  bundles=$(dirname "$coppice")/bundles
  [[ -n ${COPPICE:-} && -d $target/jmh ]] ||
    (cd "$root" && mvn -B -q -Dquick -DskipTests -DskipITs package -pl itests/benchmarks -am)
  # Lucene comes out of the bundle that embeds it.
  jar xf "$bundles/org.coppice.table.lucene.jar" lib
  plain_java=(java -XX:+UseSerialGC -Xmx3g -cp "$target/classes:$target/jmh/*:$bundles/*:$PWD/lib/*")
}

# Forest training with the paper's set-up, and 14 million weights within 1 GB.
row_forest() {
  local timing=org.coppice.forest.train.ForestTiming each_pair each_list
  plain_java
  rm -rf forest-multi30k forest-kyoto && mkdir forest-multi30k forest-kyoto
  "${plain_java[@]}" "$timing" "$multi30k"/train.{de,en} "${pairs:-29000}" forest-multi30k | tee forest.out
  "${plain_java[@]}" "$timing" "$kyoto"/train.{ja,en}.gz "${pairs:-5000}" forest-kyoto
  echo "The plot is $PWD/forest-kyoto/forest-time.svg"
  "${plain_java[@]}" -XX:-UseSerialGC -XX:+UseG1GC -Xmx1g org.coppice.forest.train.FeatureMemory 14
  [[ -n $moses ]] || return 0
  stock_system
  head -n 300 held-out.de >listed.de
  moses_decoder 200
  measure_lines moses-100-best listed.de "${moses_command[@]}" -n-best-list "$PWD/moses.100-best" 100
  each_list=$(calculate "1000 * ${cpu[moses-100-best]} / $(wc -l <listed.de)")
  each_pair=$(grep -oP 'all epochs: \K[0-9.]+' forest.out)
  report moses-100-best "$each_list ms a list"
  ratio "a forest for a 100-best list" "$each_list" "$each_pair"
}

# JMH_OPTS reaches JMH: a pattern picks benchmarks, and -prof gc counts allocation.
row_jmh() {
  plain_java
  # shellcheck disable=SC2086 # JMH_OPTS is a list of words.
  "${plain_java[@]}" org.openjdk.jmh.Main -foe true -p "corpus=$multi30k" ${pairs:+-p "pairs=$pairs"} ${JMH_OPTS:-}
}
