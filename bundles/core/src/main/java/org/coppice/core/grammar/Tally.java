package org.coppice.core.grammar;

import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;

/**
 * All that a corpus says about one rule.
 *
 * @param body its sides, labels and tree
 * @param links its most frequent links
 * @param joint the sum of its counts
 * @param pairs as in {@link Rule.Counts}
 * @param added whether all its instances were of the kind {@code ADDED}
 * @param minimal whether any was
 */
public record Tally(
    Rule body, Links links, float joint, int pairs, boolean added, boolean minimal) {
  /** The whole rule, given its scores and the totals of its sides. */
  public Rule toRule(float[] scores, double sourceTotal, double targetTotal) {
    return new Rule(
        added ? Rule.Kind.ADDED : Rule.Kind.EXTRACTED,
        body.label(),
        body.source(),
        body.target(),
        body.gapLabels(),
        links,
        scores,
        new Rule.Counts(joint, (float) sourceTotal, (float) targetTotal, pairs),
        body.tree());
  }
}
