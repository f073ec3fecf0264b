package org.coppice.lm;

/**
 * The minimal state of a phrase (Heafield et al. 2011, "Left language model state for syntactic
 * machine translation"). Each side is one node, where theirs is a list, so all of it fits a long:
 *
 * <ul>
 *   <li><i>left</i>, the longest prefix whose score the words before the phrase can change;
 *   <li><i>full</i>, whether the phrase goes on after that prefix;
 *   <li><i>right</i>, the longest suffix that can affect the next word.
 * </ul>
 */
final class PhraseState {
  /** The state of no words. */
  static final long EMPTY = 0;

  private static final long FULL = 1L << Integer.SIZE;
  private static final long RIGHT = FULL - 1;

  private PhraseState() {}

  static long of(int left, boolean full, int right) {
    return (long) left << (Integer.SIZE + 1) | (full ? FULL : 0) | right;
  }

  static int left(long state) {
    return (int) (state >>> (Integer.SIZE + 1));
  }

  static boolean isFull(long state) {
    return (state & FULL) != 0;
  }

  static int right(long state) {
    return (int) state;
  }

  static long withRight(long state, int right) {
    return (state & ~RIGHT) | right;
  }

  /** The state without what later words can neither see nor change: the left of a full phrase. */
  static long open(long state) {
    return isFull(state) ? state & (FULL | RIGHT) : state;
  }

  /** A number of 0 or more for all that the words before a phrase can tell about it. */
  static int seenFromLeft(long state) {
    return (int) (state >>> Integer.SIZE);
  }

  /** Likewise for the words after it. A phrase that is not full is all in its left node. */
  static int seenFromRight(long state) {
    return isFull(state) ? right(state) << 1 | 1 : seenFromLeft(state);
  }
}
