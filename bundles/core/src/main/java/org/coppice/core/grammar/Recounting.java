package org.coppice.core.grammar;

import java.util.Arrays;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;

/**
 * Brings a rule's two probabilities in line with changed counts. The discounts, and any mass that
 * smoothing gave back, stay as they were estimated. Immutable.
 */
public final class Recounting {
  private final TableSchema schema;
  private final int givenSource;
  private final int givenTarget;

  /** For the rules of one table. */
  public Recounting(TableSchema schema) {
    this.schema = schema;
    this.givenSource = schema.scores().indexOf(TableSchema.TARGET_GIVEN_SOURCE);
    this.givenTarget = schema.scores().indexOf(TableSchema.SOURCE_GIVEN_TARGET);
  }

  /** The scores of a rule if it had these counts. A rule with a count of 0 is a new one. */
  public float[] scores(Rule rule, Rule.Counts counts) {
    float[] scores = Arrays.copyOf(rule.scores(), schema.scores().size());
    Rule.Counts old = rule.counts();
    double before = schema.discounted(old.joint(), old.pairs());
    double after = schema.discounted(counts.joint(), counts.pairs());
    if (givenSource >= 0) {
      scores[givenSource] =
          moved(scores[givenSource], before, old.source(), after, counts.source());
    }
    if (givenTarget >= 0) {
      scores[givenTarget] =
          moved(scores[givenTarget], before, old.target(), after, counts.target());
    }
    return scores;
  }

  private static float moved(
      float score, double count, double total, double newCount, double newTotal) {
    if (count == newCount && total == newTotal) {
      return score;
    }
    double givenBack = count == 0 ? 0 : Math.max(0, Math.exp(score) * total - count);
    return (float) Math.log((newCount + givenBack) / newTotal);
  }
}
