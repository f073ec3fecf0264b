package org.coppice.grammar.ghkm;

import java.util.Arrays;
import org.coppice.core.hypergraph.InsideOutside;

/**
 * The two steps of EM over derivation forests (Galley et al. 2006). Rules and conditions are
 * numbers. A rule's condition is its root or its whole tree side, as the {@link Estimator} says.
 * {@link ShardedEm} runs the steps over a corpus.
 */
final class ExpectationMaximization {
  /** A count that has underflowed stays just above 0, so that every log is finite. */
  static final double LEAST_COUNT = Double.MIN_NORMAL;

  private ExpectationMaximization() {}

  /**
   * The E step for one pair: adds to each rule's count how often the pair is expected to use it.
   *
   * @param rules the rule of each edge
   * @return the pair's log-likelihood
   */
  static double expect(
      DerivationForest forest, int[] rules, double[] logProbabilities, double[] counts) {
    double[] logWeights = new double[rules.length];
    Arrays.setAll(logWeights, edge -> logProbabilities[rules[edge]]);
    InsideOutside pass = forest.insideOutside(logWeights);
    double[] posteriors = pass.posteriors();
    for (int edge = 0; edge < rules.length; edge++) {
      counts[rules[edge]] += posteriors[edge];
    }
    return pass.score();
  }

  /** The count of each condition, given all its rules. There are no more conditions than rules. */
  static double[] totals(double[] counts, int[] conditions) {
    double[] totals = new double[counts.length];
    for (int rule = 0; rule < counts.length; rule++) {
      totals[conditions[rule]] += counts[rule] + LEAST_COUNT;
    }
    return totals;
  }

  /** The M step: the log of each rule's share of its condition's count. */
  static double[] maximise(double[] counts, int[] conditions, double[] totals) {
    double[] logProbabilities = new double[counts.length];
    Arrays.setAll(
        logProbabilities,
        rule -> Math.log((counts[rule] + LEAST_COUNT) / totals[conditions[rule]]));
    return logProbabilities;
  }
}
