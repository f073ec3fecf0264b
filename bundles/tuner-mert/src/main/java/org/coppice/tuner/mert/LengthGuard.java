package org.coppice.tuner.mert;

import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.decode.Query;
import org.coppice.api.decode.Search;
import org.coppice.api.tune.TuningTask;
import org.coppice.core.concurrent.Workers;

/**
 * Shortens a step that would overshoot the output's length. While all its lists are too short, a
 * pool cannot show where long turns into too long, and the next round would be wasted on reams. So
 * the decoder tries the step on a few sentences first.
 */
final class LengthGuard {
  /** A length within this share of the references' is near enough for the pool to judge. */
  private static final double NEAR = 0.03;

  private static final int SAMPLE = 60;
  private static final int MAX_TRIALS = 5;

  private final TuningTask task;
  private final Workers workers;
  private final int[] sample;

  LengthGuard(TuningTask task, Workers workers) {
    int size = task.dev().size();
    int count = Math.min(SAMPLE, size);
    this.task = task;
    this.workers = workers;
    this.sample = IntStream.range(0, count).map(i -> (int) ((long) i * size / count)).toArray();
  }

  /**
   * The end of a step, or a point on the way there at which the length is about right.
   *
   * @param translations the dev set's, under the weights at the start of the step
   * @param ratio their length over the references'
   */
  double[] shorten(double[] from, double[] to, List<int[]> translations, double ratio) {
    double wanted = IntStream.of(sample).map(i -> translations.get(i).length).sum() / ratio;
    if (Math.abs(ratio - 1) <= NEAR || !(wanted > 0)) {
      return to;
    }
    double safe = 0;
    double tooFar = 1;
    double share = 1;
    for (int trial = 0; trial < MAX_TRIALS; trial++) {
      double[] weights = between(from, to, share);
      double excess = (length(weights) / wanted - 1) * Math.signum(1 - ratio);
      if (excess <= NEAR && (share == 1 || excess >= -NEAR)) {
        return weights;
      }
      safe = excess < 0 ? share : safe;
      tooFar = excess < 0 ? tooFar : share;
      share = (safe + tooFar) / 2;
    }
    return between(from, to, share);
  }

  private int length(double[] weights) {
    Search search = task.searches().apply(weights);
    return workers
        .map(
            sample.length,
            i -> search.decode(Query.best(task.dev().sources().get(sample[i]))).get(0).words())
        .stream()
        .mapToInt(words -> words.length)
        .sum();
  }

  private static double[] between(double[] from, double[] to, double share) {
    return IntStream.range(0, from.length)
        .mapToDouble(i -> to[i] + (1 - share) * (from[i] - to[i]))
        .toArray();
  }
}
