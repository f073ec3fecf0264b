package org.coppice.contracts;

import java.util.Arrays;
import java.util.List;
import org.coppice.api.learn.FeatureVector;
import org.coppice.api.learn.Forest;
import org.coppice.api.learn.Parameters;
import org.coppice.api.model.Accumulator;

/**
 * A reference and one rival of cost 1.
 *
 * @param difference the reference's features, minus the rival's
 * @param lead the reference's score, minus the rival's
 */
public record ToyForest(FeatureVector difference, double lead) implements Forest {
  private static final long FIRST_SPARSE_ID = 1L << Accumulator.KEY_BITS;
  private static final int WORDS = 10;

  /** References have the even features and rivals the odd, so some weights get every pair right. */
  static ToyForest of(int pair, Parameters weights) {
    long good = FIRST_SPARSE_ID + 2L * (pair % WORDS);
    long bad = FIRST_SPARSE_ID + 2L * (pair / WORDS % WORDS) + 1;
    FeatureVector difference = new FeatureVector(new long[] {good, bad}, new double[] {1, -1});
    return new ToyForest(difference, weights.get(good) - weights.get(bad) - 0.25);
  }

  @Override
  public double size() {
    return 2;
  }

  @Override
  public double references() {
    return 1;
  }

  @Override
  public double loss() {
    return Math.log1p(Math.exp(-lead));
  }

  @Override
  public FeatureVector gradient() {
    double rivalShare = 1 / (1 + Math.exp(lead));
    long[] ids = new long[difference.size()];
    double[] values = new double[ids.length];
    Arrays.setAll(ids, difference::id);
    Arrays.setAll(values, i -> rivalShare * difference.value(i));
    return new FeatureVector(ids, values);
  }

  @Override
  public Contrast contrast(double margin) {
    return lead > margin
        ? new Contrast(FeatureVector.EMPTY, 0, 0)
        : new Contrast(difference, lead, 1);
  }

  @Override
  public List<Candidate> best(int limit) {
    return List.of();
  }
}
