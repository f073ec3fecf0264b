package org.coppice.api.lm;

import org.coppice.api.text.Vocabulary;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Scores target phrases that are built bottom-up. Immutable and thread-safe.
 *
 * <p>All that a phrase can tell its future neighbours is one {@code long}, its state. The decoder
 * merges phrases of equal state, so states should forget all they can.
 */
@ConsumerType
public interface TargetModel {
  /** Joins words and phrases. It belongs to one thread. */
  @ConsumerType
  interface Scorer {
    /**
     * Scores a rule's target side.
     *
     * @param target words and gaps, as in a rule; {@link Vocabulary#START} may come first and
     *     {@link Vocabulary#END} last
     * @param gapStates the state of the phrase in each gap, by gap index; it may be longer
     * @return the natural log that this step adds to the scores of the gaps' phrases. The first
     *     words of a phrase get an estimate, which later steps correct, so the sum over a tree that
     *     starts with {@code START} is exact
     */
    float join(int[] target, long[] gapStates);

    /** The state of the phrase that the last {@link #join} made. */
    long state();

    /** Guesses the log probability of a target side's words, whatever fills its gaps. */
    float estimate(int[] target);
  }

  /** A new scorer. */
  Scorer scorer();

  /** Whether the model has seen this word. */
  boolean knows(int word);
}
