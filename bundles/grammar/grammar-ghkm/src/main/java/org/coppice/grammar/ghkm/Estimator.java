package org.coppice.grammar.ghkm;

import it.unimi.dsi.fastutil.HashCommon;
import org.coppice.api.grammar.Rule;
import org.coppice.core.grammar.TargetTotals;

/** What the paper's rule probability is conditioned on. */
public enum Estimator {
  /** The label of the rule's root. A pair's count is shared equally among its derivations. */
  ROOT("p(rule|root)"),
  /** The rule's whole tree side. Each occurrence of a rule counts 1. */
  TREE_SIDE("p(rule|tree)");

  private final String score;

  Estimator(String score) {
    this.score = score;
  }

  /** The name of the probability in a table. */
  String score() {
    return score;
  }

  /** A well-mixed hash of the whole tree side of a rule. */
  static long treeSide(Rule rule) {
    long hash = TargetTotals.side(rule);
    for (int code : rule.tree()) {
      hash = HashCommon.murmurHash3(hash + code);
    }
    return hash;
  }
}
