package org.coppice.api.grammar;

import org.jspecify.annotations.Nullable;

/**
 * Which rules a search wants. Nobody changes the arrays.
 *
 * @param source symbols that the source side must hold in a row; {@link Rule#GAP} is any gap
 * @param target likewise for the target side
 * @param exact whether a side that is given must hold nothing else
 * @param label a label that the rule or one of its gaps must have, or {@link #ANY_LABEL}
 * @param minCount the lowest joint count
 * @param tree a fragment that the rule's tree must hold somewhere
 */
public record RuleQuery(
    int[] source,
    int[] target,
    boolean exact,
    int label,
    double minCount,
    @Nullable TreePattern tree) {
  /** No condition on labels. */
  public static final int ANY_LABEL = -1;

  /** A query with no condition on trees. */
  public RuleQuery(int[] source, int[] target, boolean exact, int label, double minCount) {
    this(source, target, exact, label, minCount, null);
  }
}
