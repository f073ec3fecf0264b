package org.coppice.forest.weights;

import it.unimi.dsi.fastutil.longs.Long2FloatOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import org.coppice.api.learn.FeatureVector;
import org.coppice.api.learn.Parameters;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.model.Weights;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;
import org.coppice.core.model.LongTable;
import org.coppice.core.model.WeightVector;

/**
 * Weights that shrink and are averaged in constant time, after Bottou (2012), "Stochastic gradient
 * descent tricks", section 5.3, and whose changes since the last commit can be undone.
 *
 * <p>Each sparse feature has two numbers, v and u. Its weight is {@code scale * v}, and the sum of
 * its weights over all steps is {@code u + scales * v}, where {@code scales} sums the scale over
 * those steps. Many threads may read at once, while none writes.
 */
public final class TrainedWeights implements Parameters, Weights {
  /** A weight past this has diverged: its feature alone would decide every translation. */
  private static final double LIMIT = 1e3;

  /** Below this scale, the floats v and u would lose too many digits to each other. */
  private static final double LOWEST_SCALE = 1e-2;

  /** All but the sparse weights. */
  private static final class State {
    double[] dense = {};
    double[] denseSums = {};
    double scale = 1;
    double scales;
    long step;

    State copy() {
      State copy = new State();
      copy.dense = dense.clone();
      copy.denseSums = denseSums.clone();
      copy.scale = scale;
      copy.scales = scales;
      copy.step = step;
      return copy;
    }
  }

  private final LongTable table = new LongTable();
  private final int pairs;
  private final double denseRate;
  private State state = new State();
  private State committed;

  /** The id and the old pair of each change since the last commit. */
  private final LongArrayList undo = new LongArrayList();

  /** Starts from these dense weights, which then move at {@code denseRate}, and no sparse ones. */
  public TrainedWeights(double[] dense, double denseRate, int pairs) {
    this.pairs = pairs;
    this.denseRate = denseRate;
    state.dense = dense.clone();
    state.denseSums = new double[dense.length];
    committed = state.copy();
  }

  @Override
  public int pairs() {
    return pairs;
  }

  @Override
  public long step() {
    return state.step;
  }

  @Override
  public double get(long id) {
    return FeatureSpace.isSparse(id) ? sparse(id) : dense((int) id);
  }

  @Override
  public double dense(int index) {
    return state.dense[index];
  }

  @Override
  public double sparse(long id) {
    return state.scale * first(table.get(id));
  }

  @Override
  public void sparse(long[] ids, int count, double[] weights) {
    table.prefetch(ids, count);
    for (int i = 0; i < count; i++) {
      weights[i] = sparse(ids[i]);
    }
  }

  @Override
  public boolean hasSparse() {
    return true;
  }

  @Override
  public void add(long id, double change) {
    if (!FeatureSpace.isSparse(id)) {
      state.dense[(int) id] = checked(id, dense((int) id) + denseRate * change);
    } else if (change != 0) {
      long old = table.get(id);
      double v = first(old);
      // Rounded first, so that u makes up for just what v gains, and a weight can return to 0.
      float next = (float) (checked(id, state.scale * v + change) / state.scale);
      replace(id, old, pair(next, second(old) - state.scales * (next - v)));
    }
  }

  @Override
  public void add(FeatureVector vector, double scale) {
    table.prefetch(vector);
    for (int i = 0; i < vector.size(); i++) {
      add(vector.id(i), scale * vector.value(i));
    }
  }

  private static long pair(double first, double second) {
    return (long) Float.floatToRawIntBits((float) first) << Integer.SIZE
        | Integer.toUnsignedLong(Float.floatToRawIntBits((float) second));
  }

  private static float first(long pair) {
    return Float.intBitsToFloat((int) (pair >>> Integer.SIZE));
  }

  private static float second(long pair) {
    return Float.intBitsToFloat((int) pair);
  }

  private static double checked(long id, double weight) {
    if (Double.isNaN(weight) || Math.abs(weight) > LIMIT) {
      throw new Divergence(id, weight);
    }
    return weight;
  }

