package org.coppice.realiser.precedence;

import java.util.List;

/** Minimum Bayes risk choice among a domain's likely orders (Kumar and Byrne 2004). */
final class MinimumBayesRisk {
  private MinimumBayesRisk() {}

  /** The order with the most right neighbours in expectation. The scores are scaled first. */
  static int[] of(List<OrderSearch.Order> orders, float scale) {
    int[] best = orders.get(0).items();
    if (orders.size() < 3) {
      return best;
    }
    float[] shares = OrderSearch.probabilities(orders, scale);
    int[][] successors = new int[orders.size()][];
    for (int i = 0; i < successors.length; i++) {
      successors[i] = successors(orders.get(i).items());
    }
    float most = 0;
    for (int i = 0; i < shares.length; i++) {
      float expected = 0;
      for (int j = 0; j < shares.length; j++) {
        expected += shares[j] * agreement(successors[i], successors[j]);
      }
      if (expected > most) {
        most = expected;
        best = orders.get(i).items();
      }
    }
    return best;
  }

  /** What follows each item and the boundary. */
  private static int[] successors(int[] order) {
    int[] next = new int[order.length + 1];
    int previous = order.length;
    for (int item : order) {
      next[previous] = item;
      previous = item;
    }
    next[previous] = order.length;
    return next;
  }

  private static int agreement(int[] a, int[] b) {
    int same = 0;
    for (int i = 0; i < a.length; i++) {
      same += a[i] == b[i] ? 1 : 0;
    }
    return same;
  }
}
