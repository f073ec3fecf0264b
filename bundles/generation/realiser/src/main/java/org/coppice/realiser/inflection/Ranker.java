package org.coppice.realiser.inflection;

import java.io.IOException;
import org.coppice.core.io.BinaryOutput;

/** A log-linear model of a choice, over hashed features. Safe for concurrent use once trained. */
final class Ranker {
  private static final float RATE = 0.15f;
  private static final double NEGLIGIBLE = 0.005;

  private final float[] weights;
  private final int shift;

  Ranker(float[] weights) {
    this.weights = weights;
    this.shift = Long.SIZE - Integer.numberOfTrailingZeros(weights.length);
  }

  /** An untrained model with room for about this many features. */
  static Ranker sized(long features) {
    return new Ranker(
        new float[(int) Long.highestOneBit(Math.max(1 << 14, Math.min(features, 1 << 22)))]);
  }

  void write(BinaryOutput out) throws IOException {
    out.writeFloats(weights);
  }

  /** The best candidate; the first of equals. */
  int best(Choice choice) {
    int best = 0;
    float most = Float.NEGATIVE_INFINITY;
    for (int i = 0; i < choice.size() && choice.size() > 1; i++) {
      float score = score(choice.features(i));
      if (score > most) {
        most = score;
        best = i;
      }
    }
    return best;
  }

  private float score(long[] features) {
    float sum = 0;
    for (long feature : features) {
      sum += weights[(int) (feature >>> shift)];
    }
    return sum;
  }

  /** Trains the model by AdaGrad. It belongs to one thread. */
  final class Trainer {
    private final float[] squares = new float[weights.length];

    void learn(Choice choice, int right) {
      long[][] features = new long[choice.size()][];
      double[] shares = new double[choice.size()];
      double most = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < shares.length; i++) {
        features[i] = choice.features(i);
        shares[i] = score(features[i]);
        most = Math.max(most, shares[i]);
      }
      double total = 0;
      for (int i = 0; i < shares.length; i++) {
        shares[i] = StrictMath.exp(shares[i] - most);
        total += shares[i];
      }
      for (int i = 0; i < shares.length; i++) {
        double error = (i == right ? 1 : 0) - shares[i] / total;
        for (int f = 0; f < features[i].length && Math.abs(error) > NEGLIGIBLE; f++) {
          int slot = (int) (features[i][f] >>> shift);
          squares[slot] += (float) (error * error);
          weights[slot] += (float) (RATE * error / Math.sqrt(0.1 + squares[slot]));
        }
      }
    }
  }
}
