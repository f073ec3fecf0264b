package org.coppice.api.grammar;

/**
 * Which rules a search wants. Nobody changes the arrays.
 *
 * @param source symbols that the source side must hold in a row; {@link Rule#GAP} is any gap
 * @param target likewise for the target side
 * @param exact whether a side that is given must hold nothing else
 * @param label a label that the rule or one of its gaps must have, or {@link #ANY_LABEL}
 * @param minCount the lowest joint count
 */
public record RuleQuery(int[] source, int[] target, boolean exact, int label, double minCount) {
  /** No condition on labels. */
  public static final int ANY_LABEL = -1;
}
