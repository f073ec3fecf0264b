package org.coppice.api.learn;

/**
 * Values by feature id. Each id comes once, in an order that is the same in every run. Immutable.
 */
public final class FeatureVector {
  /** No values. */
  public static final FeatureVector EMPTY = new FeatureVector(new long[0], new double[0]);

  private final long[] ids;
  private final double[] values;

  /** Takes over both arrays, which are equally long. */
  public FeatureVector(long[] ids, double[] values) {
    if (ids.length != values.length) {
      throw new IllegalArgumentException(ids.length + " ids, " + values.length + " values");
    }
    this.ids = ids;
    this.values = values;
  }

  /** The number of features. */
  public int size() {
    return ids.length;
  }

  /** The id of one feature, as {@link org.coppice.api.model.FeatureSpace} numbers them. */
  public long id(int index) {
    return ids[index];
  }

  /** All the ids, in a new array. */
  public long[] ids() {
    return ids.clone();
  }

  /** The value of one feature. */
  public double value(int index) {
    return values[index];
  }

  /** The sum of the squared values. */
  public double squaredNorm() {
    double sum = 0;
    for (double value : values) {
      sum += value * value;
    }
    return sum;
  }
}
