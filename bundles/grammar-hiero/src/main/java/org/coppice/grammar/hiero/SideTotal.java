package org.coppice.grammar.hiero;

import java.util.List;
import org.coppice.core.grammar.Tally;

/**
 * The counts of a source side. Added rules stay out of the totals of extracted ones, whose
 * probabilities are thus the same with and without them.
 */
record SideTotal(double extracted, double added) {
  static SideTotal of(List<Tally> side) {
    double extracted = 0;
    double added = 0;
    for (Tally tally : side) {
      extracted += tally.added() ? 0 : tally.joint();
      added += tally.added() ? tally.joint() : 0;
    }
    return new SideTotal(extracted, added);
  }

  /** The total of a rule's target side, given that of the extracted rules. */
  static double targetSeenBy(Tally tally, double extracted) {
    return tally.added() ? extracted + tally.joint() : extracted;
  }

  /** The total of a rule's source side. */
  double seenBy(Tally tally) {
    return tally.added() ? extracted + added : extracted;
  }
}
