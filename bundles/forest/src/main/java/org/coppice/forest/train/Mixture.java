package org.coppice.forest.train;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2FloatOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.coppice.api.model.FeatureSpace;
import org.coppice.core.model.WeightVector;
import org.coppice.forest.weights.TrainedWeights;

/**
 * The weights that {@link Mixing} mixes, and their average over all steps.
 *
 * <p>The paper takes the mean of the shards' weights. Most sparse features occur in few shards, and
 * that mean would divide what was learned of them by the number of all. So a weight here moves by
 * the mean change of the shards that changed it.
 */
final class Mixture {
  /** Weights. Nobody changes them once they are shared. */
  record Point(double[] dense, Long2DoubleOpenHashMap sparse) implements Serializable {
    double get(long id) {
      return FeatureSpace.isSparse(id) ? sparse.get(id) : dense[(int) id];
    }

    /** Weights to go on learning with, as if they had stood here for so many steps. */
    TrainedWeights heldFor(long steps, double denseRate, int pairs) {
      TrainedWeights weights = new TrainedWeights(dense, denseRate, pairs);
      sparse.keySet().forEach((long id) -> weights.add(id, sparse.get(id)));
      for (long step = 0; step < steps; step++) {
        weights.endStep();
      }
      weights.commit();
      return weights;
    }

    /** What an epoch made of weights that had stood here for so many steps. */
    Change changeTo(TrainedWeights weights, long stepsBefore, boolean isAveraged) {
      WeightVector all = weights.snapshot(/* averaged= */ true, -1);
      LongArrayList ids = new LongArrayList();
      IntStream.range(0, dense.length).forEach(ids::add);
      all.forEachSparse((id, weight) -> ids.add(id));
      ids.removeIf(
          (long id) -> weights.get(id) == (FeatureSpace.isSparse(id) ? (float) get(id) : get(id)));
      double ofEpoch = (double) weights.step() / Math.max(1, weights.step() - stepsBefore);
      Change change =
          new Change(ids.toLongArray(), new float[ids.size()], new float[ids.size()], isAveraged);
      for (int i = 0; i < ids.size(); i++) {
        long id = ids.getLong(i);
        change.last[i] = (float) (weights.get(id) - get(id));
        change.mean[i] =
            (float)
                (ofEpoch
                    * ((FeatureSpace.isSparse(id) ? all.sparse(id) : all.dense((int) id))
                        - get(id)));
      }
      return change;
    }
  }

  /** How far one shard had moved some weights at the end of an epoch, and on average during it. */
  record Change(long[] ids, float[] last, float[] mean, boolean isAveraged)
      implements Serializable {}

  private final Long2IntOpenHashMap changers = new Long2IntOpenHashMap();
  private final Long2DoubleOpenHashMap lastChanges = new Long2DoubleOpenHashMap();
  private final Long2DoubleOpenHashMap meanChanges = new Long2DoubleOpenHashMap();

  /** The sum of the epochs' average weights, less as many times the current ones. */
  private final Long2DoubleOpenHashMap lags = new Long2DoubleOpenHashMap();

  private Point current;
  private int epochs;
  private boolean isAveraged = true;

  Mixture(double[] dense) {
    current = new Point(dense, new Long2DoubleOpenHashMap());
  }

  Point current() {
    return current;
  }

  void add(Change change) {
    isAveraged &= change.isAveraged;
    for (int i = 0; i < change.ids.length; i++) {
      changers.addTo(change.ids[i], 1);
      lastChanges.addTo(change.ids[i], change.last[i]);
      meanChanges.addTo(change.ids[i], change.mean[i]);
    }
  }

  /** Mixes the changes since the last call. */
  void endEpoch() {
    epochs++;
    Point next = new Point(current.dense.clone(), current.sparse.clone());
    long[] ids = changers.keySet().toLongArray();
    // In the order of their hashes, they would fill the growing tables in quadratic time.
    Arrays.sort(ids);
    for (long id : ids) {
      double move = lastChanges.get(id) / changers.get(id);
      lags.addTo(id, meanChanges.get(id) / changers.get(id) - epochs * move);
      if (FeatureSpace.isSparse(id)) {
        next.sparse.addTo(id, move);
      } else {
        next.dense[(int) id] += move;
      }
    }
    current = next;
    changers.clear();
    lastChanges.clear();
    meanChanges.clear();
  }

  /**
   * The weights as the learner wants them, without sparse ones of at most {@code least}, times a
   * factor.
   */
  WeightVector result(double least, double factor) {
    Long2FloatOpenHashMap sparse = WeightVector.newMap(current.sparse.size());
    current
        .sparse
        .keySet()
        .forEach(
            (long id) -> {
              if (Math.abs(result(id)) > least) {
                sparse.put(id, (float) (factor * result(id)));
              }
            });
    return new WeightVector(
        IntStream.range(0, current.dense.length).mapToDouble(id -> factor * result(id)).toArray(),
        sparse);
  }

  private double result(long id) {
    return current.get(id) + (isAveraged ? lags.get(id) / epochs : 0);
  }
}
