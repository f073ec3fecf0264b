package org.coppice.api.grammar;

import java.io.Serializable;
import java.util.List;

/**
 * What the rules of one table have in common.
 *
 * @param scores the name of each of {@link Rule#scores}, which is also its feature's name
 * @param labels the name of each label; Hiero has only {@code X}
 * @param discounts the share of its count that smoothing takes from a rule seen in 1, 2, ... pairs;
 *     a rule seen more often keeps all. Empty without smoothing
 */
public record TableSchema(List<String> scores, List<String> labels, List<Double> discounts)
    implements Serializable {
  /** The score that is the log of a rule's count over its source side's, smoothed or not. */
  public static final String TARGET_GIVEN_SOURCE = "p(e|f)";

  /** The score that is the log of a rule's count over its target side's, smoothed or not. */
  public static final String SOURCE_GIVEN_TARGET = "p(f|e)";

  /** The lexical weight of the target side (Koehn, Och and Marcu, 2003), as a log. */
  public static final String LEXICAL_TARGET_GIVEN_SOURCE = "lex(e|f)";

  /** The lexical weight of the source side, as a log. */
  public static final String LEXICAL_SOURCE_GIVEN_TARGET = "lex(f|e)";

  /** Copies the lists. */
  public TableSchema {
    scores = List.copyOf(scores);
    labels = List.copyOf(labels);
    discounts = List.copyOf(discounts);
  }

  /** The schema of a table without smoothing. */
  public TableSchema(List<String> scores, List<String> labels) {
    this(scores, labels, List.of());
  }

  /** What smoothing leaves of a rule's count. */
  public double discounted(double joint, int pairs) {
    return pairs < 1 || pairs > discounts.size() ? joint : joint * (1 - discounts.get(pairs - 1));
  }
}
