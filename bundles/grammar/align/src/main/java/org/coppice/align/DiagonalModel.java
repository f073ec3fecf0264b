package org.coppice.align;

import java.io.IOException;
import java.io.Serializable;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;

/**
 * One direction of the model of Dyer et al. (2013), "A simple, fast, and effective
 * reparameterization of IBM Model 2".
 *
 * @param translations p(target word | source word), with {@link Vocabulary#NONE} for no source
 */
record DiagonalModel(WordPairTable translations, DiagonalPrior prior) implements Serializable {
  /** The prior probability that a word has no link. */
  static final double NO_LINK = 0.08;

  /** The probability of a pair that the table lacks. */
  static final double FLOOR = 1e-9;

  /** Smaller probabilities hardly ever decide a link, and would make up most of the file. */
  private static final float SAVED = 1e-4f;

  static DiagonalModel read(BinaryInput in) {
    return new DiagonalModel(WordPairTable.read(in), new DiagonalPrior(in.readDouble()));
  }

  void write(BinaryOutput out) throws IOException {
    translations.write(out, SAVED);
    out.writeDouble(prior.tension());
  }

  double translation(int source, int target) {
    return Math.max(FLOOR, translations.get(source, target));
  }

  /** The most probable partner of each target word. */
  int[] partners(int[] source, int[] target) {
    double[] sourceCurve = prior.curve(source.length);
    double[] targetCurve = prior.curve(target.length);
    int[] partners = new int[target.length];
    for (int j = 0; j < target.length; j++) {
      double mass = 0;
      double best = 0;
      for (int i = 0; i < source.length; i++) {
        double weight = DiagonalPrior.weight(sourceCurve[i], targetCurve[j]);
        double score = weight * translation(source[i], target[j]);
        mass += weight;
        if (score > best) {
          best = score;
          partners[j] = i;
        }
      }
      if (NO_LINK * translation(Vocabulary.NONE, target[j]) > (1 - NO_LINK) * best / mass) {
        partners[j] = Symmetrisation.UNLINKED;
      }
    }
    return partners;
  }
}
