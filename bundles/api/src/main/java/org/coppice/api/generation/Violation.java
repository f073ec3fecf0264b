package org.coppice.api.generation;

/**
 * Evidence that a grammar breaks a condition that greedy generation relies on.
 *
 * @param first the words and category of one sign; for dominance, the one that was adjoined
 * @param second those of the sign that it combined with
 * @param rule the rule that combined them
 * @param otherRule for precedence, the rule that combines them in the other order; for dominance,
 *     the rule above them that no longer applies
 */
public record Violation(
    Condition condition, String first, String second, String rule, String otherRule) {
  /** The two conditions of Poznanski, Beaven and Whitelock (1995). */
  public enum Condition {
    /** Two signs combine in one order only. */
    PRECEDENCE,
    /** Adjunction at the highest possible place leaves the phrases above it well-formed. */
    DOMINANCE
  }

  /** One line for the grammar's author. */
  public String message() {
    return switch (condition) {
      case PRECEDENCE ->
          "precedence monotonicity fails: %s and %s combine in both orders, by %s and by %s"
              .formatted(first, second, rule, otherRule);
      case DOMINANCE ->
          "dominance monotonicity fails: adjoining %s to %s by %s undoes the phrase made by %s"
              .formatted(first, second, rule, otherRule);
    };
  }
}
