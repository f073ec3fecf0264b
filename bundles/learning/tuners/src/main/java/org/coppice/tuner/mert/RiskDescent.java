package org.coppice.tuner.mert;

import java.util.Arrays;
import org.coppice.core.concurrent.Workers;

/**
 * Minimum risk training (Smith and Eisner 2006): climbs {@link ExpectedBleu} by Adam (Kingma and Ba
 * 2015), under a Gaussian prior. Both measure a weight by how far it moves the scores of a list.
 *
 * @param prior the weights that tuning started from
 * @param caution the strength of the prior, for a dev set of one sentence
 * @param perplexity how many candidates of a sentence share its probability at the start
 */
record RiskDescent(double[] prior, double caution, double perplexity) implements Optimiser {
  private static final int STEPS = 60;
  private static final double FIRST_RATE = 0.25;
  private static final double MOMENTUM = 0.7;
  private static final double MEMORY = 0.95;

  /** The sharpness is sought between 2 to the power of minus this and of this. */
  private static final double OCTAVES = 16;

  private static final int BISECTIONS = 12;

  @Override
  public double[] optimise(KBestPool pool, double[] start, long seed, Workers workers) {
    int features = start.length;
    int[] fixed = pool.fixedFeatures(features);
    ExpectedBleu objective = new ExpectedBleu(pool.alsoTuning(fixed), workers);
    double sharpness = sharpness(objective, start);
    double[] spreads = pool.spreads(start);
    double[] weights = start.clone();
    // The fixed weights may grow together. If they could not, the others would grow in their stead,
    // to sharpen the lists.
    double fixedScale = 1;
    double[] ofFixed = new double[features];
    Arrays.stream(fixed).forEach(i -> ofFixed[i] = start[i]);
    double fixedUnit = sharpness * pool.scoreSpread(ofFixed);
    Adam adam = new Adam(features + 1);
    for (int step = 1; step <= STEPS; step++) {
      double[] gradient = new double[features];
      objective.evaluate(times(sharpness, weights), gradient);
      double rate = FIRST_RATE * (STEPS + 1 - step) / STEPS;
      for (int i : pool.tunable()) {
        double unit = sharpness * spreads[i];
        double drift = (weights[i] - fixedScale * prior[i]) * unit;
        double slope = gradient[i] / spreads[i] - caution * drift / pool.sentences().size();
        weights[i] += rate * adam.direction(i, slope, step) / unit;
      }
      double outwards = Arrays.stream(fixed).mapToDouble(i -> gradient[i] * start[i]).sum();
      fixedScale += fixedUnit > 0 ? rate * adam.direction(features, outwards, step) / fixedUnit : 0;
      fixedScale = Math.max(1, fixedScale);
      for (int i : fixed) {
        weights[i] = fixedScale * start[i];
      }
    }
    // Climbing also sharpens the lists. Undoing that keeps the weights comparable with the prior.
    double factor = fixed.length == 0 ? sharpness(objective, weights) / sharpness : 1 / fixedScale;
    Arrays.stream(pool.tunable()).forEach(i -> weights[i] *= factor);
    Arrays.stream(fixed).forEach(i -> weights[i] = start[i]);
    return LengthFit.fit(pool, weights);
  }

  /** The running means of some slopes, and of their squares. */
  private static final class Adam {
    private final double[] mean;
    private final double[] square;

    Adam(int size) {
      mean = new double[size];
      square = new double[size];
    }

    /** Takes in a slope, and returns the step for a rate of 1. */
    double direction(int i, double slope, int step) {
      mean[i] = MOMENTUM * mean[i] + (1 - MOMENTUM) * slope;
      square[i] = MEMORY * square[i] + (1 - MEMORY) * slope * slope;
      double size = Math.sqrt(square[i] / (1 - Math.pow(MEMORY, step)));
      return size > 0 ? mean[i] / (1 - Math.pow(MOMENTUM, step)) / size : 0;
    }
  }

  /** The factor on the weights, whose scale is arbitrary, that gives the wanted perplexity. */
  private double sharpness(ExpectedBleu objective, double[] weights) {
    double flat = objective.entropy(new double[weights.length]);
    double sharp = objective.entropy(times(Math.pow(2, OCTAVES), weights));
    // Short lists cannot reach it, and nor can lists whose best candidates tie.
    double wanted = sharp + Math.min(Math.log(perplexity), 0.75 * (flat - sharp));
    double octave = 0;
    for (int i = 1; i <= BISECTIONS && flat > sharp; i++) {
      double entropy = objective.entropy(times(Math.pow(2, octave), weights));
      octave += Math.copySign(OCTAVES / (1 << i), entropy - wanted);
    }
    return Math.pow(2, octave);
  }

  private static double[] times(double factor, double[] weights) {
    return Arrays.stream(weights).map(weight -> factor * weight).toArray();
  }
}
