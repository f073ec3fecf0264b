package org.coppice.tuner.mert;

import org.coppice.core.bleu.Bleu;

/**
 * Sets the output's length, which a margin loss gets only roughly right, by an exact line search.
 */
final class LengthFit {
  /**
   * The longest step, as a share of the weights' norm. While every list is too short, the best
   * point on the line is at infinity, where the decoder would write reams.
   */
  private static final double MAX_STEP = 0.03;

  private LengthFit() {}

  /** The weights, with that of the word count at its best value. */
  static double[] fit(Pool pool, double[] weights) {
    double[] fitted = weights.clone();
    for (int feature : pool.tunable()) {
      if (pool.sentences().stream().allMatch(sentence -> countsWords(sentence, feature))) {
        double[] axis = new double[weights.length];
        axis[feature] = 1;
        double step = new LineSearch(pool).along(weights, axis).size();
        fitted[feature] +=
            Math.copySign(Math.min(Math.abs(step), MAX_STEP * pool.norm(weights)), step);
        break;
      }
    }
    return fitted;
  }

  /** Toolkits name, sign and scale the word count differently, so it is known by what it does. */
  private static boolean countsWords(Candidates sentence, int feature) {
    for (int i = 1; i < sentence.size(); i++) {
      boolean sameLength = sentence.statistic(i, Bleu.LENGTH) == sentence.statistic(0, Bleu.LENGTH);
      boolean sameValue = Math.abs(sentence.value(i, feature) - sentence.value(0, feature)) < 1e-4;
      if (sameLength != sameValue) {
        return false;
      }
    }
    return true;
  }
}
