package org.coppice.core.grammar;

import java.io.Serializable;
import java.util.Comparator;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;

/** The order of a source side's rules in a table, which decides those that a limit keeps. */
public final class RuleOrder {
  private RuleOrder() {}

  /**
   * Added rules last, and before them by p(e|f) times the square roots of the lexical weights,
   * which tell apart the many rules that were seen once. Scores that the schema lacks are left out.
   * It is serializable.
   */
  public static Comparator<Rule> bestFirst(TableSchema schema) {
    float[] weights = new float[schema.scores().size()];
    for (int i = 0; i < weights.length; i++) {
      weights[i] =
          switch (schema.scores().get(i)) {
            case TableSchema.TARGET_GIVEN_SOURCE -> 1;
            case TableSchema.LEXICAL_TARGET_GIVEN_SOURCE, TableSchema.LEXICAL_SOURCE_GIVEN_TARGET ->
                0.5f;
            default -> 0;
          };
    }
    return (Comparator<Rule> & Serializable)
        (a, b) -> {
          int added = Boolean.compare(a.kind() == Rule.Kind.ADDED, b.kind() == Rule.Kind.ADDED);
          return added != 0 ? added : Float.compare(merit(b, weights), merit(a, weights));
        };
  }

  private static float merit(Rule rule, float[] weights) {
    float sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * rule.scores()[i];
    }
    return sum;
  }
}
