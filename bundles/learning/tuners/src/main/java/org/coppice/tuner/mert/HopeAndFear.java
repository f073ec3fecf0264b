package org.coppice.tuner.mert;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.coppice.core.bleu.Bleu;
import org.coppice.core.concurrent.Workers;

/**
 * Batch MIRA (Cherry and Foster 2012): passes over the pool, and moves the weights from each
 * sentence's feared candidate towards its hoped-for one. Unlike there, several runs in different
 * orders are averaged, and a line search then sets the output's length.
 *
 * @param maxStep the cap C on one update
 */
record HopeAndFear(int restarts, int epochs, double maxStep) implements Optimiser {
  @Override
  public double[] optimise(KBestPool pool, double[] start, long seed, Workers workers) {
    List<double[]> runs =
        workers.map(restarts, i -> new Run(pool, start).average(new Random(seed * 1000 + i)));
    return LengthFit.fit(pool, KBestPool.mean(runs));
  }

  private final class Run {
    /** How fast the background corpus, against which one sentence's BLEU is taken, forgets. */
    private static final double DECAY = 0.999;

    private final KBestPool pool;
    private final double[] weights;
    private final double[] background;
    private float[] scores = {};
    private float[] gains = {};

    Run(KBestPool pool, double[] start) {
      this.pool = pool;
      this.weights = start.clone();
      this.background = pool.statistics(start);
    }

    double[] average(Random random) {
      double[] sum = new double[weights.length];
      int[] order = IntStream.range(0, pool.sentences().size()).toArray();
      for (int epoch = 0; epoch < epochs; epoch++) {
        for (int sentence : IntArrays.shuffle(order, random)) {
          update(pool.sentences().get(sentence));
          for (int feature : pool.tunable()) {
            sum[feature] += weights[feature];
          }
        }
      }
      for (int feature : pool.tunable()) {
        weights[feature] = sum[feature] / epochs / order.length;
      }
      return weights;
    }

    private void update(Candidates candidates) {
      scores = candidates.scores(weights, scores);
      gains = candidates.weighStatistics(gradient(), gains);
      int hope = 0;
      int fear = 0;
      for (int i = 1; i < candidates.size(); i++) {
        hope = scores[i] + gains[i] > scores[hope] + gains[hope] ? i : hope;
        fear = scores[i] - gains[i] > scores[fear] - gains[fear] ? i : fear;
      }
      double loss = (gains[hope] - gains[fear]) - (scores[hope] - scores[fear]);
      double distance = 0;
      for (int feature : pool.tunable()) {
        double difference = candidates.value(hope, feature) - candidates.value(fear, feature);
        distance += difference * difference;
      }
      if (loss > 0 && distance > 0) {
        double step = Math.min(maxStep, loss / distance);
        for (int feature : pool.tunable()) {
          weights[feature] +=
              step * (candidates.value(hope, feature) - candidates.value(fear, feature));
        }
      }
      for (int i = 0; i < Bleu.SIZE; i++) {
        background[i] *= DECAY;
      }
      candidates.addStatistics(candidates.best(scores), 1, background);
    }

    /**
     * What each statistic adds to the background's BLEU times its length. One sentence changes the
     * background so little that this linear form approximates BLEU itself, and needs no logarithm
     * for each candidate.
     */
    private double[] gradient() {
      double[] gradient = new double[Bleu.SIZE];
      double length = Math.max(1, background[Bleu.LENGTH]);
      double reference = background[Bleu.REFERENCE_LENGTH];
      double scale = Math.max(1, Bleu.score(background)) / 100 * reference;
      for (int n = 0; n < Bleu.ORDER; n++) {
        gradient[n] = scale / Bleu.ORDER / Math.max(1, background[n]);
        gradient[Bleu.LENGTH + n] = -scale / Bleu.ORDER / Math.max(1, background[Bleu.LENGTH + n]);
      }
      if (length < reference) {
        gradient[Bleu.LENGTH] += scale * reference / (length * length);
        gradient[Bleu.REFERENCE_LENGTH] = -scale / length;
      }
      return gradient;
    }
  }
}
