package org.coppice.tuner.mert;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.coppice.core.concurrent.Workers;

/**
 * MERT's optimiser: line searches along each feature in turn, from the current weights and from
 * random points around them. Unlike Och (2003), who keeps the best restart, it averages the better
 * half of them, which generalises better (Cettolo, Bertoldi and Federico 2011).
 */
record CoordinateAscent(int restarts) implements Optimiser {
  private static final int MAX_SWEEPS = 6;
  private static final double MIN_GAIN = 0.01;

  private record Summit(double[] weights, double bleu) {}

  @Override
  public double[] optimise(KBestPool pool, double[] start, long seed, Workers workers) {
    List<Summit> summits =
        new ArrayList<>(
            workers.map(
                restarts, i -> climb(pool, start, i > 0, new SplittableRandom(seed * 1000 + i))));
    summits.sort(Comparator.comparingDouble(Summit::bleu).reversed());
    double[] mean =
        KBestPool.mean(
            summits.subList(0, (restarts + 1) / 2).stream().map(Summit::weights).toList());
    return pool.bleu(mean) > pool.bleu(start) ? mean : summits.get(0).weights;
  }

  private static Summit climb(
      KBestPool pool, double[] start, boolean perturb, SplittableRandom random) {
    double norm = pool.norm(start) > 0 ? pool.norm(start) : 1;
    int[] features = pool.tunable().clone();
    double[] weights = start.clone();
    for (int i = 0; perturb && i < features.length; i++) {
      weights[features[i]] += random.nextDouble(-0.5, 0.5) * norm / features.length;
    }
    LineSearch search = new LineSearch(pool);
    double bleu = pool.bleu(weights);
    double before = -1;
    for (int sweep = 0; sweep < MAX_SWEEPS && bleu > before + MIN_GAIN; sweep++) {
      before = bleu;
      IntArrays.shuffle(features, new Random(random.nextLong()));
      for (int feature : features) {
        double[] axis = new double[weights.length];
        axis[feature] = 1;
        LineSearch.Step step = search.along(weights, axis);
        if (step.bleu() > bleu) {
          weights[feature] += step.size();
          bleu = step.bleu();
        }
      }
    }
    // BLEU ignores the scale, so restarts must be brought to one before they are averaged.
    double scale =
        pool.norm(weights) > 0 && pool.isScaleFree(weights.length) ? norm / pool.norm(weights) : 1;
    for (int feature : features) {
      weights[feature] *= scale;
    }
    return new Summit(weights, pool.bleu(weights));
  }
}
