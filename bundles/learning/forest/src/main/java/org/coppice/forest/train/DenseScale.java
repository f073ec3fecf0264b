package org.coppice.forest.train;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.coppice.api.model.FeatureSpace;
import org.coppice.core.model.WeightVector;

/**
 * Finds the factor on the tuned dense weights. Tuning for BLEU leaves their scale open, but in a
 * forest it sets how peaked the probabilities are, and so which rivals count in a gradient.
 */
final class DenseScale {
  /** The summed size of the weights of a model that is about right. */
  private static final double USUAL_NORM = 3;

  private static final int MAX_STEPS = 6;

  private DenseScale() {}

  /** The weights times a factor. A template's total gets 1 if it is learned, and else 0. */
  static WeightVector scaled(
      double[] dense, double factor, FeatureSpace features, List<String> templates) {
    double[] scaled = new double[dense.length];
    for (int i = 0; i < dense.length; i++) {
      String name = features.denseNames().get(i);
      scaled[i] =
          !features.sparseNames().contains(name)
              ? factor * dense[i]
              : templates.contains(name) ? 1 : 0;
    }
    return WeightVector.of(scaled);
  }

  /** A factor that will do for bi-parsing a sample. */
  static double guess(double[] dense, FeatureSpace features) {
    double norm =
        Arrays.stream(scaled(dense, 1, features, List.of()).denseWeights()).map(Math::abs).sum();
    return norm > 0 ? USUAL_NORM / norm : 1;
  }

  /** Brackets the factor with the lowest loss between doublings, and fits a parabola there. */
  static double calibrate(double guess, DoubleUnaryOperator loss) {
    double factor = guess;
    double below = loss.applyAsDouble(factor / 2);
    double here = loss.applyAsDouble(factor);
    double above = loss.applyAsDouble(factor * 2);
    for (int step = 0; step < MAX_STEPS && Math.min(below, above) < here; step++) {
      if (above < below) {
        factor *= 2;
        below = here;
        here = above;
        above = loss.applyAsDouble(factor * 2);
      } else {
        factor /= 2;
        above = here;
        here = below;
        below = loss.applyAsDouble(factor / 2);
      }
    }
    double curvature = below + above - 2 * here;
    // A sample so small or easy that the loss never turns says nothing about the scale.
    return Math.min(below, above) >= here && curvature > 0
        ? factor * Math.pow(2, (below - above) / (2 * curvature))
        : guess;
  }
}
