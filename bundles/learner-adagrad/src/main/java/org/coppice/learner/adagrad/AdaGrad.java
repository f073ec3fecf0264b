package org.coppice.learner.adagrad;

import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongMaps;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.coppice.api.learn.FeatureVector;
import org.coppice.api.learn.Forest;
import org.coppice.api.learn.Learner;
import org.coppice.api.learn.Parameters;
import org.coppice.api.model.FeatureSpace;

/**
 * Diagonal AdaGrad with the composite L1 update (Duchi, Hazan and Singer 2011, section 5.1). A
 * feature's rate does not change while it is absent, so the penalties of those steps are applied at
 * once when it returns. Unlike the paper's, the sums start at 1, so a faint gradient stays faint.
 */
final class AdaGrad implements Learner.Session {
  private final double rate;
  private final double penalty;
  private final boolean isAveraged;

  /**
   * For each feature, the sum of its squared gradients, and the steps whose penalty it has paid.
   */
  private final Long2LongOpenHashMap history = new Long2LongOpenHashMap();

  private int steps;

  AdaGrad(double rate, double penalty, boolean isAveraged) {
    this.rate = rate;
    this.penalty = penalty;
    this.isAveraged = isAveraged;
  }

  @Override
  public void prepare(Forest forest) {
    forest.gradient();
  }

  @Override
  public void learn(Forest forest, Parameters weights) {
    FeatureVector gradient = forest.gradient();
    for (int i = 0; i < gradient.size(); i++) {
      long id = gradient.id(i);
      double value = gradient.value(i);
      long past = history.get(id);
      double old = weights.get(id);
      float squares = (float) (squares(past) + value * value);
      double weight =
          penalised(id, old, squares(past), steps - paid(past), weights) + rateAt(squares) * value;
      weights.add(id, penalised(id, weight, squares, 1, weights) - old);
      history.put(id, pack(squares, steps + 1));
    }
    steps++;
  }

  @Override
  public void flush(Parameters weights) {
    for (Long2LongMap.Entry entry : Long2LongMaps.fastIterable(history)) {
      long id = entry.getLongKey();
      long past = entry.getLongValue();
      double old = weights.get(id);
      weights.add(id, penalised(id, old, squares(past), steps - paid(past), weights) - old);
      entry.setValue(pack(squares(past), steps));
    }
  }

  private double penalised(long id, double weight, float squares, int times, Parameters weights) {
    if (!FeatureSpace.isSparse(id)) {
      return weight;
    }
    double pull = times * rateAt(squares) * penalty / weights.pairs();
    return Math.signum(weight) * Math.max(0, Math.abs(weight) - pull);
  }

  private double rateAt(float squares) {
    return rate / Math.sqrt(1 + squares);
  }

  private static long pack(float squares, int paid) {
    return (long) Float.floatToRawIntBits(squares) << Integer.SIZE | Integer.toUnsignedLong(paid);
  }

  private static float squares(long past) {
    return Float.intBitsToFloat((int) (past >>> Integer.SIZE));
  }

  private static int paid(long past) {
    return (int) past;
  }

  @Override
  public boolean isAveraged() {
    return isAveraged;
  }

  @Override
  public void save(DataOutput out) throws IOException {
    out.writeInt(steps);
    out.writeInt(history.size());
    for (Long2LongMap.Entry entry : Long2LongMaps.fastIterable(history)) {
      out.writeLong(entry.getLongKey());
      out.writeLong(entry.getLongValue());
    }
  }

  @Override
  public void restore(DataInput in) throws IOException {
    steps = in.readInt();
    int size = in.readInt();
    history.ensureCapacity(size);
    for (int i = 0; i < size; i++) {
      history.put(in.readLong(), in.readLong());
    }
  }
}
