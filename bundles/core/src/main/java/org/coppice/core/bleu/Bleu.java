package org.coppice.core.bleu;

import java.util.List;
import org.coppice.api.corpus.DevSet;

/**
 * BLEU-4 (Papineni et al. 2002) from statistics that add up over sentences: the matched n-grams of
 * each order, the hypothesis's n-grams of each order, and the closest reference's length.
 */
public final class Bleu {
  /** The longest n-gram. */
  public static final int ORDER = 4;

  /** The index of the number of unigrams, which is the hypothesis's length. */
  public static final int LENGTH = ORDER;

  /** The index of the reference's length. */
  public static final int REFERENCE_LENGTH = 2 * ORDER;

  /** The number of statistics. */
  public static final int SIZE = 2 * ORDER + 1;

  private Bleu() {}

  /**
   * The score, from 0 to 100. As in sacreBLEU, an order without a match counts half a match, the
   * next a quarter; an order of which the hypotheses have no n-gram at all is left out, so that a
   * tiny dev set still ranks weights.
   */
  public static double score(double[] statistics) {
    if (statistics[0] <= 0) {
      return 0;
    }
    double precision = 1;
    double missing = 1;
    int orders = 0;
    for (; orders < ORDER && statistics[LENGTH + orders] > 0; orders++) {
      if (statistics[orders] <= 0) {
        missing /= 2;
      }
      precision *=
          (statistics[orders] > 0 ? statistics[orders] : missing) / statistics[LENGTH + orders];
    }
    double brevity = Math.min(0, 1 - statistics[REFERENCE_LENGTH] / statistics[LENGTH]);
    return 100 * Math.exp(brevity + Math.log(precision) / orders);
  }

  /** The hypotheses' length over the references'. */
  public static double lengthRatio(double[] statistics) {
    return statistics[LENGTH] / Math.max(1, statistics[REFERENCE_LENGTH]);
  }

  /** The summed statistics of one translation for each sentence of a dev set. */
  public static double[] statistics(DevSet dev, List<int[]> translations) {
    double[] sum = new double[SIZE];
    for (int i = 0; i < dev.size(); i++) {
      int[] statistics = new References(dev.references().get(i)).statistics(translations.get(i));
      for (int k = 0; k < SIZE; k++) {
        sum[k] += statistics[k];
      }
    }
    return sum;
  }
}
