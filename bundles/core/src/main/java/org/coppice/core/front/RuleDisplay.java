package org.coppice.core.front;

import org.coppice.api.grammar.Rule;

/** How a rule is shown to people, where that differs from how a table holds it. */
public final class RuleDisplay {
  private RuleDisplay() {}

  /** A probability as such, and not as its logarithm; any other score as it is. */
  public static double score(String name, float stored) {
    return name.startsWith("p(") || name.startsWith("lex(") ? Math.exp(stored) : stored;
  }

  /** The source side with its gaps numbered, as those of the target side are. */
  public static int[] source(Rule rule) {
    int[] side = rule.source().clone();
    int gaps = 0;
    for (int i = 0; i < side.length; i++) {
      side[i] = Rule.isGap(side[i]) ? Rule.gap(gaps++) : side[i];
    }
    return side;
  }
}
