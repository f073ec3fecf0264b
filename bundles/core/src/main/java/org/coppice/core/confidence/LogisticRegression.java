package org.coppice.core.confidence;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Predicts a share from 0 to 1. It is fitted for the least cross-entropy, with a Gaussian prior on
 * the weights of the standardised features.
 *
 * @param scales the inverse of each feature's standard deviation, or 0 for a constant
 */
record LogisticRegression(double[] means, double[] scales, double[] weights, double bias) {
  /** In standard deviations. What lies far outside the fitted range does not decide alone. */
  private static final double FARTHEST = 4;

  private static final int MOST_SWEEPS = 500;
  private static final double TOLERANCE = 1e-7;

  double predict(double[] features) {
    double sum = bias;
    for (int j = 0; j < weights.length; j++) {
      sum += weights[j] * standardised(features, j);
    }
    return sigmoid(sum);
  }

  /** The same over the features at these indices, where -1 stands for one without weight. */
  LogisticRegression select(int[] indices) {
    UnaryOperator<double[]> pick =
        all -> Arrays.stream(indices).mapToDouble(at -> at < 0 ? 0 : all[at]).toArray();
    return new LogisticRegression(pick.apply(means), pick.apply(scales), pick.apply(weights), bias);
  }

  private double standardised(double[] features, int j) {
    return Math.max(-FARTHEST, Math.min(FARTHEST, (features[j] - means[j]) * scales[j]));
  }

  private static double sigmoid(double x) {
    return 1 / (1 + StrictMath.exp(-x));
  }

  /**
   * Fits by coordinate descent. A step uses the bound of 1/4 on the sigmoid's slope, so it never
   * overshoots.
   *
   * @param precision that of the prior
   */
  static LogisticRegression fit(List<double[]> examples, double[] shares, double precision) {
    int size = examples.get(0).length;
    LogisticRegression scaling =
        new LogisticRegression(new double[size], new double[size], new double[size], 0);
    double[][] columns = new double[size + 1][];
    for (int feature = 0; feature < size; feature++) {
      int j = feature;
      double mean = examples.stream().mapToDouble(one -> one[j]).average().orElseThrow();
      double variance =
          examples.stream()
              .mapToDouble(one -> (one[j] - mean) * (one[j] - mean))
              .average()
              .orElseThrow();
      scaling.means[j] = mean;
      scaling.scales[j] = variance < 1e-12 ? 0 : 1 / Math.sqrt(variance);
      columns[j] = examples.stream().mapToDouble(one -> scaling.standardised(one, j)).toArray();
    }
    columns[size] = examples.stream().mapToDouble(one -> 1).toArray();
    double[] weights = new double[size + 1];
    double[] sums = new double[shares.length];
    double change = Double.POSITIVE_INFINITY;
    for (int sweep = 0; sweep < MOST_SWEEPS && change > TOLERANCE; sweep++) {
      change = 0;
      for (int j = size; j >= 0; j--) {
        double step = step(columns[j], weights[j], j == size ? 0 : precision, sums, shares);
        weights[j] += step;
        change = Math.max(change, Math.abs(step));
      }
    }
    return new LogisticRegression(
        scaling.means, scaling.scales, Arrays.copyOf(weights, size), weights[size]);
  }

  /** The change of one weight, which is also added to each example's sum. */
  private static double step(
      double[] column, double weight, double precision, double[] sums, double[] shares) {
    double gradient = -precision * weight;
    double curvature = precision;
    for (int i = 0; i < column.length; i++) {
      gradient += (shares[i] - sigmoid(sums[i])) * column[i];
      curvature += column[i] * column[i] / 4;
    }
    double step = curvature == 0 ? 0 : gradient / curvature;
    for (int i = 0; i < column.length; i++) {
      sums[i] += step * column[i];
    }
    return step;
  }
}
