package org.coppice.lm;

import java.util.Optional;

/** The three discounts of one order (Chen and Goodman 1998, equation 26). */
record Discounts(double one, double two, double more) {
  /** KenLM's values for text whose counts give no estimate. */
  static final Discounts FALLBACK = new Discounts(0.5, 1, 1.5);

  /** The highest count whose frequency {@link #estimate} reads. */
  static final int MAX_COUNT = 4;

  /**
   * Estimates the discounts, if the text allows it.
   *
   * @param having how many n-grams have each count
   */
  static Optional<Discounts> estimate(long[] having) {
    double y = having[1] / (having[1] + 2.0 * having[2]);
    double one = 1 - 2 * y * having[2] / having[1];
    double two = 2 - 3 * y * having[3] / having[2];
    double more = 3 - 4 * y * having[4] / having[3];
    // An empty class of counts gives NaN or minus infinity, and fails here too.
    return one > 0 && two > 0 && more > 0
        ? Optional.of(new Discounts(one, two, more))
        : Optional.empty();
  }

  double of(int count) {
    return switch (count) {
      case 0 -> 0;
      case 1 -> one;
      case 2 -> two;
      default -> more;
    };
  }
}
