package org.coppice.learner.adagrad;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.coppice.api.learn.FeatureVector;
import org.coppice.api.learn.Forest;
import org.coppice.api.learn.Learner;
import org.coppice.api.learn.Parameters;
import org.coppice.api.model.FeatureSpace;
import org.coppice.core.model.LongTable;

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
   * For each feature, the sum of its squared gradients, and the steps whose penalty has been
   * applied.
   */
  private final LongTable history = new LongTable();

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
    long[] ids = gradient.ids();
    double[] changes = new double[ids.length];
    history.prefetch(ids, ids.length);
    for (int i = 0; i < ids.length; i++) {
      long id = ids[i];
      double value = gradient.value(i);
      long past = history.get(id);
      float squares = (float) (squares(past) + value * value);
      changes[i] = rateAt(squares) * value;
      if (penalty > 0) {
        double old = weights.get(id);
        double weight = withPendingPenalty(id, old, past, weights) + changes[i];
        changes[i] = penalised(id, weight, squares, 1, weights) - old;
      }
      history.put(id, pack(squares, steps + 1));
    }
    weights.add(new FeatureVector(ids, changes), 1);
    steps++;
  }

  @Override
  public void flush(Parameters weights) {
    if (penalty > 0) {
      history.forEach(
          (id, past) -> {
            double old = weights.get(id);
            weights.add(id, withPendingPenalty(id, old, past, weights) - old);
            history.put(id, pack(squares(past), steps));
          });
    }
  }

  /** A weight after the penalties of the steps since it was last penalised. */
  private double withPendingPenalty(long id, double weight, long past, Parameters weights) {
    return penalised(id, weight, squares(past), steps - penalisedUntil(past), weights);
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

  private static long pack(float squares, int penalisedUntil) {
    return (long) Float.floatToRawIntBits(squares) << Integer.SIZE
        | Integer.toUnsignedLong(penalisedUntil);
  }

  private static float squares(long past) {
    return Float.intBitsToFloat((int) (past >>> Integer.SIZE));
  }

  private static int penalisedUntil(long past) {
    return (int) past;
  }

  @Override
  public boolean isAveraged() {
    return isAveraged;
  }

  @Override
  public void save(DataOutput out) throws IOException {
    out.writeInt(steps);
    history.writeTo(
        values -> {
          out.writeInt(values.length);
          for (long value : values) {
            out.writeLong(value);
          }
        });
  }

  @Override
  public void restore(DataInput in) throws IOException {
    steps = in.readInt();
    history.readFrom(
        () -> {
          long[] values = new long[in.readInt()];
          for (int i = 0; i < values.length; i++) {
            values[i] = in.readLong();
          }
          return values;
        });
  }
}
