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
    ExpectedBleu objective = new ExpectedBleu(pool, workers);
    double sharpness = sharpness(objective, start);
    double[] spreads = pool.spreads(start);
    double[] weights = start.clone();
    double[] mean = new double[weights.length];
    double[] square = new double[weights.length];
    for (int step = 1; step <= STEPS; step++) {
      double[] gradient = new double[weights.length];
      objective.evaluate(times(sharpness, weights), gradient);
      double rate = FIRST_RATE * (STEPS + 1 - step) / STEPS;
      for (int i : pool.tunable()) {
        double unit = sharpness * spreads[i];
        double drift = (weights[i] - prior[i]) * unit;
        double slope = gradient[i] / spreads[i] - caution * drift / pool.sentences().size();
        mean[i] = MOMENTUM * mean[i] + (1 - MOMENTUM) * slope;
        square[i] = MEMORY * square[i] + (1 - MEMORY) * slope * slope;
        double size = Math.sqrt(square[i] / (1 - Math.pow(MEMORY, step)));
        weights[i] += size > 0 ? rate * mean[i] / (1 - Math.pow(MOMENTUM, step)) / size / unit : 0;
      }
    }
    // Climbing also sharpens the lists. Undoing that keeps the weights comparable with the prior.
    if (pool.isScaleFree(weights.length)) {
      double factor = sharpness(objective, weights) / sharpness;
      Arrays.stream(pool.tunable()).forEach(i -> weights[i] *= factor);
    }
    return LengthFit.fit(pool, weights);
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
