package org.coppice.align;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** Favours links near the diagonal of a pair (Dyer et al. 2013, section 2). Immutable. */
final class DiagonalPrior implements Serializable {
  private static final double MIN_TENSION = 0.1;
  private static final double MAX_TENSION = 14;
  private static final double PRECISION = 0.1;

  private final double tension;
  private final AtomicReferenceArray<double @Nullable []> curves =
      new AtomicReferenceArray<>(SentencePairs.MAX_LENGTH + 1);

  DiagonalPrior(double tension) {
    this.tension = tension;
  }

  /**
   * The prior under which, in pairs of these {@link CorpusCounts#shapes}, links lie this far from
   * the diagonal on average.
   */
  static DiagonalPrior fit(Map<List<Integer>, Integer> shapes, double meanDistance) {
    double low = MIN_TENSION;
    double high = MAX_TENSION;
    while (high - low > PRECISION) {
      DiagonalPrior middle = new DiagonalPrior((low + high) / 2);
      double excess = 0;
      for (Map.Entry<List<Integer>, Integer> shape : shapes.entrySet()) {
        int targets = shape.getKey().get(1);
        double expected = middle.expectedDistance(shape.getKey().get(0), targets);
        excess += shape.getValue() * (expected - targets * meanDistance);
      }
      if (excess > 0) {
        low = middle.tension;
      } else {
        high = middle.tension;
      }
    }
    return new DiagonalPrior(low);
  }

  private double expectedDistance(int sources, int targets) {
    double[] sourceCurve = curve(sources);
    double[] targetCurve = curve(targets);
    double sum = 0;
    for (int j = 0; j < targets; j++) {
      double mass = 0;
      double distance = 0;
      for (int i = 0; i < sources; i++) {
        double weight = weight(sourceCurve[i], targetCurve[j]);
        mass += weight;
        distance += weight * distance(i, sources, j, targets);
      }
      sum += distance / mass;
    }
    return sum;
  }

  double tension() {
    return tension;
  }

  /** A point for each position of a sentence, which {@link #weight} compares. */
  double[] curve(int length) {
    double[] curve = curves.get(length);
    if (curve == null) {
      curve = new double[length];
      Arrays.setAll(curve, at -> Math.exp(tension * (at + 1) / length));
      curves.set(length, curve);
    }
    return curve;
  }

  /** exp(-tension * distance), from two points and with no call of exp. */
  static double weight(double point, double other) {
    return point < other ? point / other : other / point;
  }

  static double distance(int source, int sources, int target, int targets) {
    return Math.abs((source + 1.0) / sources - (target + 1.0) / targets);
  }
}
