package org.coppice.grammar.ghkm;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.List;
import org.coppice.api.grammar.Rule;
import org.coppice.core.grammar.Tally;

/** Sums over the rules of one source side. */
final class SideTotals {
  private final Long2DoubleOpenHashMap byGapLabels;
  private final Long2DoubleOpenHashMap byWords;
  private double pairs;

  /** With {@code words}, it also sums by target words. */
  SideTotals(List<Tally> side, boolean words) {
    byGapLabels = new Long2DoubleOpenHashMap(side.size());
    byWords = new Long2DoubleOpenHashMap(words ? side.size() : 0);
    for (Tally tally : side) {
      byGapLabels.addTo(hash(0, tally.body().gapLabels()), tally.joint());
      if (words) {
        byWords.addTo(words(tally.body()), tally.pairs());
      }
      pairs += tally.pairs();
    }
  }

  /** A hash that tells a side's rules apart by all but the inner nodes of their trees. */
  static long flatRule(Rule rule) {
    return hash(hash(rule.label(), rule.gapLabels()), rule.target());
  }

  /** A hash that tells a side's rules apart by their target words and order of gaps alone. */
  static long words(Rule rule) {
    return hash(0, rule.target());
  }

  /** The count of the rules whose gaps have this rule's labels. */
  double withSameGapLabels(Rule rule) {
    return byGapLabels.get(hash(0, rule.gapLabels()));
  }

  /** How often the side has this rule's target words and order of gaps, whatever the labels. */
  double shareOfWords(Rule rule) {
    return byWords.get(words(rule)) / pairs;
  }

  private static long hash(long seed, int[] symbols) {
    long hash = HashCommon.mix(seed + 1);
    for (int symbol : symbols) {
      hash = HashCommon.murmurHash3(hash + symbol);
    }
    return hash;
  }
}
