package org.coppice.forest.generate;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.coppice.api.decode.Derivation;
import org.coppice.api.grammar.Rule;
import org.coppice.api.model.Edge;

/** A rule in its place: the unit whose features a forest adds up. */
class RuleApplication implements Edge {
  final Rule rule;
  final int[] positions;
  private final int[] sentence;

  /** How much of it the vector under construction holds. */
  double amount;

  private long identity;

  RuleApplication(Rule rule, int[] sentence, int[] positions) {
    this.rule = rule;
    this.sentence = sentence;
    this.positions = positions;
  }

  static RuleApplication of(Derivation node, int[] sentence) {
    Edge edge = node.edge(sentence);
    int[] positions = new int[node.rule().source().length + 1];
    Arrays.setAll(positions, edge::position);
    return new RuleApplication(node.rule(), sentence, positions);
  }

  public final int start() {
    return positions[0];
  }

  public final int end() {
    return positions[positions.length - 1];
  }

  /**
   * A hash of the rule and its place. Summed over rule applications, it identifies a derivation.
   */
  final long identity() {
    if (identity == 0) {
      identity = hash();
    }
    return identity;
  }

  private long hash() {
    long hash = rule.fingerprint();
    for (int position : positions) {
      hash = hash * 1_000_003 + position;
    }
    return HashCommon.murmurHash3(hash);
  }

  @Override
  public final Rule rule() {
    return rule;
  }

  @Override
  public final int[] sentence() {
    return sentence;
  }

  @Override
  public final int position(int symbol) {
    return positions[symbol];
  }
}
