package org.coppice.core.model;

import org.coppice.api.model.Accumulator;
import org.coppice.api.model.FeatureSink;
import org.coppice.api.model.Weights;
import org.coppice.core.model.FeatureSet.Member;

/** The three things that a function's values can become: a score, dense values, or ids. */
final class Accumulators {
  private Accumulators() {}

  /** An accumulator that knows where the current function's features lie. */
  abstract static class Placed implements Accumulator {
    int offset;
    int total;
    private long prefix;

    final Accumulator of(Member member) {
      offset = member.offset();
      total = member.total();
      prefix = member.prefix();
      return this;
    }

    final long id(long key) {
      return prefix | (key & FeatureSet.KEY_MASK);
    }
  }

  static final class Weighing extends Placed {
    Weights weights = WeightVector.of();
    double score;

    void start(Weights newWeights) {
      weights = newWeights;
      score = 0;
    }

    @Override
    public void dense(int index, double value) {
      score += weights.dense(offset + index) * value;
    }

    @Override
    public void sparse(long key, double value) {
      score += weights.dense(total) * weights.sparse(id(key)) * value;
    }
  }

  /** Adds up dense values and sparse totals. It looks up sparse weights in batches, for speed. */
  static final class Gathering extends Placed {
    private static final int BATCH = 64;

    private double[] values;
    private final long[] ids = new long[BATCH];
    private final int[] totals = new int[BATCH];
    private final double[] amounts = new double[BATCH];
    private final double[] found = new double[BATCH];
    private int size;
    Weights weights = WeightVector.of();

    Gathering(double[] values) {
      this.values = values;
    }

    @Override
    public void dense(int index, double value) {
      values[offset + index] += value;
    }

    @Override
    public void sparse(long key, double value) {
      ids[size] = id(key);
      totals[size] = total;
      amounts[size] = value;
      if (++size == BATCH) {
        settle();
      }
    }

    /** Adds to other values from now on. */
    void start(double[] newValues) {
      values = newValues;
      size = 0;
    }

    /** Brings the values up to date. */
    void settle() {
      weights.sparse(ids, size, found);
      for (int i = 0; i < size; i++) {
        values[totals[i]] += found[i] * amounts[i];
      }
      size = 0;
    }
  }

  static final class Forwarding extends Placed {
    FeatureSink sink = (id, value) -> {};
    double scale;

    @Override
    public void dense(int index, double value) {
      sink.add((long) offset + index, scale * value);
    }

    @Override
    public void sparse(long key, double value) {
      sink.add(id(key), scale * value);
    }
  }
}
