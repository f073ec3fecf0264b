package org.coppice.tuner.mert;

import java.util.stream.IntStream;
import org.coppice.core.bleu.Bleu;
import org.jspecify.annotations.Nullable;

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
  static double[] fit(KBestPool pool, double[] weights) {
    double[] axis = longer(pool, weights.length);
    if (axis == null) {
      return weights;
    }
    double step = new LineSearch(pool).along(weights, axis).size();
    return moved(
        weights,
        axis,
        Math.copySign(Math.min(Math.abs(step), MAX_STEP * pool.norm(weights)), step));
  }

  /** The unit step of the word count's weight that favours longer output; null if none can. */
  static double @Nullable [] longer(KBestPool pool, int features) {
    for (int feature : pool.tunable()) {
      if (pool.sentences().stream().allMatch(sentence -> countsWords(sentence, feature))) {
        double[] axis = new double[features];
        axis[feature] =
            Math.signum(pool.sentences().stream().mapToDouble(s -> perWord(s, feature)).sum());
        return axis[feature] == 0 ? null : axis;
      }
    }
    return null;
  }

  static double[] moved(double[] weights, double[] axis, double step) {
    return IntStream.range(0, weights.length)
        .mapToDouble(i -> weights[i] + step * axis[i])
        .toArray();
  }

  /** What a word adds to the word count's value, or 0 if all candidates are equally long. */
  private static double perWord(Candidates sentence, int feature) {
    for (int i = 1; i < sentence.size(); i++) {
      int words = sentence.statistic(i, Bleu.LENGTH) - sentence.statistic(0, Bleu.LENGTH);
      if (words != 0) {
        return (sentence.value(i, feature) - sentence.value(0, feature)) / words;
      }
    }
    return 0;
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
