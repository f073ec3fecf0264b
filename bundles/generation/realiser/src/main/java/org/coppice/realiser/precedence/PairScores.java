package org.coppice.realiser.precedence;

/**
 * A number for each way that one item of a domain can stand before another: scores, or their
 * gradient. An order's score is the sum over the ways that it realises.
 */
final class PairScores {
  /** Anywhere before. */
  static final int BEFORE = 0;

  /** Directly before, and left of the head. */
  static final int NEXT_ON_LEFT = 1;

  /** Directly before, and not left of the head. */
  static final int NEXT_ON_RIGHT = 2;

  /** Anywhere before, and right of the head. */
  static final int BEFORE_ON_RIGHT = 3;

  static final int WAYS = 4;

  /** A smaller gradient is not worth an update. */
  private static final float NEGLIGIBLE = 0.01f;

  final float[] values;
  final int size;

  /** Zeros for a domain with this many items, and its boundary. */
  PairScores(int size) {
    this.size = size;
    this.values = new float[(size + 1) * (size + 1) * WAYS];
  }

  /** Where the numbers of a pair start. */
  int at(int first, int second) {
    return (first * (size + 1) + second) * WAYS;
  }

  float get(int first, int second, int way) {
    return values[at(first, second) + way];
  }

  /** Adds to the four numbers of the pair that starts at a place. */
  void addPair(int at, float before, float nextOnLeft, float nextOnRight, float beforeOnRight) {
    values[at + BEFORE] += before;
    values[at + NEXT_ON_LEFT] += nextOnLeft;
    values[at + NEXT_ON_RIGHT] += nextOnRight;
    values[at + BEFORE_ON_RIGHT] += beforeOnRight;
  }

  boolean isNegligible(int at) {
    float sum = 0;
    for (int way = 0; way < WAYS; way++) {
      sum += Math.abs(values[at + way]);
    }
    return sum < NEGLIGIBLE;
  }

  /** Adds to every number that an order realises. */
  void add(int[] order, float amount) {
    int previous = size;
    boolean pastHead = false;
    for (int i = 0; i < size; i++) {
      values[at(previous, order[i]) + (pastHead ? NEXT_ON_RIGHT : NEXT_ON_LEFT)] += amount;
      for (int j = i + 1; j < size; j++) {
        values[at(order[i], order[j]) + BEFORE] += amount;
        values[at(order[i], order[j]) + BEFORE_ON_RIGHT] += pastHead ? amount : 0;
      }
      pastHead |= order[i] == 0;
      previous = order[i];
    }
    values[at(previous, size) + NEXT_ON_RIGHT] += amount;
  }
}
