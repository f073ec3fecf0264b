package org.coppice.core.model;

import it.unimi.dsi.fastutil.longs.Long2FloatOpenHashMap;
import java.util.Arrays;
import java.util.function.LongPredicate;
import org.coppice.api.model.FeatureSink;
import org.coppice.api.model.Weights;

/** A finished set of weights. Immutable. */
public final class WeightVector implements Weights {
  private final double[] dense;
  private final Long2FloatOpenHashMap sparse;
  private final IdFilter filter;

  /** Weights that take over the map of sparse ones: nobody may change it afterwards. */
  public WeightVector(double[] dense, Long2FloatOpenHashMap sparse) {
    this(dense, sparse, new IdFilter(sparse.keySet()));
  }

  private WeightVector(double[] dense, Long2FloatOpenHashMap sparse, IdFilter filter) {
    this.dense = dense.clone();
    this.sparse = sparse;
    this.filter = filter;
  }

  /** Dense weights alone. */
  public static WeightVector of(double... dense) {
    return new WeightVector(dense, new Long2FloatOpenHashMap(0));
  }

  /** An empty map for this many sparse weights: roomy while that is cheap, and else tight. */
  public static Long2FloatOpenHashMap newMap(int size) {
    return new Long2FloatOpenHashMap(size, size < 1 << 22 ? 0.5f : 0.85f);
  }

  /** The same sparse weights with other dense ones. */
  public WeightVector withDense(double[] newDense) {
    return new WeightVector(newDense, sparse, filter);
  }

  /** The same weights, with only some of the sparse ones. */
  public WeightVector keeping(LongPredicate ids) {
    Long2FloatOpenHashMap kept = sparse.clone();
    kept.keySet().removeIf(ids.negate());
    return new WeightVector(dense, kept);
  }

  /** A copy of the dense weights. */
  public double[] denseWeights() {
    return dense.clone();
  }

  /** The number of sparse weights. */
  public int sparseCount() {
    return sparse.size();
  }

  /** Gives each sparse weight, in the order of the ids. */
  public void forEachSparse(FeatureSink sink) {
    for (long id : sparseIds()) {
      sink.add(id, sparse.get(id));
    }
  }

  long[] sparseIds() {
    long[] ids = sparse.keySet().toLongArray();
    Arrays.sort(ids);
    return ids;
  }

  @Override
  public double dense(int index) {
    return dense[index];
  }

  @Override
  public double sparse(long id) {
    return sparse.get(id);
  }

  @Override
  public void sparse(long[] ids, int count, double[] weights) {
    for (int i = 0; i < count; i++) {
      weights[i] = (double) filter.absence(ids[i]);
    }
    for (int i = 0; i < count; i++) {
      weights[i] = weights[i] == 0 ? sparse.get(ids[i]) : 0;
    }
  }

  @Override
  public boolean hasSparse() {
    return !sparse.isEmpty();
  }
}
