package org.coppice.tuner.mert;

import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.decode.Query;
import org.coppice.api.decode.Search;
import org.coppice.api.tune.TuningTask;
import org.coppice.core.bleu.Bleu;
import org.coppice.core.concurrent.Workers;

/**
 * Keeps a step from spoiling the output's length, which would waste the next round. Lists that are
 * all too short cannot show where long turns into too long, and those of long sentences vary in too
 * few places to show how far the length will move. So the decoder tries the step on a few sentences
 * first.
 */
final class LengthGuard {
  /** A length within this share of the references' is near enough for the pool to judge. */
  private static final double NEAR = 0.03;

  private static final int LEAST_SAMPLE = 60;
  private static final int SAMPLED_ONE_IN = 20;

  /** The first change of the word count's weight, as a share of the weights' norm. */
  private static final double FIRST_CHANGE = 0.01;

  private static final int MAX_TRIALS = 5;

  /** A change of the word count's weight, and how far it took the length past its aim. */
  private record Trial(double change, double overshoot) {
    double zeroTowards(Trial other) {
      return change + (other.change - change) * overshoot / (overshoot - other.overshoot);
    }
  }

  private final TuningTask task;
  private final Workers workers;
  private final int[] sample;

  LengthGuard(TuningTask task, Workers workers) {
    int size = task.dev().size();
    int count = Math.min(size, Math.max(LEAST_SAMPLE, size / SAMPLED_ONE_IN));
    this.task = task;
    this.workers = workers;
    this.sample = IntStream.range(0, count).map(i -> (int) ((long) i * size / count)).toArray();
  }

  /**
   * The end of a step, or weights near it at which the length is about right.
   *
   * @param translations the dev set's, under the weights at the start of the step
   * @param ratio their length over the references'
   */
  double[] check(
      KBestPool pool, double[] from, double[] to, List<int[]> translations, double ratio) {
    double wanted = IntStream.of(sample).map(i -> translations.get(i).length).sum() / ratio;
    if (!(wanted > 0)) {
      return to;
    }
    return Math.abs(ratio - 1) <= NEAR
        ? correct(pool, to, wanted * Bleu.lengthRatio(pool.statistics(to)))
        : shorten(from, to, wanted, ratio);
  }

  /** Changes the word count's weight until the sample is as long as the pool has promised. */
  private double[] correct(KBestPool pool, double[] weights, double promised) {
    double[] longer = LengthFit.longer(pool, weights.length);
    double excess = longer == null ? 0 : length(weights) / promised - 1;
    if (longer == null || Math.abs(excess) <= NEAR) {
      return weights;
    }
    double direction = -Math.signum(excess);
    Trial tooLittle = new Trial(0, -Math.abs(excess));
    Trial tooMuch = null;
    double change = FIRST_CHANGE * pool.norm(weights);
    for (int i = 0; i < MAX_TRIALS; i++) {
      double[] tried = LengthFit.moved(weights, longer, direction * change);
      Trial trial = new Trial(change, direction * (length(tried) / promised - 1));
      if (Math.abs(trial.overshoot) <= NEAR / 3) {
        return tried;
      }
      tooLittle = trial.overshoot < 0 ? trial : tooLittle;
      tooMuch = trial.overshoot < 0 ? tooMuch : trial;
      change = tooMuch == null ? 2 * change : tooLittle.zeroTowards(tooMuch);
    }
    return LengthFit.moved(weights, longer, direction * change);
  }

  /** A point on the way at which the sample has about the wanted length. */
  private double[] shorten(double[] from, double[] to, double wanted, double ratio) {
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
