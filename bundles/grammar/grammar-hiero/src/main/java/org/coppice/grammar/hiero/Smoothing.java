package org.coppice.grammar.hiero;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Ways to smooth rule probabilities (Foster, Kuhn and Johnson, 2006). Both need whole counts, and
 * so work on the number of pairs that gave a rule.
 */
public enum Smoothing {
  /** Relative frequencies. */
  NONE,
  /**
   * A rule seen in r pairs counts as seen in (r + 1) n(r + 1) / n(r), for r up to 9. A fractional
   * count loses the same share.
   */
  GOOD_TURING,
  /**
   * A fixed discount of n(1) / (n(1) + 2 n(2)), given back in proportion to the number of distinct
   * rules that the other side has.
   */
  KNESER_NEY;

  private static final int GOOD_TURING_PAIRS = 9;

  /** Past this many pairs, Kneser-Ney's discount is under a hundredth of the count, and ignored. */
  private static final int KNESER_NEY_PAIRS = 128;

  /**
   * The share that a rule seen in 1, 2, ... pairs loses.
   *
   * @param n how many rules were seen in exactly so many pairs
   */
  List<Double> discounts(IntToLongFunction n) {
    return switch (this) {
      case NONE -> List.of();
      case GOOD_TURING -> goodTuring(n);
      case KNESER_NEY -> kneserNey(n);
    };
  }

  /** Sparse counts of counts are noisy, so a discount never exceeds that of a rarer rule. */
  private static List<Double> goodTuring(IntToLongFunction n) {
    List<Double> discounts = new ArrayList<>();
    double most = 1;
    for (int r = 1; r <= GOOD_TURING_PAIRS; r++) {
      double kept = (r + 1.0) * n.applyAsLong(r + 1) / n.applyAsLong(r) / r;
      most = kept > 0 && kept < 1 ? Math.min(most, 1 - kept) : 0;
      discounts.add(most);
    }
    return discounts;
  }

  /** Half a pair is used where a small corpus leaves the estimate undefined. */
  private static List<Double> kneserNey(IntToLongFunction n) {
    double estimate = n.applyAsLong(1) / (n.applyAsLong(1) + 2.0 * n.applyAsLong(2));
    double discount = estimate > 0 && estimate < 1 ? estimate : 0.5;
    return IntStream.rangeClosed(1, KNESER_NEY_PAIRS).mapToObj(pairs -> discount / pairs).toList();
  }
}