  private void replace(long id, long old, long pair) {
    undo.add(id);
    undo.add(old);
    table.put(id, pair);
  }

  @Override
  public void shrink(double factor) {
    if (Double.isNaN(factor) || factor <= 0 || factor > 1) {
      throw new IllegalArgumentException(
          "weights shrink by a factor above 0 and at most 1, not " + factor);
    }
    state.scale *= factor;
    if (state.scale < LOWEST_SCALE) {
      table.forEach((id, pair) -> replace(id, pair, pair(state.scale * first(pair), sum(pair))));
      state.scale = 1;
      state.scales = 0;
    }
  }

  private double sum(long pair) {
    return second(pair) + state.scales * first(pair);
  }

  /** Ends a step: the weights as they are now go into the average. */
  public void endStep() {
    state.step++;
    state.scales += state.scale;
    for (int i = 0; i < state.dense.length; i++) {
      state.denseSums[i] += state.dense[i];
    }
  }

  /** Makes the changes so far final. */
  public void commit() {
    undo.clear();
    committed = state.copy();
  }

  /** Whether no weight has changed, and no step has ended, since the last commit. */
  public boolean isCommitted() {
    return undo.isEmpty() && state.step == committed.step;
  }

  /** Undoes all since the last commit. */
  public void rollBack() {
    for (int i = undo.size() - 2; i >= 0; i -= 2) {
      table.put(undo.getLong(i), undo.getLong(i + 1));
    }
    undo.clear();
    state = committed.copy();
  }

  /** A copy of the average or of the last weights, without sparse ones of at most {@code least}. */
  public WeightVector snapshot(boolean averaged, double least) {
    return snapshot(averaged, least, 1);
  }

  /** The same, with every weight then multiplied by a factor. */
  public WeightVector snapshot(boolean averaged, double least, double factor) {
    boolean mean = averaged && state.step > 0;
    LongToDoubleFunction weight = pair -> mean ? sum(pair) / state.step : state.scale * first(pair);
    int[] count = {0};
    table.forEach((id, pair) -> count[0] += Math.abs(weight.applyAsDouble(pair)) > least ? 1 : 0);
    Long2FloatOpenHashMap sparse = WeightVector.newMap(count[0]);
    table.forEach(
        (id, pair) -> {
          double value = weight.applyAsDouble(pair);
          if (Math.abs(value) > least) {
            sparse.put(id, (float) (factor * value));
          }
        });
    double[] dense = state.dense.clone();
    if (mean && denseRate > 0) {
      Arrays.setAll(dense, i -> state.denseSums[i] / state.step);
    }
    return new WeightVector(Arrays.stream(dense).map(value -> factor * value).toArray(), sparse);
  }

  /** Writes all that {@link #read} needs. Nothing may be uncommitted. */
  public void writeTo(BinaryOutput out) throws IOException {
    out.writeInt(pairs);
    out.writeDouble(denseRate);
    out.writeInt(state.dense.length);
    for (int i = 0; i < state.dense.length; i++) {
      out.writeDouble(state.dense[i]);
      out.writeDouble(state.denseSums[i]);
    }
    out.writeDouble(state.scale);
    out.writeDouble(state.scales);
    out.writeLong(state.step);
    table.writeTo(out::writeLongs);
  }

  /** Reads what {@link #writeTo} wrote. */
  public static TrainedWeights read(BinaryInput in) {
    int pairs = in.readInt();
    double denseRate = in.readDouble();
    TrainedWeights weights = new TrainedWeights(new double[in.readInt()], denseRate, pairs);
    State state = weights.state;
    for (int i = 0; i < state.dense.length; i++) {
      state.dense[i] = in.readDouble();
      state.denseSums[i] = in.readDouble();
    }
    state.scale = in.readDouble();
    state.scales = in.readDouble();
    state.step = in.readLong();
    weights.table.readFrom(in::readLongs);
    weights.commit();
    return weights;
  }
}
