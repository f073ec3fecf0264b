package org.coppice.core.grammar;

import java.util.List;

/**
 * The counts of a source side, by the kind of its rules. Added rules stay out of the totals of
 * extracted ones, whose probabilities are thus the same with and without them.
 */
public record SideTotal(double extracted, double added) {
  /** The sums of a side's tallies. */
  public static SideTotal of(List<Tally> side) {
    double extracted = 0;
    double added = 0;
    for (Tally tally : side) {
      extracted += tally.added() ? 0 : tally.joint();
      added += tally.added() ? tally.joint() : 0;
    }
    return new SideTotal(extracted, added);
  }

  /** The total of a rule's target side, given that of the extracted rules. */
  public static double targetSeenBy(Tally tally, double extracted) {
    return tally.added() ? extracted + tally.joint() : extracted;
  }

  /** The total of a rule's source side. */
  public double seenBy(Tally tally) {
    return tally.added() ? extracted + added : extracted;
  }
}
