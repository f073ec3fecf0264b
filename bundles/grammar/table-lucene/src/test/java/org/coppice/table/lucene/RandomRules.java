package org.coppice.table.lucene;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;

/** Random rules of every shape that the table must hold. */
final class RandomRules {
  static final TableSchema SCHEMA = new TableSchema(List.of("a", "b"), List.of("X", "NP", "VP"));

  /** Words on both sides of each length of the packed code. */
  private static final int[] SYMBOLS = {Rule.GAP, 0, 3, 125, 126, 16_381, 16_382, 1 << 21, 1 << 28};

  private RandomRules() {}

  static SortedMap<int[], List<Rule>> table(Random random, int sides) {
    SortedMap<int[], List<Rule>> table = new TreeMap<>(Arrays::compare);
    while (table.size() < sides) {
      int[] source = side(random);
      Set<Rule> rules = new LinkedHashSet<>();
      for (int left = random.nextInt(10) == 0 ? 100 : 1 + random.nextInt(3); left > 0; left--) {
        rules.add(rule(random, source));
      }
      table.put(source, List.copyOf(rules));
    }
    return table;
  }

  static int[] side(Random random) {
    return random.ints(1 + random.nextInt(4), 0, SYMBOLS.length).map(i -> SYMBOLS[i]).toArray();
  }

  static Rule rule(Random random, int[] source) {
    int arity = (int) Arrays.stream(source).filter(Rule::isGap).count();
    int[] target =
        IntStream.concat(
                random.ints(random.nextInt(20), 3, 300), IntStream.range(0, arity).map(Rule::gap))
            .toArray();
    int labels = random.nextBoolean() ? 1 : 3;
    float joint = random.nextInt(9) / 2f;
    return new Rule(
        random.nextBoolean() ? Rule.Kind.EXTRACTED : Rule.Kind.ADDED,
        random.nextInt(labels),
        source,
        target,
        random.ints(arity, 0, labels).toArray(),
        Links.of(Links.pack(0, random.nextInt(40)), Links.pack(random.nextInt(20), 1)),
        new float[] {random.nextFloat(), -random.nextFloat()},
        new Rule.Counts(
            joint, joint + random.nextInt(2), joint + random.nextInt(2), random.nextInt(500)),
        random.nextInt(4) == 0 ? new int[] {2, 1, -1} : new int[0]);
  }

  /** All that a rule holds, for comparing. */
  static String show(Rule rule) {
    return rule
        + Arrays.toString(rule.gapLabels())
        + rule.links()
        + Arrays.toString(rule.scores())
        + rule.counts()
        + Arrays.toString(rule.tree());
  }

  static List<String> show(List<Rule> rules) {
    return rules.stream().map(RandomRules::show).toList();
  }
}
