package org.coppice.tuner.mert;

import org.coppice.core.bleu.Bleu;

/**
 * Sets the output's length, which a margin loss gets only roughly right, by an exact line search.
 */
final class LengthFit {
  private LengthFit() {}

  /** The weights, with that of the word count at its best value. */
  static double[] fit(Pool pool, double[] weights) {
    double[] fitted = weights.clone();
    for (int feature : pool.tunable()) {
      if (pool.sentences().stream().allMatch(sentence -> countsWords(sentence, feature))) {
        double[] axis = new double[weights.length];
        axis[feature] = 1;
        fitted[feature] += new LineSearch(pool).along(weights, axis).size();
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
