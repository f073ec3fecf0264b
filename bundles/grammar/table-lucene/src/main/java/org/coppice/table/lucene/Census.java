package org.coppice.table.lucene;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coppice.api.grammar.Rule;

/** How many source sides and rules of each kind a table has. */
final class Census {
  private static final List<String> NAMES =
      List.of(
          "source sides",
          "rules",
          "rules without gaps",
          "rules with one gap",
          "rules with two gaps",
          "rules with more gaps",
          "rules from one pair",
          "added rules",
          "extracted rules with adjacent or over two gaps");
  private static final int SIDES = 0;
  private static final int RULES = 1;
  private static final int BY_GAPS = 2;
  private static final int MANY_GAPS = 3;
  private static final int FROM_ONE_PAIR = 6;
  private static final int ADDED = 7;
  private static final int BEYOND_HIERO = 8;

  private final long[] counts;

  Census(long... start) {
    counts = Arrays.copyOf(start, NAMES.size());
  }

  Census copy() {
    return new Census(counts);
  }

  void add(Census other) {
    Arrays.setAll(counts, i -> counts[i] + other.counts[i]);
  }

  /** Adds the rules of a side, or with a sign of -1 takes them away. */
  void count(List<Rule> side, int sign) {
    counts[SIDES] += side.isEmpty() ? 0 : sign;
    for (Rule rule : side) {
      counts[RULES] += sign;
      counts[BY_GAPS + Math.min(rule.arity(), MANY_GAPS)] += sign;
      counts[FROM_ONE_PAIR] += rule.counts().pairs() == 1 ? sign : 0;
      counts[ADDED] += rule.kind() == Rule.Kind.ADDED ? sign : 0;
      counts[BEYOND_HIERO] +=
          rule.kind() != Rule.Kind.ADDED && !fitsHiero(rule.source(), rule.source().length)
              ? sign
              : 0;
    }
  }

  /**
   * Whether a source side that does not {@linkplain #fitsHiero fit Hiero} must be an added rule's.
   */
  boolean onlyAddedRulesExceedHiero() {
    return counts[ADDED] > 0 && counts[BEYOND_HIERO] == 0;
  }

  /** Whether the first symbols of a source side have at most two gaps, and those apart. */
  static boolean fitsHiero(int[] symbols, int length) {
    int gaps = 0;
    for (int i = 0; i < length; i++) {
      if (Rule.isGap(symbols[i]) && (++gaps > 2 || (i > 0 && Rule.isGap(symbols[i - 1])))) {
        return false;
      }
    }
    return true;
  }

  List<Long> values() {
    return Arrays.stream(counts).boxed().toList();
  }

  /** The counts by name, followed by those of the pairs. */
  Map<String, Long> statistics(long trainingPairs, long laterPairs) {
    Map<String, Long> named = new LinkedHashMap<>();
    for (int i = 0; i < counts.length; i++) {
      named.put(NAMES.get(i), counts[i]);
    }
    named.put("training pairs", trainingPairs);
    named.put("pairs added later", laterPairs);
    return named;
  }
}
