package org.coppice.signs.parse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.coppice.signs.feature.FeatureStructure;
import org.coppice.signs.grammar.Production;
import org.jspecify.annotations.Nullable;

/**
 * An edge of the chart: a sign, or a rule that has found its first {@code dot} symbols. Edges with
 * one start are equal, and packed, if they will combine alike.
 */
final class ChartEdge {
  /**
   * One way to build an edge.
   *
   * @param prefix the edge for the rule's earlier symbols, if it has any
   * @param daughter the sign for the last symbol, unless that is a word or the rule is empty
   * @param text the last symbol as the line spells it, if it is a word
   */
  record Way(
      Production rule, @Nullable ChartEdge prefix, @Nullable ChartEdge daughter, String text) {
    /** The log probability of the best tree, once the edges below have been counted. */
    double score() {
      return (prefix == null ? rule.logProbability() : prefix.score)
          + (daughter == null ? 0 : daughter.score);
    }
  }

  final @Nullable Production pending;
  final int dot;
  final int end;

  /** The sign, or the mother and remaining daughters of the pending rule. */
  final FeatureStructure features;

  final List<Way> ways = new ArrayList<>(1);

  /** How many trees it packs, once they have been counted. */
  @Nullable BigInteger count;

  /** The log probability of the best of them. */
  double score;

  ChartEdge(@Nullable Production pending, int dot, int end, FeatureStructure features) {
    this.pending = pending;
    this.dot = dot;
    this.end = end;
    this.features = features;
  }

  int category() {
    return features.category(FeatureStructure.ROOT);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ChartEdge that
        && end == that.end
        && dot == that.dot
        && Objects.equals(pending, that.pending)
        && features.equals(that.features);
  }

  @Override
  public int hashCode() {
    return (features.hashCode() * 31 + end) * 31 + (pending == null ? -1 : pending.number());
  }
}
