package org.coppice.forest.train;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2FloatOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.coppice.api.model.FeatureSpace;
import org.coppice.core.model.WeightVector;
import org.coppice.forest.weights.TrainedWeights;

/**
 * The weights that {@link ParameterMixing} mixes, and their average over all steps.
 *
 * <p>The paper takes the mean of the shards' weights. That suits a feature that every shard has
 * learned in full. But one learner would have added up the small steps of a rare one. So the shards
 * vote as a Bayesian committee machine (Tresp 2000), in which the size of a shard's change stands
 * for its evidence: small changes add up, and large ones are averaged.
 */
final class MixedWeights {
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

    /** What a round made of weights that had stood here for so many steps. */
    Change changeTo(TrainedWeights weights, long stepsBefore, boolean isAveraged) {
      WeightVector all = weights.snapshot(/* averaged= */ true, -1);
      LongArrayList ids = new LongArrayList();
      IntStream.range(0, dense.length).forEach(ids::add);
      all.forEachSparse((id, weight) -> ids.add(id));
      ids.removeIf(
          (long id) -> weights.get(id) == (FeatureSpace.isSparse(id) ? (float) get(id) : get(id)));
      double ofRound = (double) weights.step() / Math.max(1, weights.step() - stepsBefore);
      Change change =
          new Change(ids.toLongArray(), new float[ids.size()], new float[ids.size()], isAveraged);
      for (int i = 0; i < ids.size(); i++) {
        long id = ids.getLong(i);
        change.last[i] = (float) (weights.get(id) - get(id));
        change.mean[i] =
            (float)
                (ofRound
                    * ((FeatureSpace.isSparse(id) ? all.sparse(id) : all.dense((int) id))
                        - get(id)));
      }
      return change;
    }
  }

  /** How far one shard had moved some weights at the end of a round, and on average during it. */
  record Change(long[] ids, float[] last, float[] mean, boolean isAveraged)
      implements Serializable {
    /** The root mean square of the sparse weights' changes. */
    double typical() {
      return Math.sqrt(
          IntStream.range(0, ids.length)
              .filter(i -> FeatureSpace.isSparse(ids[i]))
              .mapToDouble(i -> (double) last[i] * last[i])
              .average()
              .orElse(0));
    }
  }

  /** Every step of every shard sees the dense features. */
  private static final double DENSE_EVIDENCE = 1e9;

  private final Long2DoubleOpenHashMap evidence = new Long2DoubleOpenHashMap();
  private final Long2DoubleOpenHashMap lastChanges = new Long2DoubleOpenHashMap();
  private final Long2DoubleOpenHashMap meanChanges = new Long2DoubleOpenHashMap();

  /** The sum of the rounds' average weights, less as many times the current ones. */
  private final Long2DoubleOpenHashMap lags = new Long2DoubleOpenHashMap();

  private Point current;
  private int rounds;
  private boolean isAveraged = true;

  MixedWeights(double[] dense) {
    current = new Point(dense, new Long2DoubleOpenHashMap());
  }

  Point current() {
    return current;
  }

  void add(Change change) {
    isAveraged &= change.isAveraged;
    // A typical change weighs as much as the prior.
    double typical = Math.max(Float.MIN_NORMAL, change.typical());
    for (int i = 0; i < change.ids.length; i++) {
      long id = change.ids[i];
      double own = FeatureSpace.isSparse(id) ? Math.abs(change.last[i]) / typical : DENSE_EVIDENCE;
      evidence.addTo(id, own);
      lastChanges.addTo(id, (1 + own) * change.last[i]);
      meanChanges.addTo(id, (1 + own) * change.mean[i]);
    }
  }

  /** Mixes the changes since the last call. */
  void mix() {
    rounds++;
    Point next = new Point(current.dense.clone(), current.sparse.clone());
    long[] ids = evidence.keySet().toLongArray();
    // In the order of their hashes, they would fill the growing tables in quadratic time.
    Arrays.sort(ids);
    for (long id : ids) {
      double votes = 1 + evidence.get(id);
      double move = lastChanges.get(id) / votes;
      lags.addTo(id, meanChanges.get(id) / votes - rounds * move);
      if (FeatureSpace.isSparse(id)) {
        next.sparse.addTo(id, move);
      } else {
        next.dense[(int) id] += move;
      }
    }
    current = next;
    evidence.clear();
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
    return current.get(id) + (isAveraged ? lags.get(id) / rounds : 0);
  }
}
